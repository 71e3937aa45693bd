import { type ReactNode, use } from "react";
import { createPortal } from "react-dom";
import { HeaderSlot } from "./header-slot.ts";

/** Draws a page's own controls in the header. */
export function HeaderActions({ children }: { readonly children: ReactNode }): ReactNode {
  const slot = use(HeaderSlot);
  return slot && createPortal(children, slot);
}
