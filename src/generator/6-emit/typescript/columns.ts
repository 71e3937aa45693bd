/** Column mappings, in the shapes that Drizzle's `customType` and TypeORM's column options have. */
import { block, code, lines, list, paragraphs, type Code } from "../../base/model/code.ts";
import type { Naming } from "../../base/model/model.ts";

/** One way to store an instance in a column. */
export interface Mapping {
  /** Its property, such as `byValue`. */
  readonly name: string;
  /** An SQL type that PostgreSQL, MySQL and SQLite all know. */
  readonly sql: string;
  /** The TypeScript type of what is stored. */
  readonly stored: string;
  /** Expressions of `item`, and of `stored`, which is `unknown`. */
  readonly write: string;
  readonly read: string;
}

export interface ColumnParts {
  readonly self: string;
  readonly naming: Naming;
  readonly included: ReadonlySet<string>;
  readonly mappings: readonly Mapping[];
  /** An expression of all instances, if they can be listed and have JSON. */
  readonly members?: string | undefined;
}

export function columnTypes({ self, naming, included }: ColumnParts): Code {
  const stored = self === "Stored" ? "T" : "Stored";
  return paragraphs(
    included.has("drizzle") &&
      block(
        `interface ${naming.beside("DrizzleType")}<${stored}>`,
        "dataType: () => string;",
        `toDriver: (item: ${self}) => ${stored};`,
        `fromDriver: (stored: unknown) => ${self};`,
      ),
    included.has("typeorm") &&
      block(
        `interface ${naming.beside("TypeOrmColumn")}<${stored}>`,
        'type: "integer" | "bigint" | "double precision" | "text";',
        [
          block(
            "transformer:",
            `to: (item: ${self} | null | undefined) => ${stored} | null | undefined;`,
            `from: (stored: unknown) => ${self} | null;`,
          ),
          ";",
        ],
        "/** Use this for a default: TypeORM does not pass `default` through the transformer. */",
        `withDefault(item: ${self}): this & { default: ${stored} };`,
      ),
  );
}

export function columnProperties(parts: ColumnParts): Code {
  const { naming, included, mappings } = parts;
  const property = (
    name: string,
    type: string,
    use: string,
    body: (mapping: Mapping) => Code[],
  ): Code => {
    const types = mappings.map((each) => `${each.name}: ${naming.beside(type)}<${each.stored}>`);
    const head = code`static readonly ${naming.static(name)}: ${list("{", types, "}", ";")} =`;
    const items = mappings.map((each) => [block(`${each.name}:`, ...body(each)), ","]);
    return included.has(name) && lines(`/** ${use} */`, [block(head, ...items), ";"]);
  };
  return paragraphs(
    property("drizzle", "DrizzleType", "For Drizzle's `customType`.", ({ sql, write, read }) => [
      `dataType: () => "${sql}",`,
      `toDriver: (item) => ${write},`,
      `fromDriver: (stored) => ${read},`,
    ]),
    property("typeorm", "TypeOrmColumn", "Column options for TypeORM.", (mapping) =>
      typeOrmOptions(mapping, parts.self),
    ),
    included.has("typeorm") && fromTypeOrm(parts),
  );
}

function typeOrmOptions({ sql, stored, write, read }: Mapping, self: string): Code[] {
  const from = code`from: (stored) => ${self}.#fromTypeOrm${list("(", ["stored", `() => ${read}`], "),")}`;
  const isText = stored === "string";
  return [
    `type: "${sql}",`,
    [block("transformer:", `to: (item) => item && ${write},`, from), ","],
    [
      block(
        "withDefault(item)",
        isText && "// TypeORM puts this between quotes as it is.",
        `return { ...this, default: ${write}${isText ? `.replace(/'/g, "''")` : ""} };`,
      ),
      ",",
    ],
  ];
}

function fromTypeOrm(parts: ColumnParts): Code {
  const { self, members } = parts;
  return block(
    `static #fromTypeOrm(stored: unknown, read: () => ${self}): ${self} | null`,
    "if (stored === null || stored === undefined) return null;",
    "// After an insert, TypeORM transforms a column's default twice.",
    `if (stored instanceof ${self}) return stored;`,
    members ? readOrAdvise(members, parts) : "return read();",
  );
}

/**
 * Given an instance as `default`, TypeORM stores its JSON. Reading that as the member would hide
 * rows that no filter finds, so it stays an error, which says what to write.
 */
function readOrAdvise(members: string, { self, naming: { global } }: ColumnParts): Code {
  const advice = `TypeORM stored \${stored} for default: ${self}.\${member}. Use withDefault instead.`;
  return [
    block("try", "return read();"),
    " ",
    block(
      "catch (cause)",
      `const member = ${members}.find((each) => ${global("JSON")}.stringify(each) === stored);`,
      "if (!member) throw cause;",
      `const message = \`${advice}\`;`,
      `throw new ${global("RangeError")}(message, { cause });`,
    ),
  ];
}
