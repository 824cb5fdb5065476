using System.Numerics;
using System.Text.Json.Serialization;
using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>
/// Where the user's rows lie, and the rules by which they clash. Exact values are whole numbers on one axis, see
/// <see cref="TimelineAxis"/>. The record is stored as it stands, so it only ever gains optional properties.
/// </summary>
/// <param name="Axis">What the values measure.</param>
/// <param name="Starts">Each row's start, roughly, for drawing.</param>
/// <param name="Ends">Each row's end, roughly. An open end lies a little past all else.</param>
/// <param name="Groups">Each row's -GroupBy value as it is shown; null without one.</param>
internal sealed record Timeline(TimelineAxis Axis, double[] Starts, double[] Ends, string[]? Groups)
{
    /// <summary>The number of "::". One is left free, for a range that ends after the last IPv4 address.</summary>
    public const long FirstV6 = (1L << 32) + 1;

    /// <summary>Row v starts at Points[2v] and ends at Points[2v + 1]. Null in a timeline made for drawing.</summary>
    public ExactValues? Points { get; init; }

    /// <summary>On the number axis, an exact value counts units of 10^-DecimalPlaces.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int DecimalPlaces { get; init; }

    /// <summary>
    /// For each point, the minutes by which its clock was ahead of UTC; null where no row has a zone.
    /// </summary>
    public short[]? Offsets { get; init; }

    /// <summary>The rows that are still running; null where there are none.</summary>
    public bool[]? OpenEnds { get; init; }

    /// <summary>The rows that were given as whole days; null where there are none.</summary>
    public bool[]? AllDay { get; init; }

    /// <summary>On the axis of times, 0 is the start of a Monday.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool HasWeekdays { get; init; }

    public ClashRules Rules { get; init; } = new();

    /// <summary>The rows and columns behind the vertices; null in a graph that an earlier release stored.</summary>
    public TimelineSource? Source { get; init; }

    /// <summary>The exact values and rules were worked out from stored rough positions.</summary>
    internal bool IsDerived { get; init; }

    public Interval IntervalOf(int v) => new(Points![2 * v], IsOpen(v) ? null : Points[(2 * v) + 1]);

    /// <summary>The position of the vertex's input row, which all occurrences of that row share.</summary>
    public int RowOf(int v) => Source?.Rows?[v] ?? v;

    public bool IsOpen(int v) => OpenEnds?[v] ?? false;

    public bool IsAllDay(int v) => AllDay?[v] ?? false;

    public bool Clash(int u, int v) => u != v && Rules.Compete(u, v) && Rules.Meet(IntervalOf(u), IntervalOf(v));

    public Timeline Pick(int[] vertices)
    {
        int[] points = [.. Enumerable.Range(0, 2 * vertices.Length).Select(i => (2 * vertices[i / 2]) + (i % 2))];
        return this with
        {
            Starts = Indexes.Pick(Starts, vertices),
            Ends = Indexes.Pick(Ends, vertices),
            Groups = Groups is null ? null : Indexes.Pick(Groups, vertices),
            Points = Points?.Pick(points),
            Offsets = Offsets is null ? null : Indexes.Pick(Offsets, points),
            OpenEnds = OpenEnds is null ? null : Indexes.Pick(OpenEnds, vertices),
            AllDay = AllDay is null ? null : Indexes.Pick(AllDay, vertices),
            Rules = Rules.Pick(vertices),
            Source = Source?.Pick(vertices),
        };
    }

    /// <summary>The same timeline of numbers in a unit that is fine enough for this many decimal places.</summary>
    public Timeline WithDecimalPlaces(int places)
    {
        if (places <= DecimalPlaces)
        {
            return this;
        }

        var factor = BigInteger.Pow(10, places - DecimalPlaces);
        return this with
        {
            DecimalPlaces = places,
            Points = ExactValues.Of(Points!.Count, i => Points[i] * factor),
            Rules = Rules with { Gap = Rules.Gap * factor },
        };
    }
}

/// <summary>A row's place in exact values. <paramref name="End"/> is null for a row that is still running.</summary>
internal readonly record struct Interval(BigInteger Start, BigInteger? End)
{
    public Interval Shift(BigInteger distance) => new(Start + distance, End + distance);
}

internal enum TimelineAxis
{
    Number,

    /// <summary>
    /// Exactly, the ticks of a DateTime: in UTC where there are offsets, else as written. Roughly, seconds since the
    /// start of 1970 on the clock of the first row.
    /// </summary>
    Date,

    /// <summary>Ticks, or roughly seconds, since midnight; on a weekly clock, since Monday began.</summary>
    Duration,

    /// <summary>An IP address as a number, with IPv6 from <see cref="Timeline.FirstV6"/> on.</summary>
    Address,
}
