// Uses the classes as a program would. csharp.test.ts says what must come out.
using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Shop.Orders;

static class Api
{
    static Status? Nothing => null;

    public static object Observe()
    {
        var log = new List<string>();
        Size.Small.Switch(idle: () => log.Add("idle"), small: () => log.Add("small"), large: () => log.Add("large"));
        Size.Big.Switch(log, static l => l.Add("idle"), static l => l.Add("small"), static l => l.Add("large"));
        var sms = Channel.FromValue("sms");
        var edit = Permission.Read | Permission.Write;
        var wide = Feature.Search | Feature.Export;
        return new
        {
            lookups = Texts(
                Size.FromValue(0), Size.FromName("Big"), Size.FromName("IDLE"), Size.FromCode("S"), Size.FromWeight(1000),
                Status.TryFromName("paid", out _), Status.TryFromName(null, out _), Size.TryFromValue(42, out _),
                Size.TryFromWeight(0, out _), string.Join('+', Size.AllByFragile(true)), Permission.FromLetter("e").Name,
                Read<Status>("sent"), Wire.Mixed.FromValue(1)),
            errors = Texts(
                Error(() => Size.FromValue(42)), Error(() => Status.Parse("x")), Error(() => Permission.FromValue(9)),
                Error(() => JsonSerializer.Deserialize<Wire.OpenName>("\"New\"")!.Value)),
            operators = Texts(
                Size.Big == Size.Large, Status.Paid != Nothing, Size.Idle < Size.Small, Size.Small >= Size.Large,
                (int)Size.Large, (Size)8, (string)Status.Paid, $"{Size.Large} {Size.Large:D3} {Permission.Edit:X2}"),
            cases = Texts(
                string.Join('+', log), Size.Large.Map(idle: 0, small: 1, large: 2),
                Size.Small.Map(10, static n => n, static n => n * 2, static n => n * 3),
                sms.Map(mail: "m", push: "p", otherwise: "?")),
            open = Texts(sms.IsKnown, sms.Name, sms == Channel.FromValue("sms"), sms == Channel.FromValue("fax"), sms.IsQuiet),
            flags = Texts(
                ReferenceEquals(edit, Permission.Edit), edit.Has(Permission.Read), edit.Has(Permission.All),
                edit.HasAny(Permission.All), ~edit, edit ^ Permission.Read, edit & Permission.Top, edit.Without(Permission.Write),
                Permission.IsDefined(8), wide == (Feature.Export | Feature.Search), wide.Name, wide.ToId(), ~wide,
                Feature.All.Flags.Count(), new HashSet<Feature> { wide, Feature.Search.With(Feature.Export) }.Count),
            names = Texts(
                Awkward.System.Name, Awkward.@event.Name, Awkward.Awkward_.Name, Awkward.Name_.Name, Awkward.InReview.Name,
                Awkward.@event.Other, Awkward.System.Action_![0].Awkward, Bits.None_.IsEmpty, Bits.None.Value),
            label = Awkward.Text.DisplayName.Select(unit => (int)unit),
            obsolete = typeof(Status).GetField("Held")!.GetCustomAttribute<ObsoleteAttribute>()!.Message,
            partial = Size.Small.FitsIn(Size.Large),
            generated = JsonSerializer.Serialize(new() { [Size.Large] = Status.Paid }, Contracts.Default.DictionarySizeStatus),
        };
    }

    static T Read<T>(string text) where T : IParsable<T> => T.Parse(text, CultureInfo.CurrentCulture);

    static string Texts(params object?[] values) => string.Join("; ", values.Select(each => each ?? "null"));

    static string Error(Func<object> action)
    {
        try
        {
            return $"No error, but {action()}";
        }
        catch (Exception error)
        {
            return $"{error.GetType().Name}: {error.Message}";
        }
    }
}

[JsonSerializable(typeof(Dictionary<Size, Status>))]
partial class Contracts : JsonSerializerContext;

namespace Shop.Orders
{
    /// <summary>The part that a user writes.</summary>
    public sealed partial class Size
    {
        internal bool FitsIn(Size box) => this <= box;
    }
}
