/** From a number or a text to an instance, as a cast and `Enum.Parse` did. */
import { paragraphs, type Code } from "../../base/model/code.ts";
import { arrow, braces, conditional, switchExpression } from "./layout.ts";
import { everyMember } from "./replacement-state.ts";
import { invariant } from "./values.ts";
import type { ReplacementContext } from "./replacement-context.ts";
import { declared, described, inheriting, type Declarations } from "./replacement-declarations.ts";

export function fromValue(context: ReplacementContext): Declarations {
  const { self, api, has, underlying, isInterned } = context;
  if (!has("unknown")) return [];
  const access = has("FromValue") ? "public" : "private";
  const head = (modifier: string, name: string): string =>
    `${modifier} static ${self} ${api(name)}(${underlying} value)`;
  const byIndex = isInterned
    ? `${api("_byValue")}!.GetOrAdd(value, unknown => new(unknown))`
    : `${api("_byValue")}!.TryGetValue(value, out var item) ? item : new(value)`;
  const shortcut = byPlace(context);
  const method = arrow(head(access, "FromValue"), shortcut ?? byIndex);
  const docs = {
    summary: "Takes any value, as a cast to an enum does.",
    value: "The value.",
    returns: "The member with this value, or else an instance that holds it.",
  };
  return [
    declared(access, "static", "method", access === "public" ? described(docs, method) : method),
    declared(
      "private",
      "static",
      "method",
      shortcut && arrow(head("private", "FindValue"), byIndex),
    ),
  ];
}

/** Where the values count from 0, `Enum.IsDefined` is one comparison, and no dictionary keeps up. */
function byPlace({ api, firsts, isFlags, underlying }: ReplacementContext): Code {
  const counts = firsts.size > 0 && [...firsts.keys()].every((value, at) => value === BigInt(at));
  if (isFlags || !counts || !/^(int|byte|ushort)$/.test(underlying)) return undefined;
  const items = api("_items");
  const isInside =
    underlying === "int"
      ? `unchecked((uint)value < (uint)${items}!.Count)`
      : `value < ${items}!.Count`;
  const isThere = `${isInside} && ${items}[value] is var item && item.${api("Value")} == value`;
  return conditional(isThere, "item", `${api("FindValue")}(value)`);
}

const READS = {
  summary: "Reads a number, a name, or names with commas between them.",
  text: "The text.",
  ignoreCase: "Whether letter case is ignored.",
};

export function parsing(context: ReplacementContext): Declarations {
  const { has } = context;
  return [
    declared(
      "public",
      "static",
      "method",
      has("Parse") && parse(context),
      has("TryParse") && tryParse(context),
    ),
    declared(
      "private",
      "static",
      "method",
      has("Parse") && failure(context),
      has("TryParse") && findName(context),
      has("TryParse") && numberOrList(context),
    ),
  ];
}

function parse({ self, api }: ReplacementContext): Code {
  const name = api("Parse");
  return paragraphs(
    inheriting(
      arrow(`public static ${self} ${name}(string text)`, `${name}(text, ignoreCase: false)`),
      `${name}(string, bool)`,
    ),
    described(
      { ...READS, returns: "What the text stands for. Other text throws, as it does for an enum." },
      arrow(
        `public static ${self} ${name}(string text, bool ignoreCase)`,
        `${api("TryParse")}(text, ignoreCase, out var result) ? result : throw ${api("ParseFailure")}(text)`,
      ),
    ),
  );
}

function failure({ net, api, underlying }: ReplacementContext): Code {
  return switchExpression(
    `private static ${net.Exception} ${api("ParseFailure")}(string? text) => text`,
    [
      `null => new ${net.ArgumentNullException}(nameof(text))`,
      `_ when ${net.BigInteger}.TryParse(text, out var _) => new ${net.OverflowException}($"{text} is out of the range of ${underlying}.")`,
      `_ => new ${net.ArgumentException}($"Requested value '{text}' was not found.")`,
    ],
  );
}

function tryParse({ self, api }: ReplacementContext): Code {
  const name = api("TryParse");
  return paragraphs(
    inheriting(
      arrow(
        `public static bool ${name}(string? text, out ${self} result)`,
        `${name}(text, ignoreCase: false, out result)`,
      ),
      `${name}(string, bool, out ${self})`,
    ),
    described(
      {
        ...READS,
        result: "What the text stands for, or else the value 0.",
        returns: "Whether it could be read.",
      },
      braces(
        `public static bool ${name}(string? text, bool ignoreCase, out ${self} result)`,
        `var found = ${api("FindName")}(text ??= string.Empty, ignoreCase) ?? ${api("ParseNumberOrList")}(text, ignoreCase);`,
        `result = found ?? ${api("FromValue")}(0);`,
        "return found is not null;",
      ),
    ),
  );
}

function findName(context: ReplacementContext): Code {
  const { self, net, api, isFlags } = context;
  const head = `private static ${self}? ${api("FindName")}(string name, bool ignoreCase)`;
  if (!context.scansNames) {
    const index = `(ignoreCase ? ${api("_byNameIgnoringCase")} : ${api("_byName")})`;
    return arrow(head, `${index}!.TryGetValue(name, out var item) ? item : null`);
  }
  const own = `item.${api("_name")}`;
  const isIt = `${own}!.Length == name.Length\n  && (ignoreCase ? ${own}.Equals(name, ${net.StringComparison}.OrdinalIgnoreCase) : ${own} == name)`;
  const items = isFlags ? everyMember(context) : `${api("_items")}!`;
  return braces(
    head,
    paragraphs(
      braces(`foreach (var item in ${items})`, braces(`if (${isIt})`, "return item;")),
      "return null;",
    ),
  );
}

function numberOrList(context: ReplacementContext): Code {
  const { self, net, api, underlying } = context;
  const isNumber = `${underlying}.TryParse(text.TrimStart(), ${net.NumberStyles}.Integer, ${invariant(context)}, out var value)`;
  const eachName = paragraphs(
    braces(`if (${api("FindName")}(part.Trim(), ignoreCase) is not { } item)`, "return null;"),
    `value |= item.${api("Value")};`,
  );
  return braces(
    `private static ${self}? ${api("ParseNumberOrList")}(string text, bool ignoreCase)`,
    paragraphs(
      braces(`if (!${isNumber})`, braces("foreach (var part in text.Split(','))", eachName)),
      `return ${api("FromValue")}(value);`,
    ),
  );
}
