/** Every diagnostic of the generator. Codes are stable. docs/diagnostics.md is made from this. */
import { MAX_BIT, MAX_DEPTH, MAX_MEMBERS } from "../model/limits.ts";
import type { Entry } from "./entry.ts";
import { OF_TARGETS } from "./of-targets.ts";

export const DIAGNOSTICS = {
  "no-enum": {
    severity: "error",
    message:
      "There is no enum here. Write an `enum`, or an `as const` object with a type of its name.",
    mend: "A union of string literals, or an object of constants, has the quick fix “Turn into an enum”.",
  },
  "too-deep": {
    severity: "error",
    message:
      "The code is nested too deeply to read. Split the longest expression or the deepest block.",
    mend: `Move part of it into a constant or a function. The limit is ${MAX_DEPTH} levels.`,
  },
  "bad-filename": {
    severity: "error",
    message: "{name} {problem}.",
    mend: "Give each `// @filename:` line a path of its own, without `..`.",
  },
  "too-many-members": {
    severity: "error",
    message: `{enum} has {count} members. The limit is ${MAX_MEMBERS.toLocaleString("en-US")}.`,
    mend: "Split the enum, or keep a list of this size as data.",
  },
  "unknown-value": {
    severity: "error",
    message: "The compiler gives {member} no value: {reason}.",
    mend: "Write a literal, or an expression of constants that this file can see.",
  },
  "unsupported-value": {
    severity: "error",
    message: "{member} is {value}, which has no literal type and cannot be written as JSON.",
    mend: "Use a finite number, such as `Number.MAX_SAFE_INTEGER` written out.",
  },
  "reserved-name": {
    severity: "error",
    message: "A member cannot be called {name}: a generated class needs that name for itself.",
    mend: "Rename the member. `@alias` lets `parse` accept the old spelling.",
  },
  "duplicate-value": {
    severity: "warning",
    message: "{member} has the same value as {first}, so the two are one member, named {first}.",
    mend: "If that is meant, write `Second = First`. Otherwise give it a value of its own.",
  },
  "not-a-flag": {
    severity: "error",
    message: "{member} is in a flag set, but its value is not a whole number that is known here.",
    mend: "Write `1 << n`, a union of earlier flags, or no value at all.",
  },
  "bit-too-high": {
    severity: "error",
    message: `{member} is beyond bit ${MAX_BIT.toLocaleString("en-US")}, the highest that a flag can have.`,
    mend: "Give it a lower bit.",
  },
  "stray-bits": {
    severity: "error",
    message: "{member} is neither a power of two nor a union of flags: no flag has {bits}.",
    mend: "Give it a bit of its own, name the missing flags, or write `@flags off`.",
  },
  "shared-bit": {
    severity: "warning",
    message: "{member} is on bit {bit}, as {first} is, so the two are one flag, named {first}.",
    mend: "If that is meant, write `Second = First`. Otherwise give it a free bit.",
  },
  "wrapped-shift": {
    severity: "warning",
    message:
      "TypeScript's operators have 32 signed bits, so it stored {stored} for {member}. It is read as {meant}.{others}",
    mend: "Check values that were stored with the raw enum. `2 ** n` and `@bit n` do not wrap.",
  },
  "renumbered-flags": {
    severity: "notice",
    message: "The raw enum has other numbers for {members}, which here have a bit each.",
    mend: "Write the bits out before you store values, so that adding a member moves no other.",
  },
  "ambiguous-text": {
    severity: "warning",
    message: "{text} stands for both {first} and {second}. `parse` gives {first}.",
    mend: "Change the alias or the label.",
  },
  "name-taken": {
    severity: "notice",
    message: "{what} is called {renamed}, because {name} is taken.",
    mend: "Use the new name, or choose another with `@as`. A member always keeps its own name.",
  },
  "unknown-tag": {
    severity: "warning",
    message: "@{tag} is not a tag of Enumsmith. Did you mean @{meant}?",
    mend: "Correct the spelling. Tags that resemble none of ours are left alone.",
  },
  "misplaced-tag": {
    severity: "warning",
    message: "@{tag} has no effect here: {reason}.",
    mend: "Move or remove the tag.",
  },
  "bad-tag": {
    severity: "error",
    message: "@{tag} {problem}",
    mend: "Write the tag as the message says.",
  },
  "part-needed": {
    severity: "notice",
    message: "{enum} keeps {part} in spite of @omit, because other generated code uses it.",
    mend: "Take it out of `@omit`, or remove the code that needs it.",
  },
  "ambient-enum": {
    severity: "notice",
    message: "{enum} is inside a `declare` block, which stays as it is. {outcome}",
    mend: "Move the enum out of the block to have its uses rewritten.",
  },
  "missing-in-table": {
    severity: "warning",
    message: "{table} has no row for {members}.",
    mend: "Add the rows, or give the table the type `Partial<Record<…>>` if the gap is meant.",
  },
  "missing-in-switch": {
    severity: "warning",
    message: "This switch has no case for {members}, and no default.",
    mend: "Add the cases, or a `default`.",
  },
  "duplicate-lookup": {
    severity: "error",
    message: "{first} and {second} both have the {field} {value}, so {lookup} cannot choose.",
    mend: "Change one of the values, or write `@lookup many` to get all matching members.",
  },
  "bad-lookup": {
    severity: "error",
    message: "@lookup needs strings, numbers, bigints or booleans, but {field} holds {type}.",
    mend: "Put the tag on a table, or a property of its row type, that holds such values.",
  },
  "plain-style": {
    severity: "notice",
    isVerdict: true,
    message: "The values of {enum} stay in plain style because of line {line}: {reason}.",
    mend: "Nothing needs to change: tables and helpers fold into a class beside the values. To make the members themselves instances, change that line or write `@style class`.",
  },
  "declaration-stays": {
    severity: "warning",
    isVerdict: true,
    message: "The declaration of {enum} stays as it is: {reason}.",
    mend: "Nothing breaks. Its tables and helpers still fold into a class beside it where they can.",
  },
  "not-folded": {
    severity: "notice",
    message: "{what} is not folded: {reason}.",
    mend: "Change that code, or tag the table or helper `@keep` to settle it.",
  },
  "helper-forwards": {
    severity: "notice",
    message: "`{what}` stays, and forwards to the member of {enum}: {reason}.",
    mend: "Nothing breaks. Lead its remaining callers to the member by hand, and delete it.",
  },
  "branch-dropped": {
    severity: "notice",
    message: "This branch of `{what}` is dropped: no member of {enum} takes it.",
    mend: "Nothing breaks. A new member now does not compile until it has an answer.",
  },
  "nothing-to-fold": {
    severity: "notice",
    message: "{what} stays as it is: {reason}.",
    mend: "Add the files that hold its helpers, or choose another target.",
  },
  "attribute-dropped": {
    severity: "warning",
    message:
      "`[{attribute}]` is dropped: it asks a source generator for code about {enum}, which is now a class.",
    mend: "Lead the users of that generated code to the class, which has its lookups and texts.",
  },
  "part-to-register": {
    severity: "warning",
    message: "The part `{part}` of {enum} does nothing until your program registers it.",
    mend: "Add [the line for this part](csharp.md#frameworks).",
  },
  "unreadable-source": {
    severity: "error",
    message: "This cannot be read as {language}.",
    mend: "Mend the syntax of the enum. Nothing is changed until then.",
  },
  "public-enum": {
    severity: "warning",
    message: "{enum} is part of the package's public API. {change}.",
    mend: "Release it as a breaking change, or leave out `--style`.",
  },
  "borrowed-value": {
    severity: "warning",
    message: "This value is now written out, and no longer follows `{source}`.",
    mend: "Keep the two in step, or leave the enum out with `--enum`.",
  },
  "trusted-lookup": {
    severity: "warning",
    message: "If `{lookup}` finds nothing, this now throws.",
    mend: "Test for `undefined` first.",
  },
  "missing-types": {
    severity: "notice",
    message:
      "No types were found for {modules}. Untyped code keeps enums plain, so install the project's packages first.",
    mend: "Install the packages, and build those of the workspace.",
  },
  "lost-inlining": {
    severity: "notice",
    message: "The values of the `const enum` {enum} are no longer inlined, which slows a hot loop.",
    mend: "Without `--enum` and `--style`, a `const enum` is left alone.",
  },
  "mend-by-hand": {
    isVerdict: true,
    severity: "warning",
    message: "This will not work as before now that {enum} is a class: {reason}.",
    mend: "Change this line, or write `@style plain`.",
  },
  "checked-conversion": {
    severity: "warning",
    message:
      "This became {call}, which throws if there is no such member. The raw enum did not check.",
    mend: "If unknown input can arrive here, use the `try…` method, or `@style plain`.",
  },
  "prints-differently": {
    severity: "warning",
    message:
      "This holds members of {enum}, which the console shows as objects, not as their values.",
    mend: "Log `JSON.stringify(…)` of it if the exact text matters.",
  },
  "reverse-keys": {
    severity: "warning",
    message:
      "This sees the reverse keys of {enum} too, so it now reads {replacement}, which has them.",
    mend: "Most code wants only `names` or `values`. Use one of those.",
  },
  "file-only": {
    severity: "notice",
    message: "Only this file is searched for subclasses. {reason}.",
    mend: "Nothing is wrong if every subclass is here. See [collections](beyond-enums.md#where-subclasses-are-found).",
  },
  "search-failed": {
    severity: "error",
    message: "Cannot search {name}: {problem}.",
    mend: "Install and build the package, or mend the configuration.",
  },
  "no-subclass": {
    severity: "warning",
    message: "{where} exports no concrete subclass of {base}.",
    mend: "Export one. A package must extend the very class that the definition declares or imports.",
  },
  "hidden-subclass": {
    severity: "warning",
    message: "{subclass} is not exported, so it is not a member of {collection}.",
    mend: "Export it, or tag it `@keep` to say that it stays out.",
  },
  "unusable-subclass": {
    severity: "error",
    message: "{subclass} cannot be a member: {reason}.",
    mend: "Change the class, name it with `@as`, or leave it out with `@keep`.",
  },
  "duplicate-subclass": {
    severity: "error",
    message: "{first} and {second} both have the {field} {value}.",
    mend: "Change one of them. `@as` renames a member, and `@lookup many` lets a field repeat.",
  },
  "constructor-arguments": {
    severity: "error",
    message:
      "{collection} cannot make {subclass}: its constructor needs arguments, or is not public.",
    mend: "Give the parameters defaults, or tag the collection `@injectable` and pass it a factory.",
  },
  "collection-cycle": {
    severity: "warning",
    message:
      "{subclass} imports the module of {collection}, which imports it in turn. Loading the subclass first will fail.",
    mend: "Use `import type`, or pass the collection to the method that needs it.",
  },
  "left-as-written": {
    severity: "warning",
    message:
      "{name} stays as it is written, because the output is a module that holds only {collection}.",
    mend: "Move it to a definition of its own.",
  },
  ...OF_TARGETS,
  "bad-value-object": {
    severity: "error",
    message: "{name} cannot be a value object: {reason}.",
    mend: "Put `@valueObject` on a top-level alias of a primitive, or on a plain interface.",
  },
  "bad-property": {
    severity: "error",
    message: "{name} cannot have this member: {reason}.",
    mend: "Rename it, or give it a type that is listed. Write `?` in place of `null`, and text for a date.",
  },
  "bad-validator": {
    severity: "error",
    message: "{function} is called for every new instance, so it must {reason}.",
    mend: "Change its signature, or rename it if it has another purpose.",
  },
  "checked-value": {
    severity: "notice",
    message: "This now goes through {call}, which throws if it is not valid.",
    mend: "If invalid data can arrive here, call `tryCreate` or `validate` first.",
  },
  "value-object-use": {
    severity: "warning",
    message: "This may not work as before now that {name} is a class: {reason}.",
    mend: "Compare with `equals`, use `toKey()` as a key, and pass `toJSON()` to code that wants data.",
  },
  "value-object-error": {
    severity: "warning",
    message: "This will not compile once the value objects are classes. {message}",
    mend: "Make a new instance with `create` or `with`, or read the primitive from `value`.",
  },
} as const satisfies Record<string, Entry>;

export type DiagnosticCode = keyof typeof DIAGNOSTICS;
