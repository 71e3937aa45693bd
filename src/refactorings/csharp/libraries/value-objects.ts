/** Thinktecture's value objects. */
import type { Node } from "web-tree-sitter";
import { arrow, braces, call } from "../../../generator/6-emit/csharp/layout.ts";
import { type Code, lines, paragraphs } from "../../../generator/base/model/code.ts";
import { attributesOn } from "../../../importers/csharp/libraries/forms.ts";
import {
  comparerOf,
  type Generated,
  generatedFor,
  hookIn,
  type Slot,
} from "../../../importers/csharp/libraries/thinktecture.ts";
import { childOf } from "../../../importers/syntax/nodes.ts";
import type { Changes } from "./changes.ts";
import { equality, isNumber, isSimple, isText, ordering, parsing, printing } from "./keyed.ts";
import { addPart, type Json, selfOf, type Supplied } from "./part.ts";
import type { TypeSite } from "./program.ts";
import { construction, conversions, obstacleTo, parameterOf, signatureOf } from "./thinktecture.ts";

const ANNOTATIONS = "System.ComponentModel.DataAnnotations";

const VALIDATION_ERROR = braces(
  "public sealed record ValidationError(string Message)",
  paragraphs(
    "public static ValidationError Create(string message) => new(message);",
    "public override string ToString() => Message;",
  ),
);

function comparerAttributeOf({ written }: Slot): readonly string[] | undefined {
  const attributes = written ? attributesOn(written.declaration) : [];
  return attributes.find(({ name }) => name.endsWith("MemberEqualityComparer"))?.typeArguments;
}

export function valueObjectObstacle(parts: readonly TypeSite[]): string | undefined {
  const nodes = parts.map(({ node }) => node);
  const generated = generatedFor(nodes, parts[0]!.form!);
  const accessors = generated.slots.flatMap((slot) => comparerAttributeOf(slot)?.[0] ?? []);
  if (generated.slots.length === 0) return "it has no members";
  if (!accessors.every(comparerOf)) return "it has a comparer of its own";
  return obstacleTo(parts, generated);
}

/** Before version 7, the library reported faults in .NET's own type. */
function errorTypeOf(nodes: readonly Node[]): string {
  const isOld = hookIn(nodes, "ValidateFactoryArguments")?.text.match(/ref [\w.]*ValidationResult/);
  return isOld ? `${ANNOTATIONS}.ValidationResult` : "ValidationError";
}

/** `isFirst` says that no other value object of its namespace brings the type of their errors. */
export function writeValueObject(
  parts: readonly TypeSite[],
  changes: Changes,
  isFirst: boolean,
): void {
  const site = parts[0]!;
  const nodes = parts.map(({ node }) => node);
  const generated = generatedFor(nodes, site.form!);
  const { key, slots, options, comparer } = generated;
  const self = selfOf(site);
  const isStruct = childOf(site.node, "struct") !== undefined;
  const create = options.get("CreateFactoryMethodName") ?? "Create";
  const tryCreate = options.get("TryCreateFactoryMethodName") ?? "TryCreate";
  const names = { self, create, tryCreate, isStruct };
  const hasNull = yieldsNull(generated, isStruct) !== undefined;
  const shown = slots.map(({ name }) => `${name} = {${name}}`).join(", ");
  const members = [
    construction(parts, generated, "Private"),
    options.get("AllowDefaultStructs") === "true" && {
      code: `public static readonly ${self} ${options.get("DefaultInstancePropertyName") ?? "Empty"} = default;`,
    },
    { code: factories(nodes, generated, names) },
    key && isSimple(key.type) && !hasNull && parsing(self, key, tryCreate),
    comparing(self, generated, isStruct),
    ...(key && isSimple(key.type) ? ordering(self, key, comparer!, isStruct) : []),
    ...(key ? conversions(self, generated, `${create}(key)${hasNull ? "!" : ""}`, isStruct) : []),
    key && isNumber(key.type) && arithmetic(self, key, create, options),
    ...(key
      ? printing(key)
      : [
          {
            code: arrow("public override string ToString()", `$"{{ ${shown} }}"`),
            unless: "ToString",
          },
          { code: [call("private sealed record Shape", slots.map(propertyOf)), ";"] },
        ]),
  ];
  const json: Json = key
    ? {
        type: key.type,
        tryRead: `${tryCreate}(json, out var result)`,
        write: `value.${key.name}`,
        isKey: true,
      }
    : {
        type: "Shape",
        tryRead: `${tryCreate}(${slots.map(({ name }) => `json.${name}`).join(", ")}, out var result)`,
        write: `new Shape(${slots.map(({ name }) => `value.${name}`).join(", ")})`,
        isKey: false,
      };
  const isNested = site.fullName !== [site.namespace || [], site.name].flat().join(".");
  const bringsError =
    isFirst && !isNested && !changes.program.mentions("\\b(class|record) ValidationError\\b");
  if (isNested && isFirst) members.push({ code: VALIDATION_ERROR });
  addPart(site, { members, json, after: bringsError && VALIDATION_ERROR }, changes);
}

function propertyOf({ type, name }: Slot): string {
  return `${type} ${name}`;
}

