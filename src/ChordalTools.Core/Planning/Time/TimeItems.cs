using System.Numerics;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>
/// The things that get a start. An item is one vertex, or the occurrences of one input row, which move together.
/// </summary>
/// <remarks>
/// Searches count in <see cref="Unit"/>, which divides every step and the distance between any two starts. Since rows
/// can then meet only at such points, rounding their lengths up to it changes no overlap.
/// </remarks>
internal sealed class TimeItems
{
    /// <summary>The length of a row that is still running: beyond any exact value, which has some 800 digits.</summary>
    public static readonly BigInteger Endless = BigInteger.One << 3000;

    private readonly Func<int, string> _nameOf;

    /// <param name="timeline">Where the vertices lie before they move.</param>
    /// <param name="itemOf">Each vertex's item.</param>
    /// <param name="steps">For each item, the exact value of which its shift is a multiple.</param>
    /// <param name="nameOf">What to call a vertex's item.</param>
    public TimeItems(Timeline timeline, int[] itemOf, ExactValues steps, Func<int, string> nameOf)
    {
        (Timeline, ItemOf, Count, _nameOf) = (timeline, itemOf, steps.Count, nameOf);
        RowsOf = IntLists.GroupIndexes(itemOf, Count);
        BigInteger[] starts = [.. Enumerable.Range(0, itemOf.Length).Select(v => timeline.Points![2 * v])];
        Origin = timeline.Rules.Period > 0 || starts.Length == 0 ? 0 : starts.Min();
        Unit = Enumerable.Range(0, Count).Select(item => steps[item]).Concat(starts.Select(start => start - Origin))
            .Aggregate((BigInteger)timeline.Rules.Period, BigInteger.GreatestCommonDivisor);
        Unit = Unit.IsZero ? 1 : Unit;
        Period = timeline.Rules.Period / Unit;
        Starts = Array.ConvertAll(starts, start => (start - Origin) / Unit);
        Steps = [.. Enumerable.Range(0, Count).Select(item => steps[item] / Unit)];
    }

    public Timeline Timeline { get; }

    public int Count { get; }

    public int[] ItemOf { get; }

    public IntLists RowsOf { get; }

    /// <summary>The exact value of point 0.</summary>
    public BigInteger Origin { get; }

    public BigInteger Unit { get; }

    /// <summary>The units after which the clock wraps, or 0.</summary>
    public BigInteger Period { get; }

    /// <summary>Each vertex's start, in units.</summary>
    public BigInteger[] Starts { get; }

    /// <summary>Each item's step, in units.</summary>
    public BigInteger[] Steps { get; }

    /// <summary>What makes a row run through its end, where rows include their ends.</summary>
    public BigInteger EndMargin => Timeline.Rules.Closed ? 1 : 0;

    public string NameOf(int item) => _nameOf(RowsOf[item][0]);

    /// <summary>The units that a vertex covers with this exact margin after it, but at most the whole clock.</summary>
    public BigInteger LengthOf(int v, BigInteger margin)
    {
        (BigInteger start, BigInteger? end) = Timeline.IntervalOf(v);
        BigInteger length = end is null ? Endless : Rounding.Ceiling(end.Value - start + margin, Unit);
        return Period.IsZero ? length : BigInteger.Min(length, Period);
    }

    public BigInteger Wrap(BigInteger point) =>
        Period.IsZero || (point.Sign >= 0 && point < Period) ? point : point - (Rounding.Floor(point, Period) * Period);
}
