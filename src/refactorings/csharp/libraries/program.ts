/** The types of a program that these refactorings care about, found once for all its files. */
import type { Node } from "web-tree-sitter";
import { CLASSES } from "../../../importers/csharp/classes.ts";
import { type LibraryForm, libraryFormOf } from "../../../importers/csharp/libraries/forms.ts";
import { nameOf } from "../../../importers/csharp/types.ts";
import { codeOnly } from "../../../importers/syntax/mask.ts";
import { childOf, fieldOf } from "../../../importers/syntax/nodes.ts";

export interface ParsedFile {
  readonly name: string;
  readonly text: string;
  /** The tree of the text after `preprocess`, which has the same offsets. */
  readonly root: Node;
}

export interface TypeSite {
  readonly file: ParsedFile;
  readonly node: Node;
  readonly name: string;
  readonly namespace: string;
  /** With its namespace and the types around it. */
  readonly fullName: string;
  readonly form: LibraryForm | undefined;
}

/** A file without any of these words has no library's form, and its tree is never walked. */
const LIBRARY_WORDS =
  /SmartEnum|I(Validatable)?Enum<|ValueObject|EnumCollection|EnhancedEnum|EnumOption|InfiniteEnum|I(Array|IndexDictionary)Flags|Thinktecture|FractalDataWorks/;

const programs = new WeakMap<readonly ParsedFile[], Program>();

export class Program {
  readonly #files: readonly ParsedFile[];
  readonly #types = new Map<string, TypeSite[]>();
  readonly #answers = new Map<string, string | undefined>();
  readonly #byName = new Map<string, TypeSite[]>();
  #marked: TypeSite[] | undefined;

  private constructor(files: readonly ParsedFile[]) {
    this.#files = files;
  }

  static of(files: readonly ParsedFile[]): Program {
    if (!programs.has(files)) programs.set(files, new Program(files));
    return programs.get(files)!;
  }

  /** The types that are written in a library's form. */
  get marked(): readonly TypeSite[] {
    return (this.#marked ??= this.#files
      .filter(({ text }) => LIBRARY_WORDS.test(text))
      .flatMap((file) => this.typesIn(file))
      .filter(({ form }) => form && !this.#isOwn(form)));
  }

  typesIn(file: ParsedFile): readonly TypeSite[] {
    if (!this.#types.has(file.name)) {
      const nodes = file.root.descendantsOfType([...CLASSES]);
      this.#types.set(
        file.name,
        nodes.map((node) => siteOf(node, file)),
      );
    }
    return this.#types.get(file.name)!;
  }

  /** The declarations of this name. Those in the namespace of `near` come first. */
  named(name: string, near?: TypeSite): TypeSite[] {
    const head = new RegExp(`\\b(class|struct|record|interface)\\s+@?${name.replace(/\W/g, ".")}`);
    const isNear = ({ namespace }: TypeSite): number => Number(namespace === near?.namespace);
    const found =
      this.#byName.get(name) ??
      this.#files
        .filter(({ text }) => head.test(text))
        .flatMap((file) => this.typesIn(file))
        .filter((each) => each.name === name);
    this.#byName.set(name, found);
    return [...found].sort((a, b) => isNear(b) - isNear(a));
  }

  /** All declarations of a partial type, this one first. */
  partsOf(site: TypeSite): TypeSite[] {
    const isPart = (each: TypeSite): boolean => each !== site && each.fullName === site.fullName;
    return [site, ...this.named(site.name).filter(isPart)];
  }

  /** The first match of a regular expression in any file, outside its comments and strings. */
  find(pattern: string): string | undefined {
    if (!this.#answers.has(pattern)) {
      const regex = new RegExp(pattern, "u");
      const file = this.#files.find(({ text }) => regex.test(text) && regex.test(codeOnly(text)));
      this.#answers.set(pattern, file && regex.exec(codeOnly(file.text))![0]);
    }
    return this.#answers.get(pattern);
  }

  mentions(pattern: string): boolean {
    return this.find(pattern) !== undefined;
  }

  /** Projects have base classes of their own by these names, and Vogen has a `[ValueObject]` too. */
  #isOwn({ kind, marker: { name, node } }: LibraryForm): boolean {
    const declared = node.type === "attribute" ? `${name}Attribute` : name;
    return (
      this.mentions(`\\b(class|record|interface)\\s+${declared}\\b`) ||
      (kind === "value-object" && this.mentions("\\bVogen\\b"))
    );
  }
}

function siteOf(node: Node, file: ParsedFile): TypeSite {
  const named = (each: Node): string => nameOf(fieldOf(each, "name"));
  const namespaces: string[] = [];
  const types = [named(node)];
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (outer.type === "namespace_declaration") namespaces.unshift(named(outer));
    else if (CLASSES.includes(outer.type)) types.unshift(named(outer));
  }
  const scoped = childOf(file.root, "file_scoped_namespace_declaration");
  if (scoped) namespaces.unshift(named(scoped));
  return {
    file,
    node,
    name: named(node),
    namespace: namespaces.join("."),
    fullName: [...namespaces, ...types].join("."),
    form: node.hasError ? undefined : libraryFormOf(node),
  };
}
