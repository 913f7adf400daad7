// Bases whose source is not in the program: what they declare, and what their construction may call.
import type * as TS from "typescript";
import type { Context } from "../context.ts";
import type { LibraryName } from "../libraries/imports.ts";
import { heritageOf } from "./classes.ts";
import type { Key, Resolver } from "./resolver.ts";
import { hasModifier, unwrap } from "./syntax.ts";

export type ForeignMember = "method" | "accessor" | "property" | "abstract";

/** How to come by a base in library code: by its name, or by calling a library's mixin. */
export type Origin =
  | { readonly kind: "import"; readonly name: LibraryName }
  | { readonly kind: "global"; readonly name: string }
  | {
      readonly kind: "call";
      readonly node: TS.Node;
      readonly callee: Origin;
      readonly arguments: readonly (Origin | undefined)[];
    };

export interface ForeignBase {
  readonly name: string;
  /** A `built-in` does only what its standard says; a `library` may call what it declares; `any` may call anything. */
  readonly kind: "built-in" | "library" | "any";
  readonly origin?: Origin;
  member(key: Key): ForeignMember | undefined;
  declarationOf(key: Key): TS.Node | undefined;
  /** Whether it has the member from a class of the language, the DOM or Node. */
  isOfPlatform(key: Key): boolean;
}

interface Member {
  readonly kind: ForeignMember;
  readonly node?: TS.Node;
}

type Members = Map<Key, Member>;

/** The method that a collection's constructor calls for each item that it is given. */
export const ADDERS: ReadonlyMap<string, Key> = new Map([
  ["Map", "set"],
  ["WeakMap", "set"],
  ["Set", "add"],
  ["WeakSet", "add"],
]);

export function mayCall(base: ForeignBase, key: Key): boolean {
  if (base.kind === "built-in") return ADDERS.get(base.name) === key;
  return base.kind === "any" || base.member(key) !== undefined;
}

export function describeForeign(
  context: Context,
  resolver: Resolver,
  expression: TS.Expression,
  origin: Origin | undefined,
): ForeignBase {
  const { ts } = context;
  if (expression.kind === ts.SyntaxKind.NullKeyword)
    return { name: "null", kind: "built-in", member: () => undefined, declarationOf: () => undefined, isOfPlatform: () => false };
  const isDeclared = resolver.declarationOf(expression) !== undefined;
  const builtIn = isDeclared ? resolver.globalName(expression) : undefined;
  const name = builtIn ?? expression.getText().replace(/\s+/g, " ");
  if (builtIn) {
    let members: Members | undefined;
    const find = (key: Key): Member | undefined =>
      (members ??= membersByType(context, resolver, expression) ?? new Map()).get(key);
    return {
      name,
      kind: "built-in",
      origin: { kind: "global", name },
      member: (key) => find(key)?.kind,
      declarationOf: (key) => find(key)?.node,
      isOfPlatform: (key) => !!find(key),
    };
  }
  // Finding any one family describes every base in the program, and most are then never asked about.
  let found: { readonly members: Members | undefined } | undefined;
  const members = (): Members | undefined =>
    (found ??= { members: membersBySyntax(context, resolver, expression) ?? membersByType(context, resolver, expression) })
      .members;
  return {
    name,
    origin,
    get kind() {
      return members() ? "library" : "any";
    },
    member: (key) => members()?.get(key)?.kind,
    declarationOf: (key) => members()?.get(key)?.node,
    isOfPlatform(key) {
      const node = members()?.get(key)?.node;
      return !members() || (node !== undefined && resolver.isOfPlatform(node));
    },
  };
}

/** Reads a plain chain of declared classes without asking the checker for a type. */
function membersBySyntax(context: Context, resolver: Resolver, expression: TS.Expression): Members | undefined {
  const { ts } = context;
  const members = new Map<Key, Member>();
  const seen = new Set<TS.Node>();
  for (let next: TS.Expression | undefined = expression; next;) {
    const declarations: TS.Declaration[] =
      resolver.symbolOf(next)?.declarations?.filter((node) => !ts.isModuleDeclaration(node)) ?? [];
    const [node] = declarations;
    if (!node || declarations.length > 1 || !ts.isClassDeclaration(node) || seen.has(node) || unwrap(ts, next) !== next)
      return undefined;
    if (node.getSourceFile().flags & ts.NodeFlags.JavaScriptFile) return undefined;
    seen.add(node);
    const parameters = node.members
      .filter(ts.isConstructorDeclaration)
      .flatMap((ctor) => ctor.parameters.filter((p) => ts.isParameterPropertyDeclaration(p, ctor)));
    for (const member of [...node.members, ...parameters]) {
      if (member.name && !hasModifier(member, ts.SyntaxKind.StaticKeyword)) addMember(context, resolver, members, member);
    }
    next = heritageOf(ts, node);
  }
  return members;
}

function membersByType(context: Context, resolver: Resolver, expression: TS.Expression): Members | undefined {
  const { ts } = context;
  const { checker } = resolver;
  const type = checker.getApparentType(resolver.typeOf(expression));
  const parts = type.isUnionOrIntersection() ? type.types : [type];
  const instances = parts.flatMap((part) => {
    // A class with a protected constructor, or an abstract one, still has a prototype.
    const made = checker
      .getApparentType(part)
      .getConstructSignatures()
      .map((signature) => signature.getReturnType());
    const prototype = made.length === 0 ? part.getProperty("prototype") : undefined;
    return prototype ? [checker.getTypeOfSymbol(prototype)] : made;
  });
  if (instances.length === 0 || instances.some(({ flags }) => flags & ts.TypeFlags.Any)) return undefined;
  const members = new Map<Key, Member>();
  for (const property of instances.flatMap((instance) => checker.getApparentType(instance).getProperties())) {
    const declaration = property.valueDeclaration as TS.NamedDeclaration | undefined;
    if (declaration?.name && ts.isPropertyName(declaration.name)) addMember(context, resolver, members, declaration);
    else members.set(property.name, { kind: "property" });
  }
  return members;
}

function addMember({ ts }: Context, resolver: Resolver, members: Members, node: TS.NamedDeclaration): void {
  const key = resolver.keyOfName(node.name as TS.PropertyName);
  if (members.has(key)) return;
  let kind: ForeignMember = ts.isFunctionLike(node) ? "method" : "property";
  if (hasModifier(node, ts.SyntaxKind.AbstractKeyword)) kind = "abstract";
  else if (ts.isAccessor(node) || hasModifier(node, ts.SyntaxKind.AccessorKeyword)) kind = "accessor";
  members.set(key, { kind, node });
}
