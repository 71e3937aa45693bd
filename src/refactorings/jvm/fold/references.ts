/** The uses of a helper: those that can be led to the member, and why others cannot. */
import type { Node } from "web-tree-sitter";
import { codeOnly } from "../../../importers/syntax/mask.ts";
import { upperFirst } from "../../../generator/base/model/naming.ts";
import type { Context } from "../context.ts";
import { qualifiedName, type CodeSymbol, type SourceFile } from "../program/program.ts";
import {
  ancestorsOf,
  holds,
  isThis,
  unwrapped,
  type Argument,
  type Use,
} from "../program/syntax.ts";
import { chainOf, isPublic } from "./access.ts";
import type { Foldable, Helper, TableHelper } from "./find.ts";

export interface Reference {
  readonly use: Use;
  /** The member that a call or a lookup is given. */
  readonly argument?: Argument;
  /** The whole lookup in a map. */
  readonly lookup?: Node;
  /** What follows the lookup for an entry that is missing, where none is: `!!`, `?.` or the right of `?:`. */
  readonly fallback?: Node | undefined;
}

export interface References {
  readonly certain: readonly Reference[];
  /** Why the helper must still be there. */
  readonly doubts: readonly string[];
}

type Verdict = Reference | string | undefined;

/** What these give does not depend on the type that is expected of them. */
const PLAIN_CALLS =
  /^(?:get|getKey|getValue|getOrDefault|next|orElse|orElseThrow|first|last|single|valueOf)$/;

/** `takesNull` tells that the helper answers null, as a member cannot. */
export function referencesTo(foldable: Foldable, takesNull: boolean, context: Context): References {
  const { program, syntax } = context;
  const { symbol } = foldable;
  const verdicts = program.filesWith(symbol.name).flatMap((file): Verdict[] => {
    const words = syntax.wordsIn(file.root).filter(({ name }) => name === symbol.name);
    return [
      textDoubt(file, symbol, words.length),
      ...words.map(({ node }) => {
        if (file === symbol.file && node.equals(symbol.nameNode)) return undefined;
        const at = `${file.name.split("/").at(-1)}:${node.startPosition.row + 1}`;
        const verdict = verdictAt(node, foldable, takesNull, context);
        return typeof verdict === "string" ? `its use at ${at} ${verdict}` : verdict;
      }),
    ];
  });
  return {
    certain: verdicts.filter((each) => typeof each === "object"),
    doubts: [
      ...outsideDoubts(foldable, context),
      ...verdicts.filter((each) => typeof each === "string"),
    ],
  };
}

/** Why code that is not read may need a helper as it is. */
export function outsideDoubts({ symbol, kind }: Foldable, context: Context): string[] {
  const { program, modules } = context;
  const { name, file, owner } = symbol;
  if (symbol.modifiers.includes("private")) return [];
  if (isPublic(symbol, context) && modules.isPublished(file))
    return ["it is public in a published library"];
  const facade =
    /@file:JvmName\("(\w+)/.exec(file.text)?.[1] ??
    `${upperFirst(/(\w*)\.\w+$/.exec(file.name)?.[1] ?? "")}Kt`;
  const host = owner ? chainOf(symbol).at(-1)!.name : facade;
  const word = new RegExp(
    `\\b(?:${name.replace(/\W/g, ".")}|get${upperFirst(name).replace(/\W/g, ".")})\\b`,
  );
  const user = program.others.find(
    ({ text }) => (kind === "own" || text.includes(host)) && word.test(text),
  );
  return user ? [`${user.name.split("/").at(-1)} names it`] : [];
}

function textDoubt(
  { name, text, root, imports }: SourceFile,
  symbol: CodeSymbol,
  seen: number,
): string | undefined {
  const file = name.split("/").at(-1);
  const word = symbol.name.replace(/\W/g, ".");
  const host = symbol.owner?.kind === "companion" ? symbol.owner.owner : symbol.owner;
  if (imports.some((each) => each.name !== symbol.name && each.path === qualifiedName(symbol)))
    return `${file} imports it under another name`;
  if (root.hasError && codeOnly(text).split(new RegExp(`\\b${word}\\b`)).length - 1 > seen)
    return `${file} cannot be read in full`;
  if (
    host &&
    text.includes(host.name) &&
    new RegExp(`(?:getMethod|getDeclared\\w+|@\\w+)\\("${word}"`).test(text)
  )
    return `${file} names it in a string`;
  const link = `(?:@see|@link\\w*)\\s+(?:[\\w.]*\\b${host?.name ?? "-"}${symbol.file.text === text ? "|" : ""})#${word}\\b`;
  return new RegExp(link).test(text) ? `a doc comment in ${file} links to it` : undefined;
}

function verdictAt(node: Node, foldable: Foldable, takesNull: boolean, context: Context): Verdict {
  const { names, syntax, program } = context;
  const { symbol, kind } = foldable;
  if (node.type === "string_content")
    return names.lookUp(symbol.name, node, "value").includes(symbol) && kind === "table"
      ? "is in a template"
      : undefined;
  if (ancestorsOf(node).some(({ isError }) => isError)) return "cannot be read";
  const use = syntax.useAt(node);
  if (!use || ((use.kind === "name") !== (kind === "table") && use.kind !== "reference"))
    return undefined;
  if (kind === "own" || kind === "extension") return memberCall(use, foldable, takesNull, context);
  const found = names.symbolsOf(use);
  if (!found.includes(symbol)) {
    const host = symbol.owner && chainOf(symbol).at(-1)!.name;
    const isUnknown = found.length === 0 && (!use.target || !isTyped(use.target, context));
    return isUnknown &&
      host &&
      program.fileOf(node).text.includes(host) &&
      mayReach(use, foldable, context)
      ? "may mean something else"
      : undefined;
  }
  if (use.target && names.symbolOf(use.target)?.is !== "type" && names.typeOf(use.target))
    return "goes through an instance";
  if (kind === "table") return lookupOf(use, foldable, context);
  const rivals = found.filter(
    (each) => each !== symbol && (use.kind === "reference" || takes(each, use)),
  );
  if (use.kind !== "reference") return callOf(use, foldable, rivals, takesNull, context);
  if (rivals.length > 0) return "may mean an overload";
  if (takesNull) return "may be given null";
  return foldable.routine.parameters[0] === foldable.parameter
    ? { use }
    : "is a reference, and the member is not its first parameter";
}

function mayReach(use: Use, { symbol, kind }: Foldable, { program }: Context): boolean {
  const isHidden = symbol.modifiers.includes("private") && program.fileOf(use.node) !== symbol.file;
  return !isHidden && (kind === "table" || use.kind === "reference" || takes(symbol, use));
}

/** Whether it is known what an expression is, if only that it is of some library's type. */
function isTyped(expression: Node, { names, syntax }: Context): boolean {
  const symbol = names.symbolOf(expression);
  if (symbol?.is === "variable" && symbol.type)
    return (syntax.typeNameOf(symbol.type)?.path.at(-1)!.length ?? 2) > 1;
  return (
    symbol?.is === "type" ||
    !!names.typeOf(expression) ||
    (!symbol && /^\p{Lu}\w*$/u.test(expression.text))
  );
}

function takes(symbol: CodeSymbol, use: Use): boolean {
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
function memberCall(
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

function callOf(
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

function lookupOf(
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
