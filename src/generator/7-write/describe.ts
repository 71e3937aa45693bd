/** The models of a file's enums with all their fields and methods, whatever their style. */
import type { Definition } from "../2-read/definition.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import { makePlan } from "../5-analyse/fold/make-plan.ts";
import { type Analysis, finished } from "../5-analyse/site/analysis.ts";
import { allClasses } from "../5-analyse/site/choices.ts";
import { Site } from "../5-analyse/site/site.ts";
import { Reporter } from "../base/diagnostics/reporter.ts";
import { type Behaviour, type Described, NO_ADDITIONS } from "../base/model/model.ts";
import { behaviourOf } from "./behaviour/routines.ts";
import { checkJson } from "./check-json.ts";
import { emittedFor, type Emitted } from "./emitted.ts";
import { Renderer } from "./render/renderer.ts";

const NO_REWRITES: Analysis["rewrites"] = { replaced: new Map(), wrapped: new Map() };

/** As if every enum became a class, and no use were rewritten. */
export function analysisAsClasses(definition: Definition): Analysis {
  return finished(new Site(definition, allClasses(definition), makePlan), NO_REWRITES, []);
}

/** Warnings and notices about TypeScript's output do not concern other targets, and are left out. */
export function describeEnums(
  all: readonly SourceEnum[],
  definition: Definition,
  reporter: Reporter,
): (Emitted & Described)[] {
  const analysis = analysisAsClasses(definition);
  const enums = all.map((subject) => {
    const own = new Reporter(subject.file);
    const renderer = new Renderer(subject.file, NO_REWRITES, analysis);
    const emitted: Emitted = subject.ambientBlock
      ? { subject, style: "class", model: subject.model, additions: NO_ADDITIONS }
      : emittedFor(subject, { analysis, renderer, reporter: own });
    checkJson(emitted, own);
    for (const { node, name, value } of subject.declared)
      if (typeof value === "number" && !Number.isFinite(value))
        own.report("unsupported-value", node, { member: `${subject.name}.${name}`, value });
    reporter.adopt(own.diagnostics.filter(({ severity }) => severity === "error"));
    return emitted;
  });
  let behaviours: Behaviour[] | undefined;
  return enums.map((each, index) => ({
    ...each,
    behaviour: () => (behaviours ??= behaviourOf(enums, analysis))[index]!,
  }));
}
