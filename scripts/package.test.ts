/** Packs the project, installs the tarball in an empty folder, and uses it as a user would. */
import { execSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";

const cwd = fs.mkdtempSync(join(tmpdir(), "enumsmith-package-"));
const COMMAND = "node_modules/enumsmith/dist/node/cli.js";
const shell = (command) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
const write = (name, text) => fs.writeFileSync(join(cwd, name), text);
const read = (name) => fs.readFileSync(join(cwd, name), "utf8");
const eventually = (probe) => expect.poll(probe, { timeout: 60_000 });

function start(...args) {
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd });
  const running = { child, stdout: "", stderr: "", closed: once(child, "close") };
  child.stdout.on("data", (chunk) => (running.stdout += chunk));
  child.stderr.on("data", (chunk) => (running.stderr += chunk));
  onTestFinished(() => void child.kill());
  return running;
}

beforeAll(() => {
  execSync(`npm pack --pack-destination "${cwd}"`, { stdio: "pipe" });
  const [tarball] = fs.readdirSync(cwd);
  write("package.json", '{ "type": "module" }');
  shell(`npm install ./${tarball} --prefer-offline --no-audit --no-fund`);
  write("size.ts", "export enum Size { Small = 1, Large }");
}, 600_000);

afterAll(() => fs.rmSync(cwd, { recursive: true, force: true }));

test("brings only the compiler with it", () => {
  const names = fs.readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."));
  expect(names.sort()).toEqual(["enumsmith", "typescript"]);
});

test("its command and its typed export make the same working class", () => {
  shell("npx --no -- enumsmith generate size.ts --out size.generated.ts");
  write(
    "script.ts",
    `import { generate, type GenerateResult } from "enumsmith";
     import { Size } from "./size.generated.js";
     const result: GenerateResult = generate(${JSON.stringify(read("size.ts"))});
     // @ts-expect-error The declarations resolve, so this is not \`any\`.
     result.nothing;
     console.log(JSON.stringify([Size.fromValue(2).name, result.code]));`,
  );
  shell("npx --no -- tsc script.ts --strict --module nodenext --target es2022");
  expect(JSON.parse(shell("node script.js"))).toEqual(["Large", read("size.generated.ts")]);
});

test("imports other languages with the grammars that it carries", () => {
  write("Size.cs", "enum Size { Small = 1 << 2 }");
  write("Size.java", "enum Size { SMALL }");
  write("Size.kt", "enum class Size { TINY }\n");
  expect(shell(`node ${COMMAND} generate Size.cs Size.java Size.kt -t definition`)).toMatch(
    /Small = 1 << 2,[^]*SMALL,[^]*TINY,/,
  );
});

test("loads the compiler to generate, but not for help", () => {
  write("spy.cjs", 'process.on("exit", () => console.error(Object.keys(require.cache).join()));');
  const loaded = (...args) =>
    String(spawnSync(process.execPath, ["-r", "./spy.cjs", COMMAND, ...args], { cwd }).stderr);
  expect(loaded("generate", "size.ts")).toContain("typescript.js");
  expect(loaded("generate", "--help")).not.toContain("typescript.js");
});

test("serves the playground, and says when the port is busy", async () => {
  const server = start("--port", "0");
  await eventually(() => server.stdout).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
  const url = new URL(/http:\S+/.exec(server.stdout)[0]);
  const page = await (await fetch(url)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], url));
  expect(script.headers.get("content-type")).toContain("javascript");

  const second = start("--port", url.port);
  expect((await second.closed)[0]).toBe(1);
  expect(second.stderr).toContain(`port ${url.port}: address already in use`);
});

test("stops quietly when the reader of its output leaves", async () => {
  const running = start("generate", "size.ts");
  running.child.stdout.destroy();
  expect([(await running.closed)[0], running.stderr]).toEqual([0, ""]);
});

test("--watch outlives an error, a removal and a save by rename, and follows imports", async () => {
  write("watched.ts", "export enum E { First }");
  const watcher = start("generate", "watched.ts", "--out", "gen", "--watch");
  await eventually(() => read("gen/watched.ts")).toContain("First");

  write("watched.ts", "export enum E {");
  await eventually(() => watcher.stderr).toContain("error TS1005");
  fs.rmSync(join(cwd, "watched.ts"));
  await eventually(() => watcher.stderr).toContain("Cannot read watched.ts");
  expect(read("gen/watched.ts")).toContain("First");

  write("base.ts", "export const BASE = 100;");
  write("saving.tmp", 'import { BASE } from "./base";\nexport enum E { A = BASE, B }');
  fs.renameSync(join(cwd, "saving.tmp"), join(cwd, "watched.ts"));
  await eventually(() => read("gen/watched.ts")).toContain("101");
  write("base.ts", "export const BASE = 700;");
  await eventually(() => read("gen/watched.ts")).toContain("701");
});
