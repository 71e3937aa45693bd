/** The text after a tag: `""` for a bare tag, `undefined` where the tag is absent. */
export type TagValue = string | undefined;

export function listItems(value: TagValue): string[] {
  return value?.split(/[\s,]+/).filter(Boolean) ?? [];
}

/** Adds or removes one item, keeping the others as written. An empty list removes the tag. */
export function withItem(value: TagValue, item: string, present: boolean): TagValue {
  const items = listItems(value).filter((other) => other !== item);
  if (present) items.push(item);
  return items.length > 0 ? items.join(", ") : undefined;
}
