/** Text as the editor and the compiler both hold it, with LF line ends. */
export function normalizeText(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
