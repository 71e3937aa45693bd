using System.Collections.Generic;
using InfiniteEnumFlags;

namespace Depot.Doors;

public class Right : InfiniteEnum<Right>
{
    public static readonly Flag<Right> None = new(-1);
    public static readonly Flag<Right> Enter = new(0);
    public static readonly Flag<Right> Drive = new Flag<Right>(8);
    public static readonly Flag<Right> Audit = new(70);
    public static readonly Flag<Right> Staff = Enter | Drive;
}

public partial class Extra : IArrayFlags
{
    public string[] Items() => new[] { "Wrap", "Insure", "Track" };
}

public partial class Alarm : IIndexDictionaryFlags
{
    public Dictionary<string, int> Items() => new() { { "Fire", 2 }, { "Flood", 0 } };
}
