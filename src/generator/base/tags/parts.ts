/** The optional parts that `@include` names. The page imports this, so it loads no compiler. */
import { didYouMean } from "../../../text/suggestion.ts";

export interface PartEntry {
  /** Tags, links and scripts hold it, so it never changes. */
  readonly name: string;
  readonly label: string;
  /** The package that a project with the part needs. */
  readonly package: string;
}

export const CSHARP_PARTS = [
  { name: "efcore", label: "EF Core", package: "Microsoft.EntityFrameworkCore" },
  { name: "dapper", label: "Dapper", package: "Dapper" },
  { name: "newtonsoft", label: "Newtonsoft.Json", package: "Newtonsoft.Json" },
  { name: "messagepack", label: "MessagePack", package: "MessagePack" },
  { name: "swashbuckle", label: "Swashbuckle", package: "Swashbuckle.AspNetCore" },
  { name: "openapi", label: "ASP.NET Core OpenAPI", package: "Microsoft.AspNetCore.OpenApi" },
] as const satisfies readonly PartEntry[];

export type CSharpPart = (typeof CSHARP_PARTS)[number]["name"];

export const CSHARP_PART_NAMES: readonly string[] = CSHARP_PARTS.map(({ name }) => name);

/** The parts that the page offers for a target, by the family that its entry names. */
export const PART_FAMILIES: Readonly<Record<"csharp" | "jvm", readonly PartEntry[]>> = {
  csharp: CSHARP_PARTS,
  jvm: [{ name: "jackson", label: "Jackson", package: "jackson-annotations" }],
};

/** Those of every language but TypeScript. */
export const FOREIGN_PART_NAMES: readonly string[] = Object.values(PART_FAMILIES).flatMap((parts) =>
  parts.map(({ name }) => name),
);

export const TYPESCRIPT_PART_NAMES: readonly string[] = [
  "keys",
  "schema",
  "drizzle",
  "typeorm",
  "pure",
];

export const PART_NAMES: readonly string[] = [...TYPESCRIPT_PART_NAMES, ...FOREIGN_PART_NAMES];

/** Says which of the names is no part, if any. */
export function unknownPartIn(names: readonly string[]): string | undefined {
  const unknown = names.find((name) => !PART_NAMES.includes(name));
  if (unknown === undefined) return undefined;
  const hint = didYouMean(unknown, PART_NAMES);
  return `Unknown part "${unknown}".${hint} The parts are: ${PART_NAMES.join(", ")}.`;
}
