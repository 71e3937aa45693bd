/** Runs the output with the real packages: in a server for the generated TypeScript, and beside plain enums. */
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { build, BUILD_TIMEOUT, hasDotnet } from "./testing/dotnet.ts";
import { frameworkFiles, PACKAGES } from "./testing/framework-project.ts";
import { SHOP, typescriptOf, WIRE } from "./testing/samples.ts";

let program;
beforeAll(async () => {
  if (!hasDotnet) return console.warn("The tests of C# in its frameworks need dotnet on the PATH.");
  program = await build({
    sdk: "Microsoft.NET.Sdk.Web",
    packages: PACKAGES,
    files: frameworkFiles(),
  });
}, BUILD_TIMEOUT);
afterAll(() => program?.remove());

describe.skipIf(!hasDotnet)("C# output in a web server", () => {
  let server, address;
  const get = (path) => fetch(address + path);

  beforeAll(async () => {
    server = spawn("dotnet", [program.path], { stdio: ["pipe", "pipe", "inherit"] });
    const output = createInterface(server.stdout);
    [address] = await Promise.race([once(output, "line"), once(output, "close")]);
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  }, BUILD_TIMEOUT);

  afterAll(async () => {
    if (server?.exitCode === null) await Promise.all([once(server, "exit"), server.stdin.end()]);
  });

  test("a minimal API binds route and query values, and refuses others", async () => {
    expect(await (await get("/echo/Paid")).json()).toEqual({ status: "paid", may: null });
    expect(await (await get("/echo/sent?may=Read,Execute")).json()).toEqual({
      status: "shipped",
      may: 5,
    });
    expect((await get("/echo/lost")).status).toBe(400);
    expect((await get("/echo/Paid?may=8")).status).toBe(400);
  });

  test("EF Core stores what was posted, and finds it by a member", async () => {
    const { Size, Status, Permission, Feature, Channel } = typescriptOf(SHOP);
    const { Big, OpenLevel } = typescriptOf(WIRE);
    const order = {
      id: 1,
      size: Size.Small,
      status: Status.Paid,
      may: Permission.Read.with(Permission.Top),
      features: Feature.Search.with(Feature.Export),
      channel: Channel.fromJSON("sms"),
      big: Big.High,
      level: OpenLevel.fromJSON(9),
    };
    const post = async (changes) => {
      const body = JSON.stringify({ ...order, ...changes });
      const headers = { "content-type": "application/json" };
      return (await fetch(`${address}/orders`, { method: "POST", headers, body })).status;
    };
    expect(await post({})).toBe(200);
    expect(await post({ id: 2, status: Status.Pending, channel: null })).toBe(200);
    expect(await post({ id: 3, size: Size.Idle })).toBe(200);
    expect(await post({ id: 4, size: 42 })).toBe(400);

    expect(await (await get("/orders/small")).text()).toBe(JSON.stringify([order]));
    const [first] = await (await get("/columns")).json();
    expect(JSON.parse(first)).toEqual([
      -2,
      "Paid",
      2 ** 31 + 1,
      String(2n ** 100n + 1n),
      "sms",
      "9007199254740993",
      9,
    ]);
  });
});

