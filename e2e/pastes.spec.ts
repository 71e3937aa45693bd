import type { Page } from "@playwright/test";
import { editor, editorText, expect, pasteInto, test } from "./fixtures.ts";

const ENTITY = `import { Column, Entity } from "typeorm";
import { Base } from "./base";
import { t } from "./i18n";

export enum Status {
  Open = "open",
  Paid = "paid",
}

const LABELS: Record<Status, string> = { [Status.Open]: "To pay", [Status.Paid]: "Settled" };

export function hint(status: Status): string {
  return status === Status.Open ? t("pay") : "";
}

@Entity()
export class Order extends Base {
  @Column({ type: "enum", enum: Status, default: Status.Open })
  status: Status;

  get title(): string {
    return \`\${this.id}: \${LABELS[this.status]}\`;
  }
}
`;

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const open = (page: Page, name: string) => page.getByRole("tab", { name }).click();

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await expect(editor(page, "Definition")).toBeAttached();
});

test("an entity shows no error, runs, and is verified with stand-ins", async ({ page }) => {
  await pasteInto(page, "Definition", ENTITY);
  await open(page, "Problems");
  const problems = page.getByRole("tabpanel", { name: "Problems" });
  await expect(problems).toContainText("typeorm, ./base and ./i18n are not available here");
  await expect(problems.locator('li:not([data-severity="notice"])')).toHaveCount(0);

  await open(page, "Try it");
  await button(page, "Run").click();
  await expect(page.getByRole("region", { name: "Console" })).toContainText("Paid paid Settled");

  await open(page, "Members");
  await expect(page.getByRole("table", { name: "Members of Status" })).toContainText('‹t("pay")›');

  await open(page, "Verify");
  await button(page, "Verify").click();
  await expect(page.getByRole("status", { name: "Verdict" })).toContainText(
    /agree on \d+ cases, \d+ of them with stand-ins/,
  );
});

test("the output says why the values stayed, and offers a class in their place", async ({
  page,
}) => {
  await pasteInto(page, "Definition", ENTITY);
  const output = page.getByRole("region", { name: "Generated code" });
  await expect(output).toContainText("class StatusInfo");
  await expect(output).toContainText(/values of Status stay .* because of line/);
  await output.getByRole("button", { name: "Write @style class" }).click();
  await expect(output).toContainText("class Status ");
  expect(await editorText(page, "Definition")).toContain("/** @style class */\nexport enum Status");
  await open(page, "Problems");
  await expect(page.getByRole("tabpanel", { name: "Problems" })).toContainText("mend-by-hand");
});

test("a list of strings is turned into an enum", async ({ page }) => {
  const list = 'const ROLES = ["admin", "guest"] as const;\ntype Role = (typeof ROLES)[number];\n';
  await pasteInto(page, "Definition", list);
  const output = page.getByRole("region", { name: "Generated code" });
  await output.getByRole("button", { name: "Turn into an enum" }).click();
  await expect(output).toContainText("class Role");
  expect(await editorText(page, "Definition")).toContain("[Role.Admin, Role.Guest] as const");
});
