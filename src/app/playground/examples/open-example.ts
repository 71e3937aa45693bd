import { replaceCode } from "../replace-code.ts";
import { useVisiblePart } from "../store.ts";
import type { Example } from "./examples.ts";

export function openExample({ title, definition, tryIt, panel }: Example): void {
  replaceCode({ definition, tryIt, lean: true, ...(panel && { panel }) }, title);
  // A phone shows one pane, and the shop is about this one.
  if (panel === "decisions") useVisiblePart.setState("panel", true);
}
