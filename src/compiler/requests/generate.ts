import ts from "typescript";
import { objectToEnum } from "../../generator/features/refactors/object-to-enum.ts";
import { unionToEnum } from "../../generator/features/refactors/union-to-enum.ts";
import { generateFromProgram, type GenerateResult } from "../../generator/index.ts";
import type { PageResult, Params } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";

/** Quick fixes ask at every move of the cursor, so a program's results are kept as long as it is. */
const results = new WeakMap<ts.Program, Map<string, GenerateResult>>();

export function generate(
  open: OpenFile,
  { target = "typescript" }: Pick<Params<"generate">, "target"> = {},
): PageResult {
  const { program, file } = open;
  const known = results.get(program) ?? new Map<string, GenerateResult>();
  const key = `${target} ${file.fileName}`;
  const result = known.get(key) ?? offerEnum(generateFromProgram(program, file, { target }), open);
  results.set(program, known.set(key, result));
  return file.languageVariant === ts.LanguageVariant.JSX ? { ...result, isJsx: true } : result;
}

/** In a file without an enum, the user probably came with a union of strings or an object. */
function offerEnum(result: GenerateResult, { program, file }: OpenFile): GenerateResult {
  const diagnostics = result.diagnostics.map((diagnostic) => {
    if (diagnostic.code !== "no-enum" || diagnostic.fixes.length > 0) return diagnostic;
    const fix = ts.forEachChild(file, (node) =>
      ts.isTypeAliasDeclaration(node)
        ? unionToEnum(program, file, node.name.end)
        : objectToEnum(node),
    );
    return fix ? { ...diagnostic, fixes: [fix] } : diagnostic;
  });
  return { ...result, diagnostics };
}
