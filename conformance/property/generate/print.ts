// A program as TypeScript source. The names that it takes from outside are those of harness/host.ts.
import {
  baseMembers,
  classOf,
  constructorOf,
  GLOBALS,
  HELPER_NAMES,
  isOpaque,
  isPrivate,
  isStatic,
  kindOf,
  LIBRARY_FIELD,
  NAMES,
  nodesOf,
  SYMBOL,
  TAGGED,
  usesThis,
  type Access,
  type Body,
  type Class,
  type Expression,
  type Member,
  type Program,
  type Statement,
} from "../model.ts";

const KEYED = Object.values(NAMES)
  .flat()
  .filter((name) => !isPrivate(name));

export const HOST_DECLARATIONS = `
declare function log(label: string, ...values: any[]): any;
declare function coin(): boolean;
declare function fuel(): boolean;
declare function saved(...names: string[]): object;
declare function keep(closure: () => any): any;
declare function blanks(...names: string[]): object;
declare function ignore(value?: unknown): void;
declare function afterwards(look: () => void): void;
declare function attempt(construction: () => void): void;
declare function inspect(made: object): void;
declare function inspectClass(made: object, id: number): void;
declare function runKept(): void;
declare function decorate(...args: any[]): any;
declare const forever: Promise<void>;
declare const ${SYMBOL}Key: unique symbol;
declare const keys: { ${KEYED.map((name) => `readonly ${identifier(name)}: "${name}";`).join(" ")} };
${[...GLOBALS, ...HELPER_NAMES].map((name) => `declare const ${name}: any;`).join("\n")}
declare class Library {
  constructor(...args: any[]);
  ${LIBRARY_FIELD}: any;
  get g(): any;
  n(): any;
  hook(): any;
}
declare const Loose: any;
`;

const HIDDEN_CALL_TEXTS = {
  stream: (arrow: string) => `new ReadableStream({ start: ${arrow} })`,
  replace: (arrow: string) => `"x".replace("x", ${arrow})`,
  tag: (arrow: string) => `((${arrow}) as (strings: unknown) => any)\`\``,
  coerce: (arrow: string) => `\`\${{ toString: ${arrow} }}\``,
  json: (arrow: string) => `JSON.stringify({ toJSON: ${arrow} })`,
  apply: (arrow: string) => `Reflect.apply(${arrow}, undefined, [])`,
  trap: (arrow: string) => `new Proxy<any>({}, { get: ${arrow} }).key`,
  using: (arrow: string) => `((): void => { using part = { [Symbol.dispose]: ${arrow} }; })()`,
};

function identifier(name: string) {
  return name.replace("-", "_");
}

const indent = (lines: string[]) => lines.flatMap((line) => line.split("\n")).map((line) => `  ${line}`);
const block = (lines: string[]) => (lines.length > 0 ? ["{", ...indent(lines), "}"].join("\n") : "{}");
const keyText = (name: string) => (name === SYMBOL ? `[${SYMBOL}Key]` : name.includes("-") ? `"${name}"` : name);

/** Scripts that are compiled together share one scope, so each program ends its top-level names with its own `suffix`. */
export const className = (id: number, suffix: string) => `C${id}${suffix}`;

