/** What the shared plan must know of Kotlin or Java. */

export interface Language {
  /** As messages name it. */
  readonly label: string;
  readonly extension: string;
  /** What every enum has, so that no property or method can have the name. */
  readonly reserved: readonly string[];
  /** The package of each library type that needs no import, other than those of `java.lang`. */
  readonly builtIns: Readonly<Record<string, string>>;
  /** Whether each public type needs a file of its own. Otherwise each package gets one. */
  readonly hasFileForEachType: boolean;
  /** Whether a helper stays a method, under its own name, where it is stored as a property. */
  readonly hasAccessors: boolean;
  /** An identifier as it can be written, even if it is a keyword. */
  escaped(name: string): string;
  /** The name of the lookup that does not throw. */
  optional(lookup: string): string;
  /** The name of a private static, from its words in camelCase. */
  store(name: string): string;
}
