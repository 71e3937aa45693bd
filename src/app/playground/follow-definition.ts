import { compiler, projectCompiler } from "../../compiler/client.ts";
import { isLargeProject } from "../../compiler/sizes.ts";
import { readFirstOutput } from "./first-output.ts";
import { failedResult, type Generation, LOADING, toGeneration } from "./generation.ts";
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

/** The session's `loadCount` when the output was made. Other code's output is no "last good" one. */
let outputLoadCount = -1;

const firstOutput = readFirstOutput();
if (firstOutput && isCurrent(firstOutput.source)) show(firstOutput);

/** Keeps the output and the problems up with the definition, until the result is called. */
export function followDefinition(): () => void {
  let timer = setTimeout(refresh);
  const unsubscribe = session.subscribe((now, before) => {
    const loaded = now.loadCount !== before.loadCount;
    if (loaded) runs.getState().clear();
    if (!loaded && now.state.definition === before.state.definition) return;
    clearTimeout(timer);
    const isLarge = isLargeProject(now.state.definition);
    // The editor of one file of a project leaves this to whoever has the whole text.
    compiler.setFile(DEFINITION_PATH, now.state.definition);
    if (loaded || !isLarge) projectCompiler.cancel();
    if (loaded && isLarge) forget();
    if (loaded) timer = setTimeout(refresh);
    else if (isLarge) timer = setTimeout(refresh, PROJECT_PAUSE_MS);
    else if (now.state.definition.length < LONG_DEFINITION) void refresh();
    else timer = setTimeout(refresh, TYPING_PAUSE_MS);
  });
  return () => {
    clearTimeout(timer);
    unsubscribe();
    runs.getState().stop();
  };
}

export function isCurrent(source: string | undefined): boolean {
  return source === session.getState().state.definition;
}

/** Waits until the generator has caught up with the definition. */
export function currentGeneration(): Promise<Generation> {
  return new Promise((resolve) => {
    const check = (generation: Generation): void => {
      if (!isCurrent(generation.source)) return;
      unsubscribe();
      resolve(generation);
    };
    const unsubscribe = useGeneration.subscribe(check);
    check(useGeneration.getState());
  });
}

function show(generation: Generation): void {
  outputLoadCount = session.getState().loadCount;
  compiler.setFile(GENERATED_PATH, generation.output?.code ?? "");
  useGeneration.setState(generation, true);
}

/** The wait is long, and other code's output and problems must not stand in meanwhile. */
function forget(): void {
  useGeneration.setState(LOADING, true);
  useProblems.setState(useProblems.getInitialState());
}

export async function refresh(): Promise<void> {
  const { state, loadCount } = session.getState();
  const source = state.definition;
  const file = { path: DEFINITION_PATH };
  compiler.setFile(DEFINITION_PATH, source);
  const result = await compiler.request("generate", file).catch(failedResult);
  if (!result || !isCurrent(source) || loadCount !== session.getState().loadCount) return;

  // The build's output must not hide that the compiler never arrived.
  const hasLastGood = loadCount === outputLoadCount && compiler.getStatus() !== "failed";
  const lastGood = hasLastGood ? useGeneration.getState().output : undefined;
  const generation = toGeneration(source, result, lastGood);
  show(generation);
  await new Promise((resolve) => setTimeout(resolve, CHECKING_PAUSE_MS));
  if (!isCurrent(source)) return;

  const fromCompiler = await compiler.request("diagnostics", file, "problems").catch(() => []);
  if (!fromCompiler || !isCurrent(source)) return;
  useProblems.setState({ source, problems: mergeProblems(generation.diagnostics, fromCompiler) });
}
