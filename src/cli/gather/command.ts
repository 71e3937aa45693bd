import type { Command } from "../command.ts";
import { listIn, PROJECT_OPTIONS, refuseTypeScriptFiles } from "../project/options.ts";

export const gatherCommand: Command = {
  name: "gather",
  operands: "[PATH...]",
  summary: "Turn each repeated set of members into one helper beside its enum",
  options: [
    ...PROJECT_OPTIONS,
    { name: "members", value: "A,B", description: "Only this set, also if it stands just once" },
    { name: "as", value: "NAME", description: "The name of the helper, for one set" },
    { name: "write", description: "Change the files, instead of printing a diff" },
    { name: "json", description: "Print the sets as JSON, and no diff" },
  ],
  examples: [
    "enumsmith gather",
    "enumsmith gather --enum State --members Banned,Deleted --as isBlocked --write",
    "enumsmith gather State.java Mail.java",
  ],
  async run({ operands, values, switches }, terminal) {
    refuseTypeScriptFiles("gather", operands);
    const names = listIn(values.get("enum"));
    const { runGather } = await import("./run-gather.ts");
    return runGather(
      {
        project: values.get("project"),
        paths: operands,
        names: names && new Set(names),
        members: listIn(values.get("members")),
        as: values.get("as"),
        write: switches.has("write"),
        json: switches.has("json"),
      },
      terminal,
    );
  },
};
