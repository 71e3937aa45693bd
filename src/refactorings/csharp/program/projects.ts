/** What project files say of the code in their folders. Conditions and variables are not evaluated. */
import type { NamedText } from "../../../text/joined-text.ts";
import { foldersAbove } from "../../folders.ts";

export interface Project {
  readonly references: Set<Project>;
  /** `undefined` for code without a project file, of which nothing is known. */
  readonly isNullable: boolean | undefined;
  /** Whether every framework that it is built for is .NET 8 or later. */
  readonly isModern: boolean;
  /** Whether its language is C# 9 or later. */
  readonly hasNewSyntax: boolean;
  readonly isPublished: boolean;
  readonly needsDocs: boolean;
  /** Whether CS8509, for a `switch` expression that misses a member, is an error. */
  readonly refusesMissingArms: boolean;
  /** Whether it compiles a new file without listing it. */
  readonly findsNewFiles: boolean;
  /** The namespaces that all its files use. Those of `global using` are added as files are read. */
  readonly usings: Set<string>;
}

const IMPLICIT =
  "System System.Collections.Generic System.IO System.Linq System.Threading System.Threading.Tasks";

/** Gives the project of a file: the one whose folder is nearest above it. */
export function projectsOf(files: readonly NamedText[]): (name: string) => Project {
  const texts = new Map(files.map(({ name, text }) => [name, text]));
  const byPath = new Map<string, Project>();
  const byFolder = new Map<string, Project>();
  const paths = [...texts.keys()].filter((name) => name.endsWith(".csproj"));
  const xmlOf = (path: string): string => (texts.get(path) ?? "").replace(/<!--[^]*?-->/g, "");
  /** The files that the elements of one kind lead to. */
  const named = (element: string, path: string): string[] =>
    [
      ...xmlOf(path).matchAll(
        new RegExp(`<${element}="(?:\\$\\(MSBuildThisFileDirectory\\)/?)?([^"]+)"`, "g"),
      ),
    ].map(([, relative]) => normalized(foldersAbove(path)[0]! + relative!.replaceAll("\\", "/")));
  for (const path of paths) {
    const shared = foldersAbove(path)
      .map((each) => `${each}Directory.Build.props`)
      .filter((each) => texts.has(each));
    // Only the nearest applies, unless it imports the next.
    const last = shared.findIndex((each) => !xmlOf(each).includes("GetPathOfFileAbove"));
    const sources = new Set([path, ...(last < 0 ? shared : shared.slice(0, last + 1))]);
    for (const each of sources)
      for (const other of named("Import\\s+Project", each)) sources.add(other);
    const project = projectOf([...sources].map(xmlOf).join(""));
    byPath.set(path, project);
    byFolder.set(foldersAbove(path)[0]!, project);
  }
  for (const [path, { references }] of byPath)
    for (const other of named("ProjectReference\\s+Include", path))
      if (byPath.has(other)) references.add(byPath.get(other)!);
  // A set's iterator also visits what is added meanwhile.
  for (const { references } of byPath.values())
    for (const other of references) for (const each of other.references) references.add(each);

  const loose: Project = { ...projectOf(""), isNullable: undefined };
  return (name) =>
    foldersAbove(name)
      .map((each) => byFolder.get(each))
      .find(Boolean) ?? loose;
}

export function sees(project: Project, other: Project): boolean {
  return project === other || project.references.has(other);
}

function projectOf(xml: string): Project {
  const setting = (name: string): string | undefined =>
    new RegExp(`<${name}(?:\\s[^>]*)?>([^<]*)<`).exec(xml)?.[1]!.trim().toLowerCase();
  const frameworks = setting("TargetFrameworks?(?:Version)?")?.split(";").filter(Boolean) ?? [];
  const lowest = Math.min(
    ...frameworks.map((each) => Number(/^net(\d+)\.\d/.exec(each)?.[1] ?? 0)),
  );
  const language = setting("LangVersion");
  const usings = [...xml.matchAll(/<Using\s+Include="([^"]+)"\s*\/>/g)].map(([, name]) => name!);
  const isImplicit = /^(enable|true)$/.test(setting("ImplicitUsings") ?? "");
  return {
    references: new Set(),
    isNullable: /^(enable|annotations)$/.test(setting("Nullable") ?? ""),
    isModern: lowest >= 8 && !(Number(language) < 12),
    hasNewSyntax: language ? !(Number(language) < 9) : lowest >= 5,
    isPublished:
      setting("IsPackable") !== "false" &&
      /<Package(Id|Tags|LicenseExpression)\b|<(GeneratePackageOnBuild|IsPackable)>true/i.test(xml),
    needsDocs:
      setting("GenerateDocumentationFile") === "true" || xml.includes("<DocumentationFile"),
    refusesMissingArms:
      setting("TreatWarningsAsErrors") === "true" || /<WarningsAsErrors>[^<]*8509/.test(xml),
    findsNewFiles: /\bSdk\b/.test(xml) && !/<EnableDefault(Compile)?Items>false/i.test(xml),
    usings: new Set([...usings, ...(isImplicit ? IMPLICIT.split(" ") : [])]),
  };
}

function normalized(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return parts.join("/");
}
