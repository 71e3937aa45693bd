import { ArrowRight, ChevronLeft, ChevronRight, CircleCheck, List } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { compiler } from "../../compiler/client.ts";
import { checkAttempt, type Lesson, LESSONS } from "../../course/index.ts";
import { resolveDocLink } from "../docs/doc-links.ts";
import type { Site } from "../markdown/draw.tsx";
import { Markdown } from "../markdown/Markdown.tsx";
import { routeHash } from "../share/route.ts";
import { LinkButton } from "../ui/LinkButton.tsx";
import { Hints } from "./Hints.tsx";
import styles from "./lessons.module.css";
import { progress, useRecords } from "./progress-store.ts";
import { lessonFormat } from "./progress.ts";
import type { Assignment } from "./workshop/assignment.ts";
import { openAttempt } from "./workshop/attempts.ts";
import { Workshop } from "./workshop/Workshop.tsx";

const SITE: Site = { link: (href) => resolveDocLink(href, "lessons") };

const hashOf = (lesson?: Lesson): string => routeHash("lessons", lesson ? [lesson.id] : []);

export function LessonView({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const { id, number } = lesson;
  const record = useRecords((records) => records[number - 1]!);
  const [previous, next] = [LESSONS[number - 2], LESSONS[number]];
  const assignment = useMemo(
    (): Assignment => ({
      starter: lesson.starter,
      plain: lesson.plain,
      solution: lesson.solution,
      goals: lesson.goals.map(({ title }) => title),
      check: (attempt, signal) => checkAttempt(lesson, attempt, { compiler, signal }),
    }),
    [lesson],
  );

  return (
    <Workshop
      title={lesson.title}
      assignment={assignment}
      session={openAttempt(lessonFormat(lesson))}
      onPassed={() => progress.update(id, { passed: true })}
      heading={
        <span className={styles.place}>
          Lesson {number} of {LESSONS.length}
        </span>
      }
      status={
        record.passed && (
          <span className={styles.done}>
            <CircleCheck size={15} aria-hidden /> Done
          </span>
        )
      }
      actions={
        <>
          <LinkButton label="All lessons" icon={List} showLabel="never" href={hashOf()} />
          {previous && (
            <LinkButton
              label="Previous lesson"
              icon={ChevronLeft}
              showLabel="never"
              href={hashOf(previous)}
            />
          )}
          {next && (
            <LinkButton
              label="Next lesson"
              icon={ChevronRight}
              showLabel="never"
              href={hashOf(next)}
            />
          )}
        </>
      }
      next={
        <LinkButton
          label={next ? `On to lesson ${next.number}` : "Back to the course"}
          trailingIcon={ArrowRight}
          variant="outline"
          href={hashOf(next)}
        />
      }
    >
      <Markdown source={lesson.prose} site={SITE} />
      <Hints
        hints={lesson.hints}
        shown={record.hints}
        onShow={(hints) => progress.update(id, { hints })}
      />
    </Workshop>
  );
}
