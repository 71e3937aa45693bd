import { isDeepStrictEqual } from "node:util";
import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { errorsIn, generated } from "../../testing/oracle.ts";

const TAG = "/** @valueObject @include schema, drizzle, typeorm */";
const SHAPES = `
  /** @json name @omit is, json */ export enum Color { Red, Green }
  /** @style plain */ enum Mode { Off = 0, Text = "0" }
  /** @flags @json name */ export enum Rights { Read, Write }
  ${TAG} export type Text = string;
  ${TAG} export type Count = number;
  ${TAG} export type Big = bigint;
  ${TAG} export type Switch = boolean;
  ${TAG} export type Point = { x: number; y?: number; rights?: Rights; text?: Text };
  ${TAG} export interface All {
    "a-b": string;
    default?: string | undefined;
    big: bigint;
    on: boolean;
    color: Color;
    mode?: Mode;
    rights: Rights[];
    grid?: ReadonlyArray<Big[]>;
    point?: Point;
  }`;
const { Color, Rights, Text, Count, Big, Switch, Point, All } = generated(SHAPES).exports;

const checked = generated(`
  /** @valueObject */ export type Email = string;
  function normaliseEmail(email: Email): Email { return email.trim().toLowerCase(); }
  const validateEmail = (email: Email) => !email.includes("@") && "needs an @";
  /** @valueObject */ export type Half = number;
  const normalizeHalf = (half: Half) => 1 / half;
  /** @valueObject */ export interface Team { members: Email[]; size: number }
  function normalizeTeam(team: Team): Team { return { ...team, size: team.size / team.members.length }; }
  function validateTeam(team: Team): string | void { if (team.members.length > 2) return "too many"; }`);
const { Email, Half, Team } = checked.exports;
const ada = Email.create("ada@example.org");

describe("making instances", () => {
  test("normalises, then validates", () => {
    expect(Email.create(" Ada@Example.org ").equals(ada)).toBe(true);
    expect(() => Email.create("ada")).toThrow(new RangeError("Invalid Email: needs an @"));
    expect([Email.tryCreate("ada"), Email.tryCreate("A@b").value]).toEqual([undefined, "a@b"]);
    expect([Email.validate("ada"), Email.validate("a@b")]).toEqual(["needs an @", undefined]);
  });

  test("checks what the normaliser returns", () => {
    expect(Half.validate(0)).toBe("expected a finite number");
    expect(Team.validate({ members: [], size: 1 })).toBe("size must be a finite number");
  });

  test.each([
    [Email, null, "expected a string"],
    [Email, ["a@b"], "expected a string"],
    [Count, NaN, "expected a finite number"],
    [Count, "1", "expected a finite number"],
    [Big, "1.5", "expected a bigint"],
    [Switch, 1, "expected a boolean"],
    [Point, [], "expected an object"],
    [Point, { x: 1, y: null }, "y must be a finite number"],
    [Team, { size: 1 }, "members must be an array"],
    [Team, { members: new Array(1), size: 1 }, "members must be an array"],
    [Team, { members: ["a@b", "c"], size: 1 }, "members[1]: Invalid Email: needs an @"],
    [Team, { members: ["a@b", "a@b", "a@b"], size: 1 }, "Invalid Team: too many"],
  ])("fromJSON refuses a wrong input (%#)", (type, json, message) => {
    expect(() => type.fromJSON(json)).toThrow(RangeError);
    expect(() => type.fromJSON(json)).toThrow(message);
  });

  test("nothing else makes one", () => {
    expect(() => new Email("ada")).toThrow(TypeError);
    expect(() => new (class extends Email {})(Symbol(), "ada")).toThrow(TypeError);
    const forged = Object.assign(Object.create(Email.prototype), { value: ada.value });
    expect([Email.is(forged), ada.equals(forged), Email.is({ ...ada })]).not.toContain(true);
    expect(Team.tryCreate({ members: [forged], size: 1 })).toBeUndefined();
    const misuse = `declare const e: Email;
      export const a: Email = { ...e };
      export const b: unknown = new Email(Symbol(), "");
      e.value = "";
      export const c: Email = Half.create(1);`;
    expect(errorsIn(checked.code + misuse)).toHaveLength(4);
  });

  test("nothing changes one", () => {
    const members = [ada];
    const team = Team.create({ members, size: 1, extra: 1 });
    members.push(ada, ada);
    expect(() => team.members.push(ada)).toThrow(TypeError);
    expect(() => Object.assign(ada, { value: "" })).toThrow(TypeError);
    expect(() => team.with({ members })).toThrow("too many");
    expect(team.with({ size: 2 }).size).toBe(2);
    expect(JSON.stringify(team)).toBe('{"members":["ada@example.org"],"size":1}');
  });
});

