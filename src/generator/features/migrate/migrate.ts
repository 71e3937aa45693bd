/**
 * Refactors a whole project. Each enum starts as a class. The compiler then checks the result, and
 * an enum that is to blame for a fault steps down: to plain style, then to looser types,
 * and last to staying as it is.
 */
import ts from "typescript";
import { definitionOf, type Definition } from "../../2-read/definition.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { enumsExposedBy } from "../../4-prove/exposed-types.ts";
import type { Site } from "../../5-analyse/site/site.ts";
import { chooseStyles, type Decision } from "../../5-analyse/styles.ts";
import { findCandidates, unchanged } from "./candidates.ts";
import { notesOn } from "./notes.ts";
import type { Project, Selection } from "./project.ts";
import { publicSymbols } from "./public-api.ts";
import { remarkAt, type EnumReport, type Migration, type Remark } from "./report.ts";
import { rewriteFiles } from "./rewrite-files.ts";
import { findUnsafeUses, memberReads } from "./unsafe.ts";
import { blame, Verifier } from "./verify.ts";
import { warningsOf } from "./warnings.ts";

/** How far down an enum has stepped. One that may still become a class has no step. */
type Step = "plain" | "loose" | "unchanged";

export function migrate(project: Project, selection: Selection): Migration {
  project.progress("Reading the project");
  const { original, program, files, unmasked, enums, skipped } = findCandidates(project, selection);
  const exposed = publicSymbols(program, project.entryPoints);
  const verifier = new Verifier(project, original);
  const reasons = new Map(enums.map((each): [SourceEnum, Remark[]] => [each, []]));
  const steps = new Map<SourceEnum, Step>();
  let active = enums;
  let decision: Decision | undefined;
  let texts = new Map<string, string>();

  while (active.length > 0) {
    project.progress(`Rewriting the uses of ${active.length} enum${active.length > 1 ? "s" : ""}`);
    const last: Definition | undefined = decision?.site.definition;
    const reach = { exportsAll: false, usedElsewhere: exposed, ...(last && { inert: last.inert }) };
    const definition: Definition =
      last?.enums.length === active.length ? last : definitionOf(program, files, active, reach);
    decision = chooseStyles(definition, { plain: new Set(steps.keys()), inspect: findUnsafeUses });
    const { site } = decision;
    for (const { subject, node, reason } of decision.obstacles) {
      steps.set(subject, "plain");
      reasons.get(subject)!.push(remarkAt(node, reason));
    }
    for (const subject of active) {
      const isLoose = steps.get(subject) === "loose";
      if (isLoose || namesMemberTypes(subject, site)) site.need(subject, "memberTypes");
      if (isLoose && subject.hasReverseKeys) site.need(subject, "anyNumber");
    }
    const rewritten = rewriteFiles(decision, unmasked);
    project.progress("Checking the result");
    const faults =
      rewritten.errors.length > 0
        ? rewritten.errors.map((remark) => ({
            remark,
            suspects: active.filter(({ file }) => file.fileName === remark.file),
          }))
        : verifier.faultsOf(rewritten.texts, site);
    if (faults.length === 0) {
      texts = rewritten.texts;
      break;
    }
    for (const [subject, remarks] of blame(faults, site)) {
      reasons.get(subject)!.push(...remarks);
      steps.set(subject, stepDown(subject, steps.get(subject), site));
    }
    active = active.filter((each) => steps.get(each) !== "unchanged");
  }

  const reads = decision ? memberReads(decision.site, decision.rewrites) : [];
  const publicEnums = enumsExposedBy(decision ? exposed.keys() : [], program);
  const reportOf = (subject: SourceEnum): EnumReport => {
    const base = unchanged(subject.declarations[0], distinct(reasons.get(subject)!));
    if (!decision || !active.includes(subject)) return base;
    const { site } = decision;
    const isPublic = subject.declarations.some((each) => publicEnums.has(each));
    const toMend = site.obstacles.filter((each) => each.subject === subject);
    return {
      ...base,
      result: site.isClass(subject) ? "class" : "plain",
      toMend: distinct(toMend.map(({ node, reason }) => remarkAt(node, reason))),
      warnings: distinct(warningsOf(subject, site, reads, isPublic)),
    };
  };
  const reports = [...enums.map(reportOf), ...skipped];
  reports.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  return { enums: reports, texts, notes: enums.length > 0 ? notesOn(program, files, active) : [] };
}

function stepDown(subject: SourceEnum, from: Step | undefined, site: Site): Step {
  if (site.isClass(subject)) return subject.statedStyle ? "unchanged" : "plain";
  return from === "loose" ? "unchanged" : "loose";
}

/** Whether `E.A` stands as a type, or may do so in another package. */
function namesMemberTypes({ declarations: [{ name }] }: SourceEnum, site: Site): boolean {
  return site.definition.references
    .to(name)
    .some((use) => use === name || ts.isQualifiedName(use.parent));
}

function distinct(remarks: readonly Remark[]): Remark[] {
  return [
    ...new Map(remarks.map((each) => [`${each.file} ${each.line} ${each.text}`, each])).values(),
  ];
}
