import { expect, test } from "vitest";
import { moveImports } from "./move-imports.ts";

test.each([
  ['import { a } from "./a.js";', 'import { a } from "../src/a.js";'],
  ["export * from '../gen/b';", 'export * from "./b";'],
  ['import ".";', 'import "../src";'],
  ['let t: import("./t").T = import("./u");', 'let t: import("../src/t").T = import("../src/u");'],
  ['import "react"; f("./a"); // import "./a"', 'import "react"; f("./a"); // import "./a"'],
])("moves %s", (code, moved) => {
  expect(moveImports(code, "src/e.ts", "gen/e.ts")).toBe(moved);
  expect(moveImports(code, "src/e.ts", "src/e.generated.ts")).toBe(code);
});
