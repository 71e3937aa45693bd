/** New code comes with LF. A file that has only CRLF gets it with CRLF. */
export function withLineEndsOf(original: string, text: string): string {
  const isCrlf = original.includes("\r\n") && !/(?<!\r)\n/.test(original);
  return isCrlf ? text.replace(/(?<!\r)\n/g, "\r\n") : text;
}