describe("equality, keys and JSON", () => {
  // Few values, so that equal pairs come up, and awkward ones, so that keys could collide.
  const text = fc.constantFrom("", ",", '","', "null", "\ud800", "\ud801");
  const number = fc.constantFrom(0, -0, 0.1, 1e21);
  const big = fc.constantFrom(0n, -(2n ** 70n));
  const rights = fc.constantFrom(0, 1, 3).map((value) => Rights.fromValue(value));
  const point = fc
    .record({ x: number, y: number, rights, text: text.map(Text.create) }, { requiredKeys: ["x"] })
    .map(Point.create);
  const properties = {
    "a-b": text,
    default: fc.option(text, { nil: undefined }),
    big,
    on: fc.boolean(),
    color: fc.constantFrom(...Color.values),
    mode: fc.constantFrom(0, "0", undefined),
    rights: fc.array(rights, { maxLength: 2 }),
    grid: fc.array(fc.array(big.map(Big.create), { maxLength: 2 }), { maxLength: 2 }),
    point,
  };
  const all = fc.record(properties).map(All.create);
  const change = fc.oneof(...Object.entries(properties).map(([k, v]) => fc.record({ [k]: v })));
  const pairsOf = (one) => fc.tuple(one, one);
  const options = { seed: 6, numRuns: 300 };

  test.each([
    [Text, pairsOf(text.map(Text.create))],
    [Count, pairsOf(number.map(Count.create))],
    [Big, pairsOf(big.map(Big.create))],
    [Switch, pairsOf(fc.boolean().map(Switch.create))],
    [Point, fc.tuple(point, point).map(([a, b]) => [a, b.with({ x: a.x, y: a.y })])],
    [All, fc.tuple(all, change).map(([a, changes]) => [a, a.with(changes)])],
  ])("all agree with the contents (%#)", (type, pairs) => {
    const outcomes = new Set();
    const property = fc.property(pairs, ([a, b]) => {
      const isSame = isDeepStrictEqual(a, b);
      outcomes.add(isSame);
      expect([a.equals(b), a.toKey() === b.toKey()]).toEqual([isSame, isSame]);
      if (a.compareTo) expect(a.compareTo(b)).toBe(isSame ? 0 : a.value < b.value ? -1 : 1);
      expect(type.fromJSON(JSON.parse(JSON.stringify(a)))).toStrictEqual(a);
      expect(type.fromJSON(structuredClone(a))).toStrictEqual(a);
      expect(type.fromKey(a.toKey())).toStrictEqual(a);
    });
    fc.assert(property, options);
    expect(outcomes.size).toBe(2);
  });

  test("keys are frozen, and do not depend on the order of properties", () => {
    const key = '{"rights":["Read"],"text":"a","x":1.5}';
    expect(Point.fromJSON({ x: 1.5, text: "a", rights: ["Read"] }).toKey()).toBe(key);
    expect([Big.create(-5n).toKey(), Switch.create(true).toKey()]).toEqual(["-5", "true"]);
    expect(() => Point.fromKey("{")).toThrow(RangeError);
  });

  test("each schema accepts exactly what fromJSON accepts", () => {
    const source = SHAPES.replace("@omit is, json", "");
    const document = JSON.parse(generate(source, { target: "json-schema" }).code);
    const api = JSON.parse(generate(source, { target: "openapi" }).code);
    const ajv = new Ajv({ strict: false });
    const schemas = [
      ajv.compile({ ...document, $ref: "#/$defs/All" }),
      ajv.compile({ components: api.components, $ref: "#/components/schemas/All" }),
      ajv.compile(All["~standard"].jsonSchema.input({ target: "draft-2020-12" })),
    ];
    const junk = fc.constantFrom(undefined, null, 0, "0", "Red", true, [], [["1"]], [[]], { x: 1 });
    const name = fc.constantFrom(...Object.keys(properties), "extra");
    const outcomes = new Set();
    const property = fc.property(all, name, junk, (item, key, value) => {
      const json = JSON.parse(JSON.stringify({ ...item.toJSON(), [key]: value }));
      const isRead = !All["~standard"].validate(json).issues;
      outcomes.add(isRead);
      expect(schemas.map((accepts) => accepts(json))).toEqual([isRead, isRead, isRead]);
    });
    fc.assert(property, options);
    expect(outcomes.size).toBe(2);
  });
});

test("the user's names and comments stay", () => {
  const { code, exports } = generated(`
    type BoxProps = number;
    enum E { is, fromJSON }
    /** @valueObject */ type Number = string;
    /**
     * A box.
     * @valueObject
     */
    interface Box {
      /** Its width. */
      width: BoxProps; // In mm.
      Number: Number;
      e: E;
    }`);
  expect(exports.Box.fromJSON({ width: 1, Number: "a", e: 1 }).e.name).toBe("fromJSON");
  expect(code).toMatch(/A box\.[^]*Its width\. \*\/\s+readonly width: BoxProps; \/\/ In mm\./);
});
