/** What `…Info` offers in plain style. Its functions use no `this`, so they can be passed on. */
import { block, code, lines, list, paragraphs, type Code } from "../../base/model/code.ts";
import { access, literal } from "../../base/model/literals.ts";
import {
  hasDescriptions,
  hasDisplayNames,
  type EnumModel,
  type InfoPart,
  type Member,
  type Naming,
} from "../../base/model/model.ts";
import { parseKeys, TEXT_INDEX_COMMENT } from "./parse.ts";
import { flagTests, isSingle, parseList } from "./plain-flags.ts";
import { choicesOf, refuseLines } from "./refusal.ts";

/** What an `…Info` has for code that cannot be seen. */
export function wholeInfo({ omitted }: EnumModel): InfoPart[] {
  const parts: InfoPart[] = ["names", "values", "count", "nameOf", "isDefined", "texts"];
  return omitted.has("parse") ? parts : [...parts, "parse"];
}

const PARTS_BY_NAME: ReadonlyMap<string, readonly InfoPart[]> = new Map([
  ["names", ["names"]],
  ["values", ["values"]],
  ["count", ["count"]],
  ["nameOf", ["nameOf"]],
  ["isDefined", ["isDefined"]],
  ["has", ["isDefined"]],
  ["displayName", ["texts", "nameOf"]],
  ["description", ["texts", "nameOf"]],
  ["parse", ["parse", "names", "isDefined"]],
  ["tryParse", ["parse", "names", "isDefined"]],
]);

/** The parts that hold these names, with those that they call. */
export function infoNamed(model: EnumModel, names: readonly string[]): InfoPart[] {
  const whole = wholeInfo(model);
  return names
    .flatMap((name) => PARTS_BY_NAME.get(name) ?? [])
    .filter((part) => whole.includes(part));
}

/** A part of `…Info`: a function, or a value with its type. */
type Entry =
  | { readonly method: Code }
  | {
      readonly name: string;
      readonly value: Code;
      readonly type: string;
      readonly comment?: string;
    };

/** What the parts read from, which stands above them. */
export function infoTables(model: EnumModel, naming: Naming, parts: ReadonlySet<InfoPart>): Code {
  const picked = list("(", [`(value) => ${isSingle(model)}`], ");");
  const hasSingles = model.flags && (parts.has("names") || parts.has("values"));
  const [rows, singles] = [naming.beside("Rows"), naming.beside("Singles")];
  return paragraphs(
    [...parts].some((part) => part !== "withReverseKeys") && table(model, naming, parts),
    hasSingles && code`const ${singles} = ([...${rows}.keys()] as ${model.name}[]).filter${picked}`,
    parts.has("parse") && textIndex(model, naming),
  );
}

export function infoObject(model: EnumModel, naming: Naming, parts: ReadonlySet<InfoPart>): Code {
  const properties = entriesOf(model, naming, parts).map((entry) =>
    "method" in entry
      ? [entry.method, ","]
      : lines(entry.comment, code`${entry.name}: ${entry.value},`),
  );
  return [
    block(`${naming.exportedBeside}const ${naming.beside("Info")} =`, ...properties),
    " as const;",
  ];
}

/** The same parts, for a class. */
export function infoStatics(model: EnumModel, naming: Naming, parts: ReadonlySet<InfoPart>): Code {
  const entries = entriesOf(model, naming, parts);
  const constants = entries.map(
    (entry) =>
      "name" in entry &&
      lines(
        entry.comment,
        code`static readonly ${entry.name}${entry.type && `: ${entry.type}`} = ${entry.value};`,
      ),
  );
  return paragraphs(
    lines(...constants),
    ...entries.map((entry) => "method" in entry && ["static ", entry.method]),
  );
}

function entriesOf(model: EnumModel, naming: Naming, parts: ReadonlySet<InfoPart>): Entry[] {
  const { name: self, members, flags } = model;
  const names = naming.beside("Name");
  const rows = naming.beside("Rows");
  const row = `${rows}.get(value)`;
  const method = (head: string, ...body: Code[]): Entry => ({ method: block(head, ...body) });
  const frozen = (name: string, items: string, element: string): Entry => {
    const type = `readonly ${element}[]`;
    return {
      name,
      type,
      value: code`${naming.global("Object")}.freeze${list("(", [items], `) as ${type}`)}`,
    };
  };
  const singles = naming.beside("Singles");
  const allNames = flags
    ? `${singles}.map((value) => ${row}?.name)`
    : `[...${rows}.values()].map(({ name }) => name)`;
  const entries: Record<InfoPart, Entry[]> = {
    names: [frozen("names", allNames, names)],
    values: [frozen("values", flags ? singles : `[...${rows}.keys()]`, self)],
    count: [{ name: "count", type: "", value: `${flags ? flags.bits.size : members.length}` }],
    withReverseKeys: [reverseKeys(model)],
    nameOf: [
      flags
        ? method(`nameOf(value: ${self}): ${names} | undefined`, `return ${row}?.name;`)
        : method(`nameOf(value: ${self}): ${names}`, `return ${row}?.name as ${names};`),
    ],
    isDefined: flags
      ? flagTests(model, flags, naming).map((each) => ({ method: each }))
      : [method(`isDefined(value: unknown): value is ${self}`, `return ${rows}.has(value);`)],
    texts: [
      method(
        `displayName(value: ${self}): string${flags ? " | undefined" : ""}`,
        `return ${row}?.displayName ?? ${naming.beside("Info")}.nameOf(value);`,
      ),
      method(`description(value: ${self}): string | undefined`, `return ${row}?.description;`),
    ],
    parse: parse(model, naming).map((each) => ({ method: each })),
  };
  return Object.entries(entries).flatMap(([part, own]) => (parts.has(part as InfoPart) ? own : []));
}

