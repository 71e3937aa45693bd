/** Runs the output in ASP.NET Core and EF Core, with the generated TypeScript as the client. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { build, BUILD_TIMEOUT, csharpOf, hasDotnet } from "./testing/dotnet.ts";
import { NAMES, read, SHOP, typescriptOf, WIRE } from "./testing/samples.ts";

describe.skipIf(!hasDotnet)("C# output in a web server", () => {
  let program, server, address;
  const get = (path) => fetch(address + path);

  beforeAll(async () => {
    program = await build({
      sdk: "Microsoft.NET.Sdk.Web",
      packages: { "Microsoft.EntityFrameworkCore.Sqlite": "10.0.15" },
      files: {
        "shop.g.cs": csharpOf(SHOP),
        "wire.g.cs": csharpOf(WIRE),
        "names.g.cs": csharpOf(NAMES),
        "Server.cs": read("Server.cs"),
      },
    });
    server = spawn("dotnet", [program.path], { stdio: ["pipe", "pipe", "inherit"] });
    const output = createInterface(server.stdout);
    [address] = await Promise.race([once(output, "line"), once(output, "close")]);
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  }, BUILD_TIMEOUT);

  afterAll(async () => {
    if (server?.exitCode === null) await Promise.all([once(server, "exit"), server.stdin.end()]);
    program?.remove();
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
