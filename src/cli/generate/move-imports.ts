import { dirname, resolve, sep } from "node:path";
import ts from "typescript";
import { specifiersIn, wayTo } from "../../generator/1-load/specifiers.ts";

/** Makes the relative imports of code written at `from` reach the same files from `to`. */
export function moveImports(code: string, from: string, to: string): string {
  const oldFolder = dirname(resolve(from));
  const newFolder = dirname(resolve(to));
  if (oldFolder === newFolder || !/["'`]\./.test(code)) return code;

  const file = ts.createSourceFile(to, code, ts.ScriptTarget.Latest);
  let moved = "";
  let copied = 0;
  for (const specifier of specifiersIn(file).filter(({ text }) => /^\.\.?(\/|$)/.test(text))) {
    const [folder, target] = [newFolder, resolve(oldFolder, specifier.text)].map((path) =>
      path.replaceAll(sep, "/"),
    );
    moved += code.slice(copied, specifier.getStart(file)) + JSON.stringify(wayTo(target!, folder!));
    copied = specifier.end;
  }
  return moved + code.slice(copied);
}
