using ChordalTools.Execution;
using ChordalTools.Model;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>A sum over time, before and after a plan, and its limit. It is drawn as a lane of a timeline.</summary>
internal sealed class LoadChart
{
    public const double Height = 70;

    private readonly (double At, decimal Value)[] _before, _after;
    private readonly decimal? _limit;
    private readonly decimal _top;

    /// <summary>The scale must hold every vertex, and the former place of each that moves.</summary>
    public LoadChart(Scene scene, TimeLoad load, TimelineScale scale)
    {
        _before = Steps(load, v => scale.PiecesOf(scene.IsMoved(v) ? ~v : v));
        (_after, _limit) = (Steps(load, scale.PiecesOf), load.Limit);
        (decimal was, decimal peak) = (PeakOf(_before), PeakOf(_after));
        _top = Math.Max(Math.Max(was, peak), _limit ?? 0) is > 0 and var top ? top : 1;
        Detail = $"peak {Wording.Number(peak)}" + (was == peak ? "" : $", was {Wording.Number(was)}")
            + (_limit is { } limit ? $", limit {Wording.Number(limit)}" : "");
    }

    public string Detail { get; }

    /// <summary>What the report's script needs to draw the chart anew.</summary>
    public Markup Attributes =>
        Markup.Of($" data-scale='{_top}' data-limit='{_limit}' data-before='{Listed(_before)}' ")
            .Add($"data-after='{Listed(_after)}'");

    public static IEnumerable<LegendEntry> Explain(IReadOnlyList<TimeLoad> loads) =>
    [
        new("Load", Palette.Load), new("Load before", Palette.FormerLoad, IsLine: true),
        .. loads.Any(load => load.Limit is not null) ? [new("Limit", Palette.Limit, true)] : Array.Empty<LegendEntry>(),
    ];

    /// <param name="top">Where the chart begins.</param>
    /// <param name="xOf">Where a share of the axis lies, or the nearest edge of the stretch that is drawn.</param>
    public Markup Draw(double top, Func<double, double> xOf)
    {
        double YOf(decimal value) => top + (Height * (1 - (double)(value / _top)));
        Markup Curve((double At, decimal Value)[] steps, Paint paint)
        {
            // Of the steps that fall on one edge, only the last shows.
            var path = Markup.Of($"<path class='curve' d='M{xOf(0)} {YOf(0)}");
            foreach (IGrouping<double, decimal> step in steps.GroupBy(step => xOf(step.At), step => step.Value))
            {
                path.Add($"H{step.Key}V{YOf(step.Last())}");
            }

            return path.Line($"' fill='{paint.Fill}' {paint.Outline}/>");
        }

        Markup chart = Curve(_after, Palette.Load).Add($"{Curve(_before, Palette.FormerLoad)}");
        return _limit is not { } limit
            ? chart
            : chart.Line($"<path class='curve' d='M{xOf(0)} {YOf(limit)}H{xOf(1)}' {Palette.Limit.Outline}/>");
    }

    private static (double At, decimal Value)[] Steps(TimeLoad load, Func<int, (double From, double To)[]> piecesOf)
    {
        SortedDictionary<double, decimal> changes = [];
        foreach (int v in Enumerable.Range(0, load.Amounts.Length).Where(v => load.Amounts[v] != 0))
        {
            foreach ((double from, double to) in piecesOf(v))
            {
                // Rounding lets a row that starts where another ends take its place, also after a clock's wrap.
                (double start, double end) = (Math.Round(from, 12), Math.Round(to, 12));
                changes[start] = changes.GetValueOrDefault(start) + load.Amounts[v];
                changes[end] = changes.GetValueOrDefault(end) - load.Amounts[v];
            }
        }

        decimal sum = 0;
        return [.. changes.Select(change => (change.Key, sum += change.Value))];
    }

    private static decimal PeakOf((double At, decimal Value)[] steps) =>
        steps.Select(step => step.Value).DefaultIfEmpty().Max();

    private static string Listed((double At, decimal Value)[] steps) =>
        string.Join(';', steps.Select(step => FormattableString.Invariant($"{step.At}|{step.Value}")));
}
