/** Ids. The format is frozen: see docs/flags.md. It is spelled out since `btoa` is not in ES2022. */
import { block, lines, type Code } from "../../base/model/code.ts";
import type { FlagsContext } from "./flags-context.ts";

export function idDigits({ has }: FlagsContext): Code {
  const digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
  return has("toId") && `static readonly #base64url = "${digits}";`;
}

export function toId({ self, naming, has }: FlagsContext): Code {
  if (!has("toId")) return undefined;
  const { global } = naming;
  return lines(
    "/** The little-endian bytes in base64url. Adding flags never changes an id. */",
    block(
      "toId(): string",
      'if (this.isEmpty) return "0";',
      "const bits = this.value.toString(2);",
      `const bytes = bits.padStart(${global("Math")}.ceil(bits.length / 8) * 8, "0").match(/.{8}/g) ?? [];`,
      'const digits = bytes.reverse().join("").match(/.{1,6}/g) ?? [];',
      `return digits.map((each) => ${self}.#base64url[${global("parseInt")}(each.padEnd(6, "0"), 2)]).join("");`,
    ),
  );
}

export function fromId({ self, naming, has, own }: FlagsContext): Code {
  if (!has("fromId")) return undefined;
  const { global } = naming;
  return block(
    `static ${naming.static("fromId")}(id: string): ${self}`,
    block(
      "if (/^[\\w-]+$/.test(id))",
      `const digits = [...id].map((each) => ${self}.#base64url.indexOf(each).toString(2));`,
      'const bits = digits.map((each) => each.padStart(6, "0")).join("");',
      "const bytes = bits.match(/.{8}/g) ?? [];",
      `const set = ${own("fromValue")}(${global("BigInt")}(\`0b0\${bytes.reverse().join("")}\`));`,
      "if (set.toId() === id) return set;",
    ),
    `throw new ${global("RangeError")}(\`\${${global("JSON")}.stringify(id)} is not a ${self} id\`);`,
  );
}
