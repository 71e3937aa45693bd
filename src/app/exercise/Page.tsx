import { CircleAlert, Unlink } from "lucide-react";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { compiler, normalizeText } from "../../compiler/client.ts";
import { Hints } from "../lessons/Hints.tsx";
import type { Assignment } from "../lessons/workshop/assignment.ts";
import { attemptFormat, openAttempt } from "../lessons/workshop/attempts.ts";
import { Workshop } from "../lessons/workshop/Workshop.tsx";
import { Markdown } from "../markdown/Markdown.tsx";
import { linkText } from "../share/notice-text.ts";
import { routeHash } from "../share/route.ts";
import { useRoute } from "../share/use-route.ts";
import { Badge } from "../ui/Badge.tsx";
import { EmptyState } from "../ui/EmptyState.tsx";
import { Loading } from "../ui/Loading.tsx";
import { checkExercise } from "./check-exercise.ts";
import { deriveExercise, goalTitles } from "./derive-exercise.ts";
import { type Exercise, readExercise, storageNameOf } from "./exercise-link.ts";

const TO_LESSONS = <a href={routeHash("lessons")}>See the lessons</a>;

export default function ExercisePage(): ReactElement {
  const { segments } = useRoute();
  const [code = ""] = segments;
  const exercise = useMemo(() => readExercise(code), [code]);
  if ("cause" in exercise) {
    return (
      <EmptyState icon={Unlink} title="This exercise cannot be opened" actions={TO_LESSONS}>
        {linkText(exercise)}
      </EmptyState>
    );
  }
  return <ExerciseView key={segments.join("/")} exercise={exercise} segments={segments} />;
}

interface ExerciseViewProps {
  readonly exercise: Exercise;
  readonly segments: readonly string[];
}

function ExerciseView({ exercise, segments }: ExerciseViewProps): ReactElement {
  const [assignment, setAssignment] = useState<Assignment | Error>();
  const [hintCount, setHintCount] = useState(0);
  useEffect(() => {
    const starter = normalizeText(exercise.definition);
    deriveExercise(compiler, starter).then(
      (derived) =>
        setAssignment({
          starter,
          solution: normalizeText(exercise.solution ?? derived.solution),
          goals: goalTitles(derived),
          check: (attempt, signal) => checkExercise(derived, attempt, { compiler, signal }),
        }),
      setAssignment,
    );
  }, [exercise]);

  if (!assignment) return <Loading>Preparing the exercise…</Loading>;
  if (assignment instanceof Error) {
    return (
      <EmptyState icon={CircleAlert} title="This exercise cannot be prepared" actions={TO_LESSONS}>
        {assignment.message}
      </EmptyState>
    );
  }
  const place = { page: "exercise", segments, storageName: storageNameOf(exercise) } as const;
  return (
    <Workshop
      title={exercise.title.trim() || "Exercise"}
      heading="Exercise"
      status={<Badge>Written by whoever sent the link</Badge>}
      assignment={assignment}
      session={openAttempt(attemptFormat(place, assignment.starter))}
    >
      <Markdown source={exercise.instructions} />
      {exercise.hints && <Hints hints={exercise.hints} shown={hintCount} onShow={setHintCount} />}
    </Workshop>
  );
}
