import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { project } from "../migrate/testing/project.ts";
import { enumsmith, workIn } from "../testing/enumsmith.ts";

const IMPORT = `import { State } from "./state";\n`;
const FILES = {
  "state.ts": `export enum State { Active = "a", Banned = "b", Deleted = "d", Held = "h" }
export const LABELS: Record<State, number> = { a: 1, b: 2, d: 3, h: 4 };`,
  "login.ts": `${IMPORT}export const can = (s: State) => s !== State.Held && s !== State.Banned && s !== State.Deleted;`,
  "search.ts": `${IMPORT}export const HIDDEN = [State.Banned, State.Deleted, State.Held];`,
  "mail.ts": `${IMPORT}export const skips = (s: State) => s === State.Banned || s === State.Deleted;
export const isActive = (s: State) => s === State.Active;`,
};

async function json(more = "") {
  const { stdout, status } = await enumsmith(`decisions --json ${more}`.trim());
  const { enums } = JSON.parse(stdout);
  const places = enums.flatMap(({ decisions }) => decisions.map((d) => `${d.file}:${d.line}`));
  return { status, enums, places };
}

function edit(name: string, from: string, to: string): void {
  writeFileSync(`src/${name}`, readFileSync(`src/${name}`, "utf8").replace(from, to));
}

function commit(): void {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  for (const words of ["init -q", "add -A", "commit -q --no-gpg-sign -m start"])
    execFileSync("git", [...identity, ...words.split(" ")]);
}

const addMember = (file = "state.ts") => edit(file, `"h" }`, `"h", Suspended = "s" }`);

test("the report of the manual is what the command prints", async () => {
  const manual = readFileSync("docs/decisions.md", "utf8");
  project(FILES);
  const { status, stdout, stderr } = await enumsmith("decisions");
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toBe(/```text\n(# Decisions[^]*?)```/.exec(manual)![1]);
});

test("--json has every decision, the repeats and the near misses", async () => {
  project(FILES);
  const place = (kind, file, line, members, isExhaustive = false) => ({
    kind,
    file: `src/${file}.ts`,
    line,
    members: members.split(" "),
    isExhaustive,
  });
  expect((await json()).enums).toEqual([
    {
      name: "State",
      file: "src/state.ts",
      decisions: [
        place("chain", "login", 2, "Banned Deleted Held"),
        place("chain", "mail", 2, "Banned Deleted"),
        place("comparison", "mail", 3, "Active"),
        place("list", "search", 2, "Banned Deleted Held"),
        place("table", "state", 2, "Active Banned Deleted Held", true),
      ],
      repeats: [{ members: ["Banned", "Deleted", "Held"], count: 2 }],
      nearMisses: [{ file: "src/mail.ts", line: 2, lacks: ["Held"] }],
    },
  ]);
});

test("the scripts of components are read, with their own lines and enums", async () => {
  project({
    "state.ts": FILES["state.ts"],
    "Row.vue": `<template><p>it's {{ s }}</p></template>\r
<!-- <script>[State.Active, State.Held]</script> -->\r
<script lang="ts">export enum Tab { A, B, C }</script>\r
<script setup lang="ts" generic="T extends Array<string>">\r
${IMPORT}const shown = [State.Active, State.Held];\r
</script>`,
    "Cell.svelte": `<script type="application/ld+json">{ "a": 1 }</script>
<script>\n${IMPORT}export let s;\n$: off = s === State.Held || s === State.Banned;\n</script>`,
    "tabs.ts": `import { Tab } from "./Row.vue";\nexport const FIRST = [Tab.A, Tab.B];`,
  });
  const { enums, places } = await json();
  expect(enums.map(({ file }) => file)).toEqual(["src/Row.vue", "src/state.ts"]);
  expect(places).toEqual(["src/tabs.ts:2", "src/Cell.svelte:5", "src/Row.vue:6", "src/state.ts:2"]);
  expect((await enumsmith("decisions")).stderr).toMatch(/^note: .* not their templates.\n$/);
});

test("other packages count", async () => {
  const tsconfig = JSON.stringify({ compilerOptions: { types: [], lib: ["es2021"] } });
  workIn({
    "package.json": `{ "workspaces": ["*"] }`,
    "core/package.json": `{ "name": "core", "main": "dist/index.js" }`,
    "core/tsconfig.json": tsconfig,
    "core/src/index.ts": `export type Size = "s" | "m" | "l";`,
    "web/tsconfig.json": tsconfig,
    "web/page.ts": `import type { Size } from "core";\nexport const BIG: Size[] = ["m", "l"];`,
  });
  expect((await json("-p core")).places).toEqual(["web/page.ts:2"]);
  expect((await json("-p web")).places).toEqual(["web/page.ts:2"]);
});

