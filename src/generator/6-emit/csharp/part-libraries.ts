/** The names of the types that parts use. Reading one notes its `using`, as in `framework.ts`. */

const IMPORTED = {
  System: `ArgumentException Convert DBNull Exception FormatException Func GC IDisposable IObserver
    InvalidCastException InvalidOperationException NotSupportedException OverflowException
    StringComparison StringSplitOptions`,
  "System.Collections.Generic": "Dictionary IEnumerable KeyValuePair List",
  "System.Diagnostics": "DiagnosticListener",
  "System.Diagnostics.CodeAnalysis": "SuppressMessage",
  "System.Globalization": "CultureInfo",
  "System.Linq": "Enumerable Queryable",
  "System.Linq.Expressions": `BinaryExpression ConstantExpression Expression ExpressionType
    ExpressionVisitor LambdaExpression MemberExpression MethodCallExpression ParameterExpression
    UnaryExpression`,
  "System.Reflection": "BindingFlags",
  "System.Runtime.Serialization": "EnumMemberAttribute",
  "System.Text.Json.Nodes": "JsonNode JsonObject",
  "Microsoft.AspNetCore.OpenApi": "OpenApiOptions",
  "Microsoft.EntityFrameworkCore": "DbLoggerCategory",
  "Microsoft.EntityFrameworkCore.Diagnostics":
    "CoreEventId IQueryExpressionInterceptor QueryExpressionEventData",
  "Microsoft.EntityFrameworkCore.Infrastructure": "CoreOptionsExtension IDbContextOptions",
  "Microsoft.EntityFrameworkCore.Metadata": "IModel IProperty",
  "Microsoft.EntityFrameworkCore.Storage.ValueConversion": "ValueConverter",
  "Microsoft.OpenApi":
    "IOpenApiParameter IOpenApiSchema JsonSchemaType OpenApiParameter OpenApiSchema OpenApiSchemaReference",
  "Swashbuckle.AspNetCore.SwaggerGen": `IParameterFilter ISchemaFilter ISerializerDataContractResolver
    ParameterFilterContext SchemaFilterContext SwaggerGenOptions`,
} as const;

type Words<Text extends string> = Text extends `${infer Word}\n    ${infer Rest}`
  ? Words<Word> | Words<Rest>
  : Text extends `${infer Word} ${infer Rest}`
    ? Word | Words<Rest>
    : Text;

export type Libraries = Readonly<
  Record<Words<(typeof IMPORTED)[keyof typeof IMPORTED]>, string>
> & {
  /** A name whose `using` would clash with others, such as either library's `JsonSerializer`. */
  full(name: string): string;
  /** Brings in namespaces for their extension methods. */
  use(...namespaces: string[]): void;
};

export function librariesOf(usings: Set<string>, isHidden: (name: string) => boolean): Libraries {
  const libraries = {
    full: (name: string) => (isHidden(name.split(".")[0]!) ? `global::${name}` : name),
    use: (...namespaces: string[]) => namespaces.forEach((each) => usings.add(each)),
  };
  for (const [namespace, names] of Object.entries(IMPORTED)) {
    for (const name of names.split(/\s+/)) {
      const get = (): string => {
        usings.add(namespace);
        return isHidden(name) ? `global::${namespace}.${name}` : name;
      };
      Object.defineProperty(libraries, name, { get });
    }
  }
  return libraries as Libraries;
}
