/** Puts one class together from its parts. */
import { lines, paragraphs, traced, type Code } from "../../base/model/code.ts";
import { print } from "../../base/model/print.ts";
import { preamble } from "./comments.ts";
import type { ClassContext } from "./context.ts";
import { nameFinder } from "./find-name.ts";
import { flagsConverter } from "./flags-json.ts";
import { bySetValue, fromBits, ids, namedSets, operations, setText } from "./flags.ts";
import { equality, formatting, interfacesOf, order } from "./identity.ts";
import { byJson, enumConverter } from "./json.ts";
import { arrow, braces, documented } from "./layout.ts";
import {
  byField,
  byName,
  byValue,
  everyMember,
  indexBuilder,
  itemsProperty,
  refusal,
} from "./lookups.ts";
import { matching } from "./match.ts";
import { constructors, instanceFields, members, properties } from "./members.ts";
import { parsing } from "./parse.ts";
import { emitParts } from "./parts.ts";
import { partContextOf, type FileNames } from "./part-of-definition.ts";
import { writeRoutines } from "./routines.ts";
import { asText, numberFormatter } from "./values.ts";

export function emitClass(context: ClassContext, file: FileNames): Code {
  const { self, model, net, has } = context;
  const set = context.set && { ...context, ...context.set };
  const lookups = [
    byName(context),
    set ? bySetValue(set) : byValue(context),
    ...context.properties.map((each) => byField(each, context)),
    parsing(context),
  ];
  const json = set ? undefined : byJson(context);
  const findsNames = has("fromName") || has("parse") || (has("json") && model.json === "name");
  const names = findsNames && !set ? nameFinder(context) : undefined;
  const indexes = lines(names?.fields, ...lookups.map(({ fields }) => fields), json?.fields);
  const finders = paragraphs(...lookups.map(({ methods }) => methods));
  const converter = has("json") && (set ? flagsConverter(set) : enumConverter(context));
  const callers = print([indexes, finders, converter]).text;
  const parts = emitParts(partContextOf(context, file, set?.all));
  const routines = writeRoutines(context);
  const { delegates } = routines;
  const own = paragraphs(
    members(delegates, context),
    itemsProperty(context),
    set && namedSets(set),
    routines.constants,
    indexes,
    instanceFields(delegates, context),
    constructors(delegates, context),
    properties(context),
    routines.methods,
    set && operations(set),
    finders,
    set ? ids(set) : matching(context),
    equality(context),
    !set && order(context),
    set ? setText(set) : memberText(context),
    formatting(context),
    parts.methods,
    set ? fromBits(set) : json?.methods,
    names?.methods,
    callers.includes("BuildIndex(") && indexBuilder(context),
    callers.includes("DescribeUnknown(") &&
      refusal(context, everyMember(context), model.members.length),
    routines.support,
  );
  const classes = paragraphs(converter, parts.classes, parts.privateClasses);
  const formats = print([own, classes]).text.includes("FormatNumber(");
  const body = paragraphs(own, formats && numberFormatter(context), classes);
  const head = lines(
    preamble([...model.comments.before, model.comments.after], net),
    has("json") && `[${net.JsonConverter}(typeof(${self}.JsonConverter))]`,
    parts.attribute,
    traced(model.nameSpan, declaration(context)),
  );
  return braces(head, body);
}

function declaration(context: ClassContext): string {
  const head = `public sealed partial class ${context.self}`;
  const interfaces = interfacesOf(context).join(", ");
  if (!interfaces) return head;
  return `${head}${head.length + interfaces.length > 116 ? "\n  " : " "}: ${interfaces}`;
}

function memberText(context: ClassContext): Code {
  const { keepsUnknown, writesValue } = context;
  const head = "public override string ToString()";
  if (!keepsUnknown) return documented("The name.", arrow(head, "Name"));
  const kept = asText(writesValue ? "Value" : "_json", context.jsonType, context);
  return documented(
    "The name, or the text of an unknown value.",
    arrow(head, `IsKnown ? Name : ${kept}`),
  );
}
