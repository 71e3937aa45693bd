/** A class needs proof: every mention of the enum, and every value of it, must be understood. */
import { apiNameOf, unfitMembersOf } from "../../../generator/6-emit/csharp/emit-replacement.ts";
import type { Replacement } from "../../../generator/6-emit/csharp/replacement.ts";
import type { Request } from "../../model.ts";
import { attributesOf, type Subject } from "../enums.ts";
import { reachOf } from "../program/program.ts";
import { sees } from "../program/projects.ts";
import { attributeName } from "../program/syntax.ts";
import type { Types } from "../program/types.ts";
import { hasDirective } from "../text.ts";
import { extentOf } from "../../editing/extents.ts";
import { GENERATOR_ATTRIBUTES, stringConverterOf } from "../write/attributes.ts";
import { brief, Inquiry } from "./inquiry.ts";
import { followMentions } from "./mentions.ts";
import { followValue } from "./values.ts";

/** Attributes that mean the same on a class. */
const NEUTRAL =
  /^(Flags|Obsolete|Description|Display\w*|Serializable|SuppressMessage|EditorBrowsable|GeneratedCode|PublicAPI|UsedImplicitly)$/;

/** What reads objects by reflection, and the optional part that teaches it the class. */
const REFLECTIVE: readonly (readonly [word: string, part?: string])[] = [
  ["Newtonsoft", "newtonsoft"],
  ["EntityFrameworkCore", "efcore"],
  ["Dapper", "dapper"],
  ["MessagePack", "messagepack"],
  ["AddSwaggerGen", "swashbuckle"],
  ["AddOpenApi", "openapi"],
  ...`IsEnum XmlSerializer DataContractSerializer DataContractJsonSerializer BinaryFormatter ProtoBuf YamlDotNet MongoDB
    CsvHelper AutoMapper Mapster NHibernate UnityEngine Godot JsonSerializerContext WhenWritingDefault`
    .split(/\s+/)
    .map((word) => [word] as const),
];

/** What reads a value from text through its `TypeConverter`. */
const BINDERS =
  `AspNetCore WebApplication ControllerBase Controller IConfiguration Configuration ConfigurationBuilder
  IOptions TypeDescriptor`.split(/\s+/);

/** The search stops at its first doubt. */
export function prove(
  subject: Subject,
  types: Types,
  request: Request,
  bare: Replacement,
): Inquiry {
  const inquiry = new Inquiry(subject, types, (name) => apiNameOf(bare, name));
  for (const { identifier } of unfitMembersOf(bare))
    inquiry.doubt(subject.nameNode, `no class can have a member called ${identifier}`);
  const steps = [checkDeclaration, followMentions, followValues, checkReflection];
  for (const step of steps) if (inquiry.doubts.length === 0) step(inquiry, request);
  return inquiry;
}

function checkDeclaration(inquiry: Inquiry, { isInPlace, style }: Request): void {
  const { subject } = inquiry;
  const { node, nameNode, file } = subject;
  const doubt = (reason: string): void => inquiry.doubt(nameNode, reason);
  if (style === "plain") doubt("plain style was asked for");
  if (isInPlace && !style && file.project.isPublished && reachOf(subject.symbol) === "public")
    doubt("it is part of the package's public API");
  if (!file.project.isModern)
    doubt("the class needs .NET 8 and C# 12, and its project is also built for less");
  if (subject.entries.length === 0) doubt("it has no members");
  if (hasDirective(file, extentOf(node))) doubt("it has a directive such as `#if` among its lines");
  const open = subject.entries.find(({ value }) => value === undefined);
  if (open)
    inquiry.doubt(open.node, `the value of ${open.name} cannot be worked out from its file`);
  for (const each of attributesOf(node)) {
    const isKnown =
      [NEUTRAL, GENERATOR_ATTRIBUTES].some((names) => names.test(attributeName(each))) ||
      stringConverterOf(each);
    if (!isKnown) inquiry.doubt(each, `\`[${brief(each)}]\` may rely on its being an enum`);
  }
  inquiry.checkUnseen(subject.name);
}

function followValues(inquiry: Inquiry): void {
  for (const value of inquiry.values.values())
    if (inquiry.doubts.length === 0) followValue(value, inquiry);
}

function checkReflection(inquiry: Inquiry, { include = [] }: Request): void {
  const { exposure, boundParameter, boundKey, program, subject } = inquiry;
  const isWritten = (word: string): boolean => program.filesWith(word).length > 0;
  const binder = BINDERS.find(isWritten);
  const filler = binder ?? ["Deserialize", "DeserializeAsync"].find(isWritten);
  if (boundParameter && filler)
    return inquiry.doubt(
      boundParameter,
      `the code uses ${filler}, and input that lacks \`${boundParameter.text}\` would give null for it`,
    );
  if (boundKey && binder)
    return inquiry.doubt(boundKey, `configuration would leave \`${boundKey.text}\` empty`);
  if (!exposure) return;
  inquiry.used.add("json");
  if (binder) inquiry.used.add("TypeConverter");
  for (const [word, part] of REFLECTIVE) {
    const user = program.occurrences(word).find((each) => {
      const { project } = program.fileOf(each);
      return sees(project, subject.file.project) || sees(subject.file.project, project);
    });
    if (!user || (part && include.includes(part))) continue;
    const mend = part ? `. Ask for the part \`${part}\` to have a class` : "";
    return inquiry.doubt(
      exposure,
      `\`${exposure.text}\` holds it, and ${program.fileOf(user).name} uses ${word}, which treats enums in its own way${mend}`,
    );
  }
}
