import ts from "typescript";
import type { Definition } from "../../2-read/definition.ts";
import type { EnumType, EnumTypes } from "../../2-read/enum-types.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { Flows } from "../../2-read/flows.ts";
import type { Obstacle } from "../../4-prove/obstacle.ts";
import type { DiagnosticCode } from "../../base/diagnostics/catalogue.ts";
import { findingAt, type Facts, type Finding } from "../../base/diagnostics/reporter.ts";
import type { Imported } from "../../base/model/code.ts";
import { access } from "../../base/model/literals.ts";
import type { Member, UsedInfoPart } from "../../base/model/model.ts";
import type { Choices } from "./choices.ts";
import { branchesOf, heldBy } from "./held.ts";
import type { Plan } from "./plan.ts";
import type { Want } from "./rewrite.ts";
import { Holders } from "./set-holders.ts";
import { wantedAt } from "./wants.ts";

export interface Warning {
  readonly subject: SourceEnum;
  readonly node: ts.Node;
  readonly finding: Finding;
}

/** What rewritten code may need of an enum: a name of its generated API, or one of two kinds of type. */
export type Need = "anyNumber" | "memberTypes" | (string & {});

const NO_IMPORTS: readonly Imported[] = [];

/** What rules ask their questions of, and tell what they find. It lasts for one choice of styles. */
export class Site {
  readonly definition: Definition;
  readonly types: EnumTypes;
  readonly checker: ts.TypeChecker;
  readonly flows: Flows;
  readonly plan: Plan;
  readonly holders: Holders = new Holders();
  readonly obstacles: Obstacle[] = [];
  readonly warnings: Warning[] = [];
  readonly choices: Choices;
  readonly #needs = new Map<SourceEnum, Set<Need>>();
  readonly #infoParts = new Map<SourceEnum, Set<UsedInfoPart>>();
  #imports: Imported[] = [];
  readonly #wants = new Map<ts.Node, Want>();
  readonly #wholes = new Map<SourceEnum, EnumType>();
  readonly #held = new Map<ts.Node, EnumType | undefined>();

