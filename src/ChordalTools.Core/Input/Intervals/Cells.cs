using System.Globalization;
using ChordalTools.Input.Tables;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// One way to read a column, such as day first. <paramref name="Read"/> gives null for a value that does not fit.
/// </summary>
internal sealed record Reading<T>(string Name, Func<object, T?> Read)
    where T : struct;

/// <summary>The values of one or two fields of all rows, row by row, which must all be read in the same way.</summary>
internal sealed class Cells(IntervalRows rows, params Field[] fields)
{
    /// <summary>
    /// Stands for a value that rightly is not there, such as an open end. It reads as its type's default.
    /// </summary>
    public static readonly object Absent = new();

    public IntervalRows Rows => rows;

    public int Count => rows.Count * fields.Length;

    /// <summary>The values that are there.</summary>
    public IEnumerable<object> Values =>
        Enumerable.Range(0, Count).Select(cell => this[cell]).Where(value => value != Absent);

    /// <summary>The first cell that has a value; -1 if there is none.</summary>
    public int First => Find(_ => true);

    /// <summary>The value. A blank is an error.</summary>
    public object this[int cell] => rows[cell / fields.Length, FieldOf(cell)] ?? throw IntervalErrors.Blank(this, cell);

    public int RowOf(int cell) => cell / fields.Length;

    public Field FieldOf(int cell) => fields[cell % fields.Length];

    /// <summary>Such as "start of row 3 ('backup')".</summary>
    public string Locate(int cell) => FieldOf(cell) switch
    {
        Field.EndDate => "end date",
        var field => field.ToString().ToLowerInvariant(),
    } + $" of {rows.Describe(RowOf(cell))}";

    /// <summary>The value in quotes, cut short where it is long.</summary>
    public string Quote(int cell) => Excerpt.Of(this[cell] switch
    {
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
        var value => value == Absent ? "" : Convert.ToString(value, CultureInfo.InvariantCulture),
    });

    /// <summary>The first cell with a value that passes the test; otherwise -1.</summary>
    public int Find(Func<object, bool> test)
    {
        for (int cell = 0; cell < Count; cell++)
        {
            rows.Context.Token.ThrowIfCancellationRequested();
            if (this[cell] is var value && value != Absent && !RepeatsAbove(cell, value) && test(value))
            {
                return cell;
            }
        }

        return -1;
    }

    public bool AnyText(Func<string, bool> test) => Find(value => value is string text && test(text)) >= 0;

    /// <summary>
    /// Reads all values in the one way that fits them all. It is an error if none does, or if two do and disagree.
    /// </summary>
    /// <param name="expected">What each value should be, such as "a date".</param>
    /// <param name="readings">The ways to try.</param>
    public T[] Read<T>(string expected, params Reading<T>[] readings)
        where T : struct, IEquatable<T>
    {
        (Reading<T> Reading, T[] Values)? chosen = null;
        int[] failedAt = new int[readings.Length];
        for (int i = 0; i < readings.Length; i++)
        {
            if (TryRead(readings[i], out failedAt[i]) is not { } values)
            {
                continue;
            }

            chosen ??= (readings[i], values);
            if (values.AsSpan().CommonPrefixLength(chosen.Value.Values) is var cell && cell < Count)
            {
                throw IntervalErrors.Ambiguous(
                    this, cell, chosen.Value.Reading.Name, readings[i].Name, isDate: typeof(T) == typeof(Moment));
            }
        }

        if (chosen is not null)
        {
            return chosen.Value.Values;
        }

        // The reading that got furthest is the one that the user meant.
        int misfit = failedAt.Max(), meant = Array.IndexOf(failedAt, misfit);
        int rival = Array.FindIndex(readings, reading => reading.Read(this[misfit]) is not null);
        throw rival < 0
            ? IntervalErrors.Unreadable(this, misfit, expected)
            : IntervalErrors.MixedReadings(this, failedAt[rival], readings[meant].Name, misfit, readings[rival].Name);
    }

    /// <summary>All the values, or null and the first that does not fit.</summary>
    public T[]? TryRead<T>(Reading<T> reading, out int failedAt)
        where T : struct
    {
        T[] values = GC.AllocateUninitializedArray<T>(Count);
        for (failedAt = 0; failedAt < values.Length; failedAt++)
        {
            rows.Context.Token.ThrowIfCancellationRequested();
            object cell = this[failedAt];
            T? read = cell == Absent ? default(T)
                : RepeatsAbove(failedAt, cell) ? values[failedAt - fields.Length]
                : reading.Read(cell);
            if (read is not { } value)
            {
                return null;
            }

            values[failedAt] = value;
        }

        return values;
    }

    // A schedule in order has each date many times in a row, and reading one is slow.
    private bool RepeatsAbove(int cell, object value) => cell >= fields.Length && value is string text
        && text.Equals(rows[RowOf(cell) - 1, FieldOf(cell)] as string, StringComparison.Ordinal);
}
