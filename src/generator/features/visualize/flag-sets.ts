/** Whoever opens the visualizer has said that there are flags, so it asks for no `@flags`. */
import ts from "typescript";
import { programWith } from "../../1-load/draft-program.ts";
import type { SourceEnum } from "../../2-read/enums.ts";
import { applyEdits } from "../../base/syntax/apply-edits.ts";
import { constObjectOf } from "../../base/syntax/const-object.ts";
import { outerStatementsOf, soleConstant } from "../../base/syntax/nodes.ts";
import { setTagEdits } from "../../base/tags/set-tag.ts";
import { definitionIn } from "../verify/derive-probes.ts";
import { bareClasses } from "./bare-classes.ts";
import type { FlagSetKit } from "./flag-set-kit.ts";

/** Those that `generate` takes for flags come first, since a link may name no set. */
export function flagSetsIn(program: ts.Program, file: ts.SourceFile): FlagSetKit[] {
  const { enums } = definitionIn(program, file);
  const stated = enums.flatMap(({ model }) => bareClasses(model) ?? []);
  const names = [...enums.filter(mayBeFlags).map(nameOf), ...looseObjects(file, enums)];
  if (names.length === 0) return stated;

  // In a copy with the tag on each, the reader refuses those whose values do not add up.
  const edits = names.flatMap(
    (name) => setTagEdits(file, name.getStart(), { tag: "flags", value: "" }) ?? [],
  );
  const copy = programWith(program, new Map([[file.fileName, applyEdits(file.text, edits)]]));
  const wanted = new Set(names.map(({ text }) => text));
  const implied = definitionIn(copy, copy.getSourceFile(file.fileName)!)
    .enums.filter(({ name, model }) => wanted.has(name) && model.flags?.known)
    .flatMap(({ model }) => bareClasses(model) ?? []);
  return [...stated, ...implied.map((kit) => ({ ...kit, isImplied: true as const }))];
}

function nameOf({ declarations }: SourceEnum): ts.Identifier {
  return declarations[0].name;
}

/** Under the tag, a member without a value would get a bit in place of its number. */
function mayBeFlags({ model, tags, constObject, declarations }: SourceEnum): boolean {
  if (model.flags || tags.some(({ name }) => name === "flags")) return false;
  const members = declarations.flatMap((declaration) => declaration.members);
  const hasValue = ({ name, initializer }: ts.EnumMember, at: number): boolean =>
    initializer !== undefined || (at === 0 && /^none$/i.test(name.getText()));
  return constObject !== undefined || members.every(hasValue);
}

/** The names of the `as const` objects that no type alias or tag makes an enum. */
function looseObjects(file: ts.SourceFile, enums: readonly SourceEnum[]): ts.Identifier[] {
  const known = new Set(enums.map((each) => nameOf(each).getStart()));
  return outerStatementsOf(file).flatMap((each) => {
    const constant = soleConstant(each);
    return constant && constObjectOf(constant) && !known.has(constant.name.getStart())
      ? constant.name
      : [];
  });
}
