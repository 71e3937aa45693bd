import { unknownPartIn } from "../generator/base/tags/parts.ts";
import type { Option } from "./command.ts";
import { UsageError } from "./errors.ts";
import { listIn } from "./project/options.ts";

export const INCLUDE_OPTION: Option = {
  name: "include",
  value: "PART,...",
  description: "Add optional parts to each class, such as efcore or newtonsoft",
};

export function partsIn(value: string | undefined): string[] | undefined {
  const names = listIn(value)?.map((name) => name.toLowerCase());
  const problem = names && unknownPartIn(names);
  if (problem) throw new UsageError(problem);
  return names;
}
