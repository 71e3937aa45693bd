/** Reads an enum as a flag set, if it is one. */
import type ts from "typescript";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import { soleBitOf, widthOf } from "../base/model/bits.ts";
import type { Flags, Member, Value } from "../base/model/model.ts";
import type { TagUse } from "../base/tags/parse.ts";
import { checkFlags, strayLines } from "./check-flags.ts";
import type { ConstObject } from "./const-objects.ts";
import { bitTagOf, readFlagLines, type FlagLine, type WrittenLine } from "./flag-lines.ts";
import { looksLikeFlags } from "./looks-like-flags.ts";

export interface SourceFlags {
  /** How the class's values relate to those of the raw enum. */
  readonly fidelity: Fidelity;
  valueOf(name: string): Value | undefined;
  modelOf(byName: ReadonlyMap<string, Member>): Flags;
}

/**
 * - `same`: every value is what the raw enum has.
 * - `signed`: the raw enum has a negative bit 31, or a value such as `~0` with more bits than flags.
 * - `narrowed`: the bits are the same, but the raw enum has bigints where the class has numbers.
 * - `renumbered`: the raw enum has other bits, or numbers where the class has bigints.
 */
export type Fidelity = "same" | "signed" | "narrowed" | "renumbered";

export function readFlags(
  written: readonly WrittenLine[],
  tag: TagUse | undefined,
  constObject: ConstObject | undefined,
  checker: ts.TypeChecker,
  reporter: Reporter,
): SourceFlags | undefined {
  const isStated = tag !== undefined && tag.text !== "off";
  const read =
    isStated || (!tag && looksLikeFlags(written))
      ? readFlagLines(
          written,
          (name) => (constObject ? undefined : constantOf(name, checker)),
          reporter,
        )
      : undefined;
  // Without the tag, values that do not add up to flags make an ordinary enum.
  if (!read || (!isStated && strayLines(read).length > 0)) {
    for (const use of isStated ? [] : written.flatMap(({ node }) => bitTagOf(node) ?? []))
      reporter.report("misplaced-tag", use, { tag: "bit", reason: "the enum has no @flags" });
    return undefined;
  }
  const { lines, known } = read;
  const file = (lines[0]?.initializer ?? lines[0]?.node)?.getSourceFile();
  if (file) checkFlags(read, file, reporter);

  const width = widthOf(known);
  const isWide = width > 32;
  const values = new Map(lines.map(({ name, bits }) => [name, isWide ? bits : Number(bits)]));
  return {
    fidelity: fidelityOf(lines, isWide),
    valueOf: (name) => values.get(name),
    modelOf: (byName) => ({
      width,
      isWide,
      known,
      bits: new Map(
        lines.flatMap(({ name, bits }) => {
          const [member, bit] = [byName.get(name), soleBitOf(bits)];
          return member && bit !== undefined ? [[member, bit]] : [];
        }),
      ),
      standIns: lines.flatMap(({ name, standIn }) =>
        standIn === undefined ? [] : { name, value: standIn },
      ),
    }),
  };
}

function fidelityOf(lines: readonly FlagLine[], isWide: boolean): Fidelity {
  const differing = lines.filter(({ bits, stored }) => stored !== (isWide ? bits : Number(bits)));
  const isSigned = ({ bits, stored, standIn }: FlagLine): boolean =>
    typeof stored === (isWide ? "bigint" : "number") &&
    (standIn !== undefined || (!isWide && Number(stored) >>> 0 === Number(bits)));
  if (differing.length === 0) return "same";
  const isNarrowed = ({ bits, stored, standIn }: FlagLine): boolean => stored === (standIn ?? bits);
  if (!isWide && differing.every(isNarrowed)) return "narrowed";
  return differing.every(isSigned) ? "signed" : "renumbered";
}

function constantOf(name: ts.Expression, checker: ts.TypeChecker): bigint | undefined {
  const type = checker.getTypeAtLocation(name);
  return type.isNumberLiteral() && Number.isInteger(type.value) ? BigInt(type.value) : undefined;
}
