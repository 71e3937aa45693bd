import { applyPatch } from "diff";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { writeFiles } from "../project/write-files.ts";
import { enumsmith, workIn } from "../testing/enumsmith.ts";
import { migrated, project, read, snapshot } from "./testing/project.ts";

const SOURCE =
  '// Größe\nexport enum Size {\n\tS = "é",\n}\n\nexport const text = `a\nb${Size.S}`;\nexport let size: Size;';

test("without --write it prints a diff that applies, and changes nothing", async () => {
  project({ "main.ts": SOURCE });
  const before = snapshot();
  const { status, stdout, stderr } = await enumsmith("migrate");
  expect([status, snapshot()]).toEqual([0, before]);
  expect(stdout).toMatch(/^--- a\/src\/main.ts\n\+\+\+ b\/src\/main.ts\n/);
  expect(stderr).toContain("Size (src/main.ts:2): a class");
  expect((await migrated()).enums).toEqual([
    { name: "Size", file: "src/main.ts", result: "class", reasons: [] },
  ]);
  expect(applyPatch(SOURCE, stdout)).toBe(read("main.ts"));
});

test("line ends and encodings stay as they are", async () => {
  const crlf = (text: string) => text.replaceAll("\n", "\r\n");
  const forms = {
    plain: (text: string) => Buffer.from(text),
    marked: (text: string) => Buffer.from(`\ufeff${crlf(text)}`),
    little: (text: string) => Buffer.from(`\ufeff${text}`, "utf16le"),
    big: (text: string) => Buffer.from(`\ufeff${crlf(text)}`, "utf16le").swap16(),
    latin: (text: string) => Buffer.from(text, "latin1"),
  };
  project(
    Object.fromEntries(
      Object.entries(forms).map(([name, encode]) => [`${name}.ts`, encode(SOURCE)]),
    ),
  );
  await migrated();
  const expected = read("plain.ts");
  expect(expected).toMatch(/\/\/ Größe\nexport class Size[^]*size: Size;$/);
  for (const [name, encode] of Object.entries(forms))
    expect(fs.readFileSync(`src/${name}.ts`), name).toEqual(encode(expected));
});

test("if one file cannot be written, none is", () => {
  workIn({ "a.ts": "a", "b.ts": "edited meanwhile" });
  const change = (name: string) => ({
    path: `${name}.ts`,
    before: Buffer.from(name),
    after: Buffer.from("new"),
  });
  expect(() => writeFiles([change("a"), change("b")])).toThrow("b.ts changed during the migration");
  expect([fs.readdirSync("."), fs.readFileSync("a.ts", "utf8")]).toEqual([["a.ts", "b.ts"], "a"]);
});

// On Windows, every signal that a process sends to itself ends it at once.
test.skipIf(process.platform === "win32").each([
  ["SIGINT", "writeFileSync", ["new", "new"]],
  ["SIGTERM", "renameSync", ["new", "new"]],
  ["SIGKILL", "writeFileSync", ["old", "old"]],
  ["SIGKILL", "renameSync", ["new", "old"]],
])("%s after the first %s leaves whole files: %j", (signal, call, texts) => {
  workIn({ "a.ts": "old", "b.ts": "old" });
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
  const script = fileURLToPath(new URL("testing/interrupted-write.ts", import.meta.url));
  const run = spawnSync(process.execPath, ["--import", tsx, script, signal, call]);
  expect([run.signal, String(run.stderr)]).toEqual([signal === "SIGKILL" ? signal : null, ""]);
  expect(["a.ts", "b.ts"].map((name) => fs.readFileSync(name, "utf8"))).toEqual(texts);
});

test.each([
  ["migrate -p gone.json", 1, "Cannot read gone.json"],
  ["migrate -p broken.json", 1, "broken.json:2:"],
  ["migrate -p solution.json", 1, "Cannot read app/tsconfig.json"],
  ["migrate --enum Missing", 1, "no enum called Missing"],
  ["migrate --style fancy", 2, "class or plain"],
  ["migrate src", 2, "-p src"],
])("%s is refused", async (args, status, words) => {
  project({
    "main.ts": SOURCE,
    "../broken.json": '{\n"include": ["src" "x"] }',
    "../solution.json": '{ "files": [], "references": [{ "path": "app" }] }',
  });
  expect(await enumsmith(args)).toEqual({
    status,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

test.each([
  ["brackets", `${"(".repeat(50_000)}1${")".repeat(50_000)}`, 1],
  ["a chain", `Math${".abs".repeat(50_000)}`, 2],
])("a file with %s too deep to search is refused by name", async (_, expression, line) => {
  project({ "main.ts": SOURCE, "deep.ts": `\nexport const deep = ${expression};` });
  const { status, stderr } = await enumsmith("migrate");
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining(`src/deep.ts:${line}: The code is`),
  ]);
});
