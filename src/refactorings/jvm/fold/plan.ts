/** Decides what moves onto the members, in which form, and what stays behind. */
import type { Node } from "web-tree-sitter";
import { childrenOf } from "../../../importers/syntax/nodes.ts";
import type { Context } from "../context.ts";
import type { TypeSymbol } from "../program/program.ts";
import { annotationName, holds } from "../program/syntax.ts";
import { carry, type Carried, type Company } from "./carry.ts";
import { constantOf } from "./constants.ts";
import { foldablesOf, type Foldable } from "./find.ts";
import { clashOf, fieldNameFor, methodNameOf } from "./naming.ts";
import { LOCAL, nodesOf, obstacleOf, PORTABLE, takesNull, whyWhole } from "./obstacles.ts";
import { outsideDoubts, referencesTo, type Reference } from "./references.ts";

export interface Move {
  readonly foldable: Foldable;
  readonly form: "field" | "overrides" | "method";
  /** What callers name. */
  readonly name: string;
  readonly field: string;
  /** Whether callers read it without parentheses. */
  readonly isProperty: boolean;
  /** The type of a field, where it was not written. */
  readonly inferred: string | TypeSymbol | undefined;
  readonly references: readonly Reference[];
  /** Why the helper stays, and forwards to the member. */
  readonly forwards: string | undefined;
}

export type Item = Move & Carried;

export interface Plan {
  readonly items: readonly Item[];
  readonly left: ReadonlyMap<Foldable, string>;
}

export function planFolds(targets: readonly TypeSymbol[], context: Context): Plan {
  const left = new Map<Foldable, string>();
  const foldables = targets.flatMap((each) => foldablesOf(each, context));
  // What stays may be needed by another helper, which then stays too, and frees its name.
  for (;;) {
    const before = left.size;
    const moves: Move[] = [];
    for (const each of foldables.filter((one) => !left.has(one))) {
      const isTaken = moves.some(({ foldable }) => foldable.symbol === each.symbol);
      const move = isTaken
        ? "it moves to another enum"
        : (obstacleOf(each, context) ?? moveOf(each, moves, context));
      if (typeof move === "string") left.set(each, move);
      else moves.push(move);
    }
    const company = companyOf(moves);
    const items = moves.flatMap((move): Item[] => {
      const { foldable } = move;
      const carried =
        foldable.kind === "own"
          ? { edits: [], imports: [] }
          : carry(foldable, movedParts(move, context), company, context);
      if (typeof carried !== "string")
        return [{ ...move, edits: carried.edits, imports: carried.imports }];
      left.set(foldable, carried);
      return [];
    });
    if (left.size > before) {
      // A name that was wanted twice may be free now.
      const isRetried = items.length < moves.length;
      if (isRetried)
        for (const [each, reason] of left) if (reason === NAME_WANTED_TWICE) left.delete(each);
      if (isRetried) continue;
    }
    return { items, left };
  }
}

const NAME_WANTED_TWICE = "another helper of the same name moves there";

function companyOf(moves: readonly Move[]): Company {
  const led = moves.flatMap(({ references, foldable }) =>
    references.flatMap(({ use }) => {
      const keepsTarget = foldable.kind === "own" || foldable.kind === "extension";
      return use.target && !keepsTarget ? [use.nameNode, use.target] : [use.nameNode];
    }),
  );
  return {
    isLed: (node) => led.some((each) => each.tree === node.tree && holds(each, node)),
    isMemberNow: (symbol) =>
      moves.some(
        ({ foldable, forwards }) =>
          foldable.kind === "extension" && foldable.symbol === symbol && !forwards,
      ),
  };
}

/** The written type of what it gives. */
export function resultTypeOf({ symbol, kind }: Foldable, { syntax }: Context): Node | undefined {
  if (kind !== "table") return symbol.type;
  return symbol.type
    ? syntax.typeNameOf(symbol.type)?.arguments[1]
    : childrenOf(symbol.value, "type_arguments")[0]?.namedChildren[1];
}

export function movedAnnotations({ symbol, kind }: Foldable): Node[] {
  return symbol.annotations.filter((each) => kind === "own" || PORTABLE.test(annotationName(each)));
}

