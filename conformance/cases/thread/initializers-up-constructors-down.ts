// Three classes, each with an initializer and a constructor.
// C#: prints Leaf.field|Middle.field|Root.field|Root.ctor|Middle.ctor|Leaf.ctor
// Java: prints Root.field|Root.ctor|Middle.field|Middle.ctor|Leaf.field|Leaf.ctor
// plain: prints Root.field|Root.ctor|Middle.field|Middle.ctor|Leaf.field|Leaf.ctor
// split: prints Leaf.field|Middle.field|Root.field|Root.ctor|Middle.ctor|Leaf.ctor
// native: prints Root.field|Root.ctor|Middle.field|Middle.ctor|Leaf.field|Leaf.ctor
// minimal: prints Root.field|Root.ctor|Middle.field|Middle.ctor|Leaf.field|Leaf.ctor
// minimal: unchanged

function trace<T>(step: string, value: T): T { console.log(step); return value; }
class Root { a = trace("Root.field", 1); constructor() { console.log("Root.ctor"); } }
class Middle extends Root { b = trace("Middle.field", 2); constructor() { super(); console.log("Middle.ctor"); } }
class Leaf extends Middle { c = trace("Leaf.field", 3); constructor() { super(); console.log("Leaf.ctor"); } }
new Leaf();
