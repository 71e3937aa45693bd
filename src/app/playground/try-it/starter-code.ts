import type { EnumSummary } from "../../../generator/base/model/result.ts";
import type { Output } from "../generation.ts";
import { listItems } from "../options/tag-values.ts";
import { collectionStarter } from "./collection-starter.ts";
import { valueObjectStarter } from "./value-object-starter.ts";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const MAX_LISTED = 20;
const MAX_SHOWN_PER_MEMBER = 6;

export type Generated = Pick<Output, "code" | "enums" | "valueObjects" | "collections">;

/** Code that shows what the first exported enum can do. */
export function starterCode({ code, enums, valueObjects, collections }: Generated): string {
  const summary = enums.find(({ exportPath }) => exportPath?.length);
  const [root, ...path] = summary?.exportPath ?? [];
  if (!summary || root === undefined) {
    if (collections?.[0]) return collectionStarter(collections[0]);
    const ofValueObject = valueObjectStarter(valueObjects ?? []);
    if (ofValueObject) return ofValueObject;
    return `// Export an enum from the definition, then import it here from "./generated".\n`;
  }
  const isUsableName = root !== "default" && IDENTIFIER.test(root);
  const local = isUsableName ? root : summary.name;
  const exported = root === "default" ? root : JSON.stringify(root);
  const imports = [isUsableName ? root : `${exported} as ${local}`];
  const type = local + path.map(access).join("");
  const item = local === "member" ? "item" : "member";

  let paragraphs: string[];
  if (summary.style === "plain") {
    const name = infoName(summary, code);
    const isNested = path.length > 0;
    if (!isNested) imports.push(name);
    const info = isNested ? local + [...path.slice(0, -1), name].map(access).join("") : name;
    paragraphs = plainUses(summary, type, info, item);
  } else {
    paragraphs = classUses(summary, type, item);
  }
  const head = `import { ${imports.join(", ")} } from "./generated";`;
  return `${[head, ...paragraphs].join("\n\n")}\n`;
}

function classUses(summary: EnumSummary, type: string, item: string): string[] {
  const { memberNames, tags, fields, methods } = summary;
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
    const omitsFromName = listItems(tags.omit).includes("fromName");
    const lookup = `${staticOf("fromName")}(${JSON.stringify(first)})`;
    uses.push(`console.log(${omitsFromName ? type + access(first) : lookup});`);
  }

  const callable = methods.filter(({ requiredArguments }) => requiredArguments === 0);
  const shown = [...fields.map(access), ...callable.map(({ name }) => `${access(name)}()`)];
  const number = summary.flagWidth === undefined ? ".value" : ".bit";
  const parts = [".name", number, ...shown.slice(0, MAX_SHOWN_PER_MEMBER)];
  uses.push(
    loop(
      summary,
      item,
      staticOf("values"),
      parts.map((part) => item + part),
    ),
  );

  const others = methods.filter((method) => !callable.includes(method));
  if (first !== undefined && others.length > 0) {
    const calls = others.slice(0, MAX_SHOWN_PER_MEMBER).map(({ name }) => {
      return `// ${type}${access(first)}${access(name)}(…)`;
    });
    uses.push(["// To call with arguments of your own:", ...calls].join("\n"));
  }
  return uses;
}

function plainUses(summary: EnumSummary, type: string, info: string, item: string): string[] {
  const all = loop(summary, item, `${info}.values`, [`${info}.nameOf(${item})`, item]);
  const [first] = summary.memberNames;
  if (first === undefined) return [all];
  return [`console.log(${info}.isDefined(${type}${access(first)}));`, all];
}

function loop({ memberNames }: EnumSummary, item: string, list: string, parts: string[]): string {
  const limit = memberNames.length > MAX_LISTED ? `.slice(0, ${MAX_LISTED})` : "";
  const inline = `  console.log(${parts.join(", ")});`;
  const stacked = ["  console.log(", ...parts.map((part) => `    ${part},`), "  );"].join("\n");
  return `for (const ${item} of ${list}${limit}) {\n${inline.length <= 90 ? inline : stacked}\n}`;
}

/** `…Info` gains a `$` for as long as the definition has that name. */
function infoName({ name }: EnumSummary, code: string): string {
  let info = `${name}Info`;
  while (code.includes(`$${info}`)) info = `$${info}`;
  return info;
}

function access(name: string): string {
  return IDENTIFIER.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}
