export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown };
}

export interface Terminal {
  input(): AsyncIterable<Uint8Array>;
  /** Writes the command's product to standard output, exactly as given. */
  print(text: string): void;
  /** Writes one line to standard error. It may quote file names and users' text. */
  report(line: string): void;
}

export function createTerminal(streams: Streams): Terminal {
  return {
    input: () => streams.stdin,
    print: (text) => void streams.stdout.write(text),
    report: (line) => void streams.stderr.write(`${printable(line)}\n`),
  };
}

/** Spells out the characters that would end a line, steer a terminal or reorder text. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
