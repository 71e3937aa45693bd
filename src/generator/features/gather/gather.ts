/** Turns each repeated set of members into one exhaustive helper, which its copies call. */
import { chooseSets, chooseSubjects } from "../../../decisions/choose.ts";
import {
  gatheredSet,
  RequestError,
  type Gathered,
  type GatherRequest,
} from "../../../decisions/gathered.ts";
import type { Project } from "../../1-load/project.ts";
import { definitionOf } from "../../2-read/definition.ts";
import { Confirmer } from "../../8-confirm/confirm.ts";
import { isInside } from "../../base/syntax/nodes.ts";
import { findDecisions } from "../decisions/find.ts";
import { existingHelpers } from "./existing.ts";
import { isFreeWord } from "./helper-code.ts";
import { plan } from "./plan.ts";
import { retreat } from "./retreat.ts";
import { Routes } from "./routes.ts";
import { writeGatherings } from "./write.ts";

/** Throws a `RequestError` for a request that names what is not there. */
export function gather(project: Project, request: GatherRequest): Gathered {
  const { as: stated } = request;
  if (stated !== undefined && !isFreeWord(stated))
    throw new RequestError(`A function cannot be called ${JSON.stringify(stated)}.`);
  project.progress("Finding the decisions");
  const definition = definitionOf(project, project.programWith(new Map()), [], { isInPlace: true });
  const all = findDecisions(definition.program, definition.ownFiles);
  const chosen = chooseSets(
    chooseSubjects(all, request.names, (path) => project.isChosen(path)),
    request,
    (subject, { members, places }) =>
      existingHelpers(subject, members).filter(
        ({ statement }) => !places.some(({ node }) => isInside(node, statement)),
      ).length,
  );
  const planning = {
    definition,
    routes: new Routes(definition),
    names: new Set<string>(),
    taken: [],
  };
  const gatherings = chosen.map(({ subject, set }) => plan(subject, set, stated, planning));

  const confirmer = new Confirmer(definition);
  for (;;) {
    const active = gatherings.filter(({ copies }) => copies.length > 0);
    const written = writeGatherings(active, definition).filter(
      ({ file, text }) => text !== file.text,
    );
    project.progress("Checking the result");
    const faults = written.length > 0 ? confirmer.faultsOf(written) : [];
    if (faults.length > 0) {
      retreat(faults, active, definition);
      continue;
    }
    return {
      sets: gatherings.map((each) => gatheredSet(each, each.home.fileName, request)),
      texts: new Map(written.map(({ file, text }) => [file.fileName, text])),
    };
  }
}