function movedParts({ foldable, form }: Move, context: Context): Node[] {
  const type = resultTypeOf(foldable, context);
  const answers = form === "method" ? [] : [...foldable.cases!.answers.values()].flatMap(nodesOf);
  const parts: (Node | undefined)[] = [type, ...movedAnnotations(foldable), ...answers];
  if (foldable.kind !== "table") {
    const { typeParameters, parameters, clause, body } = foldable.routine;
    const others = parameters.filter((each) => each !== foldable.parameter);
    parts.push(typeParameters, clause, ...others.flatMap(({ node, value }) => [node, value]));
    if (form === "method") parts.push(body);
  }
  return [...new Map(parts.flatMap((each) => (each ? [[each.id, each] as const] : []))).values()];
}

function moveOf(foldable: Foldable, earlier: readonly Move[], context: Context): Move | string {
  const method = methodNameOf(foldable, context);
  const rivals = earlier.filter((each) => each.foldable.target === foldable.target);
  const asField = fieldMoveOf(foldable, method, earlier, context);
  if (
    typeof asField !== "string" &&
    !rivals.some(
      (each) =>
        each.name === asField.name || (each.form === "field" && each.field === asField.field),
    )
  )
    return asField;
  if (foldable.kind === "table") return typeof asField === "string" ? asField : NAME_WANTED_TWICE;

  const { routine, kind, parameter, target } = foldable;
  const isChain = [...(foldable.cases?.answers.values() ?? [])].some(
    ({ value }) => typeof value === "boolean",
  );
  const whole = isChain ? "it only compares" : whyWhole(foldable, context);
  const arity = routine.isProperty ? undefined : routine.parameters.length - Number(!!parameter);
  if (kind === "own") {
    const isOverridden = target.file.routines.some(
      (each) =>
        each.name === method && each.owner?.owner === target && each.owner.kind === "anonymous",
    );
    if (whole ?? isOverridden) return whole ?? "a member overrides it already";
  } else {
    if (rivals.some((each) => each.name === method)) return NAME_WANTED_TWICE;
    const clash = clashOf(foldable, method, arity, context);
    if (clash) return clash;
  }
  if (whole && context.isKotlin && takesNull(foldable, context))
    return `it takes null, and ${whole}`;
  const form = whole ? "method" : "overrides";
  return withCallers(
    {
      foldable,
      form,
      name: method,
      field: method,
      isProperty: routine.isProperty,
      inferred: undefined,
    },
    context,
  );
}

