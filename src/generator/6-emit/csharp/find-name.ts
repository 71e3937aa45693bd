/** `FindName`, the exact lookup that `FromName`, `Parse` and JSON share. */
import { identifierOf, type ClassContext } from "./context.ts";
import { arrow, assignment, switchExpression } from "./layout.ts";
import { namePairs, type Part } from "./lookups.ts";
import { nameText } from "./members.ts";

/** A short switch beats a dictionary. A long one measured slower. */
const MAX_ARMS = 32;

export function nameFinder(context: ClassContext): Part {
  const { self, model, net } = context;
  const head = `private static ${self}? FindName(string? name)`;
  if (model.entries.length > MAX_ARMS) {
    const from =
      model.entries.length > model.members.length
        ? `BuildIndex([${namePairs(context).join(", ")}]).ToDictionary()`
        : "Items.ToDictionary(item => item.Name)";
    return {
      fields: assignment(
        `private static readonly ${net.Dictionary}<string, ${self}> _byName`,
        from,
      ),
      methods: arrow(
        head,
        "name is not null && _byName.TryGetValue(name, out var item) ? item : null",
      ),
    };
  }
  const arms = model.entries.map(({ name, member }) => {
    const identifier = identifierOf(context, member);
    return `${nameText(name, context)} => ${identifier === "name" ? `${self}.name` : identifier}`;
  });
  return { methods: switchExpression(`${head} => name`, [...arms, "_ => null"]) };
}
