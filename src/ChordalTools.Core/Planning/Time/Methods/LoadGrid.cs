using System.Numerics;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>
/// The time of all resources as one array of cells, with every shift that each item's windows allow. A wrapping clock
/// has its cells once.
/// </summary>
internal sealed class LoadGrid
{
    private const int MaxCells = 1_000_000, MaxPlaces = 20_000_000;

    private readonly (int Row, int Start, int Length, long Demand)[][] _uses;
    private readonly int _width;

    private LoadGrid(TimeSpace space, Usage usage, BigInteger origin, int width)
    {
        (_width, CellCount) = (width, width * usage.ResourceCount);
        var windows = new Draft(space.Items, space.Ranges, [.. space.TimeRules.OfType<WindowRule>()], default);
        IEnumerable<int> Allowed(int item)
        {
            for (BigInteger? shift = space.Ranges[item].First; shift is { } next; shift = windows.Next(
                item, next + 1, 1))
            {
                yield return (int)next;
            }
        }

        Shifts = IntLists.From(Enumerable.Range(0, space.ItemCount).Select(Allowed));
        _uses = Array.ConvertAll(usage.Of, uses => Array.ConvertAll(
            uses, use => (use.Resource * width, (int)(use.Start - origin), (int)use.Length, use.Demand)));
    }

    public int CellCount { get; }

    public long MaxDemand => field > 0 ? field : field = _uses.SelectMany(uses => uses).Max(use => use.Demand);

    public int MeanLength => (int)Math.Ceiling(_uses.SelectMany(uses => uses).Average(use => use.Length));

    public double TotalDemand => _uses.SelectMany(uses => uses).Sum(use => (double)use.Demand);

    /// <summary>Each item's shifts, ascending.</summary>
    public IntLists Shifts { get; }

    /// <summary>Null where the grid would be too large.</summary>
    public static LoadGrid? TryBuild(TimeSpace space, Usage usage)
    {
        Use[] uses = [.. usage.Of.SelectMany(each => each)];
        if (usage.Sides is not null || uses.Length == 0 || space.Extent > int.MaxValue / 4)
        {
            return null;
        }

        bool wraps = !space.Items.Period.IsZero;
        BigInteger origin = wraps ? 0 : uses.Min(use => use.Start + space.Ranges[use.Item].First);
        BigInteger width = wraps ? space.Items.Period
            : uses.Max(use => use.Start + use.Length + space.Ranges[use.Item].Last) - origin;
        double places = space.Ranges.Select((range, item) =>
            (usage.Of[item].Length + 1) * (double)((range.Last - range.First) / space.Items.Steps[item])).Sum();
        return width * usage.ResourceCount <= MaxCells && places <= MaxPlaces
            ? new(space, usage, origin, (int)width)
            : null;
    }

    public int UseCount(int item) => _uses[item].Length;

    /// <summary>The cells of one use: from First up to End, and where it wraps, from Row up to Tail.</summary>
    public (int First, int End, int Row, int Tail, long Demand) CellsOf(int item, int use, int shift)
    {
        (int row, int start, int length, long demand) = _uses[item][use];
        start += shift;
        start += start < 0 ? _width : start >= _width ? -_width : 0;
        return (row + start, row + Math.Min(start + length, _width), row,
            row + Math.Max(0, start + length - _width), demand);
    }
}
