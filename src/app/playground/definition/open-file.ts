import { MAX_SOURCE_BYTES } from "../../../generator/base/model/limits.ts";
import { languageOfFile } from "../../../importers/languages.ts";
import { decodeSource, TOO_LARGE } from "../../../text/decode.ts";
import { showToast } from "../../ui/toast.ts";
import { replaceCode } from "../replace-code.ts";

export async function openDropped({ items, files }: DataTransfer): Promise<void> {
  // These can be read only while the event lasts.
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return openFiles([...files]);
  (await import("../folder/open-project.ts")).openDroppedFolders(entries);
}

/** Makes picked or dropped files the definition, or says why not and changes nothing. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const [file] = files;
  if (!file) return;
  if (files.length > 1) return (await import("../folder/open-project.ts")).openLooseFiles(files);
  const refuse = (reason: string): void => warn(`Could not open ${file.name}. ${reason}`);
  if (file.size > MAX_SOURCE_BYTES) return refuse(TOO_LARGE.message);

  const bytes = await file.arrayBuffer().catch(() => undefined);
  if (!bytes) return refuse("It is a folder, or the browser may not read it.");
  const decoded = decodeSource(new Uint8Array(bytes));
  if (!decoded.ok) return refuse(decoded.message);
  replaceCode({ definition: decoded.text, language: languageOfFile(file.name) }, file.name);
  if (decoded.notice) warn(decoded.notice);
}

function warn(message: string): void {
  showToast({ tone: "error", message });
}
