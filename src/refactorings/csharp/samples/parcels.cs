// expect: price: 3.10m /* Fits a letterbox. */
// expect: /// <summary>How large a parcel is.</summary>
// expect: internal sealed class Size
// expect: public byte Value
// expect: [Description("Needs a van")]
// expect: // The usual one.
// expect: internal bool NeedsVan() => this == Size.Large;
// expect: parcel.Size.Label
// expect: public Size Size { get; set; } = (Size)0;
// expect: switch (parcel.Size.Name)
// expect: case nameof(Size.Small):
// expect: line two
// absent: SizeExtensions
// absent: <param name="size">
using System;
using System.Collections.Generic;
using System.ComponentModel;

namespace Sample
{
    /// <summary>How large a parcel is.</summary>
    internal enum Size : byte
    {
        Small = 1, // The usual one.

        [Description("Needs a van")]
        Large = 2,
    }

    internal static class SizeExtensions
    {
        public static bool NeedsVan(this Size size) => size == Size.Large;

        /// <summary>The price of a <paramref name="size"/>.</summary>
        /// <param name="size">The size.</param>
        public static decimal Price(this Size size) => size switch
        {
            // Fits a letterbox.
            Size.Small => 3.10m,
            Size.Large => 9.99m,
            _ => throw new ArgumentOutOfRangeException(nameof(size), size, null),
        };

        public static string Letter(this Size size)
        {
            return size + @" line one
                line two";
        }
    }

    internal class Parcel
    {
        public Size Size { get; set; }
    }

    public static class Program
    {
        private static readonly Dictionary<Size, string> _labels = new()
        {
            [Size.Small] = "S",
            [Size.Large] = "L",
        };

        public static void Run()
        {
            foreach (var parcel in new[] { new Parcel { Size = Size.Large }, new Parcel { Size = Size.Small }, new Parcel() })
            {
                switch (parcel.Size)
                {
                    case Size.Small:
                        Console.WriteLine("letterbox");
                        break;
                }

                Console.WriteLine(parcel.Size.Letter() + SizeExtensions.NeedsVan(parcel.Size));
                Console.WriteLine(_labels[parcel.Size] + parcel.Size.Price());
            }
        }
    }
}
