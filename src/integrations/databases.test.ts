import { PGlite } from "@electric-sql/pglite";
import { decode, encode } from "@msgpack/msgpack";
import { eq, inArray } from "drizzle-orm";
import { customType, pgTable } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { DataSource, EntitySchema, Equal, In } from "typeorm";
import { afterAll, describe, expect, test } from "vitest";
import { generated } from "../generator/testing/oracle.ts";
import { blockOf, loadWith } from "./testing/recipes.ts";

const [definition, ...recipes] = ["definition database", "drizzle", "typeorm", "msgpack"].map(
  (mark) => blockOf("storing.md", mark),
);
const { Status, orders, Order, codecOf } = await loadWith(
  definition,
  ...recipes,
  "export const codec = codecOf({ 1: Status });",
);

const TAGS = "@include drizzle, typeorm\n";
const kinds = generated(`
  /** ${TAGS} */ export enum Text { A = "", B = "it's" }
  /** ${TAGS} */ export enum Mixed { A = "a", B = 2 }
  /** ${TAGS} */ export enum Fraction { A = 0.1, B = -2.5 }
  /** ${TAGS} @omit fromName, fromValue */ export enum Large { A = 1, B = 5e12 }
  /** ${TAGS} @flags */ export enum Narrow { A, /** @bit 31 */ B }
  /** ${TAGS} @flags */ export enum Wide { A, ${Array.from({ length: 198 }, (_, bit) => `F${bit}`)}, B }
  /** ${TAGS} @open */ export enum Open { A, B }
  /** ${TAGS} @open @json name */ export enum OpenName { A, B }`).exports;

/** Every mapping of every kind of enum, with instances to store. */
const cases = Object.entries(kinds).flatMap(([name, type]) => {
  const items = [type.A, type.B, ...(type.all ? [type.all, type.none] : [])];
  if (name.startsWith("Open")) items.push(type.fromJSON(name === "Open" ? 42 : "Later"));
  return Object.keys(type.drizzle).map((by) => ({
    name: `${name}_${by}`.toLowerCase(),
    type,
    by,
    items,
  }));
});

describe("Drizzle on PostgreSQL", () => {
  const client = new PGlite();
  const db = drizzle(client);
  afterAll(() => client.close());

  test("inserts, filters and reads back the same members", async () => {
    await client.exec("create table orders (id serial, status integer not null, previous text)");
    await db
      .insert(orders)
      .values([{ status: Status.Open }, { status: Status.Paid, previous: Status.Open }]);
    expect((await client.query("select status, previous from orders")).rows).toEqual([
      { status: 0, previous: null },
      { status: 1, previous: "Open" },
    ]);
    const [open] = await db.select().from(orders).where(eq(orders.status, Status.Open));
    expect([open.status === Status.Open, open.previous]).toEqual([true, null]);
    const [paid] = await db
      .select()
      .from(orders)
      .where(inArray(orders.previous, [Status.Open]));
    expect(paid.previous).toBe(Status.Open);
    await client.exec("insert into orders (status) values (7)");
    await expect(db.select().from(orders)).rejects.toThrow(
      "Unknown Status value 7. Expected one of: 0, 1",
    );
  });

  test("a default from a function is stored like any value", async () => {
    const status = customType(Status.drizzle.byName)().$defaultFn(() => Status.Paid);
    await client.exec("create table defaults (status text)");
    await db.insert(pgTable("defaults", { status })).values({});
    expect((await client.query("select * from defaults")).rows).toEqual([{ status: "Paid" }]);
  });

  test.each(cases)("keeps $name", async ({ name, type, by, items }) => {
    const table = pgTable(name, { item: customType(type.drizzle[by])() });
    await client.exec(`create table ${name} (item ${table.item.getSQLType()})`);
    await db.insert(table).values(items.map((item) => ({ item })));
    expect((await db.select().from(table)).map(({ item }) => item)).toEqual(items);
    expect(await db.select().from(table).where(eq(table.item, type.B))).toEqual([{ item: type.B }]);
  });
});

describe("TypeORM on SQLite", async () => {
  const id = { type: "integer", primary: true, generated: true };
  const entity = (name, item) => new EntitySchema({ name, columns: { id, item } });
  const entities = [
    ...cases.flatMap(({ name, type, by }) => [
      entity(name, type.typeorm[by]),
      entity(`${name}_default`, type.typeorm[by].withDefault(type.B)),
    ]),
    entity("bare_default", { ...Status.typeorm.byName, default: Status.Paid }),
  ];
  const source = await new DataSource({
    type: "sqljs",
    synchronize: true,
    entities: [Order, ...entities],
  }).initialize();
  afterAll(() => source.destroy());

  test("inserts, updates, filters and reads back the same members", async () => {
    const repository = source.getRepository(Order);
    const [, second] = await repository.save([
      { status: Status.Open },
      { status: Status.Open, previous: null },
    ]);
    await repository.save({ ...second, status: Status.Paid, previous: Status.Open });
    expect(await source.query('select status, previous from "order"')).toEqual([
      { status: 0, previous: null },
      { status: 1, previous: "Open" },
    ]);
    const [open] = await repository.findBy({ status: Equal(Status.Open) });
    expect([open.status === Status.Open, open.previous]).toEqual([true, null]);
    expect((await repository.findOneBy({ previous: In([Status.Open]) })).previous).toBe(
      Status.Open,
    );
    await source.query(`insert into "order" (status) values ('')`);
    await expect(repository.find()).rejects.toThrow(
      'Unknown Status value "". Expected one of: 0, 1',
    );
  });

  test.each(cases)("keeps $name", async ({ name, type, items }) => {
    const repository = source.getRepository(name);
    await repository.insert(items.map((item) => ({ item })));
    expect((await repository.find()).map(({ item }) => item)).toEqual(items);
    expect(await repository.findBy({ item: Equal(type.B) })).toEqual([{ id: 2, item: type.B }]);
  });

  test.each(cases)("saves, reads and finds the default of $name", async ({ name, type }) => {
    const repository = source.getRepository(`${name}_default`);
    expect((await repository.save({})).item).toBe(type.B);
    await source.query(`insert into ${name}_default default values`);
    expect(await repository.countBy({ item: Equal(type.B) })).toBe(2);
  });

  test("defaults leave nothing to migrate", async () => {
    expect((await source.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
  });

  test("a member given as `default` saves no row, and the error says what to write", async () => {
    const repository = source.getRepository("bare_default");
    await expect(repository.save({})).rejects.toThrow(
      "TypeORM stored 1 for default: Status.Paid. Use withDefault instead.",
    );
    expect(await repository.count()).toBe(0);
  });
});

test("MessagePack brings members and wide flag sets back", () => {
  const options = { extensionCodec: codecOf({ 1: Status, 2: kinds.Wide }) };
  const back = decode(
    encode({ list: [Status.Open], set: kinds.Wide.all, other: { value: 0 } }, options),
    options,
  );
  expect(back).toEqual({ list: [Status.Open], set: kinds.Wide.all, other: { value: 0 } });
  expect(back.list[0]).toBe(Status.Open);
});
