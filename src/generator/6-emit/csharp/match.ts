/** `Switch` and `Map`. Each member is a parameter, so a new one breaks the callers that miss it. */
import { indented, paragraphs, type Code } from "../../base/model/code.ts";
import { identifierOf, type ClassContext } from "./context.ts";
import { call, documented, switchExpression } from "./layout.ts";
import { camelCase, Scope } from "./names.ts";

/** Nobody writes out more cases than this, and a method cannot have any number of parameters. */
export const MAX_CASES = 256;

export function matching(context: ClassContext): Code {
  const { model, has, net, keepsUnknown } = context;
  const { members } = model;
  if (!has("match") || members.length === 0 || members.length > MAX_CASES) return undefined;
  const scope = new Scope(["state"]);
  const own = members.map((member) => {
    const name = identifierOf(context, member);
    return scope.claim(camelCase(name === name.toUpperCase() ? name.toLowerCase() : name));
  });
  const fallback = keepsUnknown ? scope.claim("otherwise") : undefined;
  const cases = fallback ? [...own, fallback] : own;
  const typed = (type: string): string[] => cases.map((name) => `${type} ${name}`);
  const running = (head: string, parameters: string[], state: string): Code => [
    call(`public ${head}`, parameters, " =>"),
    indented(["\n", call("Map", cases, `.Invoke(${state});`)]),
  ];
  const withState = 'It is given <paramref name="state"/>, so that it needs no closure.';
  return paragraphs(
    documented(
      "Chooses this member's result.",
      switchExpression(call("public TResult Map<TResult>", typed("TResult"), " => Ordinal"), [
        ...own.map((name, ordinal) => `${ordinal} => ${name}`),
        `_ => ${fallback ?? `throw new ${net.UnreachableException}()`}`,
      ]),
    ),
    documented(
      `Calls this member's function. ${withState}`,
      running(
        "TResult Map<TState, TResult>",
        ["TState state", ...typed(`${net.Func}<TState, TResult>`)],
        "state",
      ),
    ),
    documented("Runs this member's action.", running("void Switch", typed(net.Action), "")),
    documented(
      `Runs this member's action. ${withState}`,
      running("void Switch<TState>", ["TState state", ...typed(`${net.Action}<TState>`)], "state"),
    ),
  );
}