function fieldMoveOf(
  foldable: Foldable,
  method: string,
  earlier: readonly Move[],
  context: Context,
): Move | string {
  const { isKotlin, dialect } = context;
  const { cases, target, symbol, kind } = foldable;
  const routine = kind === "table" ? undefined : foldable.routine;
  const isPlain =
    !routine ||
    (routine.parameters.length === Number(kind === "static" || kind === "instance") &&
      !routine.typeParameters &&
      !(
        isKotlin &&
        routine.modifiers.some(
          (each) =>
            /^(?:suspend|operator|open)$/.test(each) ||
            (each === "override" && kind === "own" && !routine.isProperty),
        )
      ));
  const isAnnotated =
    isKotlin &&
    movedAnnotations(foldable).some((each) => !/Res$|^ColorInt$/.test(annotationName(each)));
  const constants = [...(cases?.answers.values() ?? [])].map(({ value }) =>
    constantOf(value, target, context),
  );
  if (!cases || !isPlain || isAnnotated || constants.includes(undefined))
    return "its values are not all constants, so it matters when they are made";
  const types = [...new Set(constants.map((each) => each!.type))];
  // Two enums that hold each other's members would find null in one of them.
  const held = types.filter((each) => typeof each === "object");
  const holdsEnums = (each: TypeSymbol): boolean =>
    earlier.some((move) => move.foldable.target === each && heldBy(move, context).length > 0);
  if (
    held.some(holdsEnums) ||
    (held.length > 0 && earlier.some((move) => heldBy(move, context).includes(target)))
  )
    return "its values are members of an enum that would hold members itself";
  const written = resultTypeOf(foldable, context);
  const [only, other] = types.filter((each) => each !== "null");
  const inferred =
    other !== undefined || types.includes(undefined)
      ? undefined
      : types.includes("null")
        ? typeof only === "string"
          ? `${only}?`
          : undefined
        : only;
  const isNarrowed =
    !isKotlin &&
    /^(?:byte|short|char|Byte|Short|Character)$/.test(written?.text ?? "") &&
    types.includes("int");
  if (isNarrowed || !(written ?? (isKotlin && inferred)))
    return "the type of its values is not written";

  const field = routine?.isProperty ? method : fieldNameFor(method, context);
  const name = isKotlin ? field : method;
  const isRenamed = kind !== "own" || (isKotlin && !routine!.isProperty);
  const clash =
    ((isRenamed || !isKotlin) && clashOf(foldable, field, undefined, context)) ||
    (isRenamed && !isKotlin && clashOf(foldable, name, 0, context)) ||
    (kind === "own" &&
      target.file.routines.some(
        (each) => each !== symbol && each.name === method && each.owner?.owner === target,
      ) &&
      "a member overrides it");
  if (clash) return clash;
  if (!dialect.takesField(target, field))
    return `the constructor of ${target.name} cannot take \`${field}\``;
  // A conversion such as `toInt()` is better kept a function than left beside a field.
  const mustGo =
    kind === "table" ||
    kind === "own" ||
    (kind === "extension" &&
      /^(?:to|as)\p{Lu}/u.test(method) &&
      !routine!.isProperty &&
      !takesNull(foldable, context) &&
      !!symbol.type);
  const move = withCallers(
    {
      foldable,
      form: "field",
      name,
      field,
      isProperty: isKotlin,
      inferred: written ? undefined : inferred,
    },
    context,
  );
  return typeof move !== "string" && move.forwards && mustGo ? move.forwards : move;
}

function heldBy({ form, foldable }: Move, context: Context): TypeSymbol[] {
  return form !== "field"
    ? []
    : [...foldable.cases!.answers.values()]
        .map(({ value }) => constantOf(value, foldable.target, context)?.type)
        .filter((each) => typeof each === "object");
}

function withCallers(move: Omit<Move, "references" | "forwards">, context: Context): Move | string {
  const { foldable, form, isProperty } = move;
  const { symbol, kind, target } = foldable;
  const hasNull = takesNull(foldable, context);
  const marked = symbol.annotations
    .map(annotationName)
    .find((each) => !PORTABLE.test(each) && !LOCAL.test(each));
  const keepsCalls =
    (kind === "own" || kind === "extension") && foldable.routine.isProperty === isProperty;
  if (kind === "own" && keepsCalls) return { ...move, references: [], forwards: undefined };
  const found =
    kind === "instance" || marked || keepsCalls
      ? undefined
      : referencesTo(foldable, hasNull, context);
  const alias = context.program
    .filesWith(symbol.name)
    .some(({ imports }) =>
      imports.some(
        ({ name, path }) => name && name !== symbol.name && path.endsWith(`.${symbol.name}`),
      ),
    );
  const forwards =
    (kind === "instance" && "it is a method of its class") ||
    (marked && `it is marked @${marked}`) ||
    (keepsCalls && hasNull && "it takes null") ||
    (keepsCalls && alias && "it is imported under another name") ||
    (found?.doubts ?? outsideDoubts(foldable, context))[0];
  const references = found?.certain ?? [];
  if (forwards && hasNull && form === "method")
    return `it may be given null, which its body allows for: ${forwards}`;
  // `Size::cost` cannot choose between a static method and one of the members.
  const isAmbiguous =
    !context.isKotlin &&
    forwards &&
    symbol.owner === target &&
    symbol.name === move.name &&
    context.program
      .textsWith(symbol.name)
      .some(({ text }) => text.includes(`${target.name}::${symbol.name}`));
  return isAmbiguous
    ? `a reference to it would be ambiguous, and ${forwards}`
    : { ...move, references, forwards };
}
