// Does the same with an enum and with the class that replaces it, and prints where they differ.
using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Text.Json;
using System.Text.Json.Serialization;

static class Twins
{
    public static int Count { get; private set; }

    public static void Same(string what, Func<object?> ofEnum, Func<object?> ofClass)
    {
        Count++;
        var (expected, actual) = (Outcome(ofEnum), Outcome(ofClass));
        if (expected != actual)
        {
            Console.WriteLine($"{what}: {expected}, not {actual}");
        }
    }

    static string Outcome(Func<object?> action)
    {
        try
        {
            return Show(action());
        }
        catch (Exception error)
        {
            return error.GetType().Name;
        }
    }

    static string Show(object? value) => value switch
    {
        null => "null",
        string text => $"'{text}'",
        IDictionary pairs => Show(pairs.Keys),
        IEnumerable items => $"[{string.Join("; ", items.Cast<object?>().Select(Show))}]",
        IFormattable item => $"{item} = {item.ToString("D", null)}",
        _ => value.ToString()!,
    };

    public static string?[] Texts(string type, string[] names) =>
    [
        null, "", " ", ",", "0", "1", " 2 ", "\u00a03", "3\u00a0", "+3", "-1", "-0", "- 1", "99", "256", "-129", "1.0", "0x1", "1, 2",
        "4294967295", "9223372036854775808", "99999999999999999999999", "Nope", "NaN",
        .. names.SelectMany(name => (string[])
        [
            name, name.ToLowerInvariant(), name.ToUpperInvariant(), $"\t{name} ", $"{name},", $"{name}, 1", $"{name}, {names[0]}",
            $"{name.ToLowerInvariant()},{names[^1]}", $"{name} | {names[0]}", $"{type}.{name}", JsonNamingPolicy.SnakeCaseLower.ConvertName(name),
        ]),
        "in-transit", "IN-TRANSIT",
    ];

    static readonly Dictionary<string, JsonSerializerOptions> Options = new()
    {
        ["default"] = JsonSerializerOptions.Default,
        ["web"] = new(JsonSerializerDefaults.Web) { DictionaryKeyPolicy = JsonNamingPolicy.KebabCaseLower },
        ["strings"] = new() { Converters = { new JsonStringEnumConverter() } },
        ["snake"] = new() { Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false) } },
        ["own policy"] = new() { Converters = { new JsonStringEnumConverter(new Backwards()) }, NumberHandling = JsonNumberHandling.WriteAsString },
    };

    public static void Json<TEnum, TClass>(string what, (TEnum Plain, TClass Item)[] values, string?[] texts)
        where TEnum : struct, Enum
        where TClass : class
    {
        foreach (var (name, options) in Options)
        {
            var inputs = texts.OfType<string>().Select(text => JsonSerializer.Serialize(text)).ToHashSet();
            inputs.UnionWith(["0", "1", "-1", "99", "256", "1.0", "1e1", "4294967296", "true", "[]"]);
            string Write<T>(T value) => JsonSerializer.Serialize(value, options);
            T? Read<T>(string json) => JsonSerializer.Deserialize<T>(json, options);

            Same($"{what} {name} writes null", () => Write<TEnum?>(null), () => Write<TClass?>(null));
            Same($"{what} {name} reads null", () => Read<TEnum?>("null"), () => Read<TClass?>("null"));
            foreach (var (plain, item) in values)
            {
                Same($"{what} {name} writes {plain}", () => { inputs.Add(Write(plain)); return Write(plain); }, () => Write(item));
                Same($"{what} {name} writes boxed {plain}", () => Write<object>(plain), () => Write<object>(item));
                Same($"{what} {name} writes key {plain}", () => Write(new Dictionary<TEnum, int> { [plain] = 1 }), () => Write(new Dictionary<TClass, int> { [item] = 1 }));
            }

            foreach (var json in inputs)
            {
                Same($"{what} {name} reads {json}", () => Read<TEnum>(json), () => Read<TClass>(json));
                if (json[0] == '"')
                {
                    Same($"{what} {name} reads key {json}", () => Read<Dictionary<TEnum, int>>($"{{{json}:1}}"), () => Read<Dictionary<TClass, int>>($"{{{json}:1}}"));
                }
            }
        }
    }

    sealed class Backwards : JsonNamingPolicy
    {
        public override string ConvertName(string name) => new(Enumerable.Reverse(name).ToArray());
    }
}
