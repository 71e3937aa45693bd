/** A mistake that learners make, as a change to the solution. Only tests read these. */
export interface WrongAnswer {
  readonly mistake: string;
  /** Part of the title of the first goal that it does not meet. */
  readonly fails: string;
  /** Each text must occur in the solution exactly once. */
  readonly edits: readonly (readonly [from: string, to: string])[];
}
