/** Up to this many files, each has a tab. Beyond it, those that have been on show do. */
const MAX_TABS = 12;

export interface FileTab {
  readonly name: string;
  /** The end of the path that tells it from the other tabs. */
  readonly label: string;
}

export function tabsOf(
  names: readonly string[],
  visited: readonly string[],
  active: string,
): FileTab[] {
  const recent = visited
    .filter((name) => name !== active && names.includes(name))
    .slice(1 - MAX_TABS);
  const shown =
    names.length <= MAX_TABS
      ? names
      : [...new Set([...visited, active])].filter(
          (name) => name === active || recent.includes(name),
        );
  const endOf = (name: string, count: number): string => name.split("/").slice(-count).join("/");
  return shown.map((name) => {
    let count = 1;
    const isAlike = (other: string): boolean =>
      other !== name && endOf(other, count) === endOf(name, count);
    while (shown.some(isAlike)) count++;
    return { name, label: endOf(name, count) };
  });
}

/** The names that hold every word of a query, those whose last part does first. */
export function findNames(names: readonly string[], query: string): string[] {
  const words = query.toLowerCase().split(/\s+/);
  const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const rank = (name: string): number => (has(name.slice(name.lastIndexOf("/") + 1)) ? 0 : 1);
  return names.filter(has).sort((a, b) => rank(a) - rank(b));
}
