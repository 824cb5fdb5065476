using System.Globalization;
using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Input.Tables;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Makes the graph in which two rows are adjacent when they clash. One sort of the end points gives the
/// <see cref="IntervalModel"/>, in O(n log n) time and O(n) space with no edge listed; see <see cref="ClashGraph"/> for
/// the rules under which the graph is no interval graph.
/// </summary>
internal static class IntervalGraphBuilder
{
    // An open end is drawn this share of the whole span past all else.
    private const double OpenEndOverhang = 0.05;

    public static Graph Build(IntervalRows rows, IntervalOptions options, WorkContext context, string name = "")
    {
        rows.Context = context;
        Timeline timeline = EndPoints.Read(rows, ref options);
        HashSet<int> strays = StrayRows.Find(timeline, rows, options);
        bool isWhole = timeline is { Axis: TimelineAxis.Address } or { Axis: TimelineAxis.Number, DecimalPlaces: 0 };
        (string[]? groups, ClashRules rules) = (rows.Labels.Groups, rows.Labels.ToRules(rows, options));
        rules = rules with { Closed = options.Closed ?? (options.IsRange && isWhole) };
        timeline = timeline with
        {
            Groups = rows.Origins is null || groups is null ? groups : Indexes.Pick(groups, rows.Origins),
            Rules = rows.Origins is null ? rules : rules.Pick(rows.Origins),
        };
        timeline = AxisArguments.Refine(timeline, [options.Gap, options.After, options.Before], options.Culture);
        timeline = timeline with { Rules = timeline.Rules with { Gap = ReadGap(timeline, options) } };

        rows.Source = rows.Source with { Zone = OnlyZone(rows), Culture = options.Culture?.Name };
        int[] kept = TimeWindow.Select(timeline, rows, options);
        kept = strays.Count == 0 ? kept : Array.FindAll(kept, v => !strays.Contains(v));
        timeline = WithPositions(options.Period > 0 ? OnWrappingClock(timeline, options.Period) : timeline);
        timeline = kept.Length < rows.Count ? timeline.Pick(kept) : timeline;
        WarnOfEmpty(timeline, rows, kept, options);

        // The links need only the times, so in a large table they are found while the names and weights are read.
        (VertexTable vertices, TimelineSource source, Topology topology) = (null!, null!, null!);
        Action[] steps =
        [
            () => (vertices, source) = ReadVertices(rows, kept, options),
            () => topology = ClashGraph.Of(timeline, context.Token),
        ];
        Cores.RunEach(Cores.WorthUsing(kept.Length), steps);
        WarnOfLastDays(timeline, topology.EdgeCount, rows, kept);
        return new(name, vertices, topology, timeline: timeline with { Source = source });
    }

    private static (VertexTable, TimelineSource) ReadVertices(IntervalRows rows, int[] kept, IntervalOptions options)
    {
        string[] names = NamesOf(rows, kept);
        var vertices = new VertexTable(
            names,
            rows.IgnoresCase,
            rows.HasWeights ? ReadWeights(rows, kept, options) : null,
            Array.ConvertAll(kept, v => rows.InputObjects[rows.InputRowOf(v)]));
        return (vertices, SourceOf(rows, kept, names));
    }

    // Leave from Monday to Friday includes Friday, and a stay in a hotel does not. Only the user can tell.
    private static void WarnOfLastDays(Timeline timeline, long edgeCount, IntervalRows rows, int[] kept)
    {
        if (rows.EndsOnDate is not { } endsOnDate || !timeline.Rules.Margin.IsZero)
        {
            return;
        }

        ExactValues points = timeline.Points!;
        Timeline longer = timeline with
        {
            Points = ExactValues.Of(
                points.Count, i => points[i] + (i % 2 == 1 && endsOnDate[kept[i / 2]] ? TimeSpan.TicksPerDay : 0)),
        };
        if (ClashGraph.Of(longer, rows.Context.Token).EdgeCount - edgeCount is > 0 and var missed)
        {
            rows.Warn($"An end that is a date was taken as the start of that day, so {Wording.Count(missed, "pair")} "
                + $"of rows that share only such a day {(missed == 1 ? "does" : "do")} not clash. Use -Closed to "
                + "include each last day, or -Closed:$false to keep it so.");
        }
    }

