/** What the class of a definition has beyond an enum. Only lean output leaves it out. */
import { paragraphs, type Code } from "../../base/model/code.ts";
import type { Naming } from "./context.ts";
import { idMethods } from "./ids.ts";
import { arrow, braces, call, conditional, documented, throwing } from "./layout.ts";
import { stringLiteral } from "./literals.ts";
import { finder, outResult, refusal, unknown } from "./lookups.ts";
import { matchMethods } from "./match.ts";
import { parsable } from "./parse.ts";
import type { ReplacementContext } from "./replacement-context.ts";
import { declared, type Declarations } from "./replacement-declarations.ts";
import { labelsOf } from "./replacement-labels.ts";
import { bare } from "./replacement-names.ts";
import { everyMember } from "./replacement-state.ts";
import { narrowed, unsigned, unsignedOf, widthOf } from "./replacement-underlying.ts";

export function wholeApi(context: ReplacementContext): Declarations {
  const { isWhole, isFlags, released, firsts, linq } = context;
  if (!isWhole) return [];
  const naming: Naming = { ...context, api: released };
  return [
    ...(isFlags ? ofFlags(context, naming) : ofMembers(context, naming)),
    declared("public", "static", "method", parsing(context), parsable(naming)),
    declared(
      "private",
      "static",
      "method",
      findSpelling(context),
      refusal(naming, linq(everyMember(context)), firsts.size),
    ),
  ];
}

function ofMembers(context: ReplacementContext, naming: Naming): Declarations {
  const { self, net, api, released, underlying, firsts, isInterned } = context;
  const finding = (kind: string, property: string) =>
    ({
      name: released(`From${property}`),
      tryName: released(`TryFrom${property}`),
      kind,
      parameter: kind,
      property: api(property),
    }) as const;
  // A definition's values were `int` or `long`, so callers pass those.
  const type = widthOf(underlying) < 32 ? "int" : underlying === "uint" ? "long" : underlying;
  const key = type === underlying ? "value" : `unchecked((${underlying})value)`;
  const lookUp = (out: string): string => `${api("_byValue")}!.TryGetValue(${key}, out ${out})`;
  const tests =
    (type === underlying ? "" : ` && item.${api("Value")} == value`) +
    (isInterned ? ` && item.${api("IsKnown")}` : "");
  const byValue = tests
    ? {
        before: `result = ${lookUp("var item")}${tests} ? item : null;`,
        found: "result is not null",
      }
    : { found: lookUp("result") };
  const cases = [...firsts.values()].map(({ identifier, value }) => ({
    name: bare(identifier),
    pattern: String(value),
  }));
  const hasNoCase = (): string =>
    `throw new ${net.InvalidOperationException}($"There is no case for the ${self} {this}.")`;
  return [
    declared(
      "public",
      "static",
      "method",
      finder(
        {
          ...finding("name", "Name"),
          type: "string",
          mayBeNull: true,
          found: `${api("_byName")}!.TryGetValue(name, out result)`,
        },
        naming,
      ),
      finder({ ...finding("value", "Value"), type, mayBeNull: false, ...byValue }, naming),
    ),
    declared("public", "", "method", matchMethods(naming, api("Value"), cases, hasNoCase)),
  ];
}

function ofFlags(context: ReplacementContext, naming: Naming): Declarations {
  const { self, net, api, members, underlying } = context;
  const [value, from, known] = [api("Value"), api("FromValue"), api("_knownBits")];
  const union = members.reduce((all, each) => all | each.value, 0n);
  const set = (name: string, bits: bigint, summary: string, text: string): Code =>
    !members.some((each) => each.identifier === name && each.value === bits) &&
    documented(summary, arrow(`public static ${self} ${api(name)}`, `${from}(${text})`));
  const method = (summary: string, type: string, name: string, body: string): Code =>
    documented(summary, arrow(`public ${type} ${api(name)}(${self} flags)`, body));
  const ids = idMethods(
    naming,
    `new ${net.BigInteger}(${unsigned(value, underlying)})`,
    widthOf(underlying) > 32,
  );
  return [
    declared(
      "public",
      "static",
      "property",
      set("None", 0n, "The empty set.", "0"),
      set("All", union, "Every flag.", known),
    ),
    declared(
      "public",
      "",
      "property",
      documented("Whether no bit is set.", `public bool ${api("IsEmpty")} => ${value} == 0;`),
      documented(
        "The single flags of the set, in order of declaration.",
        `public ${net.IEnumerable}<${self}> ${api("Flags")} => ${api("Items")}.Where(${api("HasFlag")});`,
      ),
    ),
    declared("public", "static", "method", checkedSet(context), ids.read),
    declared(
      "public",
      "",
      "method",
      method("Whether it has all of these flags.", "bool", "Has", `${api("HasFlag")}(flags)`),
      method(
        "Whether it has any of these flags.",
        "bool",
        "HasAny",
        `(${value} & flags.${value}) != 0`,
      ),
      method("The set with these flags added.", self, "With", "this | flags"),
      method(
        "The set with these flags removed.",
        self,
        "Without",
        `${from}(${narrowed(`${value} & ~flags.${value}`, underlying)})`,
      ),
      ids.write,
    ),
  ];
}

