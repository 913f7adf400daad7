// Decorators run when the language says, which is often before the fields that their code reads.
import { describe } from "vitest";
import { DEFINE, SET, STANDARD, checkCases } from "./harness.ts";

describe("standard decorators", () =>
  checkCases(STANDARD, ["lit", "mobx"], {
    "a class decorator runs before the static fields": {
      source: `
        const routed = (prefix: string) => (page: { path: string }, context: ClassDecoratorContext) => {
          {{console.log(prefix + page.path);|context.addInitializer(() => console.log(prefix + page.path));}}
        };
        @routed("/app") class Home { static path = "/home"; }`,
      says: "990003: @routed runs before the static fields of 'Home', and reads 'path': Home → @routed → path.",
      instead: "/appundefined",
      prints: "/app/home",
    },
    "a class decorator that makes an instance": {
      source: `
        function eager(Class: new () => object, _context: ClassDecoratorContext) { new Class(); }
        @eager class Pool { {{static size = 4;|static get size() { return 4; } }} constructor() { console.log((this.constructor as typeof Pool).size); } }`,
      says: "990003: @eager runs before the static fields of 'Pool', and reads 'size'",
      instead: "undefined",
      prints: "4",
    },
    "a method's initializer runs before the fields": {
      source: `
        function listens(_method: unknown, { name, addInitializer }: ClassMemberDecoratorContext) {
          addInitializer(function (this: any) { this.events.push(name); });
        }
        class Door { events: string[] = []; {{@listens open() {}|@listens open = () => {};}} }
        console.log(new Door().events.join());`,
      says: "990003: The initializer that @listens adds for 'open' runs before the fields, and reads 'events'",
      instead: "throws",
      prints: "open",
    },
    "a getter that its decorator calls": {
      source: `
        function logged(_getter: unknown, context: ClassGetterDecoratorContext) {
          context.addInitializer(function (this: any) { {{console.log(this[context.name]);|queueMicrotask(() => console.log(this[context.name]));}} });
        }
        class Box { #size = 3; @logged get size() { return this.#size; } }
        new Box();`,
      says: "990003: The initializer that @logged adds for 'size' runs before the fields, and reads '#size'",
      instead: "throws",
      prints: "3",
    },
    "what a field's decorator returns runs at the field": {
      source: `
        function scaled(_value: undefined, _context: ClassFieldDecoratorContext) {
          return function (this: any, first: number) { return first * this.scale; };
        }
        class Icon { {{|scale = 2;}} @scaled width = 8; {{scale = 2;|}} }
        console.log(new Icon().width);`,
      says: "990001: @scaled runs code while 'width' is initialized, and that reads 'scale', which is declared below it",
      instead: "NaN",
      prints: "16",
    },
    "an accessor's init": {
      source: `
        const named = (_value: unknown, _context: ClassAccessorDecoratorContext) => ({ init(this: any, first: string) { return this.prefix + first; } });
        class Tag { {{|prefix = "#";}} @named accessor text = "a"; {{prefix = "#";|}} }
        console.log(new Tag().text);`,
      says: "990001: @named runs code while 'text' is initialized",
      instead: "undefineda",
      prints: "#a",
    },
    "decorators that bind, wrap, supply a value or make their own state": {
      source: `
        function bound(_method: unknown, context: ClassMethodDecoratorContext) {
          context.addInitializer(function (this: any) { this[context.name] = this[context.name].bind(this); (this.bound ??= []).push(context.name); });
        }
        const counted = (method: any, _context: ClassMethodDecoratorContext) => function (this: any) { return this.count + method.call(this); };
        const four = (_value: undefined, _context: ClassFieldDecoratorContext) => () => 4;
        class Pane { declare bound?: string[]; count = 1; @four gap!: number; twice = this.gap * 2; @bound @counted size() { return this.twice; } }
        console.log(new Pane().size());`,
      prints: "9",
    },
    "Lit's and MobX's": {
      source: `
        import { LitElement } from "lit";
        import { property } from "lit/decorators.js";
        import { action, computed, observable } from "mobx";
        class Cart { @observable accessor price = 2; @computed get total() { return this.price * this.count; } @action add() {} count = 3; }
        class View extends LitElement { @property({ hasChanged: () => true }) accessor cart = new Cart(); cartChanged() { return this.label; } label = "a"; }
        customElements.define("my-view", View);
        console.log(new View().cart.total);`,
      prints: "6",
    },
  }));

