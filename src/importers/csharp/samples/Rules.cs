using System;
using System.Collections.Generic;
using System.Linq;

public enum Size { Small = 1, Medium = 5, Large = 9 }

public static class Sizes
{
    public static int Boxes(this Size size, int items)
    {
        if (items < 0) throw new ArgumentOutOfRangeException(nameof(items), "Too few");
        // Rounds up.
        var boxes = items / (int)size;
        if (items % (int)size != 0) boxes++;
        return boxes;
    }

    public static string Label(this Size size, string? note) => $"{size} {note?.Length ?? -1} {note} {size > Size.Small}";

    public static long Weigh(this Size size, long grams) => size switch
    {
        Size.Small => grams * grams,
        Size.Medium when grams > 0 => size.Boxes((int)grams),
        _ => throw new InvalidOperationException("Too big"),
    };

    public static Size Nearest(int number) => Enum.GetValues<Size>().FirstOrDefault(each => (int)each >= number, Size.Large);

    public static Size AtLeast(this Size size, int least) =>
        Enum.GetValues<Size>().Where(each => each >= size).First(each => (int)each >= least);
}

public sealed class Coin
{
    public static readonly Coin Penny = new("p", 1);
    public static readonly Coin Dime = new("d", 10);
    private static readonly Coin[] All = { Penny, Dime };

    private Coin(string code, int cents) { Code = code; Cents = cents; }

    public string Code { get; }
    public int Cents { get; }

    public static Coin? Find(string code) => All.FirstOrDefault(coin => coin.Code == code);

    public static Coin Worth(int cents)
    {
        foreach (var coin in All)
            if (coin.Cents == cents) return coin;
        throw new ArgumentException($"No coin of {cents}");
    }
}
