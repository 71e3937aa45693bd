/** `Parse` and `TryParse`, which accept what TypeScript's `parse` does, in the same order. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import type { Member } from "../../base/model/model.ts";
import { longestSpelling } from "../../base/model/separators.ts";
import { identifierOf, type ClassContext, type Naming } from "./context.ts";
import { arrow, braces, call, collection, conditional, documented } from "./layout.ts";
import { stringLiteral } from "./literals.ts";
import { everyMember, index, namePairs, outResult, unknown, type Part } from "./lookups.ts";
import { asText, invariant } from "./values.ts";

export function parsing(context: ClassContext): Part {
  const { self, model, net, has } = context;
  if (!has("parse")) return { methods: undefined };
  const text = `[${net.NotNullWhen}(true)] string? text`;
  const result = outResult(context);
  const refusal = `throw new ${net.FormatException}(${unknown(model.flags ? "flag in" : "name", "text", "Name")})`;
  const accepted = model.flags
    ? "names, aliases, display names or values, separated by <c>|</c> or <c>,</c>"
    : "a name, an alias, a display name or a value";
  return {
    fields: lines(
      collection(`private static readonly (string, ${self})[] _spellings =`, spellings(context)),
      index("_byText", "string", "BuildIndex(_spellings)", context),
      index(
        "_byTextIgnoringCase",
        "string",
        `BuildIndex(_spellings, ${net.StringComparer}.OrdinalIgnoreCase)`,
        context,
      ),
    ),
    methods: paragraphs(
      documented(
        `Reads ${accepted}. Throws on other text.`,
        arrow(
          `public static ${self} Parse(string text, bool ignoreCase = ${model.ignoreCase})`,
          conditional("TryParse(text, ignoreCase, out var result)", "result", refusal),
        ),
      ),
      documented(
        `Tries to read ${accepted}.`,
        arrow(
          `public static bool TryParse(${text}, ${result})`,
          `TryParse(text, ignoreCase: ${model.ignoreCase}, out result)`,
        ),
      ),
      documented(
        `Tries to read ${accepted}. An exact spelling wins.`,
        braces(
          call("public static bool TryParse", [text, "bool ignoreCase", result]),
          model.flags
            ? setBody(context)
            : `result = ignoreCase ? null : FindName(text);\nreturn result is not null\n  || (text is not null && ${found(context, "out result")});`,
        ),
      ),
      model.flags && parseOne(context),
      model.flags && splitList(context),
      parsable(context),
    ),
  };
}

export function parsable({ self, net, api }: Naming): Code {
  const provider = `${net.IFormatProvider}? provider`;
  return paragraphs(
    arrow(
      `static ${self} ${net.IParsable}<${self}>.Parse(string s, ${provider})`,
      `${api("Parse")}(s)`,
    ),
    [
      call(
        `static bool ${net.IParsable}<${self}>.TryParse`,
        [
          `[${net.NotNullWhen}(true)] string? s`,
          provider,
          `[${net.MaybeNullWhen}(false)] out ${self} result`,
        ],
        ` => ${api("TryParse")}(s, out result);`,
      ),
    ],
  );
}

/** The test that looks `text` up. Only spellings that differ by nothing but case need two tries. */
function found({ model }: ClassContext, out: string): string {
  const texts = model.members.flatMap(({ name, otherNames, aliases, display, value }) => {
    const names = [name, ...otherNames].flatMap((each) => [each, `${model.name}.${each}`]);
    const own = [...names, ...aliases, display ?? name, model.flags ? name : String(value)];
    return [...new Set(own.map((text) => text.toLowerCase().toUpperCase()))];
  });
  return new Set(texts).size === texts.length
    ? `(ignoreCase ? _byTextIgnoringCase : _byText).TryGetValue(text, ${out})`
    : `(_byText.TryGetValue(text, ${out})\n  || (ignoreCase && _byTextIgnoringCase.TryGetValue(text, out result)))`;
}

function setBody({ model }: ClassContext): string {
  const longest = longestSpelling(model);
  const parts = longest === undefined ? "text.Split('|', ',')" : "SplitList(text, ignoreCase)";
  return `result = text is null ? null : ParseOne(text, ignoreCase);
if (text is null || result is not null)
{
  return result is not null;
}

foreach (var part in ${parts})
{
  if (ParseOne(${longest === undefined ? "part.Trim()" : "part"}, ignoreCase) is not { } flags)
  {
    result = null;
    return false;
  }

  result = result is null ? flags : result | flags;
}

return result is not null;`;
}

function splitList({ model, net }: ClassContext): Code {
  const longest = longestSpelling(model);
  if (longest === undefined) return undefined;
  const isUnknown = "ParseOne(part, ignoreCase) is null";
  return lines(
    "// A spelling may hold a separator, so the longest one that is known wins.",
    braces(
      `private static ${net.IEnumerable}<string> SplitList(string text, bool ignoreCase)`,
      `var pieces = ${net.Regex}.Split(text, @"( \\| |[|,])");`,
      braces(
        "for (int start = 0, end; start < pieces.Length; start = end + 1)",
        "string part;",
        `end = int.Min(pieces.Length, start + ${longest}) + 2;`,
        braces(
          "do",
          "end -= 2;",
          "part = string.Concat(pieces[start..end]);",
          `part = ${isUnknown} ? part.Trim() : part;`,
        ),
        `while (end > start + 1 && ${isUnknown});`,
        "yield return part;",
      ),
    ),
  );
}

function parseOne(context: ClassContext): Code {
  const { self, net, valueType } = context;
  const type = valueType === "uint" ? "long" : net.BigInteger;
  return braces(
    `private static ${self}? ParseOne(string text, bool ignoreCase)`,
    paragraphs(
      braces(`if (${found(context, "out var result")})`, "return result;"),
      lines(
        `var isNumber = ${type}.TryParse(text, ${net.NumberStyles}.AllowLeadingSign, ${invariant(context)}, out var value);`,
        "return isNumber && !text.StartsWith('+') && TryFromValue(value, out result) ? result : null;",
      ),
    ),
  );
}

function spellings(context: ClassContext): string[] {
  const { model, valueType } = context;
  const each = (text: string): string =>
    `.. ${everyMember(context)}.Select(item => (${text}, item))`;
  const prefix = stringLiteral(`${model.name}.`);
  const others = model.entries.filter(({ name, member }) => name !== member.name);
  const pair = (text: string, member: Member): string =>
    `(${stringLiteral(text)}, ${identifierOf(context, member)})`;
  const hasLabels = model.members.some(({ display }) => display !== undefined);
  return [
    ...namePairs(context),
    each(`${prefix} + item.Name`),
    ...others.map(({ name, member }) => pair(`${model.name}.${name}`, member)),
    ...model.members.flatMap((member) => member.aliases.map((alias) => pair(alias, member))),
    ...(hasLabels ? [each(`item.DisplayName${model.flags ? "!" : ""}`)] : []),
    ...(model.flags ? [] : [each(asText("item.Value", valueType, context))]),
  ];
}
