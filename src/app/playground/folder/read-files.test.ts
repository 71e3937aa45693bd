import { expect, test } from "vitest";
import { MAX_PROJECT_FILES, MAX_SOURCE_BYTES } from "../../../generator/base/model/limits.ts";
import { chooseFiles, type Found } from "./choose-files.ts";
import { readFiles } from "./read-files.ts";

const found = (path: string, text = ""): Found => ({ path, file: new Blob([text]) });
const read = (files: Found[], signal = new AbortController().signal) =>
  readFiles(files, signal, () => {});

test("sources are chosen, and packages and build output are not", () => {
  const sources = [
    "app/package.json",
    "app/src/App.vue",
    "app/src/build/step.ts",
    "lib.ts",
    "tsconfig.base.json",
  ];
  const others = [
    "app/build/a.js",
    "app/node_modules/b/c.ts",
    ".next/d.ts",
    "dist/e.js",
    "lib.js",
    "lib.d.ts",
    "logo.png",
    "en.json",
  ];
  const { chosen, skipped } = chooseFiles([...others, ...sources].map((path) => found(path)));
  expect([chosen.map(({ path }) => path), skipped]).toEqual([sources, ["app/build/", "dist/"]]);
});

test("a folder with a solution at its top is C#, without its build output", () => {
  const chosen = (paths) =>
    chooseFiles(paths.map((path) => found(path))).chosen.map(({ path }) => path);
  const paths = ["Web/A.cs", "Web/Web.csproj", "Web/obj/B.cs", "Web/V.razor", "Web/app/c.ts"];
  expect(chosen([...paths, "Shop.sln"])).toEqual(["Web/A.cs", "Web/V.razor", "Web/Web.csproj"]);
  expect(chosen(paths)).toEqual(["Web/app/c.ts"]);
});

test("each file that is left out is named, with the reason", async () => {
  const { text, leftOut } = await read([
    found("a.ts", "one"),
    found("a.ts", "other"),
    found("huge.ts", "x".repeat(MAX_SOURCE_BYTES + 1)),
    found("video.ts", "\0\0\0\0\x01\x02"),
    found("twoslash.ts", "// @filename: inner.ts\n"),
  ]);
  expect(text).toBe("// @filename: a.ts\none\n");
  expect(leftOut.map(({ path, reason }) => `${path}: ${reason}`)).toEqual([
    "a.ts: Another file has this name.",
    "huge.ts: It is larger than 4 MB.",
    "video.ts: The file holds binary data, not source code.",
    "twoslash.ts: It has a // @filename: line of its own.",
  ]);
});

test("too much, or nothing, is refused", async () => {
  const large = found("a.ts", "x".repeat(MAX_SOURCE_BYTES));
  await expect(read(Array(MAX_PROJECT_FILES + 1).fill(found("a.ts")))).rejects.toThrow(
    "the limit is 5,000",
  );
  await expect(read(Array(9).fill(large))).rejects.toThrow("the limit is 32 MB");
  await expect(read([found("a.js")])).rejects.toThrow("no TypeScript files");
});

test("reading stops when it is cancelled", async () => {
  await expect(read([found("a.ts")], AbortSignal.abort())).rejects.toMatchObject({
    name: "AbortError",
  });
});
