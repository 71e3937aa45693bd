using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.Json;
using Depot.Doors;
using Depot.Freight;
using Depot.Staff;
using Depot.Yard;
using InfiniteEnumFlags;

static void Say(params object?[] values) => Console.WriteLine(string.Join(" ", values));
static string Json<T>(T value) => JsonSerializer.Serialize(value);
static string Read<T>(string json)
{
    try { return Json(JsonSerializer.Deserialize<T>(json)); }
    catch (JsonException) { return "refused"; }
}

Say(Lane.Air.Key, Lane.Get("BY-ROAD").Cost(9), Lane.TryGet("sea", out _), Lane.Items.Count, Lane.Air.Map(road: 1, air: 2));
Say(Json(Lane.Air), Read<Dictionary<Lane, Gate>>("{\"by-air\":3}"), Read<Lane>("\"sea\""), Gate.North.Number, Gate.North > Gate.South);
Say(Barcode.Create(" ab12 "), Barcode.TryCreate("x", out _, out var error), error, Read<Barcode>("\" \""));
Say((Weight.Create(2) + Weight.Create(3) + Weight.Empty).Grams, Note.Create("a") == Note.Create("a"), Json(Note.Create("a")));
Say(Read<Window>("{\"From\":1,\"Until\":2,\"Lane\":\"by-air\"}"), Read<Window>("{\"From\":3,\"Until\":2,\"Lane\":\"by-air\"}"), Read<Window>("{}"));
Say(Shifts.Night().Id, Shifts.GetByBadge("E")?.Name, Shifts.GetById(2)?.Pay(2), Duties.GetByName("sorting") == Duties.Sort, Duties.GetByFloor(1).Count());
Flag<Right> rights = Right.Staff.SetFlag(Right.Audit).UnsetFlag(Right.Enter);
Say(string.Join("+", Right.GetNames(rights)), Right.Drive.ToId(), Flag<Right>.FromId(rights.ToId()) == rights, Right.Enter.ToId(), Read<Right>("\"AQ\""));
Say(Extra.All.HasFlag(Extra.Track), Json(Extra.Wrap | Extra.Track), (~Alarm.Fire) == Alarm.Flood);
int dock = Dock.Side + 1;
Say(Grade.WithId(40).Field, Fold.half.Apply(7), dock, $"{Dock.Back}", Dock.FromValue(5).Name, Json(Dock.Front), Limits.Width.GetType().Name);
Say(Crate.FromName("small", true).Value, Crate.List[0], Crate.Small < Crate.Large);
