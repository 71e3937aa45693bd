import { inProcessCompiler } from "../../../../compiler/testing/in-process-worker.ts";

const compiler = inProcessCompiler();

/** What the page gets from the compiler for a definition. */
export async function probeKit(definition: string, { lean = false } = {}) {
  const path = "/playground/definition.ts";
  compiler.setFile(path, definition);
  return (await compiler.request("probes", { path, lean }))!;
}
