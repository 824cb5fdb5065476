namespace ChordalTools.Input.Intervals;

/// <summary>What is known of the tables that one program writes. See <see cref="KnownSources"/>.</summary>
/// <param name="Program">The program that it describes.</param>
/// <param name="Signs">The columns that a table must all have. A bar stands between other names for one.</param>
internal sealed record KnownSource(string Program, params string[] Signs)
{
    /// <summary>A further test of the table's first rows and of the options.</summary>
    public Func<SourceRow, bool>? When { get; init; }

    /// <summary>
    /// The columns to try first for each role. If the user names another start, the rows are not what the program
    /// plans to run, and <see cref="Skips"/> and <see cref="Read"/> do not apply.
    /// </summary>
    public Dictionary<IntervalRole, string[]> Columns { get; init; } = [];

    /// <summary>The rows to leave out, by a value in a column.</summary>
    public (Remark Reason, string Column, string Value)[] Skips { get; init; } = [];

    /// <summary>Completes or corrects a row, or sets its <see cref="IntervalRow.Skip"/>.</summary>
    public Func<SourceRow, IntervalRow, IntervalRow>? Read { get; init; }

    public Func<IntervalOptions, IntervalOptions>? Adjust { get; init; }

    /// <summary>The columns whose times or lengths are written in a way of the program's own.</summary>
    public (ValueForm Form, string[] Columns) Forms { get; init; } = (ValueForm.Usual, []);

    /// <summary>Columns, with those nested in them, that the general rules neither take nor warn of.</summary>
    public string[] Understood { get; init; } = [];
}
