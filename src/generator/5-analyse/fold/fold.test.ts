/** Each sample must print the same before and after. Its `// expect:` lines must be in the output. */
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { agreeing, generated, STRICTEST } from "../../testing/oracle.ts";
import { fieldNameOf } from "../../base/model/field-name.ts";

const folder = new URL("samples/", import.meta.url);

test.each(readdirSync(folder))("%s", (name) => {
  const text = readFileSync(new URL(name, folder), "utf8");
  const notes = (kind: string) =>
    [...text.matchAll(new RegExp(`^// ${kind}: (.*)$`, "gm"))].map((match) => match[1]);
  const relaxed = Object.fromEntries(notes("without").map((option) => [option, false]));
  const { code, enums } = agreeing(text.replace(/^\/\/ (expect|absent|without): .*\n/gm, ""), {
    ...STRICTEST,
    ...relaxed,
  });
  expect(enums.map(({ style }) => style)).not.toContain("plain");
  expect(notes("expect").length).toBeGreaterThan(0);
  for (const line of notes("expect")) expect(code).toContain(line);
  for (const line of notes("absent")) expect(code).not.toContain(line);
});

test.each([
  ["ROLE_LABELS", "Role", false, "label"],
  ["roleToColor", "Role", false, "color"],
  ["labelByRole", "Role", false, "label"],
  ["OrderStatusLabelMap", "OrderStatus", false, "label"],
  ["STATUS_PRIORITIES", "OrderStatus", false, "priority"],
  ["ROLE_PERMISSIONS", "Role", true, "permissions"],
  ["HTTP_STATUSES", "Failure", false, "httpStatus"],
  ["cssClasses", "Tone", false, "cssClass"],
  ["radius", "Planet", false, "radius"],
  ["timeoutSeconds", "Tier", false, "timeoutSeconds"],
  ["countryISO3Codes", "Country", false, "iso3Code"],
  ["leadsTo", "State", false, "leadsTo"],
  ["ROLES", "Role", false, "role"],
  ["названия", "Роль", false, "названия"],
])("%s on %s", (table, owner, holdsCollections, field) => {
  expect(fieldNameOf(table, owner, holdsCollections)).toBe(field);
});

test("lookups find members by any primitive field", () => {
  const { Country } = generated(`
    /** @ignoreCase */
    export enum Country { France, Japan, Spain }
    interface Facts {
      /** @lookup */
      iso: string;
      /** @lookup byDialCode */
      dial: number;
      /** @lookup many */
      region: "Europe" | "Asia";
      /** @lookup many
       * @as isIsland */
      island: boolean;
    }
    const FACTS: Record<Country, Facts> = {
      [Country.France]: { iso: "FR", dial: 33, region: "Europe", island: false },
      [Country.Japan]: { iso: "JP", dial: 0, region: "Asia", island: true },
      [Country.Spain]: { iso: "ES", dial: 34, region: "Europe", island: false },
    };
    /** @lookup */
    const NICKNAMES: Partial<Record<Country, string>> = { [Country.France]: "hexagon" };
    /** @lookup */
    const IDS: Record<Country, bigint> = { [Country.France]: BigInt(1), [Country.Japan]: 2n, [Country.Spain]: 3n };
  `).exports;
  const { France, Japan, Spain } = Country;
  expect([Country.fromIso("jp"), Country.byDialCode(0), Country.fromId(2n)]).toEqual([
    Japan,
    Japan,
    Japan,
  ]);
  expect([Country.tryFromIso("x"), Country.tryByDialCode(1), Country.tryFromNickname("")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect([
    Country.allByRegion("Europe"),
    Country.allByIsIsland(true),
    Country.allByRegion("Moon"),
  ]).toEqual([[France, Spain], [Japan], []]);
  expect(() => Country.fromNickname("x")).toThrow(
    /^Unknown Country nickname "x". Expected one of: hexagon$/,
  );
});

test("members with behaviour and with links to each other survive structuredClone", () => {
  const { E } = generated(`
    export enum E { A, B }
    const other = { [E.A]: E.B, [E.B]: E.A };
    const run = { [E.A]: () => 1, [E.B]: () => 2 };
    const nested = { [E.A]: [() => 1], [E.B]: [() => 2] };
  `).exports;
  expect([E.A.other, E.B.other, E.B.run()]).toEqual([E.B, E.A, 2]);
  expect(E.fromJSON(structuredClone(E.B))).toBe(E.B);
});
