/** Takes each request about a text of several files to the file, or the view of it, that answers it. */
import type { Diagnostic, Fix, Span } from "../../generator/base/model/result.ts";
import type { Part } from "../../text/joined-text.ts";
import { areWellNamed, isRepository, isTypeScript } from "../../text/parts.ts";
import { moved } from "../../text/spans.ts";
import type { PageResult, Params, RequestKind, Result } from "../protocol.ts";
import { decisionsIn, placedProject, type PlacedProject } from "../requests/decisions.ts";
import { declarationsAt } from "../requests/declaration.ts";
import { diagnostics } from "../requests/diagnostics.ts";
import { gatherIn } from "../requests/gather.ts";
import { generate, generatorDiagnostics } from "../requests/generate.ts";
import { HANDLERS } from "../requests/index.ts";
import { probedExtent } from "../requests/probes.ts";
import { quickFixes } from "../requests/quick-fixes.ts";
import { importEdits } from "../requests/rename-file.ts";
import { stateMachinesOf } from "../requests/state-machines.ts";
import { isLargeProject } from "../sizes.ts";
import { folderOf, partPath } from "../workspace-paths.ts";
import { bundleOf } from "./bundle.ts";
import { barrelOf, type ProjectFiles, type Snapshot } from "./project-files.ts";
import { projectOutline } from "./project-outline.ts";
import { projectProbes } from "./project-probes.ts";
import { migrateRepository, projectOf } from "./repository.ts";

type Progress = (step: string) => void;
type Route<Kind extends RequestKind> = (
  project: ProjectFiles,
  params: Params<Kind>,
  progress: Progress,
) => Promise<Result<Kind>>;

/** A request that is not listed gets the whole text as one file. */
const ROUTES: { readonly [Kind in RequestKind]?: Route<Kind> } = {
  generate: generated,
  diagnostics: projectDiagnostics,
  decisions: async (project) => decisionsIn(await placed(project)),
  gather: async (project, params) => gatherIn(await placed(project), params),
  stateMachines: async (project) => stateMachinesOf((await placed(project)).project),
  quickFixes: projectFixes,
  async transpile(project) {
    const { path, parts } = project.snapshot;
    const entry = `${folderOf(path)}all-files.ts`;
    return bundleOf(await project.open([entry, barrelOf(entry, [...parts.keys()])]), entry);
  },
  probes: async (project, params, progress) => {
    const asked = { ...params, ...probedExtent(params) };
    return projectProbes(await project.open(), await generated(project, asked, progress));
  },
  async outline(project, { path, plan }) {
    const problems = await projectDiagnostics(project, { path });
    return projectOutline(await project.open(), plan, problems);
  },
  async renameFile(project, params) {
    const { parts, open } = await project.open();
    const renamed = partPath(params.path, params.from);
    if (!isTypeScript(renamed) || !parts.has(renamed)) return [];
    return [...importEdits(open(renamed).service, params)].flatMap(([path, edits]) => {
      const part = parts.get(path);
      return part ? edits.map((edit) => moved(edit, part.start)) : [];
    });
  },
  hover: atOffset("hover", undefined, (hover, by) => hover && moved(hover, by)),
  signatureHelp: atOffset("signatureHelp", undefined, (help) => help),
  setTag: atOffset("setTag", [], (edits, by) => edits.map((edit) => moved(edit, by))),
  completions: atOffset("completions", [], (all, by) =>
    all.map((each) => (each.replaces ? { ...each, replaces: moved(each.replaces, by) } : each)),
  ),
  completionDetails: atOffset(
    "completionDetails",
    undefined,
    (details, by) => details && { ...details, edits: details.edits.map((edit) => moved(edit, by)) },
  ),
  async declaration(project, { path, offset }) {
    const place = placeOf(project.snapshot, path, offset);
    if (!place) return undefined;
    const open = await project.open();
    const all = declarationsAt(open.open(place.path), offset - place.by).flatMap((each) => {
      const part = open.parts.get(each.path);
      if (path !== open.path) return each.path === path ? each.span : [];
      return part ? moved(each.span, part.start) : [];
    });
    return all[0];
  },
};

export async function answerInProject<Kind extends RequestKind>(
  project: ProjectFiles,
  kind: Kind,
  params: Params<Kind>,
  progress: Progress,
): Promise<Result<Kind>> {
  const route: Route<Kind> | undefined = ROUTES[kind];
  return route
    ? route(project, params, progress)
    : HANDLERS[kind](await project.openAsOne(), params);
}

