using ChordalTools.Model;

namespace ChordalTools.Input.Intervals;

/// <summary>Something to say of rows that were left out or guessed at, and what the user can do about it.</summary>
internal sealed record Remark(string Fact, string Advice = "")
{
    public static readonly Remark NoTimes = new("Left out for having no start and no end", "Check -Start and -End.");
    public static readonly Remark NoStart = new("Left out for having no start");
    public static readonly Remark NoRange = new("Left out for having no range");
    public static readonly Remark NoFixedTime = new("Left out for not running at a fixed time");
    public static readonly Remark Cancelled = new("Left out as cancelled");
    public static readonly Remark Disabled = new("Left out as disabled");
    public static readonly Remark Suspended = new("Left out as suspended");

    public static readonly Remark WordForRange =
        new("Left out for having a word in place of a range", "Give -Range a script block to turn it into one.");

    public static readonly Remark WordInGrid =
        new("Left out for having a word in place of times", "If it takes time, write it as 09:00-17:00.");

    public static readonly Remark CodeInGrid = new(
        "Taken as whole days, for having no times", "To compare shifts within a day, write them as 09:00-17:00.");

    public static readonly Remark JobStep =
        new("Left out as steps of a job", "To compare the steps, leave out the jobs with -Where.");

    public static readonly Remark NoEnd =
        new("Taken as still running, for having no end", "To end them, give -End a script block.");

    public static readonly Remark NoLength =
        new("Taken as still running, for having no length", "To end them, give -Duration a script block.");
}

/// <summary>Collects the rows of each remark, for one warning each.</summary>
internal sealed class RowRemarks(IntervalRows rows)
{
    private readonly Dictionary<Remark, List<(long Number, string Name)>> _noted = [];

    public void Note(Remark remark, long number, string name)
    {
        _noted.TryAdd(remark, []);
        if (_noted[remark] is not [.., var last] || last != (number, name))
        {
            _noted[remark].Add((number, name));
        }
    }

    public void Warn()
    {
        foreach ((Remark remark, List<(long Number, string Name)> noted) in _noted)
        {
            rows.Warn(
                remark.Fact, LazyList.Of(noted.Count, i => rows.Describe(noted[i].Number, noted[i].Name)),
                remark.Advice);
        }
    }
}
