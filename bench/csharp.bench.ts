/** Generated C# lookups beside the runtime's enums and Ardalis.SmartEnum, timed by BenchmarkDotNet. */
import { readFileSync } from "node:fs";
import { build, csharpOf, hasDotnet } from "../src/generator/6-emit/csharp/testing/dotnet.ts";
import { classFileOf, replacementOf } from "../src/generator/6-emit/csharp/testing/replacements.ts";
import { median } from "./ratio.ts";
import { compareAmounts, compareTimes } from "./report.ts";

const SMART_ENUM = process.env.SMARTENUM_VERSION ?? "2.1.0";

const FIRST = "Awaiting Open Closed Rejected Partly Fully Lost Held Returned Draft".split(" ");
const SECOND = `Order Payment Review Refund Shipment Invoice Quote Claim Ticket Transfer Booking
  Delivery Account Contract Offer Receipt Parcel Deposit Loan Audit`.split(/\s+/);
const NAMES = SECOND.flatMap((_, shift) =>
  FIRST.map((first, index) => first + SECOND[(index + shift) % SECOND.length]),
);

const OURS = { Replacement: "a C# enum's class", Definition: "a definition's class" };
const RIVALS = { Plain: "the enum", Smart: "SmartEnum" };
type Runner = keyof typeof OURS | keyof typeof RIVALS;

interface Race {
  readonly what: string;
  readonly shape: Shape;
  readonly inputs: readonly (string | number)[];
  /** For each runner, the expression that finds `input` and gives its value. */
  readonly finds: Readonly<Record<Runner, string>>;
}

interface Shape {
  readonly namespace: string;
  readonly members: Readonly<Record<string, number>>;
}

function shapeOf(count: number, isSparse: boolean): Shape {
  const valueAt = (index: number): number => (isSparse ? 100 + 37 * index + index ** 3 : index);
  return {
    namespace: `${isSparse ? "Sparse" : "Dense"}${count}`,
    members: Object.fromEntries(NAMES.slice(0, count).map((name, at) => [name, valueAt(at)])),
  };
}

/** The same members four times over. */
function filesOf({ namespace, members }: Shape): [string, string][] {
  const entries = Object.entries(members);
  const body = entries.map(([name, value]) => `${name} = ${value}`).join();
  const instances = entries.map(
    ([name, value]) => `public static readonly Smart ${name} = new("${name}", ${value});`,
  );
  const used = new Set(["Parse", "casts", "IsKnown"]);
  const rivals = `namespace ${namespace};
    enum Plain { ${body} }
    sealed class Smart(string name, int value) : Ardalis.SmartEnum.SmartEnum<Smart, int>(name, value)
    { ${instances.join("\n")} }`;
  return [
    [
      `${namespace}.Replacement.cs`,
      classFileOf(replacementOf("Replacement", members, { used }), namespace),
    ],
    [
      `${namespace}.Definition.cs`,
      csharpOf(`/** @namespace ${namespace} */ enum Definition { ${body} }`),
    ],
    [`${namespace}.Rivals.cs`, rivals],
  ];
}

function byName(shape: Shape, ignoreCase: boolean): Race {
  const names = Object.keys(shape.members);
  return {
    what: `By name${ignoreCase ? " in any case" : ""}, ${names.length} members`,
    shape,
    inputs: names.map((name) => (ignoreCase ? name.toLowerCase() : name)),
    finds: {
      Replacement: `Replacement.Parse(input, ${ignoreCase}).Value`,
      Definition: `Definition.Parse(input, ${ignoreCase}).Value`,
      Plain: `(int)Enum.Parse<Plain>(input, ${ignoreCase})`,
      Smart: `Smart.FromName(input, ${ignoreCase}).Value`,
    },
  };
}

function byValue(shape: Shape): Race {
  const values = Object.values(shape.members);
  const refusal = "throw new ArgumentException()";
  return {
    what: `By value, ${values.length} members, ${values[0] === 0 ? "from 0" : "sparse"}`,
    shape,
    inputs: values,
    finds: {
      Replacement: `(Replacement)input is { IsKnown: true } item ? item.Value : ${refusal}`,
      Definition: "Definition.FromValue(input).Value",
      Plain: `Enum.IsDefined((Plain)input) ? input : ${refusal}`,
      Smart: "Smart.FromValue(input).Value",
    },
  };
}

/** Each runner looks every member up once, and must reach the sum of their values. */
function benchmarkOf({ shape, inputs, finds }: Race, index: number): string {
  const isText = typeof inputs[0] === "string";
  // Text from outside is never the very string that a member holds.
  const items = inputs.map((each) => (isText ? `new string("${each}".AsSpan())` : each));
  const total = Object.values(shape.members).reduce((sum, value) => sum + value);
  const methods = Object.entries(finds).map(
    ([runner, find]) => `[Benchmark(OperationsPerInvoke = ${inputs.length})]
      public int By${runner}() {
        var sum = 0;
        foreach (var input in _inputs) sum += ${find};
        return sum == ${total} ? sum : throw new InvalidOperationException();
      }`,
  );
  return `#pragma warning disable CS1591
    using System;
    using BenchmarkDotNet.Attributes;
    namespace ${shape.namespace};
    public class Race${index} {
      readonly ${isText ? "string" : "int"}[] _inputs = [${items.join()}];
      ${methods.join("\n")}
    }`;
}

interface Result {
  readonly race: string;
  readonly runner: string;
  readonly nanoseconds: number;
  readonly bytes: number;
}

function report(races: readonly Race[], results: readonly Result[]): void {
  let most = 0;
  for (const [index, { what }] of races.entries()) {
    const roundsOf = (runner: string): Result[] =>
      results.filter((each) => each.race === `Race${index}` && each.runner === `By${runner}`);
    const timesOf = (runner: string): number[] =>
      roundsOf(runner).map(({ nanoseconds }) => nanoseconds / 1e6);
    for (const [ours, ourName] of Object.entries(OURS)) {
      for (const [rival, rivalName] of Object.entries(RIVALS))
        compareTimes(`${what}: ${ourName} against ${rivalName}`, timesOf(ours), timesOf(rival), 1);
      // What other threads allocate is counted too, in some rounds.
      most = Math.max(most, median(roundsOf(ours).map(({ bytes }) => bytes)));
    }
  }
  compareAmounts("The most that a lookup allocates, against one object", most, 24, "B", 0);
}

async function compare(): Promise<void> {
  const dense = [8, 200].map((count) => shapeOf(count, false));
  const shapes = [...dense, ...[8, 200].map((count) => shapeOf(count, true))];
  const races = [
    ...[false, true].flatMap((ignoreCase) => dense.map((shape) => byName(shape, ignoreCase))),
    ...shapes.map(byValue),
  ];
  const program = await build({
    packages: { "Ardalis.SmartEnum": SMART_ENUM, BenchmarkDotNet: "0.15.8" },
    files: {
      ...Object.fromEntries(shapes.flatMap(filesOf)),
      ...Object.fromEntries(races.map((race, at) => [`Race${at}.cs`, benchmarkOf(race, at)])),
      "Program.cs": readFileSync(new URL("csharp/Program.cs", import.meta.url), "utf8"),
    },
  });
  try {
    const lines = program.run().trim().split("\n");
    report(
      races,
      lines.map((line) => JSON.parse(line) as Result),
    );
  } finally {
    program.remove();
  }
}

if (hasDotnet) await compare();
else console.log("Skipped: dotnet is not on the PATH.");
