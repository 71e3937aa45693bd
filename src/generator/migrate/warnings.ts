import { Reporter } from "../diagnostics/reporter.ts";
import type { SourceEnum } from "../read/enums.ts";
import type { Site } from "../rewrite/site.ts";
import { remarkAt, type Remark } from "./report.ts";
import { isInexact } from "./unsafe.ts";

/** What the owner of a migrated enum should know. */
export function warningsOf(subject: SourceEnum, site: Site, isPublic: boolean): Remark[] {
  const change = site.isClass(subject)
    ? "they now get objects where they had plain values"
    : "its values stay, but it is no longer an `enum` and has no reverse keys";
  const exposure = `${subject.name} is part of the package's public API. For its users, ${change}`;
  const own = site.warnings.filter((each) => each.subject === subject && !isInexact(each));
  return [
    ...(isPublic ? [remarkAt(subject.declarations[0].name, exposure)] : []),
    ...own.flatMap(({ node, report }) => {
      const reporter = new Reporter(node.getSourceFile());
      report(reporter);
      return reporter.diagnostics.map(({ message }) => remarkAt(node, message));
    }),
  ];
}
