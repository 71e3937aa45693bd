/** Runs C# programs as they are and as they are refactored, all in one build. */
import { build } from "../../../generator/6-emit/csharp/testing/dotnet.ts";
import { parserFor } from "../../../node/import-source.ts";
import { splitFiles } from "../../../text/joined-text.ts";
import type { Request } from "../../model.ts";
import { refactorCSharp } from "../refactor.ts";

export const parser = await parserFor("csharp");

/** The files of a text after the refactoring, with what the engine says of it. */
export function refactored(text: string, request: Partial<Request> = {}) {
  const files = splitFiles(text) ?? [{ name: "Sample.cs", text }];
  const result = refactorCSharp({ files, isInPlace: false, lean: true, ...request }, parser);
  const after = new Map(files.map((each): [string, string | undefined] => [each.name, each.text]));
  for (const each of result.files) after.set(each.name, each.text);
  const code = [...after.values()].join("");
  return {
    ...result,
    after,
    code,
    messages: result.diagnostics.map(({ message }) => message).join("\n"),
  };
}

/**
 * What each program prints. A program is its files, in the namespace `Sample`, and has a method
 * `Program.Run()`. An exception ends it, and its type is printed.
 */
export async function printedBy(
  programs: readonly Iterable<readonly [string, string | undefined]>[],
): Promise<string[]> {
  const files: Record<string, string> = {};
  programs.forEach((program, index) => {
    for (const [name, text] of program)
      if (text && name.endsWith(".cs"))
        files[`P${index}.${name.replaceAll("/", ".")}`] =
          `#pragma warning disable CS1591\n${text.replace(/\bSample\b/g, `P${index}`)}`;
  });
  const calls = programs.map((_, index) => `Run(P${index}.Program.Run);`).join("\n");
  files["Main.cs"] = `${calls}
    static void Run(System.Action program) {
      try { program(); } catch (System.Exception error) { System.Console.WriteLine(error.GetType().Name); }
      System.Console.Write('\\f');
    }`;
  const built = await build({ files });
  try {
    return built
      .run()
      .replace(/\bP\d+\b/g, "Sample")
      .split("\f")
      .slice(0, -1);
  } finally {
    built.remove();
  }
}
