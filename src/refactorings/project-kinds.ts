/** What a project of each language with an engine is made of. This file loads no engine. */
import type { LanguageName } from "../importers/languages.ts";

export interface ProjectKind {
  readonly language: LanguageName;
  /** The name of a file that makes its folder a project. */
  readonly project: RegExp;
  /** The name of a file that lists projects, with their paths in double quotes. */
  readonly solution: RegExp;
  /** The names of the other files that the engine reads, beside the language's own. */
  readonly others: RegExp;
  /** The name of a folder that a build writes. */
  readonly built: RegExp;
}

export const PROJECT_KINDS: readonly ProjectKind[] = [
  {
    language: "csharp",
    project: /\.csproj$/i,
    solution: /\.slnx?$/i,
    others: /\.(csproj|props|targets|razor|cshtml|a?xaml|vb|fs)$/i,
    built: /^(bin|obj)$/i,
  },
];

export function projectKindOf(language: LanguageName | undefined): ProjectKind | undefined {
  return PROJECT_KINDS.find((kind) => kind.language === language);
}
