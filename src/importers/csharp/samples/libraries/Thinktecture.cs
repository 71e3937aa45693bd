using System;
using Thinktecture;

namespace Depot.Freight;

/// <summary>How a parcel travels.</summary>
[SmartEnum<string>]
public partial class Lane
{
    public static readonly Lane Road = new("by-road", days: 3);
    public static readonly Lane Air = new AirLane();

    public int Days { get; }

    public virtual int Cost(int kilos) => kilos / 2 + Days;

    public virtual void Announce() { }

    private sealed class AirLane : Lane
    {
        public AirLane() : base("by-air", days: 1) { }

        public override int Cost(int kilos)
        {
            if (kilos > 10) return kilos * 4;
            return 40;
        }

        public override void Announce() { Console.WriteLine("Boarding"); }
    }
}

[Serializable, EnumGeneration(KeyPropertyName = "Number")]
internal partial class Gate : IEnum<int>
{
    public static readonly Gate North = new(7), South = new(3);
}

[ValueObject<string>]
public partial class Barcode
{
    static partial void ValidateFactoryArguments(ref ValidationError? validationError, ref string value)
    {
        if (string.IsNullOrWhiteSpace(value))
        {
            validationError = new ValidationError("A barcode cannot be empty.");
            return;
        }

        value = value.Trim().ToUpperInvariant();
        if (value.Length < 4) validationError = new ValidationError("A barcode has four signs or more.");
    }
}

[ValueObject<int>(KeyMemberName = "Grams", KeyMemberAccessModifier = AccessModifier.Public, KeyMemberKind = MemberKind.Property, AllowDefaultStructs = true)]
public readonly partial struct Weight;

[ComplexValueObject]
public partial class Window
{
    public int From { get; }
    public int Until { get; }
    public Lane Lane { get; }

    static partial void ValidateFactoryArguments(ref ValidationError? validationError, ref int from, ref int until, ref Lane lane)
    {
        if (from > until) validationError = new ValidationError($"{from} is after {until}.");
    }
}

[ValueObject]
public partial class Note { public string Text { get; } }
