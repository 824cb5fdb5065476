namespace ChordalTools.Input.Intervals;

/// <summary>
/// A time in ticks as its clock showed it. <paramref name="Offset"/> is that clock's minutes ahead of UTC.
/// </summary>
internal readonly record struct Moment(long Clock, MomentKind Kind, short Offset = 0)
{
    private static readonly long s_firstZeroDay = new DateTime(1899, 12, 30).Ticks;

    public bool IsDated => Kind >= MomentKind.Floating;

    /// <summary>
    /// Whether it lies on a day that Access, Excel or SQL Server gives a bare time: 1899-12-30 to 1900-01-01.
    /// </summary>
    public bool IsOnZeroDay =>
        Kind == MomentKind.Floating && Clock >= s_firstZeroDay && Clock < s_firstZeroDay + (3 * TimeSpan.TicksPerDay);

    public long Utc => Clock - (Offset * TimeSpan.TicksPerMinute);

    public Moment Midnight => this with { Clock = Clock - (Clock % TimeSpan.TicksPerDay) };

    // The generated text would print Midnight, which is a moment too, without end.
    public override string ToString() => $"{Kind} {Clock} {Offset}";

    public Moment Add(long ticks) => this with { Clock = long.CreateSaturating((Int128)Clock + ticks) };
}

internal enum MomentKind : byte
{
    TimeOfDay,

    /// <summary>Counted from the start of a first day that has no date.</summary>
    NumberedDay,

    /// <summary>Counted from the start of Monday.</summary>
    Weekday,

    /// <summary>A date without an offset.</summary>
    Floating,

    Zoned,
}
