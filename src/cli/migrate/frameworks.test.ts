import { expect, test } from "vitest";
import { build, migrated, project, read } from "./testing/project.ts";

test("a decorated field or parameter keeps plain values, but a service's own enum need not", async () => {
  project(
    {
      "main.ts": `enum Column { A = "a" }
enum Body { A = "a" }
enum Inner { A = "a" }
const filled = (..._: unknown[]): void => undefined;
class Service { mode: Inner = Inner.A; run(): string { return \`\${this.mode}\`; } }
class Row {
  @filled kind: Column = Column.A;
  save(@filled body: { kind: Body }, @filled service: Service) { return [body.kind === Body.A, service.run()]; }
}
console.log(new Row().save({ kind: Body.A }, new Service()));
export {};
`,
    },
    { experimentalDecorators: true },
  );
  const before = build();
  const { results, reasonsOf } = await migrated();
  expect(results).toEqual({ Column: "plain", Body: "plain", Inner: "class" });
  expect(reasonsOf("Column")).toContain("src/main.ts:7: a decorator");
  expect(build()).toEqual(before);
});

test("hooks stay functions with their dependencies, and spread attributes stay plain", async () => {
  project(
    {
      "main.tsx": `declare global { namespace JSX { interface IntrinsicElements { b: { id?: string } } } }
const h = (_tag: string, props: object) => Object.values(props).join();
type DependencyList = readonly unknown[];
const useMemo = <T,>(make: () => T, _on: DependencyList): T => make();
enum Tone { Loud = "loud" }
enum Size { Big = "big" }
function useText(tone: Tone): string { return useMemo(() => \`\${tone}\`, [tone]); }
const props: { id: string; size: Size } = { id: useText(Tone.Loud), size: Size.Big };
console.log(<b {...props} />);
export {};
`,
    },
    { jsx: "react", jsxFactory: "h" },
  );
  expect((await migrated()).results).toEqual({ Tone: "class", Size: "plain" });
  expect(read("main.tsx")).toMatch(/function useText\(tone: Tone\).*tone\.value}`, \[tone\]\)/);
  expect(build()).toEqual({ errors: [], output: "loud,big\n" });
});

test("the detail of an event stays plain", async () => {
  project(
    {
      "main.ts": `enum Kind { A = "a" }
const detail: { kind: Kind } = { kind: Kind.A };
export const event = () => new CustomEvent("picked", { detail });
`,
      "globals.d.ts": "",
    },
    { lib: ["es2021", "dom"] },
  );
  const { results, reasonsOf } = await migrated();
  expect([results, reasonsOf("Kind")]).toEqual([
    { Kind: "plain" },
    expect.stringContaining("src/main.ts:3: Kind passes through `CustomEvent`"),
  ]);
});
