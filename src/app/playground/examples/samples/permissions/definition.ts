// Values written as shifts make a flag set. Visualize shows it bit by bit.
export enum Permission {
  None = 0,
  Read = 1 << 0,
  Comment = 1 << 1,
  Write = 1 << 2,
  /** @display Share with others */
  Share = 1 << 3,
  Delete = 1 << 4,

  Reviewer = Read | Comment,
  Editor = Reviewer | Write,
}
