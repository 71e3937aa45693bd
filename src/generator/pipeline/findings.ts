import type ts from "typescript";
import type { Finding } from "../base/diagnostics/reporter.ts";

/** All that a run has to say, each thing with the enum that it is about, if there is one. */
export class Findings {
  readonly #found = new Map<string, { finding: Finding; about: ts.EnumDeclaration | undefined }>();

  add(findings: Finding | readonly Finding[], about?: ts.EnumDeclaration): void {
    for (const finding of [findings].flat()) {
      const owner = about ? `${about.getSourceFile().fileName} ${about.pos}` : "";
      this.#found.set(`${owner} ${finding.file} ${finding.start} ${finding.message}`, {
        finding,
        about,
      });
    }
  }

  get all(): Finding[] {
    const distinct = new Map(
      [...this.#found.values()].map(({ finding }) => [
        `${finding.file} ${finding.start} ${finding.message}`,
        finding,
      ]),
    );
    return [...distinct.values()].sort((a, b) =>
      a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1,
    );
  }

  get hasErrors(): boolean {
    return [...this.#found.values()].some(({ finding }) => finding.severity === "error");
  }

  /** In the order in which they were found. */
  about(declaration: ts.EnumDeclaration | undefined): Finding[] {
    return [...this.#found.values()]
      .filter(({ about }) => about === declaration)
      .map(({ finding }) => finding);
  }
}
