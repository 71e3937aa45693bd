import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Page } from "@playwright/test";
import { audit, missedByKeyboard } from "./audit.ts";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

const STATE = `export enum State { Open = "open", Shut = "shut" }
export const LABELS: Record<State, string> = { [State.Open]: "Come in", [State.Shut]: "Go away" };
`;
const MAIN = `import { LABELS, State } from "./model/state";
export function sign(state: State, mark: string): string {
  return LABELS[state] + mark;
}
console.log(sign(State.Open, "!"));
`;
const PROJECT = `// @filename: model/state.ts\n${STATE}// @filename: main.ts\n${MAIN}`;

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true });
const fileTabs = (page: Page) => page.getByRole("tablist", { name: "Files" }).getByRole("tab");
const output = (page: Page) => page.getByRole("region", { name: "Generated code" });
const diffs = (page: Page) => page.getByRole("list", { name: "Changed files" });

test.use({ reducedMotion: "reduce" });

async function openProject(page: Page): Promise<void> {
  await page.goto("./");
  await pasteInto(page, "Definition", PROJECT);
  await expect(fileTabs(page)).toHaveText(["state.ts", "main.ts"]);
  await expect(diffs(page)).toContainText("state.label + mark");
}

function folderWith(root: string, files: Record<string, string | Buffer>): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

async function openFolder(page: Page, folder: string): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Open folder").click();
  await (await chooser).setFiles(folder);
}

test("pasted files become tabs, with a diff and the whole output of each", async ({ page }) => {
  await openProject(page);
  expect(await editorText(page, "Definition")).toBe(STATE.trimEnd());
  await button(page, "Show all of main.ts").click();
  await expect(tab(page, "main.ts")).toHaveAttribute("aria-selected", "true");
  expect(await editorText(page, "Generated code")).toContain("return state.label + mark;");
  await tab(page, "state.ts").click();
  await expect(output(page)).toContainText("class State");

  await button(page, "Run").click();
  await expect(page.getByRole("log")).toContainText("Come in");
  await tab(page, "Members").click();
  await expect(page.getByRole("row", { name: /Shut/ })).toContainText("Go away");
  await tab(page, "Verify").click();
  await button(page, "Verify").click();
  await expect(page.getByRole("list", { name: "Checks" })).toContainText("sign");
  await expect(page.getByRole("status", { name: "Verdict" })).not.toContainText(/differ|not be/);

  await button(page, "Share").click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.reload();
  await expect(fileTabs(page)).toHaveCount(2);
  await page.goto(link);
  await expect(page.getByText("Viewing a shared link")).toBeVisible();
  await expect(fileTabs(page)).toHaveCount(2);
});

test("completion, problems, go to definition and undo cross files", async ({ page }) => {
  await openProject(page);
  await tab(page, "main.ts").click();
  await editor(page, "Definition").focus();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("\nState.");
  await expect(page.getByRole("listbox")).toContainText("Shut");
  await page.keyboard.type("Shut");
  await page.keyboard.press("Escape");
  await page.keyboard.press("F12");
  await expect(tab(page, "state.ts")).toHaveAttribute("aria-selected", "true");
  await expect(editor(page, "Definition")).toBeFocused();

  await page.keyboard.insertText("Closed");
  await page.getByRole("tab", { name: /^Problems/ }).click();
  await page.getByRole("button", { name: /main\.ts:6/ }).click();
  await expect(tab(page, "main.ts")).toHaveAttribute("aria-selected", "true");
  await expect(editor(page, "Definition")).toBeFocused();
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(tab(page, "state.ts")).toHaveAttribute("aria-selected", "true");
  await expect(page.getByText("No problems")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+Shift+Z");
  expect(await editorText(page, "Definition")).toContain('Closed = "shut"');
});

test("files are added, renamed and deleted by keyboard, and brought back", async ({ page }) => {
  await page.goto("./");
  await button(page, "Add file").click();
  await page.getByLabel("File name").fill("definition");
  await page.keyboard.press("Enter");
  await expect(page.getByText("already a file called definition.ts")).toBeVisible();
  await page.getByLabel("File name").fill("use");
  await page.keyboard.press("Enter");
  await expect(fileTabs(page)).toHaveText(["definition.ts", "use.ts"]);
  await expect(editor(page, "Definition")).toBeFocused();
  await page.keyboard.type("// mine");

  await tab(page, "use.ts").press("F2");
  await page.keyboard.type("src/user.ts");
  await page.keyboard.press("Enter");
  await expect(fileTabs(page)).toHaveText(["definition.ts", "user.ts"]);
  await expect(editor(page, "Definition")).toBeFocused();
  await tab(page, "user.ts").press("Delete");
  await expect(fileTabs(page)).toHaveText(["definition.ts"]);
  await expect(tab(page, "definition.ts")).toBeFocused();
  await button(page, "Undo").click();
  await expect(tab(page, "user.ts")).toHaveAttribute("aria-selected", "true");
  expect(await editorText(page, "Definition")).toBe("// mine");
});

test("a name that is typed is finished in the whole text", async ({ page }) => {
  await openProject(page);
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("\n// @filename: extra.ts", { delay: 60 });
  await button(page, "Show as tabs").click();
  await expect(fileTabs(page)).toHaveText(["state.ts", "extra.ts", "main.ts"]);
});

test("several dropped files are a project", async ({ page }) => {
  await page.goto("./");
  await editor(page, "Definition").waitFor();
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const data = new DataTransfer();
      for (const [name, text] of files) data.items.add(new File([text], name));
      return data;
    },
    Object.entries({ "state.ts": STATE, "main.ts": MAIN.replace("model/", ""), "logo.png": "" }),
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(diffs(page)).toContainText("state.label + mark");
  await expect(button(page, "Not seen: 1 unread file")).toBeVisible();
  await page.reload();
  await expect(fileTabs(page)).toHaveText(["state.ts", "main.ts"]);
});

