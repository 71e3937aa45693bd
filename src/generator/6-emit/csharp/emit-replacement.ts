/** Puts together the class that takes the place of a C# enum. */
import { lines, traced } from "../../base/model/code.ts";
import { braces } from "./layout.ts";
import { partContextOf } from "./part-of-replacement.ts";
import { emitParts } from "./parts.ts";
import type { ReplacedMember, Replacement, ReplacementCode } from "./replacement.ts";
import { replacementContextOf, type ReplacementContext } from "./replacement-context.ts";
import { declared, movedDeclarations, ordered } from "./replacement-declarations.ts";
import { jsonAttribute, jsonConverter } from "./replacement-json.ts";
import { fromValue, parsing } from "./replacement-lookups.ts";
import { members } from "./replacement-members.ts";
import { bare, namesOf } from "./replacement-names.ts";
import {
  bitwise,
  casts,
  equality,
  interfacesOf,
  operatorsExcuse,
  order,
} from "./replacement-operators.ts";
import { properties, sortedArrays } from "./replacement-properties.ts";
import { state } from "./replacement-state.ts";
import { text } from "./replacement-text.ts";
import { wholeApi } from "./replacement-whole-api.ts";

export function emitReplacement(replacement: Replacement): ReplacementCode {
  const context = replacementContextOf(replacement);
  const parts = emitParts(partContextOf(context));
  const body = ordered([
    ...members(context),
    ...state(context),
    ...properties(context),
    ...sortedArrays(context),
    ...movedDeclarations(context.moved),
    ...casts(context),
    ...fromValue(context),
    ...parsing(context),
    ...wholeApi(context),
    ...equality(context),
    ...order(context),
    ...bitwise(context),
    ...text(context),
    ...jsonConverter(context),
    declared("public", "static", "method", parts.methods),
    declared("public", "", "class", parts.classes),
    declared("private", "", "class", parts.privateClasses),
  ]);
  const head = lines(
    context.before,
    jsonAttribute(context),
    parts.attribute,
    operatorsExcuse(context),
    traced(context.span, declaration(context)),
  );
  return { code: braces(head, body), usings: [...context.usings].sort() };
}

/**
 * What to write for a name of the API, such as `Value` or `Parse`. It is another where the user's
 * code has that name, and for `FromValue`, `Parse` and `TryParse` in output that is not lean.
 */
export function apiNameOf(replacement: Replacement, name: string): string {
  return namesOf(replacement).api(name);
}

/** The members whose names no class can have. An enum with one must stay. */
export function unfitMembersOf({
  identifier,
  members,
}: Pick<Replacement, "identifier" | "members">): ReplacedMember[] {
  const unfit = [bare(identifier), "ToString", "GetHashCode"];
  return members.filter((member) => unfit.includes(bare(member.identifier)));
}

function declaration(context: ReplacementContext): string {
  const { self, modifiers, isWhole } = context;
  const head = [modifiers, "sealed", isWhole && "partial", "class", self].filter(Boolean).join(" ");
  const interfaces = interfacesOf(context).join(", ");
  if (!interfaces) return head;
  return `${head}${head.length + interfaces.length > 116 ? "\n  " : " "}: ${interfaces}`;
}
