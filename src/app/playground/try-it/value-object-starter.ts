import type { ValueObjectSummary } from "../../../generator/base/model/result.ts";

/** Code that tries an input on the first exported value object, if there is one. */
export function valueObjectStarter(all: readonly ValueObjectSummary[]): string | undefined {
  const summary = all.find(({ exportName }) => exportName !== undefined);
  if (!summary) return undefined;
  const { name, exportName, sample } = summary;
  const imported = exportName === name ? name : `${JSON.stringify(exportName)} as ${name}`;
  return `import { ${imported} } from "./generated";

// Change the input to see what is accepted, and why the rest is not.
const input = ${sample};

try {
  const made = ${name}.fromJSON(input);
  console.log(made.toString(), made.toJSON());
  console.log("Equal to a second one?", made.equals(${name}.fromJSON(input)));
} catch (error) {
  console.log(String(error));
}
`;
}