    private static string? OnlyZone(IntervalRows rows) => !rows.HasZones ? null
        : Enumerable.Range(0, rows.Count).Select(v => rows[v, Field.Zone]).Distinct().Take(2).ToArray()
            is [string name] ? name : null;

    private static TimelineSource SourceOf(IntervalRows rows, int[] kept, string[] names)
    {
        int[] inputRows = Array.ConvertAll(kept, rows.InputRowOf);
        bool areRenamed = kept.Where((v, i) => !ReferenceEquals(names[i], rows.RowNameOf(v))).Any();
        int[] leftOut = Indexes.Where(Indexes.ToMask(inputRows, rows.InputObjects.Count), false);
        return rows.Source with
        {
            Rows = leftOut.Length == 0 && kept.Length == rows.InputObjects.Count ? null : inputRows,
            RowNames = areRenamed ? Array.ConvertAll(kept, rows.RowNameOf) : null,
            Zones = rows.Source.Zone is null && rows.HasZones
                ? Array.ConvertAll(kept, v => rows[v, Field.Zone] is WrittenZone written
                    ? ZoneNames.FixedOffset(written.Name) is null ? written.Name : null
                    : rows[v, Field.Zone] as string)
                : null,
            LeftOutRows = leftOut.Length == 0 ? null : leftOut,
            LeftOutObjects = leftOut.Length == 0 ? null : Array.ConvertAll(leftOut, row => rows.InputObjects[row]),
        };
    }

    private static BigInteger ReadGap(Timeline timeline, IntervalOptions options) =>
        options.Gap is not { } gap || timeline.Points!.Count == 0 ? 0
        : timeline.Axis is TimelineAxis.Number or TimelineAxis.Address
            || TimeNumbers.NumberIn(gap, options.Culture) is not (>= 0 and var amount)
            ? AxisArguments.ReadLength(timeline, gap, "-Gap", options.Culture)
        : amount == 0 ? 0
        : TimeNumbers.ToTicks(amount, options.DurationUnit ?? throw IntervalErrors.GapWithoutUnit(gap))
            ?? long.MaxValue;

    // The ticks of a date count from a Monday, and zoned rows follow the clock of the first.
    private static Timeline OnWrappingClock(Timeline timeline, long period)
    {
        ExactValues points = timeline.Points!;
        long offset = (timeline.Offsets?.FirstOrDefault() ?? 0) * TimeSpan.TicksPerMinute;
        long[]? narrow = points.Narrow?.ToArray();
        for (int i = 0; i < narrow?.Length; i += 2)
        {
            long start = (((narrow[i] + offset) % period) + period) % period;
            (narrow[i], narrow[i + 1]) = (start, start + (narrow[i + 1] - narrow[i]));
        }

        return timeline with
        {
            Axis = TimelineAxis.Duration,
            Points = narrow is not null ? new(narrow) : ExactValues.Of(
                points.Count, i => ClashRules.Wrap(points[i & ~1] + offset, period) + points[i] - points[i & ~1]),
            Offsets = null,
            AllDay = null,
            Rules = timeline.Rules with { Period = period },
        };
    }

