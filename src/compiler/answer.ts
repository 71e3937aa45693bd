import type { RequestKind, RequestMessage, Result } from "./protocol.ts";
import { HANDLERS } from "./requests/index.ts";
import type { Workspace } from "./workspace.ts";

/** Brings the workspace up to date and answers one request from it. */
export async function answer<Kind extends RequestKind>(
  workspace: Workspace,
  { changes, kind, params }: RequestMessage<Kind>,
): Promise<Result<Kind>> {
  await workspace.update(changes);
  return HANDLERS[kind](workspace.open(params.path), params);
}
