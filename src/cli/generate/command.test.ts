import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { generate } from "../../node/index.ts";
import { evaluate } from "../../node/testing/evaluate.ts";
import { enumsmith, workIn } from "../testing/enumsmith.ts";

const SIZE = 'export enum Größe {\n  Small = "€",\n  Large = "L",\n}\n';
const COLOUR = "export enum Colour { Red, Green }\n";
const read = (path) => fs.readFileSync(path, "utf8");

describe("input", () => {
  test.each([
    ["UTF-8", SIZE, /^$/],
    ["a mark and CRLF", `\ufeff${SIZE.replaceAll("\n", "\r\n")}`, /^$/],
    ["UTF-16", Buffer.from(`\ufeff${SIZE}`, "utf16le"), /^$/],
    ["Windows-1252", Buffer.from(SIZE.replace("€", "\x80"), "latin1"), /notice guessed-encoding/],
  ])("prints the same class from %s", async (_, content, messages) => {
    workIn({ "размер 1.ts": content });
    const { status, stdout, stderr } = await enumsmith(["generate", "размер 1.ts"]);
    expect([status, stdout]).toEqual([0, generate(SIZE).code]);
    expect(stderr).toMatch(messages);
    expect(evaluate(stdout).Größe.Small.value).toBe("€");
  });

  test("reads standard input, up to the size limit", async () => {
    const { stdout } = await enumsmith("generate -", [Buffer.from(COLOUR)]);
    expect(stdout).toBe(generate(COLOUR).code);

    function* endless() {
      for (;;) yield Buffer.alloc(1 << 20, " ");
    }
    const { stderr } = await enumsmith("generate -", endless());
    expect(stderr).toContain("<stdin>:1:1 - error source-too-large");
  });

  test("prints several files, each under its name", async () => {
    workIn({ "a.ts": SIZE, "b.ts": COLOUR });
    expect((await enumsmith("generate a.ts b.ts")).stdout).toBe(
      `// a.ts\n${generate(SIZE).code}\n// b.ts\n${generate(COLOUR).code}\n`,
    );
  });

  test("reports each bad file, keeps its old output and writes the others", async () => {
    workIn({ "bad.ts": "enum E {\n  A = ,\n}", "good.ts": COLOUR, "gen/bad.ts": "old", "d/x": "" });
    const { status, stderr } = await enumsmith("generate bad.ts none.ts d good.ts --out gen");
    expect(status).toBe(1);
    expect(stderr).toMatch(/^bad\.ts:2:7 - error TS1109: Expression expected/m);
    expect(stderr).toContain("Cannot read none.ts: no such file or directory.");
    expect(stderr).toContain("Cannot read d: it is a folder.");
    expect([read("gen/bad.ts"), read("gen/good.ts")]).toEqual(["old", generate(COLOUR).code]);
  });
});

