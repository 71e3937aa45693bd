/** The methods and helpers of all enums. Each is translated once, when it is first needed. */
import { areAlike, present } from "../../behaviour/build.ts";
import type { Expression, Parameter } from "../../behaviour/model.ts";
import { type Declaration, type Method, surroundingsOf } from "../model.ts";
import type { Draft } from "../resolve/draft.ts";
import type { Of } from "./expressions.ts";
import { fieldOf } from "./members.ts";
import type { Findings, Place } from "./place.ts";
import { type Answer, routineOf, type Translation } from "./routine.ts";
import {
  attempt,
  converted,
  draftOf,
  listOf,
  Refusal,
  refuse,
  type Setting,
  typeOf,
} from "./types.ts";

export interface Callable {
  readonly draft: Draft;
  /** The method and its overrides, each with its class. */
  readonly declared: readonly (readonly [Method, Declaration])[];
  /** None if some member has no code for it, or its enum cannot have such a routine. */
  readonly answers: readonly Answer[];
  readonly isProperty?: boolean;
  /** What a helper has become that gives a constant for each member. */
  readonly column?: string;
  /** In the definition. It is given once the routine is known to cross. */
  name?: string;
}

export interface Outcome extends Findings {
  readonly routine: Translation;
}

export class Callables {
  readonly #byName = new Map<string, Callable[]>();
  readonly #outcomes = new Map<Callable, Outcome | Refusal>();
  readonly #setting: Setting;
  /** Names a routine that crosses. */
  readonly #settle: (callable: Callable, outcome: Outcome) => void;

  constructor(
    all: readonly Callable[],
    setting: Setting,
    settle: (callable: Callable, outcome: Outcome) => void,
  ) {
    this.#setting = setting;
    this.#settle = settle;
    for (const each of all) {
      const { name } = each.declared[0]![0];
      this.#byName.set(name, [...(this.#byName.get(name) ?? []), each]);
    }
  }

  /** A routine that needs itself finds itself refused. */
  outcomeOf(callable: Callable): Outcome | Refusal {
    if (!this.#outcomes.has(callable)) {
      const methods = callable.declared.map(([method]) => method);
      this.#outcomes.set(callable, new Refusal(methods[0]!.span));
      if (callable.answers.length > 0) {
        const findings: Findings = { differences: [], constants: new Set() };
        const routine = attempt(() =>
          routineOf(callable.answers, methods, this, findings, this.#setting),
        );
        this.#outcomes.set(
          callable,
          routine instanceof Refusal ? routine : { ...findings, routine },
        );
        if (!(routine instanceof Refusal)) this.#settle(callable, { ...findings, routine });
      }
    }
    return this.#outcomes.get(callable)!;
  }

  /** A method of the member itself comes before an extension. */
  memberCall(
    receiver: Expression,
    draft: Draft,
    call: Of<"call">,
    place: Place,
  ): Expression | undefined {
    const named = this.#named(call).filter((each) => each.draft === draft);
    const own = named.filter(({ declared }) => !declared[0]![0].isStatic);
    const extensions = named.filter(
      (each) =>
        isHelper(each) &&
        place.language !== "Java" &&
        (place.language === "C#" || each.declared[0]![0].parameters[0]!.name === "this"),
    );
    // Without a receiver, the name may as well be that of a static overload.
    const statics = call.target ? [] : named.filter(({ declared }) => declared[0]![0].isStatic);
    if (own.length + extensions.length === 0) return undefined;
    const items = call.items.map((item) => place.typed(item));
    const chosen =
      this.#choose([...own, ...statics], items) ?? this.#choose(extensions, [receiver, ...items]);
    if (!chosen || (statics.includes(chosen) && !extensions.includes(chosen))) return undefined;
    return this.#invoke(chosen, receiver, items, call, place);
  }

