/** Doc comments may come from a link, so an image in one is shown as text and never fetched. */
export function markdown(text: string): { value: string } {
  return { value: text.replaceAll("![", "!\\[") };
}
