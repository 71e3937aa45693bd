import { compiler, projectCompiler } from "../../compiler/client.ts";
import { isLargeProject } from "../../compiler/sizes.ts";
import type { LanguageName } from "../../importers/languages.ts";
import { extentOf, isSameExtent, targetExtent } from "./extent.ts";
import { readFirstOutput } from "./first-output.ts";
import { failedResult, type Generation, LOADING, type Output, toGeneration } from "./generation.ts";
import { sourceLanguage } from "./import/source-language.ts";
import { offerDraft, settleDraft } from "./output/draft.ts";
import { mergeProblems } from "./problems/merge-problems.ts";
import { runs, session, useGeneration, useProblems } from "./store.ts";
import { DEFINITION_PATH, GENERATED_PATH } from "./workspace.ts";

/** A long definition keeps the compiler busy, so it waits for a pause and lets completion go first. */
const TYPING_PAUSE_MS = 60;
const LONG_DEFINITION = 10_000;
/** A large project takes seconds, which are not spent on half a word. */
const PROJECT_PAUSE_MS = 800;
/** The full type check waits until the output is drawn, and gives way to the next key. */
const CHECKING_PAUSE_MS = 150;
/** A part is written after a pause in Try it, so that completion there goes first. */
const USE_PAUSE_MS = 120;

/** The session's `loadCount` when the output was made. Other code's output is no "last good" one. */
let outputLoadCount = -1;

/** Set once another language has been seen. */
let foreign: typeof import("./import/on-demand.ts") | undefined;

const firstOutput = readFirstOutput();
if (firstOutput && isUpToDate(firstOutput)) show(firstOutput);

/** Keeps the output and the problems up with the definition, until the result is called. */
export function followDefinition(): () => void {
  let timer = setTimeout(refresh);
  let shownLanguage = sourceLanguage(session.getState().state);
  let useTimer: ReturnType<typeof setTimeout> | undefined;
  const followUses = (pauseMs: number): void => {
    clearTimeout(useTimer);
    useTimer = setTimeout(catchUp, pauseMs);
  };
  const stopWatching = useGeneration.subscribe(() => followUses(USE_PAUSE_MS));
  const unsubscribe = session.subscribe((now, before) => {
    const language = sourceLanguage(now.state);
    const isOtherOutput =
      language !== shownLanguage || (language && now.state.target !== before.state.target);
    const isAskedAnew =
      isOtherOutput ||
      (language && !isSameExtent(targetExtent(now.state), targetExtent(before.state)));
    if (shownLanguage && !language) foreign?.stopReader();
    shownLanguage = language;
    if (isOtherOutput) forget();
    if (now.state.lean !== before.state.lean && !language) followUses(0);
    else if (now.state.tryIt !== before.state.tryIt) followUses(USE_PAUSE_MS);
    const loaded = now.loadCount !== before.loadCount;
    if (loaded) runs.getState().clear();
    if (!loaded && !isAskedAnew && now.state.definition === before.state.definition) return;
    clearTimeout(timer);
    const isLarge = isLargeProject(now.state.definition);
    // The editor of one file of a project leaves this to whoever has the whole text.
    if (!language) compiler.setFile(DEFINITION_PATH, now.state.definition);
    if (loaded || !isLarge) projectCompiler.cancel();
    if (loaded && isLarge) forget();
    if (loaded || isAskedAnew) timer = setTimeout(refresh);
    else if (isLarge) timer = setTimeout(refresh, PROJECT_PAUSE_MS);
    else if (now.state.definition.length < LONG_DEFINITION) void refresh();
    else timer = setTimeout(refresh, TYPING_PAUSE_MS);
  });
  return () => {
    clearTimeout(timer);
    clearTimeout(useTimer);
    stopWatching();
    unsubscribe();
    runs.getState().stop();
    foreign?.stopReader();
  };
}

export function isCurrent(source: string | undefined): boolean {
  return source === session.getState().state.definition;
}

