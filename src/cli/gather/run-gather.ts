import { inWords } from "../../generator/base/diagnostics/reporter.ts";
import { locationOf, type Location } from "../../generator/features/decisions/data.ts";
import { anchorOf, type Member, type Subject } from "../../generator/features/decisions/model.ts";
import { setsOf } from "../../generator/features/decisions/repeats.ts";
import { GatherError } from "../../generator/features/gather/error.ts";
import {
  gather,
  type GatheredSet,
  type GatherRequest,
} from "../../generator/features/gather/gather.ts";
import { isComponent } from "../../node/project/component-scripts.ts";
import type { DiskProject } from "../../node/project/disk-project.ts";
import { shownPath } from "../../node/project/error.ts";
import { survey } from "../decisions/survey.ts";
import { CommandError, EXIT, type ExitCode } from "../errors.ts";
import { closingWords, deliver, type Delivery } from "../project/deliver.ts";
import { withProject } from "../project/with-project.ts";
import type { Terminal } from "../terminal.ts";

export interface Request extends GatherRequest, Delivery {
  readonly project: string | undefined;
}

export function runGather(request: Request, terminal: Terminal): ExitCode {
  return withProject(request.project, terminal, (project) => {
    try {
      return run(project, request, terminal);
    } catch (error) {
      throw error instanceof GatherError ? new CommandError(error.message) : error;
    }
  });
}

function run(project: DiskProject, request: Request, terminal: Terminal): ExitCode {
  const inComponents = copiesInComponents(project);
  const { sets, texts } = gather(project, {
    ...request,
    unreachable: (subject, members) => inComponents.get(keyOf(subject, members)) ?? [],
  });
  const notes = deliver(texts, project, request, terminal);
  const shown = <T extends { file: string }>(each: T): T => ({
    ...each,
    file: shownPath(each.file),
  });
  const listed = sets.map((set) => ({
    ...shown(set),
    places: set.places.map(shown),
    left: set.left.map(shown),
  }));
  if (request.json) terminal.print(`${JSON.stringify({ sets: listed }, null, 2)}\n`);
  for (const line of [...(request.json ? [] : listed.flatMap(linesOf)), ...notes])
    terminal.report(line);

  const count = (key: "places" | "left"): number =>
    sets.reduce((sum, set) => sum + set[key].length, 0);
  const none = request.members ? "No place spells this set out." : "No set of members is repeated.";
  const summary = `${counted(sets.length, "set")}: ${counted(count("places"), "place")} gathered, ${count("left")} left.`;
  terminal.report(`${sets.length === 0 ? none : summary} ${closingWords(texts, request)}`);
  return request.members && count("left") > 0 && count("places") === 0
    ? EXIT.problem
    : EXIT.success;
}

function linesOf(set: GatheredSet): string[] {
  const helper = `${set.name} in ${set.file}${set.isReused ? ", which was there" : ""}`;
  const outcome =
    set.places.length > 0
      ? `${counted(set.places.length, "place")} now ${set.places.length > 1 ? "call" : "calls"} ${helper}`
      : "nothing could be gathered";
  const reasons = [...new Set(set.left.map(({ reason }) => reason))].map((reason) => {
    const places = set.left
      .filter((each) => each.reason === reason)
      .map(({ file, line }) => `${file}:${line}`);
    return `  left, since ${reason}: ${inWords(places)}`;
  });
  return [`${set.enum} (${set.members.join(", ")}): ${outcome}`, ...reasons];
}

function counted(count: number, word: string): string {
  return `${count} ${word}${count === 1 ? "" : "s"}`;
}

/** The same in any program of the project. */
function keyOf({ name, declaration }: Subject, members: readonly Member[]): string {
  return JSON.stringify([
    declaration.getSourceFile().fileName,
    name,
    members.map((each) => each.name),
  ]);
}

function copiesInComponents(project: DiskProject): Map<string, Location[]> {
  if (!project.files.some(isComponent)) return new Map();
  project.progress("Reading the components");
  const { subjects, shown } = survey(project);
  return new Map(
    subjects.flatMap((subject) =>
      setsOf(subject).map(({ members, places }): [string, Location[]] => {
        const all = places.map((place) => locationOf(anchorOf(place), shown));
        return [keyOf(subject, members), all.filter(({ file }) => isComponent(file))];
      }),
    ),
  );
}