    private static Timeline WithPositions(Timeline timeline)
    {
        ExactValues points = timeline.Points!;
        bool isTime = timeline.Axis is TimelineAxis.Date or TimelineAxis.Duration;
        long origin = timeline.Axis != TimelineAxis.Date ? 0
            : DateTime.UnixEpoch.Ticks - ((timeline.Offsets?[0] ?? 0) * TimeSpan.TicksPerMinute);
        double unit = isTime ? TimeSpan.TicksPerSecond : Math.Pow(10, timeline.DecimalPlaces);

        // A double holds powers of ten exactly up to 10^22.
        double PositionOf(int i) => points.Narrow is { } narrow && timeline.DecimalPlaces <= 22
            ? (narrow[i] - origin) / unit
            : Math.Clamp(
                double.Parse(new ExactNumber(points[i] - origin, isTime ? -7 : -timeline.DecimalPlaces).ToString(),
                    CultureInfo.InvariantCulture),
                -1e300,
                1e300);

        (double[] starts, double[] ends) = (new double[points.Count / 2], new double[points.Count / 2]);
        for (int v = 0; v < starts.Length; v++)
        {
            (starts[v], ends[v]) = (PositionOf(2 * v), PositionOf((2 * v) + 1));
        }

        if (timeline.OpenEnds is { } open)
        {
            double last = ends.Max(), span = last > starts.Min() ? last - starts.Min() : isTime ? 86_400 : 1;
            Array.ForEach(Indexes.Where(open), v => ends[v] = last + (OpenEndOverhang * span));
        }

        return timeline with { Starts = starts, Ends = ends };
    }

    // One day of leave, one address or one port is written with its start as its end.
    private static void WarnOfEmpty(Timeline timeline, IntervalRows rows, int[] kept, IntervalOptions options)
    {
        int[] empty = !timeline.Rules.Margin.IsZero ? []
            : [.. Enumerable.Range(0, kept.Length)
                .Where(v => timeline.Points!.Compare(2 * v, (2 * v) + 1) == 0 && !timeline.IsOpen(v))];
        const string Fact = "Intervals that end where they start overlap nothing";
        if (timeline.Axis == TimelineAxis.Address || Array.Exists(empty, timeline.IsAllDay)
            || (timeline.Axis == TimelineAxis.Number && !options.EndIsDuration && options.Closed is null))
        {
            rows.Warn(Fact, Indexes.Pick(kept, empty),
                "Use -Closed to include each end, as whole days, ports and address ranges usually do.");
        }
        else if (empty.Length > 0)
        {
            rows.Context.Verbose($"{Fact}: {Wording.Number(empty.Length)} here. Use -Closed to include each end.");
        }
    }

    private static string[] NamesOf(IntervalRows rows, int[] kept)
    {
        string[] names = Array.ConvertAll(kept, rows.NameOf);
        var seen = new HashSet<string>(
            names.Length, rows.IgnoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        int[] repeats = [.. Enumerable.Range(0, names.Length).Where(v => !seen.Add(names[v]))];

        // A script may rely on a piped row's name, as on a key.
        rows.Warn(
            "A name that an earlier row has was given a number",
            rows.File is null ? Array.FindAll(Indexes.Pick(kept, repeats), v => rows.PartOf(v) is null) : [],
            "For names of their own, give -Name another property or a script block, or use -Name { } to number the "
                + "rows. -CaseSensitive tells letter cases apart.");
        Dictionary<string, int> uses =
            new(seen.Comparer.Equals("a", "A") ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        foreach (int v in repeats)
        {
            string name = names[v];
            do
            {
                names[v] = $"{name} ({uses[name] = uses.GetValueOrDefault(name, 1) + 1})";
            }
            while (!seen.Add(names[v]));
        }

        return names;
    }

    private static Weights ReadWeights(IntervalRows rows, int[] kept, IntervalOptions options)
    {
        RowOrigin origin = rows.File
            ?? RowOrigin.OfKeptRows(v => ($"In {rows.Describe((int)v)}", rows.TargetOf((int)v)));
        var column = new WeightColumn(origin, options.Culture);
        decimal[] weights = new decimal[kept.Length];
        for (int i = 0; i < weights.Length; i++)
        {
            rows.Context.Token.ThrowIfCancellationRequested();
            object? weight = rows[kept[i], Field.Weight];
            string? text = weight as string ?? Convert.ToString(weight, CultureInfo.InvariantCulture);
            long place = rows.File is null ? kept[i] : rows.NumberOf(kept[i]);
            weights[i] = column.Read(Row.Trim(text), isNumber: weight is ValueType, place) ?? 1;
            column.Track(i, weights[i]);
        }

        column.Finish((i, weight) => weights[i] = weight, rows.Context);
        return Weights.RoundedToFit(weights, rows.Context);
    }
}
