// A plan is plain data: generated code with holes for pieces of the source, and where that code goes.

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A node of the source, with the plan's other edits applied inside it. No node fills two holes. */
export interface Hole extends Span {
  /** `property`: a method or accessor of a class that goes into an object literal. */
  readonly role: "expression" | "statement" | "member" | "property" | "name" | "decorator";
  /** Where the text starts, if the comments above the node travel with it. */
  readonly textStart?: number;
  /** As text it needs a semicolon after it. */
  readonly terminate?: boolean;
}

export type Template = readonly (string | Hole)[];

export type EditKind =
  /** The template takes the node's place. A statement, member or decorator may become several. A member has one such edit at most. */
  | Exclude<Hole["role"], "property">
  /** The template is a field's new initializer; an empty one leaves the field bare. */
  | "initializer"
  /** The template is statements that open a block, after its directives. */
  | "prologue"
  /** The template is a block that takes the place of an arrow function's expression body. */
  | "body"
  /** A parameter property becomes a plain parameter. */
  | "plain-parameter";

export interface Edit {
  readonly kind: EditKind;
  /** The node that the tree emitter changes. */
  readonly node: Span;
  readonly template: Template;
  /** The text that the text emitter replaces, and what it writes around the template. */
  readonly text: Span & { readonly before?: string; readonly after?: string };
}

export interface FilePlan {
  /** Of two edits to one node, the earlier wraps the later. */
  readonly edits: readonly Edit[];
}
