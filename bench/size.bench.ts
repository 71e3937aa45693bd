/** What a four-member class adds to a bundle that Vite minifies, in gzipped bytes. */
import { gzipSync } from "node:zlib";
import { bundled } from "../src/node/testing/bundle.ts";
import { compareAmounts } from "./report.ts";

const SUIT = "export enum Suit { Clubs, Diamonds, Hearts, Spades }\nexport const other = 1;";
const BUDGET = 300;

for (const [what, uses, lean, atMost] of [
  ["A lean class", "Suit", true, 1],
  ["The whole API", "Suit", false, undefined],
  ["The whole API, unused", "other", false, 0],
  ["A lean class, unused", "other", true, undefined],
] as const) {
  const code = await bundled(SUIT, uses, { lean });
  const bytes = code.includes("Clubs") ? gzipSync(code, { level: 9 }).length : 0;
  compareAmounts(`${what}, against the budget`, bytes, BUDGET, "bytes", atMost);
}