/** Whether it is of the current definition, and has the parts that the switch and Try it ask for. */
function isUpToDate({ source, extent, status, output }: Generation): boolean {
  if (!isCurrent(source)) return false;
  // A repository is migrated in place, where its own code decides what is written.
  if (status !== "current" || output?.repository) return true;
  return isSameExtent(extent, extentOf(session.getState().state, output));
}

/** An output that is behind the definition has its successor on the way already. */
function catchUp(): void {
  const generation = useGeneration.getState();
  if (isCurrent(generation.source) && !isUpToDate(generation)) void refresh();
}

/** Waits until the generator has caught up with the definition and with Try it. */
export function currentGeneration(): Promise<Generation> {
  return new Promise((resolve) => {
    const check = (): void => {
      const generation = useGeneration.getState();
      if (!isUpToDate(generation)) return catchUp();
      stops.forEach((stop) => stop());
      resolve(generation);
    };
    // Undoing an edit can bring the output up to date without a new one.
    const stops = [useGeneration.subscribe(check), session.subscribe(check)];
    check();
  });
}

function show(generation: Generation): void {
  outputLoadCount = session.getState().loadCount;
  compiler.setFile(GENERATED_PATH, generation.output?.code ?? "");
  useGeneration.setState(generation, true);
  settleDraft(generation.source, generation.output?.code);
}

/** The wait is long, and other code's output and problems must not stand in meanwhile. */
function forget(): void {
  useGeneration.setState(LOADING, true);
  useProblems.setState(useProblems.getInitialState());
}

export async function refresh(): Promise<void> {
  const { state, loadCount } = session.getState();
  const source = state.definition;
  const language = sourceLanguage(state);
  if (language) return refreshForeign(language);
  const file = { path: DEFINITION_PATH };
  compiler.setFile(DEFINITION_PATH, source);
  const known = loadCount === outputLoadCount ? useGeneration.getState().output : undefined;
  const extent = extentOf(state, known);
  const onDraft = (code: string): void => {
    if (isCurrent(source) && loadCount === session.getState().loadCount)
      offerDraft(source, code, known);
  };
  const result = await compiler
    .request("generate", { ...file, ...extent }, "page", { onDraft })
    .catch(failedResult);
  if (!result || !isCurrent(source) || loadCount !== session.getState().loadCount) return;

  // The build's output must not hide that the compiler never arrived.
  const hasLastGood = loadCount === outputLoadCount && compiler.getStatus() !== "failed";
  const lastGood = hasLastGood ? useGeneration.getState().output : undefined;
  const generation = toGeneration(source, extent, result, lastGood);
  show(generation);
  await new Promise((resolve) => setTimeout(resolve, CHECKING_PAUSE_MS));
  if (!isCurrent(source)) return;

  const fromCompiler = await compiler.request("diagnostics", file, "problems").catch(() => []);
  if (!fromCompiler || !isCurrent(source)) return;
  useProblems.setState({ source, problems: mergeProblems(generation.diagnostics, fromCompiler) });
}

/** Only the target on show is generated, and its diagnostics are all the problems there are. */
async function refreshForeign(language: LanguageName): Promise<void> {
  const { state, loadCount } = session.getState();
  const source = state.definition;
  const extent = extentOf(state, undefined);
  const lastGood = (): Output | undefined =>
    loadCount === outputLoadCount ? useGeneration.getState().output : undefined;
  const generation = await import("./import/on-demand.ts")
    .then((loaded) => (foreign = loaded).generateForeign(source, language, extent, lastGood))
    .catch((error: unknown) => toGeneration(source, extent, failedResult(error), undefined));
  const now = session.getState();
  const isWanted =
    loadCount === now.loadCount && isSameExtent(extent, extentOf(now.state, undefined));
  if (!generation || !isCurrent(source) || !isWanted) return;
  outputLoadCount = loadCount;
  useGeneration.setState(generation, true);
  useProblems.setState({ source, problems: mergeProblems(generation.diagnostics, []) });
}
