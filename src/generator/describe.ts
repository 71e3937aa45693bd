/** The models of a file's enums with all their fields and methods, whatever their style. */
import { checkJson } from "./check/json.ts";
import type { ExportedDefinition } from "./definition.ts";
import { Reporter } from "./diagnostics/reporter.ts";
import { emittedFor, type Emitted } from "./emitted.ts";
import { NO_ADDITIONS } from "./fold/additions.ts";
import { makePlan } from "./fold/make-plan.ts";
import type { SourceEnum } from "./read/enums.ts";
import { Renderer } from "./rewrite/renderer.ts";
import { Site } from "./rewrite/site.ts";

/** Warnings and notices about TypeScript's output do not concern other targets, and are left out. */
export function describeEnums(
  all: readonly SourceEnum[],
  definition: ExportedDefinition,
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
