// Under a foreign base too, an early initializer runs ahead of a late one whose override could tell.
// plain: prints late|early
// split: prints early|late

class Failure extends Error {
  late = this.describe();
  early = console.log("early");
  describe(): void {}
}
class Timeout extends Failure {
  override describe() { console.log("late"); }
}
new Timeout();
