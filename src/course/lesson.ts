import type { Goal } from "./goal.ts";

/** The default export of a lesson folder's `lesson.ts`. */
export interface LessonPlan {
  readonly title: string;
  /** One sentence of plain text, for the list of lessons. */
  readonly summary: string;
  readonly minutes: number;
  /** Markdown, from a nudge to nearly the answer. */
  readonly hints: readonly string[];
  readonly goals: readonly Goal[];
}

export interface Lesson extends LessonPlan {
  /** The folder's name without its number. Links and saved progress hold it, so it never changes. */
  readonly id: string;
  /** The place in the course, from one. */
  readonly number: number;
  /** Markdown without the title. Its headings start at the second level. */
  readonly prose: string;
  /** One module, or several under `// @filename:` lines. Running it prints the lesson's bug. */
  readonly starter: string;
  /** Where the starter is a class already: the same code with a plain enum, for the generator. */
  readonly plain?: string;
  readonly solution: string;
  /** The lesson's own goals, then those that every lesson has. A report follows this order. */
  readonly goals: readonly Goal[];
}
