// A parameter's default is a test for absence.
// split: prints 0

function reduce(state: number = 0): number { return state; }
class Store { state: number = this.first(); first(): number { return reduce(this.state); } }
console.log(new Store().state);
