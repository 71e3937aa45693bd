/** `@include swashbuckle` and `openapi`: each describes what the serialiser makes of the members. */
import { lines, paragraphs, type Code } from "../../base/model/code.ts";
import { braces, documented } from "./layout.ts";
import type { Defined, PartCode, PartContext, Replaced } from "./part-context.ts";

export function apiDescriptions(context: PartContext): PartCode | undefined {
  const { origin, net, has } = context;
  if (!has("swashbuckle") && !has("openapi")) return undefined;
  const bindsJson = origin.kind === "enum" || origin.parsesJson;
  net.use("System.Linq");
  return {
    methods: paragraphs(
      has("swashbuckle") && configureSwagger(context, bindsJson),
      has("openapi") && configureOpenApi(context, bindsJson),
    ),
    privateClasses: has("swashbuckle") && swaggerFilter(context, bindsJson),
  };
}

/** ASP.NET Core reports a parameter that is parsed from text as a string. MVC and minimal APIs keep its type apart. */
function isBound({ self }: PartContext): string {
  return `bound.ModelMetadata?.ModelType == typeof(${self})\n    || bound.ParameterDescriptor?.ParameterType == typeof(${self})`;
}

/** The members as an enum lists them. */
function sorted({ members, api }: PartContext): string {
  return `${members}.OrderBy(item => unchecked((ulong)item.${api("Value")}))`;
}

function configuring(what: string, call: string, declaration: Code): Code {
  return documented(
    `Describes the class to ${what}.`,
    lines(`/// <param name="options">Those of <c>${call}</c>.</param>`, declaration),
  );
}

function configureSwagger({ net, name }: PartContext, bindsJson: boolean): Code {
  net.use("Microsoft.Extensions.DependencyInjection");
  return configuring(
    "Swashbuckle",
    "AddSwaggerGen",
    braces(
      `public static void ${name("ConfigureSwagger")}(${net.SwaggerGenOptions} options)`,
      `options.SchemaFilter<${name("SwaggerFilter")}>();`,
      bindsJson && `options.ParameterFilter<${name("SwaggerFilter")}>();`,
    ),
  );
}

function swaggerFilter(context: PartContext, bindsJson: boolean): Code {
  const { self, origin, net, name } = context;
  const interfaces = [net.ISchemaFilter, ...(bindsJson ? [net.IParameterFilter] : [])].join(", ");
  const isEnum = origin.kind === "enum";
  const resolver = isEnum ? `(${net.ISerializerDataContractResolver} resolver)` : "";
  const json = `${net.JsonNode}.Parse(resolver.GetDataContractForType(typeof(${self})).JsonConverter(item))!`;
  return braces(
    `private sealed class ${name("SwaggerFilter")}${resolver} : ${interfaces}`,
    paragraphs(
      braces(
        `public void Apply(${net.IOpenApiSchema} described, ${net.SchemaFilterContext} context)`,
        paragraphs(
          braces(
            `if (context.Type != typeof(${self}) || described is not ${net.OpenApiSchema} schema)`,
            "return;",
          ),
          lines(
            "schema.Properties = null;",
            "schema.Required = null;",
            "schema.AdditionalPropertiesAllowed = true;",
            isEnum ? swaggerOfEnum(json, context, origin) : ofDefinition(context, origin),
          ),
        ),
      ),
      bindsJson &&
        braces(
          `public void Apply(${net.IOpenApiParameter} described, ${net.ParameterFilterContext} context)`,
          "var bound = context.ApiParameterDescription;",
          braces(
            `if (described is ${net.OpenApiParameter} parameter\n  && (${isBound(context)}))`,
            `parameter.Schema = context.SchemaGenerator.GenerateSchema(typeof(${self}), context.SchemaRepository);`,
          ),
        ),
    ),
  );
}

