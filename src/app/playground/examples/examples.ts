import type { PanelTab, PlaygroundExample } from "../../share/index.ts";

export interface Example extends PlaygroundExample {
  readonly title: string;
  readonly description: string;
  /** The heading that it stands under in the menu. */
  readonly group: string;
  /** An earlier version of the definition, for the Compare tab. */
  readonly earlier: string | undefined;
  /** The Try-it code that it used to have, which stored links and drafts hold. */
  readonly formerTryIt: string | undefined;
  /** The tab that it opens on, if it is about one. */
  readonly panel?: PanelTab;
}

type Ungrouped = Omit<Example, "group">;

const SAMPLES = import.meta.glob<string>("./samples/*/*.{ts,cs}", {
  query: "?raw",
  import: "default",
  eager: true,
});

function sample(id: string, name: string): string {
  const text = SAMPLES[`./samples/${id}/${name}`];
  if (text === undefined) throw new Error(`The example ${id} has no ${name}.`);
  return text.replaceAll("\r\n", "\n");
}

/** Short links hold the id, so it never changes. It is also the name of the sample's folder. */
function example(id: string, title: string, description: string): Ungrouped {
  const read = (name: string): string => sample(id, name);
  const [earlier, formerTryIt] = ["earlier.ts", "former-try.ts"].map((name) =>
    `./samples/${id}/${name}` in SAMPLES ? read(name) : undefined,
  );
  const code = { definition: read("definition.ts"), tryIt: read("try.ts"), earlier, formerTryIt };
  return { id, title, description, ...code, ...(earlier && { panel: "compare" }) };
}

function group(name: string, examples: readonly Ungrouped[]): Example[] {
  return examples.map((each) => ({ ...each, group: name }));
}

/** In the menu's order. A first visit shows the first. */
export const EXAMPLES: readonly Example[] = [
  ...group("Fields and methods", [
    example("user-state", "User state", "A table becomes a field, and a switch a method"),
    example("roles", "Roles", "Labels, ranks, and the code that uses them"),
    example("order-status", "Order status", "Transitions: a table that names other members"),
    example("planets", "Planets", "Rows of data, and methods that compute with them"),
    example("operators", "Operators", "Behaviour for each member, and groups that narrow"),
    example("countries", "Countries", "Finding members by a field with @lookup"),
  ]),
  ...group("Kinds and options", [
    example("permissions", "Permissions", "Flags: a set with named combinations"),
    example("plain-style", "Plain style", "Values that stay strings, to tag a union"),
    example("log-level", "Log level", "Parsing in any case, descriptions and deprecation"),
    example("http-status", "HTTP status", "An as const object, and matching on members"),
    example("card-game", "Card game", "Two enums in one file, trimmed with @omit"),
  ]),
  ...group("In an application", [
    {
      ...example("shop", "Shop", "Five files, and a copied condition that has drifted"),
      panel: "decisions",
    },
    {
      id: "csharp-shop",
      title: "Orders in C#",
      description: "Two files: extension methods move into the class",
      definition: sample("csharp-shop", "definition.cs"),
      // Once the code is converted, an example's Try it is rewritten to suit it.
      tryIt: sample("csharp-shop", "try.ts"),
      target: "csharp",
      earlier: undefined,
      formerTryIt: undefined,
    },
    example("json", "JSON", "Wire codes, and unknown values with @open"),
    example("validation", "Validation", "A Standard Schema, and its JSON Schema"),
    example("databases", "Databases", "Columns for Drizzle and TypeORM"),
    example("stored-values", "Stored values", "What a new member does to saved data"),
    example("collections", "Collections", "Subclasses as members, found for you"),
    example("value-objects", "Value objects", "An address and an amount that cannot be invalid"),
  ]),
];
