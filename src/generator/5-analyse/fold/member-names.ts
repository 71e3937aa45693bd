import type ts from "typescript";
import type { SourceEnum } from "../../2-read/enums.ts";
import { tagOf, type Notes } from "../../2-read/notes.ts";
import { isIdentifier } from "../../base/model/literals.ts";
import { hasDescriptions, hasDisplayNames } from "../../base/model/model.ts";
import { builtInMembersOf, freeName, INFO_MEMBERS } from "../../base/model/naming.ts";
import type { Site } from "../site/site.ts";

/** Hands out the names of one class's fields and methods, each once. */
export class MemberNames {
  readonly #taken: Set<string>;
  readonly #builtIn: readonly string[];
  readonly #subject: SourceEnum;
  readonly #site: Site;
  readonly #isQuiet: boolean;

  /** For a trial, `isQuiet` keeps it from reporting what it renames. */
  constructor(subject: SourceEnum, site: Site, isQuiet = false) {
    this.#isQuiet = isQuiet;
    const { model } = subject;
    const isClass = site.isClass(subject);
    this.#builtIn = isClass ? builtInMembersOf(model) : INFO_MEMBERS;
    this.#subject = subject;
    this.#site = site;
    const texts = [
      ...(hasDisplayNames(model) ? ["displayName"] : []),
      ...(hasDescriptions(model) ? ["description"] : []),
      // These share the object beside each member with the fields.
      ...(model.members.some(({ aliases }) => aliases.length > 0) ? ["aliases"] : []),
      "otherNames",
    ];
    this.#taken = new Set([...this.#builtIn, ...(isClass ? texts : [])]);
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  /** The first choice that is free. A built-in name is never traded for another choice. */
  claim(choices: readonly [string, ...string[]], what: string, at: ts.Node): string {
    const [wanted] = choices;
    const usable = this.#builtIn.includes(wanted) ? [] : choices;
    const name =
      usable.find((each) => !this.has(each)) ?? freeName(wanted, (each) => this.has(each));
    this.#taken.add(name);
    if (name !== wanted && !this.#isQuiet)
      this.#site.warn(this.#subject, "name-taken", at, { what, name: wanted, renamed: name });
    return name;
  }

  /** The name that `@as` gives, if it is there and is a name. */
  stated(notes: Notes, at: ts.Node): string | undefined {
    const text = tagOf(notes, "as")?.text;
    if (text === undefined || isIdentifier(text)) return text;
    this.#site.warn(this.#subject, "bad-tag", at, {
      tag: "as",
      problem: `takes one name, not "${text}".`,
    });
    return undefined;
  }
}
