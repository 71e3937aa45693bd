// A licence, which is no part of any enum.
#define EXTRA

using System;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Runtime.Serialization;

namespace Shop.Orders
{
    /// <summary>
    /// Where an order is. See <see cref="Access"/> &amp; <c>Limits</c>.
    /// </summary>
    public enum Status : byte
    {
        #region Open
        /// <summary>Not paid yet. Ask @display or mail a@b.example */</summary>
        [Display(Name = "New order", Description = "Says \"new\", @once\n")]
        New = 1,
        [Description("Paid in " + "full"), EnumMember(Value = "paid, in full")]
        Paid, // by card or cash
        #endregion
#pragma warning disable CS1591
#if LEGACY && !EXTRA
        Faxed,
#elif (EXTRA || LEGACY) == true
        Mailed,
#else
        Posted,
#endif
        [Obsolete("Use Paid.")]
        Settled = Paid,
        @default = 0x_10,
        [Browsable(false)]
        Café,
        Fallback = @default,
    }

    [Flags]
    public enum Access
    {
        None,
        Read,
        Write = 1 << 1,
        Edit = Read | Write,
        Manage = Edit | Delete,
        Delete = 0b_0100,
        Top = 1 << 31,
        TopRead = Top | Read,
        NotRead = ~Read,
        All = ~0,
    }

    [System.FlagsAttribute]
    enum Wide : ulong { None = 0, Low = 1, Mid = 1UL << 40, High = 1UL << 63, Ends = Low | High, All = ulong.MaxValue }

    [Flags]
    enum Forty : long { Low = 1, Mid = 1L << 40, Both = Low | Mid }

    [Flags]
    enum Masked : uint { One = 1, Mask = 0xFF00, Top = 0x8000_0000 }

    enum Exact : long { Odd = 9007199254740993, Next, Least = long.MinValue, Wrapped = 1 << 40, Small = -1 }

    enum Sizes { KB = 1 << 10, MB = 1 << 20 }

    public static class Limits
    {
        public const int Base = 100, Step = Base / 7;
        internal const string Unused = "enum Fake { A }";

        public enum Kind
        {
            A = Base + Step * 2,
            B = (A) - 1 * 3,
            Letter = 'x',
            Tab = '\t',
            Hex = '\x41',
            Most = int.MaxValue,
            Wrapped = unchecked((int)0x80004005),
            Narrowed = unchecked((sbyte)200),
            Other = (int)Status.Café + 1000,
            Inverted = (int)~Status.New,
            Quotient = -7 / 2,
            Remainder = -7 % 5,
            Logical = -16 >>> 28,
            Arithmetic = -16 >> 2,
            Chosen = Base > 50 ? 77 : 78,
            Size = sizeof(long),
            Truncated = (int)-29.9,
            Padded = 010,
            Mixed = (int)((uint.MaxValue + -1) / 4),
            Zero = default,
        }
    }

    struct Parcel { enum Kind : sbyte { Below = -2, Next, Zero } }
}