/** The test for input that makes no instance and is no fault. */
function yieldsNull({ key, options }: Generated, isStruct: boolean): string | undefined {
  if (!key || isStruct || !isText(key.type)) return undefined;
  if (options.get("EmptyStringInFactoryMethodsYieldsNull") === "true")
    return `string.IsNullOrWhiteSpace(${parameterOf(key)})`;
  const takesNull = options.get("NullInFactoryMethodsYieldsNull") === "true";
  return takesNull ? `${parameterOf(key)} is null` : undefined;
}

interface Names {
  readonly self: string;
  readonly create: string;
  readonly tryCreate: string;
  readonly isStruct: boolean;
}

function factories(nodes: readonly Node[], generated: Generated, names: Names): Code {
  const { self, create, tryCreate, isStruct } = names;
  const { key, slots } = generated;
  const error = errorTypeOf(nodes);
  const nothing = yieldsNull(generated, isStruct);
  const passed = slots.map(parameterOf);
  const parameters = signatureOf(slots).map((each) => (nothing ? each.replace(" ", "? ") : each));
  const instance = isStruct ? self : `${self}?`;
  const made = `${isStruct || nothing ? "" : "[NotNullWhen(true)] "}out ${instance} obj`;
  const validate = `Validate(${[...passed, ...(key ? ["null"] : [])].join(", ")}`;
  // Only the compiler knows whether another type can be null, and `object` takes any.
  const required = slots.filter(
    ({ type }) =>
      !type.endsWith("?") &&
      !isNumber(type) &&
      (isText(type) || !isSimple(type)) &&
      type !== "bool",
  );
  const isNull = (slot: Slot): string =>
    `${isText(slot.type) ? "" : "(object?)"}${parameterOf(slot)} is null`;
  const hook = hookIn(nodes, "ValidateFactoryArguments");
  return paragraphs(
    arrow(
      `public static ${nothing ? instance : self} ${create}(${parameters.join(", ")})`,
      `${validate}, out var obj) is { } validationError\n  ? throw new ${ANNOTATIONS}.ValidationException(validationError.ToString())\n  : obj${isStruct || nothing ? "" : "!"}`,
    ),
    [
      call(`public static bool ${tryCreate}`, [...parameters, made], " =>"),
      `\n  ${tryCreate}(${passed.join(", ")}, out obj, out _);`,
    ],
    [
      call(
        `public static bool ${tryCreate}`,
        [...parameters, made, `[NotNullWhen(false)] out ${error}? validationError`],
        " =>",
      ),
      `\n  (validationError = ${validate}, out obj)) is null;`,
    ],
    braces(
      call(`public static ${error}? Validate`, [
        ...parameters,
        ...(key ? ["IFormatProvider? provider"] : []),
        `out ${instance} obj`,
      ]),
      "obj = default;",
      nothing && `if (${nothing}) return null;`,
      ...(nothing ? [] : required).map(
        (slot) =>
          `if (${isNull(slot)}) return new("The argument '${slot.parameter}' must not be null.");`,
      ),
      hook &&
        lines(
          `${error}? validationError = null;`,
          `ValidateFactoryArguments(${["validationError", ...passed].map((name) => `ref ${name}`).join(", ")});`,
          "if (validationError is not null) return validationError;",
        ),
      `obj = new ${self}(${passed.join(", ")});`,
      hookIn(nodes, "FactoryPostInit") && "obj.FactoryPostInit();",
      "return null;",
    ),
  );
}

/** Where any member names its comparer, only those that do are compared. */
function comparing(self: string, { key, slots, comparer }: Generated, isStruct: boolean): Supplied {
  const marked = slots.filter(comparerAttributeOf);
  const compared = (key ? [key] : marked.length > 0 ? marked : slots).map((slot) => {
    const { name, type } = slot;
    if (!isText(type))
      return {
        test: `EqualityComparer<${type}>.Default.Equals(${name}, other.${name})`,
        hash: name,
      };
    const own = `StringComparer.${comparerOf(comparerAttributeOf(slot)?.[0]) ?? comparer}`;
    const text = isStruct || type.endsWith("?") ? `${name} ?? ""` : name;
    return { test: `${own}.Equals(${name}, other.${name})`, hash: `${own}.GetHashCode(${text})` };
  });
  const hashes = compared.slice(0, 8).map(({ hash }) => hash);
  const tests = compared.map(({ test }) => test);
  return equality(self, isStruct, tests, `HashCode.Combine(${hashes.join(", ")})`);
}

function arithmetic(
  self: string,
  { name, type }: Slot,
  create: string,
  options: Generated["options"],
): Supplied {
  const signs = { Addition: "+", Subtraction: "-", Multiply: "*", Division: "/" };
  const cast = /^(s?byte|u?short)$/.test(type) ? `(${type})` : "";
  const operators = Object.entries(signs)
    .filter(([option]) => options.get(`${option}Operators`) !== "None")
    .map(([, sign]) => {
      const result = `left.${name} ${sign} right.${name}`;
      return `public static ${self} operator ${sign}(${self} left, ${self} right) => ${create}(${cast ? `${cast}(${result})` : result});`;
    });
  return { code: lines(...operators), unless: "+" };
}
