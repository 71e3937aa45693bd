import { compiler } from "../../../compiler/client.ts";
import type { Program } from "../../../sandbox/index.ts";
import { EXAMPLES } from "../examples/examples.ts";
import { currentGeneration } from "../follow-definition.ts";
import { currentLanguage, runs, session, showPanel } from "../store.ts";
import { TRY_PATH } from "../workspace.ts";
import { tryCode } from "./try-code.ts";

/** The only way that the Try-it code runs: the Run button and its shortcut call it. */
export function runTryIt(): void {
  showPanel("try");
  if (currentLanguage()) return;
  const { definition, tryIt } = session.getState().state;
  void runs.getState().run(compile, [definition, tryIt]);
}

async function compile(): Promise<Program> {
  const { status, output } = await currentGeneration();
  if (status === "broken")
    throw new Error("Fix the definition first. Problems says what is wrong.");
  if (!output) throw new Error("Add an enum to the definition first.");

  compiler.setFile(TRY_PATH, tryCode(session.getState().state, EXAMPLES, output));
  const bundle = await compiler.request("transpile", { path: TRY_PATH });
  if (!bundle) throw new Error("A newer run took this one's place.");
  return bundle;
}
