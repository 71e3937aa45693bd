/** From a project to new texts. One file is the simplest project. */
import { checkAmbiguousTexts } from "../3-check/ambiguous-texts.ts";
import { checkDuplicateValues } from "../3-check/duplicate-values.ts";
import { checkMissingMembers } from "../3-check/missing-members.ts";
import { prove } from "../4-prove/prove.ts";
import { analyse, type Extension } from "../5-analyse/analyse.ts";
import type { Analysis } from "../5-analyse/site/analysis.ts";
import { write, type Written } from "../7-write/write.ts";
import { Confirmer } from "../8-confirm/confirm.ts";
import { Reporter, type Finding } from "../base/diagnostics/reporter.ts";
import { judge } from "./judge.ts";
import { Ladder } from "./ladder.ts";
import type { Reading } from "./read.ts";
import { reportOutcome } from "./report.ts";

export interface Outcome {
  readonly analysis: Analysis;
  readonly written: readonly Written[];
}

/** Looks for faults in the definitions themselves, whatever becomes of them. */
export function check({ definition, ambient, findings }: Reading): void {
  for (const subject of [...definition.enums, ...ambient]) {
    const reporter = new Reporter(subject.file);
    checkDuplicateValues(subject, reporter);
    checkAmbiguousTexts(subject, reporter);
    findings.add(reporter.findings);
  }
}

/**
 * What it finds on the way goes into the reading's `findings`. `onDraft` gets the first attempt,
 * before that is compiled.
 */
export function refactor(
  reading: Reading,
  onDraft?: (written: readonly Written[]) => void,
): Outcome {
  const { definition, findings } = reading;
  const { project } = definition;
  for (const file of new Set(definition.enums.map((each) => each.file))) {
    const reporter = new Reporter(file);
    checkMissingMembers(file, definition, reporter);
    findings.add(reporter.findings);
  }

  project.progress("Following the values");
  const proof = prove(definition);
  const ladder = new Ladder(reading, proof.stays);
  const confirmer = new Confirmer(definition);
  for (let isFirst = true; ; isFirst = false) {
    project.progress("Rewriting");
    const ofTagged: Finding[] = [];
    const analysis = analyse(definition, ladder, proof, withTagged(reading, ofTagged));
    ladder.follow(analysis);
    const written = write(analysis, reading);
    if (isFirst) onDraft?.(written);
    project.progress("Checking the result");
    const attempt = { reading, analysis, written, holdings: proof.holdings };
    const { blamed, tolerated } = judge(attempt, confirmer, ofTagged);
    if (blamed.length > 0) {
      ladder.stepDown(blamed, analysis);
      continue;
    }
    ladder.close();
    findings.add([...ofTagged, ...written.flatMap((each) => each.findings)]);
    reportOutcome(analysis, tolerated, proof, findings);
    return { analysis, written };
  }
}

function withTagged({ tagged }: Reading, found: Finding[]): Extension {
  return (rewrites, site) => {
    for (const [file, all] of tagged) {
      const reporter = new Reporter(file);
      for (const each of all) rewrites = each.rewrite?.(rewrites, site, reporter) ?? rewrites;
      found.push(...reporter.findings);
    }
    return rewrites;
  };
}
