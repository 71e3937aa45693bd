/** Every user of an enum is seen, or the enum is left alone. */
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { enumsmith, workIn } from "../testing/enumsmith.ts";
import { build, migrated, project, read, snapshot } from "./testing/project.ts";

const text = (path: string) => readFileSync(path, "utf8");
const config = (compilerOptions: object, rest = {}) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      target: "es2021",
      module: "commonjs",
      types: [],
      lib: ["es2021"],
      ...compilerOptions,
    },
    ...rest,
  });
const typescript = (version: string) => ({
  "node_modules/typescript/package.json": JSON.stringify({ name: "typescript", version }),
});
const STATE = `export enum State { Active = "active", Banned = "banned" }
export const LABELS: Record<State, string> = { [State.Active]: "in", [State.Banned]: "out" };
export function mayEnter(state: State): boolean { return state !== State.Banned; }
`;

test.each([
  ["fetches", "get<{ state: State }>().data.state"],
  ["copies", "cloneDeep({ state: State.Banned as State }).state"],
])("a library that %s a value keeps it plain, with a class beside it", async (_, expression) => {
  project({
    "../node_modules/lib/index.d.ts":
      "export function get<T>(): { data: T };\nexport function cloneDeep<T>(value: T): T;",
    "../node_modules/lib/index.js": `exports.get = () => ({ data: { state: "banned" } });
      exports.cloneDeep = (value) => ({ state: structuredClone(value.state) });`,
    "state.ts": STATE,
    "main.ts": `import { ${expression.match(/^\w+/)} } from "lib";
import {
  LABELS,
  mayEnter,
  State,
} from "./state";
const state = ${expression};
console.log(state === State.Banned, mayEnter(state), LABELS[state]);
`,
  });
  expect((await migrated()).enums).toMatchObject([{ result: "plain", infoClass: "StateInfo" }]);
  expect(read("main.ts")).toContain('{\n  State,\n  StateInfo,\n} from "./state";');
  expect(build()).toEqual({ errors: [], output: "true false out\n" });
  const once = snapshot();
  await migrated();
  expect(snapshot()).toEqual(once);
});

test("React's state, context and components hold a class", async () => {
  project(
    {
      "main.tsx": `import { createContext, memo, useContext, useReducer, useRef, useState } from "react";
enum Tone { Info = "info", Loud = "loud" }
const Chosen = createContext<Tone>(Tone.Info);
const Badge = memo(({ tone }: { tone: Tone }) => <b className={tone}>{useContext(Chosen)}</b>);
export function Page() {
  const [tone, setTone] = useState<Tone>(Tone.Info);
  const [last] = useReducer((old: Tone) => old, useRef(tone).current);
  return <Chosen value={last}><i onClick={() => setTone(Tone.Loud)} /><Badge tone={tone} /></Chosen>;
}
`,
    },
    { jsx: "react-jsx" },
  );
  for (const name of ["@types/react", "csstype"])
    cpSync(
      fileURLToPath(new URL(`../../../node_modules/${name}`, import.meta.url)),
      `node_modules/${name}`,
      { recursive: true },
    );
  expect((await migrated()).enums).toMatchObject([{ result: "class", reasons: [] }]);
  expect(read("main.tsx")).toMatch(
    /className={tone.value}>{useContext\(Chosen\).value}[^]*useState<Tone>\(Tone.Info\)/,
  );
});

test("the defaults are those of the installed TypeScript", async () => {
  workIn({
    ...typescript("5.4.5"),
    "tsconfig.json": "{}",
    "node_modules/@types/shop/index.d.ts":
      '/// <reference lib="es2020" />\ndeclare function report(code: string): void;',
    "main.ts": `${STATE}export enum Tier { Free = "free" }
export class Account { tier: Tier; }
export const line = (account: Account) => "tier " + account.tier;
report(LABELS[State.Active]);
`,
  });
  const { results, stderr } = await migrated();
  expect([results, stderr]).toEqual([
    { State: "plain", Tier: "plain" },
    expect.not.stringContaining("note"),
  ]);
  expect(text("main.ts")).toContain("report(StateInfo.of(State.Active).label)");
  const options = {
    target: ts.ScriptTarget.ES5,
    strict: false,
    types: ["shop"],
    typeRoots: [`${process.cwd()}/node_modules/@types`],
    ignoreDeprecations: "6.0",
  };
  expect(ts.createProgram(["main.ts"], options).getSemanticDiagnostics()).toEqual([]);
});

test("without `strict`, TypeScript 5 lets a field be undefined", async () => {
  const main =
    'enum Tier { Free = "free" }\nclass Account { tier: Tier; }\nexport const line = "tier " + new Account().tier;\n';
  workIn({
    ...typescript("5.9.2"),
    "tsconfig.json": '{ "compilerOptions": { "target": "es2022" } }',
    "main.ts": main,
  });
  expect((await migrated()).reasonsOf("Tier")).toContain("without strictNullChecks");
});

test("a file outside the folder is rewritten, and its diff applies", async () => {
  workIn({
    "app/tsconfig.json": config({}),
    "app/level.ts": "export enum Level { Off, On }\n",
    "app/main.ts":
      'import { say } from "../shared/say";\nimport { Level } from "./level";\nsay(Level.Off);\n',
    "shared/say.ts":
      'import { Level } from "../app/level";\nexport const say = (level: Level) => (level ? "on" : "off");\n',
  });
  execFileSync("git", ["init", "-q"]);
  process.chdir("app");
  const { stdout, stderr } = await enumsmith("migrate");
  process.chdir("..");
  expect(stderr).toContain("apply it in ..");
  execFileSync("git", ["apply"], { input: stdout });
  expect(text("shared/say.ts")).toContain("level.value ?");
});

