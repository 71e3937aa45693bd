/** Answers the faults of an attempt: first with a type guard, and then by leaving copies as they are. */
import type ts from "typescript";
import type { Definition } from "../../2-read/definition.ts";
import type { Fault } from "../../8-confirm/confirm.ts";
import { isInside, walk } from "../../base/syntax/nodes.ts";
import type { Copy, Gathering } from "./model.ts";

export function retreat(
  faults: readonly Fault[],
  active: readonly Gathering[],
  definition: Definition,
): void {
  const blamed = faults.flatMap((fault) =>
    suspectsOf(fault, active, definition).map((each) => ({ ...each, fault })),
  );
  for (const gathering of new Set(blamed.map((each) => each.gathering))) {
    const own = blamed.filter((each) => each.gathering === gathering);
    const narrowed = own.some(({ copy }) => copy.place.kind === "chain");
    if (narrowed && !gathering.isGuard && !gathering.existing?.isInverted) {
      gathering.isGuard = true;
      continue;
    }
    gathering.copies = gathering.copies.filter((copy) => {
      const reason = own.find((each) => each.copy === copy)?.fault.reason;
      if (reason) gathering.left.push({ place: copy.place, reason });
      return !reason;
    });
  }
}

interface Suspect {
  readonly gathering: Gathering;
  readonly copy: Copy;
}

/** The copies nearest to a fault. There always are some. */
function suspectsOf(
  { file, offset }: Fault,
  active: readonly Gathering[],
  { dependentsOf }: Definition,
): Suspect[] {
  const all = active.flatMap((gathering) => gathering.copies.map((copy) => ({ gathering, copy })));
  const where = (test: (node: ts.Node) => boolean): Suspect[] =>
    all.filter(({ copy }) => copy.uses.some(({ node }) => test(node)));
  const inHelper = all.filter(
    ({ gathering: { home, existing, subject } }) =>
      home === file && (existing?.statement ?? subject.declaration).getStart() === offset,
  );
  if (inHelper.length > 0) return inHelper;

  // Narrowing reaches forward, so the copies above the fault in the innermost code around it come first.
  const around: ts.Node[] = [];
  walk(file, (node) => node.pos <= offset && offset < node.end && around.unshift(node) > 0);
  for (const outer of around) {
    const found = where((node) => node.pos <= offset && isInside(node, outer));
    if (found.length > 0) return found;
  }
  const tiers = [
    where((node) => node.getSourceFile() === file),
    all.filter(({ gathering, copy }) =>
      [gathering.home, copy.place.node.getSourceFile()].some(({ fileName }) =>
        dependentsOf([fileName]).has(file.fileName),
      ),
    ),
  ];
  return tiers.find(({ length }) => length > 0) ?? all;
}
