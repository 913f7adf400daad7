// 990012, against the real Lit, FAST and Sequelize, and against decorators and mixins of the program's own.
import { describe } from "vitest";
import { DEFINE, SET, checkCases } from "./harness.ts";

const hides = (field, thing, source) => `990012: Under define semantics, '${field}' hides the ${thing} that ${source} puts`;

const lit = (members) => `
  import { LitElement, html } from "lit";
  import { property, query, state } from "lit/decorators.js";
  class Counter extends LitElement {
    ${members}
    override render() { return html\`<b>\${this.count}</b>\`; }
  }
  customElements.define("my-counter", Counter);
  const counter = document.body.appendChild(new Counter());
  await counter.updateComplete;
  counter.count = 2;
  await counter.updateComplete;
  console.log(counter.shadowRoot!.textContent);`;

const fast = (decorator, declaration) => `
  import { FASTElement, attr, observable } from "@microsoft/fast-element";
  class Badge extends FASTElement {
    @${decorator} ${declaration}
    labelChanged() { console.log("changed to " + this.label); }
  }
  await Badge.define({ name: "my-badge" });
  (document.createElement("my-badge") as Badge).label = "new";`;

const sequelize = (members) => `
  import { DataTypes, Model, Sequelize } from "sequelize";
  class City extends Model { ${members} }
  // No connection is ever made.
  const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: {} });
  export function setUp() { City.init({ name: DataTypes.STRING }, { sequelize }); }
  setUp();
  console.log(City.build({ name: "Oslo" }).name);`;

describe("under define semantics", () =>
  checkCases(DEFINE, ["lit", "@microsoft/fast-element", "sequelize"], {
    "Lit's @property": {
      source: lit("@property() {{|accessor}} count = 1;"),
      says: hides("count", "accessor", "@property"),
      instead: "1",
      prints: "2",
    },
    "Lit's @state": {
      source: lit("@state() {{count!|declare count}}: number;"),
      says: hides("count", "accessor", "@state"),
      instead: "",
      prints: "2",
    },
    "Lit's @query": {
      source: `${lit('@state() accessor count = 1; @query("b") {{bold!|declare bold}}: Element;')} console.log(counter.bold?.localName);`,
      says: hides("bold", "accessor", "@query"),
      instead: "2|undefined",
      prints: "2|b",
    },
    "Lit's static properties": {
      source: lit("static override properties = { count: {} }; other = 1; {{|accessor}} count = 1;"),
      says: hides("count", "accessor", "Lit"),
      instead: "1",
      prints: "2",
    },
    "Lit's noAccessor": { source: lit("@property({ noAccessor: true }) count = 1;"), prints: "1" },
    "FAST's @attr": {
      source: fast("attr", "{{|declare}} label?: string;"),
      says: hides("label", "accessor", "@attr"),
      instead: "",
      prints: "changed to new",
    },
    "FAST's @observable": {
      source: fast("observable", '{{label = "old";|declare label: string; constructor() { super(); this.label = "old"; } }}'),
      says: hides("label", "accessor", "@observable"),
      instead: "",
      prints: "changed to old|changed to new",
    },
    "a Sequelize attribute": {
      source: sequelize("{{name!|declare name}}: string; note?: string; draft: string | undefined; visits = 0;"),
      says: hides("name", "accessor", "Sequelize"),
      instead: "undefined",
      prints: "Oslo",
    },
    "a decorator that returns a descriptor": {
      source: `
        const fixed = (value: number) => (_target: object, _key: string): any => ({ get: () => value });
        class Grid { @fixed(4) {{gap!|declare gap}}: number; }
        console.log(new Grid().gap);`,
      says: hides("gap", "accessor", "@fixed"),
      instead: "undefined",
      prints: "4",
    },
    "a decorator that puts a default on the prototype": {
      source: `
        function setting(value: string) { return (target: any, key: string) => { target[key] = value; }; }
        class Config { @setting("info") {{level!|declare level}}: string; @setting("a") name = "b"; }
        console.log(new Config().level);`,
      says: hides("level", "member", "@setting"),
      instead: "undefined",
      prints: "info",
    },
    "a class decorator that adds a method": {
      source: `
        function greets(target: Function) { target.prototype.greet = () => "hello"; }
        @greets class Host { {{greet!|declare greet}}: () => string; }
        console.log(new Host().greet());`,
      says: hides("greet", "member", "@greets"),
      instead: "throws",
      prints: "hello",
    },
    "a placeholder for a method that is copied in": {
      source: `
        class Jumper { jump() { return "up"; } }
        class Sprite { {{jump!|declare jump}}: () => string; name?: string; }
        function applyMixins(derived: any, sources: any[]) {
          sources.forEach((source) => Object.getOwnPropertyNames(source.prototype).forEach((key) => {
            Object.defineProperty(derived.prototype, key, Object.getOwnPropertyDescriptor(source.prototype, key)!);
          }));
        }
        applyMixins(Sprite, [Jumper]);
        console.log(new Sprite().jump());`,
      says: hides("jump", "member", "applyMixins()"),
      instead: "throws",
      prints: "up",
    },
    "a placeholder for Object.assign": {
      source: `
        const talking = { talk() { return "hi"; } };
        class Robot { {{talk!|declare talk}}: () => string; }
        Object.assign(Robot.prototype, talking);
        console.log(new Robot().talk());`,
      says: hides("talk", "member", "Object.assign()"),
      instead: "throws",
      prints: "hi",
    },
    "a placeholder for a mixin's method": {
      source: `
        const Dated = (Base: new () => object): any => class extends Base { today() { return "Monday"; } };
        class Note extends Dated(Object) { {{today!|declare today}}: () => string; }
        console.log(new Note().today());`,
      says: hides("today", "member", "'Dated'"),
      instead: "throws",
      prints: "Monday",
    },
    "a field that is meant to stand over a method": {
      source: `
        class Base { run() { return 1; } stop() { return 1; } }
        class Task extends Base { override run = () => 2; override stop: () => number; constructor() { super(); this.stop = () => 3; } }
        console.log(new Task().run(), new Task().stop());`,
      prints: "2 3",
    },
    "a subclass's default for a key that the base decorates": {
      source: `
        function announced(target: object, key: string) { Object.defineProperty(target, key, { set: (value) => console.log(value) }); }
        class Switch { @announced declare on: boolean; }
        class Lamp extends Switch { {{override on = true;|constructor() { super(); this.on = true; } }} }
        new Lamp();`,
      says: hides("on", "accessor", "@announced"),
      instead: "",
      prints: "true",
    },
    "notes that another member's decorator keeps on the prototype": {
      source: `
        function required(target: any, key: string) { (target.rules ??= []).push(key); }
        class Form { {{rules!|declare rules}}: string[]; @required name = ""; }
        console.log(new Form().rules?.join());`,
      says: hides("rules", "member", "@required"),
      instead: "undefined",
      prints: "name",
    },
    "a decorator that only takes notes": {
      source: `
        const columns: unknown[] = [];
        const Column = () => (target: object, key: string) => void columns.push({ target: target.constructor, key });
        class User { @Column() name!: string; @Column() age = 3; }
        console.log(new User().age, columns.length);`,
      prints: "3 2",
    },
  }));

describe("under set semantics nothing is hidden", () =>
  checkCases(SET, ["lit", "sequelize"], {
    Lit: { source: lit("@property() count = 1;"), prints: "2" },
    Sequelize: { source: sequelize("name!: string;"), prints: "Oslo" },
  }));
