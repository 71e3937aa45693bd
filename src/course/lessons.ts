import { STANDING_GOALS } from "./goal.ts";
import type { Lesson, LessonPlan } from "./lesson.ts";

const plans = import.meta.glob<LessonPlan>("../../lessons/*/lesson.ts", {
  import: "default",
  eager: true,
});
const texts = import.meta.glob<string>(
  "../../lessons/*/{lesson.md,starter.ts,plain.ts,solution.ts}",
  {
    query: "?raw",
    import: "default",
    eager: true,
  },
);

/** The course: every folder of lessons/, in the order of their names. */
export const LESSONS: readonly Lesson[] = Object.keys(plans)
  .sort()
  .map((path, index) => {
    const folder = path.split("/").at(-2)!;
    const read = (name: string): string => {
      const text = texts[`../../lessons/${folder}/${name}`];
      if (text === undefined) throw new Error(`lessons/${folder} has no ${name}.`);
      return text;
    };
    return {
      ...plans[path]!,
      goals: [...plans[path]!.goals, ...STANDING_GOALS],
      id: folder.replace(/^\d+-/, ""),
      number: index + 1,
      prose: read("lesson.md"),
      starter: read("starter.ts"),
      plain: texts[`../../lessons/${folder}/plain.ts`],
      solution: read("solution.ts"),
    };
  });

export function findLesson(id: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.id === id);
}
