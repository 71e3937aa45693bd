import type { EnumSummary } from "../../../generator/result.ts";
import { listItems } from "../options/tag-values.ts";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const MAX_LISTED = 20;

/**
 * The code that "Try it" shows. The user's own is never changed. An example's stays while the
 * members that it names exist, and then gives way to code written for the current enums.
 */
export function tryCode(
  stored: string,
  examples: readonly { readonly tryIt: string }[],
  enums: readonly EnumSummary[] | undefined,
): string {
  const untouched = examples.some(({ tryIt }) => tryIt === stored);
  return !untouched || !enums || fits(stored, enums) ? stored : starterCode(enums);
}

/** Reads only our own examples, which have one import and capitalised members. */
function fits(example: string, enums: readonly EnumSummary[]): boolean {
  const imported = /import \{ (.+) \}/.exec(example)?.[1]?.split(", ") ?? [];
  return imported.every((name) => {
    const found = enums.find(({ exportPath }) => exportPath?.join(".") === name);
    const uses = [...example.matchAll(new RegExp(`\\b${name}\\.([A-Z]\\w*)`, "g"))];
    return found && uses.every(([, member = ""]) => found.memberNames.includes(member));
  });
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
