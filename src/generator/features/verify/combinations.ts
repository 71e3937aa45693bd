/** A probe has no more cases than this, unless one parameter alone has more samples. */
export const MAX_CASES: number = 2000;

/**
 * Every way to take one item from each list. Where those are too many, a fixed selection in which
 * every item appears.
 */
export function combinations<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  const lengths = lists.map(({ length }) => length);
  if (lengths.reduce((product, length) => product * length, 1) <= MAX_CASES) {
    return lists.reduce<Item[][]>(
      (starts, list) => starts.flatMap((start) => list.map((item) => [...start, item])),
      [[]],
    );
  }
  let seed = 1;
  const pick = (list: readonly Item[]): Item =>
    list[(seed = (seed * 48_271) % 0x7fff_ffff) % list.length]!;
  return Array.from({ length: Math.max(MAX_CASES, ...lengths) }, (_, index) =>
    lists.map((list) => list[index] ?? pick(list)),
  );
}
