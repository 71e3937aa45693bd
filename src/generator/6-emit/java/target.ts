/** Java 17: a file for each `enum`, and for the record that holds a set of its flags. */
import { upperFirst } from "../../base/model/naming.ts";
import type { Emitter } from "../emitter.ts";
import { emitterOf, type Writer } from "../jvm/files.ts";
import { upperSnake } from "../jvm/names.ts";
import { enumClass } from "./enum-class.ts";
import { escaped } from "./literals.ts";
import { setClass } from "./set-class.ts";

export const JAVA: Writer = {
  label: "Java",
  extension: ".java",
  terminator: ";",
  reserved: `name ordinal values valueOf compareTo equals hashCode toString clone finalize getClass
    getDeclaringClass describeConstable notify notifyAll wait`.split(/\s+/),
  builtIns: {},
  hasFileForEachType: true,
  hasAccessors: true,
  escaped,
  optional: (lookup) => `try${upperFirst(lookup)}`,
  store: upperSnake,
  enumClass,
  setClass,
};

export const emitter: Emitter = emitterOf(JAVA);
