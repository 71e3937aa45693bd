/** What an instance tells of itself, and the lists of members. */
import { lines, type Code } from "../../base/model/code.ts";
import { arrow } from "./layout.ts";
import type { ReplacementContext } from "./replacement-context.ts";
import { declared, described, type Declarations } from "./replacement-declarations.ts";
import { labelsOf } from "./replacement-labels.ts";
import { everyMember } from "./replacement-state.ts";
import { numberText } from "./replacement-text.ts";
import { unsigned } from "./replacement-underlying.ts";

export function properties(context: ReplacementContext): Declarations {
  const { self, net, api, has, underlying, isFlags } = context;
  const property = (summary: string, head: string, body = "{ get; }"): Code =>
    described({ summary }, `public ${head} ${body}`);
  const kind = isFlags ? "single flags" : "members";
  const items = `static ${net.IReadOnlyList}<${self}> ${api("Items")}`;
  const isKnown = has("unknown") ? `${api("_name")} is not null` : "true";
  return [
    declared(
      "public",
      "static",
      "property",
      property(`Gets the ${kind}, in order of declaration.`, items, `=> ${api("_items")}!;`),
    ),
    declared(
      "public",
      "",
      "property",
      has("unknown")
        ? property(
            `Gets the member's name, or else ${isFlags ? "the names of its flags or " : ""}the number.`,
            `string ${api("Name")}`,
            `=> ${api("_name")} ?? ${isFlags ? `${api("FormatFlags")}()` : numberText(context)};`,
          )
        : property("Gets the member's name.", `string ${api("Name")}`),
      property("Gets the underlying value.", `${underlying} ${api("Value")}`),
      has("IsKnown") &&
        property(
          "Gets a value indicating whether a member has this value.",
          `bool ${api("IsKnown")}`,
          `=> ${isKnown};`,
        ),
      has("Ordinal") &&
        !isFlags &&
        property("Gets the place in the declaration from 0, or else -1.", `int ${api("Ordinal")}`),
      ...labelsOf(context).map((label) =>
        property(label.summary, `string${label.isSpelling ? "" : "?"} ${api(label.property)}`),
      ),
    ),
  ];
}

/** `Values` and `Names`, which stand for `Enum.GetValues` and `Enum.GetNames`. */
export function sortedArrays(context: ReplacementContext): Declarations {
  const { self, net, api, has, linq, underlying, hasSecondNames } = context;
  const array = (name: string, type: string, what: string, read: string): Code => {
    const from = hasSecondNames ? `${api("_byName")}!` : everyMember(context);
    const [each, item] = hasSecondNames ? ["pair", "pair.Value"] : ["item", "item"];
    const sorted = `${from}.OrderBy(${each} => ${unsigned(`${item}.${api("Value")}`, underlying)})`;
    return described(
      { summary: `Gets a new array of the ${what}, sorted by unsigned value.` },
      lines(
        `[${net.SuppressMessage}("Performance", "CA1819", Justification = "As for an enum, each caller gets its own.")]`,
        arrow(
          `public static ${type}[] ${api(name)}`,
          linq(`${sorted}${read && `.Select(${each} => ${each}.${read})`}.ToArray()`),
        ),
      ),
    );
  };
  return [
    declared(
      "public",
      "static",
      "property",
      has("Values") && array("Values", self, "members", hasSecondNames ? "Value" : ""),
      has("Names") && array("Names", "string", "names", hasSecondNames ? "Key" : api("Name")),
    ),
  ];
}
