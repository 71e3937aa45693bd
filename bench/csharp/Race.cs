// Times rivals in turn, as measure.ts does, and prints their times for one call as a line of JSON.
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Text.Json;

static class Race
{
    const int Calls = 50_000;
    const int Rounds = 21;

    // Input from outside is never the very string that a member holds.
    public static string[] Copies(string[] texts) => [.. texts.Select(text => new string(text.AsSpan()))];

    public static void Run<T>(string what, T[] inputs, Dictionary<string, Func<T, int>> rivals)
    {
        if (inputs.Any(input => rivals.Values.Select(find => find(input)).Distinct().Count() > 1))
        {
            throw new InvalidOperationException("The rivals disagree.");
        }

        // The early rounds let the JIT compiler reach its last tier.
        var times = rivals.Keys.ToDictionary(name => name, _ => new List<double>());
        var whole = Stopwatch.StartNew();
        for (var round = 0; round < 2 * Rounds || whole.Elapsed.TotalSeconds < 1.5; round++)
        {
            foreach (var (name, find) in rivals)
            {
                times[name].Add(Time(inputs, find));
            }
        }

        var warm = times.ToDictionary(each => each.Key, each => each.Value.TakeLast(Rounds));
        Console.WriteLine(JsonSerializer.Serialize(new { what, times = warm }));
    }

    // Without a profile, so that the loop is not tuned to whichever rival ran first.
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveOptimization)]
    static double Time<T>(T[] inputs, Func<T, int> find)
    {
        var start = Stopwatch.GetTimestamp();
        for (var pass = 0; pass < Calls / inputs.Length; pass++)
        {
            foreach (var input in inputs)
            {
                find(input);
            }
        }

        return Stopwatch.GetElapsedTime(start).TotalMilliseconds / (Calls / inputs.Length * inputs.Length);
    }
}
