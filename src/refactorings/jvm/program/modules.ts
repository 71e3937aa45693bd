/** What Gradle's and Maven's files say of who may use whom. No build script is run. */
import type { NamedText } from "../../../text/joined-text.ts";
import { foldersAbove } from "../../folders.ts";
import { JVM_BUILD_FILE } from "../../project-kinds.ts";

/** One source set of a module, such as `main` or `test`. */
export interface Module {
  readonly folder: string;
  readonly sourceSet: string;
}

const SOURCE_SET = /(?:^|\/)src\/([\w-]+)\/(?:java|kotlin)\w*\//;
/** A layout with no folder for the language. */
const BARE_TESTS = /^(?:src\/)?(tests?)\//;
const SHARED = /^(?:main|commonMain)$/;
const GRADLE_DEPENDENCY =
  /^\s*(?:api|implementation|compileOnly)\b.*?(?:\bproject\(\s*(?:path\s*[:=]\s*)?["']([^"']+)|\bprojects\.([\w.]+))/gm;
const PUBLISHING =
  /maven-publish|maven\.publish|\bpublishing\s*\{|[pP]ublish[\w-]*conventions|<distributionManagement>|-(?:publishing|staging)-maven-plugin/;

/** `:core:data-base`, `core.dataBase` and `core/data-base/` are alike. */
function keyOf(path: string): string {
  return `/${path.replace(/[:.]/g, "/").replace(/^\/|\/$|[-_]/g, "")}`.toLowerCase();
}

export class Modules {
  /** The text of each build file, by its folder. */
  readonly #builds = new Map<string, string>();

  constructor(files: readonly NamedText[]) {
    for (const { name, text } of files)
      if (JVM_BUILD_FILE.test(name))
        this.#builds.set(foldersAbove(name)[0]!, text.replace(/<!--[^]*?-->|^\s*\/\/.*/gm, ""));
  }

  of({ name }: NamedText): Module {
    const folder = foldersAbove(name).find((each) => this.#builds.has(each)) ?? "";
    const path = name.slice(folder.length);
    const sourceSet = (SOURCE_SET.exec(path) ?? BARE_TESTS.exec(path))?.[1];
    return { folder, sourceSet: sourceSet ?? "main" };
  }

  areSame(a: NamedText, b: NamedText): boolean {
    const [first, second] = [this.of(a), this.of(b)];
    return first.folder === second.folder && first.sourceSet === second.sourceSet;
  }

  /** Only a direct dependency counts, since the others may not be passed on. */
  sees(user: NamedText, used: NamedText): boolean {
    const [from, to] = [this.of(user), this.of(used)];
    if (this.areSame(user, used)) return true;
    if (!SHARED.test(to.sourceSet)) return false;
    return from.folder === to.folder || this.#dependsOn(from.folder, to.folder);
  }

  /** Whether it is built only for some uses: tests, a flavour, a platform. */
  isSpecial(file: NamedText): boolean {
    return !SHARED.test(this.of(file).sourceSet);
  }

  isTest(file: NamedText): boolean {
    return /test|^it$/i.test(this.of(file).sourceSet);
  }

  /** Whether code that is out of sight may use what it makes public. */
  isPublished(file: NamedText): boolean {
    const builds = foldersAbove(file.name).map((each) => this.#builds.get(each) ?? "");
    return !this.isTest(file) && builds.some((each) => PUBLISHING.test(each));
  }

  #dependsOn(from: string, to: string): boolean {
    const build = this.#builds.get(from) ?? "";
    const pom = (this.#builds.get(to) ?? "").replace(/<parent>[^]*?<\/parent>/, "");
    const artifact = /<artifactId>[^<]+<\/artifactId>/.exec(pom)?.[0];
    if (artifact)
      return [...build.matchAll(/<dependency>[^]*?<\/dependency>/g)].some(
        ([each]) => each.includes(artifact) && !/<scope>(?:test|runtime)/.test(each),
      );
    return [...build.matchAll(GRADLE_DEPENDENCY)].some(([, path, accessor]) =>
      keyOf(to).endsWith(keyOf(path ?? accessor!)),
    );
  }
}
