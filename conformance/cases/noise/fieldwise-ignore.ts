// The comment silences its code on the next line, and no other.
// split: reports warning 990011

let next = 0;
class Entity { id = ++next; }
export class Named extends Entity {
  // fieldwise-ignore 990011: the order of ids does not matter
  first = ++next;
  // fieldwise-ignore
  second = ++next;
  // fieldwise-ignore 990004
  third = ++next;
}
