import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { build, BUILD_TIMEOUT, hasDotnet } from "../../generator/6-emit/csharp/testing/dotnet.ts";
import { imported, importedSample, samplePath } from "../testing/imported.ts";

const DRIVER = `using System;
for (var bits = 0; bits < 256; bits++)
{
    var (a, b, role) = ((Access)(bits & 15), (Access)(bits >> 4), (Role)(bits % 3));
    Console.WriteLine(string.Join(",", a.CanEdit(), a.Allows(b), a.IsHarmless(), (int)a.Locked(bits > 99),
        a.Letters(), (int)AccessRules.Of(bits % 2 == 0, bits > 99), (int)role.Grants(a), role.MayEdit(b)));
}`;

test.skipIf(!hasDotnet)(
  "the helpers of a [Flags] enum do what C# makes of them, for every two sets",
  async () => {
    const { exports, said } = await importedSample("csharp", "Access.cs");
    const { Access, Role } = exports;
    expect(said).toEqual([]);
    const lines = Array.from({ length: 256 }, (_, bits) => {
      const [a, b] = [bits & 15, bits >> 4].map((each) => Access.fromValue(each));
      const role = Role.values[bits % 3];
      return [
        ...[a.canEdit(), a.allows(b), a.isHarmless(), a.locked(bits > 99).value, a.letters()],
        ...[Access.of(bits % 2 === 0, bits > 99).value, role.grants(a).value, role.mayEdit(b)],
      ].join();
    });
    const source = readFileSync(samplePath("csharp", "Access.cs"), "utf8");
    const built = await build({ files: { "Access.cs": source, "Driver.cs": DRIVER } });
    try {
      expect(lines).toEqual(built.run().toLowerCase().trimEnd().split(/\r?\n/));
    } finally {
      built.remove();
    }
  },
  BUILD_TIMEOUT,
);

test.each([
  ["E { A = 1, B = 2 }", "E F(this E e) => ~e;"],
  ["E { A = 1, B = 2 }", "int F(this E e) => (int)e;"],
  ["E { A = 1, B = 2 }", 'string F(this E e) => $"{e}";'],
  ["E { A = 1, B = 2 }", "E F(this E e, bool on) => on ? e : 0;"],
  ["E : long { A = 1, B = 1L << 40 }", "E F(this E e) => e | E.B;"],
])("%s: %s stays behind", async (flags, helper) => {
  const source = `[Flags] enum ${flags}\nstatic class X { static ${helper} }`;
  const { said, definition } = await imported("csharp", source);
  expect(said).toEqual(["2 import-code"]);
  expect(definition).not.toContain("function");
});
