/** Edits a definition with real keys, in the playground or the baseline. */
import type { Page } from "@playwright/test";

export interface Timing {
  /** From the key to its letter in the editor. */
  readonly echo: number;
  /** From the key to the new output, or to the baseline's diagnostics. */
  readonly answer: number;
  /** From the key to the end of the worker's checking. */
  readonly checked: number;
}

/** What probe.js adds to a page. */
declare global {
  interface Window {
    readonly times: { readonly drawn?: number; readonly answered?: number };
    readonly timing: Promise<Timing>;
    timeNextKey(text: string): void;
  }
}

/** The names differ with the size, so that the output takes it for other code and opens at the class. */
function definition(count: number, note: string): string {
  const type = `Item${count}`;
  const names = Array.from({ length: count }, (_, index) => `Member${count + index}`);
  const each = (line: (name: string) => string): string => names.map(line).join("\n");
  return `/** ${note} */
export enum ${type} {\n${each((name) => `  ${name},`)}\n}

const LABELS: Record<${type}, string> = {\n${each((name) => `  [${type}.${name}]: "${name}",`)}\n};

export function describe(item: ${type}): string {
  return item === ${type}.${names[0]} ? "first" : LABELS[item];
}
`;
}

export class Typist {
  readonly #page: Page;
  #note = "";
  #pastes = 0;

  constructor(page: Page) {
    this.#page = page;
  }

  /** Pastes a definition, and leaves the cursor in the enum's comment, which the class keeps. */
  async paste(members: number): Promise<void> {
    const page = this.#page;
    // The last paste's output may still be drawn, and must not pass for this one's.
    this.#note = `Note${++this.#pastes}_`;
    // The output must stay at the class's comment while the cursor moves.
    const following = page.locator('button[aria-label^="Scroll to follow"][aria-pressed="true"]');
    if ((await following.count()) > 0) await following.click();
    await page.locator(".monaco-editor textarea.inputarea").first().focus();
    await page.keyboard.press("ControlOrMeta+A");
    await page.evaluate(
      (text) => navigator.clipboard.writeText(text),
      definition(members, this.#note),
    );
    await page.keyboard.press("ControlOrMeta+V");
    await page.locator(".view-line", { hasText: '"first"' }).first().waitFor();
    await page.keyboard.press("ControlOrMeta+Home");
    await page.keyboard.press("End");
    for (let step = 0; step < " */".length; step++) await page.keyboard.press("ArrowLeft");
    await this.edit();
  }

  /** Types a digit and waits for the answer. Every key gives the compiler a new text. */
  async edit(): Promise<Timing> {
    const page = this.#page;
    const digit = String(this.#note.length % 10);
    this.#note += digit;
    await page.evaluate((text) => window.timeNextKey(text), this.#note);
    await page.keyboard.press(digit);
    return page.evaluate(() => window.timing);
  }

  /** Types while the compiler is still at work on the key before. */
  async editWhileBusy(): Promise<Timing> {
    this.#note += "0";
    await this.#page.keyboard.press("0");
    await this.#page.waitForTimeout(100);
    return this.edit();
  }
}
