import ts from "typescript";
import type { Diagnostic, OutputOptions } from "../../generator/base/model/result.ts";
import { objectToEnum } from "../../generator/features/refactors/object-to-enum.ts";
import { unionToEnum } from "../../generator/features/refactors/union-to-enum.ts";
import { generateFromProgram, type GenerateResult } from "../../generator/index.ts";
import { loadedEmitter } from "../emitters.ts";
import type { PageResult } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";

interface Made {
  readonly usedBy: string | undefined;
  readonly result: GenerateResult;
}

/** Several views ask for the same output, so a program's results are kept as long as it is. */
const results = new WeakMap<ts.Program, Map<string, Made>>();

function keyOf(
  { file }: OpenFile,
  { target = "typescript", lean = false, include = [] }: OutputOptions,
): string {
  return `${target} ${lean} ${include} ${file.fileName}`;
}

export function generate(
  open: OpenFile,
  { target, lean, usedBy, include }: OutputOptions = {},
  onDraft?: (code: string) => void,
): PageResult {
  const { program, file } = open;
  const options = {
    ...(target && { target }),
    emitter: loadedEmitter(target),
    lean,
    usedBy,
    include,
  };
  const known = results.get(program) ?? new Map<string, Made>();
  const key = keyOf(open, options);
  const last = known.get(key);
  const result =
    last && last.usedBy === usedBy
      ? last.result
      : offerEnum(generateFromProgram(program, file, { ...options, onDraft }), open);
  results.set(program, known.set(key, { usedBy, result }));
  return file.languageVariant === ts.LanguageVariant.JSX ? { ...result, isJsx: true } : result;
}

/** Quick fixes ask at every move of the cursor, and take whichever output the page has had made. */
export function generatorDiagnostics(open: OpenFile): readonly Diagnostic[] {
  const lean = results.get(open.program)?.get(keyOf(open, { lean: true }));
  return (lean?.result ?? generate(open)).diagnostics;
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
