/** Every JSDoc tag that the generator reads. The page imports this, so it loads no compiler. */
import { PART_NAMES } from "./parts.ts";

export type TagTarget =
  "enum" | "member" | "table" | "helper" | "collection" | "subclass" | "property" | "type";

export interface TagInfo {
  /** Without the `@`. */
  readonly name: string;
  readonly on: readonly TagTarget[];
  /** What follows the tag: nothing, `off` or nothing, free text, one of `choices`, or several. */
  readonly takes: "nothing" | "switch" | "text" | "choice" | "list";
  readonly choices?: readonly string[];
  /** Those of a list's `choices` of which only one applies. */
  readonly rivals?: readonly string[];
  readonly summary: string;
}

/** The parts of a generated class that `@omit` can drop. */
export const OMITTABLE_PARTS = [
  "names",
  "fromName",
  "fromValue",
  "parse",
  "json",
  "is",
  "compareTo",
  "match",
  "id",
] as const;

export type OmittablePart = (typeof OMITTABLE_PARTS)[number];

export const TAGS: readonly TagInfo[] = [
  {
    name: "style",
    on: ["enum"],
    takes: "choice",
    choices: ["class", "plain"],
    summary: "A class, or plain values. Left out: a class wherever it keeps the code's behaviour.",
  },
  {
    name: "flags",
    on: ["enum"],
    takes: "switch",
    choices: ["off"],
    summary: "A set of flags. Left out: flags if all values are `1 << n`, zero or unions of those.",
  },
  {
    name: "open",
    on: ["enum"],
    takes: "nothing",
    summary: "An unknown value that is read from outside is kept, and written back unchanged.",
  },
  {
    name: "ignoreCase",
    on: ["enum", "collection"],
    takes: "nothing",
    summary: "Lookups by text ignore case by default, in the same way in every locale.",
  },
  {
    name: "json",
    on: ["enum"],
    takes: "text",
    summary: "What JSON holds: `value`, `name`, a field's name, or `none`. Left out: the value.",
  },
  {
    name: "order",
    on: ["enum"],
    takes: "choice",
    choices: ["declaration", "value"],
    summary: "The order that `compareTo` gives. Left out: that of declaration.",
  },
  {
    name: "include",
    on: ["enum", "type"],
    takes: "list",
    choices: PART_NAMES,
    summary: "Adds optional parts to the class.",
  },
  {
    name: "schema",
    on: ["enum"],
    takes: "list",
    choices: ["enum", "oneOf", "anyOf", "allOf", "varnames"],
    rivals: ["enum", "oneOf", "anyOf", "allOf"],
    summary: "The form of its JSON Schema, and whether that has `x-enum-varnames`.",
  },
  {
    name: "omit",
    on: ["enum"],
    takes: "list",
    choices: OMITTABLE_PARTS,
    summary: "Leaves parts that you do not need out of the class.",
  },
  {
    name: "namespace",
    on: ["enum", "type", "collection"],
    takes: "text",
    summary:
      "Its namespace in C#, or its package on the JVM. Left out: the first one that the file names.",
  },
  {
    name: "display",
    on: ["member"],
    takes: "text",
    summary: "The label that people see, as `displayName`.",
  },
  {
    name: "description",
    on: ["member"],
    takes: "text",
    summary: "Help text, as `description`.",
  },
  {
    name: "alias",
    on: ["member"],
    takes: "text",
    summary: "Other spellings that `parse` accepts, separated by commas.",
  },
  {
    name: "deprecated",
    on: ["member"],
    takes: "text",
    summary: "Marks the member as deprecated. It can still be looked up.",
  },
  {
    name: "bit",
    on: ["member"],
    takes: "text",
    summary: "The position of a flag, from 0 to 65,535.",
  },
  {
    name: "lookup",
    on: ["table", "property"],
    takes: "text",
    summary: "Finds a member by this field. Add a method name, or `many` if values repeat.",
  },
  {
    name: "as",
    on: ["table", "helper", "subclass"],
    takes: "text",
    summary: "The name of the field, the method or the collection's member.",
  },
  {
    name: "keep",
    on: ["table", "helper", "subclass"],
    takes: "nothing",
    summary: "Leaves it outside the generated class.",
  },
  {
    name: "collection",
    on: ["collection"],
    takes: "text",
    summary: "Generates a class of this name, whose members are the subclasses.",
  },
  {
    name: "from",
    on: ["collection"],
    takes: "text",
    summary: "Installed packages whose exported subclasses are members too.",
  },
  {
    name: "fresh",
    on: ["collection"],
    takes: "nothing",
    summary: "Every access makes a new instance. Left out: members are singletons.",
  },
  {
    name: "memberType",
    on: ["collection"],
    takes: "text",
    summary: "An interface that the collection returns in place of the classes.",
  },
  {
    name: "injectable",
    on: ["collection"],
    takes: "nothing",
    summary: "The collection is made with `new`, and takes factories for its members.",
  },
  {
    name: "empty",
    on: ["subclass"],
    takes: "nothing",
    summary: "Stands for no member. It is the collection's `empty`, and no lookup finds it.",
  },
  {
    name: "valueObject",
    on: ["type"],
    takes: "nothing",
    summary: "An immutable class whose every instance has passed `validateName`, if there is one.",
  },
];
