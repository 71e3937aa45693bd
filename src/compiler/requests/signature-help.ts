import ts from "typescript";
import { documentationOf } from "../documentation.ts";
import type { AtOffset, Signature, SignatureHelp } from "../protocol.ts";
import type { OpenFile } from "../workspace.ts";

export function signatureHelp(
  { service }: OpenFile,
  { path, offset }: AtOffset,
): SignatureHelp | undefined {
  const help = service.getSignatureHelpItems(path, offset, undefined);
  if (!help) return undefined;
  const active = help.items[help.selectedItemIndex];
  const lastParameter = active?.isVariadic ? active.parameters.length - 1 : Infinity;
  return {
    signatures: help.items.map(toSignature),
    activeSignature: help.selectedItemIndex,
    activeParameter: Math.min(help.argumentIndex, lastParameter),
  };
}

function toSignature(item: ts.SignatureHelpItem): Signature {
  let label = ts.displayPartsToString(item.prefixDisplayParts);
  const parameters = item.parameters.map((parameter, index) => {
    if (index > 0) label += ts.displayPartsToString(item.separatorDisplayParts);
    const start = label.length;
    label += ts.displayPartsToString(parameter.displayParts);
    return { start, end: label.length, documentation: documentationOf(parameter) };
  });
  label += ts.displayPartsToString(item.suffixDisplayParts);
  const tags = item.tags.filter(({ name }) => name !== "param");
  return { label, parameters, documentation: documentationOf({ ...item, tags }) };
}
