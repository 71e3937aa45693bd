import { PGlite } from "@electric-sql/pglite";
import { eq } from "drizzle-orm";
import { customType, pgTable } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { DataSource, EntitySchema, Equal } from "typeorm";
import { afterAll, describe, expect, test } from "vitest";
import { blockOf, loadWith } from "./testing/recipes.ts";

const TAG = "/** @valueObject @include schema, drizzle, typeorm */";
const { Email, Invoice, Weight, Serial, Consent, customers, app } = await loadWith(
  `${blockOf("beyond-enums.md", "definition value-objects")}
   ${TAG} export type Weight = number;
   ${TAG} export type Serial = bigint;
   ${TAG} export type Consent = boolean;`,
  blockOf("beyond-enums.md", "drizzle"),
  blockOf("storing.md", "zod"),
  `import { sValidator } from "@hono/standard-validator";
   import { Hono } from "hono";
   import type { EntitySchemaColumnOptions } from "typeorm";
   export const column: EntitySchemaColumnOptions = Invoice.typeorm.byValue;
   export const app = new Hono().put(
     "/:email",
     sValidator("param", z.object({ email: zodOf(Email) })),
     sValidator("query", z.object({ kg: zodOf(Weight), ok: zodOf(Consent) })),
     sValidator("json", Invoice),
     (c) => {
       const { recipients, currency } = c.req.valid("json");
       const isListed = recipients.some((each) => each.equals(c.req.valid("param").email));
       return c.json([isListed, currency.name, c.req.valid("query")]);
     },
   );`,
);

const json = { cents: 5, currency: "EUR", recipients: ["Ada@example.org"] };
const cases = Object.entries({
  email: [Email, "it's@example.org", "b@example.org"],
  invoice: [Invoice, json, { ...json, note: 'a "note"' }],
  weight: [Weight, 0, 0.1, -1e21],
  serial: [Serial, "0", `${2n ** 80n + 1n}`],
  consent: [Consent, false, true],
}).map(([name, [type, ...all]]) => ({ name, type, items: all.map(type.fromJSON) }));

describe("Hono and Zod", () => {
  const headers = { "content-type": "application/json" };
  const put = (path, body) =>
    app.request(path, { method: "PUT", headers, body: JSON.stringify(body) });

  test("bind route, query and body values to instances", async () => {
    const response = await put("/ADA@example.org?kg=1.50&ok=false", json);
    expect(await response.json()).toEqual([true, "Euro", { kg: 1.5, ok: false }]);
  });

  test.each([
    ["/ada?kg=1&ok=true", json, "an address needs one @"],
    ["/a@b?kg=&ok=true", json, "expected a finite number"],
    ["/a@b?kg=1&ok=true", { ...json, cents: 0.5 }, "cents must be whole"],
    ["/a@b?kg=1&ok=true", { ...json, currency: "GBP" }, "Expected one of: EUR, USD"],
  ])("%s with %j is a 400 that says why", async (path, body, message) => {
    const response = await put(path, body);
    expect([response.status, await response.text()]).toEqual([
      400,
      expect.stringContaining(message),
    ]);
  });
});

describe("Drizzle on PostgreSQL", () => {
  const client = new PGlite();
  const db = drizzle(client);
  afterAll(() => client.close());

  test.each(cases)(
    "stores, filters and reads back a $name",
    async ({ name, type, items }) => {
      const table = pgTable(name, { item: customType(type.drizzle.byValue)() });
      await client.exec(`create table ${name} (item ${type.drizzle.byValue.dataType()})`);
      await db.insert(table).values(items.map((item) => ({ item })));
      for (const item of items)
        expect(await db.select().from(table).where(eq(table.item, item))).toStrictEqual([{ item }]);
    },
    60_000,
  );

  test("keeps null, and refuses a stored value that is not valid", async () => {
    await client.exec("create table customers (email text not null, unpaid text)");
    await db.insert(customers).values({ email: Email.create("a@b") });
    expect(await db.select().from(customers)).toEqual([{ email: { value: "a@b" }, unpaid: null }]);
    await client.exec("update customers set email = 'nobody'");
    await expect(db.select().from(customers)).rejects.toThrow("Invalid Email");
  });
});

describe("TypeORM on SQLite", async () => {
  const id = { type: "integer", primary: true, generated: true };
  const entities = cases.map(
    ({ name, type, items }) =>
      new EntitySchema({
        name,
        columns: { id, item: { ...type.typeorm.byValue.withDefault(items[0]), nullable: true } },
      }),
  );
  const source = await new DataSource({ type: "sqljs", synchronize: true, entities }).initialize();
  afterAll(() => source.destroy());

  test.each(cases)("stores, updates, filters and reads back a $name", async ({ name, items }) => {
    const repository = source.getRepository(name);
    const row = await repository.save({ item: null });
    expect(await repository.find()).toEqual([{ id: 1, item: null }]);
    for (const item of items) {
      await repository.save({ ...row, item });
      const found = await repository.findBy({ item: Equal(item) });
      expect(found.map((each) => each.item)).toStrictEqual([item]);
    }
  });

  test.each(cases)("saves and finds the default of a $name", async ({ name, items: [item] }) => {
    const repository = source.getRepository(name);
    const { id, item: saved } = await repository.save({});
    expect(saved).toStrictEqual(item);
    expect(await repository.countBy({ id, item: Equal(item) })).toBe(1);
  });

  test("refuses a stored value that is not valid", async () => {
    await source.query("insert into invoice (item) values (?)", ['{"cents":"5"}']);
    await expect(source.getRepository("invoice").find()).rejects.toThrow("cents must be a finite");
  });
});
