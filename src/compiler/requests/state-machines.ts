import type { Project } from "../../generator/1-load/project.ts";
import type { StateMachine } from "../../generator/features/visualize/state-machine.ts";
import type { OpenFile } from "../workspace.ts";
import { placedProject } from "./decisions.ts";

let find: ((project: Project) => StateMachine[]) | undefined;

/** Most visits draw no diagram, so its code is downloaded before the first request. */
export async function loadStateMachines(): Promise<void> {
  const loaded = await import("../../generator/features/visualize/state-diagrams.ts").catch(() => {
    throw new Error("This view could not be downloaded. Check the connection, and reload.");
  });
  find = loaded.stateMachinesIn;
}

export function stateMachinesOf(project: Project): StateMachine[] {
  return find!(project);
}

export function stateMachines(open: OpenFile): StateMachine[] {
  return stateMachinesOf(placedProject(open).project);
}
