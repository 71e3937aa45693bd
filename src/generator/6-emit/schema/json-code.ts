import { block, indented, joined, list, type Code } from "../../base/model/code.ts";
import { key, literal } from "../../base/model/literals.ts";
import type { Json } from "./schema.ts";

const SHORT_LIST = 60;

/** A value as a JSON document, or as a TypeScript literal. What is `undefined` is left out. */
export function jsonCode(value: Json, language: "json" | "typescript"): Code {
  if (typeof value !== "object") return typeof value === "boolean" ? String(value) : literal(value);
  const isArray = Array.isArray(value);
  const items = Object.entries(value).flatMap(([name, each]) => {
    if (each === undefined) return [];
    const label = !isArray && `${language === "json" ? literal(name) : key(name)}: `;
    return [[label, jsonCode(each as Json, language)]];
  });
  if (language === "typescript") return isArray ? list("[", items, "]") : list("{", items, "}");
  if (!isArray) return block("", joined(items, ",\n"));
  const isShort =
    value.every((each) => typeof each !== "object") && JSON.stringify(value).length < SHORT_LIST;
  return isShort
    ? ["[", joined(items, ", "), "]"]
    : ["[", indented(["\n", joined(items, ",\n")]), "\n]"];
}
