/** Names what a definition has and its enum class cannot, so that nothing is lost in silence. */
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import { isMemberConstant, type Constant } from "../../base/model/model.ts";
import type { Span } from "../../base/model/result.ts";
import type { Unfolded } from "../emitter.ts";
import type { Language } from "./language.ts";
import type { EnumPlan } from "./plan.ts";

const NAMES_SHOWN = 8;

/** A definition often ends in code that shows it in use, so all such code shares one warning. */
export function reportRest(
  rest: readonly Unfolded[],
  { label }: Language,
  reporter: Reporter,
): void {
  const reason = "only enums are written, with their tables and helpers";
  const report = (what: string, span: Span): void =>
    reporter.report("not-in-jvm", span, { what, language: label, reason });
  const code = rest.filter(({ kind }) => kind === "declaration" || kind === "statement");
  for (const each of rest)
    if (!code.includes(each)) report(`The ${each.kind} ${each.name}`, each.span);
  const names = code.flatMap(({ name }) => name || []).slice(0, NAMES_SHOWN);
  const more = code.length - names.length;
  const all = more > 0 ? [...names, `${more} ${more > 1 ? "statements" : "statement"}`] : names;
  if (code[0]) report(`The rest of the file (${all.join(", ")})`, code[0].span);
}

export function reportGaps(plan: EnumPlan, { label }: Language, reporter: Reporter): void {
  const { model, self, set, properties, leftOut } = plan;
  const report = (what: string, span: Span, reason: string): void =>
    reporter.report("not-in-jvm", span, { what, language: label, reason });
  for (const { what, span, reason } of leftOut) report(what, span, reason);
  for (const { name, at, reason } of plan.refusals) report(`${model.name}.${name}`, at, reason);
  if (model.isOpen && !set)
    report(
      `The @open of ${model.name}`,
      model.nameSpan,
      "an enum class has no instance for an unknown value, so reading one throws or finds nothing",
    );
  const values = model.members.map(({ value }) => value);
  if (model.ordersByValue && values.some((value, at) => value < (values[at - 1] ?? value)))
    report(
      `The @order of ${model.name}`,
      model.nameSpan,
      "an enum class always compares by the order of declaration",
    );
  for (const { name, member, span } of set?.named ?? []) {
    if (name !== member.name || set!.flags.bits.has(member)) continue;
    const lost = [
      member.display !== undefined && "display name",
      member.description !== undefined && "description",
      member.aliases.length > 0 && "aliases",
      ...properties.map(({ field }) => field?.cells.has(member) && field.name),
      ...plan.additions.groups.map(({ guard, members }) => members.includes(member) && guard),
    ].filter(Boolean);
    const reason = `it is a ${set!.self}, and only a single flag is a ${self} with properties`;
    if (lost.length > 0) report(`The ${lost.join(", ")} of ${model.name}.${name}`, span, reason);
  }
  const problem = excessOf(plan);
  if (problem) reporter.report("too-large-for-jvm", model.nameSpan, { name: model.name, problem });
}

/** The bytes of one method's code, and of one text. */
const MAX_BYTES = 65_535;

/** What making a member takes without its arguments, and what the lookups may take together. */
const [MEMBER_BYTES, LOOKUP_BYTES] = [16, 1_000];

/** Kotlin passes a mask where an argument has a default, and numbers each case of a `when` at start-up. */
const [DEFAULTS_BYTES, CASE_BYTES] = [4, 21];

function excessOf({ entries, laterNames, properties }: EnumPlan): string | undefined {
  const bytesIn = (stored: typeof properties): number =>
    stored
      .flatMap(({ values, type }) =>
        [...values.values()].map((each) => bytesOf(each, type.isNullable)),
      )
      .reduce((sum, bytes) => sum + bytes, 0);
  const hasDefaults = properties.some(({ type, isPrivate }) => type.isNullable || isPrivate);
  const each = MEMBER_BYTES + (hasDefaults ? DEFAULTS_BYTES : 0);
  const made = (entries.length + 2 * laterNames.length) * each + LOOKUP_BYTES;
  const methods = [
    made + bytesIn(properties.filter(({ isStored }) => isStored)),
    ...properties.map((each) => (each.isStored ? 0 : bytesIn([each]) + 7 * entries.length)),
    properties.filter(({ isStored }) => !isStored).length * entries.length * CASE_BYTES,
  ];
  const largest = Math.max(...methods);
  if (largest > MAX_BYTES)
    return `its ${entries.length} members take about ${Math.ceil(largest / 1024)} KB of code in one method`;
  const texts = properties.flatMap(({ values }) => [...values.values()] as unknown[]);
  const isLong = (text: unknown): boolean =>
    typeof text === "string" && text.length > MAX_BYTES / 3 && storedLength(text) >= MAX_BYTES;
  return texts.flat(Infinity).some(isLong) ? "one of its texts is longer than that" : undefined;
}

/** At most this much code loads a constant. */
function bytesOf(constant: Constant, isBoxed: boolean): number {
  if (constant === null) return 1;
  if (typeof constant === "bigint") return 10;
  if (typeof constant === "string") return 3;
  if (typeof constant !== "object") return (constant === !!constant ? 1 : 3) + (isBoxed ? 3 : 0);
  if (isMemberConstant(constant)) return constant.members.length * 8 + 8;
  return constant.reduce<number>((sum, each) => sum + 5 + bytesOf(each, true), 12);
}

/** A class file holds each UTF-16 unit in up to three bytes. */
function storedLength(text: string): number {
  const bytes = (unit: number): number => (unit > 0x7ff ? 3 : unit > 0x7f || unit === 0 ? 2 : 1);
  return text.split("").reduce((sum, unit) => sum + bytes(unit.charCodeAt(0)), 0);
}