  constructor(definition: Definition, choices: Choices, plan: (site: Site) => Plan) {
    this.definition = definition;
    this.choices = choices;
    this.types = definition.types.only(definition.enums.filter((each) => this.isReplaced(each)));
    this.checker = definition.types.checker;
    this.flows = new Flows(definition.program, this.types, definition.references);
    this.holders.infer(this, () => this.#held.clear());
    this.plan = plan(this);
  }

  isClass(subject: SourceEnum | undefined): boolean {
    return subject !== undefined && this.choices.steps.get(subject)?.values === "class";
  }

  /** Whether the declaration goes, in favour of a class or of plain style. */
  isReplaced(subject: SourceEnum): boolean {
    return (this.choices.steps.get(subject)?.values ?? "kept") !== "kept";
  }

  /** The enum, if a type is nothing but an enum that becomes a class. */
  classType(type: ts.Type): EnumType | undefined {
    const found = this.types.pure(type);
    if (!found || !this.isClass(found.subject)) return undefined;
    // The compiler narrows a flag set as if it could only be one of its members.
    if (found.isWhole || !found.subject.model.flags) return found;
    return { ...found, members: this.wholeOf(found.subject).members, isWhole: true };
  }

  wholeOf(subject: SourceEnum): EnumType {
    if (!this.#wholes.has(subject)) {
      const members = new Set(subject.model.members);
      const facts = { isWhole: true, hasNull: false, hasUndefined: false, others: [] };
      this.#wholes.set(subject, { ...facts, subject, members });
    }
    return this.#wholes.get(subject)!;
  }

  /** The enum, if an expression gives an instance of its class once it is rewritten. */
  held(node: ts.Node): EnumType | undefined {
    if (!this.#held.has(node)) this.#held.set(node, heldBy(node, this));
    return this.types.noted(this.#held.get(node));
  }

  want(node: ts.Node): Want {
    let want = this.#wants.get(node);
    if (!want) this.#wants.set(node, (want = wantedAt(node, this)));
    this.types.noted(want.kind === "member");
    return want;
  }

  setWant(node: ts.Node, want: Want): void {
    const forget = (branch: ts.Node): void => {
      this.#wants.delete(branch);
      branchesOf(branch)?.forEach(forget);
    };
    forget(node);
    this.#wants.set(node, want);
  }

  obstruct(subject: SourceEnum, node: ts.Node, reason: string): undefined {
    if (this.isClass(subject)) this.obstacles.push({ subject, node, reason });
    return undefined;
  }

  warn<Code extends DiagnosticCode>(
    subject: SourceEnum,
    code: Code,
    node: ts.Node,
    facts: Facts<Code>,
  ): void {
    this.warnings.push({ subject, node, finding: findingAt(code, node, facts) });
  }

  need(subject: SourceEnum, need: Need): void {
    this.#needs.set(subject, this.needsOf(subject).add(need));
  }

  needsOf(subject: SourceEnum): Set<Need> {
    return this.#needs.get(subject) ?? new Set();
  }

  /** What the names that were asked for since the last call need imported. */
  takeImports(): readonly Imported[] {
    const taken = this.#imports;
    if (taken.length === 0) return NO_IMPORTS;
    this.#imports = [];
    return taken;
  }

  imports(name: string, from: ts.SourceFile, isValue: boolean): void {
    this.#imports.push({ kind: "imported", name, from: from.fileName, isValue });
  }

  /** How code at a node refers to the enum. */
  nameOf(subject: SourceEnum, at: ts.Node, isValue = false): string {
    const name = nameAt(subject, at, this.checker);
    this.imports(name, subject.file, isValue);
    const nearest = this.checker.resolveName(name, at, ts.SymbolFlags.Value, false);
    const isLocal = nearest && nearest.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function);
    if (isLocal) this.obstruct(subject, at, `another \`${name}\` hides the enum here`);
    return name;
  }

  memberOf(subject: SourceEnum, member: Member, at: ts.Node): string {
    return this.nameOf(subject, at, true) + access(member.name);
  }

  /** A generated static, which is kept even if `@omit` names its part. */
  staticOf(subject: SourceEnum, name: string, at: ts.Node): string {
    this.need(subject, name);
    return `${this.nameOf(subject, at, true)}.${this.definition.namingOf(subject).static(name)}`;
  }

  /** The type of the enum's names, which has a name of its own only beside the enum. */
  namesTypeOf(subject: SourceEnum, at: ts.Node): string {
    const name = this.nameOf(subject, at);
    const isBeside = name === subject.name && at.getSourceFile() === subject.file;
    if (isBeside || subject.model.flags) this.need(subject, "Name");
    return isBeside ? this.definition.namingOf(subject).beside("Name") : `${name}["name"]`;
  }

  /** A part of the `…Info` object of an enum in plain style. */
  infoOf(subject: SourceEnum, part: UsedInfoPart, at: ts.Node): string {
    this.#infoParts.set(subject, this.infoPartsOf(subject).add(part));
    const info = this.definition.namingOf(subject).beside("Info");
    const name = nameAt(subject, at, this.checker).replace(/[^.]+$/, () => info);
    this.imports(name, subject.file, true);
    return `${name}.${part}`;
  }

  infoPartsOf(subject: SourceEnum): Set<UsedInfoPart> {
    return this.#infoParts.get(subject) ?? new Set();
  }
}

export function nameAt(subject: SourceEnum, at: ts.Node, checker: ts.TypeChecker): string {
  const meaning = ts.SymbolFlags.Value | ts.SymbolFlags.Type;
  const flags = ts.SymbolFormatFlags.UseOnlyExternalAliasing;
  return checker.symbolToString(subject.symbol, at, meaning, flags);
}
