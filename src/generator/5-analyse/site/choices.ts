/** How far each enum is to be refactored. */
import type ts from "typescript";
import type { Definition } from "../../2-read/definition.ts";
import type { SourceEnum } from "../../2-read/enums.ts";

export interface Step {
  /** `loose` is plain style with wider types. If `kept`, the declaration stays as it is. */
  readonly values: "class" | "plain" | "loose" | "kept";
  /** What goes into a class beside the values. With `bodies`, their uses stay as they are. */
  readonly fold: "uses" | "bodies" | "none";
  /** A fault has shown that lean output needs a type for each member. */
  readonly hasMemberTypes?: true;
}

export interface Choices {
  /** An enum that is left out is not touched at all. */
  readonly steps: ReadonlyMap<SourceEnum, Step>;
  /** Tables and helpers that stay outside a class beside the values. */
  readonly unfolded: Pick<ReadonlySet<ts.Node>, "has">;
  /** The files that are searched whole. In others, only code that names an enum or what folds is. */
  readonly files: readonly ts.SourceFile[];
}

export function allClasses({ enums, ownFiles }: Definition): Choices {
  const steps = enums.map((each): [SourceEnum, Step] => [each, { values: "class", fold: "uses" }]);
  return { steps: new Map(steps), unfolded: new Set(), files: ownFiles };
}
