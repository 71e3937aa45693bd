/** The ways to write a set, each with its reader. */
import { widthOf } from "../../../generator/base/model/bits.ts";
import { parseJson } from "../../share/state-format.ts";
import { isTooWide, shorten, TOO_WIDE } from "../bit-text.ts";
import type { Description, Reading } from "../class/answers.ts";
import type { RunningClass } from "../class/running-class.ts";
import { EXAMPLES } from "../examples/examples.ts";
import { nearestName } from "../nearest-name.ts";
import { fromClassId, toClassId, type IdFormat } from "../readers/ids.ts";
import { isModeLayout, readMode, writeMode } from "../readers/modes.ts";
import { readNumber, writeNumber, type Radix } from "../readers/numbers.ts";

export interface Notation {
  readonly label: string;
  /** Whether its field grows by lines, so that all of the text can be read. */
  readonly wraps?: true;
  write(set: Description, format: IdFormat): string;
  read(text: string, type: RunningClass, format: IdFormat): Promise<Reading>;
}

function numeral(label: string, radix: Radix): Notation {
  return {
    label,
    write: ({ value }) => writeNumber(value, radix),
    async read(text, type) {
      // No number starts like this, so whichever field is at hand takes a mode.
      if (/^\s*[-bcdlps]?[-r][-w][-xsS]/.test(text) && isModeLayout(type.flags))
        return readMode(text);
      const members = type.kit.standIns.map(async ({ name, value }) => {
        const [member] = await type.ask("calculate", [{ kind: "static", name }]);
        return [value, { name, value: (member as { value: bigint }).value }] as const;
      });
      const standIns = new Map(await Promise.all(members));
      return readNumber(text, { radix, width: widthOf(type.all), standIns });
    },
  };
}

function limited(reading: Reading): Reading {
  const isRefused = reading.problem === undefined && isTooWide(reading.value);
  return isRefused ? { problem: TOO_WIDE } : reading;
}

const NAMES: Notation = {
  label: "Names",
  wraps: true,
  write: ({ names }) => names,
  async read(text, type) {
    const list = text.trim().replace(/[|,]$/, "").trim();
    const found = list === "" ? 0n : await type.ask("parse", list);
    if (typeof found === "bigint") return limited({ value: found });
    if (found === "") return { problem: "A name is missing between two separators." };
    const nearest = nearestName(found, type.kit.names);
    const advice = nearest ? `Did you mean ${nearest}?` : "Separate names with | or a comma.";
    return { problem: `${type.kit.name} has no flag “${shorten(found, 40)}”. ${advice}` };
  },
};

const JSON_TEXT: Notation = {
  label: "JSON",
  write: ({ json }) => json,
  async read(text, type) {
    const json = parseJson(text.trim() || "0");
    if (typeof json !== "number" && typeof json !== "string" && !Array.isArray(json))
      return { problem: 'Expected JSON such as 5, "5" or, with @json name, a list of names.' };
    if (typeof json === "number" && Math.abs(json) > Number.MAX_SAFE_INTEGER)
      return { problem: "JSON.parse rounds a number above 53 bits. Put the digits in quotes." };
    return limited(await type.ask("fromJSON", json));
  },
};

export const ID: Notation = {
  label: "Id",
  write: ({ id }, format) => fromClassId(id, format),
  async read(text, type, format) {
    const id = toClassId(text, format);
    return id.problem === undefined ? type.ask("fromId", id.value) : id;
  },
};

const NUMERALS = {
  10: numeral("Decimal", 10),
  16: numeral("Hex", 16),
  8: numeral("Octal", 8),
  2: numeral("Binary", 2),
};

const MODE: Notation = {
  label: "Mode",
  write: ({ value }) => writeMode(value),
  read: async (text, type, format) =>
    /^\s*(\d|$)/.test(text) ? NUMERALS[8].read(text, type, format) : readMode(text),
};

export function notationsOf({ flags }: RunningClass): Notation[] {
  const numerals = [NUMERALS[10], NUMERALS[16], NUMERALS[8], NUMERALS[2]];
  return [...(isModeLayout(flags) ? [MODE] : []), ...numerals, NAMES, JSON_TEXT, ID];
}

/** For a place with room for one field. */
export function usualNumeral(definition: string): Notation {
  return NUMERALS[EXAMPLES.find((each) => each.definition === definition)?.radix ?? 10];
}
