/** The part of the catalogue that only the targets C#, Kotlin and Java give. */
import type { Entry } from "./entry.ts";

export const OF_TARGETS = {
  "not-in-csharp": {
    severity: "notice",
    message: "{what} is not in the C# output: {reason}.",
    mend: "If C# needs it, write it in another part of the partial class.",
  },
  "untranslated-csharp": {
    severity: "warning",
    message: "{what} is only a comment in the C# output: {reason}.",
    mend: "Keep to [what crosses](importing.md#what-crosses), or write it in another part of the partial class.",
  },
  "csharp-letter-case": {
    severity: "notice",
    message: "{what} changes letter case, which .NET does otherwise for a few letters, such as ß.",
    mend: "If these can occur, write the method in another part of the partial class.",
  },
  "unfinished-csharp": {
    severity: "warning",
    message: "{what} is not carried over to C#: {reason}.",
    mend: "Write it in another part of the partial class, or keep to [what crosses](importing.md#what-crosses).",
  },
  "csharp-name": {
    severity: "notice",
    message: "{name} is called {renamed} in C#, where that name is taken or not allowed.",
    mend: "Nothing needs to change: `Name` and JSON keep a member's own name. `@as` renames a field.",
  },
  "not-in-jvm": {
    severity: "warning",
    message: "{what} is not in the {language} output: {reason}.",
    mend: "Write it by hand if you need it, or keep to [what is written](jvm.md#what-is-not-written).",
  },
  "jvm-name": {
    severity: "notice",
    message: "{name} is called {renamed} in {language}, where that name is taken or not allowed.",
    mend: "Nothing needs to change: JSON keeps a member's own name. `@as` renames a field.",
  },
  "too-large-for-jvm": {
    severity: "error",
    message: "{name} is too large for the JVM, which allows a method or a text 64 KB: {problem}.",
    mend: "Split the enum, or mark its largest tables `@keep` and load their data at run time.",
  },
} as const satisfies Record<string, Entry>;
