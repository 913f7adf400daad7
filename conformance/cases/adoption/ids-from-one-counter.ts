// The player and its weapon would swap numbers.
// split: reports warning 990011
// split: prints 2 1
// minimal: unchanged

let next = 0;
class Entity { id = ++next; }
class Player extends Entity { weapon = new Entity(); }
const p = new Player();
console.log(p.id, p.weapon.id);
