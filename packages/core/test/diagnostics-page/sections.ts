// The prose and the example of each code in docs/diagnostics.md.
// An example is a diff: with its `-` lines it must give the code, and with its `+` lines it must compile and print `prints`.
// `options` go in the tsconfig entry, and `mendedOptions` replace them after the change.

export const SECTIONS = {
  990001: {
    about: `An initializer reads a field that is initialized after it, directly or through the methods, accessors and callbacks that it runs.
The \`policy\` option says which forward references are permitted; fieldwise reorders the fields for those.
Where it is a [decorator's code](decorators.md) that reads the later field, this is a warning, and no policy moves anything.`,
    fix: "Move the field above its reader.",
    prints: "5 €",
    example: `
      class Price {
    +   region = "EU";
        label = this.format();
    -   region = "EU";
        format() { return \`5 \${this.unit}\`; }
        get unit() { return this.region === "EU" ? "€" : "$"; }
      }
      console.log(new Price().label);`,
  },
  990002: {
    about: `Fields depend on each other, so no order sets each before it is read. A cycle is reported once, under every policy.
Give one of the fields a value that does not need the others.`,
    prints: "12",
    example: `
      class Order {
    -   net: number = this.gross - this.tax();
    +   net: number = 10;
        gross: number = this.net + this.tax();
        tax() { return 2; }
      }
      console.log(new Order().gross);`,
  },
  990003: {
    about: `An initializer reads a field that only the constructor's body assigns. Initializers run before that body, so no policy helps.
Under \`"order": "native"\` with \`useDefineForClassFields\`, this holds for parameter properties too.

These are warnings of the same code:

- The constructor reads a field, through calls, above the statement that assigns it.
- Construction reads a field that it never sets: a \`form!\` that a later hook assigns, a framework's input, an injected property.
- A library goes through the object's keys before a field has one, as MobX does under set semantics.
- A [decorator's code](decorators.md) runs before the field that it reads.`,
    fix: "Move the initializer into the constructor, or the assignment above the call that needs it.",
    prints: "120",
    example: `
      class Shift {
        hours: number;
    -   minutes = this.hours * 60;
    +   minutes: number;
        constructor(hours: number) {
          this.hours = hours;
    +     this.minutes = this.hours * 60;
        }
      }
      console.log(new Shift(2).minutes);`,
  },
  990004: {
    about: `A base class's constructor or initializer reaches subclass state that is not set yet: a late field, or one that the subclass's
constructor assigns. Under \`"order": "native"\` that is any subclass field, or a default that the subclass replaces later.

In the example, plain TypeScript leaves \`ready\` unset during base construction, which keeps the override idle. With fieldwise
it is set by then, and \`@afterSuper\` restores the old order.`,
    fix: "Add `@afterSuper` to such a flag.",
    prints: "1",
    example: `
      class Panel {
        constructor() { this.layout(); }
        layout(): void {}
      }
      class Chart extends Panel {
    +   /** @afterSuper */
        ready = true;
        axes: string[];
        constructor(axes: string[]) { super(); this.axes = axes; }
        override layout(): void {
          if (this.ready) console.log(this.axes.length);
        }
      }
      new Chart(["x"]).layout();`,
  },
  990005: {
    about: `Under \`"policy": "early-only"\` an initializer may read only early fields. It reads a late one, above or below it.`,
    fix: "Move the initializer into the constructor, if the class has one.",
    options: { policy: "early-only" },
    prints: "8",
    example: `
      class Cube {
        side = 2;
        face = this.side ** 2;
    -   volume = this.face * this.side;
    +   volume = this.side ** 3;
      }
      console.log(new Cube().volume);`,
  },
  990006: {
    about: `A static initializer or block runs code that uses a class or variable declared further down. The compiler reports only a use
written in the initializer itself.

It is also the warning for an [import cycle](modules.md) in which a module uses a binding of another that has not run yet.`,
    prints: "black",
    example: `
    + class Cartridge { ink = "black"; }
      class Printer {
        static main = new Printer();
        cartridge = new Cartridge();
      }
    - class Cartridge { ink = "black"; }
      console.log(Printer.main.cartridge.ink);`,
  },
  990007: {
    about: `A callback that uses \`this\` runs before \`super()\` has returned, which throws a \`ReferenceError\`.
It is a warning where an early initializer reaches the object through a variable that the base sets, as in \`current = this\`.`,
    fix: "Add `@afterSuper` to such an initializer.",
    prints: "port 80",
    example: `
      class Service {
        constructor(banner: () => string) { console.log(banner()); }
      }
      class Web extends Service {
        constructor(readonly port: number) {
    -     super(() => \`port \${this.port}\`);
    +     super(() => \`port \${port}\`);
        }
      }
      new Web(80);`,
  },
  990008: {
    about: `A \`@beforeSuper\` or \`@afterSuper\` tag asks for an order that the field cannot have.`,
    prints: "2",
    example: `
      class Host { size = 1; }
      class Guest extends Host {
    -   /** @beforeSuper */
        twice = this.size * 2;
      }
      console.log(new Guest().twice);`,
  },
  990009: {
    about: `The tsconfig entry has an unknown key, a wrong value, \`policy\` together with \`"order": "native"\`, or no \`"transformProgram": true\`.`,
    options: { policy: "grpah" },
    mendedOptions: { policy: "graph" },
    prints: "4",
    example: `
      class Box {
        area = this.side ** 2;
        side = 2;
      }
      console.log(new Box().area);`,
  },
  990010: {
    about: `The analysis of a class stopped at one of its [limits](limits.md). The message says what was not checked.
The code also reports a set-up that fieldwise cannot work in, such as an unsupported compiler, and a failure of fieldwise itself.`,
    prints: "made",
    example: `
      class Table {
        size = 0;
    -   cells = this.fill();
    +   get cells() { return this.fill(); }
        fill() {
          for (const a of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]) for (const b of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9])
            for (const c of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]) for (const d of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9])
              for (const e of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]) for (const f of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9])
                this.size += a * b * c * d * e * f;
          return this.size;
        }
      }
      new Table();
      console.log("made");`,
  },
  990011: {
    about: `Under \`"order": "split"\`, code that worked in JavaScript's order now does something else: an early initializer shares a
variable with base construction, a test goes the other way, or a write survives that an initializer used to undo.
\`@afterSuper\` keeps the old behaviour, and \`@beforeSuper\` confirms the new.`,
    fix: "Add either tag. `fieldwise fix --keep-behavior` adds `@afterSuper` everywhere.",
    prints: "1 2",
    example: `
      let next = 0;
      class Entity { id = ++next; }
      class Player extends Entity {
    +   /** @afterSuper */
        weapon = new Entity();
      }
      const player = new Player();
      console.log(\`\${player.id} \${player.weapon.id}\`);`,
  },
  990012: {
    about: `Under define semantics a field is an own property of the object, which hides an accessor or a method that a decorator, a
library or a mixin has put on the prototype. [Raising \`target\` to ES2022](es2022.md) is what brings this on.`,
    fix: "Mark the field as `declare`, or as `accessor` under Lit. A first value moves into the constructor.",
    prints: "up",
    example: `
      class Sprite {
    -   jump!: () => string;
    +   declare jump: () => string;
      }
      Sprite.prototype.jump = () => "up";
      console.log(new Sprite().jump());`,
  },
};
