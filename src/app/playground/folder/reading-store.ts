import { create } from "zustand";

export interface Reading {
  readonly name: string;
  readonly done: number;
  /** `undefined` while the files are still being listed. */
  readonly total: number | undefined;
  cancel(): void;
}

/** The folder that is being read, if one is. */
export const useReading = create<Reading | undefined>(() => undefined);
