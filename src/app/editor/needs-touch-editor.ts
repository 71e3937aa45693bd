import { isNarrowScreen } from "../ui/use-narrow-screen.ts";

/** Monaco does not support touch. A phone on its side is wide, so the pointer counts too. */
export function needsTouchEditor(): boolean {
  return isNarrowScreen() || isTouchDevice();
}

export function isTouchDevice(): boolean {
  return matchMedia("(hover: none) and (pointer: coarse)").matches;
}
