/** An embed's address is a playground link under `#/embed`, so the two share one format. */
import { EXAMPLES } from "../playground/examples/examples.ts";
import { writeLink } from "../share/link.ts";
import { playgroundFormat, type PlaygroundState } from "../share/playground-format.ts";
import type { StateFormat } from "../share/state-format.ts";
import type { ThemeChoice } from "../shell/theme.ts";

export const PLAYGROUND_FORMAT: StateFormat<PlaygroundState> = playgroundFormat(EXAMPLES);

/** `undefined` if the code is too large for a link. */
export function embedHash(state: PlaygroundState, theme: ThemeChoice): string | undefined {
  const { panel, target } = PLAYGROUND_FORMAT.initial;
  const hash = writeLink({ ...PLAYGROUND_FORMAT, page: "embed" }, { ...state, panel, target });
  return hash && theme !== "system" ? `${hash}&theme=${theme}` : hash;
}

export function embedSnippet(url: string): string {
  const source = url.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return `<iframe src="${source}" title="Enumsmith" width="100%" height="480" style="border: 0" loading="lazy" allow="clipboard-write"></iframe>`;
}