describe("--out", () => {
  test("keeps the inputs' folders, so equal names do not meet", async () => {
    workIn({ "src/a/enums.ts": SIZE, "src/b/enums.d.ts": "export declare enum E { A = 1 }" });
    await enumsmith("generate src/a/enums.ts src/b/enums.d.ts --out gen");
    expect(read("gen/a/enums.ts")).toBe(generate(SIZE).code);
    expect(evaluate(read("gen/b/enums.ts")).E.A.value).toBe(1);
  });

  test("keeps relative imports pointing at the same files", async () => {
    workIn({
      "src/base.ts": "export const BASE = 7;",
      "src/e.ts": 'import { BASE } from "./base";\nexport enum E { A = BASE }\nexport { BASE };',
    });
    await enumsmith("generate src/e.ts --out gen");
    const { E, BASE } = evaluate(read("gen/e.ts"), { "../src/base": { BASE: 7 } });
    expect([E.A.value, BASE]).toEqual([7, 7]);
  });

  test("replaces a file whole, through a link, with its permissions", async () => {
    workIn({ "a.ts": COLOUR, "real.ts": "old" });
    fs.chmodSync("real.ts", 0o660);
    fs.symlinkSync("real.ts", "link.ts");
    const reader = fs.openSync("real.ts", "r");
    await enumsmith("generate a.ts --out link.ts");
    expect([read(reader), read("real.ts")]).toEqual(["old", generate(COLOUR).code]);
    fs.closeSync(reader);
    expect(fs.statSync("real.ts").mode & 0o777).toBe(0o660);
    expect(fs.readdirSync(".").sort()).toEqual(["a.ts", "link.ts", "real.ts"]);
  });

  test("leaves an unchanged output alone", async () => {
    workIn({ "a.ts": COLOUR, "out.ts": generate(COLOUR).code });
    fs.utimesSync("out.ts", 1, 1);
    expect((await enumsmith("generate a.ts -o out.ts")).stderr).toBe("out.ts is up to date.\n");
    expect(fs.statSync("out.ts").mtimeMs).toBe(1000);
  });

  test.each([
    "a.ts",
    ".",
    "soft.ts",
    "hard.ts",
    "here/a.ts",
    "new/../a.ts",
    "new/../soft.ts",
    "detour.ts",
  ])("never writes over the input as %s", async (out) => {
    workIn({ "a.ts": COLOUR });
    fs.symlinkSync("a.ts", "soft.ts");
    fs.linkSync("a.ts", "hard.ts");
    fs.symlinkSync(".", "here");
    fs.symlinkSync("new/../a.ts", "detour.ts");
    const { status, stderr } = await enumsmith(`generate a.ts --out ${out}`);
    expect([status, read("a.ts")]).toEqual([2, COLOUR]);
    expect(stderr).toContain("would replace the input a.ts");
  });

  test("never writes over an imported file", async () => {
    workIn({ "a.ts": `import "./b";\n${COLOUR}`, "b.ts": SIZE });
    const { status } = await enumsmith("generate a.ts --out b.ts");
    expect([status, read("b.ts")]).toEqual([1, SIZE]);
  });

  test("writes through a link to a file that is yet to be, but not round a loop", async () => {
    workIn({ "a.ts": COLOUR });
    fs.symlinkSync("gen/new.ts", "link.ts");
    fs.symlinkSync("gone/../loop.ts", "loop.ts");
    await enumsmith("generate a.ts --out link.ts");
    expect(read("gen/new.ts")).toBe(generate(COLOUR).code);
    const { stderr } = await enumsmith("generate a.ts --out loop.ts");
    expect(stderr).toContain("Cannot write loop.ts: too many symbolic links");
  });

  test("says why it cannot write", async () => {
    workIn({ "a.ts": COLOUR, file: "" });
    expect(await enumsmith("generate a.ts --out file/out.ts")).toMatchObject({
      status: 1,
      stderr: "enumsmith: Cannot write file/out.ts: not a directory.\n",
    });
  });
});

describe("--check", () => {
  test("names what is missing or out of date, and writes nothing", async () => {
    const edited = generate(COLOUR).code.replace("\n", "\n// edited\n");
    workIn({ "a.ts": COLOUR, "b.ts": SIZE, "gen/a.ts": edited });
    const { status, stderr } = await enumsmith("generate a.ts b.ts --out gen --check");
    expect(status).toBe(1);
    expect(stderr).toMatch(/gen.a\.ts is out of date, from line 2/);
    expect(stderr).toMatch(/gen.b\.ts is missing/);
    expect([fs.readdirSync("gen"), read("gen/a.ts")]).toEqual([["a.ts"], edited]);
  });

  test("passes on output that Git checked out with CRLF", async () => {
    workIn({ "a.ts": COLOUR, "out.ts": generate(COLOUR).code.replaceAll("\n", "\r\n") });
    expect((await enumsmith("generate a.ts --out out.ts --check")).status).toBe(0);
  });
});
