/** What a reader should notice about each state. */
import type { State, StateMachine } from "../../../generator/features/visualize/state-machine.ts";

export type Mark = "unreachable" | "dead end" | "computed";

export interface MarkedState extends State {
  readonly marks: readonly Mark[];
}

export interface MarkedMachine extends StateMachine {
  readonly states: readonly MarkedState[];
}

/** A computed answer may lead anywhere, so nothing is called unreachable once one is reached. */
export function withMarks(machine: StateMachine): MarkedMachine {
  const reached = new Set([0]);
  for (const at of reached) for (const { to } of machine.states[at]!.transitions) reached.add(to);
  const isSure = [...reached].every((at) => !machine.states[at]!.isOpen);
  const states = machine.states.map((state, at) => {
    const marks: Mark[] = isSure && !reached.has(at) ? ["unreachable"] : [];
    if (state.isOpen) marks.push("computed");
    else if (state.transitions.every(({ to }) => to === at)) marks.push("dead end");
    return { ...state, marks };
  });
  return { ...machine, states };
}
