import { describe, expect, it } from "vitest";
import type { Connect } from "./frame.ts";
import {
  evaluateProgram,
  MAX_OUTPUT_CHARACTERS,
  MAX_OUTPUT_ENTRIES,
  openInstance,
  runProgram,
  type Program,
  type RunOptions,
} from "./index.ts";
import { connectToThread, script } from "./testing/thread.ts";

async function run(program: Program | string, options: RunOptions = {}, connect = connectToThread) {
  const lines: string[] = [];
  let cuts = 0;
  const outcome = await runProgram(
    typeof program === "string" ? script(program) : program,
    {
      onOutput: (entries) => lines.push(...entries.map(({ text }) => text)),
      onOutputCut: () => cuts++,
      ...options,
    },
    connect,
  );
  return { ...outcome, lines, cuts };
}

describe("running a program", () => {
  it("loads a module once, under each spelling", async () => {
    const code = `const a = require("./generated");
      console.log(a.n, a === require("./generated.js"), a === require("./generated.ts"))`;
    const { lines } = await run(script(code, { "./generated": "exports.n = 1 // end" }));
    expect(lines).toEqual(["1 true true"]);
  });

  it.each(["lodash", "toString"])("names the missing module %s, and the choices", async (name) => {
    expect(await run(script(`require("${name}")`, { "./generated": "" }))).toMatchObject({
      message: `Uncaught Error: Cannot find the module "${name}". Only "./generated" can be imported here.`,
    });
  });

  it("waits for top-level await, timers and the platform's promises", async () => {
    const result = await run(`
      await new Promise((resolve) => setTimeout(resolve, 5));
      clearTimeout(setTimeout(() => console.log("never"), 60000));
      let n = 0;
      const id = setInterval(() => {
        console.log(++n);
        if (n < 2) return;
        clearInterval(id);
        new Blob(["blob"]).text().then((text) => setTimeout(console.log, 20, text));
      }, 5);`);
    expect(result).toMatchObject({ status: "finished", lines: ["1", "2", "blob"] });
  });

  it.each([
    [
      `function f() { throw new RangeError("no") } f()`,
      "Uncaught RangeError: no\n    at f (./try-it)",
    ],
    [`setTimeout(() => { throw "late" })`, `Uncaught "late"`],
    [`Promise.reject(new Error("lost"))`, "Uncaught (in promise) Error: lost"],
    [`let let`, expect.stringMatching(/^Uncaught SyntaxError: [^\n]+$/)],
  ])("reports %s without internal frames", async (code, message) => {
    expect(await run(code)).toMatchObject({ status: "failed", message });
  });

  it("ends an endless loop and keeps what came before it", async () => {
    const result = await run(`console.log("before"); for (;;);`, { timeLimitMs: 1000 });
    expect(result).toMatchObject({ status: "timed-out", lines: ["before"] });
  });

  it("can be stopped", async () => {
    const stop = new AbortController();
    const options = { signal: stop.signal, onOutput: () => stop.abort() };
    expect((await run(`console.log(1); for (;;);`, options)).status).toBe("stopped");
  });

  it("caps the number of entries, and still reports an error", async () => {
    const result = await run(`for (let i = 0; i < 1e5; i++) console.log(i); throw 1`);
    expect(result).toMatchObject({ cuts: 1, message: "Uncaught 1" });
    expect(result.lines).toHaveLength(MAX_OUTPUT_ENTRIES);
  });

  it("caps the size of the output", async () => {
    const result = await run(`console.log("a"); console.log("x".repeat(1e7))`);
    expect(result).toMatchObject({ status: "finished", cuts: 1 });
    expect(result.lines.join("")).toHaveLength(MAX_OUTPUT_CHARACTERS);
  });
});

describe("a worker that breaks the protocol", () => {
  const output = { kind: "output", level: "log", text: "x" };

  it.each([
    ["no object", [null], 0],
    ["an unknown level", [{ ...output, level: "html" }], 0],
    ["text that is no string", [{ ...output, text: {} }], 0],
    ["a second start", [{ kind: "ready" }], 0],
    ["too many entries", Array(5000).fill(output), MAX_OUTPUT_ENTRIES],
    ["too long an entry", [{ ...output, text: "x".repeat(MAX_OUTPUT_CHARACTERS + 1) }], 0],
  ])("is ended for %s", async (_, messages, shown) => {
    let closed = false;
    const connect: Connect = (onMessage) => {
      queueMicrotask(() => onMessage({ kind: "ready" }));
      return { send: () => messages.forEach(onMessage), close: () => (closed = true) };
    };
    const result = await run("", {}, connect);
    expect(result).toMatchObject({ message: expect.stringContaining("interfered") });
    expect(result.lines).toHaveLength(shown);
    expect(closed).toBe(true);
  });
});

describe("evaluating a program", () => {
  const evaluate = (code: string) => evaluateProgram(script(code), {}, connectToThread);

  it("gives the default export, awaited", async () => {
    const outcome = await evaluate(`exports.default = Promise.resolve(new Map([["a", 1n]]))`);
    expect(outcome).toEqual({ status: "finished", value: new Map([["a", 1n]]) });
  });

  it("says when the result cannot be cloned", async () => {
    expect(await evaluate(`exports.default = { f() {} }`)).toMatchObject({
      message: expect.stringContaining("not plain data: { f: [function f] }"),
    });
  });
});

describe("an instance", () => {
  const program = script(`let n = 0;
    exports.add = async (step) => (n += step);
    exports.fail = () => { throw 7 };
    exports.hang = () => { for (;;); };`);

  it("keeps its state between calls, and starts afresh after a time-out", async () => {
    const instance = openInstance(program, { timeLimitMs: 1000 }, connectToThread);
    const outcomes = await Promise.all([
      instance.call("add", 1),
      instance.call("fail"),
      instance.call("toString"),
      instance.call("add", () => {}),
      instance.call("add", 2),
      instance.call("hang"),
      instance.call("add", 5),
    ]);
    instance.close();
    expect(outcomes).toMatchObject([
      { value: 1 },
      { message: "Uncaught 7" },
      { message: expect.stringContaining(`no function named "toString"`) },
      { message: expect.stringContaining("cannot be cloned") },
      { value: 3 },
      { status: "timed-out" },
      { value: 5 },
    ]);
    expect(await instance.call("add", 1)).toEqual({ status: "stopped" });
  });
});
