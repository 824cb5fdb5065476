using System.Globalization;
using System.Text.RegularExpressions;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input.Intervals;

/// <summary>
/// Reads a crontab as a row for each job: its Line, Schedule, User where the file has them, Command, and the TimeZone
/// of the CRON_TZ above it.
/// </summary>
internal static partial class CrontabReader
{
    private static readonly string[] s_accounts = ["root", "www-data", "nobody", "daemon", "apache", "postgres"];

    /// <summary>By the name of the file, or by a first job that could be nothing else.</summary>
    public static bool Fits(GraphSource source)
    {
        string? first = source.Head.Split('\r', '\n')
            .FirstOrDefault(line => !IsRemark(line) && !Variable().IsMatch(line));
        bool isNamed = source.Extension is ".cron" or ".crontab"
            || (source.Extension == "" && source.DefaultName.Equals("crontab", StringComparison.OrdinalIgnoreCase));
        return isNamed || (first is not null && source.Extension is not (".csv" or ".tsv" or ".yaml" or ".yml")
            && Job().Match(first) is { Success: true } job && job.Groups["schedule"].ValueSpan.ContainsAny('*', '@'));
    }

    public static ListedRecords Open(GraphSource source, out string[] lines)
    {
        FormatDetector.CheckIsText(source);
        lines = [.. LinesOf(source)];
        List<(int Line, string Schedule, string Command, string Zone)> jobs = [];
        string zone = "";
        for (int i = 0; i < lines.Length; i++)
        {
            if (Variable().Match(lines[i]) is { Success: true, Groups: var variable })
            {
                (string name, string value) = (variable["name"].Value, variable["value"].Value.Trim().Trim('"', '\''));
                zone = name == "CRON_TZ" ? value : zone;
                if (name == "RANDOM_DELAY" && value.Trim('0').Length > 0)
                {
                    source.Context.Warn($"{source.Path} sets RANDOM_DELAY, so its jobs may start up to "
                        + $"{Excerpt.Of(value)} minutes later than was read. Add those to -Duration.");
                }
            }
            else if (Job().Match(lines[i]) is { Success: true, Groups: var job })
            {
                jobs.Add((i + 1, job["schedule"].Value, job["command"].Value.TrimEnd(), zone));
            }
            else if (!IsRemark(lines[i]))
            {
                throw source.Malformed(i + 1, $"{Excerpt.Of(lines[i])} is no job, which has five fields of time "
                    + "and then a command. If the file is no crontab, name its format with -Format.");
            }
        }

        if (jobs.Count == 0)
        {
            source.Context.Warn($"{source.Path} has no job, so the graph is empty.");
        }

        // Only its place tells a system crontab for certain, and a copy has lost that.
        bool hasUsers = jobs.TrueForAll(job => User().IsMatch(job.Command))
            && (source.Path == "/etc/crontab" || Path.GetFileName(Path.GetDirectoryName(source.Path)) == "cron.d"
                || jobs.Exists(job => s_accounts.Contains(User().Match(job.Command).Groups[1].Value)));
        bool hasZones = jobs.Exists(job => job.Zone.Length > 0);
        string[] Present(params string[] cells) =>
            [.. cells.Where((_, column) => (column != 2 || hasUsers) && (column != 4 || hasZones))];

        var row = new Row();
        string[] names = jobs.Count == 0 ? [] : Present("Line", "Schedule", "User", "Command", "TimeZone");
        return new(source, names, jobs.Select(job =>
        {
            Match user = hasUsers ? User().Match(job.Command) : Match.Empty;
            row.Start(job.Line);
            foreach (string cell in Present(job.Line.ToString(CultureInfo.InvariantCulture), job.Schedule,
                user.Groups[1].Value, job.Command[user.Length..], job.Zone))
            {
                row.Add(cell.Replace(CellText.Joint, ' '), isNumber: row.Count == 0);
            }

            return row;
        }));
    }

    private static List<string> LinesOf(GraphSource source)
    {
        using var reader = new LineReader(source, LineReader.LongestRowLine);
        List<string> lines = [];
        while (reader.Read(out ReadOnlySpan<char> line))
        {
            lines.Add(line.ToString());
        }

        return lines;
    }

    private static bool IsRemark(string line) => Row.Trim(line) is [] or ['#', ..];

    [GeneratedRegex(@"^\s*(?<name>[A-Za-z_][\w.]*)\s*=(?<value>.*)$")]
    private static partial Regex Variable();

    // A leading hyphen tells cronie not to log the job.
    [GeneratedRegex(@"^\s*-?(?<schedule>@[A-Za-z]+|[0-9*~H][-0-9*,/~H()]*([ \t]+[-0-9A-Za-z*?,/#~()]+){4})"
        + @"[ \t]+(?<command>\S.*)$")]
    private static partial Regex Job();

    [GeneratedRegex(@"^([A-Za-z_][-\w.]*)\s+(?=\S)")]
    private static partial Regex User();
}
