import type { Path, Task } from "../../generator/features/verify/probe.ts";
import type { Connect } from "../frame.ts";
import { openInstance } from "../instance.ts";
import type { Outcome, Program, RunOptions } from "../program.ts";
import { describe } from "./describe.ts";
import { readObserved, type Observed } from "./observation.ts";
import { perform } from "./perform.ts";
import { steady } from "./steady.ts";

export interface ObserverOptions extends RunOptions {
  /** `ProbePlan.enums`. */
  readonly enums: readonly Path[];
  /** What the code's clock shows at the start of each case, in milliseconds since 1970. */
  readonly time: number;
}

export interface Observer {
  /** Runs the module's own statements. What they print goes to `onOutput`. */
  load(): Promise<Outcome>;
  observe(task: Task): Promise<Observed>;
  close(): void;
}

/** `code` comes from `openModule` in src/generator/features/verify. */
export function openObserver(code: string, options: ObserverOptions, connect?: Connect): Observer {
  const instance = openInstance(programOf(code, options), options, connect);
  return {
    load: () => instance.call("probes:ready"),
    observe: async ({ access, cases, givesMembers }) =>
      readObserved(
        await instance.call("probes:perform", { access, cases, givesMembers }),
        cases.length,
      ),
    close: instance.close,
  };
}

/**
 * The module is the entry, so it may use top-level `await`, and stands in a block, so it may
 * declare `module`. The probes stay out of its scope.
 */
function programOf(code: string, { enums, time }: ObserverOptions): Program {
  const probes = `"use strict";
    const rewind = (${String(steady)})(${time});
    exports.attach = (module) => {
      module["probes:ready"] = () => {};
      module["probes:perform"] = (task) =>
        (${String(perform)})(task, ${JSON.stringify(enums)}, module.__scope, ${String(describe)}, rewind);
    };`;
  return {
    modules: {
      "./probes": probes,
      "./definition": `"use strict";require("./probes").attach(exports);{\n${code}\n}`,
    },
    entry: "./definition",
  };
}
