/** Writes what a library supplied as a second part of the user's class, which stays as it is. */
import type { Node } from "web-tree-sitter";
import { braces } from "../../../generator/6-emit/csharp/layout.ts";
import { type Code, lines, paragraphs } from "../../../generator/base/model/code.ts";
import { storedIn } from "../../../importers/csharp/libraries/forms.ts";
import { childOf, childrenOf, fieldOf, partsOf } from "../../../importers/syntax/nodes.ts";
import type { Changes } from "./changes.ts";
import type { TypeSite } from "./program.ts";

export interface Supplied {
  readonly code: Code;
  /** It is left out where the class declares this name, or this operator, itself. */
  readonly unless?: string;
  /** Lean output has it only if the program mentions a word that matches this. */
  readonly whenUsed?: string;
  readonly implements?: string;
}

export interface Part {
  readonly members: readonly (Supplied | false | undefined)[];
  readonly json?: Json | undefined;
  readonly modifier?: string | undefined;
  /** Types that follow it. */
  readonly after?: Code;
}

/** The bodies of a converter's methods, as expressions. */
export interface Json {
  /** The type that stands for an instance in JSON. */
  readonly type: string;
  /** From `json`: whether it gives an instance, `result`. */
  readonly tryRead: string;
  /** From `value`. */
  readonly write: string;
  /** Whether an instance can be a dictionary's key. */
  readonly isKey: boolean;
}

export function selfOf({ node }: TypeSite): string {
  return fieldOf(node, "name")!.text + (childOf(node, "type_parameter_list")?.text ?? "");
}

export function accessOf(type: Node): string {
  const words = childrenOf(type, "modifier").map(({ text }) => `${text} `);
  return words.filter((word) => /^(public|internal|protected|private|file) /.test(word)).join("");
}

export function addPart(site: TypeSite, part: Part, changes: Changes): void {
  const { node } = site;
  const { program, isLean } = changes;
  const all = program.partsOf(site).map((each) => each.node);
  const declared = new Set(all.flatMap(namesIn));
  const members = part.members
    .flatMap((each) => each || [])
    .filter(({ unless }) => !unless || !declared.has(unless))
    .filter(({ whenUsed }) => !isLean || !whenUsed || program.mentions(`\\b(${whenUsed})\\b`));
  const self = selfOf(site);
  // An attribute cannot name the converter of a generic type, and a type has only one.
  const hasConverter = all.some((each) =>
    childrenOf(each, "attribute_list").some(({ text }) => /\bJsonConverter\b/.test(text)),
  );
  const json = self.includes("<") || hasConverter ? undefined : part.json;
  const prefix = program.mentions("\\bNewtonsoft\\b") ? "System.Text.Json." : "";
  const interfaces = members.flatMap((each) => each.implements ?? []).join(", ");
  const keywords = childrenOf(node, "record", "class", "struct").map(({ text }) => text);
  const head = `${accessOf(node)}${part.modifier ?? ""}partial ${keywords.join(" ")} ${self}`;
  const type = lines(
    json && `[${prefix && `${prefix}Serialization.`}JsonConverter(typeof(${self}.Converter))]`,
    braces(
      interfaces ? `${head} : ${interfaces}` : head,
      paragraphs(...members.map(({ code }) => code), json && converter(self, json, prefix)),
    ),
  );
  changes.makePartial(node);
  addTypes(node, paragraphs(type, part.after), changes);
}

/** Puts types below one of the user's, with the compiler's settings that they need. */
export function addTypes(node: Node, types: Code, changes: Changes): void {
  const { text } = changes.file;
  const stated = text
    .slice(0, node.endIndex)
    .match(/^[ \t]*#nullable .*\S/gm)
    ?.at(-1)
    ?.trim();
  const isOn = stated === "#nullable enable";
  const isDocumented = node.previousSibling?.text.startsWith("///") ?? false;
  const [rest] = /^.*/.exec(text.slice(node.endIndex, node.endIndex + 500))!;
  const isRemark = /^\s*(\/\/.*)?$/.test(rest);
  changes.insert(node.endIndex + (isRemark ? rest.length : 0), [
    "\n\n",
    lines(
      !isOn && "#nullable enable",
      isDocumented && "#pragma warning disable CS1591",
      types,
      isDocumented && "#pragma warning restore CS1591",
      !isOn && (stated ?? "#nullable restore"),
    ),
    !isRemark && "\n",
  ]);
}

/** A conversion goes by its two types, as `int(Rank)`, and an operator by its sign. */
function namesIn(type: Node): string[] {
  const others = partsOf(fieldOf(type, "body")).map((each) => {
    if (each.type !== "conversion_operator_declaration")
      return (fieldOf(each, "name") ?? fieldOf(each, "operator"))?.text ?? "";
    const from = fieldOf(partsOf(fieldOf(each, "parameters"))[0], "type");
    return `${fieldOf(each, "type")?.text}(${from?.text})`.replaceAll("?", "");
  });
  return [...storedIn(type).map(({ name }) => name), ...others];
}

function converter(self: string, { type, tryRead, write, isKey }: Json, net: string): Code {
  const base = `${net && `${net}Serialization.`}JsonConverter`;
  const options = `${net}JsonSerializerOptions options`;
  const reading = `(ref ${net}Utf8JsonReader reader, System.Type typeToConvert, ${options}) =>`;
  const writing = `(${net}Utf8JsonWriter writer, ${self} value, ${options}) =>`;
  const inner = `((${base}<${type}>)options.GetConverter(typeof(${type})))`;
  const optional = /^(string|Shape)$/.test(type) ? "?" : "";
  return braces(
    `public sealed class Converter : ${base}<${self}>`,
    paragraphs(
      `public override ${self} Read${reading}\n  From(${net}JsonSerializer.Deserialize<${type}>(ref reader, options));`,
      `public override void Write${writing}\n  ${net}JsonSerializer.Serialize(writer, ${write}, options);`,
      isKey &&
        `public override ${self} ReadAsPropertyName${reading}\n  From(${inner}.ReadAsPropertyName(ref reader, typeof(${type}), options));`,
      isKey &&
        `public override void WriteAsPropertyName${writing}\n  ${inner}.WriteAsPropertyName(writer, ${write}, options);`,
      `private static ${self} From(${type}${optional} json) =>\n  ${optional && "json is not null && "}${tryRead} ? result! : throw new ${net}JsonException("This is no valid ${self}.");`,
    ),
  );
}
