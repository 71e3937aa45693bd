/** The id of a flag set. The format is frozen: see docs/flags.md. */
import { paragraphs, type Code } from "../../base/model/code.ts";
import type { Naming } from "./context.ts";
import { arrow, braces, conditional, documented } from "./layout.ts";
import { outResult } from "./lookups.ts";

/** `big` is the expression for the set's bits as a `BigInteger`. */
export function idMethods(
  naming: Naming,
  big: string,
  isWide: boolean,
): { write: Code; read: Code } {
  const { self, net, api } = naming;
  const [toId, tryFromId, tryFromValue] = [api("ToId"), api("TryFromId"), api("TryFromValue")];
  const isSet = isWide
    ? `${tryFromValue}(bits, out var set)`
    : `bits <= uint.MaxValue && ${tryFromValue}((long)bits, out var set)`;
  const write = documented(
    "The little-endian bytes in base64url. Adding flags never changes an id.",
    braces(
      `public string ${toId}()`,
      `var base64 = ${net.Convert}.ToBase64String(${big}.ToByteArray(isUnsigned: true));`,
      `return ${api("IsEmpty")} ? "0" : base64.TrimEnd('=').Replace('+', '-').Replace('/', '_');`,
    ),
  );
  const read = paragraphs(
    documented(
      `Reads what <see cref="${toId}"/> wrote. Throws on other text.`,
      arrow(
        `public static ${self} ${api("FromId")}(string id)`,
        conditional(
          `${tryFromId}(id, out var result)`,
          "result",
          `throw new ${net.FormatException}($"'{id}' is not the id of a set of ${self} flags.")`,
        ),
      ),
    ),
    documented(
      `Tries to read what <see cref="${toId}"/> wrote.`,
      braces(
        `public static bool ${tryFromId}([${net.NotNullWhen}(true)] string? id, ${outResult(naming)})`,
        `var digits = id is null or "0" ? "" : id.Replace('-', '+').Replace('_', '/');`,
        "var bytes = new byte[digits.Length];",
        `var isBase64 = ${net.Convert}.TryFromBase64String(digits.PadRight((digits.Length + 3) / 4 * 4, '='), bytes, out _);`,
        `var bits = new ${net.BigInteger}(bytes, isUnsigned: true);`,
        [
          "result = ",
          conditional(`isBase64 && ${isSet} && set.${toId}() == id`, "set", "null"),
          ";",
        ],
        "return result is not null;",
      ),
    ),
  );
  return { write, read };
}