describe.skipIf(!hasDotnet)("the parts", () => {
  let seen;
  beforeAll(async () => {
    const options = { maxBuffer: Infinity };
    seen = JSON.parse(
      (await promisify(execFile)("dotnet", [program.path, "observe"], options)).stdout,
    );
  }, BUILD_TIMEOUT);

  const isLoud = (answer) => /^(throws|status 4)/.test(answer);
  /** The keys that start so. There must be some. */
  function keys(scenario, start) {
    const found = Object.keys(seen[scenario]).filter((key) => key.startsWith(start));
    expect(found.length).toBeGreaterThan(0);
    return found;
  }

  /** The queries that threw. Every other must have given the rows that memory does. */
  function refusedQueries(scenario, title, memory = scenario) {
    return keys(scenario, `ef ${title} `).flatMap((key) => {
      const query = key.slice(`ef ${title} `.length);
      if (isLoud(seen[scenario][key])) return [query];
      // As documented, only the interceptor knows that a null variable is less than every member.
      if (!key.endsWith("False row.Rising >= none"))
        expect(seen[scenario][key], key).toBe(seen[memory][`memory ${title} ${query}`]);
      return [];
    });
  }

  describe("of a definition", () => {
    test("Newtonsoft and MessagePack carry every form of JSON, as values and as keys", () => {
      const { Defined } = seen;
      for (const start of ["newtonsoft writes ", "newtonsoft reads ", "messagepack "])
        for (const key of keys("Defined", start))
          expect(JSON.parse(Defined[key]), key).toEqual(
            JSON.parse(Defined[`json ${key.slice(start.length)}`]),
          );
      expect(Defined["newtonsoft unknown"]).toMatch(
        /^throws JsonSerializationException: Unknown Size value '42'/,
      );
      expect(Defined["newtonsoft open"]).toBe('{"sms":["fax",null]}');
    });

    test("configuration and MVC ignore case, and Dapper stores what EF Core does", () => {
      expect(seen.Defined).toMatchObject({
        configuration: "Paid",
        "configuration flags": "Read | Write",
        "configuration unknown": expect.stringContaining("Failed to convert"),
        "web /mvc/high": "High",
        "web /mvc/5": "High",
        "web /mvc/lost": "status 400",
        "web /minimal/High": "High",
        "dapper writes": JSON.stringify([-2, "Paid", 2 ** 31, String(2n ** 100n)]),
        "dapper reads": "True",
        "dapper null": "True",
      });
    });

    test.each(["/swagger/v1/swagger.json", "/openapi/v1.json"])("%s describes the JSON", (path) => {
      const { components, paths } = seen.Defined[`web ${path}`];
      expect(components.schemas).toEqual({
        Body: expect.anything(),
        Falling: { type: "integer", format: "int32", enum: [9, 1, 5] },
        Channel: { type: "string" },
        ByCode: { type: "string", enum: ["lo", 'h"é'] },
        NamedFlags: { type: "array", items: { type: "string", enum: ["Low", "High"] } },
      });
      for (const route of ["/mvc/{level}", "/minimal/{level}"])
        expect(paths[route].get.parameters[0].schema.$ref).toBe("#/components/schemas/Falling");
    });

    test("with the interceptor, queries agree with memory", () => {
      const unsupported = /CompareTo|Max/;
      expect(
        refusedQueries("Defined", "value True").filter((each) => !unsupported.test(each)),
      ).toEqual([]);
      const byName = refusedQueries("Defined", "name True");
      expect(byName.filter((each) => !unsupported.test(each) && !each.includes("Days"))).toEqual(
        [],
      );
    });

    test("without it, a query that was right runs, and any other throws", () => {
      const refused = refusedQueries("Defined", "value False");
      const right = /row\.Rising|Valued|==.*Mid|\(int\)|\(string\)|& Days|OrderBy Rising/;
      expect(refused.filter((each) => right.test(each))).toEqual([]);
      expect(refusedQueries("Defined", "name False")).not.toContain("row.Falling == Falling.Mid");
      expect(seen.Defined["ef name False OrderBy Rising"]).toContain(
        "AddInterceptors(Rising.QueryInterceptor.Instance)",
      );
    });
  });

  describe.each(["Whole", "Lean"])("of a class that replaces an enum (%s)", (form) => {
    const answer = (scenario, key) =>
      isLoud(seen[scenario][key]) ? "refused" : seen[scenario][key];
    const differences = (start) =>
      keys("AsEnum", start).filter((key) => answer(form, key) !== answer("AsEnum", key));

    test.each([
      ...[
        "newtonsoft bare",
        "newtonsoft strings",
        "newtonsoft kebab",
        "newtonsoft writes keys",
        "nulls",
      ],
      ...["messagepack", "packed null", "dapper writes", "dapper reads", "dapper column"],
      ...["stored", "table", "loaded", "numbers /many"],
    ])("%s: as the enum", (start) => expect(differences(start)).toEqual([]));

    test.each(["configuration", "numbers /mvc", "numbers /minimal", "newtonsoft reads key"])(
      "%s: as the enum, but for what one TypeConverter cannot tell apart",
      (start) => {
        const isUnnamed = (key) =>
          /^-?\d+$/.test(answer("AsEnum", key)) && answer(form, key) === "refused";
        const isEnumMember = (key) =>
          /x l$|t, Mon$/i.test(key) && answer("AsEnum", key) === "refused";
        expect(differences(start).filter((key) => !isUnnamed(key) && !isEnumMember(key))).toEqual(
          [],
        );
      },
    );

    test("MVC binds any case and refuses a number without a name, and a list for Dapper throws", () => {
      expect(seen[form]).toMatchObject({
        "numbers /mvc/large": "Large ",
        "numbers /mvc/42": "status 400",
        "numbers /minimal/42": seen.AsEnum["numbers /minimal/42"],
        "numbers /many?sizes=large&sizes=5&item=mon,wed": "Large Small Mon, Wed",
        "dapper list Size": expect.stringMatching(/^throws/),
      });
    });

    test.each(["numbers", "strings"])("both OpenAPI documents are the enum's, with %s", (title) => {
      for (const path of ["/swagger/v1/swagger.json", "/openapi/v1.json"]) {
        // The plain enums have no doc comment.
        const shape = (scenario) =>
          JSON.parse(JSON.stringify(seen[scenario][`${title} ${path}`]), (key, value) =>
            /^(servers|description)$/.test(key) ? undefined : value,
          );
        expect(shape("AsEnum").components.schemas).toHaveProperty("Size");
        expect(shape(form)).toEqual(shape("AsEnum"));
      }
    });

    test("queries give what the enum does in memory, and bits of a name throw", () => {
      expect(refusedQueries(form, "value", "AsEnum")).toEqual([]);
      const refused = refusedQueries(form, "name", "AsEnum");
      expect(refused.filter((each) => !/Days|HasFlag|&/.test(each))).toEqual([]);
    });
  });
});
