/** Whether the enum can reach what a helper uses: by visibility, and by the dependencies of its module. */
import type { Node } from "web-tree-sitter";
import { childOf } from "../../../importers/syntax/nodes.ts";
import type { Context } from "../context.ts";
import type { CodeSymbol, TypeSymbol } from "../program/program.ts";
import { isAccessible, type Wanted } from "./access.ts";
import type { Foldable } from "./find.ts";

/** Its message says why a helper cannot move. */
export class Refusal extends Error {}

export class Reach {
  readonly #foldable: Foldable;
  readonly #target: TypeSymbol;
  readonly #imports: Wanted[];
  readonly #context: Context;

  /** What the enum's file must import is added to `imports`. */
  constructor(foldable: Foldable, imports: Wanted[], context: Context) {
    this.#foldable = foldable;
    this.#target = foldable.target;
    this.#imports = imports;
    this.#context = context;
  }

  /** `node` names them. */
  check(symbols: readonly CodeSymbol[], node: Node): void {
    const { modules, isKotlin } = this.#context;
    const { name, file } = this.#target;
    for (const each of symbols) {
      if (!modules.sees(file, each.file))
        throw new Refusal(
          `it uses \`${each.name}\`, which the module of ${name} does not depend on`,
        );
      const isMade =
        node.parent!.type === (isKotlin ? "call_expression" : "object_creation_expression");
      const makers =
        each.is === "type" && isMade
          ? [each.node, each.body]
              .flatMap((part) => part?.namedChildren ?? [])
              .filter(({ type }) => /constructor/.test(type))
          : [];
      const isClosed = makers.some((maker) => {
        const modifiers = childOf(maker, "modifiers")?.text.split(/\s+/) ?? [];
        return !isAccessible(
          { ...each, modifiers, owner: each as TypeSymbol },
          this.#target,
          this.#context,
        );
      });
      if (isClosed || !isAccessible(each, this.#target, this.#context))
        throw new Refusal(`it uses \`${each.name}\`, which ${name} cannot see`);
    }
  }

  /** A library is known to be there only if the enum's module imports from the same package. */
  import(wanted: Wanted): void {
    const { program, modules } = this.#context;
    const { file, name } = this.#target;
    const from = wanted.name ? wanted.path.replace(/\.\p{Lu}.*|\.[^.]+$/u, "") : wanted.path;
    const pattern = new RegExp(
      `import (?:static )?${from.replaceAll(".", "\\.")}\\.(?:[A-Z*]|\\w+\\s)`,
    );
    const isThere =
      modules.areSame(file, this.#foldable.symbol.file) ||
      wanted.path.startsWith(modules.of(file).sourceSet === "commonMain" ? "kotlin." : "java.") ||
      program
        .textsWith(wanted.name ?? from.split(".").at(-1)!)
        .some((each) => modules.areSame(each, file) && pattern.test(each.text));
    if (!isThere)
      throw new Refusal(
        `it uses \`${wanted.name ?? wanted.path}\`, which the module of ${name} may not have`,
      );
    this.#imports.push(wanted);
  }

  /** Whether there are any of libraries, which may declare what is not found. */
  importWildcards(): boolean {
    const { program, names } = this.#context;
    const wildcards = this.#foldable.symbol.file.imports.filter(
      ({ name, path }) => !name && names.atPath(path).length === 0 && !program.hasPackage(path),
    );
    for (const each of wildcards) this.import(each);
    return wildcards.length > 0;
  }
}
