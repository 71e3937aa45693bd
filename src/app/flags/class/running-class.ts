import type { FlagSetKit } from "../../../generator/features/visualize/flag-set-kit.ts";
import type { Connect } from "../../../sandbox/frame.ts";
import { openInstance, type Program } from "../../../sandbox/index.ts";
import type { Driver, Layout, SetMethod } from "./answers.ts";
import { createDriver } from "./driver.ts";

/** A flag set's generated class, loaded in the sandbox. */
export interface RunningClass extends Layout {
  readonly kit: FlagSetKit;
  /** Rejects if the sandbox fails, or has been closed. */
  ask<Name extends keyof Driver>(
    name: Name,
    ...args: Parameters<Driver[Name]>
  ): Promise<ReturnType<Driver[Name]>>;
  /** Calls a method on one value, with the others as its arguments. */
  apply(method: SetMethod, ...values: bigint[]): Promise<bigint>;
  close(): void;
}

function programOf({ declared, open, statics, names }: FlagSetKit): Program {
  const args = ["./declared", "./open"].map((path) => `Object.values(require("${path}"))[0]`);
  args.push(JSON.stringify({ statics, names }));
  const driver = `Object.assign(exports, (${String(createDriver)})(${args.join(", ")}));`;
  return {
    modules: { "./declared": declared, "./open": open, "./driver": driver },
    entry: "./driver",
  };
}

export async function runClass(kit: FlagSetKit, connect?: Connect): Promise<RunningClass> {
  const instance = openInstance(programOf(kit), {}, connect);
  const ask: RunningClass["ask"] = async (name, ...args) => {
    const outcome = await instance.call(name, ...args);
    // Only generated code runs there, so its answers have the driver's types.
    if (outcome.status === "finished") return outcome.value as never;
    if (outcome.status === "failed") throw new Error(outcome.message.split("\n")[0]);
    throw new Error(`The class ${outcome.status === "stopped" ? "was closed" : "took too long"}.`);
  };
  const apply: RunningClass["apply"] = async (kind, ...values) => {
    const results = await ask("calculate", [
      ...values.map((value) => ({ kind: "value" as const, value })),
      { kind, inputs: values.map((_, at) => at) },
    ]);
    return (results.at(-1) as { value: bigint }).value;
  };
  try {
    return { ...(await ask("layout")), kit, ask, apply, close: instance.close };
  } catch (error) {
    instance.close();
    throw error;
  }
}
