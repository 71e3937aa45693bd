import { describe, expect, it, vi } from "vitest";
import { runProgram } from "../../sandbox/index.ts";
import { connectToThread, script } from "../../sandbox/testing/thread.ts";
import { createRunStore } from "./run-store.ts";

const newStore = () =>
  createRunStore((program, options) => runProgram(program, options, connectToThread));

describe("the run store", () => {
  it("shows output, then the error that ended the run", async () => {
    const store = newStore();
    await store.getState().run(script(`console.warn("a"); throw new Error("b")`));
    expect(store.getState().entries).toEqual([
      { level: "warn", text: "a" },
      { level: "error", text: "Uncaught Error: b" },
    ]);
    expect(store.getState().status.kind).toBe("failed");
  });

  it("shows why a program could not be made", async () => {
    const store = newStore();
    await store.getState().run(() => Promise.reject(new Error("Fix the definition first.")));
    expect(store.getState().entries[0]?.text).toBe("Fix the definition first.");
  });

  it("lets a new run replace one that is still going", async () => {
    const store = newStore();
    const first = store.getState().run(script(`setInterval(() => console.log("old"), 1)`));
    await vi.waitUntil(() => store.getState().entries.length > 0, 10_000);
    await Promise.all([first, store.getState().run(script(`console.log("new")`))]);
    expect(store.getState().entries).toEqual([{ level: "log", text: "new" }]);
    expect(store.getState().status.kind).toBe("finished");
  });

  it("never starts a run that was stopped while it was compiled", async () => {
    const execute = vi.fn();
    const store = createRunStore(execute);
    const run = store.getState().run(async () => script(""));
    store.getState().stop();
    await run;
    expect(execute).not.toHaveBeenCalled();
    expect(store.getState().status.kind).toBe("stopped");
  });
});
