import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../node/testing/scratch-folder.ts";
import { splitFiles } from "../../../text/joined-text.ts";
import { readFiles } from "../folder/read-files.ts";
import { changedFiles } from "./changed-files.ts";
import { patchOf } from "./patch.ts";

/** Opens files, edits their text, and has git apply the patch in a folder below the top of a repository. */
async function patched(files: Record<string, Buffer>, edit: (text: string) => string) {
  const root = scratchFolder({ "app/.keep": "" });
  const cwd = `${root}/app`;
  for (const [name, bytes] of Object.entries(files)) writeFileSync(`${cwd}/${name}`, bytes);
  const found = Object.entries(files).map(([path, bytes]) => ({
    path,
    file: new Blob([new Uint8Array(bytes)]),
  }));
  const { text, originals } = await readFiles(found, new AbortController().signal, () => {});
  const input = patchOf(changedFiles(splitFiles(text)!, splitFiles(edit(text))!), originals);
  execFileSync("git", ["init", "--quiet"], { cwd: root });
  execFileSync("git", ["apply"], { cwd, input, stdio: "pipe" });
  return (name: string) =>
    existsSync(`${cwd}/${name}`) ? readFileSync(`${cwd}/${name}`) : undefined;
}

const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");

test.each<[string, (text: string) => Buffer]>([
  ["LF", (text) => Buffer.from(text)],
  ["CRLF and a byte-order mark", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["mixed line ends", (text) => Buffer.from(text.replace("\n", "\r\n"))],
  ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
  ["no final line end", (text) => Buffer.from(text.trimEnd())],
  ["Windows-1252", (text) => Buffer.from(text, "latin1")],
  ["UTF-16 LE", utf16],
  ["UTF-16 BE", (text) => utf16(text).swap16()],
])("a file with %s stays one", async (_, saved) => {
  const text = "// Café\nconst a = 1;\nconst b = 2;\nconst c = 3;\n";
  const edit = (each: string) => each.replace("b = 2;", "b = 4; // é\nconst d = 5;");
  const read = await patched({ "my fïle.ts": saved(text) }, edit);
  expect(read("my fïle.ts")).toEqual(saved(edit(text)));
});

test("files are added, renamed and deleted", async () => {
  const files = { "a.ts": Buffer.from("one\n"), "b.ts": Buffer.from("two\n") };
  const read = await patched(files, () => "// @filename: sub/c.ts\none\n");
  expect([read("a.ts"), read("b.ts"), String(read("sub/c.ts"))]).toEqual([
    undefined,
    undefined,
    "one\n",
  ]);
});

test("a file that changes beyond what a diff can search is replaced whole", async () => {
  const lines = (word: string) =>
    Array.from({ length: 2500 }, (_, at) => `// ${word} ${at}\n`).join("");
  const read = await patched({ "a.ts": Buffer.from(lines("old")) }, (text) =>
    text.replaceAll("old", "new"),
  );
  expect(String(read("a.ts"))).toBe(lines("new"));
});
