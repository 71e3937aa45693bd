import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { writeLink } from "./link.ts";
import { playgroundFormat } from "./playground-format.ts";
import { createSession, SAVE_DELAY_MS } from "./session.ts";
import { fakeBrowser } from "./testing/fake-browser.ts";

const format = playgroundFormat([{ id: "first", definition: "example", tryIt: "" }]);
const LINK = writeLink(format, { ...format.initial, definition: "linked" })!;

// Drafts like these are in users' browsers. Never change them.
const KEY = "enumsmith:playground:draft";
const DRAFT_1 = `{"version":1,"data":{"definition":"mine","tryIt":"1","panel":"problems","target":"typescript"}}`;
const DRAFT_2 = `{"version":2,"data":{"definition":"mine","tryIt":"1","panel":"try","target":"typescript","lean":true}}`;
const EDITS_KEY = "enumsmith:playground:edits";
const EDITS_1 = `{"version":1,"data":[{"mark":"1-2","link":"00000000","state":{"definition":"changed","tryIt":"","panel":"try","target":"typescript"}}]}`;

function visit(hash = "", browser = fakeBrowser(hash, new Map([[KEY, DRAFT_1]]))) {
  let session = createSession(format, browser);
  return {
    browser,
    now: () => session.getState(),
    text: () => session.getState().state.definition,
    type: (definition: string) => session.getState().update({ definition }),
    reload() {
      browser.leave();
      session = createSession(format, browser);
    },
  };
}

const visitWith = (draft: string) => visit("", fakeBrowser("", new Map([[KEY, draft]])));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe("the draft", () => {
  it("of version 1 opens, as do edits of version 1", () => {
    const tab = visit();
    expect(tab.now().state).toMatchObject({ definition: "mine", tryIt: "1", panel: "problems" });
    tab.browser.stored.set(EDITS_KEY, EDITS_1);
    tab.browser.navigate(LINK, "1-2");
    expect(tab.text()).toBe("changed");
  });

  it("of version 1 has the whole API, also once edited, and one of version 2 keeps its choice", () => {
    const tab = visit();
    tab.type("edited");
    tab.reload();
    expect(tab.now().state.lean).toBe(false);
    tab.now().update({ lean: true });
    tab.reload();
    expect(tab.now().state.lean).toBe(true);
    expect(visitWith(DRAFT_2).now().state).toMatchObject({ definition: "mine", lean: true });
  });

  it("survives a reload straight after typing, which adds no history", () => {
    const tab = visit();
    tab.type("a");
    tab.type("ab");
    tab.reload();
    expect(tab.text()).toBe("ab");
    expect(tab.browser.entries).toHaveLength(1);
  });

  it("follows another tab", () => {
    const tab = visit();
    visit("", fakeBrowser("", tab.browser.stored)).type("theirs");
    vi.advanceTimersByTime(SAVE_DELAY_MS);
    tab.browser.announceWrite(KEY);
    expect(tab.text()).toBe("theirs");
  });

  function twoTabs() {
    const here = visit();
    const there = visit("", fakeBrowser("", here.browser.stored));
    const settle = () => {
      vi.advanceTimersByTime(SAVE_DELAY_MS);
      here.browser.announceWrite(KEY);
      there.browser.announceWrite(KEY);
    };
    return { here, there, settle };
  }

  it("keeps what another tab writes over, across a reload", () => {
    const { here, there, settle } = twoTabs();
    here.type("first");
    settle();
    expect(there.now().notices).toEqual([]);
    for (const text of ["second", "second, longer"]) {
      there.type(text);
      settle();
    }
    here.reload();
    expect([here.text(), here.now().notices]).toEqual(["second, longer", [{ kind: "other-tab" }]]);
    here.now().openDisplaced();
    expect([here.text(), here.now().source]).toEqual(["first", "opened"]);
    here.browser.go(-1);
    expect([here.text(), here.now().notices]).toEqual(["second, longer", []]);
  });

  it("keeps both texts when two tabs save at once", () => {
    const { here, there, settle } = twoTabs();
    here.type("first");
    there.type("second");
    settle();
    here.now().openDisplaced();
    expect([here.text(), there.text()]).toEqual(["first", "second"]);
  });

  it("keeps what another tab wrote over while a link was on show", () => {
    const { here, there, settle } = twoTabs();
    here.type("first");
    here.browser.navigate(LINK);
    there.type("second");
    settle();
    here.now().backToDraft();
    expect(here.text()).toBe("second");
    here.now().openDisplaced();
    expect(here.text()).toBe("first");
  });

  it("keeps its editor and view when another tab only changes the view", () => {
    const { here, there, settle } = twoTabs();
    const before = here.now();
    there.now().update({ panel: "members" });
    settle();
    expect(here.now()).toBe(before);
  });

  it("is shown, with the cause, for a bad link", () => {
    const tab = visit(LINK.slice(0, -12));
    expect(tab.text()).toBe("mine");
    expect(tab.now().notices).toEqual([{ kind: "bad-link", problem: { cause: "truncated" } }]);
  });
});

