using ChordalTools.Graphs;
using static ChordalTools.Input.Intervals.IntervalRole;

namespace ChordalTools.Input.Intervals;

// The search for the columns that say on which days a row occurs.
internal sealed partial class IntervalLayout
{
    private void FindRecurrence()
    {
        int start = Has(Start) ? this[Start] : Find(UsualColumns.Starts);
        bool IsPlainlyRule(string text) => text.Contains("FREQ=", StringComparison.Ordinal)
            || (text.Contains('*') && SeriesReader.IsCron(text));

        if (!Has(Recurrence) && _samples.Texts(start).Any(SeriesReader.IsCron))
        {
            this[Start] = this[Recurrence] = start;
        }

        Fill(Recurrence, UsualColumns.Recurrences, column =>
            (HasRules(column) && !ListsRuns(column, start)) || (start == None && Searched().All(_samples.IsEmpty)));
        this[Recurrence] = Has(Recurrence) ? this[Recurrence]
            : FindAny(column => _samples.Texts(column).Any(IsPlainlyRule) && !ListsRuns(column, start));
    }

    // Beside bare times, a column of weekdays gives each row its days, and needs no series.
    private bool HasRules(int column) => _samples.Texts(column).Any(SeriesReader.IsCron)
        || (_samples.Texts(column).Any(text => Row.Series.Read(text).Series is not null)
            && (HasDatedStart() || !_samples.HasOnlyWeekdays(column)));

    private bool HasDatedStart() => (Has(Start) ? [this[Start]] : UsualColumns.Starts.Concat(UsualColumns.Dates)
        .Select(_source.FindUsual)).Any(column => _samples.KindOf(column) == TimelineAxis.Date);

    // A date beside cron is that of one run, unless a window or a clock asks for all. A log lists every run itself.
    private bool ListsRuns(int rules, int start)
    {
        int name = Has(Name) ? this[Name] : Find(["Name", .. UsualColumns.Names]);
        (string Rule, object? Name, object? Start)[] rows = _samples.KindOf(start) != TimelineAxis.Date ? [] :
        [
            .. _source.Sample(rules).Select(rule => $"{rule}".Trim())
                .Zip(_source.Sample(name == None ? start : name), _source.Sample(start))
                .Where(row => !SeriesReader.IsOnce(row.First)),
        ];
        return (rows.Length > 0 && !Row.WantsSeries
                && rows.All(row => SeriesReader.IsCron(row.Rule) && !ValueWords.IsUnset(row.Start)))
            || rows.GroupBy(row => (row.Rule, row.Name)).Any(job => job.DistinctBy(row => row.Start).Count() > 2);
    }

    private int FindWeekdays() => Find(UsualColumns.Weekdays, _samples.HasWeekdays) is not None and var usual
        ? usual
        : FindAny(column => KeyOf(column) != "name" && _samples.HasOnlyWeekdays(column));

    private void FindDays()
    {
        int start = Has(IntervalRole.Range) ? this[IntervalRole.Range] : this[Start];
        bool saysTimes = Options.DurationUnit is not null || Options.Repeat is not null || Has(Date) || Has(EndDate)
            || Has(IntervalRole.TimeZone) || Has(Recurrence) || Grid is not null || FormOf(start) == ValueForm.Packed
            || new[] { Options.Gap, Options.After, Options.Before }.Any(value =>
                value is not null && _samples.KindOfValue(value) is TimelineAxis.Date or TimelineAxis.Duration);

        // Start Time has Start Date beside it, and start.dateTime has start.date for whole days.
        string[] Sibling(int time) => KeyOf(time).Replace("datetime", "time", StringComparison.Ordinal) is var key
            && key.Contains("time", StringComparison.Ordinal) && !IsScript(time)
            ? [key.Replace("time", "date", StringComparison.Ordinal)]
            : [];

        bool wasChosen = _choices.Has(Date) || _choices.Has(EndDate);
        bool lacksDays = Grid?.HoldsTimes != true && (start != None || Has(Start) || Has(Recurrence))
            && (_samples.HasZeroDays(start) || _samples.MayLackDays(start, saysTimes, Has(IntervalRole.Range)));
        if (Options.Repeat != RepeatPeriod.Daily && Grid?.HoldsTimes != true)
        {
            Fill(Date, Options.Repeat == RepeatPeriod.Weekly ? UsualColumns.Weekdays : []);
            this[Date] = Options.Repeat == RepeatPeriod.Weekly && lacksDays && !Has(Date) ? FindWeekdays() : this[Date];
            Fill(Date,
                KeyOf(start) == "starttime" && _samples.KindOf(start) == TimelineAxis.Number ? Sibling(start) : []);
            Fill(Date, _samples.KindOf(start) is TimelineAxis.Date or null ? Sibling(start) : []);
            if (lacksDays && !(Options.Repeat is not null && (Grid is not null || _samples.HasDaysInRanges(start))))
            {
                FindDaysOfTimes(Sibling(start), Grid is not null || _samples.HasDaysInRanges(start));
            }
        }

        if (Grid is { HoldsTimes: true, Columns: [{ Day: DayOfWeek }, ..] })
        {
            FindTerm();
        }

        bool hasWeekdays = _samples.HasWeekdays(this[Date])
            || UsualColumns.Weekdays.Contains(KeyOf(this[Date]), StringComparer.OrdinalIgnoreCase);
        if (Has(Date) && !hasWeekdays && (Has(End) || Has(Recurrence) || Has(TermDays) || HasOwnDays(start)))
        {
            Fill(EndDate, [.. Sibling(this[End]), .. UsualColumns.EndDates]);
        }

        Fill(Until, Has(Recurrence) ? [.. UsualColumns.Untils, .. Has(Date) ? [] : UsualColumns.EndDates] : []);
        Options = Options with
        {
            Days = wasChosen ? DayUse.Chosen : Has(Date) ? DayUse.Found : DayUse.None,
            IsGroupedByDay = this[Date] != None && Groups.Any(group =>
                _source.NameOf(group).Contains(_source.NameOf(this[Date]), StringComparison.OrdinalIgnoreCase)),
            StartForm = FormOf(start),
            SaysTimes = saysTimes || Has(Date),
        };
    }

    private bool HasOwnDays(int start) => Grid is { HoldsTimes: false } || _samples.HasDaysInRanges(start);

    private void FindTerm()
    {
        if (!Has(Date) && !Has(EndDate) && Options.Repeat is null)
        {
            (this[Date], this[EndDate]) =
                Pairs(Searched()).FirstOrDefault(pair => _samples.HasDates(pair.Start), (Start: None, End: None));
        }
    }

    // Weekdays beside two dates are those of a term. Otherwise either gives the day.
    private void FindDaysOfTimes(string[] siblings, bool hasOwnDays)
    {
        int weekdays = FindWeekdays();
        if (weekdays != None || hasOwnDays)
        {
            FindTerm();
        }

        Fill(Date, [.. siblings, .. UsualColumns.Dates], column => !hasOwnDays || _samples.HasDates(column));
        this[Date] = Has(Date) || hasOwnDays ? this[Date] : weekdays;
        if (Has(Date) && weekdays != this[Date] && Options.Repeat is null && !_samples.HasWeekdays(this[Date]))
        {
            this[TermDays] = weekdays;
        }
    }
}
