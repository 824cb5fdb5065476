using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>When something comes round again. Times are ticks on a wall clock, which count from a Monday.</summary>
internal abstract class RecurrenceRule
{
    /// <summary>The most occurrences of one series: every hour for eleven years.</summary>
    public const int MaxOccurrences = 100_000;

    /// <summary>The most occurrences of all series together.</summary>
    public const int MaxOccurrencesInAll = 5 * MaxOccurrences;

    /// <summary>Whether every week is like every other, so that a weekly clock holds the rule.</summary>
    public abstract bool FitsWeek { get; }

    public virtual bool IsEndless => true;

    /// <summary>Whether the rule names its own times, as cron does, and needs no start.</summary>
    public virtual bool HasOwnTimes => false;

    /// <summary>Whether the weekday on which the series starts decides those on which it falls.</summary>
    public virtual bool DependsOnWeekday => false;

    /// <summary>The times from <paramref name="from"/> up to but not at <paramref name="to"/>, in order.</summary>
    public abstract IEnumerable<long> Between(SeriesStart first, long from, long to);
}

/// <summary>Where a series begins.</summary>
/// <param name="Clock">Nothing occurs before it, and most rules take their time of day from it.</param>
/// <param name="Zone">The zone of the clock, for a rule that ends at a time in UTC.</param>
/// <param name="IsOccurrence">It counts whether or not it fits an RRULE, as a calendar's start does.</param>
internal readonly record struct SeriesStart(long Clock, Zone? Zone = null, bool IsOccurrence = false);

/// <summary>At the start's time of day on each of these weekdays.</summary>
internal sealed class WeekdayRule(DayOfWeek[] days) : RecurrenceRule
{
    public static WeekdayRule Daily { get; } = new(Enum.GetValues<DayOfWeek>());

    public override bool FitsWeek => true;

    public override IEnumerable<long> Between(SeriesStart first, long from, long to) =>
        new StepRule(TimeSpan.TicksPerDay).Between(first, from, to)
            .Where(clock => Array.IndexOf(days, new DateTime(clock).DayOfWeek) >= 0);
}

/// <summary>At the start, and again after each <paramref name="step"/>.</summary>
internal sealed class StepRule(long step) : RecurrenceRule
{
    public override bool FitsWeek => TimelineValues.Week % step == 0;

    public override bool DependsOnWeekday => TimeSpan.TicksPerDay % step != 0;

    public override IEnumerable<long> Between(SeriesStart first, long from, long to)
    {
        long skipped = from <= first.Clock ? 0 : ((from - first.Clock - 1) / step) + 1;
        for (Int128 clock = first.Clock + ((Int128)skipped * step); clock < to; clock += step)
        {
            yield return (long)clock;
        }
    }
}
