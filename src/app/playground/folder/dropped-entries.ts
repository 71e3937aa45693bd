import { isNeverSource, mayBeWanted, type Found } from "./choose-files.ts";

/** The files in what was dropped. Unlike a picker, this never enters node_modules. */
export async function filesIn(
  entries: readonly FileSystemEntry[],
  signal: AbortSignal,
  prefix: string = "",
): Promise<Found[]> {
  const found: Found[] = [];
  for (const entry of entries) {
    signal.throwIfAborted();
    const path = prefix + entry.name;
    if (entry.isFile && mayBeWanted(path)) {
      const file = await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      );
      found.push({ path, file });
    } else if (entry.isDirectory && !isNeverSource(entry.name)) {
      found.push(...(await filesIn(await entriesOf(entry), signal, `${path}/`)));
    }
  }
  return found;
}

export async function entriesOf(folder: FileSystemEntry): Promise<FileSystemEntry[]> {
  const reader = (folder as FileSystemDirectoryEntry).createReader();
  const all: FileSystemEntry[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return all;
    all.push(...batch);
  }
}
