using System.Numerics;
using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// Reads the starts and ends of all rows as whole numbers on one axis, so that comparing them is exact.
/// </summary>
internal static class EndPoints
{
    /// <summary>
    /// A timeline with its exact values alone, of which an end may be before its start. The first start decides their
    /// kind. The options get the clock that series were put on.
    /// </summary>
    public static Timeline Read(IntervalRows rows, ref IntervalOptions options)
    {
        Cells both = new(rows, Field.Start, options.EndIsDuration ? Field.Duration : Field.End);
        Cells points = options.EndIsDuration ? new(rows, Field.Start) : both;
        int first = points.First;
        TimelineAxis kind = first < 0 ? (rows.HasSeries ? TimelineAxis.Duration : TimelineAxis.Number)
            : RangeReader.KindOf(points[first], options.Culture) ?? throw IntervalErrors.Unreadable(
                points, first, "a number, a date with its year, a time or an IP address");
        var times = new TimePoints(rows, options, points);
        Timeline timeline = kind switch
        {
            TimelineAxis.Address => options.SaysTimes
                ? throw IntervalErrors.Unreadable(points, first, "a time, as the other parameters say that it is")
                : ReadAddresses(points, both, options),
            TimelineAxis.Number when first < 0
                || !(options.SaysTimes || rows.HasSeries || HasTimedLengths(rows, options)) =>
                ReadNumbers(both, options),
            _ => times.Read(kind),
        };
        options = options with { Repeat = times.Repeat };

        bool[] open = new bool[rows.Count];
        List<int> unset = [];
        for (int v = 0; v < open.Length; v++)
        {
            if (timeline is { Axis: TimelineAxis.Date, Points.Narrow: { } ticks } && ticks[(2 * v) + 1] < ticks[2 * v]
                && StrayRows.IsEpoch(ticks[(2 * v) + 1]) && !StrayRows.IsEpoch(ticks[2 * v]))
            {
                unset.Add(v);
            }

            if (open[v] = rows.IsOpen(v) || (unset is [.., var last] && last == v))
            {
                timeline.Points![(2 * v) + 1] = timeline.Points[2 * v];
            }
        }

        rows.Warn(Remark.NoEnd.Fact, unset, Remark.NoEnd.Advice);
        timeline = rows.HasLengths ? WithLengths(timeline, rows, options, open) : timeline;
        return timeline with { OpenEnds = open.Contains(true) ? open : null };
    }

    public static Timeline Of(TimelineAxis axis, ExactValues points) => new(axis, [], [], null) { Points = points };

    // The rows that have a length in place of the end that the others have.
    private static Timeline WithLengths(Timeline timeline, IntervalRows rows, IntervalOptions options, bool[] open)
    {
        var cells = new Cells(rows, Field.Length);
        for (int v = 0; v < rows.Count; v++)
        {
            rows[v, Field.Length] ??= Cells.Absent;
        }

        bool isTime = timeline.Axis is TimelineAxis.Date or TimelineAxis.Duration;
        long[]? lengths = isTime ? TimeColumns.ReadLengths(cells, options) : null;
        timeline = AxisArguments.Refine(timeline, cells.Values, options.Culture);
        foreach (int v in Enumerable.Range(0, rows.Count).Where(v => cells[v] != Cells.Absent))
        {
            open[v] = false;
            timeline.Points![(2 * v) + 1] += lengths?[v]
                ?? AxisArguments.ReadLength(timeline, cells[v], $"The {cells.Locate(v)},", options.Culture);
        }

        return timeline;
    }

    private static bool HasTimedLengths(IntervalRows rows, IntervalOptions options) => options.EndIsDuration
        && new Cells(rows, Field.Duration).Values.FirstOrDefault() is { } length && TimeReader.Read(length) is not null;

    private static Timeline ReadNumbers(Cells both, IntervalOptions options)
    {
        int places = 0;
        if (NumberReader.TryReadIntegers(both) is not { } values)
        {
            ExactNumber[] numbers = NumberReader.ReadAll(both, options.Culture);
            places = numbers.Select(number => -number.Exponent).Append(0).Max();
            values = Array.ConvertAll(numbers, number => number.InUnits(places));
        }

        WarnIfLikeTimes(both.Rows, options);
        return Of(TimelineAxis.Number, ExactValues.Of(
            values.Length, i => options.EndIsDuration && i % 2 == 1 ? values[i - 1] + values[i] : values[i])) with
        {
            DecimalPlaces = places,
        };
    }

    // As numbers, times keep their order. Only a length, a gap or a range's last member goes wrong.
    private static void WarnIfLikeTimes(IntervalRows rows, IntervalOptions options)
    {
        var starts = new Cells(rows, Field.Start);
        bool AllFit(TimeForm form) => starts.Find(
            value => TimeNumbers.NumberIn(value, options.Culture) is not { } number || form.Read(number) is null) < 0;

        if (starts.First < 0 || !(options.EndIsDuration || options.IsRange || options.Gap is not null))
        {
            return;
        }

        int padded = AllFit(TimeNumbers.WithSeconds) || AllFit(TimeNumbers.HoursAndMinutes)
            ? starts.Find(
                value => value is string { Length: 4 or 6 } text && text[0] == '0' && text.All(char.IsAsciiDigit))
            : -1;
        bool isDated = !options.IsRange && (AllFit(TimeNumbers.Dated[0]) || (AllFit(TimeNumbers.Dated[1])
            && starts.Find(value => TimeNumbers.NumberIn(value, options.Culture) % 1 != 0) >= 0));
        if ((padded >= 0 ? padded : isDated ? starts.First : -1) is >= 0 and var cell)
        {
            rows.Warn($"The {starts.Locate(cell)}, {starts.Quote(cell)}, looks like a {(isDated ? "date" : "time")}, "
                + "but was read as a plain number. Give -DurationUnit, such as Minute, to read the starts as times.");
        }
    }

    private static Timeline ReadAddresses(Cells points, Cells both, IntervalOptions options)
    {
        BigInteger[] addresses = AddressReader.ReadAll(points);
        var counts = new Cells(points.Rows, Field.Duration);
        ExactNumber[]? numbers = options.EndIsDuration ? NumberReader.ReadAll(counts, options.Culture) : null;
        var values = ExactValues.Of(both.Count, i => numbers is null ? addresses[i]
            : i % 2 == 0 ? addresses[i / 2]
            : numbers[i / 2].Exponent >= 0 ? addresses[i / 2] + numbers[i / 2].InUnits(0)
            : throw IntervalErrors.Unreadable(counts, i / 2, "a whole number of addresses"));
        for (int v = 0; v < both.Rows.Count; v++)
        {
            if (!both.Rows.IsOpen(v) && (values[2 * v] < Timeline.FirstV6) != (values[(2 * v) + 1] < Timeline.FirstV6))
            {
                throw IntervalErrors.MixedAddressFamilies(both, 2 * v);
            }
        }

        return Of(TimelineAxis.Address, values);
    }
}
