import { test as base, expect, type Locator, type Page } from "@playwright/test";

export { expect };

/**
 * Playwright's `test`, which also fails on a console error, an uncaught error or a request to
 * another origin, in any page of the context. A test that provokes an error names it with
 * `test.use({ expectedErrors: /…/ })`.
 */
export const test = base.extend<{ expectedErrors: RegExp | undefined; faultGuard: void }>({
  expectedErrors: [undefined, { option: true }],
  faultGuard: [
    async ({ context, baseURL, expectedErrors }, use) => {
      const faults: string[] = [];
      context.on("console", (message) => {
        if (message.type() === "error") faults.push(`Console error: ${message.text()}`);
      });
      context.on("weberror", (event) => faults.push(`Uncaught: ${event.error().message}`));
      context.on("request", (request) => {
        const url = new URL(request.url());
        const isNetwork = url.protocol === "http:" || url.protocol === "https:";
        if (isNetwork && url.origin !== new URL(baseURL!).origin) {
          faults.push(`Request to another origin: ${url}`);
        }
      });
      await use();
      expect(faults.filter((fault) => !expectedErrors?.test(fault))).toEqual([]);
    },
    { auto: true },
  ],
});

/** The input of the Monaco editor with this accessible name, or in the region with this name. */
export function editor(page: Page, name: string): Locator {
  const inRegion = page.getByRole("region", { name, exact: true }).getByRole("textbox");
  return page.getByRole("textbox", { name, exact: true }).or(inRegion).first();
}

/** Replaces an editor's text. Monaco ignores `fill`, and closes the brackets that `type` opens. */
export async function pasteInto(page: Page, name: string, text: string): Promise<void> {
  await editor(page, name).focus();
  await page.keyboard.press("ControlOrMeta+A");
  if (text === "") return page.keyboard.press("Delete");
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}

/**
 * An editor's whole text. Monaco draws only the visible lines, so this selects all and copies,
 * which moves the focus and the selection but leaves the clipboard alone.
 */
export async function editorText(page: Page, name: string): Promise<string> {
  const input = editor(page, name);
  await input.focus();
  await page.keyboard.press("ControlOrMeta+A");
  const text = await input.evaluate((element) => {
    const clipboardData = new DataTransfer();
    element.dispatchEvent(new ClipboardEvent("copy", { clipboardData, bubbles: true }));
    return clipboardData.getData("text/plain");
  });
  // With nothing selected, Monaco copies the current line and its line end.
  return text === "\n" ? "" : text.replaceAll("\r\n", "\n");
}

/** The colour of the first token in an editor that has this text. */
export function colorOf(within: Locator, word: RegExp): Promise<string> {
  return within
    .locator(".view-line span span", { hasText: word })
    .first()
    .evaluate((token) => getComputedStyle(token).color);
}
