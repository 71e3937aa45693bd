/** The goals that running settles. No answer is stored: the expected results come from a run. */
import type { Outline } from "../../compiler/outline.ts";
import type { EnumSummary } from "../../generator/base/model/result.ts";
import type {
  Access,
  Path,
  Probe,
  ProbePlan,
  Sample,
  Task,
} from "../../generator/features/verify/probe.ts";
import { findDeclared } from "./structure-goals.ts";

export interface BehaviourGoal {
  readonly title: string;
  /** What to observe in an answer. */
  readonly task: Task;
  /** The same in the raw code. Without it, the goal is new API, and the solution is the measure. */
  readonly raw?: Access;
}

export function behaviourGoals(
  plan: ProbePlan,
  enums: readonly EnumSummary[],
  solution: Outline,
): BehaviourGoal[] {
  return plan.probes.flatMap((probe) => {
    const { raw, generated: access, cases, givesMembers } = probe;
    if (probe.kind !== "enum")
      return { title: titleOf(probe), task: { access, cases, givesMembers }, raw };
    const summary = enums.find(({ span }) => span.start === probe.span.start);
    const path = plan.enums.find((each) => each.join(".") === probe.title);
    return summary && path ? enumGoals(probe, path, summary, solution) : [];
  });
}

/** Code that names what the goals read from an answer. */
export function usesOf(goals: readonly BehaviourGoal[]): string {
  const uses = goals.flatMap(({ task: { access } }) => {
    if ("path" in access) return access.path.join(".");
    if (!("name" in access)) return [];
    return `${access.via ? `${access.via.join(".")}.of(member)` : "member"}.${access.name}`;
  });
  return uses.join(";\n");
}

function titleOf({ title, generated }: Probe): string {
  const owner =
    "via" in generated && generated.via ? ` of \`${generated.via.at(-1)}.of(value)\`` : "";
  if (generated.kind === "field")
    return `The field \`${generated.name}\`${owner} holds what \`${title}\` held`;
  if (generated.kind === "method")
    return `The method \`${generated.name}\`${owner} does what \`${title}\` did`;
  return `\`${title}\` ${generated.kind === "function" ? "behaves" : "is"} as before`;
}

function enumGoals(
  probe: Probe,
  path: Path,
  summary: EnumSummary,
  solution: Outline,
): BehaviourGoal[] {
  const { title, raw, cases } = probe;
  const isClass = summary.style === "class";
  const isFlagSet = isClass && summary.flagWidth !== undefined;
  // Reading the field, a class whose members are bare numbers fails.
  const access: Access = isClass ? { kind: "field", name: "value" } : raw;
  const goals: BehaviourGoal[] = [
    {
      title: `Each member of \`${title}\` keeps its ${isClass ? "value, in the field `value`" : "value"}`,
      task: { access, cases, givesMembers: false },
      raw,
    },
  ];

  const info = summary.infoClass ?? `${path.at(-1)}Info`;
  const owner = isClass ? path : ([...path.slice(0, -1), info] as unknown as Path);
  const name = isClass && summary.memberNames.includes("values") ? "$values" : "values";
  const list: Path = [...owner, name];
  if (findDeclared(solution, (isClass ? list : owner).join("."))) {
    goals.push({
      title: `\`${list.join(".")}\` lists the ${isFlagSet ? "single flags" : "members"} in order`,
      task: { access: { kind: "constant", path: list }, cases: [[]], givesMembers: true },
    });
  }
  if (!isFlagSet) return goals;

  // The sets that the other goals try are made with these two.
  const some = cases
    .flat()
    .filter(({ kind }) => kind === "member")
    .slice(0, 8);
  const pairs = some.flatMap((set) => some.map((flag): Sample[] => [set, flag]));
  const operation = (method: string, does: string): BehaviourGoal => ({
    title: `\`${method}(...flags)\` gives a \`${title}\` that ${does} them`,
    task: { access: { kind: "method", name: method }, cases: pairs, givesMembers: true },
  });
  return [operation("with", "also has"), operation("without", "lacks"), ...goals];
}
