using System.Text.RegularExpressions;
using ChordalTools.Execution;
using ChordalTools.Input.Intervals;
using ChordalTools.Input.Tables;
using Ical.Net;
using Ical.Net.DataTypes;
using Ical.Net.Evaluation;
using RecurrenceRule = Ical.Net.DataTypes.RecurrenceRule;

namespace ChordalTools.Formats.Input.Intervals.Calendars;

/// <summary>
/// Expands a recurrence rule with Ical.Net, within limits. It works on bare clock times, because Ical.Net knows only
/// the zones of its database, and not those that a file defines.
/// </summary>
internal sealed partial class Recurrence
{
    private const int MaxOccurrences = ChordalTools.Input.Intervals.RecurrenceRule.MaxOccurrences;
    private const string Advice = "Read a part of it with -After and -Before.";

    private readonly RulePlace _place;
    private readonly string _text;
    private readonly CalendarTime _start;
    private readonly RecurrenceRule _rule;
    private readonly int? _count;
    private readonly long? _until;

    public Recurrence(RulePlace place, string rule, CalendarTime start, Zone? home = null)
    {
        (_place, _text, _start) = (place, rule, start);
        string text = rule.ToUpperInvariant().Replace(" ", "");
        if (Until().Match(text) is { Success: true } match)
        {
            CalendarTime until = CalendarTime.Parse(match.Groups[1].Value, () => null)
                ?? throw Invalid("UNTIL is no date");
            _until = until.IsDate
                ? until.Clock + TimeSpan.TicksPerDay - 1
                : until.Beside(start, home).ClockIn(start.Zone);
        }

        // Some programs write a count of -1 for none, or of 0 beside an end.
        IEnumerable<string> parts = Until().Replace(text, "").Split(';', StringSplitOptions.RemoveEmptyEntries)
            .Where(part => part is not ("COUNT=-1" or "COUNT=") && (part != "COUNT=0" || _until is null));
        _rule = Ask(() => new RecurrenceRule(string.Join(';', parts)));
        (_count, _rule.Count) = (_rule.Count, null);
        if (_count < 1 || _rule.Interval < 1)
        {
            throw Invalid("COUNT and INTERVAL must be at least 1");
        }

        // Ical.Net goes through all candidates of a period in one step, which cannot be stopped.
        int days = _rule.Frequency switch { FrequencyType.Yearly => 366, FrequencyType.Monthly => 31, _ => 1 };
        if (new[] { _rule.ByHour, _rule.ByMinute, _rule.BySecond }.Aggregate(
            (double)days, (n, by) => n * Math.Max(1, by.Count))
            > MaxOccurrences)
        {
            throw place.TooLarge($"the rule names more than {Wording.Number(MaxOccurrences)} times "
                + "in each of its periods, which is the limit. Remove the event.");
        }
    }

    public bool IsEndless => _count is null && _until is null;

    /// <summary>The rule as Ical.Net read it, without its count.</summary>
    public RecurrenceRule Parts => _rule;

    // How many periods may pass without an occurrence. The 29th of February falls on a given weekday within 40 years.
    private int LongestPause => _rule.Frequency switch
    {
        FrequencyType.Yearly => 40,
        FrequencyType.Monthly => 40 * 12,
        FrequencyType.Weekly => 40 * 53,
        FrequencyType.Daily => 40 * 366,
        _ => MaxOccurrences,
    };

    /// <summary>
    /// The clock times from <paramref name="from"/> up to but not at <paramref name="to"/>, in order.
    /// </summary>
    /// <param name="from">The first time that is wanted.</param>
    /// <param name="to">The first that is no longer wanted.</param>
    /// <param name="countsStart">The start is an occurrence whether or not it fits the rule, and is not listed.</param>
    public List<long> Between(long from, long to, bool countsStart = true)
    {
        CalDateTime On(long clock) => new(CalendarTime.ToDate(clock), null, hasTime: !_start.IsDate);

        long last = Math.Min(Math.Min(to - 1, _until ?? long.MaxValue), CalendarTime.Last);
        List<long> found = [];
        if (last < Math.Max(from, _start.Clock))
        {
            return found;
        }

        _rule.Until = On(last);
        using IEnumerator<Period> periods = Ask(() => new RecurrencePatternEvaluator(_rule).Evaluate(
            On(_start.Clock),
            _count is null && from > _start.Clock ? On(from) : null,
            new() { MaxUnmatchedIncrementsLimit = LongestPause }).GetEnumerator());
        for (int counted = countsStart ? 1 : 0, steps = 0; !(counted >= _count) && Ask(() => Next(periods));)
        {
            _place.Token.ThrowIfCancellationRequested();
            if (++steps > MaxOccurrences)
            {
                throw _place.TooLarge($"the series has more than {Wording.Number(MaxOccurrences)} "
                    + $"occurrences, which is the limit. {Advice}");
            }

            long clock = periods.Current.StartTime.Value.Ticks;
            if (clock > _start.Clock || !countsStart)
            {
                counted++;
                found.AddRange(clock >= from && clock <= last ? [clock] : []);
            }
        }

        return found;
    }

    private bool Next(IEnumerator<Period> periods)
    {
        try
        {
            return periods.MoveNext();
        }
        catch (EvaluationOutOfRangeException)
        {
            return false;
        }
        catch (EvaluationLimitExceededException) when (_rule.Frequency >= FrequencyType.Daily)
        {
            _place.Warn("the rule finds no further date in 40 years, so its series was ended.");
            return false;
        }
        catch (EvaluationLimitExceededException)
        {
            throw _place.TooLarge($"the rule takes more than {Wording.Number(LongestPause)} steps to "
                + $"its next occurrence, which is the limit. {Advice}");
        }
    }

    // Ical.Net reports a bad rule by exceptions of many types.
    private T Ask<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not (ChordalToolsException or OutOfMemoryException))
        {
            throw Invalid(error.Message.Split('\n')[0].TrimEnd('.', '\r'));
        }
    }

    private Exception Invalid(string cause) =>
        _place.Malformed($"{Excerpt.Of(_text)} is no valid recurrence rule ({cause})");

    [GeneratedRegex("(?<=^|;)UNTIL=([^;]*);?")]
    private static partial Regex Until();
}

/// <summary>Where a rule stands, as what to do with the cause of each kind of fault.</summary>
internal sealed record RulePlace(
    Func<string, Exception> Malformed, Func<string, Exception> TooLarge, Action<string> Warn, CancellationToken Token)
{
    public static RulePlace At(GraphSource source, long line) => new(
        cause => source.Malformed(line, $"{cause}. Correct or remove it."),
        cause => source.TooLarge(line, cause),
        cause => source.Context.Warn($"{source.Path}, line {line}: {cause}"),
        source.Context.Token);
}
