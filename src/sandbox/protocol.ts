import { MAX_ERROR_CHARACTERS } from "./limits.ts";
import { CONSOLE_LEVELS, type ConsoleLevel, type Program } from "./program.ts";

/** From the page to the worker. One request is answered before the next is sent. */
export type Request =
  | { readonly kind: "run" | "evaluate"; readonly program: Program }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly unknown[] };

/** From the worker to the page. */
export type Reply =
  | { readonly kind: "ready" }
  | { readonly kind: "output"; readonly level: ConsoleLevel; readonly text: string }
  | { readonly kind: "cut" }
  | { readonly kind: "finished"; readonly value: unknown }
  | { readonly kind: "failed"; readonly message: string };

/** Users' code shares the worker with the runtime, so no message is taken on trust. */
export function readReply(data: unknown): Reply | undefined {
  if (typeof data !== "object" || data === null) return undefined;
  const { kind, level, text, value, message } = data as Record<string, unknown>;
  switch (kind) {
    case "ready":
    case "cut":
      return { kind };
    case "output": {
      const known = CONSOLE_LEVELS.find((candidate) => candidate === level);
      return known && typeof text === "string" ? { kind, level: known, text } : undefined;
    }
    case "finished":
      return { kind, value };
    case "failed":
      if (typeof message !== "string") return undefined;
      return { kind, message: message.slice(0, MAX_ERROR_CHARACTERS) };
    default:
      return undefined;
  }
}
