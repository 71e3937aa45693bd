// says: The declaration of Level stays as it is: `Level least = Level.Info` needs a constant.
// says: Shout is not folded: it uses `_mark`, which cannot be reached from Level.
// expect: public enum Level
// expect: public sealed class LevelInfo
// expect: Level.Info => new(member, mark: Texts.Unknown + "i", code: "I", isLoud: false),
// expect: public static string Code(this Level level) => LevelInfo.Of(level).Code();
// expect: LevelInfo.Of(level).IsLoud()
// expect: Texts.Unknown
using System;
using System.Collections.Generic;

namespace Sample;

public enum Level { Info = 20, Warning = 30, Error = 40 }

public static class Texts
{
    public const string Unknown = "?";
    private static readonly string _mark = "!";

    public static readonly Dictionary<Level, string> Marks = new() { { Level.Info, Unknown + "i" } };

    public static string Code(this Level level)
    {
        switch (level)
        {
            case Level.Info:
                return "I";
            case Level.Warning:
                return "W";
            case Level.Error:
                return "E";
        }

        return Unknown;
    }

    public static string Shout(Level level) => level == Level.Error ? _mark : "";
}

public static class Program
{
    public static void Run()
    {
        foreach (var level in new[] { Level.Info, Level.Error, (Level)1 })
            Log(level);

        Console.WriteLine(Texts.Marks[Level.Info]);
    }

    private static void Log(Level level, Level least = Level.Info) =>
        Console.WriteLine($"{level.Code()} {IsLoud(level)} {level >= least} {Texts.Shout(level)}");

    private static bool IsLoud(Level level) => level == Level.Warning || level == Level.Error;
}
