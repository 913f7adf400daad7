// What running a family's constructions and static initializers has shown.
import type * as TS from "typescript";
import type { ClassModel, Field, Member } from "../model/classes.ts";
import type { Lineage } from "../model/lineage.ts";
import type { Occurrence } from "./steps.ts";
import type { Timing } from "./timing.ts";

/** An initializer needs a field: it reads it, or uses it in a way that its declaration would undo. */
export interface Edge {
  readonly reader: Field;
  readonly target: Field;
  readonly verb: "reads" | "writes";
  readonly occurrence: Occurrence;
  /** Plain TypeScript would find a value: an inherited one above a redeclaration, or an initializer's in a parameter property. */
  readonly findsDefault?: boolean;
}

/** Base construction, or an initializer above it, comes to a member that is not there yet. */
export interface MemberFault {
  /** `test`: the subclass's own code tests the member, and would go the other way if it were there. That may well be meant. */
  readonly kind: "unset" | "replaced" | "lost-write" | "lost-copy" | "test";
  readonly occurrence: Occurrence;
  readonly target: Field | Member;
  readonly flags?: readonly Field[];
  /** For `lost-copy`: a library has made the copy, which only `@beforeSuper` keeps. */
  readonly isOption?: boolean;
}

/** A fault that no policy permits and no order of fields mends. */
export type Fault =
  | MemberFault
  | ({ readonly occurrence: Occurrence } & (
      | {
          readonly kind: "assigned-later";
          readonly target: Field | undefined;
          readonly hasDefault: boolean;
          readonly flags: readonly Field[];
          readonly writer: Lineage;
          readonly write: TS.Node;
          /** Only reading a library shows the write. */
          readonly isIndirect: boolean;
          /** The field or top-level constructor statement that leads to the write. */
          readonly place: TS.Node;
        }
      | { readonly kind: "copied-later"; readonly target: Field; readonly write: TS.Node; readonly place: TS.Node }
      | { readonly kind: "binding"; readonly declaration: TS.Node }
      | { readonly kind: "this" }
      // Without a target, it is a property of a library base.
      | { readonly kind: "never-set"; readonly target: Field | undefined }
    ));

/** One step of base construction reaches an early field, or a `#private` method, of a class further down. */
export interface Touch {
  readonly target: Field | Member;
  /** `copy`: a write that does not spell out the key, as those of `Object.assign` and of a loop. */
  readonly kind: "read" | "write" | "copy";
  readonly occurrence: Occurrence;
  readonly nodes: Set<TS.Node>;
  /** The members of the target's class in which the accesses stand; under a library, also the overrides that lead to them. */
  readonly members: Set<TS.Node>;
  /** Some access stands elsewhere. */
  isOutside: boolean;
  /** Each access comes after a base's own declaration of the field. */
  followsDeclaration: boolean;
  /** By a key that only the run decides. */
  isDynamic: boolean;
  /** The analysis sees a path to it. Otherwise unseen code merely might come here. */
  isSeen: boolean;
}

/** These hold for a class only if some concrete class is built that way. */
export interface Verdicts {
  readonly edges: Edge[];
  readonly faults: Fault[];
  /** Uses, written in a base's own initializer or constructor, of what the subclass does not have ready. */
  readonly unreadyUses: TS.Node[];
}

export class Facts {
  readonly timing: Timing;
  hasEarlyMembers = false;
  /** Code that merely may run matters only if it could find something early, and only to a run that a plan is made from. */
  mindsPossibleCode = false;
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
  /** Constructions that put a closure away and may call it. Only a thorough run can tell. */
  readonly firing = new Set<Lineage>();
  readonly listeners = new Set<TS.Node>();
  /** Classes on which the analysis gave up, and why. */
  readonly limits = new Map<ClassModel, string>();

  /** They come of a thorough run. */
  readonly isThorough: boolean;

  constructor(timing: Timing, isThorough = false) {
    this.timing = timing;
    this.isThorough = isThorough;
  }
}
