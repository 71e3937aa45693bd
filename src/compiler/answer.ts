import { loadEmitter } from "./emitters.ts";
import { answerInProject, answerBesideProject } from "./project/answer-in-project.ts";
import type { Params, RequestKind, RequestMessage, Result } from "./protocol.ts";
import { HANDLERS } from "./requests/index.ts";
import { loadStateMachines } from "./requests/state-machines.ts";
import type { Workspace } from "./workspace.ts";

/** Brings the workspace up to date and answers one request from it. */
export async function answer<Kind extends RequestKind>(
  workspace: Workspace,
  { changes, kind, params }: RequestMessage<Kind>,
): Promise<Result<Kind>> {
  await workspace.update(changes);
  if (kind === "generate") await loadEmitter((params as Params<"generate">).target);
  if (kind === "stateMachines") await loadStateMachines();
  const project = workspace.projectAt(params.path);
  if (project) return answerInProject(project, kind, params, workspace.progress);
  const beside = workspace.projectImportedBy(params.path);
  if (beside) return answerBesideProject(beside.project, beside.text, kind, params);
  return HANDLERS[kind](workspace.open(params.path), params, workspace.draft);
}
