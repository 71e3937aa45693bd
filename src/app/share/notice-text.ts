import { MAX_SOURCE_BYTES } from "../../generator/base/model/limits.ts";
import { MAX_STORED_PROJECT, type StorageProblem } from "./drafts.ts";
import type { LinkProblem } from "./link-codec.ts";
import type { Notice } from "./session.ts";

const SIZE_LIMIT = `${MAX_SOURCE_BYTES / 1024 / 1024} MB`;

const STORAGE_TEXT: Record<StorageProblem, string> = {
  full: "Your browser's storage is full, so your work is not being saved. Use Share to keep it.",
  disabled:
    "Storage is disabled in this browser, so your work is not being saved. Use Share to keep it.",
  unreadable: "Your saved work could not be read. A copy of it stays in your browser's storage.",
  newer:
    "Your saved work comes from a newer version of Enumsmith and is left untouched, so changes " +
    "made here are not being saved. Reload to update, or use Share to keep them.",
};

export function linkText(problem: LinkProblem): string {
  switch (problem.cause) {
    case "truncated":
      return "This link is truncated: part of it was cut off. Ask for the whole link.";
    case "corrupt":
      return "This link is corrupt: some of it was changed on the way. Ask for it again.";
    case "oversized":
      return `This link is too large: it holds more than ${SIZE_LIMIT} of code.`;
    case "newer":
      return `This link was made by a newer version of Enumsmith (link format ${problem.version}). Reload or update to open it.`;
    case "unknown-example":
      return `This link names an example that does not exist here: “${problem.id.slice(0, 60)}”.`;
  }
}

/** What a page calls the work that it saves. */
export type WorkName = "draft" | "attempt";

export function noticeText(notice: Notice, work: WorkName = "draft"): string {
  switch (notice.kind) {
    case "bad-link":
      return `${linkText(notice.problem)} Your ${work} is shown instead.`;
    case "too-large":
      return `That code was not opened: it is larger than ${SIZE_LIMIT}.`;
    case "no-draft":
      return `This project is too large for a ${work}, which holds ${MAX_STORED_PROJECT.toLocaleString("en")} characters. Yours is untouched.`;
    case "not-kept":
      return `The files that were open here are not stored in this browser. Open them again. Your ${work} is shown instead.`;
    case "storage":
      return STORAGE_TEXT[notice.problem];
    case "draft-replaced":
      return `This code is now your ${work}.`;
    case "other-tab":
      return `Your ${work} was changed in another tab. What you had here is kept.`;
  }
}

const SOURCE_NAMES = {
  link: "a shared link",
  example: "an example",
  opened: "code that you opened",
};

export function sourceText(
  source: keyof typeof SOURCE_NAMES,
  isEdited: boolean,
  work: WorkName,
): string {
  const name = SOURCE_NAMES[source];
  return `Viewing ${name}${isEdited ? ", with your changes" : ""}. Your ${work} is untouched.`;
}

export const UNSTORED: string =
  "The browser has no room to save this project: download the patch to keep your changes.";

export const TOO_LARGE_TO_SHARE: string = `This code is too large for a link: the limit is ${SIZE_LIMIT}.`;

export const LONG_LINK_CHARACTERS: number = 8000;

export function copiedText(url: string): string {
  if (url.length < LONG_LINK_CHARACTERS) return "Link copied to the clipboard.";
  const length = url.length.toLocaleString("en");
  return `Link copied. It has ${length} characters, so some apps may cut it short.`;
}
