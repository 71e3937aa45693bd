// Each enum becomes its own class. @omit leaves out the parts that you do not need.

/** @omit parse, json, compareTo */
export enum Suit {
  /** @display ♣ */
  Clubs,
  /** @display ♦ */
  Diamonds,
  /** @display ♥ */
  Hearts,
  /** @display ♠ */
  Spades,
}

/** @omit parse, json, match */
export enum Court {
  Jack = 11,
  Queen,
  King,
}
