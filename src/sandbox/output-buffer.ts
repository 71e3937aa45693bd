import { MAX_OUTPUT_CHARACTERS, MAX_OUTPUT_ENTRIES } from "./limits.ts";
import type { ConsoleEntry, RunOptions } from "./program.ts";

const BATCH_MS = 30;

export interface OutputBuffer {
  /** Returns `false`, and drops the entry, if it is over the cap. */
  add(entry: ConsoleEntry): boolean;
  /** Returns `false` if the output was cut already. */
  cut(): boolean;
  flush(): void;
}

/** Caps the output of one request and passes it on in batches, so a flood costs few redraws. */
export function createOutputBuffer({ onOutput, onOutputCut }: RunOptions): OutputBuffer {
  let batch: ConsoleEntry[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let entries = 0;
  let characters = 0;
  let isCut = false;

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    const ready = batch;
    batch = [];
    if (ready.length > 0) onOutput?.(ready);
  }

  function cut(): boolean {
    if (isCut) return false;
    isCut = true;
    flush();
    onOutputCut?.();
    return true;
  }

  function add(entry: ConsoleEntry): boolean {
    entries += 1;
    characters += entry.text.length;
    if (isCut || entries > MAX_OUTPUT_ENTRIES || characters > MAX_OUTPUT_CHARACTERS) {
      cut();
      return false;
    }
    batch.push(entry);
    timer ??= setTimeout(flush, BATCH_MS);
    return true;
  }

  return { add, cut, flush };
}
