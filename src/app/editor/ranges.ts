import type { Span, TextEdit } from "../../generator/base/model/result.ts";
import { Range, type editor } from "./monaco.ts";

export function toRange(model: editor.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function toOperation(
  model: editor.ITextModel,
  edit: TextEdit,
): { range: Range; text: string } {
  return { range: toRange(model, edit), text: edit.text };
}
