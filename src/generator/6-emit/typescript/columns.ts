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
      ),
  );
}

export function columnProperties({ naming, included, mappings }: ColumnParts): Code {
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
    property("typeorm", "TypeOrmColumn", "Column options for TypeORM.", ({ sql, write, read }) => [
      `type: "${sql}",`,
      [
        block(
          "transformer:",
          `to: (item) => item && ${write},`,
          `from: (stored) => (stored === null || stored === undefined ? null : ${read}),`,
        ),
        ",",
      ],
    ]),
  );
}
