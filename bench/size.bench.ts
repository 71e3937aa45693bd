/** What a four-member class adds to a bundle that Vite minifies, in gzipped bytes. */
import { gzipSync } from "node:zlib";
import { bundled } from "../src/node/testing/bundle.ts";
import { compareAmounts } from "./report.ts";

const SUIT = "export enum Suit { Clubs, Diamonds, Hearts, Spades }\nexport const other = 1;";
const TARGET = 700;

for (const [tags, uses] of [
  ["", "Suit"],
  ["@omit parse", "Suit"],
  ["", "other"],
  ["@include pure", "other"],
] as const) {
  const code = await bundled(`/** ${tags} */ ${SUIT}`, uses);
  const what = `${uses === "Suit" ? "A class" : "An unused class"}${tags && ` with ${tags}`}`;
  const bytes = code.includes("Clubs") ? gzipSync(code, { level: 9 }).length : 0;
  compareAmounts(`${what}, against the budget`, bytes, TARGET, "bytes", uses === "Suit" ? 1 : 0);
}
