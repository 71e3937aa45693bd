import { block, list, type Code } from "../../base/model/code.ts";

export function staticMethod(
  name: string,
  parameters: Code[],
  type: string,
  ...body: Code[]
): Code {
  return block([`static ${name}`, list("(", parameters, `): ${type}`)], ...body);
}
