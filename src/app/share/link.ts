import { decodeLink, encodeLink, type LinkProblem } from "./link-codec.ts";
import { routeHash } from "./route.ts";
import type { StateFormat } from "./state-format.ts";

export type Link<State> =
  | { readonly kind: "none" }
  | { readonly kind: "example" | "link"; readonly state: State }
  | { readonly kind: "bad"; readonly problem: LinkProblem };

/** The hash that restores a state, or `undefined` if the state is too large for a link. */
export function writeLink<State>(format: StateFormat<State>, state: State): string | undefined {
  const short = format.examples?.toParams(state);
  if (short) return routeHash(format.page, format.segments, short);
  const code = encodeLink(state, format.version);
  return code && routeHash(format.page, format.segments, { code });
}

/** What a route's parameters ask the page to show. */
export function readLink<State>(format: StateFormat<State>, params: URLSearchParams): Link<State> {
  const code = params.get("code");
  if (code !== null) {
    const decoded = decodeLink(code, format.version);
    if (decoded.problem) return { kind: "bad", problem: decoded.problem };
    const state = format.read(decoded.data, decoded.version);
    if (state === undefined) return { kind: "bad", problem: { cause: "corrupt" } };
    return { kind: "link", state };
  }
  const id = params.get("example");
  if (id === null) return { kind: "none" };
  const state = format.examples?.fromParams(params);
  if (state !== undefined) return { kind: "example", state };
  const isKnown = format.examples?.fromParams(new URLSearchParams({ example: id })) !== undefined;
  return {
    kind: "bad",
    problem: isKnown ? { cause: "corrupt" } : { cause: "unknown-example", id },
  };
}
