import { readFileSync } from "node:fs";
import { generate } from "../../../../node/index.ts";
import { run } from "../../../testing/oracle.ts";

export const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

export const SHOP = read("../samples/shop.ts");
export const WIRE = read("../samples/wire.ts");
export const NAMES = read("../samples/names.ts");

/** The exports of the generated TypeScript. */
export const typescriptOf = (source: string) => run(generate(source).code!).exports;
