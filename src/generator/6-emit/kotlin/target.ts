/** Kotlin: one file for each package, with an `enum class` for each enum. */
import type { Emitter } from "../emitter.ts";
import { hasDeprecated } from "../jvm/comments.ts";
import { emitterOf, type Writer } from "../jvm/files.ts";
import { enumClass } from "./enum-class.ts";
import { escaped } from "./literals.ts";
import { setClass } from "./set-class.ts";

const BUILT_INS = {
  kotlin: "Any Boolean Deprecated Double Int Long Number String Suppress IllegalArgumentException",
  "kotlin.collections": "Iterable Iterator List Map Set",
  "kotlin.jvm": "JvmName JvmStatic",
};

export const KOTLIN: Writer = {
  label: "Kotlin",
  extension: ".kt",
  terminator: "",
  reserved: `name ordinal entries values valueOf compareTo equals hashCode toString clone finalize
    declaringClass class`.split(/\s+/),
  builtIns: Object.fromEntries(
    Object.entries(BUILT_INS).flatMap(([home, names]) =>
      names.split(" ").map((name) => [name, home]),
    ),
  ),
  hasFileForEachType: false,
  hasAccessors: false,
  escaped,
  optional: (lookup) => `${lookup}OrNull`,
  store: (name) => name,
  // Kotlin warns of a deprecated member even in the class that declares it.
  opening: (plans, { library }) =>
    plans.some(hasDeprecated) && `@file:${library("Suppress")}("DEPRECATION")`,
  enumClass,
  setClass,
};

export const emitter: Emitter = emitterOf(KOTLIN);
