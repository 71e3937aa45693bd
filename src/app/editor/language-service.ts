/** An editor's questions to the compiler, which may see more in an import than is written there. */
import { compiler } from "../../compiler/client.ts";
import type { Files } from "../../compiler/file-changes.ts";
import type { Params, RequestKind, Result } from "../../compiler/protocol.ts";

const fullerImports = new Map<string, () => Promise<Files>>();

/**
 * Has the editor of `path` see fuller texts of the files that it imports, until the result is called.
 * `make` is called for each question that needs them, and must not reject.
 */
export function offerFullerImports(path: string, make: () => Promise<Files>): () => void {
  fullerImports.set(path, make);
  return () => void fullerImports.delete(path);
}

export function askService<Kind extends RequestKind>(
  kind: Kind,
  params: Params<Kind>,
  caller?: string,
): Promise<Result<Kind> | undefined> {
  return compiler.request(kind, params, caller, { instead: fullerImports.get(params.path)?.() });
}

/** Code that is right as things stand needs no fuller texts, so they are made only after an error. */
export async function errorsIn(path: string): Promise<Result<"diagnostics"> | undefined> {
  const errors = await compiler.request("diagnostics", { path }, "editor");
  const isDoubtful = errors?.length && fullerImports.has(path);
  return isDoubtful ? askService("diagnostics", { path }, "editor") : errors;
}
