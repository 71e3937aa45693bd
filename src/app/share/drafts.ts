import type { KeyValueStorage } from "./browser.ts";
import { checksum } from "./link-codec.ts";
import { isRecord, parseJson, type StateFormat } from "./state-format.ts";

export type StorageProblem = "full" | "disabled" | "unreadable" | "newer";

/** How many edited links keep their edits. */
const MAX_EDITED_LINKS: number = 20;

/** In characters. A browser stores about five million for a site, and the draft needs its share. */
export const MAX_STORED_PROJECT: number = 500_000;
const MAX_STORED_PROJECTS = 3 * MAX_STORED_PROJECT;

/** Starts the mark of files as they were opened, which no address holds. */
export const AS_OPENED: string = "files-";

/** Changes made to the code of a link. */
export interface LinkEdits<State> {
  /** The mark on the history entry in which they were made. */
  readonly mark: string;
  /** A checksum of the link. */
  readonly link: string;
  readonly state: State;
}

/** One page's stored work. Nothing here throws; what cannot be stored lasts as long as the tab. */
export interface Drafts<State> {
  readonly draftKey: string;
  loadDraft(): State | undefined;
  saveDraft(state: State): void;
  /** Newest first. */
  loadEdits(): readonly LinkEdits<State>[];
  /** False for a project that there is no room for. */
  saveEdits(edits: LinkEdits<State>): boolean;
  isTooLarge(state: State): boolean;
}

export function openDrafts<State>(
  format: StateFormat<State>,
  storage: KeyValueStorage,
  report: (problem: StorageProblem) => void,
): Drafts<State> {
  const name = format.storageName ?? [format.page, ...(format.segments ?? [])].join("/");
  const prefix = `enumsmith:${name}`;
  const unstored = new Map<string, string>();

  function reportFailure(error: unknown): void {
    report(isRecord(error) && error.name === "QuotaExceededError" ? "full" : "disabled");
  }

  /** One key, holding `{ version, data }`. */
  function slot<Value>(
    key: string,
    read: (data: unknown, version: number) => Value | undefined,
  ): { load(): Value | undefined; save(value: Value): void } {
    function parse(text: string): { value?: Value; problem?: StorageProblem } {
      const stored = parseJson(text);
      if (!isRecord(stored) || typeof stored.version !== "number") return { problem: "unreadable" };
      if (stored.version > format.version) return { problem: "newer" };
      const value = read(stored.data, stored.version);
      return value === undefined ? { problem: "unreadable" } : { value };
    }

    return {
      load() {
        try {
          const text = unstored.get(key) ?? storage.getItem(key);
          const { value, problem } = text === null ? {} : parse(text);
          if (problem) report(problem);
          return value;
        } catch (error) {
          reportFailure(error);
          return undefined;
        }
      },
      save(data) {
        const text = JSON.stringify({ version: format.version, data });
        unstored.set(key, text);
        try {
          const old = storage.getItem(key);
          const problem = old === null ? undefined : parse(old).problem;
          // The newer version expects to find its draft where it left it.
          if (problem === "newer") return report(problem);
          if (problem && old) storage.setItem(`${key}:unreadable:${checksum(old)}`, old);
          storage.setItem(key, text);
          unstored.delete(key);
        } catch (error) {
          reportFailure(error);
        }
      },
    };
  }

  function readEdits(data: unknown, version: number): LinkEdits<State>[] | undefined {
    if (!Array.isArray(data)) return undefined;
    const list: LinkEdits<State>[] = [];
    for (const item of data as unknown[]) {
      if (!isRecord(item)) return undefined;
      const { mark, link } = item;
      const state = format.read(item.state, version);
      if (typeof mark !== "string" || typeof link !== "string" || state === undefined)
        return undefined;
      list.push({ mark, link, state });
    }
    return list;
  }

  const draftKey = `${prefix}:draft`;
  const draft = slot(draftKey, (data, version) => format.read(data, version));
  const edited = slot(`${prefix}:edits`, readEdits);
  const inMemory = new Map<string, LinkEdits<State>>();
  const sizeOf = (state: State): number => format.projectSize?.(state) ?? 0;
  const isTooLarge = (state: State): boolean => sizeOf(state) > MAX_STORED_PROJECT;

  return {
    draftKey,
    loadDraft: draft.load,
    saveDraft: draft.save,
    isTooLarge,
    loadEdits: () => [...[...inMemory.values()].reverse(), ...(edited.load() ?? [])],
    saveEdits(edits) {
      const all = (edited.load() ?? []).filter(({ mark }) => mark !== edits.mark);
      // Files that were only looked at are still on disk, and give way to the next that are opened.
      const givesWay = (each: LinkEdits<State>): boolean =>
        each.mark.startsWith(AS_OPENED) &&
        !all.some((other) => other !== each && other.link === each.link);
      const others = edits.mark.startsWith(AS_OPENED) ? all.filter((each) => !givesWay(each)) : all;
      const list = [edits, ...others].slice(0, MAX_EDITED_LINKS);
      const total = list.reduce((sum, { state }) => sum + sizeOf(state), 0);
      const fits =
        sizeOf(edits.state) === 0 || (!isTooLarge(edits.state) && total <= MAX_STORED_PROJECTS);
      inMemory.delete(edits.mark);
      if (fits) edited.save(list);
      else inMemory.set(edits.mark, edits);
      return fits;
    },
  };
}
