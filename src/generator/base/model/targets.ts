/**
 * What can be generated: the one list that the command, the page and links read. The page's first
 * visit loads this, so it imports no emitter. Each is `target.ts` in a folder of `6-emit`.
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
  /** The folder of its emitter, if not its name. */
  readonly folder?: string;
  /** The family of optional parts that it takes: see `tags/parts.ts`. */
  readonly parts?: "csharp" | "jvm";
}

/** The first is the default. */
// prettier-ignore
export const TARGETS = [
  { name: "typescript", label: "TypeScript", language: "typescript", extension: ".generated.ts" },
  { name: "csharp", label: "C#", language: "csharp", extension: ".g.cs", parts: "csharp" },
  { name: "kotlin", label: "Kotlin", language: "kotlin", extension: ".kt", parts: "jvm" },
  { name: "java", label: "Java", language: "java", extension: ".java", parts: "jvm" },
  { name: "json-schema", label: "JSON Schema", tab: "Schema", language: "json", extension: ".schema.json", folder: "schema" },
  { name: "openapi", label: "OpenAPI", tab: "Schema", language: "json", extension: ".openapi.json", folder: "schema" },
] as const satisfies readonly TargetEntry[];

export type TargetName = (typeof TARGETS)[number]["name"];

export const TARGET_NAMES: readonly TargetName[] = TARGETS.map(({ name }) => name);

/** The folder of a target's emitter. TypeScript has none, since the pipeline itself writes it. */
export function emitterFolderOf(target: TargetName | undefined): string | undefined {
  const entry: TargetEntry | undefined = TARGETS.slice(1).find(({ name }) => name === target);
  return entry && (entry.folder ?? entry.name);
}
