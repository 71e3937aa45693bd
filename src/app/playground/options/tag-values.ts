/** The text after a tag: `""` for a bare tag, `undefined` where the tag is absent. */
export type TagValue = string | undefined;

export function listItems(value: TagValue): string[] {
  return value?.split(/[\s,]+/).filter(Boolean) ?? [];
}

/** Adds or removes one item, keeping all but its rivals as written. An empty list removes the tag. */
export function withItem(
  value: TagValue,
  item: string,
  present: boolean,
  rivals: readonly string[] = [],
): TagValue {
  const dropped = present && rivals.includes(item) ? rivals : [item];
  const items = listItems(value).filter((other) => !dropped.includes(other));
  if (present) items.push(item);
  return items.length > 0 ? items.join(", ") : undefined;
}
