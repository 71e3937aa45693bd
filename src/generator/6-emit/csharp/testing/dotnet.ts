/** Builds C# with the .NET SDK, under the options that the output promises to compile with. */
import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { generate, type GenerateOptions } from "../../../../node/index.ts";

export const hasDotnet = spawnSync("dotnet", ["--version"]).status === 0;

export const BUILD_TIMEOUT = 600_000;

export function csharpOf(source: string, options: GenerateOptions = {}): string {
  const { code, diagnostics } = generate(source, { ...options, target: "csharp" });
  if (code === undefined) throw new Error(JSON.stringify(diagnostics));
  return code;
}

interface Project {
  readonly files: Readonly<Record<string, string>>;
  readonly sdk?: string;
  readonly packages?: Readonly<Record<string, string>>;
}

export interface Built {
  /** The program, to be run by `dotnet`. */
  readonly path: string;
  run(input?: string): string;
  remove(): void;
}

export async function build({
  files,
  sdk = "Microsoft.NET.Sdk",
  packages = {},
}: Project): Promise<Built> {
  const folder = mkdtempSync(join(tmpdir(), "enumsmith-csharp-"));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  const references = Object.entries(packages).map(
    ([name, version]) => `<PackageReference Include="${name}" Version="${version}" />`,
  );
  const project = `<Project Sdk="${sdk}">
    <PropertyGroup>
      <OutputType>Exe</OutputType>
      <TargetFramework>net10.0</TargetFramework>
      <RollForward>Major</RollForward>
      <LangVersion>12</LangVersion>
      <Nullable>enable</Nullable>
      <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
      <GenerateDocumentationFile>true</GenerateDocumentationFile>
      <CheckForOverflowUnderflow>true</CheckForOverflowUnderflow>
      <UseAppHost>false</UseAppHost>
      <NuGetAudit>false</NuGetAudit>
    </PropertyGroup>
    <ItemGroup>${references.join("")}</ItemGroup>
  </Project>`;
  for (const [name, text] of Object.entries({ ...files, "app.csproj": project }))
    writeFileSync(join(folder, name), text);
  const command = "build -c Release -o out -v quiet --disable-build-servers".split(" ");
  try {
    await promisify(execFile)("dotnet", command, { cwd: folder, timeout: BUILD_TIMEOUT });
  } catch (error) {
    remove();
    throw new Error(`The build failed.\n${(error as { stdout?: string }).stdout}`, {
      cause: error,
    });
  }
  const path = join(folder, "out", "app.dll");
  const run = (input = "") => {
    const options = { input, encoding: "utf8", maxBuffer: Infinity } as const;
    const { status, stdout, stderr } = spawnSync("dotnet", [path], options);
    if (status !== 0) throw new Error(stderr);
    return stdout;
  };
  return { path, run, remove };
}
