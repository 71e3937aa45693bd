export interface Goal {
  /** Plain text in which `backticks` mark code. It is unique within its lesson. */
  readonly title: string;
}
