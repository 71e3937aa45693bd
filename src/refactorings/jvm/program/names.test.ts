import { expect, test } from "vitest";
import { parserFor } from "../../../node/import-source.ts";
import { JAVA } from "../../java/syntax.ts";
import { KOTLIN } from "../../kotlin/syntax.ts";
import { Names } from "./names.ts";
import { Program } from "./program.ts";

/** The member or the type of each argument of `see`. */
async function seen(syntax, files) {
  const texts = Object.entries(files).map(([name, text]) => ({ name, text }));
  const program = new Program(texts, syntax, await parserFor(syntax.language));
  const names = new Names(program);
  expect(program.files.filter(({ root }) => root.hasError)).toEqual([]);
  return program.files
    .flatMap(({ root }) => syntax.wordsIn(root))
    .filter(({ name }) => name === "see")
    .flatMap(({ node }) => syntax.useAt(node).arguments)
    .map(({ value }) => {
      const typed = names.typeOf(value);
      return (
        names.memberOf(value)?.name ??
        (typed ? typed.type.name + (typed.isNullable ? "?" : "") : "-")
      );
    })
    .join(" ");
}

test("Kotlin names follow imports, scopes and declared types", async () => {
  const found = await seen(KOTLIN, {
    "Size.kt":
      "package a\nenum class Size { S, L }\nclass Box(val size: Size?) { fun own() = see(size) }",
    "Use.kt": `package b
import a.Size as Kind
import a.Size.L
import a.*
fun Kind.use(box: Box, all: List<Kind>) {
    see(Kind.S, L, a.Size.S, box.size, box.size!!, this)
    val L = 1
    all.forEach { see(it, L, this, this@use) }
}`,
  });
  expect(found).toBe("Size? S L S Size? Size Size Size - - Size");
});

test("Java names follow imports, scopes and declared types", async () => {
  const found = await seen(JAVA, {
    "Box.java":
      "package a; public class Box { public enum Size { S, L } Size size; Size get() { return size; } }",
    "Use.java": `package b; import a.Box; import static a.Box.Size.*;
class Use extends Box { void use(Box box, @NonNull Size sure) {
  see(S, Box.Size.L, box.get(), size, sure);
  for (var each : Size.values()) { int size = 1; see(each, size); }
} }`,
  });
  expect(found).toBe("S L Size? Size? Size Size -");
});