test("users' text stays text, and a broken file is named", async () => {
  project({
    "odd.ts":
      'type Odd = "a`b" | "\\u001b[2J" | "c";\nconst A: Odd[] = ["a`b", "\\u001b[2J"], B: Odd[] = ["a`b", "\\u001b[2J"];',
    "broken.ts": "\nconst = ;",
  });
  const { stdout, stderr } = await enumsmith("decisions");
  expect(stdout).toContain("Repeated: `` a`b ``, `\\u001b[2J`");
  expect(stderr).toMatch(/^note: src\/broken.ts:2: .* may be missing/);
});

test.each([
  ["--enum Stat", 1, /no enum called Stat\. Did you mean "State"/],
  ["src/state.ts", 2, /takes no files/],
  ["-p nowhere", 1, /Cannot read nowhere/],
  ["--since HEAD", 1, /not a git repository/],
])("decisions %s is refused", async (words, code, message) => {
  project(FILES);
  const { status, stderr } = await enumsmith(`decisions ${words}`);
  expect(stderr).toMatch(message);
  expect(status).toBe(code);
});

describe("--since", () => {
  test("fails for the places that a new member has left behind, until each is settled", async () => {
    project(FILES);
    commit();
    expect(await enumsmith("decisions --since HEAD")).toMatchObject({
      status: 0,
      stdout: "No enum has a new member since `HEAD`.\n",
    });
    addMember();
    edit("mail.ts", "export const skips", "\n\nexport const skips");
    writeFileSync("src/new.ts", `${IMPORT}export const NEW = [State.Active, State.Held];`);
    expect(await json("--since HEAD")).toMatchObject({
      status: 1,
      places: ["src/login.ts:2", "src/mail.ts:4", "src/search.ts:2"],
      enums: [{ added: ["Suspended"], comparisons: 1 }],
    });
    const { stdout } = await enumsmith("decisions --since HEAD");
    expect(stdout).toContain("You added `Suspended`; 3 places do not know:");

    edit("search.ts", "State.Held", "State.Held, State.Suspended");
    edit("login.ts", "export", "// enumsmith-reviewed: Suspended -- they may log in\nexport");
    edit("mail.ts", "export", "// enumsmith-reviewed: Held\nexport");
    expect((await json("--since HEAD")).places).toEqual(["src/mail.ts:5"]);
    edit("mail.ts", ": Held", ": Held, Suspended");
    expect(await json("--since HEAD")).toMatchObject({ status: 0, places: [] });
  });

  test("follows files that have moved, and reads components as they were", async () => {
    const { "state.ts": state, "search.ts": search } = FILES;
    project({ "state.ts": state, "search.ts": search, "A.vue": `<script>${search}</script>` });
    commit();
    renameSync("src/state.ts", "src/user.ts");
    renameSync("src/search.ts", "src/fïnd it.ts");
    for (const name of ["fïnd it.ts", "A.vue"]) edit(name, "./state", "./user");
    addMember("user.ts");
    expect((await json("--since HEAD")).places).toEqual(["src/A.vue:2", "src/fïnd it.ts:2"]);
  });

  test("sees a union grow through its list, and takes a renamed member for an old one", async () => {
    project({
      ...FILES,
      "sizes.ts": `export const SIZES = ["s", "m", "l"] as const;`,
      "size.ts": `import { SIZES } from "./sizes";\ntype Size = (typeof SIZES)[number];
export const isBig = (size: Size) => size === "m" || size === "l";`,
    });
    commit();
    edit("sizes.ts", `"l"`, `"l", "xl"`);
    edit("state.ts", "Active", "Live");
    expect((await json("--since HEAD")).places).toEqual(["src/size.ts:3"]);
  });

  test.each(["--output=made", "nothing", "HEAD;touch made", "HEAD:src"])(
    "refuses %j",
    async (ref) => {
      project(FILES);
      commit();
      const { status, stderr } = await enumsmith(["decisions", `--since=${ref}`]);
      expect(stderr).toContain(`"${ref}"`);
      expect([status, existsSync("made")]).toEqual([ref.startsWith("-") ? 2 : 1, false]);
    },
  );
});
