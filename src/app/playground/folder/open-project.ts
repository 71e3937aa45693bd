/** Makes a folder, or several files, the definition. Failing that, it says why and changes nothing. */
import { showToast } from "../../ui/toast.ts";
import { withNewText } from "../import/source-language.ts";
import { session } from "../store.ts";
import { chooseFiles, foreignKindOf, isOfKind, isWanted, type Found } from "./choose-files.ts";
import { entriesOf, filesIn } from "./dropped-entries.ts";
import { origins } from "./origins.ts";
import { readFiles, type LeftOut } from "./read-files.ts";
import { useReading } from "./reading-store.ts";

interface Listing {
  readonly chosen: readonly Found[];
  readonly skipped: readonly string[];
  /** Set for loose files: those that are of no use. */
  readonly ignored?: readonly LeftOut[];
}

export function openPickedFolder(files: readonly File[]): void {
  const name = files[0]?.webkitRelativePath.split("/")[0] ?? "the folder";
  const found = files.map((file) => ({
    path: file.webkitRelativePath.slice(name.length + 1),
    file,
  }));
  void open(name, async () => chooseFiles(found));
}

export function openDroppedFolders(entries: readonly FileSystemEntry[]): void {
  const only = entries.length === 1 ? entries[0] : undefined;
  void open(only?.name ?? "the folders", async (signal) =>
    chooseFiles(await filesIn(only ? await entriesOf(only) : entries, signal)),
  );
}

export function openLooseFiles(files: readonly File[]): void {
  const found = files.map((file) => ({ path: file.name, file }));
  const kind = foreignKindOf(found.map(({ path }) => path));
  const isOfUse = ({ path }: Found): boolean =>
    kind ? isOfKind(path, kind) : isWanted(path) || path.endsWith(".json");
  const reason = "A project is in one language. Open a file of another by itself.";
  const ignored = found.filter((each) => !isOfUse(each)).map(({ path }) => ({ path, reason }));
  void open(`these ${files.length} files`, async () => ({
    chosen: found.filter(isOfUse),
    skipped: [],
    ignored,
  }));
}

async function open(name: string, list: (signal: AbortSignal) => Promise<Listing>): Promise<void> {
  useReading.getState()?.cancel();
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (): void => {
    controller.abort();
    useReading.setState(undefined, true);
  };
  const report = (done: number, total?: number): void =>
    useReading.setState({ name, done, total, cancel }, true);
  try {
    report(0);
    const { chosen, skipped, ignored } = await list(signal);
    signal.throwIfAborted();
    const { text, originals, leftOut } = await readFiles(chosen, signal, (done) =>
      report(done, chosen.length),
    );
    const before = { ...session.getState().state, target: "typescript" as const };
    const state = { ...before, ...withNewText(before, text) };
    origins.set(state, {
      originals,
      skipped,
      isFolder: !ignored,
      leftOut: [...leftOut, ...(ignored ?? [])],
    });
    session.getState().openLocally(state);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    if (!signal.aborted) showToast({ tone: "error", message: `Could not open ${name}. ${reason}` });
  }
  if (!signal.aborted) cancel();
}
