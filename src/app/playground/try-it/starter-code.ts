import type { EnumSummary } from "../../../generator/base/model/result.ts";
import { partsOf, plainName } from "../../../text/parts.ts";
import type { Output } from "../generation.ts";
import { collectionStarter } from "./collection-starter.ts";
import { valueObjectStarter } from "./value-object-starter.ts";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const MAX_LISTED = 20;
const MAX_SHOWN_PER_MEMBER = 6;

export type Generated = Pick<
  Output,
  "source" | "code" | "enums" | "valueObjects" | "collections" | "repository"
>;

/** Code that shows what an exported enum can do: the first with a field or a method, if any has one. */
export function starterCode({
  source,
  code,
  enums,
  valueObjects,
  collections,
  repository,
}: Generated): string {
  const offered = enums.filter(({ exportPath }) => exportPath?.length);
  const summary =
    offered.find(({ fields, methods }) => fields.length + methods.length > 0) ?? offered[0];
  const [root, ...path] = summary?.exportPath ?? [];
  if (!summary || root === undefined) {
    if (collections?.[0]) return collectionStarter(collections[0]);
    const ofValueObject = valueObjectStarter(valueObjects ?? []);
    if (ofValueObject) return ofValueObject;
    if (enums[0])
      return `// ${enums[0].name} is private to the definition. Export it there to try it here.\n`;
    return `// Export an enum from the definition, then import it here from "./generated".\n`;
  }
  const isUsableName = root !== "default" && IDENTIFIER.test(root);
  const local = isUsableName ? root : summary.name;
  const exported = root === "default" ? root : JSON.stringify(root);
  const imports = [isUsableName ? root : `${exported} as ${local}`];
  const type = local + path.map(access).join("");
  const item = local === "member" ? "item" : "member";

  let paragraphs: string[];
  if (repository) {
    // In place, only what the project uses is written.
    paragraphs = [`console.log(${type});`];
  } else if (summary.style === "plain") {
    const name = summary.infoClass ?? infoName(summary, source);
    const isNested = path.length > 0;
    if (!isNested) imports.push(name);
    const info = isNested ? local + [...path.slice(0, -1), name].map(access).join("") : name;
    paragraphs = (summary.infoClass ? infoClassUses : plainUses)(summary, type, info, item);
  } else {
    paragraphs = classUses(summary, type, item);
  }
  const file = partsOf(code) && summary.file;
  const from = file ? `./generated/${plainName(file).replace(/\.tsx?$/, "")}` : "./generated";
  const head = `import { ${imports.join(", ")} } from ${JSON.stringify(from)};`;
  return `${[head, ...paragraphs].join("\n\n")}\n`;
}

function classUses(summary: EnumSummary, type: string, item: string): string[] {
  const { memberNames } = summary;
  // A generated static gives way to a member of the same name.
  const staticOf = (name: string): string =>
    `${type}.${memberNames.includes(name) ? "$" : ""}${name}`;
  const uses: string[] = [];

  const [first] = memberNames;
  if (summary.flagWidth !== undefined) {
    const set = type === "set" ? "flags" : "set";
    const firstTwo = `...${staticOf("values")}.slice(0, 2)`;
    uses.push(
      [
        `const ${set} = ${staticOf("of")}(${firstTwo});`,
        `console.log(${set}.toString(), ${set}.value, ${set}.size);`,
        `console.log("Has them all?", ${set}.has(${staticOf("all")}));`,
      ].join("\n"),
    );
  } else if (first !== undefined) {
    // No lookup, since each part that is named here lengthens a lean class.
    uses.push(`console.log(${type}${access(first)});`);
  }

  const number = summary.flagWidth === undefined ? ".value" : ".bit";
  const parts = [".name", number, ...shownParts(summary)].map((part) => item + part);
  uses.push(loop(summary, item, staticOf("values"), parts));
  return first === undefined ? uses : [...uses, ...otherMethods(summary, type + access(first))];
}

function infoClassUses(summary: EnumSummary, type: string, info: string, item: string): string[] {
  const local = type === "info" ? "about" : "info";
  const parts = [
    `${info}.nameOf(${item})`,
    item,
    ...shownParts(summary).map((part) => local + part),
  ];
  const all = loop(summary, item, `${info}.values`, parts, `const ${local} = ${info}.of(${item});`);
  const [first] = summary.memberNames;
  return first === undefined
    ? [all]
    : [all, ...otherMethods(summary, `${info}.of(${type}${access(first)})`)];
}

/** The fields, and the calls that need no argument, each to follow a member. */
function shownParts({ fields, methods }: EnumSummary): string[] {
  const callable = methods.filter(({ requiredArguments }) => requiredArguments === 0);
  const parts = [...fields.map(access), ...callable.map(({ name }) => `${access(name)}()`)];
  return parts.slice(0, MAX_SHOWN_PER_MEMBER);
}

function otherMethods({ methods }: EnumSummary, member: string): string[] {
  const calls = methods
    .filter(({ requiredArguments }) => requiredArguments > 0)
    .slice(0, MAX_SHOWN_PER_MEMBER)
    .map(({ name }) => `// ${member}${access(name)}(…)`);
  return calls.length > 0 ? [["// To call with arguments of your own:", ...calls].join("\n")] : [];
}

function plainUses(summary: EnumSummary, type: string, info: string, item: string): string[] {
  const all = loop(summary, item, `${info}.values`, [`${info}.nameOf(${item})`, item]);
  const [first] = summary.memberNames;
  if (first === undefined) return [all];
  return [`console.log(${info}.isDefined(${type}${access(first)}));`, all];
}

function loop(
  { memberNames }: EnumSummary,
  item: string,
  list: string,
  parts: string[],
  first?: string,
): string {
  const limit = memberNames.length > MAX_LISTED ? `.slice(0, ${MAX_LISTED})` : "";
  const inline = `  console.log(${parts.join(", ")});`;
  const stacked = ["  console.log(", ...parts.map((part) => `    ${part},`), "  );"].join("\n");
  const head = `for (const ${item} of ${list}${limit}) {${first ? `\n  ${first}` : ""}`;
  return `${head}\n${inline.length <= 90 ? inline : stacked}\n}`;
}

/** `…Info` gains a `$` for as long as the definition has that name. Lean output may not have it yet. */
function infoName({ name }: EnumSummary, source: string): string {
  const names = new Set(source.replace(COMMENT_OR_STRING, " ").match(/[\p{ID_Continue}$]+/gu));
  let info = `${name}Info`;
  while (names.has(info)) info = `$${info}`;
  return info;
}

function access(name: string): string {
  return IDENTIFIER.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}
