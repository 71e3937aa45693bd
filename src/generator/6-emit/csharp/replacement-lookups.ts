/** From a number or a text to an instance, as a cast and `Enum.Parse` did. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { arrow, braces } from "./layout.ts";
import { invariant } from "./values.ts";
import type { ReplacementContext } from "./replacement-context.ts";
import { declared, described, inheriting, type Declarations } from "./replacement-declarations.ts";

export function fromValue(context: ReplacementContext): Declarations {
  const { self, api, has, underlying, isInterned } = context;
  if (!has("unknown")) return [];
  const access = has("FromValue") ? "public" : "private";
  const method = arrow(
    `${access} static ${self} ${api("FromValue")}(${underlying} value)`,
    isInterned
      ? `${api("_byValue")}!.GetOrAdd(value, unknown => new(unknown))`
      : `${api("_byValue")}!.TryGetValue(value, out var item) ? item : new(value)`,
  );
  const docs = {
    summary: "Takes any value, as a cast to an enum does.",
    value: "The value.",
    returns: "The member with this value, or else an instance that holds it.",
  };
  return [
    declared(access, "static", "method", access === "public" ? described(docs, method) : method),
  ];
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
  ];
}

function parse({ self, net, api, underlying }: ReplacementContext): Code {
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
        lines(
          `${api("TryParse")}(text, ignoreCase, out var result) ? result`,
          `: text is null ? throw new ${net.ArgumentNullException}(nameof(text))`,
          `: ${net.BigInteger}.TryParse(text, out var _) ? throw new ${net.OverflowException}($"{text} is out of the range of ${underlying}.")`,
          `: throw new ${net.ArgumentException}($"Requested value '{text}' was not found.")`,
        ),
      ),
    ),
  );
}

function tryParse(context: ReplacementContext): Code {
  const { self, net, api, underlying } = context;
  const [name, from] = [api("TryParse"), api("FromValue")];
  const isNumber = `${underlying}.TryParse(text.TrimStart(), ${net.NumberStyles}.Integer, ${invariant(context)}, out var value)`;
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
        paragraphs(
          lines(
            `var names = ignoreCase ? ${api("_byNameIgnoringCase")}! : ${api("_byName")}!;`,
            braces("if (names.TryGetValue(text ??= string.Empty, out result!))", "return true;"),
          ),
          braces(
            `if (!${isNumber})`,
            braces(
              "foreach (var part in text.Split(','))",
              paragraphs(
                braces(
                  "if (!names.TryGetValue(part.Trim(), out var item))",
                  `result = ${from}(0);`,
                  "return false;",
                ),
                `value |= item.${api("Value")};`,
              ),
            ),
          ),
          `result = ${from}(value);\nreturn true;`,
        ),
      ),
    ),
  );
}
