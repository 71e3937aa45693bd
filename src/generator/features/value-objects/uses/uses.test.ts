import { expect, test } from "vitest";
import { generate } from "../../../../node/index.ts";
import { agreeing } from "../../../testing/oracle.ts";

const HEAD = `
/** @valueObject */ export type Email = string;
function validateEmail(email: Email): string | undefined { return hasAt(email) ? undefined : "no @"; }
export function hasAt(email: Email): boolean { return email.includes("@"); }
/** @valueObject */ export type Count = number;
/** @valueObject */ export interface Money { cents: number; payer?: Email }
const a: Email = "a@x", b = "a@x" as Email, none: Count = 0, ten: Count = 10;
const money: Money = { cents: 5, payer: a };
`;
const LINE = HEAD.split("\n").length;

const KEPT = {
  operators:
    "console.log(a === b, a < b, none + ten, -ten, !none, typeof a, `${a}`, a.length, hasAt(b));",
  tests: `if (none) console.log("some"); console.log(none ? 1 : 2, none && 1, none || ten);
    switch (a) { case b: console.log("same"); }`,
  missing: `function f(e?: Email, n: Count | null = null) { const x = e ?? "-"; return [x, e?.length, n === null, String(n)]; }
    console.log(f(), f(a, 0), money.payer?.toUpperCase());`,
  making: `const add = (x: Money, y: Money): Money => ({ ...x, cents: x.cents + y.cents });
    const payer = "c@x"; const pick = (on: boolean): Email => (on ? a : payer);
    console.log(JSON.stringify([add(money, { cents: 1, payer }), pick(false)]));`,
  reading: `const back = JSON.parse(JSON.stringify(money)) as Money; const { payer, ...rest } = back;
    console.log(payer === a, rest, Object.keys(back));`,
  keys: `const seen = new Set<Email>([a]); const totals: Record<Email, Count> = { [a]: 1 };
    const byPayer = new Map<Email, Money>(); byPayer.set(a, money);
    console.log(seen.has(b), totals[b], byPayer.get(b)?.cents);`,
  lists: `const counts: Count[] = [ten, 9]; counts.push(none); const mixed = [a, "b"];
    for (const count of counts) console.log(count * 2);
    console.log(counts.sort().join(), counts.map((n) => n + 1), mixed, counts.reduce((sum, n) => sum + n, 0));`,
  "derived types": `interface Priced extends Money { name: string }
    const item: Priced = { name: "n", cents: 1 }; const key: keyof Money = "cents";
    const patch: Partial<Money> = { cents: 2 }; const get = (m: Money) => m[key];
    console.log(get(item), get({ ...money, ...patch }));`,
  async: `const load = async (): Promise<Email> => "c@x"; void load().then((e) => e.length); console.log(1);`,
  enums: `enum Plan { Free, Paid }
    const CONTACT: Record<Plan, Email> = { [Plan.Free]: "f@x", [Plan.Paid]: "p@x" };
    const PRICE: Record<Plan, Money> = { [Plan.Free]: { cents: 0 }, [Plan.Paid]: { cents: 9 } };
    function greet(plan: Plan, to: Email): string { return CONTACT[plan].toUpperCase() + to.length; }
    const cents = (m: Money) => m.cents;
    console.log(greet(Plan.Paid, a), cents(PRICE[Plan.Paid]), PRICE[Plan.Free].cents);`,
};

test.each(Object.entries(KEPT))("%s behave as before", (_name, code) => {
  const { diagnostics } = agreeing(HEAD + code, {});
  expect(diagnostics.filter(({ severity }) => severity !== "notice")).toEqual([]);
});

test.each([
  "money.cents = 1;",
  "let n: Count = 1; n++;",
  "[a].includes(b);",
  "new Set([a, b]).size;",
  "[none].filter(Boolean);",
  "const same = <T>(x: T, y: T) => x === y; same(a, b);",
  "const c: Count = none || ten;",
  "const f = (x: Email | number) => typeof x;",
  "console.log(money);",
  "console.log([money]);",
  "const all = [a]; console.log([...all]);",
  "Object.assign(money, { cents: 1 });",
  "const wipe = (m: { cents: number }) => { m.cents = 0; }; wipe(money);",
  "const user = JSON.parse('{}') as { email: Email };",
  "const all: Email[] = 'a@x b@x'.split(' ');",
  "declare function load(): Email; load();",
  "Math.max(...[none, ten]);",
  "const early: Late = 1;\n/** @valueObject */ type Late = number;",
  "enum E { A }; const T: Record<E, In> = { [E.A]: 1 };\n/** @valueObject */ type In = number;",
  "export type { Id };\n/** @valueObject */ type Id = number;",
])("%s gets a warning on its line", (code) => {
  const warnings = generate(HEAD + code).diagnostics.filter((each) => each.severity === "warning");
  expect([...new Set(warnings.map(({ line }) => line))]).toEqual([LINE]);
});

test("a branded alias loses its casts", () => {
  const { code } = agreeing(`/** @valueObject */ type Id = string & { readonly brand: "Id" };
    const id = "a" as Id;
    console.log(id.length);`);
  expect(code).toContain('const id = Id.create("a");');
});

test("a table of value objects becomes one field that holds instances", () => {
  const { exports } = agreeing(
    `${HEAD}export enum Plan { Free, Paid }
    const price: Record<Plan, Money> = { [Plan.Free]: { cents: 0 }, [Plan.Paid]: { cents: 9 } };
    console.log(price[Plan.Paid].cents);`,
    {},
  );
  expect(exports.Money.is(exports.Plan.Paid.price)).toBe(true);
});
