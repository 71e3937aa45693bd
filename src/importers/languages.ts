/** The languages that can be imported. This file loads no parser. */
export const LANGUAGES = {
  csharp: { label: "C#", extensions: [".cs"] },
  java: { label: "Java", extensions: [".java"] },
  kotlin: { label: "Kotlin", extensions: [".kt", ".kts"] },
} as const;

export type LanguageName = keyof typeof LANGUAGES;

export function languageOfFile(fileName: string): LanguageName | undefined {
  const name = fileName.toLowerCase();
  return (Object.keys(LANGUAGES) as LanguageName[]).find((language) =>
    LANGUAGES[language].extensions.some((extension) => name.endsWith(extension)),
  );
}
