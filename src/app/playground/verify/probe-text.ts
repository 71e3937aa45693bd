/** Writes probes and their outcomes for people. */
import type { Probe, Sample } from "../../../generator/features/verify/probe.ts";
import type { Observation, Outcome } from "../../../sandbox/index.ts";

export function sampleText(sample: Sample): string {
  switch (sample.kind) {
    case "literal":
      return JSON.stringify(sample.value);
    case "undefined":
      return "undefined";
    case "bigint":
      return `${sample.digits}n`;
    case "date":
      return `Date(${sample.iso.slice(0, 10)})`;
    case "member":
      return `${sample.of.at(-1)}.${sample.name}`;
    case "flags": {
      const names = sample.names.length > 6 ? [...sample.names.slice(0, 6), "…"] : sample.names;
      return names.join(" | ") || "0";
    }
    case "array":
      return `[${shortList(sample.items, sampleText)}]`;
    case "set":
      return `Set { ${shortList(sample.items, sampleText)} }`;
    case "map":
      return `Map { ${shortList(sample.entries, (pair) => pair.map(sampleText).join(" => "))} }`;
    case "object":
      return `{ ${shortList(sample.entries, ([key, value]) => `${key}: ${sampleText(value)}`)} }`;
    case "function":
      return `() => ${sampleText(sample.gives)}`;
    case "promise":
      return `Promise { ${sampleText(sample.gives)} }`;
  }
}

function shortList<Item>(items: readonly Item[], write: (item: Item) => string): string {
  return [...items.slice(0, 6).map(write), ...(items.length > 6 ? ["…"] : [])].join(", ");
}

export function observationText({ ending, text, effects }: Observation): string {
  return [ending === "threw" ? `throws ${text}` : text, effects].filter(Boolean).join("\n");
}

export function becomes({ generated }: Probe): string | undefined {
  if (generated.kind !== "field" && generated.kind !== "method") return undefined;
  const owner = generated.via ? `${generated.via.at(-1)}.of(…)` : "";
  return `${owner}.${generated.name}${generated.kind === "method" ? "()" : ""}`;
}

/** Continues a sentence that starts with "The code". */
export function failureText(outcome: Exclude<Outcome, { status: "finished" }>): string {
  switch (outcome.status) {
    case "failed":
      return `failed: ${outcome.message.split("\n")[0]}`;
    case "timed-out":
      return `did not end within ${outcome.timeLimitMs / 1000} s.`;
    case "stopped":
      return "was stopped.";
  }
}
