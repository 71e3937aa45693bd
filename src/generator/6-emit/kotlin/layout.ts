import type { Code } from "../../base/model/code.ts";
import { call as listed } from "../jvm/layout.ts";

/** A list on several lines has a comma after its last item. */
export function call(head: string, items: readonly Code[], used = 0): Code {
  return listed(head, items, { close: ",\n)" }, used);
}
