/** Random enums whose helpers use every form of the model. They are printed as an import's would be. */
import fc from "fast-check";
import * as b from "../build.ts";
import * as sets from "../flag-sets.ts";
import type { Expression, Library, Statement, Type } from "../model.ts";
import { typeScriptPrinter } from "../typescript.ts";

const { BOOLEAN, INT, LONG, DOUBLE, STRING } = b;
const MEMBERS = ["Low", "Middle", "InHigh"];
const SET: Type = { kind: "flags", name: "RandomFlag" };
const SETS = { None: 0n, One: 1n, Two: 2n, Far: 1n << 30n, Both: 3n };

export const INTS = [0, 1, -1, 7, -13, 33, 46341, 2147483647, -2147483648];
export const LONGS = [0n, -1n, 3n, 1000n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)];
export const DOUBLES = [
  0,
  -0,
  0.5,
  -2.5,
  0.1,
  3,
  1e21,
  1.5e-7,
  123456789.125,
  -3e10,
  NaN,
  Infinity,
];
export const TEXTS = ["", "a", "Ab", "\u00a0ab \n", 'q"$x{}\\', "é`${"];

export function randomDefinitions(seed: number, enums: number, helpers: number): string {
  const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: enums * helpers * 400 });
  const pick = <T>(items: readonly T[]): T => items[numbers.pop()! % items.length]!;
  const support = new Map<string, readonly string[]>();
  const names = Array.from({ length: enums }, (_, index) => `Random${index}`);
  const texts = names.map((name) => randomEnum(name, helpers, pick, support));
  const sets = Object.entries(SETS).map(([name, bits]) => `${name} = ${bits}`);
  const flags = `/** @flags */\nexport enum RandomFlag { ${sets.join(", ")} }`;
  return [...[...support.values()].flat(), flags, ...texts].join("\n");
}

