/** Verify gives both sides the same samples, and no sample is both plain data and an instance. */
import ts from "typescript";
import type { EnumTypes } from "../../2-read/enum-types.ts";
import { isTagged } from "../../2-read/value-object-tag.ts";
import { walk } from "../../base/syntax/nodes.ts";
import { topLevelOf } from "../value-objects/uses/reach.ts";
import type { Findings } from "./context.ts";

const REASON = "It uses a value object, which is plain data before and an instance after.";

/** A statement's findings, with gaps for its probes if it names a value object, however indirectly. */
export function withoutValueObjects(
  findings: Findings,
  statement: ts.Node,
  types: EnumTypes,
): Findings {
  const file = statement.getSourceFile();
  if (!file.text.includes("@valueObject")) return findings;
  const reached = new Set([statement]);
  for (const each of reached) {
    walk(each, (node) => {
      const declarations = ts.isIdentifier(node) ? types.symbolAt(node)?.declarations : undefined;
      for (const declaration of declarations ?? [])
        if (declaration.getSourceFile() === file) reached.add(topLevelOf(declaration));
    });
  }
  if (![...reached].some(isTagged)) return findings;
  const gaps = (findings.probes ?? []).map(({ title, span }) => ({ title, span, reason: REASON }));
  return { ...findings, probes: [], gaps: [...(findings.gaps ?? []), ...gaps] };
}