const watched = `
  function watched(target: object, key: string) {
    Object.defineProperty(target, key, {
      get() { return this["_" + key]; },
      set(value) { this["_" + key] = value; this[key + "Changed"](); },
    });
  }`;

const ENTITY = {
  "a base that copies values into a decorated entity": {
    source: `
      const Column = () => (_target: object, _key: string) => {};
      class Entity { constructor(data: object = {}) { Object.assign(this, data); } }
      class User extends Entity {
        @Column() role: string = "guest";
        {{|constructor(data: object) { super(); Object.assign(this, data); } }}
      }
      console.log(new User({ role: "admin" }).role);`,
    says: "990004: The construction of 'Entity' copies values onto the object, and the declaration of 'role'",
    instead: "guest",
    prints: "admin",
  },
};

describe("legacy decorators under set semantics", () =>
  checkCases(SET, ["@microsoft/fast-element"], {
    ...ENTITY,
    "a setter runs during the field's initializer": {
      source: `${watched}
        class Form { {{|log: string[] = [];}} @watched name = "a"; {{log: string[] = [];|}} nameChanged() { this.log.push(this.name); } }
        console.log(new Form().log.join());`,
      says: "990001: @watched runs code while 'name' is initialized, and that reads 'log', which is declared below it: name → @watched → nameChanged() → log.",
      instead: "throws",
      prints: "a",
    },
    "a handler that needs what the constructor assigns": {
      source: `${watched}
        class Form { log: string[]; @watched name = "a"; constructor() { this.log = []; } nameChanged() { {{|if (!this.log) return;}} this.log.push(this.name); } }
        console.log(new Form().name);`,
      says: "990003: @watched runs code while 'name' is initialized, and that reads 'log' before the constructor sets it",
      instead: "throws",
      prints: "a",
    },
    "FAST calls a change handler at once": {
      source: `
        import { observable } from "@microsoft/fast-element";
        class Cart { {{|rate = 2;}} @observable price = 5; {{rate = 2;|}} priceChanged() { console.log(this.price * this.rate); } }
        new Cart(); // FASTElement needs a DOM to load.`,
      says: "990001: @observable runs code while 'price' is initialized, and that reads 'rate'",
      instead: "NaN",
      prints: "10",
    },
    "a class decorator runs after the static fields": {
      source: `
        function routed(page: { path: string }) { console.log(page.path); }
        @routed class Home { static path = "/home"; }`,
      prints: "/home",
    },
  }));

describe("legacy decorators under define semantics", () => checkCases(DEFINE, [], ENTITY));

describe("what a base or a decorator does too soon", () => {
  checkCases(STANDARD, [], {
    "a declaration overwrites what an added initializer wrote": {
      source: `
        function route(_: unknown, context: ClassMethodDecoratorContext) {
          context.addInitializer(function (this: any) { (this.routes ??= []).push(context.name); });
        }
        class Site { {{routes: string[] = [];|declare routes: string[];}} @route home() {} }
        console.log(new Site().routes.length);`,
      says: "990004: @route runs code that writes 'routes' before its declaration",
      instead: "0",
      prints: "1",
    },
  });
  checkCases(SET, [], {
    "an override that the base calls uses an injected property": {
      source: `
        const injected = (_target: object, _key: string) => {};
        class Service { constructor() { this.start(); } start() {} }
        class Mailer extends Service { @injected log!: Console; {{override start|send}}() { this.log.log("sent"); } }
        Object.assign(new Mailer(), { log: console });
        console.log("made");`,
      says: "990003: The constructor of 'Mailer' reads 'log', which is marked by @injected",
      instead: "throws",
      prints: "made",
    },
  });
});
