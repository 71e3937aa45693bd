import type { Page } from "./route.ts";

/** How one page's state goes into links and drafts. The state must survive JSON. */
export interface StateFormat<State> {
  readonly page: Page;
  /** The path below the page, for a page with several drafts, such as one for each lesson. */
  readonly segments?: readonly string[];
  /** Names the draft in storage, where the path is too long for that. */
  readonly storageName?: string;
  /** Raise it when older code would misread the state. Starts at 1. */
  readonly version: number;
  /** What a first visit shows. */
  readonly initial: State;
  /** Checks untrusted data written under this version or an earlier one. */
  read(data: unknown, version: number): State | undefined;
  /** Whether two states hold the same work, whichever view is open. */
  sameContent(a: State, b: State): boolean;
  /** The characters of a state that count against `MAX_STORED_PROJECT`. */
  projectSize?(state: State): number;
  /** Short links. The parameters must include `example`. */
  readonly examples?: {
    toParams(state: State): Record<string, string> | undefined;
    fromParams(params: URLSearchParams): State | undefined;
  };
}

export function isRecord(data: unknown): data is Record<string, unknown> {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}

/** Gives `undefined` for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
