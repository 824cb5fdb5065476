using System.Numerics;
using ChordalTools.Graphs;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>
/// Where intervals lie along a picture, from 0 to 1, and the ticks there. Where a true scale would hide them, as it
/// does scattered subnets, their ends are spaced evenly and keep only their order. A bar is a vertex v, or ~v
/// for where a moved one was before.
/// </summary>
internal sealed class TimelineScale
{
    // A true scale on which the typical address range takes less than this share shows nothing but slivers.
    private const double MinAddressShare = 1.0 / 200;

    private readonly Timeline? _timeline;
    private readonly Timeline? _before;
    private readonly Dictionary<int, (double From, double To)> _places = [];
    private readonly SortedDictionary<double, Func<string>> _ends = [];
    private readonly double _low;
    private readonly double _span;
    private readonly double _period;

    public TimelineScale(Scene scene, int[] bars)
    {
        (_timeline, _before) = (scene.Timeline is { Points: not null } exact ? exact : null, scene.Graph.Timeline);
        _period = (double)(_timeline?.Rules.Period ?? 0) / TimeSpan.TicksPerSecond;
        IsToScale = _timeline is not null && CanScale(_timeline, bars);
        if (IsToScale)
        {
            foreach (int bar in bars)
            {
                Place(bar, RoughOf(bar).Start, RoughOf(bar).End + (int)LastAddress);
            }
        }
        else if (_timeline is not null)
        {
            PlaceInOrder(_timeline, bars);
        }
        else
        {
            var model = (IntervalModel)scene.Graph.Topology;
            _places = bars.ToDictionary(v => v, v => (model.First[v] + 0.05, model.Last[v] + 0.95));
        }

        (_low, double high) = (_places.Values.Min(place => place.From), _places.Values.Max(place => place.To));
        (_low, _span) = _period > 0 && high > _period ? (0, _period) : (_low, high > _low ? high - _low : 1);
    }

    public bool IsToScale { get; }

    public bool HasTicks => _timeline is not null;

    /// <summary>The room that a range's last address takes, beyond its end.</summary>
    private BigInteger LastAddress => _timeline is { Axis: TimelineAxis.Address, Rules.Closed: true } ? 1 : 0;

    public static int VertexOf(int bar) => bar < 0 ? ~bar : bar;

    /// <summary>One piece, or two for an interval that passes the end of a wrapping clock.</summary>
    public (double From, double To)[] PiecesOf(int bar)
    {
        (double from, double to) = (ShareOf(_places[bar].From), ShareOf(_places[bar].To));
        return _period == 0 || to <= 1 ? [(from, to)] : to - from >= 1 ? [(0, 1)] : [(from, 1), (0, to - 1)];
    }

    /// <summary>The ticks from one share to another, as many as have room in so many pixels.</summary>
    public Tick[] Ticks(double from, double to, double width)
    {
        if (IsToScale)
        {
            Tick[] round = TimeAxis.Ticks(_timeline!, _low + (from * _span), _low + (to * _span), width);
            return Array.ConvertAll(round, tick => tick with { Position = ShareOf(tick.Position) });
        }

        List<Tick> ticks = [];
        foreach (Tick tick in Ends(from, to))
        {
            if (ticks.Count == 0
                || (tick.Position - ticks[^1].Position) * width / (to - from) >= Math.Max(tick.Room, ticks[^1].Room))
            {
                ticks.Add(tick);
            }
        }

        return [.. ticks];
    }

    /// <summary>A tick at each start, and where there is no scale, at each end too.</summary>
    public IEnumerable<Tick> Ends(double from = 0, double to = 1) =>
        _ends.Where(end => ShareOf(end.Key) >= from && ShareOf(end.Key) <= to).Select(end =>
            _timeline!.Axis == TimelineAxis.Date && end.Value().Split(' ') is [var date, var time]
                ? new Tick(ShareOf(end.Key), time, date)
                : new(ShareOf(end.Key), end.Value()));

    /// <summary>Where to cut the axis into about so many stretches of one length, at round places.</summary>
    public double[] Cuts(int count)
    {
        if (count <= 1 || !IsToScale)
        {
            return [.. Enumerable.Range(0, Math.Max(1, count) + 1).Select(i => (double)i / Math.Max(1, count))];
        }

        // Steps are rounded up, so asking for half as many again comes nearer to the count.
        double[] inner = TimeAxis.RoundPlaces(_timeline!.Axis, _low, _low + _span, _span / (count * 1.5));
        double[] cuts = [.. inner.Select(ShareOf).Where(share => share is > 0 and < 1)];
        return cuts.Length < 2
            ? [0, 1]
            : [Math.Min(0, (2 * cuts[0]) - cuts[1]), .. cuts, Math.Max(1, (2 * cuts[^1]) - cuts[^2])];
    }

    /// <summary>False where a double cannot tell positions apart, or where address ranges would be slivers.</summary>
    private bool CanScale(Timeline timeline, int[] bars)
    {
        (double Start, double End)[] spans = Array.ConvertAll(bars, RoughOf);
        (double low, double high) = (spans.Min(span => span.Start), spans.Max(span => span.End));
        bool hidesAddresses = timeline.Axis == TimelineAxis.Address
            && ((low < Timeline.FirstV6 && high >= Timeline.FirstV6)
                || spans.Count(span => span.End + 1 - span.Start < (high - low) * MinAddressShare) > bars.Length / 4);
        return timeline.Rules.Period > 0
            || (!hidesAddresses && high - low > Math.Max(1e-200, 1e-12 * Math.Max(Math.Abs(low), Math.Abs(high))));
    }

    private void PlaceInOrder(Timeline timeline, int[] bars)
    {
        BigInteger? EndOf(int bar) => ExactOf(bar).End + LastAddress;
        BigInteger[] points =
        [
            .. bars.SelectMany(bar => new[] { ExactOf(bar).Start, EndOf(bar) }).OfType<BigInteger>().Distinct().Order(),
        ];
        foreach (int bar in bars)
        {
            int to = EndOf(bar) is { } end ? Array.BinarySearch(points, end) : points.Length;
            Place(bar, Array.BinarySearch(points, ExactOf(bar).Start), to);

            // Only a start is sure to be an address; what follows the last of all addresses is none.
            if (to < points.Length && LastAddress.IsZero)
            {
                _ends.TryAdd(to, () => timeline.TextAt(VertexOf(bar), points[to]));
            }
        }
    }

    private void Place(int bar, double from, double to)
    {
        _places[bar] = (from, to);
        _ends[from] = () => _timeline!.TextAt(VertexOf(bar), ExactOf(bar).Start);
    }

    private (double Start, double End) RoughOf(int bar) =>
        bar < 0 ? (_before!.Starts[~bar], _before.Ends[~bar]) : (_timeline!.Starts[bar], _timeline.Ends[bar]);

    private Interval ExactOf(int bar) => bar < 0 ? _before!.IntervalOf(~bar) : _timeline!.IntervalOf(bar);

    private double ShareOf(double position) => (position - _low) / _span;
}
