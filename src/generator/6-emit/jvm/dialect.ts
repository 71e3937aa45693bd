/** What Kotlin and Java print alike. In a set of flags, the single flags are of another type. */
import { isLiteral } from "../../../behaviour/build.ts";
import {
  Dialect,
  ownerOf,
  ownMethod,
  type Of,
  type TargetNames,
} from "../../../behaviour/dialect.ts";
import { isSingle, joinedIn } from "../../../behaviour/flag-sets.ts";
import type { Expression } from "../../../behaviour/model.ts";
import { applied, primary, type Printed } from "../../../behaviour/printed.ts";

export interface JvmNames extends TargetNames {
  /** A single flag, as a member of its enum. */
  flag(owner: string, name: string): string;
  /** What makes a set of single flags. */
  maker(owner: string): string;
}

const TESTS = { has: "containsAll", hasAny: "containsAny", isEmpty: "isEmpty" };

export abstract class JvmDialect extends Dialect<JvmNames> {
  /** Calls a method of a set. A language may have an operator for it. */
  protected setCall(name: string, set: Printed, ...items: Printed[]): Printed {
    return ownMethod(name, set, ...items);
  }

  override print(node: Expression): Printed {
    return isSingle(node) ? this.#union([node]) : super.print(node);
  }

  protected setOperation(node: Of<"set-operation">): Printed {
    const { operation, items } = node;
    const [set, other] = items;
    if (!set) return primary(this.names.none(ownerOf(node)));
    if (operation === "with") return this.#union(joinedIn(node));
    if (operation === "without") return this.#each("without", this.print(set), joinedIn(other!));
    if (operation === "has" && isSingle(other!))
      return this.setCall("contains", this.print(set), this.flagOrSet(other));
    const name = TESTS[operation as keyof typeof TESTS] ?? operation;
    return this.setCall(name, this.print(set), ...this.each(items.slice(1)));
  }

  /** A part of a text, without a conversion that the platform makes by itself. */
  protected unconverted(part: Expression): Expression {
    if (part.kind === "call" && part.name === "jvmText") return part.items[0]!;
    const isTruth =
      part.kind === "conditional" &&
      isLiteral(part.whenTrue, "true") &&
      isLiteral(part.whenFalse, "false");
    return isTruth ? part.test : part;
  }

  protected flagOrSet(value: Expression): Printed {
    return isSingle(value)
      ? primary(this.names.flag(ownerOf(value), value.name))
      : this.print(value);
  }

  #union(parts: readonly Expression[]): Printed {
    const count = parts.every(isSingle) ? parts.length : parts.findIndex((each) => !isSingle(each));
    const flags = parts.slice(0, count).map((each) => this.flagOrSet(each));
    const start =
      count > 0 ? applied(this.names.maker(ownerOf(parts[0]!)), ...flags) : this.print(parts[0]!);
    return this.#each("with", start, parts.slice(count || 1));
  }

  #each(name: string, start: Printed, parts: readonly Expression[]): Printed {
    return parts.reduce((set, part) => this.setCall(name, set, this.flagOrSet(part)), start);
  }
}
