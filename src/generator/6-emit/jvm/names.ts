/** Hands out Kotlin and Java names, each once. */
import type { Reporter } from "../../base/diagnostics/reporter.ts";
import type { EnumModel } from "../../base/model/model.ts";
import { lowerFirst, upperFirst } from "../../base/model/naming.ts";
import type { Span } from "../../base/model/result.ts";
import { isIdentifier, toIdentifier } from "../typed/spelling.ts";
import type { Language } from "./language.ts";

export class Scope {
  readonly #taken: Set<string>;
  readonly #language: Language;
  readonly #reporter: Reporter;

  constructor(language: Language, reporter: Reporter, taken: Iterable<string> = []) {
    this.#language = language;
    this.#reporter = reporter;
    this.#taken = new Set(taken);
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  /**
   * The identifier as it is to be written: the one `wanted` if it can be had, or else the `second`
   * choice with as many `_` as make it free. A change is reported `at` the user's name, if there is one.
   */
  claim(wanted: string, at?: Span, second: string = wanted): string {
    const { label: language, escaped } = this.#language;
    const bare = (name: string): string => escaped(name).replaceAll("`", "");
    let name = bare(wanted) === wanted && !this.has(wanted) ? wanted : bare(second);
    while (this.has(name)) name += "_";
    this.#taken.add(name);
    if (at && name !== wanted)
      this.#reporter.report("jvm-name", at, { name: wanted, renamed: name, language });
    return escaped(name);
  }
}

const BETWEEN_WORDS = /_+|(?<=\p{Ll}\d*)(?=\p{Lu})|(?<=[\p{Lu}\d])(?=\p{Lu}\p{Ll})/u;

function wordsOf(name: string): string[] {
  const words = toIdentifier(name).split(BETWEEN_WORDS).filter(Boolean);
  return words.length > 0 ? words : ["Unnamed"];
}

/** `InReview`, `inReview` and `in-review` give `IN_REVIEW`. A name in that form is kept. */
export function upperSnake(name: string): string {
  const isShouted = isIdentifier(name) && name === name.toUpperCase() && /[^_]/.test(name);
  return isShouted ? name : toIdentifier(wordsOf(name).join("_").toUpperCase());
}

/** `max_size`, `MAX_SIZE` and `$maxSize` give `maxSize`. */
export function camelCase(name: string): string {
  const isShouted = name === name.toUpperCase();
  const words = wordsOf(name).map((word) => upperFirst(isShouted ? word.toLowerCase() : word));
  return toIdentifier(lowerFirst(words.join("")));
}

export function typeName(name: string): string {
  return upperFirst(/[^_]/.test(name) ? toIdentifier(name) : "Unnamed");
}

/** `@namespace Shop.Orders` gives `shop.orders`. */
export function packageOf(
  { namespace }: EnumModel,
  { label, escaped }: Language,
  reporter: Reporter,
): string | undefined {
  if (!namespace) return undefined;
  const parts = namespace.text.toLowerCase().split(".");
  // The platform keeps these for itself.
  if (parts.every(isIdentifier) && !/^(java|kotlin)$/.test(parts[0]!))
    return parts.map(escaped).join(".");
  const problem = `takes a ${label} package such as shop.orders, not "${namespace.text}".`;
  return void reporter.report("bad-tag", namespace, { tag: "namespace", problem });
}
