using ChordalTools.Graphs;
using ChordalTools.Input.Tables;
using static ChordalTools.Input.Intervals.IntervalRole;

namespace ChordalTools.Input.Intervals;

// The search for the columns of the start and the end, of a range, or of a grid.
internal sealed partial class IntervalLayout
{
    private bool HasEnd => Has(End) || Has(Duration);

    private bool HasChosenTimes => _choices.Has(Start) || _choices.Has(End) || _choices.Has(IntervalRole.Range);

    private void FindEnds()
    {
        bool mayBeGrid = !HasChosenTimes && !Has(Start) && !Has(IntervalRole.Range);
        GridColumn[] days = Grid.DaysAmong(Searched().Where(IsFree), _source, Options);
        if (mayBeGrid && Grid.OfTimes(days, _samples, Has(Duration)) is { } times)
        {
            Grid = times;
            return;
        }

        if (!Has(IntervalRole.Range))
        {
            FindStartAndEnd();
            bool isComplete = (Has(Start) || Has(Recurrence)) && HasEnd;
            if (mayBeGrid && !isComplete && FindGridByPerson())
            {
                return;
            }

            // The start and the end of a timetable's row may be those of its term.
            int range = HasChosenTimes || _choices.Has(Duration) ? None
                : !isComplete ? FindRange()
                : _samples.HasDates(this[Start]) ? FindTimesOfTerm(days.Length > 0)
                : None;
            if (range != None)
            {
                (this[Start], this[End], this[Duration], this[IntervalRole.Range]) = (None, None, None, range);
            }
            else if (mayBeGrid && !Has(Start) && !Has(Recurrence) && days.Length > 0)
            {
                Use(Grid.OfWholeDays(days, _samples));
                return;
            }
        }

        Grid = Grid.OfTicks(days, _samples);
        if (!Has(IntervalRole.Range))
        {
            RequireStartAndEnd();
        }
        else if (_samples.KindOf(this[IntervalRole.Range]) == TimelineAxis.Address)
        {
            Fill(Mask, UsualColumns.Masks);
            this[Mask] = Has(Mask) ? this[Mask] : FindAny(_samples.HasMasks);
        }
    }

    // Beside a time of day, an end date is only half of an end.
    private bool IsWhole(int end) => !(KeyOf(end) == "enddate" && _samples.KindOf(end) != TimelineAxis.Duration
        && (_samples.KindOf(this[Start]) == TimelineAxis.Duration || (Has(Recurrence) && !Has(Start))));

    private void FindStartAndEnd()
    {
        bool HasLengths(int column) => _samples.KindOf(column) is TimelineAxis.Number or TimelineAxis.Duration;

        // Events of whole days leave their times empty, and so do rows that are still running their end.
        bool MayFit(int column) => _samples.HasPoints(column)
            || (_samples.IsEmpty(column) && KeyOf(column) is "startdatetime" or "enddatetime");

        Fill(Start, UsualColumns.Starts, MayFit);
        FindPair();
        Fill(End, HasEnd || KeyOf(this[Start]) == "nextruntime" ? [] : UsualColumns.Ends,
            end => MayFit(end) && IsWhole(end) && (Has(Start) || !Has(Recurrence)));
        IEnumerable<string> lengths = UsualColumns.Durations.Concat(
            _source.Names.Where(name => ColumnNames.KeyOf(name).Contains("duration", StringComparison.Ordinal)));
        Fill(Duration, HasEnd ? [] : lengths, HasLengths);
        Fill(Length, Has(End) && !_choices.Has(End) ? lengths : [], column => HasLengths(column)
            && _source.Sample(column).Zip(_source.Sample(this[End])).Any(
                row => ValueWords.IsBlank(row.Second) && !ValueWords.IsUnknown(row.First)));
        Fill(Start, HasEnd && !Has(Recurrence) ? UsualColumns.LoneStarts.Concat(_source.Names.Where(IsLikeStart)) : [],
            _samples.HasPoints);
        Fill(Start, HasEnd && Has(Recurrence) && !_samples.Texts(this[Recurrence]).Any(SeriesReader.IsCron)
            ? UsualColumns.LoneStarts
            : [], _samples.HasPoints);
    }

