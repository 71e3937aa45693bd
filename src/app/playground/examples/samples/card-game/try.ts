import { Court, Suit } from "./generated";

for (const suit of Suit.values) {
  console.log(Court.values.map((rank) => `${rank}${suit.displayName}`).join(" "));
}

const hand = [Court.King, Court.Jack, Court.fromValue(12)];
console.log(hand.sort((a, b) => a.compareTo(b)));
