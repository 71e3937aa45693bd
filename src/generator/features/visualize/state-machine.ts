export interface Transition {
  /** The place of a state. */
  readonly to: number;
  /** The keys that lead there, where a member's answer is a record. */
  readonly events: readonly string[];
}

export interface State {
  readonly name: string;
  readonly transitions: readonly Transition[];
  /** Whether it may have more transitions, which only running the code would tell. */
  readonly isOpen: boolean;
}

/** What a table or a helper says about where each member leads. */
export interface StateMachine {
  readonly enum: string;
  /** As the definition spells it: `NEXT`, `STEPS.next` or `next()`. */
  readonly origin: string;
  /** One for each member. The first is the start. */
  readonly states: readonly State[];
}
