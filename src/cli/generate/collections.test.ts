/** Collections whose members are in other files and packages, built and run as a user would. */
import { execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, onTestFinished, test, vi } from "vitest";
import { STRICTEST } from "../../generator/testing/oracle.ts";
import { isLibrary, libraryFile } from "../../node/libraries.ts";
import { enumsmith, workIn } from "../testing/enumsmith.ts";

vi.setConfig({ testTimeout: 120_000 });

const json = JSON.stringify;
const read = (path) => fs.readFileSync(path, "utf8");
const OPTIONS = { ...STRICTEST, strict: true, target: "es2022", lib: ["es2022"], types: [] };
const tsconfig = (more = {}) =>
  json({
    compilerOptions: {
      ...OPTIONS,
      module: "nodenext",
      verbatimModuleSyntax: true,
      rootDir: "src",
      outDir: "dist",
      ...more,
    },
    include: ["src"],
  });

function build(folder) {
  const { config } = ts.readConfigFile(`${folder}/tsconfig.json`, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve(folder));
  const host = ts.createCompilerHost({ ...options, skipLibCheck: true });
  const getSourceFile = (path, parsing) =>
    isLibrary(path) ? libraryFile(path) : host.getSourceFile(path, parsing);
  const program = ts.createProgram(
    fileNames,
    { ...options, skipLibCheck: true },
    { ...host, getSourceFile },
  );
  const errors = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  expect(ts.formatDiagnostics(errors, host)).toBe("");
}

/** Loads the modules in order in a new process, and gives an expression of the last one's exports. */
function evaluate(modules, expression) {
  const imports = modules.map((path) => `m = await import(${json(path)});`).join("");
  const script = `let m; ${imports} console.log(JSON.stringify(${expression}))`;
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" }),
  );
}

const shape = (name, id, base = "../shape.js") =>
  `import { Shape } from "${base}";\nexport class ${name} extends Shape { readonly id = ${id}; }\n`;
const PROJECT = {
  "package.json": json({ type: "module" }),
  "tsconfig.json": tsconfig(),
  "src/shape.ts": `/** @collection Shapes */
export abstract class Shape { abstract readonly id: number; }
export class Dot extends Shape { readonly id = 0; }`,
  "src/flat/square.ts": shape("Square", 4),
  "src/flat/circle.ts": shape("Circle", 1).replace("export", "export default"),
  "src/flat/index.ts": `export * from "./square.js"; // extends nothing`,
  "src/flat/square.test.ts": shape("Fake", 4),
  "src/solid/square.ts": `import { Shape } from "../shape.js";
/** @as Cube */
export class Square extends Shape { readonly id = 6; }`,
};
const COMMAND = "generate src/shape.ts --out src/made/here/shapes.ts";

test("members across the project give a module that loads from any entry", async () => {
  workIn(PROJECT);
  expect(await enumsmith(COMMAND)).toMatchObject({
    status: 0,
    stderr: "Wrote src/made/here/shapes.ts\n",
  });
  build(".");
  for (const first of ["./dist/shape.js", "./dist/solid/square.js", "./dist/made/here/shapes.js"]) {
    const modules = [first, "./dist/made/here/shapes.js"];
    expect(evaluate(modules, "[m.Shapes.names, m.Shapes.fromName('Cube').id]")).toEqual([
      ["Dot", "Circle", "Square", "Cube"],
      6,
    ]);
  }
});

test("--check notices a new subclass, and a repeated id names both files", async () => {
  workIn(PROJECT);
  await enumsmith(COMMAND);
  expect((await enumsmith(`${COMMAND} --check`)).status).toBe(0);
  fs.writeFileSync("src/flat/tri.ts", shape("Triangle", 3));
  expect(await enumsmith(`${COMMAND} --check`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("out of date"),
  });
  fs.writeFileSync("src/flat/tri.ts", shape("Triangle", 4));
  expect((await enumsmith(COMMAND)).stderr).toBe(
    "src/shape.ts:1:5 - error duplicate-subclass: Square (in ./flat/square.js) and Triangle (in ./flat/tri.js) both have the id 4.\n",
  );
});

test("a member's file is never overwritten, but another output in the project is", async () => {
  workIn({ ...PROJECT, "src/size.ts": "export enum Size { S }" });
  expect((await enumsmith("generate src/shape.ts --out src/flat/square.ts")).status).toBe(1);
  expect(read("src/flat/square.ts")).toBe(PROJECT["src/flat/square.ts"]);
  const both = "generate src/shape.ts src/size.ts --out src/made";
  expect([(await enumsmith(both)).status, (await enumsmith(both)).status]).toEqual([0, 0]);
});

