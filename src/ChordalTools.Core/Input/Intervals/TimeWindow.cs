using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Input.Intervals;

/// <summary>Chooses the rows that reach into the window of -After and -Before.</summary>
internal static class TimeWindow
{
    /// <summary>Also notes the window in <see cref="IntervalRows.Source"/>.</summary>
    public static int[] Select(Timeline timeline, IntervalRows rows, IntervalOptions options)
    {
        if ((options.After is null && options.Before is null) || rows.Count == 0)
        {
            return Indexes.All(rows.Count);
        }

        // A bound without an offset is in the rows' zone where they have just one.
        Zone? zone = rows.Source.Zone is { } name ? Zone.Find(name, options.FindZone) : null;
        Func<int, BigInteger>? Bound(object? value, string parameter) =>
            value is null ? null : AxisArguments.PointReader(timeline, value, parameter, options.Culture, zone);

        Func<int, BigInteger>? after = Bound(options.After, "-After"), before = Bound(options.Before, "-Before");
        var clock = new ClashRules { Period = timeline.Axis == TimelineAxis.Duration ? options.Period : 0 };
        if (clock.Period == 0 && after?.Invoke(0) > before?.Invoke(0))
        {
            throw IntervalErrors.BadArgument("-Before", options.Before!, "later than -After");
        }

        rows.Source = rows.Source with
        {
            After = after is null ? null : ExactValues.Of(1, after),
            Before = before is null ? null : ExactValues.Of(1, before),
        };
        bool Reaches(int v)
        {
            rows.Context.Token.ThrowIfCancellationRequested();
            (BigInteger start, BigInteger? end) = timeline.IntervalOf(v);
            end += timeline.Rules.Closed || end == start ? 1 : 0;
            if (clock.Period == 0)
            {
                return !(end <= after?.Invoke(v)) && !(start >= before?.Invoke(v));
            }

            BigInteger from = after?.Invoke(v) ?? 0, to = before?.Invoke(v) ?? clock.Period;
            return clock.Meet(new(start, end), new(from, to > from ? to : to + clock.Period));
        }

        int[] kept = [.. Enumerable.Range(0, rows.Count).Where(Reaches)];
        if (kept.Length == 0)
        {
            rows.Warn("No row reaches into the window of -After and -Before, so the graph is empty.");
        }

        rows.Context.Verbose($"Left out by -After and -Before: {Wording.Count(rows.Count - kept.Length, "row")}.");
        return kept;
    }
}
