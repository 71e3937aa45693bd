// Answers a JSON array of requests on standard input, so that one build serves every test.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;
using System.Text.Json;

// Turkish folds `I` otherwise. The minus sign and the decimal mark are unlike JSON's too.
var culture = (CultureInfo)CultureInfo.GetCultureInfo("tr-TR").Clone();
culture.NumberFormat.NegativeSign = "\u2212";
CultureInfo.CurrentCulture = culture;

var requests = JsonSerializer.Deserialize<string[][]>(Console.OpenStandardInput())!;
Console.Write(JsonSerializer.Serialize(requests.Select(each => Answer(each[0], each[1], each[2]))));

static object? Answer(string operation, string name, string input)
{
    if (operation == "api") return Api.Observe();
    var type = System.Type.GetType(name, throwOnError: true)!;
    try
    {
        return operation switch
        {
            "items" => ((IEnumerable)type.GetProperty("Items")!.GetValue(null)!).Cast<object>().Select(Show),
            "json" => Show(JsonSerializer.Deserialize(input, type)!),
            "keys" => JsonSerializer.Deserialize(input, typeof(Dictionary<,>).MakeGenericType(type, typeof(int))),
            "parse" => Show(Call("Parse", input, false)),
            "parseAnyCase" => Show(Call("Parse", input, true)),
            "id" => Show(Call("FromId", input)),
            "property" => ((IEnumerable)type.GetProperty("Items")!.GetValue(null)!).Cast<object>()
                .Select(type.GetProperty(input)!.GetValue),
            _ => throw new NotSupportedException(operation),
        };
    }
    catch (Exception error) when (error is JsonException or FormatException)
    {
        return "refused";
    }

    object Call(string method, params object[] arguments) =>
        type.GetMethod(method)!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
}

static object Show(object item) =>
    new { json = item, text = item.ToString(), id = item.GetType().GetMethod("ToId")?.Invoke(item, null) };
