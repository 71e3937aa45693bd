import { createStore, type StoreApi } from "zustand/vanilla";
import { realBrowser, type Browser } from "./browser.ts";
import { AS_OPENED, openDrafts, type LinkEdits, type StorageProblem } from "./drafts.ts";
import { checksum, type LinkProblem } from "./link-codec.ts";
import { readLink, writeLink, type Link } from "./link.ts";
import { parseRoute, routeHash } from "./route.ts";
import type { StateFormat } from "./state-format.ts";

export const SAVE_DELAY_MS: number = 300;

export type Notice =
  | { readonly kind: "bad-link"; readonly problem: LinkProblem }
  | { readonly kind: "storage"; readonly problem: StorageProblem }
  | { readonly kind: "draft-replaced" | "too-large" | "other-tab" | "no-draft" | "not-kept" };

export interface SessionState<State> {
  readonly state: State;
  /** Where `state` came from. Only while it is `draft` do edits reach the draft. */
  readonly source: "draft" | "link" | "example" | "opened";
  /** Whether the code of a link is shown with changes, or has changes from an earlier visit. */
  readonly edits: "none" | "shown" | "earlier";
  /** Grows whenever `state` is replaced by anything but `update`. */
  readonly loadCount: number;
  readonly notices: readonly Notice[];
  /** The state that `openLocally` was given, while that is on show. */
  readonly asOpened: State | undefined;
  /** Whether what is on show is too large to store, and so lasts only as long as the tab. */
  readonly isUnstored: boolean;
  /** Whether closing the tab would lose any changes. */
  readonly hasUnstoredEdits: boolean;
  /** The link to a lesson or an exercise itself, without anyone's work on it. */
  readonly starterUrl: string | undefined;

  update(change: Partial<State>): void;
  /** Shows an example or a file in a new history entry, leaving the draft as it is. */
  open(state: State): void;
  /** Like `open`, but the code stays out of the address, and so out of a history that is synced. */
  openLocally(state: State): void;
  /** The link to the current state, or `undefined` if that is too large. */
  shareUrl(): string | undefined;
  isInitial(): boolean;
  backToDraft(): void;
  keepAsDraft(): void;
  /** Brings back the draft that `keepAsDraft` replaced. */
  undoKeep(): void;
  /** Opens, beside the draft, the work of this tab that another tab wrote over. */
  openDisplaced(): void;
  showOriginal(): void;
  showEarlierEdits(): void;
  dismiss(notice: Notice): void;
  /** Saves, and stops following the browser. */
  dispose(): void;
}

export type Session<State> = StoreApi<SessionState<State>>;

/** Tells the marks of entries made by `open` from those of links that came from elsewhere. */
const OPENED = "opened-";

