/** The command's own half of a C# migration: what it reads, and how it delivers. */
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { expect, test, vi } from "vitest";
import { enumsmith, workIn } from "../testing/enumsmith.ts";

const engine = vi.hoisted(() => vi.fn());
vi.mock("../../refactorings/index.ts", () => ({ ENGINES: { csharp: engine } }));

const marked = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`);
const FILES = {
  "Shop.sln": 'Project("{FAE0}") = "Core", "src\\Core\\Core.csproj", "{1}"\r\nEndProject\r\n',
  "Directory.Build.props": "<Project />",
  "src/Core/Core.csproj": "<Project />",
  "src/Core/Size.cs": marked("// Größe\nenum Size { S }\n"),
  "src/Core/Sizes.cs": marked("static class Sizes { }\n"),
  "src/Core/obj/Built.cs": "",
  "src/Core/readme.md": "",
  "src/Web/Index.razor": "@Size.S",
  "src/Web/Ignored.cs": "",
  ".gitignore": "Ignored.cs",
};
const place = { start: 0, end: 1, line: 1, column: 1, fixes: [] };
const ANSWER = {
  files: [
    { name: "src/Core/Size.cs", text: "// Größe\r\nenum Size { S }\r\n// more\n" },
    { name: "src/Core/SizeInfo.cs", text: "class SizeInfo { }\n" },
    { name: "src/Core/Sizes.cs", text: undefined },
  ],
  enums: [
    {
      ...{ name: "Size", file: "src/Core/Size.cs", line: 2, result: "beside" },
      ...{ infoClass: "SizeInfo", moved: ["Price"], left: [] },
    },
  ],
  diagnostics: [
    { ...place, file: "src/Web/Index.razor", severity: "notice", message: "Size is used here." },
  ],
};
const core = () =>
  Object.fromEntries(
    fs
      .readdirSync("src/Core")
      .filter((name) => name.endsWith(".cs"))
      .map((name) => [name, fs.readFileSync(`src/Core/${name}`)]),
  );
const AFTER = {
  "Size.cs": marked("// Größe\nenum Size { S }\n// more\n"),
  "SizeInfo.cs": marked("class SizeInfo { }\n"),
};

test.each(["migrate", "migrate -p Shop.sln", "migrate -p src/Core/Core.csproj", "migrate -p src"])(
  "%s reads the whole repository, and its diff applies",
  async (call) => {
    workIn(FILES);
    execFileSync("git", ["init", "-q"]);
    engine.mockReturnValue(ANSWER);
    const { status, stdout, stderr } = await enumsmith(call);
    const [request] = engine.mock.lastCall;
    expect([status, request.isInPlace]).toEqual([0, true]);
    expect(request.files.map(({ name }) => name)).toEqual([
      "Directory.Build.props",
      ...["Core.csproj", "Size.cs", "Sizes.cs"].map((name) => `src/Core/${name}`),
      "src/Web/Index.razor",
    ]);
    expect(stderr).toContain(
      "Size (src/Core/Size.cs:2): the enum stays, with the class SizeInfo beside it\n  moved: Price\n  src/Web/Index.razor:1: Size is used here.",
    );
    execFileSync("git", ["-c", "core.autocrlf=false", "apply", "--whitespace=nowarn"], {
      input: stdout,
    });
    expect(core()).toEqual(AFTER);
  },
);

test("--write changes, adds and deletes files, with their marks and line ends", async () => {
  workIn(FILES);
  engine.mockReturnValue(ANSWER);
  const { stdout } = await enumsmith("migrate --write --json --enum Size --include efcore");
  expect(engine.mock.lastCall[0]).toMatchObject({ names: ["Size"], include: ["efcore"] });
  expect(JSON.parse(stdout).enums).toMatchObject([{ result: "plain", infoClass: "SizeInfo" }]);
  expect(core()).toEqual(AFTER);
});

test("only the enums of the chosen projects change", async () => {
  const { ENGINES } = await vi.importActual("../../refactorings/index.ts");
  engine.mockImplementation(ENGINES.csharp);
  const code = (name) =>
    `enum ${name} { A, B }\nstatic class ${name}s { public static int Rank(this ${name} x) => x switch { ${name}.A => 1, _ => 2 }; }\n`;
  workIn({ ...FILES, "src/Core/Tone.cs": code("Tone"), "src/Web/Side.cs": code("Side") });
  const { stdout, stderr } = await enumsmith("migrate -p Shop.sln");
  expect(stdout.match(/^\+\+\+.*/gm).join()).toMatch(/^[^W]*Core\/Tone[^W]*$/);
  expect(stderr).toMatch(/^Tone .*\n {2}moved: Rank\n[^]*Size .*unchanged[^]*^2 enums/m);
});

test("a file in the way of a new one stops the writing", async () => {
  workIn({ ...FILES, "src/Core/SizeInfo.cs": "mine", ".gitignore": "SizeInfo.cs" });
  execFileSync("git", ["init", "-q"]);
  engine.mockReturnValue(ANSWER);
  const before = core();
  const { status, stderr } = await enumsmith("migrate --write");
  expect([status, core()]).toEqual([1, before]);
  expect(stderr).toContain("SizeInfo.cs is in the way");
});

test.each([
  ["migrate -p Gone.csproj", 1, "Cannot read Gone.csproj: no such file."],
  ["migrate --include efcor", 2, 'Did you mean "efcore"?'],
  ["migrate --enum Tone", 1, "no enum called Tone"],
])("%s is refused", async (call, status, message) => {
  workIn(FILES);
  engine.mockReturnValue(ANSWER);
  expect(await enumsmith(call)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
