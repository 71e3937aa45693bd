using System.Runtime.CompilerServices;
using Ardalis.SmartEnum;

namespace Depot.Yard;

public sealed class Grade
{
    public static Grade Plain { get; } = new Grade(10, "Plain goods");
    public static Grade Unsorted { get; } = new Grade(20, "");
    public static Grade Fragile { get; } = new Grade(40, "With care");

    private Grade(int id, string name, [CallerMemberName] string? field = null) => (Id, Name, Field) = (id, name, field);

    public int Id { get; }
    public string Name { get; }
    public string? Field { get; }

    public static Grade WithId(int id) => GetValues().First(each => each.Id == id);
}

public abstract class Fold
{
    private Fold() { }
    public abstract int Apply(int size);

    public class Half : Fold { public override int Apply(int size) { return size / 2; } }
    public static readonly Half half = new Half();

    public class Twice : Fold { public override int Apply(int size) { return size * 2; } }
    public static readonly Twice twice = new Twice();
}

public sealed class Dock
{
    Dock() { }

    // By the road.
    public static readonly int Front = 1, Side = 2;
    public static readonly int Back = 5;
}

public static class Limits
{
    public static readonly int Width = 80, Height = 25;
}

public sealed class Crate : SmartEnum<Crate>
{
    public static readonly Crate Small = new("Small", 1), Large = new("Large", 2);

    private Crate(string name, int value) : base(name, value) { }
}
