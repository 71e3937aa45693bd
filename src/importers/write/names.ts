import type { Source } from "../diagnostics.ts";
import type { Declaration } from "../model.ts";

/** Words that cannot name an enum in a module, and the globals that a definition's tables use. */
export const RESERVED: ReadonlySet<string> = new Set(
  `any arguments await bigint boolean break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function globalThis if implements import in instanceof
  interface let never new null number object package private protected public return static string
  super switch symbol this throw true try typeof undefined unknown var void while with yield
  Infinity NaN Record`.split(/\s+/),
);

/** Hands out the names of one module. */
export class Names {
  readonly #taken = new Set<string>();
  readonly #enums = new Map<Declaration, string>();
  readonly #declarations = new Map<string, Declaration>();
  readonly #given = new Map<unknown, string>();
  /** The declarations that routines have asked for, each as its lines. */
  readonly supports: (readonly string[])[] = [];

  /** Nested enums come to the top. Those that share a name take their outer type's in front. */
  constructor(declarations: readonly Declaration[], source: Source) {
    const counts = new Map<string, number>();
    for (const { name } of declarations) counts.set(name, (counts.get(name) ?? 0) + 1);
    const isShared = ({ name }: Declaration): boolean => counts.get(name)! > 1;
    for (const each of [...declarations].sort(
      (a, b) => Number(isShared(a)) - Number(isShared(b)),
    )) {
      const { name, path, nameSpan } = each;
      const outer = isShared(each)
        ? (path.at(-2) ?? "").replace(/^./, (first) => first.toUpperCase())
        : "";
      const legal = (outer + name)
        .replace(/[^\p{ID_Continue}$]/gu, "_")
        .replace(/^(?!\p{ID_Start}|[$_])/u, "_");
      const renamed = this.claim(RESERVED.has(legal) ? `${legal}Enum` : legal);
      this.#enums.set(each, renamed);
      this.#declarations.set(renamed, each);
      const reason = isShared(each)
        ? "another enum here has that name"
        : "TypeScript cannot use that name";
      if (renamed !== name) source.report("import-renamed", nameSpan, { name, renamed, reason });
    }
  }

  of(declaration: Declaration): string {
    return this.#enums.get(declaration)!;
  }

  declarationOf(name: string): Declaration {
    return this.#declarations.get(name)!;
  }

  /** Claims a name for `subject`, unless it has one. */
  once(subject: unknown, wanted: string): string {
    if (!this.#given.has(subject)) this.#given.set(subject, this.claim(wanted));
    return this.#given.get(subject)!;
  }

  support(wanted: string, lines: (name: string) => readonly string[]): string {
    if (!this.#given.has(wanted)) this.supports.push(lines(this.once(wanted, wanted)));
    return this.#given.get(wanted)!;
  }

  claim(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}${count}`;
    this.#taken.add(name);
    return name;
  }
}