  /** Without `owner`, a method of a class around the place, or of its file. */
  staticCall(
    owner: Declaration | undefined,
    call: Of<"call">,
    place: Place,
  ): Expression | undefined {
    const named = this.#named(call).filter(({ declared }) => declared[0]![0].isStatic);
    const { declaration, self } = place.frame;
    const owners = owner
      ? [owner]
      : [...surroundingsOf(declaration), ...(self ? surroundingsOf(self.draft.declaration) : [])];
    const home = owners.find((each) => each.methods.some(({ name }) => name === call.name));
    const rivals = named.filter(({ declared }) => declared[0]![1] === home);
    // An overload that belongs to no enum could be the one that is meant.
    if (
      !home ||
      rivals.length <
        home.methods.filter(({ name, isStatic }) => isStatic && name === call.name).length
    )
      return undefined;
    const items = call.items.map((item) => place.typed(item));
    const chosen = this.#choose(rivals, items, (index) =>
      /\.to(Typed)?Array\(/i.test(place.textOf(call.items[index]!.span)),
    );
    if (!chosen) return undefined;
    return isHelper(chosen)
      ? this.#invoke(chosen, items[0], items.slice(1), call, place)
      : this.#invoke(chosen, undefined, items, call, place);
  }

  #named({ name, isProperty }: Of<"call">): Callable[] {
    return (this.#byName.get(name) ?? []).filter((each) => !each.isProperty === !isProperty);
  }

  /** The only overload that takes this many, or else the only one with exactly these types. */
  #choose(
    rivals: readonly Callable[],
    items: readonly Expression[],
    isArray: (index: number) => boolean = () => false,
  ): Callable | undefined {
    const fitting = rivals.filter(({ declared }) =>
      declared.some(([{ parameters }]) => {
        const least = parameters.filter(({ value, isRest }) => !value && !isRest).length;
        return (
          items.length >= least && (items.length <= parameters.length || parameters.at(-1)?.isRest)
        );
      }),
    );
    const exact = fitting.filter(({ declared: [first] }) => {
      const [{ parameters }, owner] = first!;
      return (
        parameters.length === items.length &&
        parameters.every(({ type, isRest }, index) => {
          const [wanted, given] = [typeOf(type, owner, this.#setting), items[index]!];
          if (!wanted || !("item" in wanted))
            return (
              wanted &&
              areAlike(wanted, given.type) &&
              wanted.kind !== "decimal" &&
              (type!.kind !== "integer" || type!.bits >= 32)
            );
          return (
            "item" in given.type &&
            !!converted(given, isRest ? { ...wanted, kind: "iterable" } : wanted) &&
            isRest === isArray(index)
          );
        })
      );
    });
    return fitting.length === 1 ? fitting[0] : exact.length === 1 ? exact[0] : undefined;
  }

  #invoke(
    callable: Callable,
    receiver: Expression | undefined,
    passed: readonly Expression[],
    { span }: Of<"call">,
    place: Place,
  ): Expression | undefined {
    if (receiver && draftOf(receiver.type, this.#setting) !== callable.draft) return undefined;
    // A helper is given null as it is, where a method throws.
    if (receiver?.type.isNullable && isHelper(callable)) return undefined;
    const column = callable.draft.columns.find(({ name }) => name === callable.column);
    if (column) return fieldOf(receiver!, column, span, place);
    const outcome = this.outcomeOf(callable);
    if (outcome instanceof Refusal || !outcome.routine.result) return undefined;
    const { parameters, result } = outcome.routine;
    const hasRest = callable.declared[0]![0].parameters.at(-1)?.isRest;
    const last = passed[parameters.length - 1];
    const spreads = hasRest && !(last && "item" in last.type);
    const items = spreads
      ? [
          ...passed.slice(0, parameters.length - 1),
          listOf(passed.slice(parameters.length - 1)) ?? refuse(span),
        ]
      : passed;
    const fitted = ({ type, usual }: Parameter, index: number): Expression => {
      const item = items[index];
      // Null would reach code that was read as if it could not.
      const isLost = item?.type.isNullable && !type.isNullable && place.language !== "Kotlin";
      return (item ? !isLost && converted(item, type) : usual) || refuse(span);
    };
    return {
      kind: "invoke",
      owner: this.#setting.names.of(callable.draft.declaration),
      target: receiver && present(receiver),
      name: callable.name!,
      items: parameters.map(fitted),
      type: result,
    };
  }
}

function isHelper({ declared, answers, column }: Callable): boolean {
  return declared[0]![0].isStatic && (!!column || !!answers[0]?.self);
}