function randomEnum(name: string, count: number, pick, support): string {
  const self: Type = { kind: "enum", name };
  const types = [BOOLEAN, INT, LONG, DOUBLE, STRING, self];
  const nullables = [b.nullable(INT), b.nullable(STRING)];
  const variable = (name: string, type: Type): Expression => ({ kind: "variable", name, type });
  const parameters = Object.entries({
    i: INT,
    l: LONG,
    d: DOUBLE,
    s: STRING,
    o: nullables[1]!,
    n: nullables[0]!,
    m: self,
  }).map(([name, type]) => variable(name, type));
  const printer = typeScriptPrinter({
    self: "e",
    member: (owner, member) => `${owner}.${member}`,
    members: (owner) => `Object.values(${owner})`,
    field: (owner, target, field) => `${owner}_ROWS[${target}].${field}`,
    builtIn: (_, target) => `String(${target})`,
    routine: (_, routine) => routine,
    variable: (own) => own,
    support: (own, lines) => (support.set(own, lines(own)), own),
  });
  const member = (name = pick(MEMBERS)): Expression => ({ kind: "member", name, type: self });
  const helpers: { name: string; type: Type }[] = [];
  let scope: Expression[] = [];
  let locals = 0;

  const set = ([name, bits] = pick(Object.entries(SETS))): Expression => ({
    kind: "member",
    name,
    bits,
    type: SET,
  });
  const constant = (type: Type): Expression =>
    "name" in type
      ? (type.kind === "enum" ? member : set)()
      : b.literal(
          pick(
            { boolean: [true, false], int: INTS, long: LONGS, double: DOUBLES, string: TEXTS }[
              type.kind
            ],
          ),
          type,
        );
  /** Never a constant, since compilers refuse or warn of some operations on two of them. */
  const varying = (type: Type, depth: number): Expression => {
    const inner = (own = type) => varying(own, depth - 1);
    const either = (own = type) => (pick([0, 1]) ? inner(own) : constant(own));
    const lib = (names: Library[], ...items) => b.call(pick(names), type, ...items);
    const field = (name: string, own = type): Expression => ({
      kind: "field",
      target: inner(self),
      name,
      type: own,
    });
    const query = (operation, result: Type, of = BOOLEAN): Expression => {
      const [outer, own] = [scope, `each${locals++}`];
      // A lambda in Java sees no variable that changes.
      scope = [...scope.filter((each) => !each.name?.startsWith("changing")), variable(own, self)];
      const body = inner(of);
      scope = outer;
      const source: Expression = { kind: "members", type: { kind: "list", item: self } };
      return { kind: "query", operation, source, variable: own, body, type: result };
    };
    /** Two operands that differ, since compilers warn of comparing a variable with itself. */
    const pair = (own = type, left = inner(own), right = either(own)) =>
      [
        left,
        printer.expression(left) === printer.expression(right) ? constant(own) : right,
      ] as const;
    const compared = ([left, right], operator: string) => b.binary(left, operator, right);
    const known = scope.filter((each) => b.areAlike(each.type, type) && !each.type.isNullable);
    if (depth <= 0 && known.length > 0) return pick(known);
    if (depth <= 0 && type === SET) return b.conditional(inner(BOOLEAN), set(), set());
    if (depth <= 0) return b.binary(inner(INT), pick(["<", ">="]), constant(INT));
    const whole = [
      () => b.binary(inner(), pick(["+", "-", "*", "&", "|", "^"]), either()),
      () => b.binary(either(), pick(["/", "%"]), inner()),
      () => b.binary(inner(), pick(["/", "%"]), b.cast(type, b.literal(pick([7, -1, 1000])))),
      () => b.binary(inner(), pick(["<<", ">>", ">>>"]), either(INT)),
      () => ({ kind: "unary", operator: pick(["-", "~"]), operand: inner(), type }),
      () => b.cast(type, inner(pick([INT, LONG, DOUBLE]))),
      () => lib(["min", "max"], ...pair()),
      () => lib(["abs"], inner()),
      () => query("mask", type, type),
    ];
    const forms = {
      int: [
        ...whole,
        () => lib(["wrap"], inner(DOUBLE)),
        () => lib(["length"], inner(STRING)),
        () => lib(["size"], query("filter", { kind: pick(["list", "set"]), item: self })),
        () => field("rank"),
        () => b.binary(pick([parameters[5], field("limit", nullables[0])]), "??", either()),
      ],
      long: whole,
      double: [
        () => b.binary(inner(), pick(["+", "-", "*"]), either()),
        () => b.binary(either(), pick(["/", "%"]), inner()),
        () => b.cast(type, inner(pick([INT, LONG]))),
        () => lib(["abs", "floor", "ceil", "trunc", "round", "sqrt"], inner()),
        () => lib(["min", "max"], ...pair()),
        () => field("rate"),
      ],
      string: [
        () => b.text(either(), inner(pick([STRING, INT, LONG])), either()),
        () => b.text(inner(INT), inner(LONG)),
        () => lib(["scriptText"], inner(DOUBLE)),
        // Java 17 prints a few doubles with a digit too many, so this one takes only the arguments.
        () => lib(["jvmText"], parameters[2]),
        () => lib(["trim", "lower", "upper"], inner()),
        () => field("label"),
        () => b.binary(parameters[4]!, "??", either()),
      ],
      boolean: [
        () => b.binary(inner(), pick(["&&", "||"]), inner()),
        () => b.not(inner()),
        (own = pick([INT, LONG, DOUBLE])) =>
          compared(pair(own), pick(["<", "<=", ">", ">=", "==", "!="])),
        () =>
          b.binary(
            b.call("lower", STRING, inner(STRING)),
            pick(["==", "!="]),
            pick([either(STRING), parameters[4]]),
          ),
        () =>
          b.binary(
            field("limit", nullables[0]),
            pick(["==", "!="]),
            pick([parameters[5], inner(INT), b.nothing(INT)]),
          ),
        () => compared(pair(self, field("next", self)), pick(["==", "!="])),
        () =>
          lib(
            ["startsWith", "endsWith", "includes", "equalsIgnoreCase"],
            inner(STRING),
            either(STRING),
          ),
        () => lib(["isNaN", "isFinite"], inner(DOUBLE)),
        () => query(pick(["some", "every"]), type),
        () => sets.isEmpty(sets.combined(inner(SET), pick(["&", "&~"]), either(SET))),
        () => sets.areSame(sets.combined(inner(SET), pick(["&", "|"]), set()), either(SET)),
        () => sets.has(inner(SET), set()),
      ],
      flags: [() => sets.combined(either(), pick(["|", "&", "&~", "^"]), inner())],
      enum: [() => field("next"), () => b.binary(query("find", b.nullable(self)), "??", either())],
    }[type.kind];
    const callees = helpers.filter((each) => each.type === type).slice(0, 2);
    return pick([
      ...forms,
      () => b.conditional(inner(BOOLEAN), inner(), either()),
      ...callees.map(({ name: own }) => () => {
        return {
          kind: "invoke",
          owner: name,
          name: own,
          target: inner(self),
          items: parameters,
          type,
        };
      }),
    ])();
  };

  const body = (type: Type, depth: number): Statement[] => {
    const outer = scope;
    const rest = () => body(type, depth - 1);
    const returned = (): Statement[] => [{ kind: "return", value: varying(type, 3) }];
    const switched = (subject: Expression, labels: Expression[], isExhaustive: boolean) => {
      const cases = labels.map((label) => ({ labels: [label], body: rest() }));
      return [
        { kind: "switch", subject, cases, otherwise: isExhaustive ? [] : rest(), isExhaustive },
      ];
    };
    const forms = [
      returned,
      () => [{ kind: "if", test: varying(BOOLEAN, 2), whenTrue: rest(), whenFalse: [] }, ...rest()],
      () => {
        const whenTrue = [
          { kind: "throw", error: pick(["argument", "state"]), message: varying(STRING, 1) },
        ];
        return [{ kind: "if", test: varying(BOOLEAN, 2), whenTrue, whenFalse: [] }, ...rest()];
      },
      (own = pick([...types, SET]), isMutable = pick([true, false])) => {
        const name = `${isMutable ? "changing" : "local"}${locals++}`;
        const declared = { kind: "declare", name, value: varying(own, 2), isMutable };
        scope = [...scope, variable(name, own)];
        const whenTrue = [{ kind: "assign", name, value: varying(own, 2) }];
        const changed = { kind: "if", test: varying(BOOLEAN, 1), whenTrue, whenFalse: [] };
        return [declared, ...(isMutable ? [changed] : []), ...rest()];
      },
      () =>
        switched(b.call("length", INT, varying(STRING, 1)), [b.literal(0), b.literal(2)], false),
      () =>
        switched(
          { kind: "field", target: varying(self, 0), name: "next", type: self },
          MEMBERS.map(member),
          true,
        ),
    ];
    const onMember = [
      () =>
        switched(
          { kind: "this", type: self },
          MEMBERS.map((each) => member(each)),
          true,
        ),
      () => switched({ kind: "this", type: self }, [member()], false),
    ];
    const statements = (
      depth === 0 ? returned : pick(depth === 2 ? [...forms, ...onMember, ...onMember] : forms)
    )();
    scope = outer;
    return statements;
  };

  const rows = MEMBERS.map((own, index) => {
    const cells = {
      rank: pick(INTS),
      rate: index + 0.25,
      label: pick(TEXTS),
      limit: index ? pick(INTS) : null,
    };
    return `  [${name}.${own}]: { ...CELLS next: ${name}.${pick(MEMBERS)} },`.replace(
      "...CELLS",
      () => `${JSON.stringify(cells).slice(1, -1)},`,
    );
  });
  const functions = Array.from({ length: count }, (_, index) => {
    const helper = { name: `random${name.at(-1)}f${index}`, type: types[index % types.length]! };
    scope = [{ kind: "this", type: self }, ...parameters];
    const statements = printer.statements(body(helper.type, 2));
    helpers.push(helper);
    const declared = parameters.map((each) => `${each.name}: ${printer.type(each.type)}`);
    return `export function ${helper.name}(e: ${name}, ${declared.join(", ")}): ${printer.type(helper.type)} {\n  ${statements.join("\n  ")}\n}`;
  });
  const row = `{ rank: number; rate: number; label: string; limit: number | null; next: ${name} }`;
  return [
    `export enum ${name} { ${MEMBERS.map((own) => `${own} = "${own.toLowerCase()}"`).join(", ")} }`,
    `const ${name}_ROWS: Record<${name}, ${row}> = {`,
    ...rows,
    "};",
    ...functions,
  ].join("\n");
}
