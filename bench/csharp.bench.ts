/** Generated C# lookups beside the runtime's enums and Ardalis.SmartEnum. */
import { readFileSync } from "node:fs";
import { build, csharpOf, hasDotnet } from "../src/generator/6-emit/csharp/testing/dotnet.ts";
import type { Times } from "./measure.ts";
import { compareTimes } from "./report.ts";

const SMART_ENUM = process.env.SMARTENUM_VERSION ?? "2.1.0";
const COUNTS = [4, 32, 200];

const FIRST = "Awaiting Open Closed Rejected Partly Fully Lost Held Returned Draft".split(" ");
const SECOND = `Order Payment Review Refund Shipment Invoice Quote Claim Ticket Transfer Booking
  Delivery Account Contract Offer Receipt Parcel Deposit Loan Audit`.split(/\s+/);

/** The same members three times over, and the calls that time them. */
function rivalsOf(count: number): { files: [string, string][]; calls: string } {
  const names = SECOND.flatMap((_, shift) =>
    FIRST.map((first, index) => first + SECOND[(index + shift) % SECOND.length]),
  ).slice(0, count);
  const values = names.map((_, index) => 10 * (index + 1));
  const members = names.map((name, index) => `${name} = ${values[index]}`).join();
  const [ours, raw, smart] = [`Ours${count}`, `Raw${count}`, `Smart${count}`];
  const instances = names.map(
    (name, index) => `public static readonly ${smart} ${name} = new("${name}", ${values[index]});`,
  );
  const others = `enum ${raw} { ${members} }
    sealed class ${smart}(string name, int value) : Ardalis.SmartEnum.SmartEnum<${smart}, int>(name, value)
    { ${instances.join("\n")} }`;
  const calls = `
    Race.Run("${count} members, by name", Race.Copies(${JSON.stringify(names)}), new() {
      ["FromName"] = text => ${ours}.FromName(text).Value,
      ["Parse"] = text => ${ours}.Parse(text).Value,
      ["Enum.Parse"] = text => (int)System.Enum.Parse<${raw}>(text),
      ["SmartEnum ${SMART_ENUM}"] = text => ${smart}.FromName(text).Value,
    });
    Race.Run("${count} members, in any case", Race.Copies(${JSON.stringify(names).toLowerCase()}), new() {
      ["Parse"] = text => ${ours}.Parse(text, ignoreCase: true).Value,
      ["Enum.Parse"] = text => (int)System.Enum.Parse<${raw}>(text, ignoreCase: true),
    });
    Race.Run<int>("${count} members, by value", [${values.join()}], new() {
      ["FromValue"] = value => ${ours}.FromValue(value).Value,
      ["SmartEnum ${SMART_ENUM}"] = value => ${smart}.FromValue(value).Value,
    });`;
  const files: [string, string][] = [
    [`${ours}.cs`, csharpOf(`enum ${ours} { ${members} }`)],
    [`${smart}.cs`, others],
  ];
  return { files, calls };
}

async function compare(): Promise<void> {
  const rivals = COUNTS.map(rivalsOf);
  const program = await build({
    packages: { "Ardalis.SmartEnum": SMART_ENUM },
    files: {
      ...Object.fromEntries(rivals.flatMap(({ files }) => files)),
      "Program.cs": rivals.map(({ calls }) => calls).join(""),
      "Race.cs": readFileSync(new URL("csharp/Race.cs", import.meta.url), "utf8"),
    },
  });
  try {
    for (const line of program.run().trim().split("\n")) {
      const { what, times } = JSON.parse(line) as { what: string; times: Record<string, Times> };
      const entries = Object.entries(times);
      const isRival = ([name]: [string, Times]): boolean => name.includes("Enum");
      for (const [name, time] of entries.filter((entry) => !isRival(entry)))
        for (const [rival, theirs] of entries.filter(isRival))
          compareTimes(`${what}: ${name} against ${rival}`, time, theirs, 1);
    }
  } finally {
    program.remove();
  }
}

if (hasDotnet) await compare();
else console.log("Skipped: dotnet is not on the PATH.");