    private void RequireStartAndEnd()
    {
        // A column with the right name and the wrong values gives the more useful error.
        Fill(Start, UsualColumns.Starts);
        Fill(End, HasEnd || !Has(Start) || KeyOf(this[Start]) == "nextruntime" ? [] : UsualColumns.Ends, IsWhole);
        Fill(Duration, HasEnd ? [] : ["Duration"]);
        if (!Has(Start) && !Has(Recurrence))
        {
            throw _source.ColumnNotFound("'Start'", DescribeUnreadRanges()
                + "Give -Start the right name, a script block, or one time for all rows; or -Range, if one cell holds "
                + "both ends.");
        }

        if (!HasEnd)
        {
            throw _source.ColumnNotFound(
                "'End' or 'Duration'",
                $"Give {(Has(Start) ? "-End or " : "")}-Duration the right name, or a script block. -Duration also "
                    + "takes one length for all rows, such as 30min.");
        }
    }

    private bool FindGridByPerson()
    {
        int day = Has(Date) ? this[Date] : FindAny(column => _samples.HasDates(column));
        day = day == None ? FindWeekdays() : day;
        if (day == None || Has(Start) || Has(Name) || Find(["Name", .. UsualColumns.Names]) != None
            || Find(UsualColumns.Ranges, _samples.HasRanges) != None)
        {
            return false;
        }

        IEnumerable<int> others = Searched().Where(column => column != day && IsFree(column)).Except(Groups);
        if (Grid.OfPeople(others, _source, _samples) is { } grid)
        {
            this[Date] = day;
            Use(grid);
        }

        return Grid is not null;
    }

    // A grid may have a column of total hours, which is no length.
    private void Use(Grid grid) =>
        (Grid, this[End], this[Duration]) = (grid, None, _choices.Has(Duration) ? this[Duration] : None);

    private int FindTimesOfTerm(bool hasTicks) => FindAny(column => _samples.HasTimeRanges(column)
        && (hasTicks || _samples.HasDaysInRanges(column) || FindWeekdays() != None));

    private string DescribeUnreadRanges() =>
        Find(UsualColumns.Ranges, column => !_samples.HasRanges(column)) is not None and var column
        && _source.Sample(column).FirstOrDefault(value => !ValueWords.IsUnknown(value)) is string first
            ? $"'{_source.NameOf(column)}' holds {Excerpt.Of(first)}, which is not {RangeReader.Expected}. "
            : "";

    private int FindRange()
    {
        int named = Find(UsualColumns.Ranges.Concat(_source.Names.Where(IsLikeRange)),
            column => _samples.HasRanges(column) && !_samples.HasMasks(column));

        // In a file that is only a header, the names alone must tell.
        return named != None ? named
            : Searched().All(_samples.IsEmpty) ? Find(UsualColumns.Ranges)
            : FindAny(_samples.HasBlocksOrTimeRanges) is not None and var plain ? plain
            : FindAny(_samples.HasMasks) == None ? None
            : FindAny(column => _samples.KindOf(column) == TimelineAxis.Address && !_samples.HasMasks(column));
    }

    private static bool IsLikeStart(string name) => name.Contains("start", StringComparison.OrdinalIgnoreCase);

    private static bool IsLikeRange(string name) => Array.Exists(
        ["cidr", "range", "prefix", "subnet", "window"],
        word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>The free columns such as ShiftEnd that belong to any of these, such as ShiftStart.</summary>
    private IEnumerable<(int Start, int End)> Pairs(IEnumerable<int> starts) =>
        from start in starts
        where start != None && !IsScript(start) && (start == this[Start] || IsFree(start))
        from words in UsualColumns.Pairs
        where KeyOf(start).Contains(words.Start, StringComparison.Ordinal)
        let end = _source.FindUsual(KeyOf(start).Replace(words.Start, words.End, StringComparison.Ordinal))
        where end != None && IsFree(end)
        select (start, end);

    // A pair of times comes before its pair of dates.
    private void FindPair()
    {
        if (HasEnd)
        {
            return;
        }

        bool mayBeTerm = !_choices.Has(Start) && _samples.HasDates(this[Start]) && FindWeekdays() != None;
        (int Start, int End)[] pairs =
        [
            .. Pairs(Has(Start) && !mayBeTerm ? [this[Start]] : Searched())
                .Where(pair => _samples.HasPoints(pair.Start == this[Start] ? pair.End : pair.Start))
                .OrderBy(pair => (_samples.KindOf(pair.Start) != TimelineAxis.Duration, pair.Start != this[Start])),
        ];
        if (pairs.Length > 0 && (!mayBeTerm || pairs[0].Start == this[Start]
            || _samples.KindOf(pairs[0].Start) == TimelineAxis.Duration))
        {
            bool wasOpen = !Has(Start);
            (this[Start], this[End]) = pairs[0];
            RivalStart = !wasOpen ? None : pairs.Select(pair => pair.Start).FirstOrDefault(
                start => start != this[Start] && _samples.KindOf(start) == _samples.KindOf(this[Start]), None);
        }
    }
}
