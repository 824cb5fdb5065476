using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Planning.Time;
using ChordalTools.Primitives;

namespace ChordalTools.Output;

/// <summary>The load of one group over time, cut into the stretches that a user asks for.</summary>
internal sealed class GroupLoad
{
    /// <param name="graph">A graph of intervals.</param>
    /// <param name="name">What the group is called.</param>
    /// <param name="curve">Its rows over time.</param>
    /// <param name="demands">The column to sum; without one, rows are counted.</param>
    /// <param name="labels">Rows with the same label count as one.</param>
    public GroupLoad(Graph graph, string? name, LoadCurve curve, LoadLimit? demands = null, int[]? labels = null)
    {
        (Graph, Name, Curve, Demands) = (graph, name, curve, demands);
        Counts = curve.CountDistinct(labels);
        Loads = demands is null ? Counts : curve.Sum(demands.Demands);
    }

    public Graph Graph { get; }

    public string? Name { get; }

    public LoadCurve Curve { get; }

    public LoadLimit? Demands { get; }

    public long[] Counts { get; }

    public long[] Loads { get; }

    /// <summary>
    /// The load of each group, or of all rows together, over the span of all rows or the import's window.
    /// </summary>
    public static IEnumerable<GroupLoad> Of(Graph graph, LoadLimit? demands = null, bool byGroup = true)
    {
        Timeline timeline = graph.Timeline ?? throw ScheduleErrors.NotASchedule(graph, "it has no load over time");
        int[] all = Indexes.All(graph.VertexCount);
        BigInteger margin = timeline.Rules.Closed ? 1 : 0;
        Interval span = LoadCurve.SpanOf(timeline, all, margin);
        span = new(timeline.Source?.After?[0] ?? span.Start, timeline.Source?.Before?[0] ?? span.End);
        return (byGroup && all.Length > 0 ? timeline.GroupsOf() : [new(null, all)])
            .Select(group => new GroupLoad(graph, group.Name, new(timeline, group.Rows, margin, span), demands));
    }

    /// <summary>A stretch for each step.</summary>
    public IEnumerable<IntervalLoad> Steps() =>
        Enumerable.Range(0, Curve.StepCount).Select(step => new IntervalLoad(this, new(step, step + 1), step));

    /// <summary>
    /// The longest stretches whose load is more than one limit or less than the other; or, where every load is that,
    /// between the two.
    /// </summary>
    public IEnumerable<IntervalLoad> Beyond(decimal? above, decimal? below, bool atPeak = false)
    {
        long peak = Loads.DefaultIfEmpty().Max();
        bool Passes(int step, bool isHigh)
        {
            decimal load = Demands?.ToDecimal(Loads[step]) ?? Loads[step];
            return (!atPeak || Loads[step] == peak) && (above < below ? isHigh && load > above && load < below
                : isHigh ? load > above || (above ?? below) is null
                : load < below);
        }

        IEnumerable<(StepRun Run, int Worst)> Find(bool isHigh) => Curve.Runs(step => Passes(step, isHigh))
            .Select(run => (run, Curve.StepsOf(run).MaxBy(step => isHigh ? Loads[step] : -Loads[step])));

        return Find(isHigh: true).Concat(Find(isHigh: false)).OrderBy(found => found.Run.First)
            .Select(found => new IntervalLoad(this, found.Run, found.Worst));
    }
}
