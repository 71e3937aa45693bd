import type { Failure } from "../../course/index.ts";
import type { Sample, Task } from "../../generator/features/verify/probe.ts";
import type { Observation, Observed } from "../../sandbox/index.ts";
import { failureText, observationText, sampleText } from "../playground/verify/probe-text.ts";
import { counted } from "../playground/verify/report.ts";
import { parseJson } from "../share/state-format.ts";

/**
 * What to expect, by case. A case counts only if the solution repeats it, which leaves out results
 * that vary from run to run, and the few that the rewrite changes on purpose.
 */
export function usableCases(measure: Observed, solution: Observed): Map<number, Observation> {
  if (measure.status !== "finished" || solution.status !== "finished") return new Map();
  const lacksSomething = ({ ending, text }: Observation): boolean =>
    ending === "missing" || (ending === "threw" && text.startsWith("ReferenceError"));
  return new Map(
    [...measure.observations.entries()].filter(
      ([at, each]) => each.key === solution.observations[at]!.key && !lacksSomething(each),
    ),
  );
}

export function compareCases(
  task: Task,
  expected: ReadonlyMap<number, Observation>,
  answer: Observed,
): Failure | undefined {
  if (answer.status !== "finished") return { message: `Your code ${failureText(answer)}` };
  const wrong = [...expected].filter(([at, { key }]) => key !== answer.observations[at]!.key);
  if (!wrong[0]) return undefined;
  const [at, wanted] = wrong[0];
  const got = answer.observations[at]!;
  if (got.ending === "missing") return { message: `${got.text}.` };

  const others = wrong.length > 1 ? `, as in ${counted(wrong.length - 1, "other case")}` : "";
  const [plain, named] = [byValue(got), observationText(got)];
  const note = plain === named ? "" : " Members are shown by their values.";
  return {
    message: `\`${callText(task, task.cases[at]!)}\` differs${others}.${note}`,
    expected: byValue(wanted),
    actual: plain,
  };
}

/** The raw code has values where an answer has members, which may lack a `toString`. */
function byValue(observation: Observation): string {
  const key = parseJson(observation.key);
  const compared: unknown = Array.isArray(key) ? key[1] : undefined;
  // The key of a `TypeError` may leave its message out.
  const isWhole = observation.ending !== "threw" || !observation.text.startsWith("TypeError");
  const text = isWhole && typeof compared === "string" ? compared.slice(0, 2000) : observation.text;
  return observationText({ ...observation, text });
}

function callText({ access }: Task, samples: readonly Sample[]): string {
  const [first = "", ...rest] = samples.map(sampleText);
  const call = `(${rest.join(", ")})`;
  const member = "via" in access && access.via ? `${access.via.join(".")}.of(${first})` : first;
  switch (access.kind) {
    case "value":
      return first;
    case "constant":
      return access.path.join(".");
    case "function":
      return `${access.path.join(".")}(${[first, ...rest].join(", ")})`;
    case "method":
      return `${member}.${access.name}${call}`;
    case "field":
      return `${member}.${access.name}${access.calls ? call : ""}`;
    case "row": {
      const property = access.property === undefined ? "" : `.${access.property}`;
      return `${access.path.join(".")}[${first}]${property}${access.calls ? call : ""}`;
    }
  }
}
