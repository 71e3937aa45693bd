/** Attributes and annotations, as tags. */
import type { Span } from "../../generator/base/model/result.ts";
import type { Annotation, Declaration, Notes, Value } from "../model.ts";
import type { Context, Remarks } from "./draft.ts";

/** They speak to a compiler or a linter, or are read where the enum as a whole is. */
const WITHOUT_MEANING =
  /^(Suppress\w*|Override|Serializable|Flags|Jvm\w+|Getter|\w+ArgsConstructor|DataContract|EnumMember|Keep|Non[Nn]ull|NotNull|Nullable|UsedImplicitly|PublicAPI|GeneratedCode|Generated|EnumClass|EnumSourceGen)$/;
const SERIAL_NAME =
  /^(EnumMember|JsonStringEnumMemberName|JsonPropertyName|JsonProperty|SerialName|SerializedName|Json)$/;

export interface Annotated extends Remarks {
  readonly serialName: string | undefined;
  readonly untranslated: readonly Annotation[];
}

/** Text that a tag reader could take for anything else goes in quotes. */
export function tag(name: string, text: string): string {
  const isPlain =
    /^(?!["*\s])(?:[^@`\\\p{C}\p{Z}]| (?=\S))+$/u.test(text) &&
    !(name === "alias" && text.includes(","));
  return `@${name} ${isPlain ? text : quoted(text)}`;
}

export function quoted(text: string): string {
  const escape = (character: string): string =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return JSON.stringify(text).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, escape);
}

export function namesStringConverter({ name, span }: Annotation, { source }: Context): boolean {
  return (
    name === "JsonConverter" &&
    /StringEnum(Member)?Converter|SmartEnumNameConverter/.test(
      source.text.slice(span.start, span.end),
    )
  );
}

export function readRemarks(
  notes: Notes,
  declaration: Declaration,
  on: "enum" | "member",
  context: Context,
): Annotated {
  const remarks: Remarks = {
    doc: [...notes.doc],
    tags: [],
    above: [...notes.above],
    behind: [...notes.behind],
  };
  const untranslated: Annotation[] = [];
  let serialName: string | undefined;
  const add = (name: string, text: string | undefined): boolean => {
    if (!text || remarks.tags.some((each) => each.startsWith(`@${name} `))) return false;
    return remarks.tags.push(tag(name, text)) > 0;
  };
  for (const annotation of notes.annotations) {
    const { name } = annotation;
    const unread = new Map<string, Value>(
      annotation.arguments.map((each, index) => [
        each.name?.toLowerCase() ?? String(index),
        context.evaluator.evaluate(each.value, { declaration }),
      ]),
    );
    const take = (...keys: string[]): string | undefined => {
      const key = keys.find((each) => unread.get(each)?.kind === "string");
      const value = unread.get(key!);
      unread.delete(key!);
      return value?.kind === "string" ? value.value : undefined;
    };
    let isRead = true;
    if (name === "Obsolete" || name === "Deprecated") {
      const reason =
        take("0", "message")
          ?.replace(/\s+/g, " ")
          .replace(/(?<!\S)@\w+/g, "`$&`") ?? "";
      const isInDoc = remarks.doc.some((line) => line.startsWith("@deprecated"));
      if (!isInDoc || reason) remarks.tags.push(`@deprecated ${reason}`.trim());
      // The rest says how loudly a compiler complains.
      if (!unread.has("0")) unread.clear();
    } else if (on === "enum") {
      const description = name === "Description" ? take("0", "description") : undefined;
      if (description) remarks.doc.push(...description.split(/\r\n?|\n/));
      else if (namesStringConverter(annotation, context)) unread.clear();
      else isRead = WITHOUT_MEANING.test(name);
    } else if (name === "Display" && !unread.has("resourcetype")) {
      const [label, description] = [take("name", "0"), take("description")];
      isRead = [
        !label || add("display", label),
        !description || add("description", description),
      ].every(Boolean);
    } else if (name === "DisplayName") isRead = add("display", take("0", "displayname", "value"));
    else if (name === "EnumMemberInfo") isRead = add("display", take("stringvalue"));
    else if (name === "Description") isRead = add("description", take("0", "description", "value"));
    else if (SERIAL_NAME.test(name)) {
      const text = take("0", "value", "name");
      isRead = serialName === undefined || text === serialName;
      serialName ??= text;
    } else isRead = WITHOUT_MEANING.test(name);
    if (!isRead || (unread.size > 0 && (!WITHOUT_MEANING.test(name) || name === "EnumMember"))) {
      untranslated.push(annotation);
      remarks.above.push(...written(annotation.span, context));
    }
  }
  return { ...remarks, serialName, untranslated };
}

function written(span: Span, { source }: Context): string[] {
  const text = source.lines(span).join("\n");
  return (text.startsWith("@") ? text : `[${text}]`).split("\n");
}
