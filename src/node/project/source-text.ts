/** Reads a file so that it can be written back with every untouched byte as it was. */

export interface SourceText {
  /** Without a byte-order mark, and with its own line ends. */
  readonly text: string;
  /** The mark that a diff must show on the first line, to be applied to a UTF-8 file. */
  readonly mark: string;
  /** A diff is UTF-8, and so does not apply to a file that is not. */
  readonly isUtf8: boolean;
  encode(text: string): Buffer;
}

export function sourceTextOf(bytes: Buffer): SourceText {
  const mark =
    ["efbbbf", "fffe", "feff"].find((hex) => bytes.toString("hex", 0, 3).startsWith(hex)) ?? "";
  const body = bytes.subarray(mark.length / 2);
  const marked = (rest: Buffer): Buffer => Buffer.concat([Buffer.from(mark, "hex"), rest]);
  if (mark.length === 4 && body.length % 2 === 0) {
    const ordered = (each: Buffer): Buffer => (mark === "feff" ? Buffer.from(each).swap16() : each);
    return {
      mark: "",
      isUtf8: false,
      text: ordered(body).toString("utf16le"),
      encode: (text) => marked(ordered(Buffer.from(text, "utf16le"))),
    };
  }
  const utf8 = body.toString("utf8");
  if (Buffer.from(utf8).equals(body))
    return {
      text: utf8,
      mark: mark && "\ufeff",
      isUtf8: true,
      encode: (text) => marked(Buffer.from(text)),
    };
  // Whatever the encoding is, a character for each byte brings all of them back.
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return {
    mark: "",
    isUtf8: false,
    text: body.toString("latin1"),
    encode: (text) => marked(Buffer.from(text.replace(/[\u0100-\uffff]/g, escape), "latin1")),
  };
}
