import type { CompilerClient } from "../../compiler/compiler-client.ts";
import type { Outline } from "../../compiler/outline.ts";
import type { CheckReport, Failure, GoalResult } from "../../course/index.ts";
import type { Task } from "../../generator/features/verify/probe.ts";
import type { Connect } from "../../sandbox/frame.ts";
import { type Observed, openObserver, type RunOptions } from "../../sandbox/index.ts";
import type { BehaviourGoal } from "./behaviour-goals.ts";
import { compareCases, usableCases } from "./compare-cases.ts";
import { type DerivedExercise, outlineOf } from "./derive-exercise.ts";

export interface ExerciseOptions extends Pick<RunOptions, "signal" | "timeLimitMs"> {
  readonly compiler: CompilerClient;
  /** Tests give a thread in place of the sandbox's frame. */
  readonly connect?: Connect;
}

export interface ExerciseReport extends CheckReport {
  /** The goals that are not in the report, since the raw code gives nothing to compare with. */
  readonly skipped: readonly string[];
}

/** Runs the raw code, the solution and the attempt, each in a sandbox of its own. */
export async function checkExercise(
  derived: DerivedExercise,
  attempt: string,
  { compiler, connect, ...options }: ExerciseOptions,
): Promise<ExerciseReport> {
  const { plan, structure, behaviour, observable } = derived;
  const outline = await outlineOf(compiler, attempt, plan);
  const time = Date.now();

  async function run(code: string, taskOf: (goal: BehaviourGoal) => Task): Promise<Observed[]> {
    const observer = openObserver(code, { ...options, enums: plan.enums, time }, connect);
    const loaded = await observer.load();
    const observed: Observed[] = [];
    for (const goal of behaviour) {
      // After one endless loop in an answer, each further goal could wait as long again.
      const hung =
        code === outline.observable && observed.find(({ status }) => status === "timed-out");
      const ended = loaded.status === "finished" ? hung : loaded;
      observed.push(ended || (await observer.observe(taskOf(goal))));
    }
    observer.close();
    return observed;
  }

  const [raw, solution, answer] = await Promise.all([
    run(observable.raw, ({ task, raw }) =>
      raw ? { ...task, access: raw } : { ...task, cases: [] },
    ),
    run(observable.solution, ({ task }) => task),
    outline.hasSyntaxError ? undefined : run(outline.observable, ({ task }) => task),
  ]);

  const goals = structure.map(({ title, judge }) => resultOf(title, judge(outline)));
  const skipped: string[] = [];
  behaviour.forEach((goal, at) => {
    const cases = usableCases((goal.raw ? raw : solution)[at]!, solution[at]!);
    if (cases.size === 0) return void skipped.push(goal.title);
    const failure = answer
      ? compareCases(goal.task, cases, answer[at]!)
      : { message: "Mend the syntax error first." };
    goals.push(resultOf(goal.title, failure && { ...failure, ...placeOf(goal.task, outline) }));
  });
  if (behaviour.length === skipped.length) {
    const failed = [...raw, ...solution].find((outcome) => outcome.status === "failed");
    const cause = failed ? ` It fails with: ${failed.message.split("\n")[0]}` : "";
    throw new Error(`The definition gives no results to compare an answer with.${cause}`);
  }
  return { passed: goals.every(({ met }) => met), goals, skipped };
}

function resultOf(title: string, failure: Failure | undefined): GoalResult {
  return { title, met: failure === undefined, ...failure };
}

/** The declaration that a task reads, or else the one that should hold it. */
function placeOf({ access, cases }: Task, { declared }: Outline): Pick<Failure, "span"> {
  const first = cases[0]?.[0];
  const via = "via" in access ? access.via : undefined;
  const owner = via ?? (first && "of" in first ? first.of : []);
  const path = "path" in access ? access.path : "name" in access ? [...owner, access.name] : owner;
  const found = [path, path.slice(0, -1)]
    .map((each) => declared.find((candidate) => candidate.path === each.join(".")))
    .find(Boolean);
  return found ? { span: found.span } : {};
}
