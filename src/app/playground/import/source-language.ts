/** Which language the definition is in, and what changes with it. */
import { TARGET_NAMES } from "../../../generator/base/model/targets.ts";
import { detectLanguage } from "../../../importers/detect.ts";
import type { LanguageName } from "../../../importers/languages.ts";
import { smallestEdit } from "../../editor/smallest-edit.ts";
import type { PlaygroundState } from "../../share/index.ts";

type Source = Pick<PlaygroundState, "definition" | "language">;
type Change = Pick<PlaygroundState, "definition" | "language" | "target">;

/** Longer than a key or a closed bracket. */
const SHORTEST_PASTE = 8;

/** Several components ask about each text. */
let last: { readonly source: Source; readonly found: LanguageName | undefined } | undefined;

/** `undefined` for TypeScript. */
export function sourceLanguage({ definition, language }: Source): LanguageName | undefined {
  if (last?.source.definition !== definition || last.source.language !== language)
    last = { source: { definition, language }, found: detectLanguage(definition, language) };
  return last.found;
}

/** For other code in the editor. A file's name may tell its `language`. */
export function withNewText(
  before: PlaygroundState,
  definition: string,
  language: LanguageName | undefined = detectLanguage(definition),
): Change {
  return withTarget(before, sourceLanguage(before), { definition, language }, true);
}

/**
 * A language that was pasted or opened stays while its code is edited, though half a line may look
 * like anything. One that came by typing follows the text, so that a slip is undone by mending it.
 */
export function withEdit(before: PlaygroundState, definition: string): Change {
  const was = sourceLanguage(before);
  const old = before.definition;
  // Most keys are pressed in TypeScript.
  if (!was && !sourceLanguage({ definition }))
    return { definition, language: undefined, target: before.target };
  const { start, end, text } = smallestEdit(old, definition);
  const isReplaced = end - start > old.length / 2;
  const isPasted = text.length >= SHORTEST_PASTE;
  // A link or a draft need not name its language.
  const settled = before.language ?? (typed === old ? undefined : was);
  const known = isReplaced ? undefined : settled;
  const found = sourceLanguage({ definition, language: known });
  const language = known || isPasted ? found : undefined;
  typed = language ? undefined : definition;
  return withTarget(before, was, { definition, language }, false);
}

/** The last text whose language came by typing. */
let typed: string | undefined;

/** The output turns to a language's own tab when that arrives, and back when it leaves. */
function withTarget(
  { target }: PlaygroundState,
  was: LanguageName | undefined,
  source: Source,
  isOpened: boolean,
): Change {
  const now = sourceLanguage(source);
  if (now === was && !isOpened) return { ...source, target };
  const own = TARGET_NAMES.find((name) => name === now);
  return { ...source, target: own ?? (target === was ? "typescript" : target) };
}
