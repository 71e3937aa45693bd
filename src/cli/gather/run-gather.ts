import { posix } from "node:path";
import { gapNote, locationOf, namesOf, type Location } from "../../decisions/data.ts";
import type { GatheredSet, GatherRequest } from "../../decisions/gathered.ts";
import type { Member, Subject } from "../../decisions/model.ts";
import { setsOf } from "../../decisions/repeats.ts";
import { gather } from "../../generator/features/gather/gather.ts";
import { languageOfFile } from "../../importers/languages.ts";
import { isComponent } from "../../node/project/component-scripts.ts";
import type { DiskProject } from "../../node/project/disk-project.ts";
import { shownPath } from "../../node/project/error.ts";
import { gatherInFiles } from "../../refactorings/gather/gather.ts";
import { inWords } from "../../text/in-words.ts";
import { counted } from "../decisions/markdown.ts";
import { survey } from "../decisions/survey.ts";
import { EXIT, type ExitCode } from "../errors.ts";
import { newTextOf } from "../migrate/run-foreign.ts";
import { closingWords, deliver, deliverFiles, type Delivery } from "../project/deliver.ts";
import type { OpenProject } from "../project/open-foreign.ts";
import { withSources, type Sources } from "../project/with-project.ts";
import type { Terminal } from "../terminal.ts";

export interface Request extends GatherRequest, Delivery, Sources {}

/** The files have been written, or their diff printed. */
interface Delivered {
  readonly sets: readonly GatheredSet[];
  /** What the sets' paths start from. */
  readonly root: string;
  readonly size: number;
  readonly notes: readonly string[];
}

export function runGather(request: Request, terminal: Terminal): Promise<ExitCode> {
  return withSources(request, terminal, {
    typescript: (project) => report(inTypeScript(project, request, terminal), request, terminal),
    foreign: (projects) => report(inForeign(projects, request, terminal), request, terminal),
  });
}

function inTypeScript(project: DiskProject, request: Request, terminal: Terminal): Delivered {
  const inComponents = copiesInComponents(project);
  const { sets, texts } = gather(project, {
    ...request,
    unreachable: (subject, members) => inComponents.get(keyOf(subject, members)) ?? [],
  });
  return { sets, root: "", size: texts.size, notes: deliver(texts, project, request, terminal) };
}

function inForeign(
  projects: readonly OpenProject[],
  request: Request,
  terminal: Terminal,
): Delivered {
  const isChosen = (name: string): boolean => projects.some((each) => each.isChosen(name));
  const {
    sets,
    texts,
    gaps = [],
    notes = [],
  } = gatherInFiles(projects, { ...request, isChosen, isInPlace: true });
  const files = [...texts].map(([name, text]) => {
    const project = projects.find(({ language }) => language === languageOfFile(name))!;
    return newTextOf({ name, text, mappings: [] }, project);
  });
  const { root } = projects[0]!;
  const unread = gaps.map((each) => gapNote(each, (name) => shownPath(posix.join(root, name))));
  const ofDiff = deliverFiles(files, root, request, terminal);
  return {
    sets,
    root,
    size: texts.size,
    notes: [...[...unread, ...notes].map((each) => `note: ${each}`), ...ofDiff],
  };
}

function report(
  { sets, root, size, notes }: Delivered,
  request: Request,
  terminal: Terminal,
): ExitCode {
  const shown = <T extends { file: string }>(each: T): T => ({
    ...each,
    file: shownPath(posix.join(root, each.file)),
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
  terminal.report(`${sets.length === 0 ? none : summary} ${closingWords({ size }, request)}`);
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

/** The same in any program of the project. */
function keyOf({ name, at }: Subject, members: readonly Member[]): string {
  return JSON.stringify([at.path, name, namesOf(members)]);
}

function copiesInComponents(project: DiskProject): Map<string, Location[]> {
  if (!project.files.some(isComponent)) return new Map();
  project.progress("Reading the components");
  const { subjects, shown } = survey(project);
  return new Map(
    subjects.flatMap((subject) =>
      setsOf(subject).map(({ members, places }): [string, Location[]] => {
        const all = places.map((place) => locationOf(place, shown));
        return [keyOf(subject, members), all.filter(({ file }) => isComponent(file))];
      }),
    ),
  );
}
