using System.Globalization;
using System.Text.RegularExpressions;
using ChordalTools.Input.Tables;

namespace ChordalTools.Input.Intervals;

/// <summary>Reads ports as AWS and Docker write them.</summary>
internal static partial class PortRows
{
    /// <summary>
    /// -1 stands for all ports, and so does none where the protocol is -1. For ICMP the two are a type and a code.
    /// </summary>
    public static IntervalRow ReadSecurityRule(SourceRow table, IntervalRow row) =>
        table.TextOf(row.Start) == "-1" || (row.Start is null && table["IpProtocol"] == "-1")
            ? row with { Start = 0, End = ushort.MaxValue }
        : table["IpProtocol"] is "icmp" or "icmpv6" || table.TextOf(row.End) == "-1" ? row with { End = row.Start }
        : row;

    /// <summary>Whether some a:b cannot be a range, or stands beside a container's image.</summary>
    public static bool ArePublished(SourceRow table) => table.Sample("Ports").SelectMany(ItemsIn)
        .Select(item => Published().Match(item)).Any(match => match is { Success: true, Groups: var parts }
            && (parts["address"].Success || table.HasSpelling("image") || table.HasSpelling("build")
                || match.Value.Contains('>') || FirstOf(parts["inner"]) <= FirstOf(parts["host"])));

    /// <summary>
    /// Takes the host's side of each mapping. A port that is not mapped gets a free one, so it cannot clash.
    /// </summary>
    public static IntervalRow ReadPublished(SourceRow table, IntervalRow row)
    {
        string[] items = [.. ItemsIn(table.TextOf(row.Range))];
        if (table.TextOf(row.Range) != table["Ports"])
        {
            return row;
        }

        string example = table.Example ??=
            table.Sample("Ports").SelectMany(ItemsIn).First(item => Published().IsMatch(item));
        object[] ports =
        [
            .. items.Where(item => !Unpublished().IsMatch(item)).Select(item =>
                Published().Match(item) is { Success: true, Groups: var parts }
                    ? $"{parts["host"]}/{(parts["protocol"].Success ? parts["protocol"].Value : "tcp")}"
                    : item),
        ];
        return row with
        {
            Range = ports.Length == 0 ? null : ports,
            Note = new($"Ports such as {Excerpt.Of(example)} were read as published ones, of which the host's counts"),
        };
    }

    public static IntervalRow DoubtColon(SourceRow table, IntervalRow row) =>
        table.TextOf(row.Range) is var cell && cell.Contains(':') && cell == table["Ports"]
        && (table.Example ??= ItemsIn(cell).FirstOrDefault(item => Published().IsMatch(item))) is { } example
            ? row with
            {
                Note = new(
                    $"Ports such as {Excerpt.Of(example)} were read as a range",
                    "If they are published ports, take the host's with -Range { $_.Ports -replace ':[0-9]+' }."),
            }
            : row;

    private static IEnumerable<string> ItemsIn(string cell) =>
        cell.Split([',', ';', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static int FirstOf(Group ports) => int.Parse(ports.Value.Split('-')[0], CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^((?<address>[0-9.]{7,}|\[?[0-9a-f]*:[0-9a-f:]*\]?):)?(?<host>[0-9]{1,5}(-[0-9]{1,5})?)(:|->)"
        + "(?<inner>[0-9]{1,5}(-[0-9]{1,5})?)(/(?<protocol>tcp|udp|sctp))?$")]
    private static partial Regex Published();

    [GeneratedRegex("^([0-9.]{7,}::)?[0-9]{1,5}(-[0-9]{1,5})?(/[a-z]+)?$")]
    private static partial Regex Unpublished();
}
