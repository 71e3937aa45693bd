import { ESLint } from "eslint";
import { expect, test } from "vitest";

async function messagesFor(filePath, code) {
  const [{ messages }] = await new ESLint().lintText(code, { filePath });
  return messages.map(({ message }) => message);
}

test("a phase may import an earlier one, but no later one", { timeout: 60_000 }, async () => {
  const path = "src/generator/2-read/new.ts";
  expect(await messagesFor(path, 'export * from "../1-load/depth.ts";')).toEqual([]);
  expect(await messagesFor(path, 'export type * from "../7-write/emitted.ts";')).toEqual([
    "2-read comes before 7-write, and must not import it.",
  ]);
  expect(await messagesFor("src/generator/utils/new.ts", "export {};")).toEqual([
    expect.stringContaining("Give the folder utils its place"),
  ]);
});
