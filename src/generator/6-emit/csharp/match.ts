/** `Switch` and `Map`. Each member is a parameter, so a new one breaks the callers that miss it. */
import { indented, paragraphs, type Code } from "../../base/model/code.ts";
import { identifierOf, type ClassContext, type Naming } from "./context.ts";
import { call, documented, switchExpression } from "./layout.ts";
import { camelCase, Scope } from "./names.ts";

/** Nobody writes out more cases than this, and a method cannot have any number of parameters. */
export const MAX_CASES = 256;

export function matching(context: ClassContext): Code {
  const { model, has, net, keepsUnknown } = context;
  if (!has("match")) return undefined;
  const members = model.members.map((member, ordinal) => ({
    name: identifierOf(context, member),
    pattern: String(ordinal),
  }));
  const otherwise = (): string => `throw new ${net.UnreachableException}()`;
  return matchMethods(context, "Ordinal", members, keepsUnknown ? undefined : otherwise);
}

/** Tests `subject` for each member's pattern. Without a `refusal`, the last case is `otherwise`. */
export function matchMethods(
  { net, api }: Naming,
  subject: string,
  members: readonly { readonly name: string; readonly pattern: string }[],
  refusal: (() => string) | undefined,
): Code {
  if (members.length === 0 || members.length > MAX_CASES) return undefined;
  const [map, run] = [api("Map"), api("Switch")];
  const scope = new Scope(["state", subject]);
  const own = members.map(({ name }) =>
    scope.claim(camelCase(name === name.toUpperCase() ? name.toLowerCase() : name)),
  );
  const fallback = refusal ? undefined : scope.claim("otherwise");
  const cases = fallback ? [...own, fallback] : own;
  const typed = (type: string): string[] => cases.map((name) => `${type} ${name}`);
  const running = (head: string, parameters: string[], state: string): Code => [
    call(`public ${head}`, parameters, " =>"),
    indented(["\n", call(map, cases, `.Invoke(${state});`)]),
  ];
  const withState = 'It is given <paramref name="state"/>, so that it needs no closure.';
  return paragraphs(
    documented(
      "Chooses this member's result.",
      switchExpression(call(`public TResult ${map}<TResult>`, typed("TResult"), ` => ${subject}`), [
        ...own.map((name, index) => `${members[index]!.pattern} => ${name}`),
        `_ => ${fallback ?? refusal?.()}`,
      ]),
    ),
    documented(
      `Calls this member's function. ${withState}`,
      running(
        `TResult ${map}<TState, TResult>`,
        ["TState state", ...typed(`${net.Func}<TState, TResult>`)],
        "state",
      ),
    ),
    documented("Runs this member's action.", running(`void ${run}`, typed(net.Action), "")),
    documented(
      `Runs this member's action. ${withState}`,
      running(`void ${run}<TState>`, ["TState state", ...typed(`${net.Action}<TState>`)], "state"),
    ),
  );
}
