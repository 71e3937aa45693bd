/** The form that one helper takes on the members, and what is left of it. */
import type { Node } from "web-tree-sitter";
import { childrenOf } from "../../../importers/syntax/nodes.ts";
import type { Context } from "../context.ts";
import type { TypeSymbol } from "../program/program.ts";
import { annotationName } from "../program/syntax.ts";
import { constantOf } from "./constants.ts";
import type { Foldable } from "./find.ts";
import { clashOf, fieldNameFor, methodNameOf } from "./naming.ts";
import { LOCAL, PORTABLE, takesNull, whyWhole } from "./obstacles.ts";
import type { Reference } from "./calls.ts";
import { outsideDoubts, referencesTo } from "./references.ts";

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

export const NAME_WANTED_TWICE = "another helper of the same name moves there";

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

export function moveOf(
  foldable: Foldable,
  earlier: readonly Move[],
  context: Context,
): Move | string {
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
