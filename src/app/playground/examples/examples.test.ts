import { expect, test } from "vitest";
import { generated } from "../../../generator/testing/oracle.ts";
import { generate } from "../../../node/index.ts";
import { splitFiles } from "../../../text/joined-text.ts";
import { tryOut } from "../testing/try-out.ts";
import { EXAMPLES } from "./examples.ts";

/** Something that each example prints. Links hold these ids, so none may go. */
const PRINTS = {
  "user-state": "Banned for now: can log in? false",
  roles: "root, Workspace owner ★",
  "order-status": "Awaiting payment → Paid or Cancelled",
  planets: "132 cm",
  operators: "6 - 3 = 3 (sign -1)",
  countries: "[Country.France, Country.Germany]",
  permissions: "Read | Write | Share is stored as 13, or as the id DQ",
  "plain-style": "rectangle Rectangle",
  "log-level": "Something is odd",
  "http-status": "Too many requests: try again later",
  "card-game": "Jack♣ Queen♣ King♣",
  shop: "To ship: #1002 (Paid), #1004 (Refunded)",
  json: 'false {"channel":"sms","priority":"hi"}',
  validation: "{ value: Size.Large }",
  databases: "Read back: InvoiceStatus.Paid",
  "stored-values": "The parcel is Packed and Chilled",
  collections: "Air takes 8 hours",
  "value-objects": "Invalid Payment: payer: Invalid Email: an address needs one @",
};

test("the ids are the ones that links hold", () => {
  expect(EXAMPLES.map(({ id }) => id).sort()).toEqual(
    [...Object.keys(PRINTS), "csharp-shop"].sort(),
  );
});

test.each(EXAMPLES.filter(({ target }) => !target))(
  "$id generates without a problem, compiles and runs",
  async (example) => {
    const notices = example.id === "collections" ? ["file-only"] : [];
    const codes = splitFiles(example.definition)
      ? generate(example.definition).diagnostics.map(({ code }) => code)
      : generated(example.definition).codes;
    expect(codes).toEqual(notices);
    const { status, printed } = await tryOut(example.definition, () => example.tryIt);
    expect(status).toBe("finished");
    expect(printed.join("\n")).toContain(PRINTS[example.id]);
  },
);

test("the first turns a table into a field and a switch into a method", () => {
  expect(generated(EXAMPLES[0].definition).enums).toMatchObject([
    { style: "class", fields: ["label"], methods: [{ name: "canLogIn" }] },
  ]);
});
