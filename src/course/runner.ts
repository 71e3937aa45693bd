import type { Check, Failure } from "../compiler/examine/check.ts";
import type { Bundle } from "../compiler/protocol.ts";
import type { Connect } from "../sandbox/frame.ts";
import { openInstance, type Outcome, type Program, type RunOptions } from "../sandbox/index.ts";
import { describe } from "../sandbox/probes/describe.ts";
import { evaluateCheck, type Evaluation } from "./evaluate-check.ts";

const MAX_SHOWN = 400;

export type RunCheck = Extract<Check, { readonly code: string }>;

/** A failure, with the place in the code that ran where one is known. */
export type RunFailure = Failure & { readonly place?: Place };

export interface Place {
  readonly fileName: string;
  readonly line: number;
}

export interface Runner {
  run(index: number, check: RunCheck): Promise<RunFailure | undefined>;
  close(): void;
}

/** Keeps an attempt loaded in the sandbox, to run the checks that were compiled with it. */
export function openRunner(bundle: Bundle, options: RunOptions, connect?: Connect): Runner {
  const instance = openInstance(programOf(bundle), options, connect);
  let loading: Promise<Outcome> | undefined;
  return {
    async run(index, check) {
      const loaded = await (loading ??= instance.call("checks:ready"));
      if (loaded.status !== "finished") return unfinished("The code", loaded);
      const outcome = await instance.call("checks:evaluate", index);
      if (outcome.status !== "finished") return unfinished(`\`${check.code}\``, outcome);
      return judge(check, readEvaluation(outcome.value));
    },
    close: instance.close,
  };
}

/** The attempt is the entry, so it may use top-level `await`. Its line numbers stay. */
function programOf({ modules, entry, origins }: Bundle): Program {
  const runner = `"use strict";
    exports.attach = (attempt) => {
      attempt["checks:ready"] = () => {};
      attempt["checks:evaluate"] = (index) =>
        (${String(evaluateCheck)})(index, require("./checks"), attempt, ${String(describe)});
    };`;
  const attempt = `"use strict";require("./runner").attach(exports);${modules[entry]}`;
  return {
    modules: { ...modules, "./runner": runner, [entry]: attempt },
    entry,
    origins,
  };
}

function unfinished(what: string, outcome: Exclude<Outcome, { status: "finished" }>): RunFailure {
  if (outcome.status === "stopped") return { message: `${what} was stopped.` };
  if (outcome.status === "timed-out") {
    const seconds = outcome.timeLimitMs / 1000;
    return { message: `${what} did not finish in ${seconds} seconds. Look for an endless loop.` };
  }
  const [heading = "", ...frames] = outcome.message.split("\n    at ");
  const places = frames.flatMap((frame): Place | [] => {
    const [, fileName, line] = /([^\s(]+):(\d+)\)?$/.exec(frame) ?? [];
    return fileName ? { fileName, line: Number(line) } : [];
  });
  return {
    message: `${what} failed before the check was made.`,
    expected: "no error",
    actual: shorten(heading),
    // Further out, there are only the imports of this file.
    place: places.findLast(({ fileName }) => fileName === places[0]!.fileName),
  };
}

/** The attempt shares its worker with the evaluation, so the shape is not taken on trust. */
function readEvaluation(value: unknown): Evaluation {
  const { actual, expected, isEqual, given, thrown } = Object(value) as Partial<Evaluation>;
  return {
    actual: shorten(String(actual)),
    expected: typeof expected === "string" ? shorten(expected) : undefined,
    isEqual: isEqual === true,
    given: given && [given].flat().map((each) => shorten(String(each))),
    thrown: thrown && { classes: [thrown.classes].flat(), message: String(thrown.message) },
  };
}

function judge(
  check: RunCheck,
  { actual, expected, isEqual, given = [], thrown }: Evaluation,
): Failure | undefined {
  if (check.kind === "throws") {
    const { code, error, mentions } = check;
    const isRight =
      thrown?.classes.includes(error) && mentions.every((text) => thrown.message.includes(text));
    if (isRight) return undefined;
    const quoted = mentions.map((text) => JSON.stringify(text)).join(", ");
    return {
      message: `\`${code}\` ${thrown ? "does not throw the error asked for" : "does not throw"}.`,
      expected: `throws ${error}${quoted && ` that mentions ${quoted}`}`,
      actual,
    };
  }
  if (isEqual) return undefined;
  const names = Object.keys((check.kind === "gives" && check.inputs) || {});
  const values = given.map((value, at) => `\`${names[at]}\` is \`${value}\``);
  const where = values.length > 0 ? ` where ${values.join(" and ")}` : "";
  return {
    message: `\`${check.code}\` ${thrown ? "throws" : "gives the wrong result"}${where}.`,
    expected: expected ?? (check.kind === "gives" ? check.expected : ""),
    actual,
  };
}

function shorten(text: string): string {
  return text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text;
}
