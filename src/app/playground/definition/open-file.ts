import { MAX_SOURCE_BYTES } from "../../../generator/base/model/limits.ts";
import { decodeSource, TOO_LARGE } from "../../../text/decode.ts";
import { showToast } from "../../ui/toast.ts";
import { noteOpenedFile } from "../import/store.ts";
import { replaceCode } from "../replace-code.ts";

/** Makes a picked or dropped file the definition, or says why not and changes nothing. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const [file] = files;
  if (!file) return;
  if (files.length > 1) return warn("Open one file at a time. It may hold several enums.");
  const refuse = (reason: string): void => warn(`Could not open ${file.name}. ${reason}`);
  if (file.size > MAX_SOURCE_BYTES) return refuse(TOO_LARGE.message);

  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return refuse("It is a folder, or the browser may not read it.");
  const decoded = decodeSource(new Uint8Array(bytes));
  if (!decoded.ok) return refuse(decoded.message);
  replaceCode({ definition: decoded.text }, file.name);
  noteOpenedFile(file.name);
  if (decoded.notice) warn(decoded.notice);
}

function warn(message: string): void {
  showToast({ tone: "error", message });
}