function swaggerOfEnum(json: string, context: PartContext, origin: Replaced): Code {
  const { net } = context;
  const format = origin.underlying.endsWith("long") ? "int64" : "int32";
  return lines(
    `schema.Enum =\n[\n  .. ${sorted(context)}.Select(item =>\n    ${json}),\n];`,
    `var isText = schema.Enum.Any(json => json.GetValueKind() == ${net.full("System.Text.Json.JsonValueKind")}.String);`,
    `schema.Type = isText ? ${net.JsonSchemaType}.String : ${net.JsonSchemaType}.Integer;`,
    `schema.Format = isText ? null : "${format}";`,
  );
}

function configureOpenApi(context: PartContext, bindsJson: boolean): Code {
  const { self, origin, net, name } = context;
  const own = `await context.GetOrCreateSchemaAsync(typeof(${self}), null, cancellation)\n  .ConfigureAwait(false)`;
  const kind = `context.JsonTypeInfo.Kind == ${net.full("System.Text.Json.Serialization.Metadata.JsonTypeInfoKind")}`;
  const isElement = `context.JsonTypeInfo.ElementType == typeof(${self})`;
  const schemas = braces(
    "options.AddSchemaTransformer(async (schema, context, cancellation) =>",
    braces(
      `if (context.JsonTypeInfo.Type == typeof(${self}))`,
      origin.kind === "enum" ? openApiOfEnum(context) : ofDefinition(context, origin),
    ),
    braces(
      `else if (${isElement}\n  && ${kind}.Dictionary)`,
      `schema.AdditionalProperties = ${own};`,
    ),
    braces(`else if (${isElement})`, `schema.Items = ${own};`),
  );
  const parameters = braces(
    "options.AddOperationTransformer(async (operation, context, cancellation) =>",
    braces(
      "foreach (var bound in context.Description.ParameterDescriptions)",
      braces(
        `if ((${isBound(context)})\n  && operation.Parameters?.FirstOrDefault(each => each.Name == bound.Name) is ${net.OpenApiParameter} parameter)`,
        `var schema = ${own};`,
        `context.Document!.AddComponent(nameof(${self}), schema);`,
        `parameter.Schema = new ${net.OpenApiSchemaReference}(nameof(${self}), context.Document);`,
      ),
    ),
  );
  return configuring(
    "ASP.NET Core's OpenAPI",
    "AddOpenApi",
    braces(
      `public static void ${name("ConfigureOpenApi")}(${net.OpenApiOptions} options)`,
      [schemas, ");"],
      bindsJson && [parameters, ");"],
    ),
  );
}

/** ASP.NET Core lists an enum's members only as names, and never those of flags. */
function openApiOfEnum(context: PartContext): Code {
  const { net, isFlags } = context;
  const text = net.full("System.Text.Json");
  const type = net.JsonSchemaType;
  return lines(
    "var json = context.JsonTypeInfo.Options;",
    `var values = ${sorted(context)}\n  .Select(item => ${text}.JsonSerializer.SerializeToNode(item, json)!)\n  .ToList();`,
    `var isText = values.Any(value => value.GetValueKind() == ${text}.JsonValueKind.String);`,
    `schema.Type = isText ? ${isFlags ? `${type}.String` : "null"} : ${type}.Integer;`,
    !isFlags && "schema.Enum = isText ? values : null;",
  );
}

function ofDefinition({ net }: PartContext, { jsonType, format, isClosed }: Defined): Code {
  const type = net.JsonSchemaType;
  if (jsonType === "names") {
    const names = `[.. Items.Select(flag => (${net.JsonNode})flag.Name!)]`;
    return lines(
      `schema.Type = ${type}.Array;`,
      `schema.Items = new ${net.OpenApiSchema}\n{\n  Type = ${type}.String,\n  Enum = ${names},\n};`,
    );
  }
  const json = `${net.full("System.Text.Json.JsonSerializer")}.SerializeToNode(item)!`;
  return lines(
    `schema.Type = ${jsonType ? `${type}.${jsonType}` : "null"};`,
    format && `schema.Format = "${format}";`,
    isClosed && `schema.Enum = [.. Items.Select(item => ${json})];`,
  );
}