function textsOf(model: EnumModel): ("otherNames" | "aliases")[] {
  const kinds = ["otherNames", "aliases"] as const;
  return kinds.filter((kind) => model.members.some((member) => member[kind].length > 0));
}

function table(model: EnumModel, naming: Naming, parts: ReadonlySet<InfoPart>): Code {
  const texts = parts.has("parse") ? textsOf(model) : [];
  const hasTexts = parts.has("texts");
  const rowType = block(
    `interface ${naming.beside("Row")}`,
    `name: ${naming.beside("Name")};`,
    hasTexts && "displayName?: string;",
    hasTexts && "description?: string;",
    ...texts.map((kind) => `${kind}?: string[];`),
  );
  const row = (member: Member): Code => {
    const { display, description } = member;
    const facts = [
      `name: ${literal(member.name)}`,
      hasTexts && display !== undefined && `displayName: ${literal(display)}`,
      hasTexts && description !== undefined && `description: ${literal(description)}`,
      ...texts.map(
        (kind) =>
          member[kind].length > 0 && [`${kind}: `, list("[", member[kind].map(literal), "]")],
      ),
    ];
    return list("[", [model.name + access(member.name), list("{", facts, "}")], "]");
  };
  const map = `new ${naming.global("Map")}<unknown, ${naming.beside("Row")}>`;
  return paragraphs(
    rowType,
    code`const ${naming.beside("Rows")} = ${map}(${list("[", model.members.map(row), "]")});`,
  );
}

function textIndex(model: EnumModel, naming: Naming): Code {
  const { name: self } = model;
  const index = naming.beside("ByText");
  const texts = textsOf(model);
  const spellings = [
    ...(texts.includes("otherNames")
      ? [`...names.flatMap((name) => [\`name:\${name}\`, \`name:${self}.\${name}\`])`]
      : ["`name:${row.name}`", `\`name:${self}.\${row.name}\``]),
    texts.includes("aliases") && "...(row.aliases ?? []).map((alias) => `alias:${alias}`)",
    hasDisplayNames(model) && "`displayName:${row.displayName ?? row.name}`",
    hasDescriptions(model) && "...(row.description ? [`description:${row.description}`] : [])",
    "`value:${value}`",
  ];
  return lines(
    TEXT_INDEX_COMMENT,
    `const ${index} = new ${naming.global("Map")}<string, ${self}>();`,
    block(
      `for (const [value, row] of ${naming.beside("Rows")})`,
      texts.includes("otherNames") && "const names = [row.name, ...(row.otherNames ?? [])];",
      block(
        ["for (const text of ", list("[", spellings, "])")],
        block(
          "for (const key of [text, `~${text.toLowerCase()}`])",
          `if (!${index}.has(key)) ${index}.set(key, value as ${self});`,
        ),
      ),
    ),
  );
}

function parse(model: EnumModel, naming: Naming): Code[] {
  const { name: self } = model;
  const options = naming.beside("ParseOptions");
  const owner = naming.beside("Info");
  return [
    block(
      ["parse", list("(", ["text: string", `options?: ${options}`], `): ${self}`)],
      `const value = ${owner}.tryParse(text, options);`,
      "if (value !== undefined) return value;",
      `const shown = ${naming.global("JSON")}.stringify(text);`,
      refuseLines(model, naming, "name", choicesOf(model, `${owner}.names`)),
    ),
    block(
      [
        "tryParse",
        list("(", ["text: string", `options: ${options} = {}`], `): ${self} | undefined`),
      ],
      ...(model.flags
        ? parseList(model, naming)
        : [
            parseKeys(model),
            `const found = keys.map((key) => ${naming.beside("ByText")}.get(key));`,
            "return found.find((value) => value !== undefined);",
          ]),
    ),
  ];
}

function reverseKeys({ name: self, entries }: EnumModel): Entry {
  // As in the raw enum, the last name of a value wins.
  const names = new Map(entries.map(({ name, member }) => [member.value, name]));
  const keys = [...names]
    .filter(([value]) => typeof value === "number")
    .map(([value, name]) => `${literal(String(value))}: ${literal(name)}`);
  return {
    name: "withReverseKeys",
    type: "",
    comment: "/** The object that `enum` made, which also maps each number to its name. */",
    value: code`${list("{", [`...${self}`, ...keys], "}")} as typeof ${self} & { [value: number]: string }`,
  };
}
