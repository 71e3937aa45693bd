import { expect, test } from "vitest";
import { column, imported, importedSample } from "../../testing/imported.ts";

const sample = (name) => importedSample("csharp", `libraries/${name}.cs`);

test("Thinktecture's smart enums keep their keys and methods, and its value objects their rules", async () => {
  const { exports, said } = await sample("Thinktecture");
  const { Lane, Gate, Barcode, Weight, Window } = exports;
  expect(JSON.stringify([Lane.Air, Gate.North])).toBe('["by-air",7]');
  expect([Lane.parse("BY-ROAD").cost(9), Lane.Road.cost(-9), Lane.Air.cost(11)]).toEqual([
    7, -1, 44,
  ]);
  expect([Barcode.create(" ab12 ").value, Barcode.validate(" x ")]).toEqual([
    "AB12",
    "A barcode has four signs or more.",
  ]);
  expect([Weight.tryCreate(1.5), Weight.create(2).value]).toEqual([undefined, 2]);
  expect(() => Window.fromJSON({ from: 3, until: 2, lane: "by-air" })).toThrow("3 is after 2.");
  expect(said).toEqual([]);
});

test("EnhancedEnums' options become a collection", async () => {
  const { exports, said, enums } = await sample("EnhancedEnums");
  const { Shifts, Duties } = exports;
  expect([Shifts.fromBadge("N"), Shifts.fromId(2).pay(2)]).toEqual([Shifts.Night, 36]);
  expect([Duties.fromName("sorting"), Duties.allByFloor(1).length]).toEqual([Duties.Sort, 2]);
  expect([enums, said]).toEqual([["Shifts", "Duties"], []]);
});

test("InfiniteEnumFlags keeps its bits in every form", async () => {
  const { exports, said } = await sample("InfiniteEnumFlags");
  const { Right, Extra, Alarm } = exports;
  expect([Right.Audit.value, Right.Staff.names]).toEqual([1n << 70n, ["Enter", "Drive"]]);
  expect([column(Extra, "value"), column(Alarm, "value"), said]).toEqual([[1, 2, 4], [4, 1], []]);
});

test("hand-written classes keep their ids, labels and overrides", async () => {
  const { exports, said } = await sample("HandWritten");
  const { Grade, Fold, Dock } = exports;
  expect(column(Grade, "value")).toEqual([10, 20, 40]);
  expect(column(Grade, "displayName")).toEqual(["Plain goods", "", "With care"]);
  expect(column(Grade, "field")).toEqual(["Plain", "Unsorted", "Fragile"]);
  expect([Fold.half.apply(-1), Fold.twice.apply(2 ** 30)]).toEqual([0, -(2 ** 31)]);
  expect(column(Dock, "value")).toEqual([1, 2, 5]);
  expect(said).toEqual(["15 import-renamed", "18 import-code", "42 import-left"]);
});

test("a Guid is text of its form, and a type without a counterpart is named", async () => {
  const { exports, said } = await imported(
    "csharp",
    "[ValueObject<Guid>] partial struct Id { }\n[ValueObject<DateOnly>] partial struct Day { }",
  );
  const id = "0F8FAD5B-D9CB-469F-A165-70867728950E";
  expect([exports.Id.create(id).value, exports.Id.tryCreate("x"), said]).toEqual([
    id.toLowerCase(),
    undefined,
    ["2 import-left"],
  ]);
});

test("several members may have an empty name", async () => {
  const { exports } = await imported(
    "csharp",
    `class E : SmartEnum<E> { public static readonly E A = new("", 1), B = new("", 2), C = new("Sea", 3);
      E(string name, int value) : base(name, value) { } }`,
  );
  expect(column(exports.E, "displayName")).toEqual(["", "", "Sea"]);
});

test("EnumClass.Generator's text is a label", async () => {
  const { exports, said } = await imported(
    "csharp",
    '[EnumClass] enum Pet { [EnumMemberInfo(StringValue = "Kitten")] Cat, Dog }',
  );
  expect([exports.Pet.Cat.displayName, exports.Pet.parse("Kitten").name, said]).toEqual([
    "Kitten",
    "Cat",
    [],
  ]);
});

test("a class of constants is an enum only where there is no other", async () => {
  const constants = "static class Step { public const int One = 1, Two = 2; }";
  expect((await imported("csharp", constants)).enums).toEqual(["Step"]);
  expect((await imported("csharp", `${constants}\nenum E { A = Step.Two }`)).enums).toEqual(["E"]);
});

test.each([
  ["a call from elsewhere", 'if (!Rules.Allow(value)) e = new("no");'],
  ["a change that is not steady", 'value = value + "!";'],
])("a validator with %s is named, and kept as a comment", async (_, body) => {
  const { definition, said } = await imported(
    "csharp",
    `[ValueObject] partial class Code { public string Text { get; }
      static partial void ValidateFactoryArguments(ref ValidationError? e, ref string text) { ${body.replaceAll("value", "text")} } }`,
  );
  expect(said).toEqual(["2 import-code"]);
  expect(definition).not.toMatch(/^function/m);
});

test("a check that came before a change still holds, with a warning", async () => {
  const { exports, said } = await imported(
    "csharp",
    `[ValueObject] partial class Code { public string Text { get; }
      static partial void ValidateFactoryArguments(ref ValidationError? e, ref string text) {
        if (text.Length > 3) { e = new("long"); return; }
        text = text.Trim(); } }`,
  );
  expect([exports.Code.validate("abcd"), said]).toEqual(["long", ["2 import-differs"]]);
});
