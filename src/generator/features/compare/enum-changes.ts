/** Changes to an enum as a whole: its kind, its JSON, its options and its API. */
import { storedMembers, type Feature } from "./contract.ts";
import { finding, type Finding } from "./finding.ts";
import type { EnumPair } from "./pairing.ts";
import { readerOf } from "./reading.ts";

export function enumChanges(pair: EnumPair): Finding[] {
  return [identity, kind, width, jsonForm, options, api].flatMap((changes) => changes(pair));
}

function identity({ old, now }: EnumPair): Finding[] {
  const callers = true;
  const found: Finding[] = [];
  if (old.name !== now.name) {
    const message = `${old.name} is now named ${now.name}.`;
    found.push(finding("enum-renamed", now.place, message, { callers }));
  }
  if (old.isExported && !now.isExported)
    found.push(finding("api-removed", now.place, `${now.name} is not exported now.`, { callers }));
  return found;
}

function kind({ old, now }: EnumPair): Finding[] {
  if (old.isFlags !== now.isFlags) {
    const message = now.isFlags
      ? `${now.name} is now a flag set.`
      : `${now.name} is no longer a flag set. Stored combinations cannot be read.`;
    // Under `@json name`, a set is an array and a member is text.
    const json = old.json === "name" || (old.isFlags && old.json !== "none");
    const broken = { value: old.isFlags, name: old.isFlags, json, callers: true };
    return [finding("kind-changed", now.place, message, broken)];
  }
  if (old.style === now.style) return [];
  const message = `${now.name} was generated in ${old.style} style, and is now in ${now.style} style.`;
  return [finding("kind-changed", now.place, message, { callers: true })];
}

function width({ old, now }: EnumPair): Finding[] {
  if (!old.isFlags || !now.isFlags || old.isWide === now.isWide) return [];
  const json = old.json === "value" && now.json === "value";
  const sentences = now.isWide
    ? [
        `${now.name} has grown beyond 32 bits, so its value is a bigint and its column is text.`,
        json && "Its JSON changes from a number to a string. Old JSON is still read here.",
      ]
    : [
        `${now.name} now fits in 32 bits, so its value and its column are numbers.`,
        json && "Its JSON changes from a string to a number. Old JSON can no longer be read.",
      ];
  const message = sentences.filter(Boolean).join(" ");
  return [finding("width-changed", now.place, message, { value: true, json, callers: true })];
}

function jsonForm(pair: EnumPair): Finding[] {
  const { old, now, successors } = pair;
  if (old.json === now.json) return [];
  const head = `${now.name} had @json ${old.json} and now has @json ${now.json}.`;
  if (old.json === "none") return [finding("json-changed", now.place, head)];
  if (now.json === "none")
    return [finding("json-changed", now.place, head, { json: true, callers: true })];

  const read = readerOf(pair);
  const stored = storedMembers(old);
  const lost = stored.filter(
    (each) => !read(each).json || read(each).json !== successors.get(each),
  );
  const misread = lost.find((each) => read(each).json);
  const json = lost.length > 0 || old.isFlags;
  const fate = misread
    ? `What was stored for ${misread.name} now means ${read(misread).json!.name}.`
    : json
      ? "Stored JSON can no longer be read as it was meant."
      : "Stored JSON reads the same.";
  return [
    { ...finding("json-changed", now.place, `${head} ${fate}`, { json }), misreads: !!misread },
  ];
}

function options({ old, now }: EnumPair): Finding[] {
  const found: Finding[] = [];
  const add = (text: string, broken?: Parameters<typeof finding>[3]): void =>
    void found.push(finding("option-changed", now.place, `${now.name} ${text}`, broken));
  if (old.isOpen && !now.isOpen) {
    add("is no longer @open. Unknown values that were kept can no longer be read.", {
      value: old.json === "value",
      name: old.json === "name",
      json: old.json !== "none",
      callers: !old.isFlags,
    });
  }
  if (!old.isOpen && now.isOpen) {
    const callers = !now.isFlags && now.style === "class";
    add(`is now @open${callers ? ", so match needs a fallback" : ""}.`, { callers });
  }
  if (old.ignoreCase && !now.ignoreCase) add("no longer ignores case.", { callers: true });
  if (!old.ignoreCase && now.ignoreCase) add("now ignores case.");
  return found;
}

function api({ old, now }: EnumPair): Finding[] {
  const label = ({ kind, name }: Feature): string => `the ${kind} ${name}`;
  const before = new Map(old.features.map((each) => [label(each), each]));
  const after = new Map(now.features.map((each) => [label(each), each]));
  const callers = true;
  const changed = [...before].flatMap(([name, was]) => {
    const is = after.get(name);
    if (!is) return finding("api-removed", now.place, `${now.name} lost ${name}.`, { callers });
    const [had, needs] = [was.requiredArguments ?? 0, is.requiredArguments ?? 0];
    const change =
      needs > had
        ? `needs ${needs} argument${needs === 1 ? "" : "s"}, where it needed ${had}`
        : is.isOptional && !was.isOptional && "may be undefined";
    const message = `In ${now.name}, ${name} now ${change}.`;
    return change ? finding("api-changed", now.place, message, { callers }) : [];
  });
  const added = [...after.keys()]
    .filter((name) => !before.has(name))
    .map((name) => finding("api-added", now.place, `${now.name} gained ${name}.`));
  return [...changed, ...added];
}