const WORKSPACE = {
  "package.json": '{ "private": true, "workspaces": ["*"] }',
  "tsconfig.json": '{ "files": [], "references": [{ "path": "db" }, { "path": "api" }] }',
  "db/package.json": '{ "name": "@shop/db", "private": true, "main": "dist/index.js" }',
  "db/tsconfig.json": config({ composite: true, rootDir: "src", outDir: "dist" }),
  "db/src/index.ts":
    'export enum Col { Id = "user_id", Name = "name" }\nexport enum Step { A, B }\nexport const id: Col = Col.Id;\n',
  "api/tsconfig.json": config(
    { composite: true, noUnusedLocals: true, outDir: "dist" },
    { references: [{ path: "../db" }] },
  ),
  "api/main.ts": `import { Col, Step } from "@shop/db";
declare const console: { log(...values: unknown[]): void };
let step = Step.A;
step = Step.B;
export type Only = Step.A;
console.log(\`select \${Col.Id}\`, Step[step], JSON.parse("1") as Step);
`,
};

test.each([[[]], [["-p", "db"]]])(
  "all packages of a workspace follow, for migrate %j",
  async (more) => {
    workIn(WORKSPACE);
    mkdirSync("node_modules/@shop", { recursive: true });
    symlinkSync("../../db", "node_modules/@shop/db", "junction");
    const { results, reasonsOf } = await migrated(...more);
    expect(results, reasonsOf("Step")).toEqual({ Col: "class", Step: "plain" });
    const status = ts
      .createSolutionBuilder(ts.createSolutionBuilderHost(ts.sys), [process.cwd()], {})
      .build();
    const output = execFileSync(process.execPath, ["api/dist/main.js"], { encoding: "utf8" });
    expect([status, output]).toEqual([ts.ExitStatus.Success, "select user_id B 1\n"]);
  },
);

test.each([
  [
    "Page.vue",
    '<script setup>import { State } from "./state";</script><template>{{ State.Active }}</template>',
  ],
  ["Page.svelte", '<script>import { current } from "$lib/main";</script>{current}'],
  ["old.js", 'const { current } = require("./main");'],
  ["../test/state.spec.ts", 'import { mayEnter } from "../src/state";'],
  [
    "mocked.ts",
    'declare const jest: { mock(path: string): void };\njest.mock("./state");\nexport {};',
  ],
  [
    "card.ts",
    'import { State } from "./state";\nconst Component = (_: object) => (_: unknown) => {};\n@Component({ templateUrl: "./card.html" })\nexport class Card { state = State.Active; }',
  ],
])("a user in %s keeps the declaration, and is named", async (name, content) => {
  const main =
    'import { State } from "./state";\nexport const current: State = State.Active;\nexport enum Own { A }\n';
  project({ "state.ts": STATE, "main.ts": main, [name]: content });
  const { results, reasonsOf, enums } = await migrated();
  expect([results, enums[1].infoClass]).toEqual([{ Own: "class", State: "plain" }, "StateInfo"]);
  expect(reasonsOf("State")).toContain(name.replace("../", "").replace("card.ts", "card.html"));
  expect(read("state.ts")).toMatch(
    /^export enum State[^]*export const LABELS[^]*export function mayEnter/,
  );
  expect(build().errors).toEqual([]);
  const once = snapshot();
  await migrated();
  expect(snapshot()).toEqual(once);
});

test("an old error blocks no other enum", async () => {
  project({
    "main.ts": `export enum Phase { Open = "open" }
export enum Other { A }
export interface Job { phase: Phase }
export const job: Job = { phase: "open" };
export const wrong: Job = { phase: "shut" };
export const other: Other = Other.A;
`,
  });
  const before = build();
  expect((await migrated()).results.Other).toBe("class");
  expect(build().errors.length).toBeLessThanOrEqual(before.errors.length);
});

test("a const enum is left alone unless it is asked for", async () => {
  project({ "main.ts": "export const enum Token { A }\nexport const first: Token = Token.A;\n" });
  expect((await migrated()).results).toEqual({ Token: "unchanged" });
  expect((await migrated("--style", "class")).results).toEqual({ Token: "class" });
});

test("a number in a file that never names the enum gets its assertion", async () => {
  project({
    "code.ts":
      "export enum Code { A, B }\nexport const row = JSON.parse('{}') as { code: Code };\n",
    "main.ts": 'import { row } from "./code";\nrow.code = Number("1");\nconsole.log(row);\n',
  });
  expect((await migrated()).results).toEqual({ Code: "plain" });
  expect([read("main.ts"), build()]).toEqual([
    expect.stringContaining("as Code"),
    { errors: [], output: "{ code: 1 }\n" },
  ]);
});

test("an enum keeps its reverse keys under any name", async () => {
  project({
    "code.ts":
      "enum Code { A, B }\nexport const row = JSON.parse('{}') as { code: Code };\nexport default Code;\n",
    "main.ts": 'import Other from "./code";\nconsole.log(Object.keys(Other).length, Other[1]);\n',
  });
  await migrated();
  expect(build()).toEqual({ errors: [], output: "4 B\n" });
});

test("--json gives each finding and change a file, a span and a code", async () => {
  project({ "main.ts": `${STATE}console.log(LABELS[(JSON.parse("{}") as { s: State }).s]);\n` });
  const { findings, changes } = JSON.parse((await enumsmith("migrate --json")).stdout);
  const span = { file: "src/main.ts", start: expect.any(Number), end: expect.any(Number) };
  expect(findings).toMatchObject([{ ...span, code: "plain-style", line: 4 }]);
  expect(changes).toMatchObject(
    ["table-folded", "helper-folded", "table-read"].map((code) => ({ ...span, code })),
  );
});