test.each([
  ["../shape", { module: "preserve" }, '"../../flat/square"'],
  ["../shape.ts", { allowImportingTsExtensions: true }, '"../../flat/square.ts"'],
  ["@/shape", { module: "preserve", paths: { "@/*": ["./src/*"] } }, '"../../flat/square"'],
])(
  "imports end as the project's do, through a referenced configuration: %s",
  async (base, options, path) => {
    workIn({
      "tsconfig.json": json({ files: [], references: [{ path: "./tsconfig.app.json" }] }),
      "tsconfig.app.json": tsconfig(options),
      "src/shape.ts": PROJECT["src/shape.ts"],
      "src/flat/square.ts": shape("Square", 4, base),
    });
    await enumsmith(COMMAND);
    expect(read("src/made/here/shapes.ts")).toContain(`import { Square } from ${path};`);
  },
);

test.each([
  [
    {
      "src/shape.ts": PROJECT["src/shape.ts"]
        .replaceAll("export ", "")
        .replace("*/", "@from ./flat/index.js */"),
    },
    "error unusable-subclass: Dot cannot be a member: the generated module must import it",
  ],
  [{ "tsconfig.json": "{ include" }, "error search-failed: Cannot search the project"],
  [
    { "src/shape.ts": PROJECT["src/shape.ts"].replace("*/", "@from gone */") },
    "error search-failed: Cannot search gone: it is not installed",
  ],
  [
    { "src/shape.ts": `${PROJECT["src/shape.ts"]}\nexport enum E { A }` },
    "warning left-as-written: E ",
  ],
  [
    {
      "src/made/here/shapes.ts": "export {};",
      "src/flat/square.ts": `import "../made/here/shapes.js";\n${shape("Square", 4)}`,
    },
    "warning collection-cycle: Square (in ./flat/square.js) imports",
  ],
])("a fault in the surroundings is named (%#)", async (files, message) => {
  workIn({ ...PROJECT, ...files });
  expect((await enumsmith(COMMAND)).stderr).toContain(message);
});

test("--watch notices a subclass in a new folder, and its removal", async () => {
  workIn(PROJECT);
  const main = fileURLToPath(new URL("../main.ts", import.meta.url));
  const loader = new URL("../../../node_modules/tsx/dist/loader.mjs", import.meta.url).href;
  const args = ["--import", loader, main, ...COMMAND.split(" "), "--watch"];
  const child = spawn(process.execPath, args, { stdio: "ignore" });
  onTestFinished(() => void child.kill());
  const output = () => expect.poll(() => read("src/made/here/shapes.ts"), { timeout: 60_000 });
  await output().toContain("Square");
  fs.mkdirSync("src/flat/new");
  fs.writeFileSync("src/flat/new/star.ts", shape("Star", 5, "../../shape.js"));
  await output().toContain("Star");
  fs.rmSync("src/flat/new/star.ts");
  await output().not.toContain("Star");
});

test("a consumer collects the plug-ins of built packages", async () => {
  const packageOf = (name, index, more = {}) => ({
    [`${name}/package.json`]: json({
      name: `@acme/${name}`,
      version: "1.0.0",
      type: "module",
      exports: "./dist/index.js",
    }),
    [`${name}/tsconfig.json`]: tsconfig(),
    [`${name}/src/index.ts`]: index,
    ...more,
  });
  const plugin = (name, id) => `import { Exporter } from "@acme/core";
    export class ${name} extends Exporter { readonly id = ${id}; readonly suffix = "${name.toLowerCase()}"; }`;
  workIn({
    ...packageOf(
      "core",
      `export abstract class Exporter {
      #runs = 0;
      abstract readonly id: number;
      /** @lookup */
      abstract readonly suffix: string;
      run(): string { return this.suffix + ++this.#runs; }
    }`,
    ),
    ...packageOf("csv", plugin("Csv", 1)),
    ...packageOf("print", `export { Pdf } from "./pdf.js"; export type { Ps } from "./ps.js";`, {
      "print/src/pdf.ts": plugin("Pdf", 2),
      "print/src/ps.ts": plugin("Ps", 3),
    }),
    ...packageOf(
      "app",
      `import type { Exporter } from "@acme/core";
      /**
       * @collection Exporters
       * @from @acme/print, @acme/csv
       */
      export type AnyExporter = Exporter;`,
      { "app/src/html.ts": plugin("Html", 9) },
    ),
  });
  fs.mkdirSync("node_modules/@acme", { recursive: true });
  for (const name of ["core", "csv", "print"]) {
    build(name);
    for (const part of ["package.json", "dist"])
      fs.cpSync(`${name}/${part}`, `node_modules/@acme/${name}/${part}`, { recursive: true });
  }

  const command = "generate app/src/index.ts --out app/src/exporters.ts";
  expect((await enumsmith(command)).stderr).toBe("Wrote app/src/exporters.ts\n");
  build("app");
  const uses =
    "[m.Exporters.names, m.Exporters.fromSuffix('csv').run(), m.Exporters.fromId(1).run()]";
  expect(evaluate(["./app/dist/exporters.js"], uses)).toEqual([
    ["Html", "Pdf", "Csv"],
    "csv1",
    "csv2",
  ]);

  fs.writeFileSync("app/src/html.ts", plugin("Html", 2));
  expect((await enumsmith(command)).stderr).toContain(
    "Html (in ./html.js) and Pdf (in @acme/print) both have the id 2.",
  );
});
