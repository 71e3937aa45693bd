/**
 * The console under an editor, and the store that runs code for it. The page draws the Run and
 * Stop buttons. To refuse a run, reject in the function given to `run`: the console shows why.
 */
export { Console } from "./Console.tsx";
export { createRunStore } from "./run-store.ts";
