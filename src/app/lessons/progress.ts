import type { Lesson } from "../../course/index.ts";
import type { KeyValueStorage } from "../share/browser.ts";
import { type Drafts, openDrafts, type StorageProblem } from "../share/drafts.ts";
import type { StateFormat } from "../share/state-format.ts";
import { type LessonProgress, type LessonRecord, readRecords } from "./progress-file.ts";
import { type Attempt, attemptFormat } from "./workshop/attempts.ts";

type Starter = Pick<Lesson, "id" | "starter">;

export function lessonFormat({ id, starter }: Starter): StateFormat<Attempt> {
  return attemptFormat({ page: "lessons", segments: [id] }, starter);
}

const PROGRESS_FORMAT: StateFormat<readonly LessonProgress[]> = {
  page: "lessons",
  version: 1,
  initial: [],
  read(data) {
    const reading = readRecords(data);
    return reading.problem === undefined ? reading.records : undefined;
  },
  sameContent: (a, b) => a === b,
};

/** A learner's stored work. Each call reads storage anew, as another tab may have written it. */
export interface Progress {
  /** One record for each lesson of the course, in its order. */
  read(): LessonRecord[];
  /** Changes what is given, and leaves the rest. An `attempt` of `undefined` is not a change. */
  update(id: string, change: Partial<Omit<LessonRecord, "id">>): void;
}

export function openProgress(
  lessons: readonly Starter[],
  storage: KeyValueStorage,
  report: (problem: StorageProblem) => void,
): Progress {
  const list = openDrafts(PROGRESS_FORMAT, storage, report);
  const attemptOf = (lesson: Starter): Drafts<Attempt> =>
    openDrafts(lessonFormat(lesson), storage, report);
  const entryOf = (all: readonly LessonProgress[], id: string): LessonProgress =>
    all.find((each) => each.id === id) ?? { id, passed: false, hints: 0 };

  return {
    read() {
      const all = list.loadDraft() ?? [];
      return lessons.map((lesson) => {
        const attempt = attemptOf(lesson).loadDraft()?.code ?? lesson.starter;
        return { ...entryOf(all, lesson.id), ...(attempt !== lesson.starter && { attempt }) };
      });
    },
    update(id, { attempt, ...change }) {
      const lesson = lessons.find((each) => each.id === id);
      if (!lesson) return;
      const all = list.loadDraft() ?? [];
      list.saveDraft([...all.filter((each) => each.id !== id), { ...entryOf(all, id), ...change }]);
      if (attempt !== undefined) attemptOf(lesson).saveDraft({ code: attempt });
    },
  };
}

export function isStarted({ passed, hints, attempt }: LessonRecord): boolean {
  return passed || hints > 0 || attempt !== undefined;
}

export interface ImportPlan {
  /** The file's records for lessons of this course. */
  readonly known: readonly LessonRecord[];
  readonly unknownIds: readonly string[];
  /** The lessons in which the reader has an attempt that differs from the file's. */
  readonly conflictIds: readonly string[];
}

export function planImport(
  own: readonly LessonRecord[],
  file: readonly LessonRecord[],
): ImportPlan {
  const attempts = new Map(own.map(({ id, attempt }) => [id, attempt]));
  const known = file.filter(({ id }) => attempts.has(id));
  const conflicts = known.filter(({ id, attempt }) => {
    const mine = attempts.get(id);
    return attempt !== undefined && mine !== undefined && mine !== attempt;
  });
  return {
    known,
    unknownIds: file.filter(({ id }) => !attempts.has(id)).map(({ id }) => id),
    conflictIds: conflicts.map(({ id }) => id),
  };
}

/** A lesson that is done on either side stays done. `prefer` settles attempts that differ. */
export function applyImport(progress: Progress, plan: ImportPlan, prefer: "mine" | "file"): void {
  for (const own of progress.read()) {
    const theirs = plan.known.find(({ id }) => id === own.id);
    if (!theirs) continue;
    progress.update(own.id, {
      passed: own.passed || theirs.passed,
      hints: Math.max(own.hints, theirs.hints),
      attempt: prefer === "mine" && own.attempt !== undefined ? undefined : theirs.attempt,
    });
  }
}
