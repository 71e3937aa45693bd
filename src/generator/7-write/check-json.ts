/** Checks that `@json` and `@include` can do what they say. */
import { didYouMean } from "../../text/suggestion.ts";
import { tagOf } from "../2-read/notes.ts";
import { hasColumns } from "../6-emit/typescript/enum-columns.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { literal } from "../base/model/literals.ts";
import type { Field } from "../base/model/model.ts";
import { wireOf } from "../base/model/wire.ts";
import { FOREIGN_PART_NAMES } from "../base/tags/parts.ts";
import type { Emitted } from "./emitted.ts";

export function checkJson(emitted: Emitted, reporter: Reporter): void {
  const { subject, style, model } = emitted;
  const json = tagOf(subject, "json");
  const include = tagOf(subject, "include");
  if (style === "plain") {
    const reason = `${model.name} is in plain style, and its values are their own JSON`;
    const addsToClass = [...model.included].some((part) => !FOREIGN_PART_NAMES.includes(part));
    for (const use of [model.json !== "value" && json, addsToClass && include])
      if (use) reporter.report("misplaced-tag", use, { tag: use.name, reason });
    return;
  }
  if (include && model.flags && model.included.has("pure")) {
    const reason = "pure is only for enum classes, and this is a flag set";
    reporter.report("misplaced-tag", include, { tag: "include", reason });
  }
  const problem = problemOf(emitted);
  // An option can ask for a part too.
  const asked = include ?? model.nameSpan;
  if (hasColumns(model) && model.isOpen && !/^(value|name)$/.test(model.json)) {
    const why = `has no column for the unknown values that @open keeps by ${model.json}.`;
    reporter.report("bad-tag", asked, { tag: "include", problem: why });
  }
  if (json && problem) reporter.report("bad-tag", json, { tag: "json", problem });
  if (model.omitted.has("json") && (model.included.has("schema") || model.included.has("keys")))
    reporter.report("bad-tag", asked, {
      tag: "include",
      problem: "needs the JSON that is left out.",
    });
}

function problemOf(emitted: Emitted): string | undefined {
  const { json, flags, isOpen } = emitted.model;
  if (json === "value") return undefined;
  if (flags && json !== "name") return `takes value, name or none on a flag set, not "${json}".`;
  if (flags && isOpen) return "name cannot keep the unknown bits that @open asks for.";
  if (json === "name") return undefined;
  const { fields } = emitted.additions;
  const field = fields.find(({ name }) => name === json);
  if (field) return problemOfField(field, emitted);
  const hint = didYouMean(json, ["value", "name", "none", ...fields.map(({ name }) => name)]);
  return `takes value, name, none or the name of a field, not "${json}".${hint}`;
}

function problemOfField({ name, cells }: Field, { model, additions }: Emitted): string | undefined {
  const unfit = model.members.find(
    (member) => !/^(string|number)$/.test(typeof cells.get(member)?.constant),
  );
  if (unfit)
    return `${name} needs a string or a number written out for each member, and ${unfit.name} has none.`;
  const owners = new Map<unknown, string>();
  for (const [member, value] of wireOf(model, additions).written) {
    const first = owners.get(value);
    if (first !== undefined)
      return `${name} cannot tell ${first} from ${member.name}: both have ${literal(value)}.`;
    owners.set(value, member.name);
  }
  return undefined;
}
