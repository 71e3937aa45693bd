/** Decides what moves onto the members, in which form, and what stays behind. */
import type { Node } from "web-tree-sitter";
import type { Context } from "../context.ts";
import type { TypeSymbol } from "../program/program.ts";
import { holds } from "../program/syntax.ts";
import { carry, type Carried, type Company } from "./carry.ts";
import { foldablesOf, type Foldable } from "./find.ts";
import { nodesOf } from "../dialect.ts";
import { obstacleOf } from "./obstacles.ts";
import { movedAnnotations, moveOf, NAME_WANTED_TWICE, resultTypeOf, type Move } from "./move.ts";

export type Item = Move & Carried;

export interface Plan {
  readonly items: readonly Item[];
  readonly left: ReadonlyMap<Foldable, string>;
}

export function planFolds(targets: readonly TypeSymbol[], context: Context): Plan {
  const left = new Map<Foldable, string>();
  const foldables = targets.flatMap((each) => foldablesOf(each, context));
  // What stays may be needed by another helper, which then stays too, and frees its name.
  for (;;) {
    const moves: Move[] = [];
    for (const each of foldables.filter((one) => !left.has(one))) {
      const isTaken = moves.some(({ foldable }) => foldable.symbol === each.symbol);
      const move = isTaken
        ? "it moves to another enum"
        : (obstacleOf(each, context) ?? moveOf(each, moves, context));
      if (typeof move === "string") left.set(each, move);
      else moves.push(move);
    }
    const company = companyOf(moves);
    const items = moves.flatMap((move): Item[] => {
      const { foldable } = move;
      const carried =
        foldable.kind === "own"
          ? { edits: [], imports: [] }
          : carry(foldable, movedParts(move, context), company, context);
      if (typeof carried !== "string")
        return [{ ...move, edits: carried.edits, imports: carried.imports }];
      left.set(foldable, carried);
      return [];
    });
    if (items.length === moves.length) return { items, left };
    // A name that was wanted twice may be free now.
    for (const [each, reason] of left) if (reason === NAME_WANTED_TWICE) left.delete(each);
  }
}

function companyOf(moves: readonly Move[]): Company {
  const led = moves.flatMap(({ references, foldable }) =>
    references.flatMap(({ use }) => {
      const keepsTarget = foldable.kind === "own" || foldable.kind === "extension";
      return use.target && !keepsTarget ? [use.nameNode, use.target] : [use.nameNode];
    }),
  );
  return {
    isLed: (node) => led.some((each) => each.tree === node.tree && holds(each, node)),
    isMemberNow: (symbol) =>
      moves.some(
        ({ foldable, forwards }) =>
          foldable.kind === "extension" && foldable.symbol === symbol && !forwards,
      ),
  };
}

function movedParts({ foldable, form }: Move, context: Context): Node[] {
  const type = resultTypeOf(foldable, context);
  const answers = form === "method" ? [] : [...foldable.cases!.answers.values()].flatMap(nodesOf);
  const parts: (Node | undefined)[] = [type, ...movedAnnotations(foldable), ...answers];
  if (foldable.kind !== "table") {
    const { typeParameters, parameters, clause, body } = foldable.routine;
    const others = parameters.filter((each) => each !== foldable.parameter);
    parts.push(typeParameters, clause, ...others.flatMap(({ node, value }) => [node, value]));
    if (form === "method") parts.push(body);
  }
  return [...new Map(parts.flatMap((each) => (each ? [[each.id, each] as const] : []))).values()];
}
