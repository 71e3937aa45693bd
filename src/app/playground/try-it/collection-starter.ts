import type { CollectionSummary } from "../../../generator/base/model/result.ts";

/** Code that lists a collection's members. */
export function collectionStarter(summary: CollectionSummary): string {
  const { name, memberNames, isInjectable, needsFactories } = summary;
  const head = `import { ${name} } from "./generated";\n\n`;
  if (needsFactories) {
    return `${head}// Give it a factory for each member that needs arguments:\n// const all = new ${name}({ … });\n`;
  }
  const all = isInjectable ? "all" : name;
  const made = isInjectable ? `const all = new ${name}();\n` : "";
  // A generated name gives way to a member of the same name.
  const [names, values] = ["names", "values"].map(
    (each) => `${all}.${memberNames.includes(each) ? "$" : ""}${each}`,
  );
  return `${head}${made}console.log(${names});\nfor (const member of ${values}) console.log(member);\n`;
}
