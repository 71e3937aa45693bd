/**
 * The size of a shirt.
 * @include schema
 * @schema oneOf
 */
export enum Size {
  /** @deprecated No longer made. */
  Tiny = 1,
  /** @description Chest up to 96 cm. */
  Small = 2,
  /** @description Chest up to 112 cm. */
  Large = 3,
  /** @display Extra large */
  ExtraLarge = 4,
}
