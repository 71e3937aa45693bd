/** What a migration must keep, or else tell of. */
import { expect, test } from "vitest";
import { enumsmith } from "../testing/enumsmith.ts";
import { build, migrated, project, read } from "./testing/project.ts";

const ROLE = `export enum Role { Guest, Admin }
export function isAdmin(role: Role): boolean { return role === Role.Admin; }
`;

test("an import that runs code stays when its last name goes", async () => {
  project({
    "role.ts": ROLE,
    "start.ts": 'console.log("started");\nexport {};\n',
    "loud.ts": 'export * from "./role";\nexport * from "./start";\n',
    "quiet.ts": 'export * from "./role";\n',
    "typed.ts":
      'import { isAdmin, Role } from "./loud";\nexport const may = (role: Role) => isAdmin(role);\n',
    "main.ts": `import { isAdmin } from "./loud";
import { isAdmin as again } from "./quiet";
import { Role } from "./role";
console.log(isAdmin(Role.Admin), again(Role.Guest));
`,
  });
  await migrated();
  expect(read("main.ts")).toMatch(/^import "\.\/loud";\nimport { Role } from "\.\/role";\n/);
  expect(read("typed.ts")).toMatch(/^import "\.\/loud";\nimport { Role } from "\.\/loud";\n/);
  expect(build()).toEqual({ errors: [], output: "started\ntrue false\n" });
});

test("an enum that only the types of the public API hold stays", async () => {
  const names = ["Field", "Result", "Argument", "Key", "Inherited", "Secret", "Inner"];
  project({
    "../package.json": '{ "main": "dist/index.js" }',
    "index.ts": 'export { Shop, type Order, type Endless } from "./shop";\n',
    "shop.ts": `${names.map((name) => `export enum ${name} { A, B }`).join("\n")}
export interface Order { lines: { field: Field }[]; totals: Record<Key, number> }
export type Endless<T> = { next: Endless<T[]>; also: Endless<{ value: T }> };
class Base { inherited: Inherited = Inherited.A; }
export class Shop extends Base {
  private secret: Secret = Secret.A;
  #inner: Inner = Inner.A;
  async load() { return [Result.A]; }
  on(listener: (argument: Argument) => void): boolean {
    listener(Argument.A);
    return this.secret === Secret.A && this.#inner === Inner.A;
  }
}
`,
  });
  const { reasonsOf } = await migrated();
  expect(names.filter((name) => !reasonsOf(name).includes("public API"))).toEqual([
    "Secret",
    "Inner",
  ]);
});

test("a project that others refer to keeps its exports", async () => {
  project({ "role.ts": ROLE }, { composite: true });
  expect((await migrated()).reasonsOf("Role")).toContain("public API");
  expect(read("role.ts")).toContain("export function isAdmin");
});

test("numbers keep their spelling, and a borrowed value gets a warning", async () => {
  project({
    "main.ts": `const BASE = 7;
export enum Code { Tab = 0x9, Big = 1_000, Base = BASE, Next = Tab + 1 }
export const tab: Code = Code.Tab;
export enum Byte { Max = 0xff }
console.log(\`\${tab}\`, Byte.Max & BASE);
`,
  });
  const { enums } = await migrated();
  expect(enums.map(({ result }) => result)).toEqual(["class", "plain"]);
  expect(enums[0].reasons).toEqual([
    expect.stringMatching(/main.ts:2: warning: .* follows `BASE`/),
  ]);
  expect(read("main.ts")).toMatch(/new Code\("Tab", 0x9\)[^]*"Big", 1_000\)[^]*Max: 0xff,/);
  expect(build()).toEqual({ errors: [], output: "9 7\n" });
});

test("plain style has only the parts that the project uses", async () => {
  project({
    "main.ts": `export enum Named { A, B }
export enum Bare { A }
export enum Brand {}
const parsed = JSON.parse('{"named":1}') as { named: Named; bare: Bare };
console.log(Named[parsed.named], Named[0]);
`,
  });
  expect((await migrated()).results).toEqual({ Named: "plain", Bare: "plain", Brand: "unchanged" });
  expect(read("main.ts")).toContain("NamedInfo.nameOf(0 as Named)");
  expect(read("main.ts")).not.toMatch(/tryParse|displayName|BareName/);
  expect(build()).toEqual({ errors: [], output: "B A\n" });
});

test("notes tell of missing packages, lost inlining and a diff that cannot apply", async () => {
  const source = '// é\nimport { log } from "absent";\nconst enum Mode { A }\nlog(Mode.A);\n';
  project({ "main.ts": Buffer.from(source, "latin1") });
  const { stderr } = await enumsmith("migrate --enum Mode");
  expect(stderr.match(/^note: .{40}/gm)).toEqual([
    'note: src/main.ts:2: No types were found for "',
    "note: src/main.ts:3: The values of the `const ",
    "note: src/main.ts:1: this file is not UTF-8, s",
  ]);
});

test("a package.json is read in any encoding, and a broken one is refused", async () => {
  const manifest = Buffer.from('\ufeff{ "main": "dist/role.js" }', "utf16le");
  project({ "role.ts": ROLE, "../package.json": manifest });
  expect((await migrated()).reasonsOf("Role")).toContain("public API");

  project({ "role.ts": ROLE, "../package.json": '{\n"main" "dist/role.js" }' });
  const { status, stderr } = await enumsmith("migrate");
  expect([status, stderr]).toEqual([1, expect.stringContaining("package.json:2: ")]);
});

test("a read that takes a lookup on trust gets a warning", async () => {
  project({
    "main.ts": `${ROLE}export const first = (all: Role[]) => isAdmin(all[0]);
export const found = (all: Map<string, Role>) => isAdmin(all.get("a")!);
export const sure = (pair: [Role, Role]) => isAdmin(pair[0]);
`,
  });
  expect((await migrated()).enums[0].reasons).toEqual([
    "src/main.ts:3: warning: If `all[0]` finds nothing, this now throws.",
    'src/main.ts:4: warning: If `all.get("a")!` finds nothing, this now throws.',
  ]);
});
