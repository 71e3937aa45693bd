import { create } from "zustand";
import { session } from "../store.ts";

/** Code that opens on the matrix gives it more room. Choosing the tab later moves nothing. */
export const useOpensOnMatrix = create<boolean>(
  () => session.getState().state.panel === "decisions",
);

session.subscribe(({ loadCount, state }, before) => {
  if (loadCount !== before.loadCount) useOpensOnMatrix.setState(state.panel === "decisions", true);
});
