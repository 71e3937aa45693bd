import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { MAX_SOURCE_BYTES } from "../generator/base/model/limits.ts";
import { CompilerClient, TIME_LIMIT_MS, type WorkerListener } from "./compiler-client.ts";
import type { RequestMessage } from "./protocol.ts";

const path = "/a/definition.ts";

function setUp() {
  const workers: (WorkerListener & { received: RequestMessage[]; terminate: () => void })[] = [];
  const client = new CompilerClient((listener) => {
    const received: RequestMessage[] = [];
    const terminate = vi.fn();
    workers.push({ ...listener, received, terminate });
    return { postMessage: (message) => received.push(message), terminate };
  });
  client.setFile(path, "one");
  const ready = () => workers.at(-1)!.onMessage({ type: "ready" });
  const reply = (result: string) => workers.at(-1)!.onMessage({ type: "result", result });
  const generate = () => client.request("generate", { path });
  return { client, workers, ready, reply, generate };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("a stale request never reaches the worker", async () => {
  const { client, workers, ready, reply, generate } = setUp();
  const answers = [generate()];
  ready();
  for (const text of ["two", "three"]) {
    client.setFile(path, text);
    answers.push(generate());
  }
  reply("for one");
  reply("for three");
  expect(await Promise.all(answers)).toEqual([undefined, undefined, "for three"]);
  expect(workers[0]!.received.map(({ changes }) => changes)).toEqual([
    [[path, "one"]],
    [[path, "three"]],
  ]);
});

test("other kinds and callers keep their turn, and see the text that they asked about", async () => {
  const { client, workers, ready, reply, generate } = setUp();
  const answers = [
    client.request("hover", { path, offset: 0 }),
    client.request("generate", { path }, "editor"),
  ];
  client.setFile(path, "two");
  answers.push(generate());
  ready();
  ["a", "b", "c"].forEach(reply);
  expect(await Promise.all(answers)).toEqual(["a", "b", "c"]);
  expect(workers[0]!.received.map(({ changes }) => changes[0]?.[1])).toEqual([
    "one",
    undefined,
    "two",
  ]);
});

test.each(["timeout", "crash"])("after a %s only changed input is sent again", async (reason) => {
  const { client, workers, ready, reply, generate } = setUp();
  client.setFile("/a/other.ts", "other");
  const first = generate();
  ready();
  if (reason === "timeout") vi.advanceTimersByTime(TIME_LIMIT_MS);
  else workers[0]!.onCrash();
  await expect(first).rejects.toMatchObject({ reason });
  expect(workers[0]!.terminate).toHaveBeenCalled();
  expect(client.getStatus()).toBe("restarting");

  ready();
  await expect(generate()).rejects.toMatchObject({ reason });
  expect(workers[1]!.received).toEqual([]);

  client.setFile(path, "two");
  const next = generate();
  reply("fine");
  expect(await next).toBe("fine");
  expect(Object.fromEntries(workers[1]!.received[0]!.changes)).toEqual({
    [path]: "two",
    "/a/other.ts": "other",
  });
  expect(client.getStatus()).toBe("ready");
});

test("a slow download is not taken for a stuck worker", async () => {
  const { workers, ready, reply, generate } = setUp();
  const answer = generate();
  ready();
  workers[0]!.onMessage({ type: "downloading" });
  vi.advanceTimersByTime(TIME_LIMIT_MS * 3);
  workers[0]!.onMessage({ type: "working" });
  reply("fine");
  expect(await answer).toBe("fine");
});

test("a worker that cannot load is tried again only by the next request", async () => {
  const { client, workers, generate } = setUp();
  const answer = generate();
  workers[0]!.onCrash();
  await expect(answer).rejects.toMatchObject({ reason: "unavailable" });
  expect([client.getStatus(), workers.length]).toEqual(["failed", 1]);
  void generate();
  expect([client.getStatus(), workers.length]).toEqual(["starting", 2]);
});

test("text over the limit, counted in bytes, is refused without a worker", async () => {
  const { client, workers, generate } = setUp();
  client.setFile(path, "é".repeat(MAX_SOURCE_BYTES / 2 + 1));
  await expect(generate()).rejects.toThrow("definition.ts is larger than the limit of 4 MB");
  expect(workers).toEqual([]);
});

test.each([
  ["enum E {}", "next", []],
  ['import "./other.ts";', "next", ["/a/other.ts"]],
  ["enum E {}", "declare global {}", ["/a/other.ts"]],
])("for %s, a neighbour that becomes %s is sent only if it matters", (text, next, expected) => {
  const { client, workers, ready, reply, generate } = setUp();
  const lastSent = () => workers[0]!.received.at(-1)!.changes.map(([each]) => each);
  client.setFile(path, text);
  client.setFile("/a/other.ts", "first");
  void generate();
  ready();
  reply("");
  client.setFile("/a/other.ts", next);
  void generate();
  expect(lastSent()).toEqual(expected);
  reply("");
  void client.request("diagnostics", { path: "/a/other.ts" });
  expect(lastSent()).toEqual(expected.length > 0 ? [] : ["/a/other.ts"]);
});

test("a large project is generated by another worker, which can be cancelled", async () => {
  const background = setUp();
  const kinds: string[] = [];
  const client = new CompilerClient(
    ({ onMessage }) => {
      queueMicrotask(() => onMessage({ type: "ready" }));
      return { postMessage: ({ kind }) => kinds.push(kind), terminate: () => undefined };
    },
    { background: background.client },
  );
  client.setFile(path, `// @filename: a.ts\n${" ".repeat(MAX_SOURCE_BYTES)}`);
  const generated = client.request("generate", { path });
  void client.request("hover", { path: "/a/definition/a.ts", offset: 0 });
  background.ready();
  await Promise.resolve();
  expect([kinds, background.workers[0]!.received[0]!.kind]).toEqual([["hover"], "generate"]);

  background.workers[0]!.onMessage({ type: "progress", step: "Rewriting" });
  expect(background.client.getStep()).toBe("Rewriting");
  background.client.cancel();
  await expect(generated).rejects.toMatchObject({ reason: "cancelled" });
  expect(background.workers[0]!.terminate).toHaveBeenCalled();
});
