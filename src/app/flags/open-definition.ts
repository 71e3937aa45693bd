import { stateOf } from "./flags-format.ts";
import { session } from "./store.ts";

/** Goes to the visualizer with one of a definition's flag sets, and leaves its draft alone. */
export function openDefinition(definition: string, name: string): void {
  session.getState().open({ ...stateOf({ definition, value: "0", expression: "" }), enum: name });
}
