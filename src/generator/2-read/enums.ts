import ts from "typescript";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { MAX_MEMBERS } from "../base/model/limits.ts";
import type { EnumModel, Member, SchemaForm, Style, Value } from "../base/model/model.ts";
import {
  commentAfter,
  commentsAbove,
  commentsAtEnd,
  commentSource,
} from "../base/syntax/comments.ts";
import { bareValue, isExported, spanOf, walk } from "../base/syntax/nodes.ts";
import type { TagUse } from "../base/tags/parse.ts";
import type { ConstObject } from "./const-objects.ts";
import { evaluate } from "./evaluate.ts";
import { nameOfLine } from "./flag-lines.ts";
import { readFlags, type Fidelity } from "./flags.ts";
import { entriesOf, isAmbient, readDeclaredMembers, type DeclaredMember } from "./members.ts";
import { choicesOf, readNotes, tagOf } from "./notes.ts";
import { ordersByValue } from "./order.ts";

/** An enum as the definition has it: its model, and its place in the compiler's program. */
export interface SourceEnum {
  readonly name: string;
  readonly model: EnumModel;
  /** Plain style keeps a negative bit 31 and `~0`, since `|` and `~` give those too. */
  readonly plainModel: EnumModel;
  readonly fidelity: Fidelity;
  readonly symbol: ts.Symbol;
  readonly file: ts.SourceFile;
  /** More than one if the enum is merged. */
  readonly declarations: readonly [ts.EnumDeclaration, ...ts.EnumDeclaration[]];
  readonly namespaces: readonly ts.ModuleDeclaration[];
  readonly constObject: ConstObject | undefined;
  readonly declared: readonly DeclaredMember[];
  readonly byName: ReadonlyMap<string, Member>;
  readonly tags: readonly TagUse[];
  readonly statedStyle: Style | undefined;
  /** Whether the raw enum maps numbers back to names. */
  readonly hasReverseKeys: boolean;
  readonly hasFalsyMember: boolean;
  /** The outermost `declare` block around it, which no class can stand in. */
  readonly ambientBlock: ts.Statement | undefined;
  readonly isExported: boolean;
}

export function enumDeclarationsIn(file: ts.SourceFile): ts.EnumDeclaration[] {
  const found: ts.EnumDeclaration[] = [];
  walk(file, (node) => {
    if (ts.isEnumDeclaration(node)) found.push(node);
    return !ts.isEnumDeclaration(node) && !ts.isTypeNode(node);
  });
  return found;
}

export function readEnums(
  declarations: readonly ts.EnumDeclaration[],
  checker: ts.TypeChecker,
  constObjects: readonly ConstObject[],
  reporter: Reporter,
  include: readonly string[] = [],
): SourceEnum[] {
  const bySymbol = new Map<ts.Symbol, [ts.EnumDeclaration, ...ts.EnumDeclaration[]]>();
  for (const declaration of declarations) {
    const symbol = checker.getSymbolAtLocation(declaration.name);
    if (symbol) bySymbol.set(symbol, [...(bySymbol.get(symbol) ?? []), declaration]);
  }
  return [...bySymbol].flatMap(([symbol, parts]) => {
    const count = parts.reduce((sum, { members }) => sum + members.length, 0);
    const { name } = parts[0];
    if (count <= MAX_MEMBERS) {
      const constObject = constObjects.find(({ position }) => position === name.getStart());
      return [readEnum(symbol, parts, constObject, checker, reporter, include)];
    }
    const facts = { enum: name.text, count: count.toLocaleString("en-US") };
    reporter.report("too-many-members", name, facts);
    return [];
  });
}

