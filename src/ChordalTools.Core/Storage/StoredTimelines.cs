using System.Globalization;
using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Input.Intervals;
using static ChordalTools.Storage.StorageErrors;

namespace ChordalTools.Storage;

/// <summary>Checks a stored <see cref="Timeline"/>, and completes one that has only rough positions.</summary>
internal static class StoredTimelines
{
    private const int MaxDecimalPlaces = 1000;
    private const int LargestOffset = 14 * 60;

    /// <summary>Derived values are left out, so that a file never passes them off as the user's exact ones.</summary>
    public static Timeline ToStored(this Timeline timeline) => timeline.IsDerived
        ? new(timeline.Axis, timeline.Starts, timeline.Ends, timeline.Groups) { Rules = null! }
        : timeline;

    public static Timeline Restore(this Timeline timeline, int count, IntervalModel? model)
    {
        ClashRules rules = timeline.Rules;
        int?[] perRow =
        [
            timeline.Starts.Length, timeline.Ends.Length, timeline.Groups?.Length, timeline.OpenEnds?.Length,
            timeline.AllDay?.Length, rules.GroupOf?.Length, rules.Across?.ValueOf.Length,
            rules.Resources?.Starts.Length - 1, timeline.Source?.Rows?.Length, timeline.Source?.RowNames?.Length,
            timeline.Source?.Zones?.Length,
        ];
        Require(
            perRow.All(length => (length ?? count) == count)
                && (timeline.Points?.Count ?? 2 * count, timeline.Offsets?.Length ?? 2 * count)
                    == (2 * count, 2 * count)
                && timeline.Offsets?.Any(offset => offset is < -LargestOffset or > LargestOffset) != true
                && timeline.DecimalPlaces is >= 0 and <= MaxDecimalPlaces && rules.Gap.Sign >= 0 && rules.Period >= 0,
            "times");
        Require(timeline.Source is not ({ After.Count: not 1 } or { Before.Count: not 1 }), "times");
        RequireRange(timeline.Source?.Rows, 0, int.MaxValue, "rows");
        RequireRange(rules.GroupOf, 0, Execution.Limits.MaxVertices, "groups");
        RequireRange(rules.Across?.ValueOf, 0, rules.Across?.Names.Length ?? 0, "groups");
        if (rules.Resources is { } resources)
        {
            new StoredLists(resources.Starts, resources.Values).Restore(count, resources.Names.Length, "resources");
            Require(resources.ColumnOf.Length == resources.Names.Length, "resources");
            RequireRange(resources.ColumnOf, 0, resources.Columns.Length, "resources");
        }

        timeline = timeline.Points is null ? Complete(timeline, model) : timeline;
        Require(
            Enumerable.Range(0, count).Select(timeline.IntervalOf).All(row =>
                !(row.End < row.Start) && (rules.Period == 0 || (row.Start.Sign >= 0 && row.Start < rules.Period))),
            "times");
        return timeline;
    }

    // Whether ends were included was not stored, but shows in the number of edges.
    private static Timeline Complete(Timeline timeline, IntervalModel? model)
    {
        double[] positions = [.. timeline.Starts.Zip(timeline.Ends).SelectMany(row => new[] { row.First, row.Second })];
        ExactNumber[] numbers = Array.ConvertAll(
            positions, position => NumberReader.ReadOne(position, CultureInfo.InvariantCulture)!.Value);
        int places = timeline.Axis == TimelineAxis.Number
            ? numbers.Select(number => -number.Exponent).Append(0).Max()
            : 0;
        long origin = timeline.Axis == TimelineAxis.Date ? DateTime.UnixEpoch.Ticks : 0;
        var groups = new NameCollector(ignoresCase: false);
        timeline = timeline with
        {
            IsDerived = true,
            DecimalPlaces = places,
            Points = ExactValues.Of(positions.Length, i => timeline.Axis is TimelineAxis.Date or TimelineAxis.Duration
                ? origin + (new BigInteger(Math.Round(positions[i] * 1e6)) * TimeSpan.TicksPerMicrosecond)
                : numbers[i].InUnits(places)),
            Rules = new() { GroupOf = timeline.Groups?.Select(group => groups.Add(group)).ToArray() },
        };
        bool isClosed = ClashGraph.Of(timeline, default).EdgeCount < model?.EdgeCount;
        return timeline with { Rules = timeline.Rules with { Closed = isClosed } };
    }
}
