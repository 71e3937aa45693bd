/** A Unix mode as `ls -l` writes it. */
import type { Flag, Reading } from "../class/answers.ts";

/** From bit 0 up, three times over. These also fit `S_IXOTH` and its kin. */
const RIGHTS = [/exec|_IX/i, /writ|_IW/i, /read|_IR/i];

/** Each place of the text. Where it shows `x`, it also shows one of the three bits above. */
const PLACES = [..."rwxrwxrwx"].map((letter, at) => ({
  letter,
  bit: 1n << BigInt(8 - at),
  special:
    letter === "x"
      ? { letter: at === 8 ? "t" : "s", bit: 1n << BigInt(11 - (at - 2) / 3) }
      : undefined,
}));

/** The file's type may come first, and a mark for an access list or extended attributes last. */
const MODE = /^([-bcdlps]?)([-a-z]{9})[.+@]?$/i;

/** Whether the lowest nine flags are named as those of a mode. */
export function isModeLayout(flags: readonly Flag[]): boolean {
  return flags.filter(({ bit, name }) => bit < 9 && RIGHTS[bit % 3]!.test(name)).length === 9;
}

export function writeMode(value: bigint): string {
  return PLACES.map(({ letter, bit, special }) => {
    if (!special || !(value & special.bit)) return value & bit ? letter : "-";
    return value & bit ? special.letter : special.letter.toUpperCase();
  }).join("");
}

/** Takes a whole line of `ls -l` too. */
export function readMode(text: string): Reading {
  const [, type, letters] = MODE.exec(text.trim().split(/\s/)[0]!) ?? [];
  if (!letters) return { problem: "Expected nine letters, such as rwxr-xr-x, or octal digits." };
  let value = 0n;
  for (const [at, { letter, bit, special }] of PLACES.entries()) {
    const meanings = new Map([[letter, bit]]);
    if (special)
      meanings
        .set(special.letter, bit | special.bit)
        .set(special.letter.toUpperCase(), special.bit);
    const bits = meanings.set("-", 0n).get(letters[at]!);
    if (bits === undefined) {
      const allowed = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(meanings.keys());
      return { problem: `Letter ${at + 1} of a mode is ${allowed}, not “${letters[at]}”.` };
    }
    value |= bits;
  }
  return type && type !== "-"
    ? { value, note: `The file’s type, ${type}, is left out.` }
    : { value };
}
