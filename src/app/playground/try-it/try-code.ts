import type { EnumSummary } from "../../../generator/result.ts";
import type { PlaygroundState } from "../../share/index.ts";
import { listItems } from "../options/tag-values.ts";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const MAX_LISTED = 20;

type Code = Pick<PlaygroundState, "definition" | "tryIt">;

/**
 * The code that "Try it" shows. The user's own is never changed. An example's stays while it is
 * sure to work, and then gives way to code written for the current enums, once they are known.
 */
export function tryCode(
  { definition, tryIt }: Code,
  examples: readonly Code[],
  enums: readonly EnumSummary[] | undefined,
): string {
  const example = examples.find((candidate) => candidate.tryIt === tryIt);
  if (!example || !enums || onlyAddsTo(example.definition, definition)) return tryIt;
  return starterCode(enums);
}

/** The enum's name would prove nothing: many people have an `OrderStatus` of their own. */
function onlyAddsTo(original: string, edited: string): boolean {
  const omissions = (text: string): number => text.split("@omit").length;
  const needed = original.split("\n").filter((line) => !line.startsWith("//"));
  return (
    needed.every((line) => edited.includes(line.trim())) &&
    omissions(edited) === omissions(original)
  );
}

export function starterCode(enums: readonly EnumSummary[]): string {
  const summary = enums.find(({ exportPath }) => exportPath?.length);
  const [root, ...path] = summary?.exportPath ?? [];
  if (!summary || root === undefined) {
    return `// Export an enum from the definition, then import it here from "./generated".\n`;
  }
  const isUsableName = root !== "default" && IDENTIFIER.test(root);
  const local = isUsableName ? root : summary.name;
  const exported = root === "default" ? root : JSON.stringify(root);
  const type = local + path.map(access).join("");
  const { memberNames, tags } = summary;
  // A generated static gives way to a member of the same name.
  const staticOf = (name: string): string =>
    `${type}.${memberNames.includes(name) ? "$" : ""}${name}`;

  const lines = [
    `import { ${isUsableName ? root : `${exported} as ${local}`} } from "./generated";`,
    "",
  ];
  const [first] = memberNames;
  if (first !== undefined) {
    const omitsFromName = listItems(tags.omit).includes("fromName");
    const lookup = `${staticOf("fromName")}(${JSON.stringify(first)})`;
    lines.push(`console.log(${omitsFromName ? type + access(first) : lookup});`, "");
  }
  const limit = memberNames.length > MAX_LISTED ? `.slice(0, ${MAX_LISTED})` : "";
  const item = local === "member" ? "item" : "member";
  lines.push(
    `for (const ${item} of ${staticOf("values")}${limit}) {`,
    `  console.log(${item}.name, ${item}.value);`,
    "}",
    "",
  );
  return lines.join("\n");
}

function access(name: string): string {
  return IDENTIFIER.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}
