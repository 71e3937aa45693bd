using FractalDataWorks;

namespace Depot.Staff
{
    [EnumCollection(CollectionName = "Shifts")]
    public abstract class ShiftBase : EnumOptionBase<ShiftBase>
    {
        protected ShiftBase(int id, string name, string badge) : base(id, name)
        {
            Badge = badge;
        }

        /// <summary>As printed.</summary>
        [EnumLookup]
        public string Badge { get; }

        public virtual double Pay(double hours) => hours * 12;
    }

    [EnumOption]
    public class Early : ShiftBase
    {
        public Early() : base(1, "Early", "E") { }
    }

    [EnumOption(Name = "Night")]
    public class NightShift() : ShiftBase(2, "At night", "N")
    {
        public override double Pay(double hours) => hours * 12 * 1.5;
    }

    [EnhancedEnumOption]
    public abstract class Duty
    {
        public abstract string Name { get; }
        [EnumLookup(allowMultiple: true)] public abstract int Floor { get; }
    }

    [EnumOption] public class Sort : Duty { public override string Name => "Sorting"; public override int Floor => 1; }
    [EnumOption] public class Load : Duty { public override string Name => "Loading"; public override int Floor => 1; }
}
