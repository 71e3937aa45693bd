import { isSmallScreen } from "../ui/screen.ts";

/** Monaco does not support touch. A tablet is large, so the pointer counts too. */
export function needsTouchEditor(): boolean {
  return isSmallScreen() || isTouchDevice();
}

export function isTouchDevice(): boolean {
  return matchMedia("(hover: none) and (pointer: coarse)").matches;
}
