/**
 * Each enum starts as high as the proof allows. One that is to blame for a fault steps down: from a
 * class to plain style, to looser types, and to keeping its declaration. What folds beside its values
 * steps down apart from that: to keeping its uses, and to nothing.
 */
import type ts from "typescript";
import type { Definition } from "../2-read/definition.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import type { Obstacle } from "../4-prove/obstacle.ts";
import type { Analysis } from "../5-analyse/site/analysis.ts";
import type { Choices, Step } from "../5-analyse/site/choices.ts";
import { movedStatementsOf } from "../5-analyse/site/plan.ts";
import type { Suspect } from "../8-confirm/blame.ts";
import type { Fault } from "../8-confirm/confirm.ts";
import { findingAt, type Finding, type Place } from "../base/diagnostics/reporter.ts";
import { soleConstant } from "../base/syntax/nodes.ts";
import { setTagEdits } from "../base/tags/set-tag.ts";
import type { Findings } from "./findings.ts";
import type { Reading } from "./read.ts";

export class Ladder implements Choices {
  readonly steps = new Map<SourceEnum, Step>();
  readonly unfolded = new Map<ts.Node, SourceEnum>();
  /** Files in which a fault has shown that there is something to rewrite. */
  readonly files: ts.SourceFile[] = [];
  readonly #findings: Findings;
  readonly #definition: Definition;
  /** Why parts were left out of the class beside the values, since those last stepped down. */
  readonly #leftOut = new Map<SourceEnum, Finding[]>();

  constructor({ definition, findings }: Reading, stays: readonly Obstacle[]) {
    this.#findings = findings;
    if (!definition.isInPlace) this.files.push(...definition.ownFiles);
    this.#definition = definition;
    for (const subject of definition.enums) {
      const own = stays.filter((each) => each.subject === subject);
      const isAskedPlain = subject.statedStyle === "plain";
      this.#set(subject, own.length > 0 ? "kept" : isAskedPlain ? "plain" : "class");
      for (const { node, reason } of own) this.#stays(subject, node, reason);
    }
  }

  /** Takes over the steps that a search has made. */
  follow({ demotions }: Analysis): void {
    for (const { subject, node, reason } of demotions) {
      // One line is enough to explain a definition. A project's owner may want to mend them all.
      if (this.steps.get(subject)!.values === "plain" && !this.#definition.isInPlace) continue;
      this.#set(subject, "plain");
      this.#turnedPlain(subject, node, reason);
    }
  }

  /** Each enum goes down one step, for the gravest of its faults. */
  stepDown(blamed: readonly (Suspect & Fault)[], analysis: Analysis): void {
    const { choices, plan } = analysis;
    for (const subject of new Set(blamed.map((each) => each.subject))) {
      const all = blamed.filter((each) => each.subject === subject);
      const own = all.filter(({ file, part }) => part !== "values" || choices.files.includes(file));
      this.files.push(...all.map(({ file }) => file));
      if (own.length === 0) continue;
      if (own.some((fault) => lacksMemberTypes(subject, fault, analysis))) {
        this.steps.set(subject, { ...this.steps.get(subject)!, hasMemberTypes: true });
        continue;
      }
      // What has come from other files is traced no further than to the enum, and goes back first.
      const moved = movedStatementsOf(subject, plan);
      const near = own.filter(
        ({ file }) => file === subject.file || moved.some((each) => each.getSourceFile() === file),
      );
      if (
        moved.length > 0 &&
        near.length > 0 &&
        own.every(({ part }) => typeof part === "string")
      ) {
        this.#lowerFold(
          subject,
          moved.map((part) => ({ ...near[0]!, part })),
        );
        continue;
      }
      const ofValues = own.filter(({ part }) => part === "values");
      const { values, fold } = this.steps.get(subject)!;
      if (ofValues.length > 0 && values !== "kept") this.#lowerValues(subject, ofValues);
      else if (fold === "none") this.steps.delete(subject);
      else this.#lowerFold(subject, own);
    }
  }

  /** Reports what stayed outside in the end. */
  close(): void {
    for (const [subject, findings] of this.#leftOut)
      this.#findings.add(findings, subject.declarations[0]);
  }

  #set(subject: SourceEnum, values: Step["values"]): void {
    this.steps.set(subject, { values, fold: subject.statedStyle === "plain" ? "none" : "uses" });
  }

