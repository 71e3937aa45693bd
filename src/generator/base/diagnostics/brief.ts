/** Code as a message quotes it: on one line, and cut short. */
export function brief(code: string): string {
  const text = code.replace(/\s+/g, " ");
  return text.length > 50 ? `${text.slice(0, 49)}…` : text;
}
