import { expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { scratchFolder } from "../../../node/testing/scratch-folder.ts";
import { joinFiles, splitFiles } from "../../../text/joined-text.ts";
import { applyEdits } from "../../base/syntax/apply-edits.ts";
import { runFiles } from "../../testing/oracle.ts";

const STATE = `export enum State { Open = "open", Shut = "shut" }
export const LABELS: Record<State, string> = { [State.Open]: "in", [State.Shut]: "out" };
`;
const main = (state: string) =>
  `import { LABELS, State } from "./model/state";\nconst state: State = ${state};\nconsole.log(LABELS[state], \`\${state}\`, state === State.Open);\n`;
const joined = (state: string, more = {}) =>
  joinFiles(
    Object.entries({ "main.ts": main(state), "model/state.ts": STATE, ...more }).map(
      ([name, text]) => ({ name, text }),
    ),
  );

test.each([
  ["State.Open", {}, "state.label"],
  [
    "JSON.parse('{}').state",
    { "Page.vue": 'import { State } from "./model/state";' },
    "export enum State",
  ],
  ["(JSON.parse('{}') as { s: State }).s", {}, "StateInfo.of(state).label"],
])("a text of several files gives one, which runs the same: %s", (state, more, read) => {
  const source = `// A heading.\n${joined(state, more)}`;
  const { code, enums, changes } = generate(source);
  expect(splitFiles(code).map(({ name }) => name)).toEqual(
    splitFiles(source).map(({ name }) => name),
  );
  expect([code.startsWith("// A heading.\n"), runFiles(code)]).toEqual([true, runFiles(source)]);
  expect(code).toContain(read);
  expect([enums[0].file, source.slice(enums[0].span.start, enums[0].span.end)]).toEqual([
    "model/state.ts",
    "State",
  ]);
  for (const { source: from, output, before, after } of changes.filter(
    (each) => each.code === "table-read",
  ))
    expect([source.slice(from.start, from.end), code.slice(output.start, output.end)]).toEqual([
      before,
      after,
    ]);
});

test("a finding lies in the whole text, and its fix in the file that it changes", () => {
  const source = joined("(JSON.parse('{}') as { s: State }).s");
  const [notice] = generate(source).diagnostics;
  expect(notice).toMatchObject({
    file: "main.ts",
    line: 3,
    message: expect.stringContaining("line 2 of main.ts"),
  });
  expect(generate(applyEdits(source, notice.fixes[0].edits)).enums[0].style).toBe("class");
});

test("a definition's imports follow the paths of its tsconfig", () => {
  const folder = scratchFolder({
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "src/base.ts": "export const BASE = 40;",
  });
  const source = 'import { BASE } from "@/base";\nexport enum Code { A = BASE }';
  expect(generate(source, { fileName: `${folder}/src/code.ts` }).code).toContain('("A", 40)');
});

test("JSX is read without a file name", () => {
  const { code } = generate(
    'enum Tone { A = "a" }\nexport const view = (tone: Tone) => <b id={tone}>x</b>;',
  );
  expect(code).toContain("<b id={this.value}>");
});
