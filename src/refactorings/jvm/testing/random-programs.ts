/** Random enums with helpers and callers, the same in Kotlin and in Java. Each is one package. */
import fc from "fast-check";

const MEMBERS = ["A", "B", "C", "D"];
const member = fc.constantFrom(...MEMBERS);

const helper = fc.record({
  place: fc.constantFrom("static", "instance", "own", "extension"),
  shape: fc.constantFrom("expression", "statement", "chain", "plain"),
  groups: fc.shuffledSubarray(MEMBERS, { minLength: 1 }),
  joins: fc.boolean(),
  results: fc.array(fc.constantFrom("constant", "constant", "computed", "block", "call"), {
    minLength: 5,
    maxLength: 5,
  }),
  isConstant: fc.boolean(),
  extra: fc.constantFrom("none", "none", "before", "after"),
  takesNull: fc.boolean(),
  argument: fc.constantFrom("loop", "member", "effect", "choice"),
  member,
});

export const randomProgram = fc.record({
  layout: fc.constantFrom("line", "lines", "comma", "field"),
  helpers: fc.array(helper, { minLength: 2, maxLength: 5 }),
});

function describe(spec, index, isKotlin) {
  const place = spec.place === "extension" && !isKotlin ? "static" : spec.place;
  const isThis = place === "own" || place === "extension";
  const subject = isThis ? "this" : "e";
  const extra = spec.shape === "chain" ? "none" : spec.extra;
  const n = extra === "none" ? "7" : "n";
  const valueOf = (at) =>
    ({
      constant: `${at + index}`,
      call: `Log.note(${at})`,
    })[spec.isConstant ? "constant" : spec.results[at]] ??
    `${subject}.ordinal${isKotlin ? "" : "()"} * ${n} + ${at}`;
  const groups = spec.groups.map((each) => [each]);
  if (spec.joins && groups.length > 1) groups[0].push(...groups.pop());
  const isBlock = (at) => !spec.isConstant && spec.results[at] === "block";
  const takesNull = spec.takesNull && place !== "own" && spec.shape !== "plain";
  const chain = spec.groups
    .map((each) => `${subject} ${spec.joins ? "==" : "!="} E.${each}`)
    .join(spec.joins ? " || " : " && ");
  return {
    ...spec,
    place,
    isThis,
    subject,
    extra,
    valueOf,
    groups,
    isBlock,
    takesNull,
    chain,
    name: `f${index}`,
    isFull: spec.groups.length === 4,
  };
}

function listOf({ isThis, extra }, subject, other) {
  const all = { none: [subject], before: [other, subject], after: [subject, other] }[extra];
  return all.filter((each) => !isThis || each !== subject).join(", ");
}

function callsOf(each, isKotlin) {
  const choice = isKotlin ? `(if (Log.note(1) > 0) e else E.A)` : `(Log.note(1) > 0 ? e : E.A)`;
  const given = { loop: "e", member: `E.${each.member}`, effect: "Log.pass(e)", choice }[
    each.argument
  ];
  const host = { static: "H", instance: isKotlin ? "G()" : "new G()" }[each.place];
  const call = (subject) =>
    `${host ?? subject}.${each.name}(${listOf(each, subject, "Log.note(2)")})`;
  return [call(given), ...(each.takesNull ? [call("Log.none()")] : [])];
}

function entriesOf(layout) {
  const all = MEMBERS.map((each, index) => (layout === "field" ? `${each}(${index})` : each));
  return layout === "line"
    ? ` ${all.join(", ")}`
    : `\n    ${all.join(",\n    ")}${layout === "comma" ? ", // last\n" : ""}`;
}