describe("a link", () => {
  it("keeps its edits apart from the draft, across a reload", () => {
    const tab = visit(LINK);
    tab.type("edited");
    tab.reload();
    expect([tab.text(), tab.now().edits]).toEqual(["edited", "shown"]);
    expect(tab.browser.stored.get(KEY)).toBe(DRAFT_1);
    expect(tab.browser.entries).toHaveLength(1);
  });

  it("opened anew shows the original and offers the edits", () => {
    const first = visit(LINK);
    first.type("edited");
    first.browser.leave();
    const tab = visit(LINK, fakeBrowser(LINK, first.browser.stored));
    expect([tab.text(), tab.now().edits]).toEqual(["linked", "earlier"]);
    tab.now().showEarlierEdits();
    expect(tab.text()).toBe("edited");
    tab.now().showOriginal();
    expect(tab.text()).toBe("linked");
  });

  it("and the draft both keep unsaved typing through Back and Forward", () => {
    const tab = visit();
    tab.type("mine 2");
    tab.browser.navigate(LINK);
    tab.type("edited");
    tab.browser.go(-1);
    expect(tab.text()).toBe("mine 2");
    tab.browser.go(1);
    expect(tab.text()).toBe("edited");
    tab.browser.navigate("#/docs");
    tab.browser.go(-1);
    expect(tab.text()).toBe("edited");
  });

  it("can become the draft, and that can be undone", () => {
    const tab = visit(LINK);
    tab.now().keepAsDraft();
    expect([tab.text(), tab.now().source]).toEqual(["linked", "draft"]);
    tab.now().undoKeep();
    tab.reload();
    expect(tab.text()).toBe("mine");
  });

  it("is how a file is opened", () => {
    const tab = visit();
    tab.now().open({ ...format.initial, definition: "file" });
    tab.reload();
    expect([tab.text(), tab.now().source]).toEqual(["file", "opened"]);
    tab.now().backToDraft();
    expect(tab.text()).toBe("mine");
  });
});

describe("storage", () => {
  it.each([
    ["full", "setItem", "QuotaExceededError"],
    ["disabled", "getItem", "SecurityError"],
  ] as const)("that is %s is reported once; work lasts in the tab", (problem, method, name) => {
    const browser = fakeBrowser();
    browser.storage[method] = () => {
      throw new DOMException("", name);
    };
    const tab = visit("", browser);
    tab.type("a");
    browser.navigate(LINK);
    tab.type("b");
    browser.go(-1);
    expect(tab.text()).toBe("a");
    expect(tab.now().notices).toEqual([{ kind: "storage", problem }]);
  });

  it("never overwrites a newer draft", () => {
    const tab = visitWith(`{"version":3}`);
    tab.type("a");
    tab.reload();
    expect(tab.browser.stored.get(KEY)).toBe(`{"version":3}`);
    expect(tab.now().notices).toEqual([{ kind: "storage", problem: "newer" }]);
  });

  it("keeps a copy of any draft that it cannot read", () => {
    const junk = fc.oneof(
      fc.string({ minLength: 1 }),
      fc.json().map((data) => `{"version":1,"data":${data}}`),
      fc.integer({ min: 1, max: DRAFT_1.length - 1 }).map((end) => DRAFT_1.slice(0, end)),
    );
    const keeps = fc.property(junk, (text) => {
      const tab = visitWith(text);
      expect(tab.now().notices).toEqual([{ kind: "storage", problem: "unreadable" }]);
      tab.type("new");
      tab.reload();
      expect(tab.text()).toBe("new");
      expect([...tab.browser.stored.values()]).toContain(text);
    });
    fc.assert(keeps, { seed: 2, numRuns: 200 });
  });
});
