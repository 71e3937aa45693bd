export type FlagStatic =
  "values" | "none" | "all" | "of" | "fromValue" | "fromJSON" | "fromId" | "tryParse";

/** A flag set's class, ready to run. Each module is CommonJS, and exports nothing but the class. */
export interface FlagSetKit {
  readonly name: string;
  /** Set where the values add up to flags, but `generate` would need `@flags` to agree. */
  readonly isImplied?: true;
  /** The class with the width and the `@open` that the definition has. */
  readonly declared: string;
  /** The same as a wide `@open` class, which can hold any bit. */
  readonly open: string;
  /** What each static is called, since a member may have taken its name. */
  readonly statics: Readonly<Record<FlagStatic, string>>;
  /** Every name that the enum declares, second names included. */
  readonly names: readonly string[];
  /** Numbers such as `~0`, which the class reads as the member of this name. */
  readonly standIns: readonly { readonly name: string; readonly value: bigint }[];
}
