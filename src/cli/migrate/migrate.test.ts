import { expect, test } from "vitest";
import { build, migrated, project, read, snapshot } from "./testing/project.ts";

const ROLE = `export enum Role { Guest, Admin }
export const LABELS: Record<Role, string> = { [Role.Guest]: "guest", [Role.Admin]: "admin" };
export function canEdit(role: Role): boolean {
  switch (role) {
    case Role.Guest: return false;
    case Role.Admin: return true;
  }
}
`;

test("follows re-exports, aliases, import type, path mappings and TSX", async () => {
  project(
    {
      "model/role.ts": ROLE,
      "model/index.ts": 'export * from "./role";\nexport { Role as Rank } from "./role";\n',
      "user.ts":
        'import type { Role } from "model/role";\nexport interface User { role: Role }\nexport const none = (): Role => 0;\n',
      "far.ts":
        '// Heading.\n\nimport type { User } from "./user";\n\nexport const reset = (user: User): void => void (user.role = 0);\n',
      "view.tsx": `import * as model from "model/index";
declare global { namespace JSX { interface IntrinsicElements { b: { id: number } } } }
const h = (...parts: unknown[]) => JSON.stringify(parts);
export const view = (role: model.Role) => <b id={role}>{model.LABELS[role]}</b>;
`,
      "main.ts": `import {
  canEdit,
  LABELS as texts,
  Rank,
} from "model/index";
import { reset } from "./far";
import { none } from "./user";
import { view } from "./view";
const user = { role: Rank.Admin as Rank };
console.log(canEdit(user.role), texts[user.role], view(user.role), Rank[none()]);
reset(user);
console.log(user.role ? "some" : "zero");
`,
    },
    { jsx: "react", jsxFactory: "h", paths: { "model/*": ["./src/model/*"] } },
  );
  const before = build();
  expect((await migrated()).results).toEqual({ Role: "class" });
  expect(build()).toEqual({ errors: [], output: before.output });
  expect(read("main.ts")).toMatch(
    /^import {\n {2}Rank,\n} from "model\/index";\n[^]*user\.role\.canEdit\(\), user\.role\.label/,
  );
  expect(read("user.ts")).toMatch(/^import { Role } from "model\/role";/);
  expect(read("far.ts")).toContain('"./user";\nimport { Role } from "./model/role";\n\n');

  const once = snapshot();
  expect((await migrated()).enums).toEqual([]);
  expect(snapshot()).toEqual(once);
});

test("leaves a helper in another file where it is", async () => {
  project({
    "size.ts": "export enum Size { S = 's', L = 'l' }\n",
    "main.ts":
      'import { Size } from "./size";\nfunction shout(size: Size) { return size.toUpperCase(); }\nconsole.log(shout(Size.L));\n',
  });
  expect((await migrated()).results).toEqual({ Size: "class" });
  expect(read("main.ts")).toContain(
    "function shout(size: Size) { return size.value.toUpperCase(); }",
  );
  expect(build()).toEqual({ errors: [], output: "L\n" });
});

test("an enum that crosses an untyped border is plain, and the report names the line", async () => {
  const names = ["Parsed", "Cast", "Cloned", "Posted", "Leaked", "Safe"];
  project({
    "kinds.ts": names.map((name) => `export enum ${name} { A, B }\n`).join(""),
    "main.ts": `import { ${names.join(", ")} } from "./kinds";
const order = JSON.parse('{"kind":1}') as { kind: Parsed };
const cast: Cast = JSON.parse("1");
const copy = structuredClone({ kind: Cloned.B as Cloned });
export type Tagged = { kind: Posted.A } | { kind: Posted.B; n: 1 }; export const post = (message: { kind: Posted }) => postMessage(message);
export const leak = (kind: Leaked, to: (value: any) => void) => to(kind);
const safe: Safe[] = [Safe.B];
console.log(order.kind === Parsed.B, cast === Cast.B, copy.kind === Cloned.B, JSON.stringify(safe), Object.keys(Cast));
`,
  });
  const before = build();
  const { results, reasonsOf } = await migrated();
  expect(results).toEqual({
    ...Object.fromEntries(names.map((name) => [name, "plain"])),
    Safe: "class",
  });
  names
    .slice(0, -1)
    .forEach((name, index) => expect(reasonsOf(name)).toContain(`src/main.ts:${index + 2}:`));
  expect(build()).toEqual({ errors: [], output: before.output });
  expect(read("kinds.ts").match(/const \w+Info|namespace \w+/g)).toEqual([
    "const CastInfo",
    "namespace Posted",
  ]);
  const once = snapshot();
  await migrated();
  expect(snapshot()).toEqual(once);
});

