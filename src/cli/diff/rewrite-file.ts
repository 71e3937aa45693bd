import { readFileSync, statSync } from "node:fs";
import { CommandError, describeSystemError } from "../errors.ts";
import { writeOutput } from "../generate/output.ts";

/**
 * Replaces a file's text, keeping its byte-order mark and line ends. `before` is the text as it was
 * decoded: a file that cannot be made from it again, byte for byte, is left alone.
 */
export function rewriteFile(path: string, before: string, after: string): void {
  const bytes = bytesOf(path);
  const forms = ["", "\ufeff"].flatMap((mark) =>
    ["\n", "\r\n"].map((end) => (text: string) => mark + text.replaceAll("\n", end)),
  );
  const form = forms.find((each) => bytes?.equals(Buffer.from(each(before))));
  if (!form) {
    const reason = "--pin edits only a file in UTF-8 with one kind of line end. Save it so first";
    throw new CommandError(`Cannot write ${path}: ${reason}.`);
  }
  writeOutput(path, form(after));
}

/** A pipe cannot be read a second time. */
function bytesOf(path: string): Buffer | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch (error) {
    throw new CommandError(`Cannot read ${path}: ${describeSystemError(error)}.`);
  }
}
