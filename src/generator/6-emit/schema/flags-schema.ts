/** JSON Schema cannot test bits, so a wide set, or a long one with gaps, is only bounded. */
import type { EnumModel, Flags } from "../../base/model/model.ts";
import type { Schema } from "./schema.ts";

/** With more flags than this, and gaps between them, the values are too many to list. */
const MAX_LISTED_FLAGS = 8;
const LOWEST = -(2 ** 31);
const INEXACT = "This bounds the value. fromJSON also refuses bits that no flag has.";

export function flagsSchema(model: EnumModel, flags: Flags): Schema {
  const legend = [...flags.bits].map(([member, bit]) => {
    const help = member.description ?? member.summary;
    const says = [
      member.display ?? member.name,
      help,
      member.deprecated !== undefined && "Deprecated.",
    ];
    return `- bit ${bit}: ${says.filter(Boolean).join(". ")}`;
  });
  const description = [model.summary, legend.join("\n")].filter(Boolean).join("\n\n") || undefined;
  return { description, ...shape(model, flags) };
}

function shape({ json, entries, isOpen }: EnumModel, flags: Flags): Schema {
  if (json === "name") {
    const names = entries.map(({ name }) => name);
    return { type: "array", items: names.length > 0 ? { enum: names } : { not: {} } };
  }
  if (flags.isWide) {
    const number = { type: "integer", minimum: LOWEST, maximum: Number.MAX_SAFE_INTEGER };
    return {
      anyOf: [{ type: "string", pattern: "^[0-9]+$" }, number],
      $comment: isOpen ? undefined : INEXACT,
    };
  }
  if (isOpen) return { type: "integer", minimum: LOWEST, maximum: 2 ** 32 - 1 };
  const known = Number(flags.known);
  const standIns = flags.standIns
    .filter(({ value }) => value >= LOWEST && value < 2 ** 32)
    .flatMap(({ value }) => (value < 0n ? [Number(value), Number(value) >>> 0] : [Number(value)]));
  const hasGaps = flags.bits.size < flags.width;
  if (hasGaps && flags.bits.size <= MAX_LISTED_FLAGS) {
    const sums = [...flags.bits.values()].reduce(
      (all, bit) => [...all, ...all.map((sum) => sum + 2 ** bit)],
      [0],
    );
    const values = new Set([...sums, ...sums.map((sum) => sum | 0), ...standIns]);
    return { type: "integer", enum: [...values].sort((a, b) => a - b) };
  }
  const range = { minimum: flags.width === 32 ? LOWEST : 0, maximum: known };
  const $comment = hasGaps ? INEXACT : undefined;
  return {
    type: "integer",
    ...(standIns.length > 0 ? { anyOf: [range, { enum: standIns }] } : range),
    $comment,
  };
}
