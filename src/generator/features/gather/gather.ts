/** Turns each repeated set of members into one exhaustive helper, which its copies call. */
import type { Project } from "../../1-load/project.ts";
import { definitionOf } from "../../2-read/definition.ts";
import { Confirmer } from "../../8-confirm/confirm.ts";
import { locationOf, type Location } from "../decisions/data.ts";
import { findDecisions } from "../decisions/find.ts";
import { anchorOf, type Member, type Subject } from "../decisions/model.ts";
import { chooseSets } from "./choose.ts";
import { GatherError } from "./error.ts";
import { isFreeWord } from "./helper-code.ts";
import type { Gathering } from "./model.ts";
import { plan } from "./plan.ts";
import { retreat } from "./retreat.ts";
import { Routes } from "./routes.ts";
import { writeGatherings } from "./write.ts";

export interface GatherRequest {
  /** Only the enums of these names. */
  readonly names?: ReadonlySet<string> | undefined;
  /** Only this set, also if it stands just once. */
  readonly members?: readonly string[] | undefined;
  /** The name of the helper, if there is one set. */
  readonly as?: string | undefined;
  /** The copies in files that cannot be rewritten, such as components. They make a set repeated too. */
  unreachable?(subject: Subject, members: readonly Member[]): readonly Location[];
}

export interface GatheredSet {
  readonly enum: string;
  /** The file that has the helper. */
  readonly file: string;
  readonly members: readonly string[];
  readonly name: string;
  /** The helper was there already. */
  readonly isReused: boolean;
  /** The copies that call it now. */
  readonly places: readonly Location[];
  readonly left: readonly (Location & { readonly reason: string })[];
}

export interface Gathered {
  readonly sets: readonly GatheredSet[];
  /** The new text of each file that changes. */
  readonly texts: ReadonlyMap<string, string>;
}

/** Throws a `GatherError` for a request that names what is not there. */
export function gather(project: Project, request: GatherRequest): Gathered {
  const { as: stated } = request;
  if (stated !== undefined && !isFreeWord(stated))
    throw new GatherError(`A function cannot be called ${JSON.stringify(stated)}.`);
  project.progress("Finding the decisions");
  const definition = definitionOf(project, project.programWith(new Map()), [], { isInPlace: true });
  const chosen = chooseSets(
    findDecisions(definition.program, definition.ownFiles),
    request,
    project,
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
      sets: gatherings.map((each) => reportOf(each, request)),
      texts: new Map(written.map(({ file, text }) => [file.fileName, text])),
    };
  }
}

function reportOf(
  { subject, members, name, existing, home, copies, left }: Gathering,
  request: GatherRequest,
): GatheredSet {
  const unreachable = request.unreachable?.(subject, members) ?? [];
  return {
    enum: subject.name,
    file: home.fileName,
    members: members.map((each) => each.name),
    name,
    isReused: existing !== undefined,
    places: copies.map(({ place }) => locationOf(anchorOf(place), (path) => path)),
    left: [
      ...left.map(({ place, reason }) => ({
        ...locationOf(anchorOf(place), (path) => path),
        reason,
      })),
      ...unreachable.map((each) => ({ ...each, reason: "the compiler does not check this file" })),
    ],
  };
}
