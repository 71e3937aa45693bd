import ts from "typescript";
import { scriptKindOf } from "../../generator/1-load/compiler-options.ts";
import { compareFile, type FileComparison } from "../../generator/features/compare/compare-file.ts";
import { readContracts, type Version } from "../../generator/features/compare/read-contracts.ts";
import { scratchProgram } from "../examine/scratch-program.ts";
import type { Params } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";

/** The earlier text stays the same while the definition is typed. */
let last: { readonly text: string; readonly version: Version } | undefined;

export function compare(
  { program, file }: OpenFile,
  { earlier }: Params<"compare">,
): FileComparison {
  if (last?.text !== earlier) {
    const path = scriptKindOf(earlier) === ts.ScriptKind.TSX ? "/earlier.tsx" : "/earlier.ts";
    const scratch = scratchProgram(program, new Map([[path, earlier]]));
    last = { text: earlier, version: readContracts(scratch, scratch.getSourceFile(path)!) };
  }
  return compareFile(last.version, program, file);
}
