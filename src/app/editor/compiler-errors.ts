import { compiler, type CompilerError } from "../../compiler/client.ts";
import { folderOf, wholePathOf } from "../../compiler/workspace-paths.ts";
import type { Diagnostic } from "../../generator/base/model/result.ts";
import { errorsIn } from "./language-service.ts";

/** Long enough that a word being typed is not underlined at each letter. */
const PAUSE_MS = 250;

/**
 * Reports the compiler's errors in a file, again whenever it or a file that it could import
 * changes, until the result is called. A report is always about the file's current text.
 */
export function watchCompilerErrors(
  path: string,
  report: (errors: readonly Diagnostic[]) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let version = 0;
  const whole = wholePathOf(path);

  const check = async (): Promise<void> => {
    const asked = version;
    const errors = await errorsIn(path).catch((error: CompilerError): Diagnostic[] => {
      const place = { start: 0, end: 0, line: 1, column: 1, fixes: [] };
      return [{ ...place, severity: "error", code: error.reason, message: error.message }];
    });
    if (errors && version === asked) report(errors);
  };

  const unsubscribe = compiler.onFileChange((changed) => {
    if (changed === whole) version++;
    if (!changed.startsWith(folderOf(whole))) return;
    clearTimeout(timer);
    timer = setTimeout(() => void check(), PAUSE_MS);
  });
  timer = setTimeout(() => void check(), PAUSE_MS);
  return () => {
    version++;
    unsubscribe();
    clearTimeout(timer);
  };
}
