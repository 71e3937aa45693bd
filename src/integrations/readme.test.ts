/** The bug and the cure on the README's first screen, through the real command and compiler. */
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { build, project, read } from "../cli/migrate/testing/project.ts";
import { enumsmith } from "../cli/testing/enumsmith.ts";

const words = (text: string) => text.trim().replace(/\s+/g, " ");
const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
const [bug, cure] = [...readme.matchAll(/^```ts\n([^]*?)^```/gm)].map((match) => match[1]);
const [, command, call] = /`enumsmith (gather .*?)` turns each copy into `(.*?)`/.exec(
  words(readme),
);

const IMPORT = `import { State } from "./state";\n`;
const FILES = {
  // Each line of the bug names its file.
  ...Object.fromEntries(
    [...bug.matchAll(/^(.*) \/\/ (\S+)$/gm)].map(([, code, name]) => [
      name,
      `${name === "state.ts" ? "" : IMPORT}${code}\n`,
    ]),
  ),
  "main.ts": `import { canLogIn } from "./login";
import { getsMail } from "./mail";
for (const s of [0, 1, 2, 3]) console.log(canLogIn(s), getsMail(s));`,
};

const addSuspended = () =>
  writeFileSync("src/state.ts", read("state.ts").replace("Deleted }", "Deleted, Suspended }"));

test("a new member compiles, and suspended users log in", () => {
  project(FILES);
  addSuspended();
  expect(read("state.ts")).toContain("Suspended");
  expect(build()).toEqual({
    errors: [],
    output: "true true\nfalse false\nfalse false\ntrue true\n",
  });
});

test("the command writes the helper shown, and then a new member does not compile", async () => {
  project(FILES);
  const before = build();
  expect((await enumsmith(command)).status).toBe(0);
  expect(words(read("state.ts"))).toContain(words(cure));
  expect(read("login.ts")).toContain(`=> ${call};`);
  expect(read("mail.ts")).toContain(`=> ${call};`);
  expect(build()).toEqual(before);
  addSuspended();
  expect(build().errors).toEqual(["TS1360"]);
});
