/**
 * Emits a flag set's class from its names, bits and labels alone. Tables, helpers, initialisers and
 * comments stay behind, so the result holds no code of the user's and may run unasked.
 */
import ts from "typescript";
import { emitFlags } from "../../6-emit/typescript/flags.ts";
import {
  NO_ADDITIONS,
  type Comments,
  type EnumModel,
  type Flags,
  type Naming,
} from "../../base/model/model.ts";
import { freeName, GENERATED_LOCALS } from "../../base/model/naming.ts";
import { print } from "../../base/model/print.ts";
import type { FlagSetKit } from "./flag-set-kit.ts";

const NO_COMMENTS: Comments = { before: [], after: undefined };
/** The names that a compiled module needs for itself. */
const COMMONJS = new Set(["Object", "exports", "require", "module"]);

/** `undefined` for an enum that is not a flag set. */
export function bareClasses(model: EnumModel): FlagSetKit | undefined {
  const { flags, entries } = model;
  if (!flags) return undefined;
  const name = freeName(model.name, (each) => GENERATED_LOCALS.has(each) || COMMONJS.has(each));
  const names = new Set(entries.map((entry) => entry.name));
  const naming: Naming = {
    exported: "export ",
    exportedBeside: "",
    typeParameter: "Name",
    beside: (suffix) => name + suffix,
    static: (wanted) => freeName(wanted, (each) => names.has(each)),
    global: (wanted) => (wanted === name ? `globalThis.${wanted}` : wanted),
  };
  const bare: EnumModel = {
    ...model,
    name,
    comments: NO_COMMENTS,
    closingComments: [],
    entries: entries.map((entry) => ({ ...entry, comments: NO_COMMENTS })),
    omitted: new Set(),
    included: new Set(),
    json: model.json === "name" ? "name" : "value",
  };
  return {
    name: model.name,
    declared: compile(bare, flags, naming),
    open: compile(
      { ...bare, isOpen: true, json: "value" },
      { ...flags, isWide: true, standIns: [] },
      naming,
    ),
    statics: {
      values: naming.static("values"),
      none: naming.static("none"),
      all: naming.static("all"),
      of: naming.static("of"),
      fromValue: naming.static("fromValue"),
      fromJSON: naming.static("fromJSON"),
      fromId: naming.static("fromId"),
      tryParse: naming.static("tryParse"),
    },
    names: [...names],
    standIns: flags.standIns,
  };
}

function compile(model: EnumModel, flags: Flags, naming: Naming): string {
  const { text } = print(emitFlags({ ...model, flags }, flags, NO_ADDITIONS, naming));
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  return ts.transpileModule(text, { compilerOptions }).outputText;
}
