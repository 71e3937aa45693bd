/** The models of a file's enums with all their fields and methods, whatever their style. */
import type { Definition } from "../2-read/definition.ts";
import type { SourceEnum } from "../2-read/enums.ts";
import { makePlan } from "../5-analyse/fold/make-plan.ts";
import { Site } from "../5-analyse/site/site.ts";
import { Reporter } from "../base/diagnostics/reporter.ts";
import { NO_ADDITIONS } from "../base/model/model.ts";
import { checkJson } from "./check-json.ts";
import { emittedFor, type Emitted } from "./emitted.ts";
import { Renderer } from "./render/renderer.ts";

/** Warnings and notices about TypeScript's output do not concern other targets, and are left out. */
export function describeEnums(
  all: readonly SourceEnum[],
  definition: Definition,
  reporter: Reporter,
): Emitted[] {
  const site = new Site(definition, new Set(definition.enums), makePlan);
  return all.map((subject) => {
    const own = new Reporter(subject.file);
    const renderer = new Renderer(
      subject.file,
      { replaced: new Map(), wrapped: new Map() },
      site.plan.receivers,
    );
    const emitted: Emitted = subject.ambientBlock
      ? { subject, style: "class", model: subject.model, additions: NO_ADDITIONS }
      : emittedFor(subject, { site, renderer, reporter: own });
    checkJson(emitted, own);
    reporter.adopt(own.diagnostics.filter(({ severity }) => severity === "error"));
    return emitted;
  });
}
