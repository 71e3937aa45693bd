/**
 * The console under "Try it".
 *
 *     const runs = createRunStore();           // once per page
 *     runs.getState().run(() => compile());    // a Program, or a function that promises one
 *     runs.getState().stop();
 *     const running = useStore(runs, (run) => run.status.kind === "running");
 *     <Console store={runs} />                 // fills its parent; has the Clear button
 *
 * The page draws the Run and Stop buttons. If the function given to `run` rejects, the console
 * shows the error's message, so throw `new Error("Fix the definition first.")` to refuse a run.
 */
export { Console } from "./Console.tsx";
export { createRunStore, type RunState, type RunStatus, type RunStore } from "./run-store.ts";
