/** The goals that the compiler settles, from what the generator did to the definition. */
import type { Declared, Outline } from "../../compiler/outline.ts";
import type { Failure } from "../../course/index.ts";
import type { ProbePlan } from "../../generator/features/verify/probe.ts";

export interface StructureGoal {
  readonly title: string;
  judge(attempt: Outline): Failure | undefined;
}

const LIST = new Intl.ListFormat("en-GB");

export function findDeclared({ declared }: Outline, path: string): Declared | undefined {
  return declared.find((each) => each.path === path);
}

export function structureGoals(plan: ProbePlan, before: Outline, after: Outline): StructureGoal[] {
  const infoClasses = plan.probes.flatMap(({ generated }) =>
    "via" in generated && generated.via ? [generated.via] : [],
  );
  const paths = new Set([...plan.enums, ...infoClasses].map((path) => path.join(".")));
  return [
    ...[...paths].flatMap((path) => shapeGoal(path, after) ?? []),
    ...[movedGoal(before, after) ?? []].flat(),
    typesGoal(before, after),
  ];
}

function shapeGoal(path: string, after: Outline): StructureGoal | undefined {
  const wanted = findDeclared(after, path)?.kind;
  if (wanted !== "sealed class" && wanted !== "variable") return undefined;
  const shape = wanted === "variable" ? "a constant object" : "a class with a private constructor";
  return {
    title: `\`${path}\` is ${shape}`,
    judge(attempt) {
      const found = findDeclared(attempt, path);
      if (!found) return { message: `Nothing is named \`${path}\`.` };
      if (found.kind === wanted) return undefined;
      const { kind, span } = found;
      if (kind === "enum") return { message: "It is still an enum.", span };
      if (kind === "class" && wanted === "sealed class")
        return { message: "Any code can make another member with `new`.", span };
      return { message: `It is declared as a ${kind.replace("sealed ", "")}.`, span };
    },
  };
}

function movedGoal(before: Outline, after: Outline): StructureGoal | undefined {
  const isLoose = ({ kind }: Declared): boolean => kind === "function" || kind === "variable";
  const stays = (path: string): boolean =>
    after.declared.some((each) => each.path === path && each.kind !== "member");
  const moved = new Set(
    before.declared.filter((each) => isLoose(each) && !stays(each.path)).map(({ path }) => path),
  );
  if (moved.size === 0) return undefined;
  const names = LIST.format([...moved].map((path) => `\`${path}\``));
  return {
    title: `${names} ${moved.size === 1 ? "has" : "have"} moved into the class`,
    judge({ declared }) {
      const left = declared.find((each) => isLoose(each) && moved.has(each.path));
      return left && { message: `\`${left.path}\` still stands outside.`, span: left.span };
    },
  };
}

/** What the teacher's code or the generator's got away with is not held against the learner. */
function typesGoal(before: Outline, after: Outline): StructureGoal {
  const given = [...before.errors, ...after.errors].map(({ message }) => message);
  const allowed = Math.max(before.escapes.length, after.escapes.length);
  return {
    title: `It compiles, with no ${allowed > 0 ? "new " : ""}\`any\` or \`@ts-ignore\``,
    judge({ errors, escapes }) {
      const error = errors.find(({ message }) => !given.includes(message));
      if (error) return { message: error.message, span: { start: error.start, end: error.end } };
      if (escapes.length <= allowed) return undefined;
      return { message: "This turns the type checker off.", span: escapes.at(-1)! };
    },
  };
}