function newMark(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/**
 * Ties a page's state to the address bar and to storage. The page's bare route shows the draft.
 * A link shows its own state, and changes to that are stored apart from the draft, under a mark on
 * the history entry, so a reload, Back and Forward find them and the address never changes.
 */
export function createSession<State>(
  format: StateFormat<State>,
  browser: Browser = realBrowser,
): Session<State> {
  const draftHash = routeHash(format.page, format.segments);
  const reported = new Set<StorageProblem>();
  const drafts = openDrafts(format, browser.storage, (problem) => {
    if (!reported.has(problem)) notify({ kind: "storage", problem });
    reported.add(problem);
  });

  /** The history entry on show. A save may come after the browser has moved on from it. */
  let entry: { hash: string; mark: string | undefined } | undefined;
  let linked: State | undefined;
  let replacedDraft: State | undefined;
  /** The draft as this tab last changed it, until another tab writes over it. */
  let ownDraft: State | undefined;
  /** What another tab wrote over. */
  let displaced: State | undefined;
  /** What `openLocally` was given, by the id in the address. */
  const local = new Map<string, State>();
  let saveTimer: ReturnType<typeof setTimeout> | undefined;

  const session: Session<State> = createStore<SessionState<State>>(() => ({
    state: format.initial,
    source: "draft",
    edits: "none",
    loadCount: 0,
    notices: [],
    asOpened: undefined,
    isUnstored: false,
    hasUnstoredEdits: false,
    starterUrl: format.segments && browser.urlFor(draftHash),
    update,
    open,
    openLocally,
    shareUrl() {
      const hash = writeLink(format, get().state);
      return hash && browser.urlFor(hash);
    },
    isInitial: () => format.sameContent(get().state, format.initial),
    backToDraft: () => browser.navigate(draftHash),
    keepAsDraft,
    undoKeep,
    openDisplaced() {
      const state = displaced;
      forgetDisplaced();
      if (state !== undefined) open(state);
    },
    showOriginal: () => entry && browser.navigate(entry.hash),
    showEarlierEdits() {
      browser.setMark(earlierEdits()?.mark);
      follow();
    },
    dismiss(notice) {
      if (notice.kind === "other-tab") forgetDisplaced();
      set({ notices: get().notices.filter((other) => other !== notice) });
    },
    dispose() {
      flush();
      for (const remove of listeners) remove();
    },
  }));
  const { getState: get, setState: set } = session;

  function notify(notice: Notice): void {
    set({ notices: [...get().notices, notice] });
  }

  function show(
    state: State,
    place: Pick<SessionState<State>, "source" | "edits">,
    asOpened?: State,
  ): void {
    const isUnstored = place.source === "opened" && drafts.isTooLarge(state);
    set({ state, ...place, asOpened, isUnstored, loadCount: get().loadCount + 1 });
  }

  function showDraft(): void {
    linked = undefined;
    const draft = drafts.loadDraft() ?? format.initial;
    if (ownDraft !== undefined && !format.sameContent(ownDraft, draft)) keepDisplaced(ownDraft);
    show(draft, { source: "draft", edits: "none" });
    displaced ??= drafts.loadEdits().find(({ mark }) => mark === entry?.mark)?.state;
    const isTold = get().notices.some(({ kind }) => kind === "other-tab");
    if (displaced !== undefined && !isTold) notify({ kind: "other-tab" });
  }

  /** Stores it like the changes to a link, so that the offer outlasts a reload. */
  function keepDisplaced(state: State): void {
    displaced = state;
    ownDraft = undefined;
    if (!entry) return;
    entry.mark ??= newMark();
    browser.setMark(entry.mark);
    drafts.saveEdits({ mark: entry.mark, link: checksum(entry.hash), state });
  }

  function forgetDisplaced(): void {
    displaced = undefined;
    if (!entry || get().source !== "draft") return;
    entry.mark = undefined;
    browser.setMark(undefined);
  }

  /** Otherwise the next key pressed here would write an old draft over the other tab's work. */
  function followOtherTabs(): void {
    const { source, state } = get();
    if (!entry || source !== "draft" || saveTimer !== undefined) return;
    const draft = drafts.loadDraft();
    if (draft !== undefined && !format.sameContent(draft, state)) showDraft();
  }

  function flush(): void {
    if (saveTimer === undefined) return;
    clearTimeout(saveTimer);
    saveTimer = undefined;
    const { state, source } = get();
    if (source === "draft") drafts.saveDraft(state);
    else if (entry?.mark) {
      const isStored = drafts.saveEdits({ mark: entry.mark, link: checksum(entry.hash), state });
      set({ isUnstored: !isStored, hasUnstoredEdits: get().hasUnstoredEdits || !isStored });
    }
  }

  function isEdited(state: State): boolean {
    return linked !== undefined && !format.sameContent(state, linked);
  }

  function earlierEdits(): LinkEdits<State> | undefined {
    const link = checksum(entry?.hash ?? "");
    return drafts.loadEdits().find((edits) => edits.link === link && isEdited(edits.state));
  }

  function update(change: Partial<State>): void {
    const before = get();
    const state = { ...before.state, ...change };
    if (
      Object.entries(change).every(([key, value]) => before.state[key as keyof State] === value)
    ) {
      return;
    }
    if (before.source === "draft" && drafts.isTooLarge(state)) {
      openLocally(state);
      return set({ hasUnstoredEdits: true });
    }
    const unedited = before.edits === "earlier" ? "earlier" : "none";
    set({ state, edits: isEdited(state) ? "shown" : unedited });
    if (before.source === "draft" && !format.sameContent(state, before.state)) ownDraft = state;
    if (before.source !== "draft" && entry) {
      // Only looking around a link must not push real edits off the list.
      if (!isEdited(state) && !isEdited(before.state)) return;
      entry.mark ??= newMark();
      if (browser.mark() !== entry.mark) browser.setMark(entry.mark);
    }
    // Not restarted by further typing, so a crash loses a moment's work at most.
    saveTimer ??= setTimeout(flush, SAVE_DELAY_MS);
  }

  function open(state: State): void {
    const hash = writeLink(format, state);
    if (hash === undefined) return notify({ kind: "too-large" });
    browser.navigate(hash, OPENED + newMark());
  }

  function openLocally(state: State): void {
    const id = newMark();
    local.set(id, state);
    const hash = routeHash(format.page, format.segments, { local: id });
    flush();
    const isStored = drafts.saveEdits({ mark: AS_OPENED + id, link: checksum(hash), state });
    browser.navigate(hash, OPENED + id);
    set({ isUnstored: !isStored });
  }

  function keepAsDraft(): void {
    flush();
    const { state, notices } = get();
    if (drafts.isTooLarge(state))
      return set({
        notices: [...notices.filter(({ kind }) => kind !== "no-draft"), { kind: "no-draft" }],
      });
    replacedDraft = drafts.loadDraft();
    drafts.saveDraft(state);
    ownDraft = state;
    browser.navigate(draftHash);
    if (replacedDraft !== undefined && !format.sameContent(replacedDraft, state)) {
      notify({ kind: "draft-replaced" });
    }
  }

  function undoKeep(): void {
    if (replacedDraft === undefined) return;
    flush();
    drafts.saveDraft(replacedDraft);
    ownDraft = replacedDraft;
    replacedDraft = undefined;
    set({ notices: get().notices.filter(({ kind }) => kind !== "draft-replaced") });
    showDraft();
  }

  function follow(): void {
    const hash = browser.hash();
    const mark = browser.mark();
    if (hash === entry?.hash && mark === entry.mark) return;
    flush();
    const { page, segments, params } = parseRoute(hash);
    if (page !== format.page || routeHash(page, segments) !== draftHash) {
      entry = undefined;
      return;
    }
    entry = { hash, mark };
    set({ notices: get().notices.filter(({ kind }) => kind === "storage") });

    const id = params.get("local");
    const stored = (wanted: string | undefined): State | undefined =>
      drafts.loadEdits().find((edits) => edits.mark === wanted)?.state;
    const asOpened =
      id === null ? undefined : (local.get(id) ?? stored(AS_OPENED + id) ?? stored(mark));
    if (id !== null && asOpened === undefined) notify({ kind: "not-kept" });
    const link: Link<State> = asOpened
      ? { kind: "link", state: asOpened }
      : readLink(format, params);
    if (link.kind === "bad") notify({ kind: "bad-link", problem: link.problem });
    if (link.kind === "bad" || link.kind === "none") return showDraft();

    linked = link.state;
    const state = stored(mark) ?? link.state;
    show(
      state,
      {
        source:
          asOpened || (link.kind === "link" && mark?.startsWith(OPENED)) ? "opened" : link.kind,
        edits: isEdited(state) ? "shown" : earlierEdits() ? "earlier" : "none",
      },
      asOpened,
    );
  }

  const listeners = [
    browser.onNavigate(follow),
    // A tab that slept hears of no writes, so it also looks when it is shown again.
    browser.onLeave(() => {
      flush();
      followOtherTabs();
    }),
    browser.onOtherTabWrite((key) => key === drafts.draftKey && followOtherTabs()),
  ];
  follow();
  return session;
}
