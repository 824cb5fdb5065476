using ChordalTools.Model;

namespace ChordalTools.Input.Tables;

/// <summary>The user's choice of a column: a name, a number counted from 1, or a calculation.</summary>
internal sealed record ColumnChoice(string? Name)
{
    /// <summary>Given a row's object, adds the calculated value to the row as one more cell.</summary>
    public Action<object, Row>? Calculate { get; init; }

    /// <summary>Where the name has wildcards, the test for the names that it stands for.</summary>
    public Func<string, bool>? Matches { get; init; }

    /// <summary>The calculation's source text, which shows the column names that the user expects.</summary>
    public string Script { get; init; } = "";

    /// <summary>
    /// True for a script such as { $_.Enabled -eq 'false' }. PowerShell would compare a real $false with that text as
    /// with $true, so such a script gets truth values as text.
    /// </summary>
    public bool ExpectsFalseAsText =>
        Script.Replace('"', '\'').Contains("'false'", StringComparison.OrdinalIgnoreCase);

    /// <summary>The columns that a name with wildcards stands for, or else this choice.</summary>
    public IEnumerable<ColumnChoice> Expand(string[] names) =>
        Matches is null || names.Contains(Name, StringComparer.OrdinalIgnoreCase)
            ? [this]
            : names.Where(Matches).Select(name => new ColumnChoice(name)).DefaultIfEmpty(this);

    /// <summary>The column's position. A calculated one joins the others that follow the table's own.</summary>
    public int FindIn(string[] names, List<Action<object, Row>> calculations, string parameter, RowOrigin origin)
    {
        if (Calculate is not null)
        {
            calculations.Add(Calculate);
            return names.Length + calculations.Count - 1;
        }

        return ColumnMap.Find(names, Name!) is >= 0 and var column
            ? column
            : throw origin.ColumnNotFound($"'{Name}'", names, $"Give -{parameter} one of these, or a script block.");
    }
}
