import { expect, test } from "vitest";
import { namesOf } from "../../decisions/data.ts";
import type { LanguageName } from "../../importers/languages.ts";
import { parserFor } from "../../node/import-source.ts";
import { decisionsInFiles } from "./index.ts";

const AROUND = {
  csharp: (code: string) =>
    `enum E { A, B, C }\nclass X {\n  object F(E e, E o) {\n    ${code};\n  }\n}`,
  java: (code: string) =>
    `enum E { A, B, C }\nclass X {\n  Object f(E e, E o) {\n    ${code};\n  }\n}`,
  kotlin: (code: string) => `enum class E { A, B, C }\nfun f(e: E, o: E): Any {\n  ${code}\n}\n`,
};

/** Each decision as "kind A,B", with "!" after one that is exhaustive. */
async function decisionsIn(language: LanguageName, code: string) {
  const files = [{ name: "Sample", text: AROUND[language](code) }];
  const { subjects } = decisionsInFiles({ language, files, parser: await parserFor(language) });
  return subjects[0]!.decisions
    .map(
      ({ kind, members, isExhaustive }) => `${kind} ${namesOf(members)}${isExhaustive ? "!" : ""}`,
    )
    .join("; ");
}

test.each<[LanguageName, string, string]>([
  ["csharp", "return e == E.B || x || E.A == e", "chain A,B"],
  ["csharp", "return e == E.A || o == E.B", "comparison A; comparison B"],
  ["csharp", "return e is E.A || e.Equals(E.C)", "chain A,C"],
  ["csharp", "return e is not (E.A or E.B)", "chain A,B"],
  ["csharp", "return e is not E.A or E.B", ""],
  ["csharp", "return e is null or E.A or E.B", "chain A,B"],
  ["csharp", "return (e & E.A) == E.A", ""],
  ["csharp", "E[] all = [E.A, E.C]", "list A,C"],
  ["csharp", "return new Dictionary<E, int> { [E.A] = 1, [E.B] = 2 }", "table A,B"],
  ["csharp", "return new Dictionary<E, int> { { E.A, 1 }, { E.C, 2 } }", "table A,C"],
  ["csharp", "return e switch { E.A or E.B => 1, E.C => 2 }", "switch A,B,C!"],
  ["csharp", "return e switch { E.A or E.B => 1, E.C => 2, _ => 3 }", "switch A,B,C"],
  ["csharp", "return e switch { E.A or E.B => 1, E.C => 2, var x => 3 }", "switch A,B,C"],
  ["csharp", "switch (e) { case E.A: case E.B: case E.C: break; }", "switch A,B,C"],
  ["csharp", "if (e == E.A) return 1; if (e == E.B) return 2", "switch A,B"],
  ["csharp", "return e == E.A ? 1 : e == E.C ? 2 : 3", "switch A,C"],
  ["java", "return !e.equals(E.A) && e != E.B", "chain A,B"],
  ["java", "return List.of(E.A, E.B).contains(e)", "list A,B"],
  ["java", 'return Map.of(E.A, "a", E.B, "b")', "table A,B"],
  ["java", "map.put(E.A, 1); map.put(E.C, 2)", "table A,C"],
  ["java", "return switch (e) { case A, B -> 1; case C -> 2; }", "switch A,B,C!"],
  ["java", "return switch (e) { case A, B -> 1; case C -> 2; default -> 3; }", "switch A,B,C"],
  ["java", "switch (e) { case A, B -> g(); case C -> h(); }", "switch A,B,C"],
  ["java", "switch (unknown()) { case A: case C: break; }", "switch A,C"],
  ["java", "int n = 1; switch (n) { case A: break; }", ""],
  ["java", "if (e == E.A) g(); else if (e == E.B) h()", "switch A,B"],
  ["kotlin", "return e !in setOf(E.A, E.B)", "list A,B"],
  ["kotlin", "return e === E.A || e == E.C", "chain A,C"],
  ["kotlin", "return mapOf(E.A to 1, E.B to 2)", "table A,B"],
  ["kotlin", "when (e) {\n E.A, E.B -> g()\n E.C -> h()\n }", "switch A,B,C!"],
  ["kotlin", "return when (e) {\n E.A -> 1\n else -> 2\n }", "switch A"],
  ["kotlin", "return when {\n e == E.A -> 1\n e == E.B -> 2\n else -> 3\n }", "switch A,B"],
  ["kotlin", "return if (e == E.A) 1 else if (e == E.B) 2 else 3", "switch A,B"],
])("%s: %s", async (language, code, expected) => {
  expect(await decisionsIn(language, code)).toBe(expected);
});
