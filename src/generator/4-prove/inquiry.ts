/** What the checks of the proof ask their questions of, and tell what they cannot follow. */
import type ts from "typescript";
import type { Definition } from "../2-read/definition.ts";
import type { EnumTypes } from "../2-read/enum-types.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import { Holdings } from "./holdings.ts";
import type { Obstacle } from "./obstacle.ts";

export class Inquiry {
  readonly definition: Definition;
  readonly types: EnumTypes;
  readonly checker: ts.TypeChecker;
  readonly data: Holdings;
  readonly all: Holdings;
  readonly doubts: Obstacle[] = [];
  /** For a type, the richer ones whose values are given it. */
  readonly disguises = new Map<ts.Type, Set<ts.Type>>();
  /** The objects that go to code which can see more of them than their type shows. */
  readonly inspected: ts.Node[] = [];
  /** Doubts that count only if objects come in that nobody has checked. */
  readonly ifUnchecked: Obstacle[] = [];
  hasUncheckedObjects = false;

  constructor(definition: Definition) {
    this.definition = definition;
    this.types = definition.types;
    this.checker = definition.types.checker;
    this.data = new Holdings(definition, "data");
    this.all = new Holdings(definition, "all");
  }

  /** `reason` is given the enum's name. */
  doubt(subjects: Iterable<SourceEnum>, node: ts.Node, reason: (name: string) => string): void {
    for (const subject of subjects)
      this.doubts.push({ subject, node, reason: reason(subject.name) });
  }
}

/** Looks at one node, and passes over most. */
export type Check = (node: ts.Node, inquiry: Inquiry) => void;
