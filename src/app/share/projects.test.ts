import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { MAX_STORED_PROJECT } from "./drafts.ts";
import { playgroundFormat } from "./playground-format.ts";
import { createSession, SAVE_DELAY_MS } from "./session.ts";
import { fakeBrowser } from "./testing/fake-browser.ts";

const format = playgroundFormat([]);
const SMALL = "// @filename: a.ts\nenum A {}\n";
const LARGE = SMALL + "/".repeat(MAX_STORED_PROJECT);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function visit() {
  const browser = fakeBrowser();
  let session = createSession(format, browser);
  const type = (definition: string) => {
    session.getState().update({ definition });
    vi.advanceTimersByTime(SAVE_DELAY_MS);
  };
  type("mine");
  return {
    browser,
    type,
    now: () => session.getState(),
    text: () => session.getState().state.definition,
    open: (definition: string) => session.getState().openLocally({ ...format.initial, definition }),
    reload() {
      session.getState().dispose();
      session = createSession(format, browser);
    },
  };
}

test("opened files stay out of the address, and survive a reload with their changes", () => {
  const tab = visit();
  tab.open(SMALL);
  tab.type(`${SMALL}// more`);
  tab.reload();
  expect(tab.browser.hash()).toMatch(/^#\/\?local=[\d-]+$/);
  expect(tab.now()).toMatchObject({
    source: "opened",
    edits: "shown",
    asOpened: { definition: SMALL },
  });
  expect(tab.text()).toBe(`${SMALL}// more`);
});

test("a large project is never stored, says so, and lasts through Back and Forward", () => {
  const tab = visit();
  tab.open(LARGE);
  expect(tab.now()).toMatchObject({ isUnstored: true, hasUnstoredEdits: false });
  tab.type(`${LARGE}x`);
  tab.now().keepAsDraft();
  expect(tab.now()).toMatchObject({ hasUnstoredEdits: true, notices: [{ kind: "no-draft" }] });
  tab.browser.go(-1);
  tab.browser.go(1);
  expect(tab.text() === `${LARGE}x`).toBe(true);
  expect([...tab.browser.stored.values()].join("").length).toBeLessThan(1000);
  tab.reload();
  expect([tab.text(), tab.now().notices]).toEqual(["mine", [{ kind: "not-kept" }]]);
});

test("a large project that is pasted over the draft opens beside it", () => {
  const tab = visit();
  tab.type(LARGE);
  expect(tab.now()).toMatchObject({ source: "opened", isUnstored: true, hasUnstoredEdits: true });
  tab.now().backToDraft();
  expect(tab.text()).toBe("mine");
});

test("projects that were only looked at give way, and edited ones leave room for the draft", () => {
  const tab = visit();
  const text = LARGE.slice(0, MAX_STORED_PROJECT - 1);
  for (let count = 0; count < 5; count++) tab.open(text);
  expect(tab.now().isUnstored).toBe(false);
  for (let count = 0; count < 3; count++) {
    tab.open(text);
    tab.type(`${text}x`);
  }
  expect(tab.now()).toMatchObject({ isUnstored: true, hasUnstoredEdits: true });
  expect([...tab.browser.stored.values()].join("").length).toBeLessThan(4 * MAX_STORED_PROJECT);
});
