/** Whether a call or a lookup can be written on the member, with the same meaning. */
import type { Node } from "web-tree-sitter";
import type { Context } from "../context.ts";
import type { CodeSymbol } from "../program/program.ts";
import { holds, isThis, unwrapped, type Argument, type Use } from "../program/syntax.ts";
import { chainOf } from "./access.ts";
import type { Helper, TableHelper } from "./find.ts";

export interface Reference {
  readonly use: Use;
  /** The member that a call or a lookup is given. */
  readonly argument?: Argument;
  /** The whole lookup in a map. */
  readonly lookup?: Node;
  /** What follows the lookup for an entry that is missing, where none is: `!!`, `?.` or the right of `?:`. */
  readonly fallback?: Node | undefined;
}

export type Verdict = Reference | string | undefined;

/** What these give does not depend on the type that is expected of them. */
const PLAIN_CALLS =
  /^(?:get|getKey|getValue|getOrDefault|next|orElse|orElseThrow|first|last|single|valueOf)$/;

/** Whether it is known what an expression is, if only that it is of some library's type. */
export function isTyped(expression: Node, { names, syntax }: Context): boolean {
  const symbol = names.symbolOf(expression);
  if (symbol?.is === "variable" && symbol.type)
    return (syntax.typeNameOf(symbol.type)?.path.at(-1)!.length ?? 2) > 1;
  return (
    symbol?.is === "type" ||
    !!names.typeOf(expression) ||
    (!symbol && /^\p{Lu}\w*$/u.test(expression.text))
  );
}

export function takes(symbol: CodeSymbol, use: Use): boolean {
  if (symbol.is !== "routine") return true;
  const count = use.arguments.length + Number(use.hasLambda);
  const { parameters } = symbol;
  const needed = parameters.filter(
    ({ value, modifiers }) => !value && !modifiers.includes("vararg"),
  );
  return (
    count >= needed.length &&
    (count <= parameters.length || parameters.some(({ modifiers }) => modifiers.includes("vararg")))
  );
}

/** A call of a Kotlin function that becomes a property. */
export function memberCall(
  use: Use,
  { symbol, target, kind }: Helper,
  takesNull: boolean,
  context: Context,
): Verdict {
  const { names, program } = context;
  const file = program.fileOf(use.node);
  const isInScope =
    kind === "own" ||
    names.lookUp(symbol.name, use.node, "function").includes(symbol) ||
    names.inFile(symbol.name, file, "function").includes(symbol) ||
    (!!symbol.owner && file.text.includes(chainOf(symbol).at(-1)!.name));
  if (!isInScope || (use.kind === "call" && !takes(symbol, use))) return undefined;
  const named = use.kind === "reference" && use.target && names.symbolOf(use.target);
  const typed =
    named && named.is === "type"
      ? { type: named, isNullable: false }
      : use.target
        ? names.typeOf(use.target)
        : names.thisAt(use.node);
  if (typed?.type === target)
    return takesNull && typed.isNullable && !use.isSafe ? "may be on null" : { use };
  const isOther = use.target
    ? isTyped(use.target, context)
    : names
        .symbolsOf(use)
        .some((each) => each !== symbol && each.is === "routine" && !each.receiver);
  return isOther && !(use.target && isAlias(use.target, context))
    ? undefined
    : "is on a value whose type is not written";
}

/** A value whose written type is a `typealias` may be of any type. */
function isAlias(expression: Node, { names, program, syntax }: Context): boolean {
  const symbol = names.symbolOf(expression);
  const name =
    symbol?.is === "variable" && symbol.type && syntax.typeNameOf(symbol.type)?.path.at(-1);
  return (
    !!name && program.textsWith("typealias").some(({ text }) => text.includes(`typealias ${name}`))
  );
}

