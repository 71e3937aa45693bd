/** Builds the output without any package, and compares it with the generated TypeScript. */
import { existsSync, readdirSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { run } from "../../testing/oracle.ts";
import { build, BUILD_TIMEOUT, csharpOf, hasDotnet } from "./testing/dotnet.ts";
import { NAMES, read, SHOP, typescriptOf, WIRE } from "./testing/samples.ts";
import { IDS, NUMBERS, OTHERS, TEXTS } from "./testing/wire-cases.ts";

const EXAMPLES = "../../../../app/playground/examples/samples/";
const HELPERS = read("../samples/helpers.ts");

describe.skipIf(!hasDotnet)("C# output", () => {
  let program;
  const ask = (requests) => JSON.parse(program.run(JSON.stringify(requests)));

  beforeAll(async () => {
    const bare = (source, options = {}) =>
      csharpOf(source.replace(/efcore, |, efcore|@include efcore(?= \*)/g, ""), options);
    const lean = (source, prefix, usedBy = "") =>
      bare(source.replaceAll("@namespace ", `@namespace ${prefix}.`), { lean: true, usedBy });
    const folder = new URL(`testing/${EXAMPLES}`, import.meta.url);
    const examples = readdirSync(folder)
      .filter((id) => existsSync(new URL(`${id}/definition.ts`, folder)))
      .map((id, at) => {
        const source = read(`${EXAMPLES}${id}/definition.ts`);
        return [
          `${id}.cs`,
          bare(`${source}\n/** @namespace Example${at} */ export enum Last { A }`),
        ];
      });
    const many = Array.from({ length: 300 }, (_, index) => `M${index}`);
    const files = {
      ...Object.fromEntries(examples),
      "shop.g.cs": bare(SHOP),
      "wire.g.cs": bare(WIRE),
      "shop.lean.cs": lean(SHOP, "Lean"),
      "wire.lean.cs": lean(WIRE, "Lean"),
      "shop.used.cs": lean(SHOP, "Used", "Size.parse; Permission.parse; size.compareTo; set.toId"),
      "names.g.cs": bare(NAMES),
      "helpers.g.cs": bare(HELPERS),
      "many.g.cs": csharpOf(`/** @namespace A.event */ enum Many { ${many} }
        /** @flags\n@namespace B.System */ enum Set { ${many} }
        const set = { [Many.M0]: Set.M299 };`),
      "Driver.cs": read("Driver.cs"),
      "Api.cs": read("Api.cs"),
    };
    program = await build({ files });
  }, BUILD_TIMEOUT);
  afterAll(() => program?.remove());

  const classes = () =>
    Object.entries({ "Shop.Orders": typescriptOf(SHOP), Wire: typescriptOf(WIRE) }).flatMap(
      ([namespace, exports]) =>
        Object.entries(exports).flatMap(([name, E]) =>
          E.fromJSON ? [[`${namespace}.${name}`, E]] : [],
        ),
    );
  const show = (item) => ({ json: item.toJSON(), text: String(item), id: item.toId?.() ?? null });

  /** Both languages must refuse an input, or make the same of it. */
  function agree(operation, inputs, answer, applies = () => true) {
    const cases = classes()
      .filter(([, E]) => applies(E))
      .flatMap(([name, E]) => inputs(E).map((input) => ({ name, E, input })));
    const answers = ask(cases.map(({ name, input }) => [operation, name, input]));
    const differences = cases.flatMap(({ name, E, input }, index) => {
      let typescript = "refused";
      try {
        typescript = answer(E, input);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
      const csharp = answers[index];
      return JSON.stringify(csharp) === JSON.stringify(typescript)
        ? []
        : [JSON.stringify({ name, input, typescript, csharp })];
    });
    expect(differences).toEqual([]);
    expect(answers.filter((each) => each !== "refused").length).toBeGreaterThan(10);
  }

  test("TypeScript reads the JSON that C# writes", () => {
    const all = classes();
    expect(all).toHaveLength(28);
    const answers = ask(all.map(([name]) => ["items", name, ""]));
    all.forEach(([name, E], index) => {
      expect(answers[index], name).toEqual(E.values.map(show));
      answers[index].forEach(({ json }, at) => expect(E.fromJSON(json)).toBe(E.values[at]));
    });
  });

  test("C# reads, keeps and refuses the same JSON", () => {
    const inputs = (E) =>
      [...E.values, ...TEXTS, ...NUMBERS, ...OTHERS].map((each) => JSON.stringify(each));
    agree("json", inputs, (E, json) => show(E.fromJSON(JSON.parse(json))));
  });

  test("lean classes read and write the same JSON", () => {
    const inputs = [...TEXTS, ...NUMBERS, ...OTHERS].map((each) => JSON.stringify(each));
    const answers = (prefix) =>
      ask(classes().flatMap(([name]) => inputs.map((json) => ["json", prefix + name, json]))).map(
        (each) => each.json ?? each,
      );
    expect(answers("Lean.")).toEqual(answers(""));
  });

  test("a lean class has the parts that are named, and no others", () => {
    expect(ask([["parse", "Used.Shop.Orders.Size", "Large"]])[0].text).toBe("Large");
    expect(csharpOf("enum Size { Small }", { lean: true })).not.toMatch(
      /Parse\(string|Map|Ordinal|operator|FromName/,
    );
  });

  test("dictionary keys are those of toKey", () => {
    // Beyond 2^53 an unknown number is exact in C#, up to 64 bits, and not in TypeScript.
    const isInexact = (text) => Math.abs(Number(text)) > Number.MAX_SAFE_INTEGER;
    const keepsIntegers = (E) => ["OpenLevel", "OpenNumber"].includes(E.name);
    const texts = (E) => TEXTS.filter((text) => !(keepsIntegers(E) && isInexact(text)));
    const inputs = (E) =>
      [...E.values.map((each) => each.toKey()), ...texts(E)].map((key) =>
        JSON.stringify({ [key]: 1 }),
      );
    agree("keys", inputs, (E, json) => ({
      [E.fromKey(Object.keys(JSON.parse(json))[0]).toKey()]: 1,
    }));
  });

  test.each([
    ["parse", false],
    ["parseAnyCase", true],
  ])("%s takes the same text, in a Turkish culture too", (operation, ignoreCase) => {
    agree(
      operation,
      () => TEXTS,
      (E, text) => show(E.parse(text, { ignoreCase })),
    );
  });

  test("flag ids are the same", () => {
    const inputs = (E) => [...[...E.values, E.all].map((set) => set.toId()), ...IDS];
    agree(
      "id",
      inputs,
      (E, id) => show(E.fromId(id)),
      (E) => E.fromId,
    );
  });

  test("a helper's property holds what the definition's function returns", () => {
    const { Day, ...helpers } = run(HELPERS).exports;
    const days = Object.values(Day).filter((day) => typeof day === "number");
    const property = (name) => ["property", "Helpers.Day", name[0].toUpperCase() + name.slice(1)];
    expect(ask(Object.keys(helpers).map(property))).toEqual(
      Object.values(helpers).map((helper) => days.map((day) => helper(day) ?? null)),
    );
  });

  test("fields hold their tables' values", () => {
    const names = ["Code", "Weight", "Price", "Tags", "Opposite", "Permission", "Label", "Raw"];
    expect(ask(names.map((name) => ["property", "Shop.Orders.Size", name]))).toEqual([
      ["i", "s", "l"],
      [null, 250, 1000],
      [0, 1.5, 3e21],
      [[], ["a"], ["a", "b"]],
      [null, 8, -2],
      [0, 5, 2 ** 31 + 7],
      ["none", "s--2", "l-8"],
      [0, -2, 8],
    ]);
  });

  test("a program can use the classes", () => {
    const { displayName } = typescriptOf(NAMES).Awkward.Text;
    expect(ask([["api", "", ""]])[0]).toEqual({
      lookups:
        "Idle; Large; Idle; Small; Large; False; False; False; False; Small+Large; Edit; Shipped; Number",
      errors: expect.stringMatching(
        /^ArgumentOutOfRangeException: Unknown Size value '42'. Expected one of: 0, .2, 8 .*; FormatException: Unknown Status name 'x'. Expected one of: Pending, Paid, Shipped, Held; ArgumentOutOfRangeException: Unknown Permission bits 0x8 in 9.*; InvalidOperationException: The unknown OpenName New has no value.$/,
      ),
      operators: "True; True; True; False; 8; Large; paid; Large 008 03",
      cases: "small+large; 2; 20; ?",
      open: "False; (unknown); True; False; True",
      flags:
        "True; True; False; True; Execute | Top; Write; None; Read; False; True; null; AQAAAAAAAAAAAAAAEA; DarkMode | Import; 4; 1",
      names: "System; event; Awkward; Name_; in-review; field; System; True; 2",
      label: displayName.split("").map((unit) => unit.charCodeAt(0)),
      obsolete: 'Use Pending "instead".',
      partial: true,
      generated: '{"8":"paid"}',
    });
  });
});
