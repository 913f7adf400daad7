// One field opens a connection, and the next loads names through it.
// C#: rejects CS0236
// Java: prints base|open|load|timeout|body|2
// plain: prints base|open|load|timeout|body|2
// split: prints open|timeout|base|load|body|2
// native: prints base|open|load|timeout|body|2
// minimal: prints base|open|load|timeout|body|2
// minimal: unchanged

function trace<T>(step: string, value: T): T { console.log(step); return value; }
class Connection { loadNames(): string[] { return ["Ada", "Lin"]; } }
class Repository { constructor() { console.log("base"); } }
class People extends Repository {
  connection = trace("open", new Connection());
  names = trace("load", this.connection.loadNames());
  timeout = trace("timeout", 30);
  constructor() { super(); console.log("body"); }
}
console.log(new People().names.length);
