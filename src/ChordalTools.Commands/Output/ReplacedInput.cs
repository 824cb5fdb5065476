using ChordalTools.Execution;
using ChordalTools.Model;

namespace ChordalTools.Commands;

/// <summary>Notices an export that would replace the file that its rows came from, and lose some of them.</summary>
internal static class ReplacedInput
{
    /// <summary>The warning, or null. <paramref name="written"/> are the rows that the file will hold.</summary>
    public static string? FindLoss(string path, Graph graph, IEnumerable<object?> written)
    {
        if (!File.Exists(path) || new[] { graph.VertexTable.InputObjects, graph.EdgeData?.InputObjects }
            .Select(rows => rows?.OfType<StoredRow>().FirstOrDefault()?.File)
            .FirstOrDefault(file => file is not null && IsSameFile(file.Path, path)) is not { } input)
        {
            return null;
        }

        int kept = written.OfType<StoredRow>().Where(row => row.File == input).Distinct().Count();
        return kept >= input.RowCount
            ? null
            : $"This export replaces its own input, {path}, and keeps only {Wording.Number(kept)} of its "
                + $"{Wording.Count(input.RowCount, "row")}. -NoClobber or -WarningAction Stop prevents that.";
    }

    private static bool IsSameFile(string one, string other) => TargetOf(one).Equals(
        TargetOf(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string TargetOf(string path)
    {
        try
        {
            return File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return path;
        }
    }
}