function checkedSet(context: ReplacementContext): Code {
  const { self, net, api, released, underlying } = context;
  const isWide = widthOf(underlying) > 32;
  const input = isWide ? net.BigInteger : "long";
  const tryName = released("TryFromValue");
  const least = widthOf(underlying) < 32 ? underlying : isWide ? "long" : "int";
  const fits = `value >= ${least}.MinValue && value <= ${unsignedOf(underlying)}.MaxValue`;
  const problem = throwing(
    net.ArgumentOutOfRangeException,
    "nameof(value)",
    `$"Unknown ${self} bits in {value}."`,
  );
  return paragraphs(
    documented(
      "The set with these bits. Throws on unknown bits.",
      arrow(
        `public static ${self} ${released("FromValue")}(${input} value)`,
        conditional(`${tryName}(value, out var result)`, "result", problem),
      ),
    ),
    documented(
      "Tries to make the set with these bits, which may be signed or not.",
      braces(
        `public static bool ${tryName}(${input} value, ${outResult(context)})`,
        `var bits = unchecked((${underlying})${isWide ? "(ulong)(value & ulong.MaxValue)" : "value"});`,
        [
          "result = ",
          conditional(
            `${fits} && (bits & ~${api("_knownBits")}) == 0`,
            `${api("FromValue")}(bits)`,
            "null",
          ),
          ";",
        ],
        "return result is not null;",
      ),
    ),
    documented(
      "Whether a value is made of nothing but flags.",
      arrow(`public static bool ${api("IsDefined")}(${input} value)`, `${tryName}(value, out _)`),
    ),
  );
}

function parsing(context: ReplacementContext): Code {
  const { self, net, api, released, isFlags } = context;
  const [parse, tryParse, find] = [released("Parse"), released("TryParse"), api("FindSpelling")];
  const text = `[${net.NotNullWhen}(true)] string? text`;
  const result = outResult(context);
  const accepted = `what an enum does, a name after <c>${bare(self)}.</c>, or a name from an attribute${isFlags ? ", also with <c>|</c> between them" : ""}`;
  const problem = `throw new ${net.FormatException}(${unknown(isFlags ? "flag in" : "name", "text", api("Name"))})`;
  const ofParts = [
    braces(
      "if (result is null && text is not null)",
      `var parts = text.Split('|', ',').Select(part => ${find}(part.Trim(), ignoreCase));`,
      "result = parts.Aggregate((left, right) => left is null || right is null ? null : left | right);",
    ),
    "\n\n",
  ];
  return paragraphs(
    documented(
      `Reads ${accepted}. Throws on other text.`,
      arrow(
        `public static ${self} ${parse}(string text, bool ignoreCase = false)`,
        conditional(`${tryParse}(text, ignoreCase, out var result)`, "result", problem),
      ),
    ),
    documented(
      `Tries to read ${accepted}.`,
      arrow(
        `public static bool ${tryParse}(${text}, ${result})`,
        `${tryParse}(text, ignoreCase: false, out result)`,
      ),
    ),
    documented(
      `Tries to read ${accepted}.`,
      braces(
        call(`public static bool ${tryParse}`, [text, "bool ignoreCase", result]),
        `result = text is null ? null : ${find}(text, ignoreCase);`,
        [isFlags && ofParts, "return result is not null;"],
      ),
    ),
  );
}

function findSpelling(context: ReplacementContext): Code {
  const { self, net, api } = context;
  const names = `${api("_byName")}!`;
  const spellings = [
    `${stringLiteral(`${bare(self)}.`)} + pair.Key`,
    ...labelsOf(context).flatMap(({ property, isSpelling }) =>
      isSpelling ? `pair.Value.${api(property)}` : [],
    ),
  ];
  const isExact = context.namesDifferByCase ? `${names}.TryGetValue(text, out var item) || ` : "";
  const isSpelled = spellings.map((each) => `text.Equals(${each}, comparison)`).join("\n  || ");
  const declaredItem = `${api("TryParse")}(text, ignoreCase, out ${isExact ? "" : "var "}item)`;
  return paragraphs(
    arrow(
      `private static ${self}? ${api("FindSpelling")}(string text, bool ignoreCase)`,
      conditional(
        isExact + declaredItem,
        "item",
        `${api("FindSpelling")}(text, ignoreCase ? ${net.StringComparison}.OrdinalIgnoreCase : ${net.StringComparison}.Ordinal)`,
      ),
    ),
    arrow(
      `private static ${self}? ${api("FindSpelling")}(string text, ${net.StringComparison} comparison)`,
      `${names}.FirstOrDefault(pair => ${isSpelled}).Value`,
    ),
  );
}
