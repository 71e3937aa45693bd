import { expect, test } from "vitest";
import { applyEdits } from "../../generator/base/syntax/apply-edits.ts";
import { joinFiles, splitFiles } from "../../text/joined-text.ts";
import { inProcessCompiler } from "../testing/in-process-worker.ts";
import { partPath } from "../workspace-paths.ts";

const path = "/page/definition.ts";
const compiler = inProcessCompiler();

const STATE = `export enum State { Open = "open", Shut = "shut" }
export const LABELS: Record<State, string> = { [State.Open]: "in", [State.Shut]: "out" };
`;
const user = (from: string) =>
  `import { LABELS, State } from "${from}";\nconst state: State = State.Open;\nconsole.log(LABELS[state]);\n`;

function open(files: Record<string, string>): string {
  const text = joinFiles(Object.entries(files).map(([name, text]) => ({ name, text })));
  compiler.setFile(path, text);
  return text;
}

async function generated(files: Record<string, string>) {
  open(files);
  const result = (await compiler.request("generate", { path }))!;
  const texts = Object.fromEntries(splitFiles(result.code!)!.map(({ name, text }) => [name, text]));
  return { ...result, texts };
}

test("a file and the whole text each get answers in their own offsets", async () => {
  const main = user("./model/state");
  const text = open({ "model/state.ts": STATE, "main.ts": main });
  for (const [asked, own] of [
    [path, text],
    [partPath(path, "main.ts"), main],
  ] as const) {
    const offset = own.lastIndexOf("Open");
    const completions = await compiler.request("completions", { path: asked, offset });
    expect(completions!.map(({ name }) => name)).toEqual(["Open", "Shut"]);
    expect(await compiler.request("hover", { path: asked, offset })).toMatchObject({
      start: offset,
    });
  }
  const span = await compiler.request("declaration", { path, offset: text.lastIndexOf("LABELS") });
  expect(span!.start).toBe(text.indexOf("LABELS"));
});

test("an error is found through an import, and placed in the whole text", async () => {
  const text = open({ "state.ts": STATE, "main.ts": user("./state").replace("Open", "Ajar") });
  expect(await compiler.request("diagnostics", { path })).toMatchObject([
    { file: "main.ts", code: "TS2339", start: text.indexOf("Ajar"), line: 6 },
  ]);
});

test("a name of another file is completed with its import", async () => {
  open({ "model/state.ts": STATE, "main.ts": "LAB" });
  const at = { path: partPath(path, "main.ts"), offset: 3 };
  const found = (await compiler.request("completions", at))!.find(({ name }) => name === "LABELS")!;
  const details = await compiler.request("completionDetails", { ...at, ...found });
  expect(details!.edits[0]!.text).toContain('import { LABELS } from "./model/state"');
});

test("renaming a file changes the imports of it and in it", async () => {
  const text = open({ "state.ts": STATE, "main.ts": user("./state") });
  const renamed = async (from: string, to: string) =>
    applyEdits(text, (await compiler.request("renameFile", { path, from, to }))!);
  expect(await renamed("state.ts", "model/door.ts")).toContain('from "./model/door"');
  expect(await renamed("main.ts", "app/main.ts")).toContain('from "../state"');
});

test("Compare reads the enums of all files", async () => {
  const files = (members: string) => ({
    "main.ts": 'import { Size } from "./size";\nconsole.log(Size.Large);\n',
    "size.ts": `export enum Size { ${members} }\n`,
  });
  const earlier = open(files("Small, Large"));
  const text = open(files("Small, Medium, Large"));
  const { errors, pin } = (await compiler.request("compare", { path, earlier }))!;
  expect(errors).toEqual({ old: [], new: [] });
  expect(applyEdits(text, pin!.edits)).toContain("Large = 1");
});

test("a repository is migrated through the paths of each tsconfig, and its own packages", async () => {
  const { texts, repository } = await generated({
    "package.json": '{ "private": true }',
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./web/*"] } } }',
    "core/package.json": '{ "name": "@shop/core", "private": true, "main": "dist/index.js" }',
    "core/src/index.ts": STATE,
    "core/tsconfig.json":
      '{ "extends": "../tsconfig.json", "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "core/src/own.ts": user("@/index"),
    "web/main.ts": `import "left-pad/polyfill";\n${user("@shop/core")}`,
  });
  expect(texts["core/src/own.ts"]).toContain("state.label");
  expect(texts["web/main.ts"]).toContain("state.label");
  expect(repository).toEqual({ missingPackages: ["left-pad"] });
});

test.each([
  ["a component uses", { "package.json": "{}", "Page.vue": user("@/index") }],
  ["the package publishes", { "package.json": '{ "main": "dist/index.js" }' }],
])("an enum that %s keeps its values", async (_, more) => {
  const { texts } = await generated({
    "src/index.ts": STATE,
    "src/main.ts": user("./index"),
    ...more,
  });
  expect(texts["src/index.ts"]).not.toMatch(/class State\b/);
  expect(texts["src/index.ts"]).toContain("LABELS");
});

test("what is written compiles for the target ES5, if that is the project's", async () => {
  const { texts } = await generated({
    "package.json": '{ "devDependencies": { "typescript": "4.9.5" } }',
    "tsconfig.json": '{ "compilerOptions": { "target": "es5", "strict": true } }',
    "kind.ts": `export enum Kind { None = 0, A = 2, B = 4 }
export const names = (mask: number) => Object.values(Kind).filter((each) => !isNaN(Number(each)) && mask);
export const all = (): string[] => Object.keys(Kind).filter((key) => isNaN(Number(key)));
export const nameOf = (kind: Kind): string => Kind[kind];
`,
  });
  expect(texts["kind.ts"]).not.toMatch(/\.\.\.\w+\.(keys|values)\(\)|#\w/);
});
