using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Input.Intersections;

/// <summary>Makes the graph of shared values from a file's rows, finding the columns that the user left out.</summary>
internal sealed record KeyedRecords(ColumnChoice[][] Keys, ColumnChoice? Name, ColumnChoice? Weight)
{
    /// <summary>The columns that may name a row, best first. In a directory, Title is a job title.</summary>
    public static string[] UsualNames { get; } =
    [
        "Name", "Id", "SamAccountName", "UserPrincipalName", "UserName", "Login", "Account", "User", "Server",
        "ServerName", "HostName", "ComputerName", "Host", "Computer", "Device", "DeviceName", "DisplayName", "FullName",
        "Job", "JobName", "JobID", "Task", "TaskName", "Subject", "Uid", "Cn", "Title", "VM", "VMName",
    ];

    public ColumnChoice[] All => [.. Keys.SelectMany(key => key), .. new[] { Name, Weight }.OfType<ColumnChoice>()];

    public Graph Read(Records records, IntersectionOptions options, WorkContext context)
    {
        int[][] keys = Array.ConvertAll(Keys, columns => columns.SelectMany(column => column.Expand(records.Names))
            .Select(column => records.Report("Key", records.Find(column, "Key"))).Distinct().ToArray());
        int weight =
            records.Report("Weight", Weight is null ? records.FindUsual("Weight") : records.Find(Weight, "Weight"));
        int[] taken = [weight, .. keys.SelectMany(cells => cells)];
        int name = records.Report("Name", Name is null ? GuessName(records, taken) : records.Find(Name, "Name"));

        // A key that goes by its one column is spelt as the file has it.
        KeyRule[] rules =
        [
            .. options.Keys.Select((rule, key) => keys[key] is [var cell] && rule.Label == Keys[key][0].Name
                ? rule with { Label = records.Names[cell] }
                : rule),
        ];
        var values = new SharedValues(options with { Keys = rules }, records.Origin);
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
                text = values.MakeDistinct(text);
            }

            values.Add(text, row, weight, keys, stored);
        }

        if (values.Names.Count == 0 && !records.HasDroppedRows)
        {
            context.Warn($"{records.Origin.Title} has no rows of data, so the graph is empty.");
        }
        else if (values.FirstNumbered is { } first && name >= 0 && !options.SeeksDuplicates)
        {
            context.Warn($"Several rows have one name, so they were numbered, as in {Excerpt.Of($"{first} (2)")}. "
                + $"If such rows are one thing, say so with -Name {Excerpt.Of(records.Names[name])}.");
        }

        return values.Build(records.GraphName, context);
    }

    /// <summary>
    /// The best of the usual columns, with GUIDs last. Where that one repeats, as the host of a virtual machine does, a
    /// column that tells the rows apart is better. A column called Name is never passed over: duplicates repeat it.
    /// </summary>
    private static int GuessName(Records records, int[] taken)
    {
        IReadOnlyList<Row> sample = records.Sample;
        bool IsFilled(int cell) => cell >= 0 && sample.Any(row => !row[cell].IsEmpty);
        bool IsGuid(int cell) => Guid.TryParse(sample[0][cell], out _);
        bool IsWords(int cell) => sample.All(row => row[cell].ToString().Any(char.IsLetter)) && !IsGuid(cell);
        bool TellsApart(int cell) => sample.All(row => !row[cell].IsEmpty && row.KindOf(cell) != CellKind.List)
            && sample.DistinctBy(row => row[cell].ToString()).Count() == sample.Count;

        int[] usual = [.. UsualNames.Select(name => records.FindUsual(name)).Where(IsFilled).OrderBy(IsGuid)];
        int[] filled = [.. Enumerable.Range(0, records.Names.Length).Where(IsFilled)];
        if (usual is not [var best, ..])
        {
            return filled.Take(1).Except(taken).FirstOrDefault(TellsApart, -1);
        }

        return best == records.FindUsual("Name") || TellsApart(best) ? best
            : usual.Concat(taken.Contains(best) ? filled : filled.Take(1)).Except(taken)
                .FirstOrDefault(cell => IsWords(cell) && TellsApart(cell), best);
    }
}