  #lowerValues(subject: SourceEnum, faults: readonly Fault[]): void {
    const { values } = this.steps.get(subject)!;
    // Looser types do not help where the generated code itself is refused.
    const isOwn = faults.some(
      ({ file, offset }) => file === subject.file && isWithin(offset, subject.declarations[0]),
    );
    const next =
      values === "plain" && !isOwn
        ? "loose"
        : values === "class" && !subject.statedStyle
          ? "plain"
          : "kept";
    this.#set(subject, next);
    this.#leftOut.delete(subject);
    for (const [part, owner] of this.unfolded) if (owner === subject) this.unfolded.delete(part);
    for (const fault of this.#definition.isInPlace ? faults : faults.slice(0, 1)) {
      if (next === "plain") this.#turnedPlain(subject, placeOf(fault), fault.reason);
      if (next === "kept") this.#stays(subject, placeOf(fault), fault.reason);
    }
  }

  #lowerFold(subject: SourceEnum, faults: readonly (Suspect & Fault)[]): void {
    const step = this.steps.get(subject)!;
    const leaveOut = (what: string, fault: Fault): void => {
      const finding = findingAt("not-folded", placeOf(fault), { what, reason: fault.reason });
      this.#leftOut.set(subject, [...(this.#leftOut.get(subject) ?? []), finding]);
    };
    const inParts = faults.filter(({ part }) => typeof part === "object");
    for (const fault of inParts) {
      const part = fault.part as ts.Statement;
      if (!this.unfolded.has(part)) leaveOut(nameOf(part), fault);
      this.unfolded.set(part, subject);
    }
    if (inParts.length > 0) return;
    const keepsBodies = step.fold === "uses" && faults.every(({ part }) => part === "uses");
    this.steps.set(subject, { ...step, fold: keepsBodies ? "bodies" : "none" });
    if (!keepsBodies) leaveOut(`What stands beside ${subject.name}`, faults[0]!);
  }

  #turnedPlain(subject: SourceEnum, place: Place, reason: string): void {
    const [declaration] = subject.declarations;
    const written = this.#definition.project
      .programWith(new Map())
      .getSourceFile(subject.file.fileName)!;
    const edits = setTagEdits(written, declaration.name.getStart(), {
      tag: "style",
      value: "class",
    });
    const fixes = edits ? [{ title: "Write @style class", edits }] : [];
    const found = findingAt("plain-style", place, { enum: "", line: 0, reason });
    const { ownFiles, project } = this.#definition;
    const line = ownFiles.length > 1 ? `${found.line} of ${project.shown(found.file)}` : found.line;
    const finding = findingAt("plain-style", place, { enum: subject.name, line, reason }, fixes);
    this.#findings.add({ ...finding, fixedFile: subject.file.fileName }, declaration);
  }

  #stays(subject: SourceEnum, place: Place, reason: string): void {
    this.#findings.add(
      findingAt("declaration-stays", place, { enum: subject.name, reason }),
      subject.declarations[0],
    );
  }
}

/** "Only refers to a type, but is being used as a namespace", and its kin. */
const NO_SUCH_TYPE = new Set([2503, 2702, 2713]);

/** Lean output has a type for each member only where the compiler asks for one. */
export function lacksMemberTypes(
  subject: SourceEnum,
  { code }: Fault,
  analysis: Analysis,
): boolean {
  if (!analysis.definition.isLean(subject) || analysis.needsOf(subject).has("memberTypes"))
    return false;
  if (analysis.isClass(subject)) return true;
  return analysis.isReplaced(subject) && code !== undefined && NO_SUCH_TYPE.has(code);
}

export function placeOf({ file, offset }: Fault): Place {
  const length = /^[\p{ID_Continue}$]*/u.exec(file.text.slice(offset, offset + 200))![0].length;
  return { file, start: offset, end: offset + length };
}

function nameOf(statement: ts.Statement): string {
  return (soleConstant(statement) ?? (statement as ts.FunctionDeclaration)).name!.text;
}

function isWithin(offset: number, { pos, end }: ts.Node): boolean {
  return pos <= offset && offset <= end;
}
