// 990003 for values that a framework sets once the object is made, and for keys that are not there when it looks.
import { describe } from "vitest";
import { DEFINE, SET, checkCases } from "./harness.ts";

const angular = (members) => `
  import "@angular/compiler";
  import { ContentChild, Directive, Injector, Input, ViewChild, computed, contentChild, input, model, runInInjectionContext, viewChild } from "@angular/core";
  @Directive() class Greeting { ${members} }
  const greeting: any = runInInjectionContext(Injector.create({ providers: [] }), () => new Greeting());
  if (typeof greeting.who !== "function") greeting.who = "Kim";`;

const later = (reader, field, source) => `990003: ${reader} reads '${field}', which is marked by ${source} and has no value`;

const required = (maker) => ({
  source: `${angular(`who = ${maker}; text = {{this.who()|computed(() => this.who())}};`)} console.log("made");`,
  says: `990003: 'text' reads 'who', which is made by ${maker.replace(/[<(].*/, "")}()`,
  instead: "throws",
  prints: "made",
});

const marked = (decorator) => ({
  source: `${angular(`@${decorator} who!: string; {{text = "Hi " + this.who;|get text() { return "Hi " + this.who; } }}`)} console.log(greeting.text);`,
  says: later("'text'", "who", `@${decorator.replace(/\(.*/, "")}`),
  instead: "Hi undefined",
  prints: "Hi Kim",
});

const SET_LATER = {
  "Angular's @Input()": marked("Input()"),
  "Angular's @ViewChild()": marked('ViewChild("who")'),
  "Angular's @ContentChild()": marked('ContentChild("who")'),
  "input.required()": required("input.required<string>()"),
  "model.required()": required("model.required<string>()"),
  "viewChild.required()": required('viewChild.required("who")'),
  "contentChild.required()": required('contentChild.required("who")'),
  "a required input in the constructor, through a method": {
    source: `${angular("who = input.required<string>(); {{constructor|ngOnInit}}() { this.load(); } load() { this.who(); }")} console.log("made");`,
    says: "990003: The constructor of 'Greeting' reads 'who', which is made by input.required() and throws until construction is over: new Greeting() → load() → who.",
    instead: "throws",
    prints: "made",
  },
  "inputs that have a default, and reads that wait or cope": {
    source: `${angular(`
      @Input() who?: string; @Input() size = 10; tone = input("calm");
      width = this.size; mood = this.tone(); greet = () => this.who!.length;
      constructor() { this.refresh(); }
      refresh() { if (this.who) console.log(this.who.length); console.log(this.who === "Kim"); }`)}`,
    prints: "false",
  },
  "a property that Inversify injects": {
    source: `
      import { Container, inject, injectable } from "inversify";
      @injectable() class Report { @inject("title") title!: string; size = 0; {{constructor|measure}}() { this.size = this.title.length; } }
      const container = new Container();
      container.bind("title").toConstantValue("Sales");
      container.bind(Report).toSelf();
      console.log(container.get(Report).title);`,
    says: later("The constructor of 'Report'", "title", "@inject"),
    instead: "throws",
    prints: "Sales",
  },
  "a property that a container of the program's injects": {
    source: `
      const wanted = new Map<object, string>();
      function Inject() { return (target: object, key: string) => void wanted.set(target, key); }
      class Mailer { @Inject() host!: string; {{url = this.link();|get url() { return this.link(); } }} link() { return \`smtp://\${this.host}\`; } }
      console.log(Object.assign(new Mailer(), { [wanted.get(Mailer.prototype)!]: "post" }).url);`,
    says: later("'url'", "host", "@Inject"),
    instead: "smtp://undefined",
    prints: "smtp://post",
  },
  "a base that fills the marked properties in": {
    source: `
      const Inject = (_target: object, _key: string) => {};
      class Service { constructor() { (this as any).host = "post"; } }
      class Mailer extends Service { /** @afterSuper */ @Inject host!: string; size = String(this.host).length > 0; }
      console.log(new Mailer().size);`,
    prints: "true",
  },
};

const store = (members, call) => `
  import { autorun, configure, makeAutoObservable, makeObservable, observable } from "mobx";
  configure({ enforceActions: "never" });
  class Feed { ${members} constructor() { ${call} } }
  const feed = new Feed();
  autorun(() => console.log(String(feed.busy)));
  feed.busy = true;`;

describe("under define semantics", () =>
  checkCases(DEFINE, ["@angular/core", "@angular/compiler", "inversify", "mobx"], {
    ...SET_LATER,
    "MobX finds every key": { source: store("busy?: boolean;", "makeAutoObservable(this);"), prints: "undefined|true" },
  }));

describe("under set semantics", () =>
  checkCases(SET, ["@angular/core", "@angular/compiler", "inversify", "lit", "mobx"], {
    ...SET_LATER,
    "a property of a Lit element": {
      source: `
        import { LitElement } from "lit";
        import { property } from "lit/decorators.js";
        class Greeting extends LitElement { @property() who!: string; {{text = "Hi " + this.who;|get text() { return "Hi " + this.who; } }} }
        customElements.define("my-greeting", Greeting);
        const greeting = new Greeting();
        greeting.setAttribute("who", "Kim");
        console.log(greeting.text);`,
      says: later("'text'", "who", "@property"),
      instead: "Hi undefined",
      prints: "Hi Kim",
    },
    "a decorator that supplies the value": {
      source: `
        const fixed = (value: number) => (target: object, key: string) => void Object.defineProperty(target, key, { get: () => value });
        class Grid { @fixed(4) gap!: number; twice = this.gap * 2; }
        console.log(new Grid().twice);`,
      prints: "8",
    },
    makeAutoObservable: {
      source: store("busy?: boolean{{| = undefined}};", "makeAutoObservable(this);"),
      says: "990003: makeAutoObservable() goes through the object's keys before 'busy' has one",
      instead: "undefined",
      prints: "undefined|true",
    },
    makeObservable: {
      source: store(
        "busy: boolean{{| = false}}; other?: number;",
        "makeObservable(this, { busy: observable }); this.busy = false;",
      ),
      says: "990003: makeObservable() goes through the object's keys before 'busy' has one",
      instead: "throws",
      prints: "false|true",
    },
    "fields that are assigned first, left out on purpose, or never change": {
      source: `${store("busy: boolean; cache?: object; root: object;", "this.busy = false; makeAutoObservable(this, { cache: false }); this.root = {};")} feed.cache = {};`,
      prints: "false|true",
    },
  }));
