/** Works out an exercise's goals from its definition. Nothing here runs the code. */
import type { CompilerClient } from "../../compiler/compiler-client.ts";
import type { Outline } from "../../compiler/outline.ts";
import type { Params, RequestKind, Result } from "../../compiler/protocol.ts";
import type { ProbePlan } from "../../generator/features/verify/probe.ts";
import { placeInPart } from "../../text/parts.ts";
import { type BehaviourGoal, behaviourGoals, usesOf } from "./behaviour-goals.ts";
import { type StructureGoal, structureGoals } from "./structure-goals.ts";

export interface DerivedExercise {
  readonly plan: ProbePlan;
  /** The generator's answer: lean, with the parts that the goals try. */
  readonly solution: string;
  /** Modules for `openObserver`. */
  readonly observable: { readonly raw: string; readonly solution: string };
  readonly structure: readonly StructureGoal[];
  readonly behaviour: readonly BehaviourGoal[];
}

let requestCount = 0;

/** Each request names a caller of its own, so none takes another's place. */
async function ask<Kind extends RequestKind>(
  compiler: CompilerClient,
  text: string,
  kind: Kind,
  params: Omit<Params<Kind>, "path">,
): Promise<NonNullable<Result<Kind>>> {
  const path = "/exercise/module.ts";
  compiler.setFile(path, text);
  const caller = `exercise ${requestCount++}`;
  return (await compiler.request(kind, { ...params, path } as Params<Kind>, caller))!;
}

export function outlineOf(
  compiler: CompilerClient,
  text: string,
  plan: ProbePlan,
): Promise<Outline> {
  // Naming each `Info` object among the enums makes it reachable in the module.
  const infos = plan.enums.map(([name]) => [`${name}Info`] as const);
  return ask(compiler, text, "outline", { plan: { ...plan, enums: [...plan.enums, ...infos] } });
}

/**
 * Rejects with the reason if the definition gives no output. The goals come from the whole API, so
 * an answer may have as much of it as it likes.
 */
export async function deriveExercise(
  compiler: CompilerClient,
  definition: string,
): Promise<DerivedExercise> {
  const { code: whole, diagnostics, enums } = await ask(compiler, definition, "generate", {});
  if (whole === undefined) {
    const error = diagnostics.find(({ severity }) => severity === "error")!;
    const place = placeInPart(definition, error.start) ?? `Line ${error.line}`;
    throw new Error(error.code === "no-enum" ? error.message : `${place}: ${error.message}`);
  }
  const { plan } = await ask(compiler, definition, "probes", {});
  if (plan.enums.length === 0)
    throw new Error(
      "An exercise needs an enum at the top of the file. A collection or a value object alone gives no checks.",
    );
  const before = await outlineOf(compiler, definition, plan);
  const after = await outlineOf(compiler, whole, plan);
  const behaviour = behaviourGoals(plan, enums, after);
  const lean = await ask(compiler, definition, "generate", {
    lean: true,
    usedBy: usesOf(behaviour),
  });
  return {
    plan,
    solution: lean.code ?? whole,
    observable: { raw: before.observable, solution: after.observable },
    structure: structureGoals(plan, before, after),
    behaviour,
  };
}

export function goalTitles({ structure, behaviour }: DerivedExercise): string[] {
  return [...structure, ...behaviour].map(({ title }) => title);
}
