/** The file that Export writes and Import reads. docs/contributing/formats.md describes it. */
import { MAX_SOURCE_BYTES } from "../../generator/base/model/limits.ts";
import { decodeSource } from "../../text/decode.ts";
import { isRecord } from "../share/state-format.ts";

const FORMAT = "enumsmith-progress";
const VERSION = 1;

export const FILE_NAME = "enumsmith-progress.json";
export const TOO_LARGE: string = `It is larger than ${MAX_SOURCE_BYTES / 1024 / 1024} MB.`;

export interface LessonProgress {
  readonly id: string;
  readonly passed: boolean;
  /** How many hints are open. */
  readonly hints: number;
}

export interface LessonRecord extends LessonProgress {
  /** Left out while the code is the starter. */
  readonly attempt?: string;
}

export type Reading =
  | { readonly records: readonly LessonRecord[]; readonly problem?: undefined }
  | { readonly problem: string };

export function writeProgressFile(lessons: readonly LessonRecord[]): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, lessons }, null, 2)}\n`;
}

/** Reads all of a file or none of it. Never throws. */
export function readProgressFile(bytes: Uint8Array): Reading {
  if (bytes.length > MAX_SOURCE_BYTES) return { problem: TOO_LARGE };
  const decoded = decodeSource(bytes);
  if (!decoded.ok)
    return { problem: decoded.code === "not-text" ? "It is not a text file." : decoded.message };
  // A guessed code page could garble an attempt without anyone noticing.
  if (decoded.notice) return { problem: "It is not UTF-8. Save it as UTF-8, or export it again." };
  if (decoded.text.trim() === "") return { problem: "It is empty." };

  let data: unknown;
  try {
    data = JSON.parse(decoded.text);
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, " ");
    return { problem: `It is not valid JSON, so it was cut short or edited (${cause}).` };
  }
  if (!isRecord(data) || data.format !== FORMAT)
    return { problem: `It is not a progress file. Export makes one, named ${FILE_NAME}.` };
  if (!isCount(data.version) || data.version < 1)
    return { problem: '"version" must be a whole number from 1.' };
  if (data.version > VERSION) {
    return {
      problem: `It comes from a newer version of Enumsmith (format ${data.version}). Reload or update to read it.`,
    };
  }
  return readRecords(data.lessons);
}

export function readRecords(list: unknown): Reading {
  if (!Array.isArray(list)) return { problem: '"lessons" must be a list.' };
  const records = new Map<string, LessonRecord>();
  for (const [index, item] of (list as unknown[]).entries()) {
    const refuse = (fault: string): Reading => ({
      problem: `In entry ${index + 1} of "lessons", ${fault}.`,
    });
    const { id, passed, hints, attempt } = isRecord(item) ? item : ({} as Record<string, unknown>);
    if (typeof id !== "string") return refuse('"id" must be text');
    if (records.has(id)) return refuse(`the lesson “${id.slice(0, 60)}” comes a second time`);
    if (typeof passed !== "boolean") return refuse('"passed" must be true or false');
    if (!isCount(hints)) return refuse('"hints" must be a whole number');
    if (attempt !== undefined && typeof attempt !== "string")
      return refuse('"attempt" must be text');
    records.set(id, { id, passed, hints, ...(attempt !== undefined && { attempt }) });
  }
  return { records: [...records.values()] };
}

function isCount(value: unknown): value is number {
  return typeof value === "number" && Number.isSafeInteger(value) && value >= 0;
}
