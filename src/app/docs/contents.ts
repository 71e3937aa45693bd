/** The pages of the manual, in the order of reading. Plain data, so that build scripts can import it. */

export interface Listing {
  /** The file's name without `.md`. Links hold it, so it is unique across folders. */
  readonly id: string;
  readonly group: string;
  /** From `docs/`. */
  readonly path: string;
  readonly isForContributors: boolean;
}

const FOR_USERS: Readonly<Record<string, readonly string[]>> = {
  Start: ["getting-started", "playground", "lessons"],
  "Refactor your code": ["decisions", "migrate", "csharp", "jvm"],
  "Generate classes": ["definitions", "flags", "storing", "beyond-enums", "importing"],
  "Look up": ["command-line", "diagnostics"],
};

const FOR_CONTRIBUTORS: readonly string[] = [
  "architecture",
  "rules",
  "language-rules",
  "formats",
  "benchmarks",
  "writing-lessons",
  "deploying",
];

export const CONTENTS: readonly Listing[] = [
  ...Object.entries(FOR_USERS).flatMap(([group, ids]) =>
    ids.map((id) => ({ id, group, path: `${id}.md`, isForContributors: false })),
  ),
  ...FOR_CONTRIBUTORS.map((id) => ({
    id,
    group: "For contributors",
    path: `contributing/${id}.md`,
    isForContributors: true,
  })),
];
