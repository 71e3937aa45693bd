import { compiler } from "../../compiler/client.ts";
import type { Program } from "../../sandbox/index.ts";

/** Makes a program of a text and the workspace files that it imports, for a run store. */
export async function compileFile(path: string, text: string): Promise<Program> {
  compiler.setFile(path, text);
  const bundle = await compiler.request("transpile", { path });
  if (!bundle) throw new Error("A newer run took this one's place.");
  return bundle;
}
