/** What the page shows before a set is gathered. */
import type { Gathered } from "./gathered.ts";

export interface GatherParams {
  readonly enum: string;
  readonly members: readonly string[];
  /** Without it, a name is suggested. */
  readonly as?: string | undefined;
}

export interface GatherPreview {
  /** The helper's name. */
  readonly name: string;
  /** How many copies would call it. */
  readonly count: number;
  /** Each file that changes, with where it starts in the whole text. */
  readonly files: readonly {
    readonly name: string;
    readonly start: number;
    readonly before: string;
    readonly after: string;
  }[];
  /** The copies that stay as they are. */
  readonly left: readonly {
    readonly file: string;
    readonly line: number;
    readonly reason: string;
  }[];
  readonly notes: readonly string[];
}

/** `fileAt` gives a file's name, its text, and where that starts in the whole text. */
export function previewOf(
  { sets, texts, notes = [] }: Gathered,
  fileAt: (path: string) => { name: string; start: number; before: string },
): GatherPreview {
  return {
    name: sets[0]?.name ?? "",
    count: sets.flatMap(({ places }) => places).length,
    files: [...texts]
      .map(([path, after]) => ({ ...fileAt(path), after }))
      .sort((a, b) => a.start - b.start),
    left: sets.flatMap(({ left }) =>
      left.map((each) => ({ ...each, file: fileAt(each.file).name })),
    ),
    notes,
  };
}
