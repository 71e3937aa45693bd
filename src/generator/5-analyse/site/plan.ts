/** What moves into each class, and what that means for the code that used it. */
import type ts from "typescript";
import type { EnumType } from "../../2-read/enum-types.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import type { SourceGroup } from "../../2-read/groups.ts";
import type { Helper } from "../../2-read/helpers.ts";
import type { Notes } from "../../2-read/notes.ts";
import type { Row, Table } from "../../2-read/tables.ts";
import type { Member, Storage } from "../../base/model/model.ts";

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
  /** Beside the values: its rows move, and the constant stays as a view of them. */
  readonly isView?: boolean;
  /** Beside the values: its fields throw for a value that is no member, as reading a row did. */
  readonly isStrict?: boolean;
}

export interface PlannedHelper {
  readonly helper: Helper;
  readonly name: string;
  readonly notes: Notes;
  readonly split: Split | undefined;
  readonly sorting: Sorting | undefined;
  /** The references to its first parameter. */
  readonly receivers: ReadonlySet<ts.Node>;
  /** The parameter stays a variable, since it is assigned to or `this` would not reach it. */
  readonly needsLocal: boolean;
  readonly isAssigned: boolean;
  /** Some code needs a function, so one stays and calls the method. */
  readonly forwards: boolean;
  /** The class beside the values that it moves into. */
  readonly infoClass?: string;
}

/** What a helper that only sorts members into yes and no says. */
export interface Sorting {
  readonly members: ReadonlyMap<Member, boolean>;
  /** For a value that is no member, unless it throws or the like. */
  readonly otherwise: boolean | undefined;
  /** The constants that only it searched. */
  readonly lists: readonly ts.Statement[];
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
  /** Beside the values: the members in the order that views list them in. */
  readonly order?: readonly Member[];
}

export interface Column {
  /** The property of the rows, or `undefined` if each row is one value. */
  readonly property: string | undefined;
  readonly cells: ReadonlyMap<Member, Row>;
  /** Its type as the definition has it written. */
  readonly typeNode: ts.TypeNode | undefined;
  readonly types: readonly ts.Type[];
  /** Where the row type declares the property, with its comments and tags. */
  readonly signature: ts.Node | undefined;
  readonly isOptional: boolean;
}

export interface NamespaceItem {
  readonly statement: ts.Statement;
  readonly name: ts.Identifier;
}

export interface Branch {
  readonly clause: ts.CaseClause;
  readonly statements: readonly ts.Statement[];
}

export interface Split {
  readonly switch: ts.SwitchStatement;
  readonly branches: ReadonlyMap<Member, Branch>;
  /** What members without a branch run. Empty if there are none. */
  readonly rest: readonly ts.Statement[];
  /** Statements that no member can reach, such as a `never` check. */
  readonly unreachable: readonly ts.Statement[];
}

export interface Read {
  /** The expression that the read of the field replaces. */
  readonly node: ts.Node;
  readonly key: ts.Expression;
  /** `undefined` where the member takes the place of its whole row. */
  readonly column: Column | undefined;
  readonly form: "value" | "asserted" | "has";
}

/** A read of a table, or a call of a helper, that goes to a class beside the values. */
export interface InfoUse {
  readonly subject: SourceEnum;
  readonly key: ts.Expression;
  /** The field or method. Without one, the instance takes the place of a whole row. */
  readonly name: string | undefined;
  readonly isCall: boolean;
  /** The module that the file had the table or helper from. */
  readonly from: ts.SourceFile;
}

export class Plan {
  readonly folds = new Map<SourceEnum, Fold>();
  /** What moves into the classes beside the values. */
  readonly infos = new Map<SourceEnum, Fold>();
  readonly infoUses = new Map<ts.Node, InfoUse>();
  /** For each table or helper of another file that stays as a view or a function: where its file gets the class. */
  readonly infoSources = new Map<ts.Statement, ts.SourceFile>();
  /** The references that become `this.value`, each with whether no member reaches it. */
  readonly valueReceivers = new Map<ts.Node, boolean>();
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

/** The tables and helpers that come to an enum from other files. */
export function movedStatementsOf(subject: SourceEnum, { folds, infos }: Plan): ts.Statement[] {
  const { tables = [], helpers = [] } = folds.get(subject) ?? infos.get(subject) ?? {};
  return [
    ...tables.map(({ table }) => table.statement),
    ...helpers.map(({ helper }) => helper.statement),
  ].filter((statement) => statement.getSourceFile() !== subject.file);
}
