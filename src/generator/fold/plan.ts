/** What moves into each class, and what that means for the code that used it. */
import type ts from "typescript";
import type { Storage } from "../model.ts";
import type { SourceEnum } from "../read/enums.ts";
import type { SourceGroup } from "../read/groups.ts";
import type { Helper } from "../read/helpers.ts";
import type { Notes } from "../read/notes.ts";
import type { Table } from "../read/tables.ts";
import type { EnumType } from "../rewrite/enum-types.ts";
import type { Column } from "./columns.ts";
import type { NamespaceItem } from "./namespace.ts";
import type { Split } from "./split-switch.ts";
import type { Read } from "./table-uses.ts";

export interface PlannedField extends Column {
  readonly name: string;
  readonly storage: Storage;
  readonly notes: Notes;
}

export interface PlannedTable {
  readonly table: Table;
  readonly notes: Notes;
  readonly fields: readonly PlannedField[];
  /** The table stays where it is, and its fields read from it. */
  readonly stays: boolean;
}

export interface PlannedHelper {
  readonly helper: Helper;
  readonly name: string;
  readonly notes: Notes;
  readonly split: Split | undefined;
  /** The references to its first parameter. */
  readonly receivers: ReadonlySet<ts.Node>;
  /** The parameter stays a variable, since it is assigned to or `this` would not reach it. */
  readonly needsLocal: boolean;
  readonly isAssigned: boolean;
  /** Some code needs a function, so one stays and calls the method. */
  readonly forwards: boolean;
}

export interface PlannedGroup extends SourceGroup {
  readonly guard: string;
}

export interface Fold {
  readonly subject: SourceEnum;
  readonly tables: readonly PlannedTable[];
  readonly helpers: readonly PlannedHelper[];
  readonly groups: readonly PlannedGroup[];
  /** The contents of the merged namespace, if it moves into the class. */
  readonly statics: readonly NamespaceItem[] | undefined;
  readonly hoisted: readonly ts.Statement[];
}

export class Plan {
  readonly folds = new Map<SourceEnum, Fold>();
  readonly tableReads = new Map<
    ts.Node,
    Omit<Read, "column"> & { column: PlannedField | undefined }
  >();
  /** The references to helpers that become calls of methods. */
  readonly helperUses = new Map<ts.Node, PlannedHelper>();
  /** The bare references to what becomes a static. */
  readonly staticUses = new Map<ts.Node, SourceEnum>();
  /** The references that become `this`. */
  readonly receivers = new Set<ts.Node>();
  /** For a node that is taken apart, the parts that live on. */
  readonly visitedParts = new Map<ts.Node, readonly ts.Node[]>();
  /** The values that become fields, and so get their type from the field. */
  readonly cellValues = new Set<ts.Node>();
  /** Code that is left out of the output. */
  readonly dropped: ts.Node[] = [];

  isFolded(node: ts.Node): boolean {
    return this.cellValues.has(node);
  }

  /** The group that has exactly the members of a type. */
  groupOf({ subject, members }: EnumType): PlannedGroup | undefined {
    return this.folds
      .get(subject)
      ?.groups.find(
        (group) =>
          group.members.length === members.size && group.members.every((each) => members.has(each)),
      );
  }
}
