import { Compass } from "lucide-react";
import type { ReactElement } from "react";
import { findLesson } from "../../course/index.ts";
import { routeHash } from "../share/route.ts";
import { useRoute } from "../share/use-route.ts";
import { StaticLink } from "../static/StaticLink.tsx";
import { EmptyState } from "../ui/EmptyState.tsx";
import { Course } from "./Course.tsx";
import { LessonView } from "./LessonView.tsx";

export default function LessonsPage(): ReactElement {
  const [id, ...rest] = useRoute().segments;
  if (id === undefined) return <Course />;
  const lesson = rest.length === 0 ? findLesson(id) : undefined;
  if (lesson) {
    return (
      <>
        <StaticLink hash={routeHash("lessons", [id])} />
        <LessonView key={id} lesson={lesson} />
      </>
    );
  }
  return (
    <EmptyState
      icon={Compass}
      title="The course has no such lesson"
      actions={<a href={routeHash("lessons")}>See all lessons</a>}
    >
      The link may be mistyped, or made by a newer version of Enumsmith.
    </EmptyState>
  );
}
