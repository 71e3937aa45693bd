/** `npx vitest run page.test -u` rewrites the page from the catalogue. */
import { expect, test } from "vitest";
import { CHANGES } from "../model/change-codes.ts";
import { DIAGNOSTICS } from "./catalogue.ts";

const INTRODUCTION = `# Diagnostics

An error stops generation. A warning or a notice does not. Codes are stable; messages may be reworded.
A code such as \`TS1109\` is the TypeScript compiler's own: syntax errors stop generation, and so do
type errors inside an enum. Other type errors do not, since pasted code often has imports that cannot
be resolved. The errors \`not-text\`, \`bad-encoding\` and \`source-too-large\`, and the notice
\`guessed-encoding\`, are about [input files](command-line.md#input). Imports have
[messages of their own](importing.md#what-is-left-behind).
`;

test("docs/diagnostics.md lists the catalogue", async () => {
  const sections = ["error", "warning", "notice"].flatMap((severity) => [
    `## ${severity[0].toUpperCase()}${severity.slice(1)}s\n`,
    ...Object.entries(DIAGNOSTICS)
      .filter(([, entry]) => entry.severity === severity)
      .map(
        ([code, { message, mend }]) =>
          `### ${code}\n\n> ${message.replace(/\{(\w+)\}/g, "‹$1›")}\n\n${mend}\n`,
      ),
  ]);
  const changes = Object.entries(CHANGES).map(([code, text]) => `- \`${code}\`: ${text}.`);
  const listed = `## Changes\n\nEach entry in the list of changes has one of these codes.\n\n${changes.join("\n")}\n`;
  await expect([INTRODUCTION, ...sections, listed].join("\n")).toMatchFileSnapshot(
    "../../../../docs/diagnostics.md",
  );
});