export function callOf(
  use: Use,
  helper: Helper,
  rivals: readonly CodeSymbol[],
  takesNull: boolean,
  context: Context,
): Verdict {
  const { names, dialect } = context;
  const { routine, parameter, target } = helper;
  if (!takes(routine, use)) return undefined;
  const positional = use.arguments[routine.parameters.indexOf(parameter!)];
  const argument =
    use.arguments.find(({ label }) => label === parameter!.name) ??
    (positional?.label ? undefined : positional);
  if (!argument) return "leaves the member to its default";
  const typed = names.typeOf(argument.value);
  if (typed && typed.type !== target) return undefined;
  const isContested = (each: CodeSymbol): boolean =>
    each.is !== "routine" ||
    each.parameters.some(({ type }) => type && names.typeNamed(type) === target);
  if (
    typed
      ? rivals.some(isContested)
      : rivals.length > 0 || (!use.target && dialect.builtIn.test(routine.name))
  )
    return "may mean an overload";
  if (use.hasTypeArguments) return "has type arguments";
  if (
    argument.value.text === "null" ||
    (takesNull && (typed?.isNullable ?? true) && !wasSwitchedOn(argument.value, context))
  )
    return "may be given null";
  if (!typed && needsExpectedType(argument.value, context))
    return "is given a value whose type is inferred from the call";
  const before = use.arguments.slice(0, use.arguments.indexOf(argument));
  const isSteady =
    isSteadyValue(argument.value, context) &&
    !before.some(
      ({ node }) =>
        /[^=!<>]=[^=]/.test(node.lastChild?.text ?? "") ||
        node.descendantsOfType("assignment_expression").length > 0,
    );
  return isSteady ||
    before.every(
      ({ value }) =>
        isSteadyValue(value, context) && !argument.value.text.includes(`${value.text} =`),
    )
    ? { use, argument }
    : "would work out its arguments in another order";
}

/** Whether a parameter has been through a Java `switch`, which null does not survive. */
function wasSwitchedOn(value: Node, { program, dialect, isKotlin }: Context): boolean {
  const routine = program.fileOf(value).routines.findLast(({ node }) => holds(node, value));
  const choice = routine && !isKotlin ? dialect.branchesOf(routine)?.choice : undefined;
  const name = value.type === "identifier" ? value.text.replace(/\W/g, ".") : "";
  return (
    choice?.subject?.text === value.text &&
    choice.subject.endIndex < value.startIndex &&
    !!routine?.parameters.some((each) => each.name === value.text) &&
    !new RegExp(`\\bcase null\\b|\\b${name}\\s*=(?!=)`).test(routine.node.text)
  );
}

/** Nothing but an assignment in sight changes it. */
function isSteadyValue(expression: Node, { names, dialect }: Context): boolean {
  const node = unwrapped(expression);
  if (isThis(node) || dialect.literalTypeOf(node)) return true;
  const symbol = names.symbolOf(node);
  return (
    symbol?.is === "member" ||
    (symbol?.is === "variable" && symbol.isLocal && !symbol.modifiers.includes("var"))
  );
}

/** A generic function may take its type from the parameter that it is handed to. */
function needsExpectedType(expression: Node, context: Context): boolean {
  const { syntax, program, names } = context;
  const node = unwrapped(expression);
  const use = syntax.useOf(node);
  if (!use) return node.namedChildren.some((each) => needsExpectedType(each, context));
  if (
    use.kind !== "call" ||
    use.hasTypeArguments ||
    names.typeOf(node) ||
    PLAIN_CALLS.test(use.nameNode.text)
  )
    return false;
  const declared = program
    .filesWith(use.nameNode.text)
    .flatMap(({ routines }) => routines.filter(({ name }) => name === use.nameNode.text));
  return declared.length === 0 || declared.some(({ typeParameters }) => typeParameters);
}

export function lookupOf(
  use: Use,
  { table, target, symbol, hasGaps }: TableHelper,
  { syntax, names, program }: Context,
): Verdict {
  const { node } = use;
  if (table.filler && program.fileOf(node) === symbol.file && holds(table.filler, node))
    return undefined;
  const parent = node.parent!;
  const call = syntax.useOf(parent);
  const isIndex = parent.type === "index_expression" && parent.firstChild!.equals(node);
  const isGet =
    call?.kind === "call" &&
    /^get(?:Value)?$/.test(call.nameNode.text) &&
    call.target?.equals(node);
  const key = isIndex ? parent.namedChildren[1] : isGet ? call.arguments[0]?.value : undefined;
  if (!key) return "is no lookup of one member";
  const typed = names.typeOf(key);
  if (typed?.type !== target) return "has a key whose type is not written";
  if (typed.isNullable && table.takesNull) return "may have null for a key";
  if (hasGaps && call?.nameNode.text === "getValue") return "throws for a member that it lacks";
  const lookup = isIndex ? parent : call!.node;
  const next = hasGaps ? undefined : lookup.nextSibling;
  const fallback =
    next?.type === "?:"
      ? lookup.parent!.lastChild!
      : next && /^(?:!!|\?\.)$/.test(next.type)
        ? next
        : undefined;
  return { use, argument: { node: key, label: undefined, value: key }, lookup, fallback };
}
