/** Texts from the members' attributes, which the whole API has as properties. */
import type { ReplacementContext } from "./replacement-context.ts";
import type { ReplacedMember } from "./replacement.ts";

export interface Label {
  readonly property: string;
  readonly summary: string;
  /** Whether it stands for the member: it is the name by default, and `Parse` reads it. */
  readonly isSpelling: boolean;
  textOf(member: ReplacedMember): string | undefined;
}

const LABELS: readonly Label[] = [
  {
    property: "SerialName",
    summary: "Gets the name that an attribute gives it for serialisers.",
    isSpelling: true,
    textOf: ({ jsonName, enumMember }) => jsonName ?? enumMember,
  },
  {
    property: "DisplayName",
    summary: "Gets the label that people see.",
    isSpelling: true,
    textOf: ({ display }) => display,
  },
  {
    property: "Description",
    summary: "Gets the help text, if there is any.",
    isSpelling: false,
    textOf: ({ description }) => description,
  },
];

export function labelsOf({ members, has }: ReplacementContext): Label[] {
  return LABELS.filter(
    (label) => has(label.property) && members.some((member) => label.textOf(member) !== undefined),
  );
}
