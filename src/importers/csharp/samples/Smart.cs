using System;
using System.Collections.Generic;

namespace Shop.Plans;

public enum Cycle { Monthly = 1, Yearly = 12 }

/// <summary>What a customer pays for.</summary>
public sealed class Plan
{
    private const string Prefix = "plan-";

    public static readonly Plan Free = new("free", 0m);
    public static readonly Plan Team = new Plan($"{Prefix}team", price: 9.90m, seats: 10) { Note = @"C:\""x""" };
    public static Plan Company { get; } = new(nameof(Company), 99, 1L << 60, "sso", "audit");
    public static readonly Plan Default = Free;

    private readonly long _seats;

    private Plan(string code, decimal price, long seats = 1, params string[] extras)
    {
        Code = code ?? throw new ArgumentNullException(nameof(code));
        (Price, _seats) = (price, seats);
        this.Extras = extras;
    }

    /// <summary>As the database has it.</summary>
    public string Code { get; }
    public decimal Price { get; }
    public long Seats => _seats;
    public IReadOnlyList<string> Extras { get; }
    public string Note { get; init; } = string.Empty;
    public bool IsPaid => Price > 0;

    public decimal Total(int months) => Price * months;
}

public abstract class Rank
{
    public static readonly Rank Lead = new LeadRank();
    public static readonly Rank Helper = new HelperRank();

    private Rank(int value, float share) { Value = value; Share = share; }

    public int Value { get; }
    public float Share { get; }
    public virtual int Bonus => 10;

    private sealed class LeadRank() : Rank(5, 0.1f)
    {
        public override int Bonus { get { return Value * 100; } }
    }

    private sealed class HelperRank : Rank
    {
        public HelperRank() : base(7, 1f / 3) { }
    }
}

public record Unit(string Symbol, double Metres = 1)
{
    public static readonly Unit Metre = new("m"), Inch = new("in", 2.54e-2);
}