/** The files, in the order that they run. */
export function print(program: Program, suffix = ""): Map<string, string> {
  const { base, classes, layout } = program;
  const nameOf = (id: number) => className(id, suffix);
  const typeOf = (cls: Class) => (cls.form === "declaration" ? nameOf(cls.id) : "any");
  const exported = layout.startsWith("module") ? "export " : "";
  let helpers: string[] = [];
  let serial = 0;
  let current: Class;

  function target({ on, name, indirect }: Access, self: string) {
    if (typeof on === "number") return `${indirect ? "this" : nameOf(on)}.${name}`;
    const receiver = on === "this" ? self : on;
    if (name === SYMBOL) return `${receiver}[${SYMBOL}Key]`;
    return !isPrivate(name) && (indirect || name.includes("-")) ? `${receiver}["${name}"]` : `${receiver}.${name}`;
  }

  function expression(node: Expression, self: string): string {
    const text = unguarded(node, self);
    return "on" in node && node.on === "peer" ? `(peer ? ${text} : 0)` : text;
  }

  function unguarded(node: Expression, self: string): string {
    const list = (nodes: Expression[]) => nodes.map((arg) => `, ${expression(arg, self)}`).join("");
    switch (node.kind) {
      case "literal":
      case "anonymous":
        return node.text;
      case "eval":
        return `eval('log("${node.label}")')`;
      case "parameter":
        return node.value ? `(${node.name} = ${expression(node.value, self)})` : node.name;
      case "log":
        return `log("${node.label}"${list(node.args)})`;
      case "global":
        return node.name;
      case "variable": {
        const use = node.value ? `(shared${suffix} = ${expression(node.value, self)})` : `shared${suffix}`;
        if (!node.spelling) return use;
        const name = `Ticket${++serial}${suffix}`;
        helpers.push(
          node.spelling === "function" ? `function ${name}(): any { return ${use}; }` : `class ${name} { id: any = ${use}; }`,
        );
        return node.spelling === "function" ? `${name}()` : `new ${name}().id`;
      }
      case "this":
        return self;
      case "callback":
        return "callback?.()";
      case "read": {
        const read = target(node, self);
        const tests = {
          "??": `(${read} ?? "absent")`,
          "?.": `${read}?.valueOf()`,
          typeof: `typeof ${read}`,
          "===": `(${read} === undefined)`,
        };
        return node.test ? tests[node.test] : read;
      }
      case "write":
        if (node.spelling === "await")
          return `void (async () => { ${target(node, self)} = await ${expression(node.value, self)}; })().catch(ignore)`;
        if (node.spelling && node.operator === "=")
          return `([${target(node, self)}] = [${expression(node.value, self)}] as [any])[0]`;
        return `(${target(node, self)} ${node.operator} ${expression(node.value, self)})`;
      case "call": {
        const spellings = { optional: "?.()", call: `.call(${self})`, bind: `.bind(${self})()` };
        const isSpelled = node.spelling && node.on === "this" && kindOf(node.name) === "method";
        return target(node, self) + (isSpelled ? spellings[node.spelling!] : "()");
      }
      case "has":
        return `(${node.name} in ${node.on === "this" ? `(${self} as object)` : "(peer as object)"})`;
      case "assign": {
        const source = node.literal
          ? `{ ${node.names.map((name) => `${keyText(name)}: "assigned"`).join(", ")} }`
          : `${node.blank ? "blanks" : "saved"}(${node.names.map((name) => `"${name}"`).join(", ")})`;
        return `void Object.assign(${self}, ${source})`;
      }
      case "choice":
        return `(coin() ? ${expression(node.yes, self)} : ${expression(node.no, self)})`;
      case "closure":
        return closure(node.form, node.body, self);
      case "hand":
        return hand(node.form, node.body, self);
      case "new": {
        const args = constructorOf(program, classOf(program, node.id))
          ? `${node.withThis ? self : "undefined"}, undefined${list(node.args)}`
          : "";
        const made = `new ${nameOf(node.id)}(${args})`;
        return node.eager ? made : `(fuel() ? ${made} : 0)`;
      }
    }
  }

  function hand(form: string, code: Body, self: string) {
    const parameter = `owner: ${typeOf(current)}`;
    const [visit, part] = [`visit${++serial}${suffix}`, `Part${serial}${suffix}`];
    const text = body(code, "owner", form === "function" ? undefined : (result) => `log("result", ${result});`);
    const visitor = (lines: string, more = "") => `function ${visit}(${parameter}${more}): any ${lines}`;
    const partClass = `class ${part} ${block([`constructor(${parameter}) ${text}`])}`;
    const disposer = block([
      `[Symbol.dispose]() ${text.replace("{", "{ const owner = this.#owner;")}`,
      `#owner: ${typeOf(current)};`,
      `constructor(${parameter}) { this.#owner = owner; }`,
    ]);
    helpers.push(
      ...{
        function: [visitor(text)],
        constructor: [partClass],
        generator: [
          `function* ${part}(${parameter}): any ${text}`,
          visitor(`{ const rows = ${part}(owner); for (const row of rows) log(row); }`),
        ],
        parameter: [partClass, visitor("{ new Made(owner); }", `, Made: new (owner: any) => unknown = ${part}`)],
        disposer: [`class ${part} ${disposer}`, visitor(`{ using part = new ${part}(owner); }`)],
      }[form]!,
    );
    if (form === "constructor") return `new ${part}(${self})`;
    return form === "function" ? `${visit}(${self})` : `ignore(${visit}(${self}))`;
  }

  function closure(form: string, code: Body, self: string) {
    const arrow = `(): any => ${arrowBody(code, self)}`;
    switch (form) {
      case "iife":
        return `(${arrow})()`;
      case "forEach":
        return `[0].forEach(${arrow})`;
      case "promise":
        return `void new Promise(${arrow}).catch(ignore)`;
      case "async":
        return `void (async (): Promise<any> => ${body(code, self, (result) => `await forever;\nreturn ${result};`)})().catch(ignore)`;
      case "runner": {
        const name = `run${++serial}${suffix}`;
        helpers.push(`function ${name}(task: () => any): any { return task(); }`);
        return `${name}(${arrow})`;
      }
      case "kept":
        return `keep(${arrow})`;
      default:
        return `ignore(${HIDDEN_CALL_TEXTS[form](arrow)})`;
    }
  }

  function arrowBody(code: Body, self: string) {
    return code.steps.length === 0 && code.result && !code.alias ? expression(code.result, self) : body(code, self);
  }

  function body(code: Body, outerSelf: string, finish = (result: string) => `return ${result};`) {
    const self = code.alias && usesThis(code) ? `self${++serial}` : outerSelf;
    return block([
      ...(self === outerSelf ? [] : [`const ${self} = ${outerSelf};`]),
      ...statements(code.steps, self),
      ...(code.result ? [finish(expression(code.result, self))] : []),
    ]);
  }

  /** The parameter list of a method, and what is left of its body. */
  function signature(code: Body): [string, Body] {
    if (!code.startsIn) return ["(): any", code];
    const first = statements(code.steps.slice(0, 1), "this")[0].slice(0, -1);
    const parameter = code.startsIn === "pattern" ? `{ first = (${first}) }: any = {}` : `first: any = (${first})`;
    return [`(${parameter}): any`, { ...code, steps: code.steps.slice(1) }];
  }

  function statements(steps: Statement[], self: string): string[] {
    return steps.map((step) => {
      switch (step.kind) {
        case "do":
          if (step.rebased) {
            const [inner] = statements([{ ...step, rebased: false }], self);
            return `Object.setPrototypeOf(this, ${nameOf(current.id)}.prototype);\n${inner}\nObject.setPrototypeOf(this, new.target.prototype);`;
          }
          // A call to unknown code beside every write would hide a wrong guess that nothing has effects.
          if (["write", "assign", "log"].includes(step.value.kind))
            return `${expression(step.value, self).replace(/^\(((?!peer \?).*)\)$/s, "$1")};`;
          return `log("${step.label}", ${expression(step.value, self)});`;
        case "destructure":
          return `const { ${keyText(step.name)}: part${++serial} } = ${self};\nlog("${step.label}", part${serial});`;
        case "if": {
          const test = step.flag ? target(step.flag, self) : "coin()";
          const [yes, no] = [step.yes, step.no].map((arm) => statements(arm, self));
          if (step.spelling === "loop" && no.length === 0) return `while (${test}) ${block([...yes, "break;"])}`;
          if (step.spelling === "switch" && !step.flag)
            return `switch (${test}) ${block([`case true: ${block([...yes, "break;"])}`, `default: ${block(no)}`])}`;
          return `if (${test}) ${block(yes)}${no.length > 0 ? ` else ${block(no)}` : ""}`;
        }
        case "guard":
          return `if (!${target(step.flag, self)}) return;`;
        case "try":
          return `try ${block(statements(step.steps, self))} catch { log("caught"); }`;
        case "throw":
          return `if (coin()) throw new Error("${step.label}");`;
      }
    });
  }

  function member({ name, value, body: code, modifier, tag, decorated, computed }: Member) {
    const kind = kindOf(name);
    const key = computed ? `[keys.${identifier(name)}]` : keyText(name);
    const lead = [tag && `/** @${tag} */\n`, decorated && "@decorate ", modifier && `${modifier} `, isStatic(name) && "static "]
      .filter(Boolean)
      .join("");
    switch (kind) {
      case "staticBlock":
        return lead + body(code!, "this");
      case "getter":
        return `${lead}get ${key}(): any ${body({ result: { kind: "literal", text: "undefined" }, ...JSON.parse(JSON.stringify(code)) }, "this")}`;
      case "setter":
        return `${lead}set ${key}(value: any) ${body(code!, "this")}`;
      case "arrow":
      case "method":
      case "staticMethod": {
        const [parameters, rest] = signature(code!);
        return `${lead}${key}${kind === "arrow" ? ` = ${parameters} => ${arrowBody(rest, "this")};` : `${parameters} ${body(rest, "this")}`}`;
      }
      default:
        return `${lead}${kind === "accessor" ? "accessor " : ""}${key}: any${value ? ` = ${expression(value, "this")}` : ""};`;
    }
  }

  function superCall(cls: Class) {
    const { args, callback } = cls.ctor!;
    if (cls.form === "mixin") return "super(...args);";
    if (cls.parent === undefined) return { Map: "super([[1, 2]]);", Set: "super([1]);" }[base.kind] ?? "super();";
    if (!constructorOf(program, classOf(program, cls.parent))) return "super();";
    const closureText = callback ? `(): any => ${arrowBody(callback, "this")}` : "callback";
    return `super(${["peer", closureText, ...args.map((arg) => expression(arg, "this"))].join(", ")});`;
  }

  function constructor(cls: Class) {
    const { properties, above, branches, overloaded, steps } = cls.ctor!;
    const parameters = (modifier: string) =>
      cls.form === "mixin"
        ? "...args: any[]"
        : [
            `peer: ${typeOf(classes[0])} | undefined`,
            "callback: any",
            ...properties.map((name) => `${modifier}${name}: any`),
          ].join(", ");
    const lines = statements(above, "this");
    if (cls.parent !== undefined || base.kind !== "none") {
      lines.push(branches ? `if (coin()) ${block(['log("branch");', superCall(cls)])} else ${superCall(cls)}` : superCall(cls));
    }
    lines.push(...statements(steps, "this"));
    if (cls.parent === undefined && base.kind === "none" && base.returns) {
      lines.push(
        base.returns === "proxy"
          ? "return new Proxy(this, {});"
          : "return Object.assign(Object.create(Object.getPrototypeOf(this)), this);",
      );
    }
    return `${overloaded ? `constructor(${parameters("")});\n` : ""}constructor(${parameters("public ")}) ${block(lines)}`;
  }

  function classText(cls: Class) {
    current = cls;
    helpers = [];
    const name = nameOf(cls.id);
    const parent =
      cls.parent === undefined ? ({ none: "", library: "Library", any: "Loose" }[base.kind] ?? base.kind) : nameOf(cls.parent);
    const heritage = parent ? ` extends ${parent}${{ Map: "<any, any>", Set: "<any>", Array: "<any>" }[parent] ?? ""}` : "";
    const members = block([...cls.members.map(member), ...(cls.ctor ? [constructor(cls)] : [])]);
    const tag = cls.tag ? `/** @${cls.tag} */ ` : "";
    const text = {
      declaration: `${tag}${cls.decorated ? "@decorate " : ""}${exported}${cls.abstract ? "abstract " : ""}class ${name}${heritage} ${members}`,
      "named-expression": `${tag}${exported}const ${name} = class ${name}${heritage} ${members};`,
      expression: `${tag}${exported}const ${name} = class${heritage} ${members};`,
      "in-field": `class Holder${name} { ${name} = class${heritage} ${members}; }\n${exported}const ${name} = new Holder${name}().${name};\nnew Holder${name}();`,
      "in-arrow": `const make${name} = () => class ${name}${heritage} ${members};\n${exported}const ${name} = make${name}();\nmake${name}();`,
      mixin: `function mix${name}<Base extends new (...args: any[]) => InstanceType<typeof ${parent}>>(base: Base) ${block([
        `${tag}class ${name} extends base ${members}`,
        `return ${name};`,
      ])}\n${exported}const ${name} = mix${name}(${parent});`,
    }[cls.form];
    const tampering = {
      constructor: `Object.defineProperties(${name}.prototype, Object.getOwnPropertyDescriptors(class {}.prototype));`,
      sealed: `Object.seal(${name}.prototype);\nObject.preventExtensions(${name});`,
    };
    const whole = [...helpers, text, ...(cls.tampering ? [tampering[cls.tampering]] : [])].join("\n");
    return program.terse ? whole.replace(/;\n(?=\s*[a-z#}])/gi, " // note\n") : whole;
  }

  const usesVariable = [...nodesOf(classes)].some(({ kind }) => kind === "variable");
  const parts = classes.map((cls, index) => [
    `c${cls.id}`,
    (index === 0 && usesVariable ? `let shared${suffix}: any = "first";\n` : "") + classText(cls),
  ]);
  const main = program.main.map(({ id, args, probes, lastProbes }) => {
    const plainly = expression({ kind: "new", id, args, eager: true }, "");
    const [, list] = /^new \w+\((.*)\)$/s.exec(plainly)!;
    const made =
      {
        proxy: `new (new Proxy(${nameOf(id)}, {}))(${list})`,
        reflect: `Reflect.construct(${nameOf(id)}, [${list}])`,
      }[program.via!] ?? plainly;
    const look = (steps: Statement[]) => `inspect(made); ${statements(steps, "made").join(" ")}`;
    const last = lastProbes ? ` afterwards(() => { ${look(lastProbes)} });` : "";
    return `attempt(() => { const made = ${made}; ${look(probes)} runKept(); inspect(made);${last} });`;
  });
  parts.push(["main", [...main, ...classes.map(({ id }) => `inspectClass(${nameOf(id)}, ${id});`)].join("\n")]);

  if (!layout.endsWith("s")) return new Map([["main.ts", `${parts.map(([, text]) => text).join("\n")}\n`]]);
  return new Map(
    parts.map(([file, text], index) => {
      const needed = layout === "modules" ? classes.slice(0, index).filter(({ id }) => text.includes(nameOf(id))) : [];
      return [`${file}.ts`, `${needed.map(({ id }) => `import { ${nameOf(id)} } from "./c${id}";\n`).join("")}${text}\n`];
    }),
  );
}

/** For a report: what the base from outside the program does. */
export function describeBase({ base }: Program) {
  if (!isOpaque(base)) return "";
  const steps = [
    `sets ${baseMembers(base)[0]}`,
    ...base.calls.map((name) => `uses ${name}`),
    base.peeks && `reads and writes ${TAGGED}`,
    base.returns && `returns a ${base.returns}`,
  ];
  return `// The base's constructor ${steps.filter(Boolean).join(", ")}.\n`;
}
