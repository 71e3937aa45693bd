/** `ToString` and its formats, with the enum's results. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { arrow, braces, switchExpression } from "./layout.ts";
import { invariant } from "./values.ts";
import type { ReplacementContext } from "./replacement-context.ts";
import { declared, described, inheriting, type Declarations } from "./replacement-declarations.ts";
import { everyMember } from "./replacement-state.ts";
import { unsigned, widthOf } from "./replacement-underlying.ts";

export function numberText(context: ReplacementContext): string {
  return `${context.api("Value")}.ToString(${invariant(context)})`;
}

export function text(context: ReplacementContext): Declarations {
  const { api, has, isFlags, hasSecondNames } = context;
  // Of a flag's names, the runtime prints the last.
  const printsLast = isFlags && hasSecondNames;
  const own = printsLast ? `${api("FormatFlags")}()` : api("Name");
  const joinsFlags = printsLast || has("formats") || (isFlags && has("unknown"));
  return [
    declared(
      "public",
      "",
      "method",
      inheriting(arrow("public override string ToString()", own)),
      has("formats") && formats(context),
    ),
    joinsFlags && declared("private", "", "method", formatFlags(context)),
  ];
}

function formats(context: ReplacementContext): Code {
  const { net, api, underlying, isWhole } = context;
  const value = api("Value");
  const provider = `${net.IFormatProvider}? formatProvider`;
  const choosing = (head: string, otherwise: string): Code =>
    switchExpression(`${head} => format`, [
      'null or "" or "G" or "g" => ToString()',
      `"D" or "d" => ${numberText(context)}`,
      `"X" or "x" => ${value}.ToString("X${widthOf(underlying) / 4}", ${invariant(context)})`,
      `"F" or "f" => ${api("FormatFlags")}()`,
      `_ => ${otherwise}`,
    ]);
  const summary = "Formats it as an enum: <c>G</c>, <c>D</c>, <c>X</c> or <c>F</c>.";
  const docs = { summary, format: "The format.", returns: "The text." };
  if (isWhole)
    return described(
      { ...docs, formatProvider: "For any other format, which applies to the value." },
      choosing(
        `public string ToString(string? format, ${provider} = null)`,
        `${value}.ToString(format, formatProvider)`,
      ),
    );
  return paragraphs(
    described(
      docs,
      choosing(
        "public string ToString(string? format)",
        `throw new ${net.FormatException}($"'{format}' is not a format for an enum.")`,
      ),
    ),
    inheriting(
      arrow(`string ${net.IFormattable}.ToString(string? format, ${provider})`, "ToString(format)"),
    ),
  );
}

function formatFlags(context: ReplacementContext): Code {
  const { net, api, has, linq, underlying, hasSecondNames } = context;
  const value = api("Value");
  const [each, from, name, bits] = hasSecondNames
    ? ["pair", `${api("_byName")}!.Reverse()`, "pair.Key", `pair.Value.${value}`]
    : ["item", everyMember(context), `item.${api("Name")}`, `item.${value}`];
  const otherwise = has("unknown") ? `${api("_name")} ?? ${numberText(context)}` : api("Name");
  return braces(
    `private string ${api("FormatFlags")}()`,
    paragraphs(
      lines(
        `var rest = ${value};`,
        `var names = new ${net.List}<string>();`,
        braces(
          linq(
            `foreach (var ${each} in ${from}.OrderByDescending(${each} => ${unsigned(bits, underlying)}))`,
          ),
          braces(
            `if (${bits} != 0 && (rest & ${bits}) == ${bits})`,
            `names.Insert(0, ${name});`,
            `rest ^= ${bits};`,
          ),
        ),
      ),
      `return rest == 0 && names.Count > 0 ? string.Join(", ", names) : ${otherwise};`,
    ),
  );
}
