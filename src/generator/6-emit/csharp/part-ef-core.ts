/** `@include efcore`: value converters, and what keeps a query from giving other rows than memory. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { arrow, braces, call, documented, inherited, method } from "./layout.ts";
import { nested, type Column, type PartCode, type PartContext } from "./part-context.ts";
import { queryRewriter } from "./part-ef-queries.ts";

export function efCore(context: PartContext): PartCode | undefined {
  const { origin, byValue, byName, has } = context;
  if (!has("efcore") || !(byValue || byName)) return undefined;
  // SQL does with an enum's number all that memory does.
  const guardsValues = origin.kind !== "enum";
  return {
    classes: paragraphs(
      byValue && converter("ValueConverter", byValue, guardsValues, context),
      byName && converter("NameConverter", byName, true, context),
      interceptor(context),
    ),
    privateClasses: paragraphs(guard(context), queryRewriter(context)),
  };
}

function converter(
  wanted: string,
  { type, write, read, holds }: Column,
  isGuarded: boolean,
  context: PartContext,
): Code {
  const { self, net, name } = context;
  const own = name(wanted);
  const head = call(`public sealed class ${own}() : ${net.ValueConverter}<${self}, ${type}>`, [
    `item => ${write}`,
    `stored => ${read}`,
  ]);
  return nested(
    context,
    `Stores ${holds} with Entity Framework Core.`,
    isGuarded
      ? braces(
          head,
          arrow(`static ${own}()`, `${net.GC}.KeepAlive(${name("QueryGuard")}.Subscription)`),
        )
      : [head, ";"],
  );
}

function interceptor(context: PartContext): Code {
  const { net, name } = context;
  const own = name("QueryInterceptor");
  return nested(
    context,
    "Makes the queries of Entity Framework Core agree with memory.",
    braces(
      `public sealed class ${own} : ${net.IQueryExpressionInterceptor}`,
      paragraphs(
        documented(
          "Gets the one to pass to <c>AddInterceptors</c>.",
          `public static ${own} Instance { get; } = new();`,
        ),
        inherited(
          method(
            `public ${net.Expression} QueryCompilationStarting`,
            [`${net.Expression} queryExpression`, `${net.QueryExpressionEventData} eventData`],
            `new ${name("QueryRewriter")}(eventData.Context!.Model).Visit(queryExpression)`,
          ),
        ),
      ),
    ),
  );
}

/** A converter cannot see queries, and an interceptor can be forgotten. Diagnostics reach every context. */
function guard({ self, net, name }: PartContext): Code {
  const own = name("QueryGuard");
  const event = `${net.KeyValuePair}<string, object?>`;
  const starting = `${net.CoreEventId}.QueryCompilationStarting.Name`;
  const title = self.replace("@", "");
  return documented(
    "Refuses a query that would give other rows than memory, where the interceptor is missing.",
    braces(
      `private sealed class ${own} : ${net.IObserver}<${net.DiagnosticListener}>, ${net.IObserver}<${event}>`,
      paragraphs(
        `public static ${net.IDisposable} Subscription { get; } =\n  ${net.DiagnosticListener}.AllListeners.Subscribe(new ${own}());`,
        braces(
          `public void OnNext(${net.DiagnosticListener} listener)`,
          braces(
            `if (listener.Name == ${net.DbLoggerCategory}.Name)`,
            `listener.Subscribe(this, name => name == ${starting});`,
          ),
        ),
        braces(
          `public void OnNext(${event} entry)`,
          paragraphs(
            braces(
              `if (entry.Key != ${starting}\n  || entry.Value is not ${net.QueryExpressionEventData} { Context: { } context } data)`,
              "return;",
            ),
            lines(
              `var rewriter = new ${name("QueryRewriter")}(context.Model);`,
              "rewriter.Visit(data.Expression);",
              `var options = context.GetService<${net.IDbContextOptions}>().FindExtension<${net.CoreOptionsExtension}>()!;`,
              `${net.IEnumerable}<object> interceptors = [.. options.Interceptors ?? [], .. options.SingletonInterceptors ?? []];`,
              braces(
                `if (rewriter.IsNeeded && !interceptors.OfType<${name("QueryInterceptor")}>().Any())`,
                `throw new ${net.InvalidOperationException}(
  "The database would not treat ${title} as memory does in this query. "
    + "Call AddInterceptors(${title}.${name("QueryInterceptor")}.Instance) on the context's options.");`,
              ),
            ),
          ),
        ),
        braces(`public void OnError(${net.Exception} error)`),
        braces("public void OnCompleted()"),
      ),
    ),
  );
}
