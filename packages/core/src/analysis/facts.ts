// What running a family's constructions and static initializers has shown.
import type * as TS from "typescript";
import type { ClassModel, Field, Member } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Occurrence, Step } from "./steps.ts";

/** An initializer needs a field: it reads it, or uses it in a way that its declaration would undo. */
export interface Edge {
  readonly reader: Field;
  readonly target: Field;
  readonly verb: "reads" | "writes";
  readonly occurrence: Occurrence;
  /** The target is declared below and redeclares an inherited one, whose value plain TypeScript would read. */
  readonly findsDefault?: boolean;
}

/** A fault that no policy permits and no order of fields mends. */
export type Fault = { readonly occurrence: Occurrence } & (
  | {
      readonly kind: "unset" | "replaced" | "lost-write" | "hydration";
      readonly target: Field | Member;
      readonly flags?: readonly Field[];
    }
  | {
      readonly kind: "assigned-later";
      readonly target: Field | undefined;
      readonly hasDefault: boolean;
      readonly flags: readonly Field[];
      readonly writer: Lineage;
      readonly write: TS.Node;
      /** The field or top-level constructor statement that leads to the write. */
      readonly place: TS.Node;
    }
  | { readonly kind: "copied-later"; readonly target: Field; readonly write: TS.Node; readonly place: TS.Node }
  | { readonly kind: "binding"; readonly declaration: TS.Node }
  | { readonly kind: "this" }
  | { readonly kind: "unpublished"; readonly base: Lineage }
);

/** One step of base construction reaches an early field, or a `#private` method, of a class further down. */
export interface Touch {
  readonly target: Field | Member;
  readonly kind: "read" | "write";
  readonly occurrence: Occurrence;
  readonly nodes: Set<TS.Node>;
  /** The members of the target's class in which the accesses stand. */
  readonly members: Set<TS.Node>;
  /** Some access stands elsewhere. */
  isOutside: boolean;
  /** Each access comes after a base's own declaration of the field. */
  followsDeclaration: boolean;
  /** By a key that only the run decides. */
  isDynamic: boolean;
}

/** These hold for a class only if some concrete class is built that way. */
export interface Verdicts {
  readonly edges: Edge[];
  readonly faults: Fault[];
}

export class Facts {
  readonly touches: Touch[] = [];
  /** For each initializer, the fields of its class that it uses, however tolerantly. */
  readonly fieldsUsedBy = new Map<Field, Set<Field>>();
  /** Classes in which an initializer can tell whether a later field has been declared. */
  readonly showsDeclarationOrder = new Set<ClassModel>();
  /** Redeclared fields that base code assigns by name. */
  readonly assignedByName = new Set<Field>();
  /** Declarations without a value that would erase one; true if the loss could be seen. */
  readonly erasingDeclarations = new Map<Field, boolean>();
  /** Reads written in an initializer that find their value only thanks to the rewrite. */
  readonly mendedReads = new Set<TS.Node>();
  /** Uses, in base construction, of what a subclass has ready in time. */
  readonly readyUses = new Set<TS.Node>();
  /** Variables and statics in which a construction leaves the object. */
  readonly publications = new Map<TS.Declaration, Step>();
  /** Some construction writes a key that only the run decides. */
  writesAnyKey = false;
  /** Classes on which the analysis gave up, and why. */
  readonly limits = new Map<ClassModel, string>();
}
