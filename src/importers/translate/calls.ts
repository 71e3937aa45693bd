/** Finds what a name or a call means: a variable, a constant, a field, a routine or the library. */
import { call, INSTANT } from "../../behaviour/build.ts";
import type { Expression, Type } from "../../behaviour/model.ts";
import type { Declaration, Expression as Written, Variable } from "../model.ts";
import { staticCollection } from "./collections.ts";
import type { Of } from "./expressions.ts";
import { libraryFunction, libraryMethod } from "./library.ts";
import { lookupOf } from "./lookups.ts";
import { fieldOf } from "./members.ts";
import type { Place } from "./place.ts";
import { queryOf } from "./queries.ts";
import { constantOf, draftOf, enumType, isInstant } from "./types.ts";

const LIBRARY =
  /^(?:(?:java\.\w+|System|kotlin)\.)?(Math|math|Objects|Arrays|Stream|EnumSet|Enum|Integer|Long|[dD]ouble|[sS]tring)$/;
const CHANGES = "put|add|remove|clear|retain|replace|compute|merge|set|sort|reverse|insert|TryAdd";

export function namedOf(written: Of<"name">, place: Place): Expression | undefined {
  const { path, span } = written;
  const last = path.at(-1)!;
  const variable = path.length === 1 && place.variable(last);
  if (variable) return variable;
  if (!place.isLocal(path, span)) {
    const { declaration, context, findings } = place.frame;
    const value = context.evaluator.evaluate(written, { declaration });
    const constant = constantNamed(written, place);
    if (constant && value.kind !== "list") findings.constants.add(constant[0]);
    if (value.kind !== "unknown" && value.kind !== "list")
      return constantOf(value, declaration, place.frame);
    if (constant) return inlined(...constant, place);
  }
  return calledOf(asCall(written), place);
}

/** The last step of a path, as a call or a property of what comes before it. */
export function asCall({ path, span }: Of<"name">): Of<"call"> {
  const last = path.at(-1)!;
  const target: Written | undefined =
    path.length > 1 ? { kind: "name", path: path.slice(0, -1), span } : undefined;
  return {
    kind: "call",
    target,
    name: last.replace("()", ""),
    items: [],
    isProperty: !last.endsWith("()"),
    span,
  };
}

/** A static constant whose contents no code changes. */
export function constantNamed(written: Written, place: Place): [Variable, Declaration] | undefined {
  if (written.kind !== "name" || place.isLocal(written.path, written.span)) return undefined;
  const { declaration, context } = place.frame;
  const found = context.evaluator.findVariable(written.path, declaration);
  if (!found?.[0].value) return undefined;
  const { name, filling } = found[0];
  const word = name.replace(/[^\p{L}\p{N}_]/gu, ".");
  const change = new RegExp(
    `\\b${word}\\s*(\\.(${CHANGES})|\\[[^\\]]*\\]\\s*=(?!=)|[-+]=)|addAll\\(${word}\\b`,
    "giu",
  );
  return (context.source.text.match(change)?.length ?? 0) > (filling ? 1 : 0) ? undefined : found;
}

function inlined(constant: Variable, owner: Declaration, place: Place): Expression {
  const { type, value: operand, span } = constant;
  return place
    .inside(constant, owner)
    .typed(type ? { kind: "cast", type, operand: operand!, span } : operand!);
}

export function calledOf(written: Of<"call">, place: Place): Expression | undefined {
  const { target, span } = written;
  const { declaration, context, callables, self } = place.frame;
  if (!target) {
    const own = self?.name === "this" ? place.variable("this") : undefined;
    const around = self?.name === "this" ? self.draft.declaration : declaration;
    return (
      (own && memberCall(own, written, place)) ??
      callables?.staticCall(undefined, written, place) ??
      staticOfEnum(enumType(around, place.frame), written, place) ??
      (place.language === "Kotlin" ? libraryFunction("", written, place) : undefined)
    );
  }
  if (target.kind === "name" && !place.isLocal(target.path, span)) {
    const owner = context.evaluator.findType(target.path, declaration);
    if (owner)
      return (
        callables?.staticCall(owner, written, place) ??
        staticOfEnum(enumType(owner, place.frame), written, place)
      );
    if (isInstant(target.path) && /^(now|UtcNow)$/.test(written.name) && !written.items[0])
      return call("now", INSTANT);
    const library = LIBRARY.exec(target.path.join("."))?.[1];
    if (library)
      return staticCollection(library, written, place) ?? libraryFunction(library, written, place);
  }
  const found = lookupOf(written, place) ?? queryOf(written, place);
  if (found) return found;
  const receiver = place.typed(target);
  const [only] = written.items;
  if (written.name === "let" && only?.kind === "lambda")
    return place.bound(only.parameters[0]!, receiver).typed(only.body);
  return (
    ("name" in receiver.type ? memberCall(receiver, written, place) : undefined) ??
    libraryMethod(receiver, written, place)
  );
}

function staticOfEnum(
  type: Type | undefined,
  written: Of<"call">,
  place: Place,
): Expression | undefined {
  return type && staticCollection(type, written, place);
}

function memberCall(
  receiver: Expression,
  written: Of<"call">,
  place: Place,
): Expression | undefined {
  const { name, items, isProperty, span } = written;
  const draft = draftOf(receiver.type, place.frame);
  const field =
    draft && items.length === 0 && fieldOf(receiver, isProperty ? name : `${name}()`, span, place);
  return field || (draft && place.frame.callables?.memberCall(receiver, draft, written, place));
}