test("what cannot be migrated stays, and old errors stop nothing", async () => {
  project({
    "kinds.ts": `export enum Computed { A = "abc".length }
export declare enum Ambient { A = 1 }
/** @flags */
export enum Bare { A, B, C }
export enum Fine { A }
export const wrong: string = 1;
`,
    "main.ts":
      'import { Computed, Fine } from "./kinds";\nconst fine: Fine = Fine.A, bad: string = [fine];\nconsole.log(Computed.A, bad.length);\n',
  });
  const before = build();
  const { results, reasonsOf, status } = await migrated();
  expect([status, results]).toEqual([
    0,
    {
      Computed: "unchanged",
      Ambient: "unchanged",
      Bare: "unchanged",
      Fine: expect.stringMatching(/class|plain/),
    },
  ]);
  expect(reasonsOf("Computed")).toContain("src/kinds.ts:1:");
  expect(build()).toEqual(before);
});

test("an enum steps down until the project compiles", async () => {
  project(
    {
      "kinds.ts":
        "export enum Bits { A = 1 << 0, B = 1 << 1 }\nexport enum Style { A, B }\nexport enum Fine { A }\n",
      "main.ts": `import { Bits, Style } from "./kinds";
interface Cell { style(): number }
class Own { style(): Style { return Style.B; } }
const cell: Cell = new Own();
const own: Own = cell;
const bits: Bits = Bits.A | Bits.B;
console.log(own.style(), bits);
`,
    },
    // A class calls `Object.values`, which this library lacks.
    { target: "es2016", lib: ["es2016"] },
  );
  const { results, reasonsOf } = await migrated();
  expect(results).toEqual({ Bits: "plain", Style: "plain", Fine: "plain" });
  expect(reasonsOf("Bits")).toContain("would not compile");
  expect(build()).toEqual({ errors: [], output: "1 3\n" });
});

test("a const enum stays where its import would close a cycle", async () => {
  project({
    "main.ts":
      'import { first } from "./user";\nexport const enum Mode { A, B }\nconsole.log(first === Mode.B);\n',
    "user.ts": 'import { Mode } from "./main";\nexport const first: Mode = Mode.B;\n',
  });
  const { results, reasonsOf } = await migrated("--enum", "Mode");
  expect([results, reasonsOf("Mode")]).toEqual([
    { Mode: "unchanged" },
    expect.stringContaining("src/user.ts:1: this import"),
  ]);
  expect(build().output).toBe("true\n");
});

test("without strictNullChecks, a value that may be null is not read from", async () => {
  project(
    { "main.ts": "enum E { A, B }\nlet e: E;\nconsole.log(`${e}`, e === E.A);\nexport {};\n" },
    { strict: false },
  );
  expect((await migrated()).results).toEqual({ E: "plain" });
  expect(build().output).toBe("undefined false\n");
});

test("the public API keeps its enums, functions and tables", async () => {
  project({
    "../package.json": '{ "exports": { ".": "./dist/index.js" } }',
    "role.ts": `${ROLE}export enum Inner { A }\n`,
    "index.ts": 'export * from "./api";\n',
    "api.ts": 'export * from "./role";\n',
    "main.ts":
      'import * as api from "./index";\nconsole.log(typeof api.canEdit, api.LABELS[api.Role.Admin]);\n',
  });
  expect((await migrated()).reasonsOf("Role")).toContain("public API");
  expect(read("role.ts")).toMatch(
    /^export enum Role[^]*class RoleInfo[^]*export const LABELS[^]*export function canEdit/,
  );
  expect(build()).toEqual({ errors: [], output: "function admin\n" });
});

test("--enum and --style choose, and list what to mend by hand", async () => {
  project({
    "main.ts": `export enum A { X }
export enum B { X }
export const C = { X: "x" } as const;
export type C = (typeof C)[keyof typeof C];
export const parsed = JSON.parse("{}") as { a: A; c: C };
`,
  });
  const { results, reasonsOf } = await migrated("--enum", "A,C", "--style", "class");
  expect(results).toEqual({ A: "class", C: "class" });
  expect(reasonsOf("A")).toContain("src/main.ts:5: mend by hand");
  expect((await migrated("--style", "plain")).results).toEqual({ B: "plain" });
  expect(read("main.ts")).toContain("export const BInfo");
  expect(build().errors).toEqual([]);
});
