/** What a project of each language with an engine is made of. This file loads no engine. */
import { languageOfFile, type LanguageName } from "../importers/languages.ts";

export interface ProjectKind {
  readonly language: LanguageName;
  /** The name of a file that makes its folder a project. */
  readonly project: RegExp;
  /** The name of a file that lists projects, with their paths in double quotes. */
  readonly solution: RegExp;
  /** The names of the other files that the engine reads, beside the language's own. */
  readonly others: RegExp;
  /** The path of a file that a build writes, or of code that it only copies, as a fixture or a template. */
  readonly notSource: RegExp;
}

export const JVM_BUILD_FILE: RegExp = /(^|\/)(build\.gradle(\.kts)?|pom\.xml)$/;

const JVM_OUTPUT = /^(?!.*(^|\/)src\/)(.*\/)?(build|target|out|\.gradle)\//;
/** Only in a source set, since `src/shop/resources` may be a package. Page templates there are read. */
const JVM_RESOURCE_CODE =
  /(^|\/)src\/(main|it|\w*[tT]est\w*)\/resources[^/]*\/.*(\.(java|kts?|gradle)|pom\.xml)$/;

/** Each of the two languages is searched for the other's names. */
const JVM = {
  project: JVM_BUILD_FILE,
  solution: /(^|\/)(settings\.gradle(\.kts)?|mvnw)$/,
  others:
    /\.(java|kts?|gradle|groovy|scala|jspx?|ftlh?|pro)$|(^|\/)pom\.xml$|\/layout[^/]*\/[^/]+\.xml$/,
  notSource: new RegExp(`${JVM_OUTPUT.source}|${JVM_RESOURCE_CODE.source}`),
};

export const PROJECT_KINDS: readonly ProjectKind[] = [
  {
    language: "csharp",
    project: /\.csproj$/i,
    solution: /\.slnx?$/i,
    others: /\.(csproj|props|targets|razor|cshtml|a?xaml|vb|fs)$/i,
    notSource: /(^|\/)(bin|obj)\//i,
  },
  { language: "java", ...JVM },
  { language: "kotlin", ...JVM },
];

export function projectKindOf(language: LanguageName | undefined): ProjectKind | undefined {
  return PROJECT_KINDS.find((kind) => kind.language === language);
}

/** The kinds that have sources among these paths. Gradle builds both its languages, so the one with more comes first. */
export function kindsAmong(paths: readonly string[]): ProjectKind[] {
  const countOf = ({ language, project, solution }: ProjectKind): number =>
    paths.filter(
      (path) => languageOfFile(path) === language && !project.test(path) && !solution.test(path),
    ).length;
  return PROJECT_KINDS.filter(countOf).sort((a, b) =>
    a.project === b.project ? countOf(b) - countOf(a) : 0,
  );
}
