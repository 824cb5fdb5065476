namespace ChordalTools.Output;

/// <summary>An object that is exported as one row of a table, such as an edge or a stretch of time.</summary>
internal interface IFlatRow
{
    /// <summary>The cells, in order. A <see cref="UserRow"/> among them stands for all of that row's columns.</summary>
    IEnumerable<(string Column, object? Value)> Cells { get; }
}

/// <summary>One of the user's rows in a flat row, where its columns get names such as From.Room.</summary>
internal sealed record UserRow(object? InputObject)
{
    /// <summary>
    /// Returns the row after seeing to it that Export-Csv can write it in a cell. The cmdlets set it, as they know
    /// PowerShell's objects.
    /// </summary>
    public static Func<object?, object?> MakeReadable { get; set; } = row => row;
}
