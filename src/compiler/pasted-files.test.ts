import { expect, test } from "vitest";
import { applyEdits } from "../generator/base/syntax/apply-edits.ts";
import { inProcessCompiler } from "./testing/in-process-worker.ts";

const compiler = inProcessCompiler();
const path = "/playground/definition.ts";

async function problems(text: string) {
  compiler.setFile(path, text);
  return (await compiler.request("diagnostics", { path }))!;
}

const FILES = {
  "a React component": `import { useState } from "react";
    enum Tone { Info, Warning }
    const NAMES: Record<Tone, string> = { [Tone.Info]: "info", [Tone.Warning]: "warning" };
    function Box({ children }: { children: string }): JSX.Element { return <p>{children}</p>; }
    const Empty = () => <Box key="a">none</Box>;
    export function Badge(props: React.ComponentProps<"span">) {
      const [tone, setTone] = useState<Tone>(Tone.Info);
      return <span onClick={(event) => setTone(event)}>{NAMES[tone]}{import.meta.env.MODE}</span>;
    }`,
  "a Zod schema": `import { z } from "zod";
    const Order = z.object({ tags: z.record(z.string()) }).refine((order) => order.tags);
    export const tags = (order: z.infer<typeof Order>) =>
      Object.entries(order.tags).map(([key, tag]) => key.concat(tag));`,
  "a NestJS service": `import { Inject, Injectable } from "@nestjs/common";
    enum Process { Mail }
    @Injectable()
    export class Mailer {
      private readonly host = this.settings.host ?? process.env.HOST;
      private timer: NodeJS.Timeout = null;
      constructor(@Inject("X") private readonly settings: { host?: string }) {}
    }`,
  "a TypeORM entity": `import { Column, Entity, Index } from "typeorm";
    import { Base } from "./base";
    @Entity()
    @Index((order: Order) => [order.created])
    export class Order extends Base {
      @Column() total: number;
      override touch(): Partial<Order> { return { updated: this.created }; }
    }
    export class Filter { from: Date; }`,
};

test.each(Object.entries(FILES))("%s has one notice and no error", async (_, text) => {
  expect(await problems(text)).toMatchObject([{ code: "not-available", severity: "notice" }]);
});

test("the notice names all that is missing, once", async () => {
  const [notice] = await problems(`import { z } from "zod"; import "./a.css";
    import type { ZodType } from "zod"; z.parse(process.env.A, process.env.B);`);
  expect(notice!.message).toBe(
    "`zod`, `./a.css` and `process` are not available here, so what comes from them is not checked.",
  );
});

test("real mistakes in such a file are still errors", async () => {
  const found = await problems(`import { Base, log } from "./base";
    enum Size { Small }
    class Box extends Base { open() { log(Size.Smal, nowhere); } }
    const count: number = "one";`);
  expect(found.map(({ code }) => code)).toEqual(["not-available", "TS2551", "TS2304", "TS2322"]);
});

test("a file that stands alone is checked strictly", async () => {
  expect(await problems("class Box { size: number; }")).toMatchObject([{ code: "TS2564" }]);
});

test("a list of strings is offered as an enum, and attributes follow", async () => {
  const text = `const ROLES = ["admin", "guest"] as const;
type Role = (typeof ROLES)[number];
const Badge = (props: { role: Role }) => <b>{props.role}</b>;
export const badge = <Badge role="guest" />;`;
  compiler.setFile(path, text);
  const { diagnostics } = (await compiler.request("generate", { path }))!;
  const [fix] = diagnostics.find(({ code }) => code === "no-enum")!.fixes;
  expect(fix!.title).toBe("Turn into an enum");
  const after = applyEdits(text, fix!.edits);
  expect(after).toContain("<Badge role={Role.Guest} />");
  expect(await problems(after)).toEqual([]);
  expect((await compiler.request("generate", { path }))!.enums).toMatchObject([{ name: "Role" }]);
});
