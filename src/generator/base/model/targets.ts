/**
 * What can be generated, for the command, the page and links. The page's first visit loads this,
 * so it imports nothing: the compiler asks for each target's emitter in `6-emit/targets.ts`.
 */

export interface TargetEntry {
  /** Links and scripts hold it, so it never changes. */
  readonly name: string;
  readonly label: string;
  /** Its tab in the page, if not its label. Targets may share one. */
  readonly tab?: string;
  /** What an editor highlights it as. */
  readonly language: string;
  /** How the name of a file that holds it ends. */
  readonly extension: string;
}

/** The first is the default. */
// prettier-ignore
export const TARGETS = [
  { name: "typescript", label: "TypeScript", language: "typescript", extension: ".generated.ts" },
  { name: "csharp", label: "C#", language: "csharp", extension: ".g.cs" },
  { name: "kotlin", label: "Kotlin", language: "kotlin", extension: ".kt" },
  { name: "java", label: "Java", language: "java", extension: ".java" },
  { name: "json-schema", label: "JSON Schema", tab: "Schema", language: "json", extension: ".schema.json" },
  { name: "openapi", label: "OpenAPI", tab: "Schema", language: "json", extension: ".openapi.json" },
] as const satisfies readonly TargetEntry[];

export type TargetName = (typeof TARGETS)[number]["name"];

export const TARGET_NAMES: readonly TargetName[] = TARGETS.map(({ name }) => name);
