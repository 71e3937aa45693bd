import { create } from "zustand";
import { LESSONS } from "../../course/index.ts";
import { realBrowser } from "../share/browser.ts";
import type { StorageProblem } from "../share/drafts.ts";
import { noticeText } from "../share/notice-text.ts";
import { showToast } from "../ui/toast.ts";
import type { LessonRecord } from "./progress-file.ts";
import { openProgress, type Progress } from "./progress.ts";
import { attemptStorage } from "./workshop/attempts.ts";

const reported = new Set<StorageProblem>();

const stored = openProgress(LESSONS, attemptStorage, (problem) => {
  if (reported.has(problem)) return;
  reported.add(problem);
  const message = noticeText({ kind: "storage", problem }).replace(/\bShare\b/, "Export");
  showToast({ tone: "error", message });
});

/** One record for each lesson, in the order of the course. */
export const useRecords = create<readonly LessonRecord[]>(() => stored.read());

export function refreshRecords(): void {
  useRecords.setState(stored.read(), true);
}

export const progress: Progress = {
  read: stored.read,
  update(id, change) {
    stored.update(id, change);
    refreshRecords();
  },
};

realBrowser.onOtherTabWrite((key) => {
  if (key === null || key.startsWith("enumsmith:lessons")) refreshRecords();
});