export function kotlinOf({ layout, helpers }, name) {
  const all = helpers.map((each, index) => describe(each, index, true));
  const write = (each) => {
    const { shape, groups, valueOf, isBlock, subject, takesNull } = each;
    const type = takesNull ? "E?" : "E";
    const lead = shape === "statement" ? "return " : "";
    const branch = (at) =>
      isBlock(at) ? `{\nval x = Log.note(${at})\n${lead}x + ${valueOf(at)}\n}` : lead + valueOf(at);
    const arms = [
      ...(takesNull ? [`null -> ${lead}-1`] : []),
      ...groups.map((group, at) => `${group.map((one) => `E.${one}`).join(", ")} -> ${branch(at)}`),
      ...(each.isFull ? [] : [`else -> ${branch(4)}`]),
    ];
    const choice = `when (${subject}) {\n${arms.join("\n")}\n}`;
    const body = {
      expression: `= ${choice}`,
      statement: `{\n${choice}\n}`,
      chain: `= ${each.chain}`,
      plain: `= ${valueOf(0)}`,
    }[shape];
    const head = `${each.place === "extension" ? `${type}.` : ""}${each.name}(${listOf(each, `e: ${type}`, "n: Int")})`;
    return `fun ${head}: ${shape === "chain" ? "Boolean" : "Int"} ${body}\n`;
  };
  const at = (place) =>
    all
      .filter((each) => each.place === place)
      .map(write)
      .join("\n");
  const own = at("own");
  return {
    "E.kt": `package ${name}\n\nenum class E${layout === "field" ? "(val key: Int)" : ""} {${entriesOf(layout)}${own && `;\n\n${own}`} }\n`,
    "H.kt": `package ${name}\n\nobject H {\n${at("static")}}\n\nclass G {\n${at("instance")}}\n\n${at("extension")}`,
    "Main.kt": `package ${name}

object Log {
    fun note(n: Int): Int { print("<$n>"); return n }
    fun pass(e: E): E { print("<$e>"); return e }
    fun none(): E? = null
}

fun main() {
    for (e in E.entries) {
${all
  .flatMap((each) => callsOf(each, true))
  .map((call) => `        println(${call})\n`)
  .join("")}    }
}
`,
  };
}

export function javaOf({ layout, helpers }, name) {
  const all = helpers.map((each, index) => describe(each, index, false));
  const write = (each) => {
    const { shape, groups, valueOf, isBlock, subject, takesNull } = each;
    const rule = (at) =>
      isBlock(at) ? `{\nint x = Log.note(${at});\nyield x + ${valueOf(at)};\n}` : `${valueOf(at)};`;
    const rules = groups.map((group, at) => `case ${group.join(", ")} -> ${rule(at)}\n`).join("");
    // A block falls through, or breaks out to what follows the switch.
    const step = (at) =>
      isBlock(at) ? `Log.note(${at});${at % 2 ? " break;" : ""}` : `return ${valueOf(at)};`;
    const steps = groups
      .map((group, at) => `${group.map((one) => `case ${one}:`).join(" ")} ${step(at)}\n`)
      .join("");
    const guard = takesNull ? "if (e == null) return -1;\n" : "";
    const body = {
      expression: `${guard}return switch (${subject}) {\n${rules}default -> ${rule(4)}\n};`,
      statement: `${guard}switch (${subject}) {\n${steps}}\nreturn ${valueOf(4)};`,
      chain: `return ${each.chain};`,
      plain: `return ${valueOf(0)};`,
    }[shape];
    return `${each.place === "static" ? "static " : ""}${shape === "chain" ? "boolean" : "int"} ${each.name}(${listOf(each, "E e", "int n")}) {\n${body}\n}\n`;
  };
  const at = (place) =>
    all
      .filter((each) => each.place === place)
      .map(write)
      .join("\n");
  const own =
    (layout === "field" ? "final int key;\nE(int key) { this.key = key; }\n" : "") + at("own");
  return {
    "E.java": `package ${name};\n\nenum E {${entriesOf(layout)}${own && `;\n\n${own}`} }\n`,
    "H.java": `package ${name};\n\nclass H {\n${at("static")}}\n`,
    "G.java": `package ${name};\n\nclass G {\n${at("instance")}}\n`,
    "Log.java": `package ${name};

class Log {
    static int note(int n) { System.out.print("<" + n + ">"); return n; }
    static E pass(E e) { System.out.print("<" + e + ">"); return e; }
    static E none() { return null; }
}
`,
    "Main.java": `package ${name};

public class Main {
    public static void main(String[] args) {
        for (E e : E.values()) {
${all
  .flatMap((each) => callsOf(each, false))
  .map((call) => `            System.out.println(${call});\n`)
  .join("")}        }
    }
}
`,
  };
}
