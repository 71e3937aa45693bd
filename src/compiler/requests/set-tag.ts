import { setTagEdits } from "../../generator/base/tags/set-tag.ts";
import type { TextEdit } from "../../generator/base/model/result.ts";
import type { SetTagParams } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";

export function setTag({ file }: OpenFile, { offset, tag, value }: SetTagParams): TextEdit[] {
  const edits = setTagEdits(file, offset, { tag, value });
  if (!edits) throw new Error(`@${tag} was not changed, because the enum has moved. Try again.`);
  return edits;
}
