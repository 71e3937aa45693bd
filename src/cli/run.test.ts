import { expect, test } from "vitest";
import manifest from "../../package.json";
import { enumsmith } from "./testing/enumsmith.ts";

test("prints the version", async () => {
  const expected = { status: 0, stdout: `${manifest.version}\n`, stderr: "" };
  expect(await enumsmith("--version")).toEqual(expected);
});

test.each([
  ["--help", "enumsmith generate FILE..."],
  ["-h", "--port N"],
  ["generate --help", "--out PATH"],
  ["help generate", "--check"],
])("%s prints help", async (args, words) => {
  const expected = { status: 0, stdout: expect.stringContaining(words), stderr: "" };
  expect(await enumsmith(args)).toEqual(expected);
});

test.each([
  ["genrate a.ts", 'Did you mean "generate"?'],
  ["a.ts", 'Did you mean "enumsmith generate a.ts"?'],
  ["--open generate", "A command comes before its options"],
  ["--port http", "0 to 65535"],
  ["--port 65536", "0 to 65535"],
  ["--port -1", "0 to 65535"],
  ["generate", "Name a file"],
  ["generate a.ts --output b.ts", 'Did you mean "--out"?'],
  ["generate a.ts --constructor", "Unknown option"],
  ["generate a.ts --out", "--out needs a value"],
  ["generate a.ts --out --check", "--out needs a value"],
  ["generate a.ts -o b.ts -o c.ts", "more than once"],
  ["generate a.ts --watch=no", "takes no value"],
  ["generate a.ts --target cobol", "The targets are: typescript"],
  ["generate a.ts --check", "--check needs --out"],
  ["generate a.ts --check --watch", "cannot be used together"],
  ["generate - --watch", "cannot be watched"],
  ["generate - a.ts", "the only input"],
  ["generate - --out folder/", "must name a file"],
  ["generate a.ts b.ts --out c.ts", "need a folder"],
  ["generate a.ts a.d.ts --out folder", "would both go to"],
])("%s is a wrong call", async (args, words) => {
  const expected = { status: 2, stdout: "", stderr: expect.stringContaining(words) };
  expect(await enumsmith(args)).toEqual(expected);
});

test("spells out control characters in a message", async () => {
  const { stderr } = await enumsmith(["generate", "a\x1b[2J\n\u202e.ts"]);
  expect(stderr).toContain("Cannot read a\\u001b[2J\\u000a\\u202e.ts");
});
