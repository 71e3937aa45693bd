import { MessageChannel, Worker } from "node:worker_threads";
import type { Connect } from "../frame.ts";
import type { Program } from "../program.ts";
import { workerSource } from "../worker-source.ts";

/** Gives a Node thread the three events of a browser's worker that the runtime listens to. */
const WORKER_EVENTS = `
  globalThis.addEventListener = (type, listener) => {
    const preventDefault = () => {};
    if (type === "message") queueMicrotask(() => listener({ ports: [require("node:worker_threads").workerData] }));
    if (type === "error") process.on("uncaughtException", (error) => listener({ error, preventDefault }));
    if (type === "unhandledrejection") process.on("unhandledRejection", (reason) => listener({ reason, preventDefault }));
  };`;

/** Runs the real worker script in a thread. It isolates nothing: the browser tests cover that. */
export const connectToThread: Connect = (onMessage) => {
  const { port1, port2 } = new MessageChannel();
  port1.on("message", onMessage);
  const thread = new Worker(`"use strict";${WORKER_EVENTS}${workerSource()}`, {
    eval: true,
    workerData: port2,
    transferList: [port2],
  });
  return {
    send: (request) => port1.postMessage(request),
    close() {
      port1.close();
      void thread.terminate();
    },
  };
};

export function script(code: string, modules: Record<string, string> = {}): Program {
  return { modules: { ...modules, "./try-it": code }, entry: "./try-it" };
}
