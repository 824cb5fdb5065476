using System.Globalization;
using ChordalTools.Model;

namespace ChordalTools.Input.Intersections;

/// <summary>Which shared values link two rows.</summary>
internal sealed record IntersectionOptions(KeyRule[] Keys)
{
    /// <summary>A value that more rows share links nobody.</summary>
    public int MaxShared { get; init; } = int.MaxValue;

    /// <summary>Under how many keys two rows must agree.</summary>
    public int MinMatch { get; init; } = 1;

    /// <summary>How many values two rows must share.</summary>
    public int MinShared { get; init; } = 1;

    /// <summary>True where each edge weighs the number of values that its rows share.</summary>
    public bool CountsShared { get; init; }

    /// <summary>True for a value that counts as empty.</summary>
    public Func<string, bool>? IsIgnored { get; init; }

    /// <summary>The ignored values that are no patterns. Any other way of writing them is ignored too.</summary>
    public string[] IgnoredValues { get; init; } = [];

    /// <summary>True where the user chose the column of names, and so may mean rows to be merged.</summary>
    public bool IsNameChosen { get; init; }

    /// <summary>True where some key forgives differences. Rows with one name are then what is looked for.</summary>
    public bool SeeksDuplicates => !Array.TrueForAll(Keys, key => key.IsPlain);

    public string[]? Separators { get; init; }

    public bool CaseSensitive { get; init; }

    public CultureInfo? Culture { get; init; }

    public Lazy<IPhoneNumbers>? Phones { get; init; }

    /// <summary>The columns of a row as text, for comparing rows that have one name.</summary>
    public Func<object?, (string[] Names, string[] Cells)> ColumnsOf { get; init; } =
        row => row is StoredRow stored ? (stored.Names, stored.Cells) : ([], []);
}
