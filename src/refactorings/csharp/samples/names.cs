// says: Combine is not folded: `Path` would mean something else in the class.
// expect: private sealed class Key
// expect: new(nameof(@class)
// expect: key == Key.Name
// absent: enum Key
using System;
using System.IO;

namespace Sample;

public static class Program
{
    private enum Key { Name, Value, Path, @class }

    public static void Run()
    {
        Key key = Key.Value;
        Console.WriteLine($"{key} {(int)key} {key is Key.Name} {Width(key)} {Combine(Key.Path)}");
        Console.WriteLine(key switch { Key.Value or Key.@class => 1, _ => 2 });
    }

    private static int Width(Key key) => key switch { Key.Name => 40, Key.@class => 2, _ => 10 };

    private static string Combine(Key key) => key == Key.Path ? Path.Combine("a", "b") : "";
}