test("a dropped folder is read without its packages", async ({ page, context }, info) => {
  const folder = folderWith(info.outputPath("dropped"), {
    "model/state.ts": STATE,
    "main.ts": MAIN,
    "node_modules/theirs/index.ts": "export enum Theirs { A }",
  });
  await page.goto("./");
  await editor(page, "Definition").waitFor();
  const browser = await context.newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await browser.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  await expect(fileTabs(page)).toHaveText(["main.ts", "state.ts"]);
  await expect(button(page, "Not seen: code outside the folder")).toBeVisible();
});

test("a folder gives a patch that git applies, and says what it did not see", async ({
  page,
}, info) => {
  const folder = folderWith(info.outputPath("shop"), {
    "package.json": '{ "private": true }',
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "src/model/state.ts": STATE,
    "src/main.ts": `\ufeff${MAIN.replace("./", "@/").replaceAll("\n", "\r\n")}`,
    "src/server.ts": 'import express from "express";\nexport const app = express();\n',
    "src/Page.vue": "<template>Hello</template>",
    "src/huge.ts": "/".repeat(5_000_000),
    "dist/main.js": "built",
    "node_modules/express/index.d.ts": "export enum Theirs { A }",
  });
  await page.goto("./");
  await openFolder(page, folder);
  await expect(diffs(page)).toContainText("state.label + mark");
  expect(page.url()).not.toContain("code=");
  await audit(page, "a folder");
  expect(await missedByKeyboard(page)).toEqual([]);

  await button(page, "Not seen: 1 unread file, 1 file (.vue), 1 package, 1 build folder").click();
  await expect(page.getByRole("dialog")).toContainText("src/huge.ts: It is larger than 4 MB.");
  await audit(page, "what was not seen");
  await page.keyboard.press("Escape");

  const download = page.waitForEvent("download");
  await button(page, "Download patch").click();
  execFileSync("git", ["init", "--quiet"], { cwd: folder });
  execFileSync("git", ["apply", await (await download).path()], { cwd: folder, stdio: "pipe" });
  const main = readFileSync(join(folder, "src/main.ts"), "utf8");
  expect(main).toMatch(/^\ufeffimport \{ State \} from "@\/model\/state";\r\n/);
  expect(main).toContain("  return state.label + mark;\r\n");
});

test("a large project can be cancelled, and never takes the draft's place", async ({
  page,
}, info) => {
  const filler = (name: string) =>
    Array.from(
      { length: 500 },
      (_, at) => `export const ${name}${at} = [${at}].map((each) => each + 1);\n`,
    ).join("");
  const folder = folderWith(info.outputPath("large"), {
    "package.json": '{ "private": true }',
    "model/state.ts": STATE,
    "main.ts": MAIN,
    ...Object.fromEntries(
      Array.from({ length: 24 }, (_, at) => [`more/part${at}.ts`, filler(`p${at}_`)]),
    ),
  });
  await page.goto("./");
  await pasteInto(page, "Definition", "enum Mine { A }");
  await openFolder(page, folder);
  await output(page).getByRole("button", { name: "Cancel" }).click();
  await expect(output(page)).toContainText("was cancelled");
  await button(page, "Start again").click();
  await expect(diffs(page)).toContainText("state.label + mark", { timeout: 60_000 });

  await button(page, "27 files").click();
  await page.keyboard.type("part23");
  await audit(page, "finding a file");
  await page.keyboard.press("Enter");
  await expect(fileTabs(page)).toHaveText(["state.ts", "part23.ts"]);
  await expect(page.getByText("no room to save this project")).toBeVisible();
  await button(page, "Keep as my draft").click();
  await expect(page.getByText("too large for a draft")).toBeVisible();
  await page.reload();
  await expect(page.getByText("Open them again")).toBeVisible();
  expect(await editorText(page, "Definition")).toBe("enum Mine { A }");
});
