/** What a comparison returns. All of it is plain data, and this file loads no compiler. */
import type { Fix } from "../../base/model/result.ts";
import type { Place } from "./contract.ts";

/** What can rely on an enum: data stored by value, by name or as JSON, and code. */
export const RELIANCES = ["value", "name", "json", "callers"] as const;

export type Reliance = (typeof RELIANCES)[number];

export const RELIANCE_LABELS: Readonly<Record<Reliance, string>> = {
  value: "Stored by value",
  name: "Stored by name",
  json: "Stored as JSON",
  callers: "Callers",
};

export type FindingCode =
  | "enum-added"
  | "enum-removed"
  | "enum-renamed"
  | "member-added"
  | "member-removed"
  | "member-renamed"
  | "member-renumbered"
  | "bit-moved"
  | "members-reordered"
  | "combination-changed"
  | "name-changed"
  | "json-changed"
  | "width-changed"
  | "kind-changed"
  | "option-changed"
  | "api-added"
  | "api-changed"
  | "api-removed";

export interface Finding extends Place {
  readonly code: FindingCode;
  readonly message: string;
  /** Empty for a harmless change. */
  readonly breaks: readonly Reliance[];
  /** Whether something stored is now read, without an error, as another member. */
  readonly misreads: boolean;
  /** The version that the place is in. What was removed has its place in the old one. */
  readonly side: "old" | "new";
}

export interface Comparison {
  /** Those that break something come first. */
  readonly findings: readonly Finding[];
  /** Edits to the new text that give members their old values back. */
  readonly pin: Fix | undefined;
}

export function finding(
  code: FindingCode,
  place: Place,
  message: string,
  broken: Partial<Record<Reliance, boolean>> = {},
): Finding {
  const breaks = RELIANCES.filter((each) => broken[each]);
  const side = code === "enum-removed" || code === "member-removed" ? "old" : "new";
  return { code, message, breaks, misreads: false, side, ...place };
}
