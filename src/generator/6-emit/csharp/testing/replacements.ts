/** Short descriptions of C# enums, each written both as the enum and as the class that replaces it. */
import { copied } from "../../../base/model/code.ts";
import { PLAIN_LAYOUT, print } from "../../../base/model/print.ts";
import { emitReplacement } from "../emit-replacement.ts";
import type { ReplacedMember, Replacement } from "../replacement.ts";

const span = { start: 0, end: 0 };

type Given =
  number | bigint | ({ value: number | bigint } & Partial<Omit<ReplacedMember, "value">>);

export function replacementOf(
  identifier: string,
  members: Record<string, Given>,
  rest: Partial<Replacement> = {},
): Replacement {
  return {
    identifier,
    span,
    before: `/// <summary>The ${identifier}.</summary>`,
    modifiers: "public",
    underlying: "int",
    isFlags: false,
    stringConverter: undefined,
    members: Object.entries(members).map(([name, given]) => {
      const own = typeof given === "object" ? given : { value: given };
      const attribute =
        own.jsonName &&
        `\n[System.Text.Json.Serialization.JsonStringEnumMemberName("${own.jsonName}")]`;
      return {
        identifier: name,
        span,
        spelling: undefined,
        before: copied(`/// <summary>The ${name}.</summary>${attribute ?? ""}`),
        after: undefined,
        isSetOff: false,
        jsonName: undefined,
        enumMember: undefined,
        display: undefined,
        description: undefined,
        answers: [],
        ...own,
        value: BigInt(own.value),
      };
    }),
    closing: undefined,
    questions: [],
    moved: [],
    used: undefined,
    included: new Set(),
    isHidden: () => false,
    ...rest,
  };
}

/** A file that holds the class. */
export function classFileOf(replacement: Replacement, namespace: string): string {
  const { code, usings } = emitReplacement(replacement);
  const { text } = print(code, { ...PLAIN_LAYOUT, unit: "    " });
  return `${usings.map((name) => `using ${name};\n`).join("")}\nnamespace ${namespace};\n\n${text}\n`;
}

const STRING_CONVERTERS = {
  "System.Text.Json": "[JsonConverter(typeof(JsonStringEnumConverter))]",
  Newtonsoft:
    "[Newtonsoft.Json.JsonConverter(typeof(Newtonsoft.Json.Converters.StringEnumConverter))]",
};

/** A file that holds the enum. */
export function enumFileOf(replacement: Replacement, namespace: string): string {
  const { identifier, underlying, isFlags, stringConverter, members } = replacement;
  const entries = members.map(
    (each) => `${print(each.before).text}\n${each.identifier} = ${each.value},`,
  );
  return `using System.Text.Json.Serialization;
    namespace ${namespace};
    ${isFlags ? "[System.Flags]" : ""}${stringConverter ? STRING_CONVERTERS[stringConverter] : ""}
    enum ${identifier} : ${underlying} {\n${entries.join("\n")}\n}`;
}
