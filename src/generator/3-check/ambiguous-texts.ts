import type { SourceEnum } from "../2-read/enums.ts";
import type { Reporter } from "../base/diagnostics/reporter.ts";
import type { Member } from "../base/model/model.ts";

/** An alias or a label that `parse` would take for another member. */
export function checkAmbiguousTexts({ model, declared }: SourceEnum, reporter: Reporter): void {
  if (model.omitted.has("parse")) return;
  const owners = new Map<string, Member>(model.entries.map(({ name, member }) => [name, member]));
  const nodes = new Map(declared.map(({ name, node }) => [name, node.name]));
  const claim = (member: Member, text: string): void => {
    const owner = owners.get(text) ?? member;
    owners.set(text, owner);
    if (owner === member) return;
    const facts = { text: JSON.stringify(text), first: owner.name, second: member.name };
    reporter.report("ambiguous-text", nodes.get(member.name)!, facts);
  };
  for (const member of model.members) for (const alias of member.aliases) claim(member, alias);
  for (const member of model.members) if (member.display) claim(member, member.display);
}