/** For a plain file that imports from a project. */
export async function answerBesideProject<Kind extends RequestKind>(
  project: ProjectFiles,
  text: string,
  kind: Kind,
  params: Params<Kind>,
): Promise<Result<Kind>> {
  const open = await project.open([params.path, text]);
  if (kind === "transpile") return bundleOf(open, params.path) as Result<Kind>;
  return HANDLERS[kind](open.open(params.path), params);
}

interface Place {
  readonly path: string;
  readonly part: Part;
  /** What the request's offsets are ahead of the file's own. */
  readonly by: number;
}

/** The TypeScript file that a request means, whether it names that or the whole text. */
function placeOf(snapshot: Snapshot, asked: string, offset: number): Place | undefined {
  const isWhole = asked === snapshot.path;
  const [path, part] =
    [...snapshot.parts].find(([each, { start, end }]) =>
      isWhole ? start <= offset && offset <= end : each === asked,
    ) ?? [];
  return path && part && isTypeScript(path)
    ? { path, part, by: isWhole ? part.start : 0 }
    : undefined;
}

function atOffset<
  Kind extends "hover" | "signatureHelp" | "setTag" | "completions" | "completionDetails",
>(
  kind: Kind,
  nothing: Result<Kind>,
  move: (result: Result<Kind>, by: number) => Result<Kind>,
): Route<Kind> {
  return async (project, params) => {
    const place = placeOf(project.snapshot, params.path, params.offset);
    if (!place) return nothing;
    const own = { ...params, path: place.path, offset: params.offset - place.by };
    return move(HANDLERS[kind]((await project.open()).open(place.path), own), place.by);
  };
}

function isMigrated({ all }: Snapshot): boolean {
  return isRepository(all) && areWellNamed(all);
}

/** The files as `generated` sees them. */
async function placed(project: ProjectFiles): Promise<PlacedProject> {
  if (!isMigrated(project.snapshot)) return placedProject(await project.openAsOne());
  const open = await project.open();
  return { project: projectOf(open), placement: (path) => open.parts.get(path)! };
}

const migrations = new WeakMap<Snapshot, PageResult>();

async function generated(
  project: ProjectFiles,
  params: Params<"generate">,
  progress: Progress,
): Promise<PageResult> {
  const { snapshot } = project;
  const { target = "typescript" } = params;
  progress("Reading the project");
  if (target !== "typescript" || !isMigrated(snapshot))
    return generate(await project.openAsOne(), params);
  if (!migrations.has(snapshot))
    migrations.set(snapshot, migrateRepository(await project.open(), progress));
  return migrations.get(snapshot)!;
}

/** A large project is checked a file at a time, as each is opened. */
async function projectDiagnostics(
  project: ProjectFiles,
  { path }: Params<"diagnostics">,
): Promise<Diagnostic[]> {
  const { snapshot } = project;
  if (path !== snapshot.path)
    return placeOf(snapshot, path, 0) ? diagnostics((await project.open()).open(path)) : [];
  if (isLargeProject(snapshot.text)) return [];
  const { parts, text, open } = await project.open();
  return [...parts].flatMap(([each, { name, start }]) => {
    if (!isTypeScript(each)) return [];
    const linesAbove = text.slice(0, start).split("\n").length - 1;
    return diagnostics(open(each)).map((found) => ({
      ...moved(found, start),
      file: name,
      line: found.line + linesAbove,
    }));
  });
}

/** An editor can apply only the fixes within its own text. Problems offers the others. */
async function projectFixes(
  project: ProjectFiles,
  params: Params<"quickFixes">,
  progress: Progress,
): Promise<Fix[]> {
  const { snapshot } = project;
  const place = placeOf(snapshot, params.path, params.start);
  if (!place) return [];
  const { path, part, by } = place;
  const shifted = (fix: Fix, distance: number): Fix => ({
    ...fix,
    edits: fix.edits.map((edit) => moved(edit, distance)),
  });
  const own = { ...moved(params, -by), path, isDefinition: false };
  const fixes = quickFixes((await project.open()).open(path), own).map((fix) => shifted(fix, by));
  if (!params.isDefinition || isLargeProject(snapshot.text)) return fixes;

  const { start, end } = moved(own, part.start);
  const isInReach = (edit: Span): boolean =>
    params.path === snapshot.path || (part.start <= edit.start && edit.end <= part.end);
  const found = isMigrated(snapshot)
    ? (await generated(project, { path: snapshot.path }, progress)).diagnostics
    : generatorDiagnostics(await project.openAsOne());
  const offered = found
    .filter((each) => each.start <= end && start <= each.end)
    .flatMap((each) => each.fixes)
    .filter(({ edits }) => edits.every(isInReach))
    .map((fix) => shifted(fix, by - part.start));
  return [...new Map([...offered, ...fixes].map((fix) => [fix.title, fix])).values()];
}
