import { useStore } from "zustand";
import { session } from "../store.ts";
import type { ReadFiles } from "./read-files.ts";

/** What was learnt on reading the files of a project. It lasts as long as the tab. */
export interface Origin extends Omit<ReadFiles, "text"> {
  /** The folders of build output. */
  readonly skipped: readonly string[];
  readonly isFolder: boolean;
}

/** By the session's state as it was opened. */
export const origins: WeakMap<object, Origin> = new WeakMap();

export function useOrigin(): Origin | undefined {
  return useStore(session, ({ asOpened }) => asOpened && origins.get(asOpened));
}
