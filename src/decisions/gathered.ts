/** What `gather` is asked, and what it answers, in any language. */
import { locationOf, namesOf, type Gap, type Location } from "./data.ts";
import type { Decision, Member, Subject } from "./model.ts";

/** The request cannot be met. The message says why. */
export class RequestError extends Error {}

export interface GatherRequest {
  /** Only the enums of these names. */
  readonly names?: ReadonlySet<string> | undefined;
  /** Only this set, also if it stands just once. */
  readonly members?: readonly string[] | undefined;
  /** The name of the helper, if there is one set. */
  readonly as?: string | undefined;
  /** The copies in files that cannot be rewritten, such as components. They make a set repeated too. */
  unreachable?(subject: Subject, members: readonly Member[]): readonly Location[];
}

export interface GatheredSet {
  readonly enum: string;
  /** The file that has the helper. */
  readonly file: string;
  readonly members: readonly string[];
  readonly name: string;
  /** The helper was there already. */
  readonly isReused: boolean;
  /** The copies that call it now. */
  readonly places: readonly Location[];
  readonly left: readonly (Location & { readonly reason: string })[];
}

export interface Gathered {
  readonly sets: readonly GatheredSet[];
  /** The new text of each file that changes. */
  readonly texts: ReadonlyMap<string, string>;
  readonly gaps?: readonly Gap[];
  /** What the user has yet to do. */
  readonly notes?: readonly string[];
}

export interface Outcome {
  readonly subject: Subject;
  readonly members: readonly Member[];
  readonly name: string;
  readonly existing: object | undefined;
  readonly copies: readonly { readonly place: Decision }[];
  readonly left: readonly { readonly place: Decision; readonly reason: string }[];
}

export const NESTED = "it lies inside another place that is gathered: run again";

/** `file` has the helper. */
export function gatheredSet(
  { subject, members, name, existing, copies, left }: Outcome,
  file: string,
  request: GatherRequest,
): GatheredSet {
  const unreachable = request.unreachable?.(subject, members) ?? [];
  return {
    enum: subject.name,
    file,
    members: namesOf(members),
    name,
    isReused: existing !== undefined,
    places: copies.map(({ place }) => locationOf(place)),
    left: [
      ...left.map(({ place, reason }) => ({ ...locationOf(place), reason })),
      ...unreachable.map((each) => ({ ...each, reason: "the compiler does not check this file" })),
    ],
  };
}
