/** The functions and maps whose subject is an enum. */
import type { Node } from "web-tree-sitter";
import { partsOf } from "../../../importers/syntax/nodes.ts";
import type { Context } from "../context.ts";
import { answerOf, type Table } from "../dialect.ts";
import type { RoutineSymbol, TypeSymbol, VariableSymbol } from "../program/program.ts";
import { isStatic } from "./access.ts";
import { casesOf, isSubject, type Cases, type Subject } from "./cases.ts";

export interface Helper extends Subject {
  /** `own` is a method of the enum, and `instance` one of another class. */
  readonly kind: "own" | "extension" | "static" | "instance";
  readonly symbol: RoutineSymbol;
  readonly cases: Cases | undefined;
}

export interface TableHelper {
  readonly kind: "table";
  readonly symbol: VariableSymbol;
  readonly target: TypeSymbol;
  readonly table: Table;
  /** Whether a lookup gives null for some member. */
  readonly hasGaps: boolean;
  readonly cases: Cases;
}

export type Foldable = Helper | TableHelper;

/** With the block that fills a map. */
export function declarationsOf(foldable: Foldable): Node[] {
  const filler = foldable.kind === "table" ? foldable.table.filler : undefined;
  return filler ? [foldable.symbol.node, filler] : [foldable.symbol.node];
}

/** In the order of their files, and of their places there. */
export function foldablesOf(target: TypeSymbol, context: Context): Foldable[] {
  const { program, modules } = context;
  if (target.members.length === 0) return [];
  return program
    .filesWith(target.name)
    .filter((file) => !modules.isSpecial(file) || modules.areSame(file, target.file))
    .flatMap(({ routines, variables }) =>
      [
        ...routines.flatMap((each) => helperOf(each, target, context) ?? []),
        ...variables.flatMap((each) => tableOf(each, target, context) ?? []),
      ].sort((a, b) => a.symbol.node.startIndex - b.symbol.node.startIndex),
    );
}

function helperOf(
  routine: RoutineSymbol,
  target: TypeSymbol,
  context: Context,
): Helper | undefined {
  const { names, dialect } = context;
  const { receiver, parameters, owner, body } = routine;
  if (!body || routine.isLocal || owner?.kind === "anonymous") return undefined;
  const isTarget = (type: Node | undefined): boolean => !!type && names.typeNamed(type) === target;
  const make = (kind: Helper["kind"], subject: Subject): Helper => ({
    ...subject,
    kind,
    symbol: routine,
    cases: casesOf(subject, context),
  });
  const itself = { routine, target, parameter: undefined };
  if (receiver)
    return isTarget(receiver) && owner !== target ? make("extension", itself) : undefined;
  const switched = dialect.branchesOf(routine)?.choice.subject;
  if (owner === target && !isStatic(routine))
    return isSubject(switched, itself) ? make("own", itself) : undefined;
  // By convention, a function with a capital draws or constructs something, and is no question to a member.
  if (/^\p{Lu}/u.test(routine.name)) return undefined;

  // An object's override is called through its interface.
  const isBound = routine.modifiers.some((each) => /^(?:override|operator)$/.test(each));
  const kind = isStatic(routine) && !isBound ? "static" : "instance";
  const helpers = parameters
    .filter(({ type, modifiers }) => !modifiers.includes("vararg") && isTarget(type))
    .map((parameter) => make(kind, { routine, target, parameter }));
  const deciding = helpers.find((each) => each.cases ?? isSubject(switched, each));
  if (deciding || kind === "instance" || parameters.length !== 1 || !helpers[0]) return deciding;
  return isQuestion(helpers[0], context) ? helpers[0] : undefined;
}

/** Whether a function of one member works out something about it, and does not just pass it on. */
function isQuestion(
  { routine, target, parameter }: Helper,
  { syntax, names, isKotlin }: Context,
): boolean {
  const { type, body, owner } = routine;
  const givesNothing = type
    ? /^(?:void|Unit)$/.test(type.text)
    : isKotlin && body!.type === "block";
  if (
    givesNothing ||
    (owner &&
      type &&
      names.typeNamed(type) === (owner.kind === "companion" ? owner.owner : owner) &&
      owner !== target)
  )
    return false;
  const uses = syntax.wordsIn(body!).filter(({ name }) => name === parameter!.name);
  const asks = ({ parent }: Node): boolean =>
    /^(?:binary|in|navigation)_expression$|^(?:when_subject|field_access|method_invocation)$/.test(
      parent!.type,
    ) || parent!.parent?.type === "switch_expression";
  return uses.length > 0 && uses.every(({ node }) => node.type === "string_content" || asks(node));
}

function tableOf(
  symbol: VariableSymbol,
  target: TypeSymbol,
  context: Context,
): TableHelper | undefined {
  const { names, dialect, isKotlin } = context;
  const isFixed = isKotlin ? !symbol.modifiers.includes("var") : symbol.modifiers.includes("final");
  if (symbol.kind !== "property" || !symbol.value || !isFixed || !isStatic(symbol))
    return undefined;
  const table = dialect.tableOf(symbol);
  const members = table?.entries.map(({ key }) => names.memberOf(key)) ?? [];
  const isAlone =
    partsOf(symbol.node).filter(({ type }) => type === "variable_declarator").length < 2;
  if (!table || !isAlone || members.length === 0 || members.some((each) => each?.owner !== target))
    return undefined;
  const answers = new Map(
    table.entries.map(({ node, value }, index) => [
      members[index]!,
      answerOf({ value, origins: [node] }),
    ]),
  );
  const hasGaps =
    answers.size < target.members.length ||
    table.entries.some(({ value }) => value.text === "null");
  for (const each of target.members)
    if (!answers.has(each)) answers.set(each, answerOf({ value: "null" }));
  return {
    kind: "table",
    symbol,
    target,
    table,
    hasGaps,
    cases: { answers, whenNull: undefined, unreachable: [] },
  };
}
