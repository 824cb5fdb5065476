using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Input.Intersections;

/// <summary>Makes the graph of shared values from a file's rows, finding the columns that the user left out.</summary>
internal sealed record KeyedRecords(ColumnChoice[] Keys, ColumnChoice? Name, ColumnChoice? Weight)
{
    /// <summary>The columns that may name a row, best first. In a directory, Title is a job title.</summary>
    public static string[] UsualNames { get; } =
    [
        "Name", "Id", "SamAccountName", "UserPrincipalName", "UserName", "Login", "Account", "User", "Server",
        "ServerName", "HostName", "ComputerName", "Host", "Computer", "Device", "DeviceName", "DisplayName", "FullName",
        "Job", "JobName", "JobID", "Task", "TaskName", "Subject", "Uid", "Cn", "Title",
    ];

    public Graph Read(Records records, IntersectionOptions options, WorkContext context)
    {
        int[] keys = [.. Keys.Select(key => records.Report("Key", records.Find(key, "Key")))];
        int weight =
            records.Report("Weight", Weight is null ? records.FindUsual("Weight") : records.Find(Weight, "Weight"));
        int name =
            records.Report("Name", Name is null ? GuessName(records, [weight, .. keys]) : records.Find(Name, "Name"));
        string[] shown = [.. keys.Select((cell, key) => records.Names.ElementAtOrDefault(cell) ?? options.Keys[key])];
        var values = new SharedValues(options with { Keys = shown }, records.Origin);
        Dictionary<int, int> repeats = [];
        while (records.Read(out StoredRow? stored) is { } row)
        {
            if (row.KindOf(weight) == CellKind.List || (Name is not null && row.KindOf(name) == CellKind.List))
            {
                throw records.Origin.At(
                    row.Number, InputErrors.SeveralValues(row.KindOf(weight) == CellKind.List ? "Weight" : "Name"));
            }

            ReadOnlySpan<char> text = row.KindOf(name) == CellKind.List ? default : row[name];
            if (Name is null)
            {
                text = text.IsEmpty ? (values.Names.Count + 1).ToString(CultureInfo.InvariantCulture) : text;
                text = MakeDistinct(text, values, repeats);
            }

            values.Add(text, row, weight, keys, stored);
        }

        if (values.Names.Count == 0 && !records.HasDroppedRows)
        {
            context.Warn($"{records.Origin.Title} has no rows of data, so the graph is empty.");
        }
        else if (repeats.Count > 0 && name >= 0)
        {
            string first = values.Names[repeats.Keys.First()];
            context.Warn($"Several rows have one name, so they were numbered, as in {Excerpt.Of($"{first} (2)")}. "
                + $"If such rows are one thing, say so with -Name {Excerpt.Of(records.Names[name])}.");
        }

        return values.Build(records.GraphName, context);
    }

    private static ReadOnlySpan<char> MakeDistinct(
        ReadOnlySpan<char> name, SharedValues values, Dictionary<int, int> repeats)
    {
        ReadOnlySpan<char> distinct = name;
        for (int first = values.Names.Find(name); first >= 0 && values.Names.Find(distinct) >= 0;)
        {
            repeats[first] = repeats.GetValueOrDefault(first, 1) + 1;
            distinct = string.Create(CultureInfo.InvariantCulture, $"{name} ({repeats[first]})");
        }

        return distinct;
    }

    // A GUID tells a reader nothing, so it comes last.
    // Without a usual name, a first column that tells the rows apart says more than their numbers do.
    private static int GuessName(Records records, int[] taken)
    {
        bool IsFilled(int cell) => cell >= 0 && records.Sample.Any(row => !row[cell].IsEmpty);
        int first = Enumerable.Range(0, records.Names.Length).FirstOrDefault(IsFilled, -1);
        bool isDistinct = !taken.Contains(first) && records.Sample.All(row => !row[first].IsEmpty)
            && records.Sample.DistinctBy(row => row[first].ToString()).Count() == records.Sample.Count;
        return UsualNames.Select(usual => records.FindUsual(usual)).Where(IsFilled)
            .OrderBy(cell => Guid.TryParse(records.Sample[0][cell], out _)).FirstOrDefault(isDistinct ? first : -1);
    }
}
