namespace ChordalTools.Model;

/// <summary>One of the user's rows in a flat row, where its columns get names such as From.Room.</summary>
internal sealed record UserRow(object? InputObject)
{
    /// <summary>
    /// Returns the row after seeing to it that Export-Csv can write it in a cell. The cmdlets set it, as they know
    /// PowerShell's objects.
    /// </summary>
    public static Func<object?, object?> MakeReadable { get; set; } = row => row;
}