function readEnum(
  symbol: ts.Symbol,
  declarations: SourceEnum["declarations"],
  constObject: ConstObject | undefined,
  checker: ts.TypeChecker,
  reporter: Reporter,
  include: readonly string[],
): SourceEnum {
  const [first] = declarations;
  const file = first.getSourceFile();
  const name = first.name.text;
  const owners = [...declarations, ...(constObject?.alias ? [constObject.alias] : [])];
  const notes = readNotes(file, owners.flatMap(commentsAbove), "enum", reporter);
  const nodes = declarations.flatMap(({ members }) => members);
  const storedOf = (node: ts.EnumMember, member: string): Value | undefined =>
    constObject?.values.get(member) ?? checker.getConstantValue(node) ?? assertedValue(node);
  const written = nodes.map((node) => {
    const member = nameOfLine(node);
    const initializer = constObject?.initializers.get(member) ?? node.initializer;
    return { node, name: member, initializer, stored: storedOf(node, member) };
  });
  const flagsTag = tagOf(notes, "flags");
  if (flagsTag?.text) choicesOf(flagsTag, reporter);
  const flags = readFlags(written, flagsTag, constObject, checker, reporter);
  const declared = readDeclaredMembers(
    // The faults of a flag set that could not be read have been reported.
    !flags && flagsTag && flagsTag.text !== "off" ? [] : nodes,
    (node, member) => flags?.valueOf(member) ?? storedOf(node, member),
    reporter,
  );
  const entries = entriesOf(declared, reporter);
  const byName = new Map(entries.map((entry) => [entry.name, entry.member]));
  const members = [...new Set(entries.map(({ member }) => member))];
  const choices = (tag: string): string[] =>
    notes.tags.filter((use) => use.name === tag).flatMap((use) => choicesOf(use, reporter));
  const json = tagOf(notes, "json")?.text ?? "value";
  const schema = choices("schema");
  const trailing = constObject ? undefined : commentAfter(first);

  const unordered: Omit<EnumModel, "ordersByValue"> = {
    name,
    nameSpan: spanOf(first.name),
    comments: {
      before: [...new Set(notes.comments)],
      after: trailing && commentSource(file.text, trailing),
    },
    summary: notes.summary,
    closingComments: declarations
      .flatMap((part) => commentsAtEnd(part, part.members))
      .map((span) => commentSource(file.text, span)),
    entries,
    members,
    ignoreCase: tagOf(notes, "ignoreCase") !== undefined,
    omitted: new Set([...choices("omit"), ...(json === "none" ? ["json"] : [])]),
    included: new Set([...choices("include"), ...include]),
    json: json === "none" ? "value" : json,
    schemaForm: (schema.find((word) => word !== "varnames") ?? "enum") as SchemaForm,
    hasVarnames: schema.includes("varnames"),
    isDeprecated: notes.comments.some((comment) => /@deprecated\b/.test(comment)),
    namespace: tagOf(notes, "namespace"),
    isOpen: tagOf(notes, "open") !== undefined,
    flags: flags?.modelOf(byName),
  };
  const model: EnumModel = {
    ...unordered,
    ordersByValue: ordersByValue(tagOf(notes, "order"), unordered, reporter),
  };
  const stored = (): EnumModel => {
    const lines = entriesOf(readDeclaredMembers(nodes, storedOf, reporter), reporter);
    return { ...model, entries: lines, members: [...new Set(lines.map(({ member }) => member))] };
  };
  const fidelity = flags?.fidelity ?? "same";
  const isNested = !ts.isSourceFile(first.parent) && isAmbient(first.parent);
  return {
    name,
    model,
    plainModel: fidelity === "signed" || fidelity === "narrowed" ? stored() : model,
    fidelity,
    symbol,
    file,
    declarations,
    namespaces: (symbol.declarations ?? []).filter(ts.isModuleDeclaration),
    constObject,
    declared,
    byName,
    tags: notes.tags,
    statedStyle: choices("style")[0] as Style | undefined,
    hasReverseKeys: !constObject && written.some(({ stored }) => typeof stored === "number"),
    hasFalsyMember: flags !== undefined || members.some(({ value }) => !value),
    ambientBlock: isNested ? topLevelStatementOf(first) : undefined,
    isExported: owners.some(isExported),
  };
}

/** The literal in `<any>"on"`, which the compiler takes for a computed value. */
export function assertedValue({ initializer }: ts.EnumMember): Value | undefined {
  const isAsserted = initializer && ts.isAssertionExpression(initializer);
  return isAsserted ? evaluate(bareValue(initializer)) : undefined;
}

function topLevelStatementOf(node: ts.Node): ts.Statement {
  return ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent)) as ts.Statement;
}
