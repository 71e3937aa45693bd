/** One project that has every part, for definitions and for enums beside the classes that replace them. */
import { CSHARP_PART_NAMES } from "../../../base/tags/parts.ts";
import type { Replacement } from "../replacement.ts";
import { csharpOf } from "./dotnet.ts";
import { classFileOf, enumFileOf, replacementOf } from "./replacements.ts";
import { NAMES, read, SHOP, WIRE } from "./samples.ts";

export const PACKAGES = {
  Dapper: "2.1.89",
  MessagePack: "2.5.307",
  "Microsoft.AspNetCore.OpenApi": "10.0.15",
  "Microsoft.EntityFrameworkCore.Sqlite": "10.0.15",
  "Microsoft.OpenApi": "2.13.1",
  "Newtonsoft.Json": "13.0.4",
  "Swashbuckle.AspNetCore.SwaggerGen": "10.3.1",
};

const spelled = (value: number, enumMember: string) => ({
  value,
  enumMember,
  before: `/// <summary>Spelled.</summary>\n[System.Runtime.Serialization.EnumMember(Value = "${enumMember}")]`,
});

const ENUMS = [
  replacementOf("Size", { Large: 20, Small: 5, ExtraLarge: spelled(100, "x l"), None: 0 }),
  replacementOf(
    "Days",
    { Mon: 1, Tue: spelled(2, "t"), Wed: 4, Early: 3 },
    { isFlags: true, underlying: "byte" },
  ),
  replacementOf(
    "Wide",
    { Large: 2n ** 40n, Mon: -1 },
    { underlying: "long", stringConverter: "Newtonsoft" },
  ),
];

/** It only has to compile: its members have the names of what the parts declare and use. */
const AWKWARD = replacementOf(
  "Visit",
  Object.fromEntries(
    `Value Items Parse FromValue TypeConverter ValueConverter QueryGuard Expression Convert System
    Newtonsoft MessagePack Dapper CultureInfo _ item`
      .split(/\s+/)
      .map((name, value) => [name, value]),
  ),
  { underlying: "ulong" },
);

function scenario(namespace: string, other: "enum" | "class"): string {
  return read("Replaced.cs")
    .replace("namespace Replaced", `namespace ${namespace}`)
    .replace(new RegExp(`^.*; // ${other}$`, "gm"), "");
}

export function frameworkFiles(): Record<string, string> {
  const files: Record<string, string> = { "Enum.cs": scenario("AsEnum", "class") };
  // The largest part is written only where a tag asks for it.
  const others = CSHARP_PART_NAMES.filter((part) => part !== "efcore");
  const definitions = { SHOP, WIRE, NAMES, STORED: read("../samples/stored.ts") };
  for (const [name, source] of Object.entries(definitions))
    files[`${name}.g.cs`] = csharpOf(source, { include: others });
  for (const name of ["Server.cs", "Probe.cs", "Defined.cs"]) files[name] = read(name);
  for (const each of ENUMS) files[`Enum.${each.identifier}.cs`] = enumFileOf(each, "AsEnum");

  const included = new Set(CSHARP_PART_NAMES);
  const forms: Record<string, Replacement["used"]> = {
    Whole: undefined,
    Lean: new Set(["casts", "bitwise", "HasFlag", "CompareTo"]),
  };
  for (const [form, used] of Object.entries(forms)) {
    files[`${form}.cs`] = scenario(form, "enum");
    for (const each of [...ENUMS, AWKWARD])
      files[`${form}.${each.identifier}.cs`] = classFileOf({ ...each, used, included }, form);
  }
  // Each part must stand alone, with nothing else in use.
  for (const part of CSHARP_PART_NAMES) {
    const lean = `/** @namespace Lean_${part} */ export enum E { A }\n/** @flags */ export enum F { A }`;
    files[`${part}.g.cs`] = csharpOf(lean, { lean: true, include: [part] });
    const alone = { used: new Set<string>(), included: new Set([part]) };
    for (const each of ENUMS.slice(0, 2))
      files[`${part}.${each.identifier}.cs`] = classFileOf({ ...each, ...alone }, `Only_${part}`);
  }
  return files;
}
