using ChordalTools.Input.Tables;

namespace ChordalTools.Input.Intervals;

/// <summary>What a column may stand for. Those that a user can choose have the names of their parameters.</summary>
internal enum IntervalRole
{
    Name,
    Start,
    End,
    Duration,
    Range,
    Mask,
    Date,
    EndDate,
    TimeZone,
    EndTimeZone,
    AllDay,

    /// <summary>A duration beside the end, for the rows that have none.</summary>
    Length,
    Recurrence,

    /// <summary>The weekdays on which a row occurs between its date and its end date.</summary>
    TermDays,

    /// <summary>The last day of a series.</summary>
    Until,
    PlanName,
    Weight,
    Across,
}

/// <summary>The columns that the user chose. A typed value, such as a TimeSpan, stands for every row.</summary>
internal sealed record IntervalChoices
{
    public Dictionary<IntervalRole, ColumnChoice> Columns { get; init; } = [];

    public Dictionary<IntervalRole, object> Values { get; init; } = [];

    public ColumnChoice[] GroupBy { get; init; } = [];

    public ColumnChoice[] Resources { get; init; } = [];

    public IEnumerable<ColumnChoice> All => [.. Columns.Values, .. GroupBy, .. Resources];

    public bool Has(IntervalRole role) => Columns.ContainsKey(role) || Values.ContainsKey(role);

    public void RequireOneEnd()
    {
        IntervalRole[] rivals = Has(IntervalRole.Range)
            ? [IntervalRole.Start, IntervalRole.End, IntervalRole.Duration, IntervalRole.Range]
            : [IntervalRole.End, IntervalRole.Duration];
        IntervalRole[] given = Array.FindAll(rivals, Has);
        if (given.Length > 1)
        {
            throw IntervalErrors.ConflictingParameters(given[0].ToString(), given[^1].ToString());
        }
    }
}

/// <summary>
/// The rows of a file or of the pipeline. Columns are asked for before the first row, and known by number.
/// </summary>
internal abstract class IntervalSource
{
    public abstract IReadOnlyList<string> Names { get; }

    /// <summary>The file; null for piped rows.</summary>
    public abstract RowOrigin? File { get; }

    /// <summary>The current row's line or position.</summary>
    public abstract long Number { get; }

    public abstract object? InputObject { get; }

    /// <summary>Whether the current row holds nothing at all.</summary>
    public abstract bool IsBlank { get; }

    /// <summary>The user's column, or a ColumnNotFound error.</summary>
    public abstract int Find(ColumnChoice choice, string parameter);

    /// <summary>The column with this name however it is spelt; otherwise -1.</summary>
    public abstract int FindUsual(string name);

    /// <summary>The column with one of the <see cref="Names"/>.</summary>
    public virtual int FindExact(string name) => FindUsual(name);

    /// <summary>A column that rows may have or lack, each by itself.</summary>
    public virtual int FindOptional(string name) => FindUsual(name);

    /// <summary>Says that it is an error for a row to lack the column, and returns it.</summary>
    public virtual int Require(int column, string parameter) => column;

    /// <summary>The column's name, or its script block.</summary>
    public abstract string NameOf(int column);

    /// <summary>The column's values in the first rows, if they can be had without running a script block.</summary>
    public abstract IEnumerable<object?> Sample(int column);

    /// <summary>The current row's value, with a list as an array.</summary>
    public abstract object? ValueAt(int column);

    /// <summary>The same for a column whose values seldom repeat.</summary>
    public virtual object? NameAt(int column) => ValueAt(column);

    /// <summary>A single value as a name.</summary>
    public abstract string TextOf(object? value);

    public abstract ChordalToolsException ColumnNotFound(string wanted, string advice);
}
