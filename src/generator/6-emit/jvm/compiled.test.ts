/** Compiles the output of each language once, with warnings as errors, and compares it with TypeScript's. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../../node/index.ts";
import { hasJava, hasKotlin, inScratchFolder, runJava, runKotlin } from "../../../testing/jvm.ts";
import { splitFiles } from "../../../text/joined-text.ts";
import { NAMES, read, SHOP, typescriptOf, WIRE } from "../csharp/testing/samples.ts";
import { IDS, NUMBERS, OTHERS, TEXTS } from "../csharp/testing/wire-cases.ts";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const own = (name) => readFileSync(pathOf(name), "utf8");

/** As Debian's libjackson2-databind-java installs them. */
const JACKSON = ["annotations", "core", "databind"].map(
  (jar) => `/usr/share/java/jackson-${jar}.jar`,
);
const hasJackson = JACKSON.every((jar) => existsSync(jar));
if (hasJava && !hasJackson)
  console.warn("Jackson is not in /usr/share/java, so its tests are skipped.");

const EXAMPLES = pathOf("../../../app/playground/examples/samples/");
const inPackage = (name, source) => `/** @namespace ${name} */ export enum First { A }\n${source}`;
const FIELDS = Array.from({ length: 300 }, (_, at) => `f${at}: ${at}.5`);

function filesOf(target) {
  const include = hasJackson ? ["jackson"] : [];
  const examples = readdirSync(EXAMPLES)
    .map((id) => join(EXAMPLES, id, "definition.ts"))
    .filter((path) => existsSync(path));
  const sources = [
    ...[
      SHOP,
      WIRE,
      own("samples/names.ts"),
      inPackage("net", NAMES),
      read("../samples/helpers.ts"),
    ].map((source) => [source, { include }]),
    [
      SHOP.replace("@namespace ", "@namespace Lean."),
      { lean: true, usedBy: "Size.fromName; set.toId" },
    ],
    [`/** @namespace wide */ enum Wide { A }\nconst ROWS = { [Wide.A]: { ${FIELDS} } };`, {}],
    ...examples.map((path, at) => [
      inPackage(`example${at}`, readFileSync(path, "utf8")),
      { lean: true },
    ]),
  ];
  const files = sources.flatMap(([source, options]) => {
    const { code, paths, diagnostics } = generate(source, { ...options, target });
    if (code === undefined) throw new Error(JSON.stringify(diagnostics));
    return splitFiles(code) ?? [{ name: paths[0], text: code }];
  });
  return Object.fromEntries(files.map(({ name, text }) => [name, text]));
}

/** Each request, with what TypeScript answers. An enum class refuses what an open enum keeps. */
function casesOf() {
  const modules = { "shop.orders": typescriptOf(SHOP), wire: typescriptOf(WIRE) };
  return Object.entries(modules).flatMap(([home, exports]) =>
    Object.entries(exports).flatMap(([name, E]) => {
      if (!E.fromJSON) return [];
      const ask = (operation, answer) => (input) => {
        let expected = "refused";
        try {
          expected = answer(input);
        } catch (error) {
          if (!(error instanceof RangeError)) throw error;
        }
        return { request: [operation, `${home}.${name}${E.fromId ? "Set" : ""}`, input], expected };
      };
      const shown = (item) =>
        item.isKnown === false ? "refused" : [item.toJSON(), ...(E.fromId ? [item.toId()] : [])];
      const inputs = [...E.values, ...TEXTS, ...NUMBERS, ...OTHERS].map((each) =>
        JSON.stringify(each),
      );
      const sets = E.fromId ? [...[...E.values, E.all].map((set) => set.toId()), ...IDS] : [];
      // The JVM spells a fraction in another way.
      const keyed = E.fromId || /Ratio|Mixed|OpenTag/.test(name) ? [] : E.values;
      return [
        ...inputs.map(ask("json", (json) => shown(E.fromJSON(JSON.parse(json))))),
        ...sets.map(ask("id", (id) => shown(E.fromId(id)))),
        ...keyed.map((each) => JSON.stringify({ [each.toKey()]: 1 })).map(ask("keys", JSON.parse)),
      ];
    }),
  );
}

const libraries = hasJackson ? JACKSON : [];

function java(requests) {
  const driver = hasJackson ? `Driver.main(new String[] {${JSON.stringify(requests)}});` : "";
  const files = {
    ...filesOf("java"),
    ...(hasJackson && { "Driver.java": own("testing/Driver.java") }),
    "Api.java": own("testing/Api.java"),
    "Main.java": `public class Main {
      public static void main(String[] args) throws Exception {
        System.out.println(Api.answers());
        ${driver}
      }
    }`,
  };
  return runJava({ files, main: "Main", libraries });
}

function kotlin(requests) {
  const [source, input] = [pathOf("testing/Driver.java"), requests].map((each) =>
    JSON.stringify(each),
  );
  const driver = `ProcessBuilder("java", "-Dfile.encoding=UTF-8", "-cp", System.getProperty("java.class.path"), ${source}, ${input})`;
  const files = {
    ...filesOf("kotlin"),
    "Api.kt": own("testing/Api.kt"),
    "Main.kt": `fun main() {
      println(answers())
      ${hasJackson ? `check(${driver}.inheritIO().start().waitFor() == 0)` : ""}
    }`,
  };
  return runKotlin({ files, main: "MainKt", libraries });
}

describe.each([
  ["Java", hasJava, java],
  ["Kotlin", hasKotlin, kotlin],
])("%s output", (_, hasCompiler, run) => {
  let cases, api, answers;
  beforeAll(() => {
    if (!hasCompiler) return;
    cases = casesOf();
    [api, answers] = inScratchFolder((folder) => {
      const path = join(folder, "requests.json");
      writeFileSync(path, JSON.stringify(cases.map(({ request }) => request)));
      return run(path).split("\n");
    });
  }, 600_000);

  test.skipIf(!hasCompiler)("a program can use the enums", () => {
    const expected = [
      "SMALL, true, LARGE, LARGE, [SMALL, LARGE], SMALL, LARGE, LARGE, [READ, EXECUTE], s--2, 3.0E21",
      "[PAID, HELD], PENDING, true",
      "true, 2147483651, [WRITE], [READ, WRITE], false, false, true, true, 9",
      "ORDINAL, [NAME, ORDINAL], NAME, [1, null], -9223372036854775808, $name ${x} $ \\u0041 $$a $`b`",
      "[BY_VALUE, URL_, HTTP_SERVER, UTF8_TEXT], B, 299.5",
    ];
    expect(api).toBe(`[${expected.join(", ")}]`);
  });

  test.skipIf(!hasCompiler || !hasJackson).each([
    ["Jackson reads, writes and refuses the same JSON as TypeScript", "json"],
    ["a map's keys are those of toKey", "keys"],
    ["flag ids are the same", "id"],
  ])("%s", (_, operation) => {
    const given = JSON.parse(answers);
    const asked = cases
      .map((each, at) => ({ ...each, actual: given[at] }))
      .filter(({ request }) => request[0] === operation);
    const differs = ({ expected, actual }) => JSON.stringify(expected) !== JSON.stringify(actual);
    expect(asked.filter(differs).map((each) => JSON.stringify(each))).toEqual([]);
    expect(asked.filter(({ actual }) => actual !== "refused").length).toBeGreaterThan(30);
  });
});
