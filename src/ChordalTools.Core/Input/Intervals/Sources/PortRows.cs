using System.Globalization;
using System.Text.RegularExpressions;
using ChordalTools.Input.Tables;

namespace ChordalTools.Input.Intervals;

/// <summary>Reads ports as AWS and Docker write them.</summary>
internal static partial class PortRows
{
    private const string LongForm = "ports.published";

    /// <summary>
    /// -1 stands for all ports. Only TCP and UDP have a range, and ICMP a type and a code: any other protocol, or -1
    /// for all of them, opens every port whatever the rule lists.
    /// </summary>
    public static IntervalRow ReadSecurityRule(SourceRow table, IntervalRow row)
    {
        string protocol = table["IpProtocol"].ToUpperInvariant();
        bool isIcmp = protocol is "ICMP" or "ICMPV6" or "1" or "58";
        bool opensAll = isIcmp ? row.Start is null
            : protocol is not ("6" or "17") && int.TryParse(protocol, CultureInfo.InvariantCulture, out _);
        return opensAll || table.TextOf(row.Start) == "-1" ? row with { Start = 0, End = ushort.MaxValue }
            : isIcmp || table.TextOf(row.End) == "-1" ? row with { End = row.Start }
            : row;
    }

    /// <summary>Whether some a:b cannot be a range, or stands beside a container's image.</summary>
    public static bool ArePublished(SourceRow table) => table.Has(LongForm)
        || table.Sample("Ports").SelectMany(ItemsIn).Select(item => Published().Match(item))
        .Any(match => match is { Success: true, Groups: var parts }
            && (parts["address"].Success || table.HasSpelling("image") || table.HasSpelling("build")
                || match.Value.Contains('>') || FirstOf(parts["inner"]) <= FirstOf(parts["host"])));

    /// <summary>
    /// Takes the host's side of each mapping. A port that is not mapped gets a free one, so it cannot clash.
    /// </summary>
    public static IntervalRow ReadPublished(SourceRow table, IntervalRow row)
    {
        string cell = table.TextOf(row.Range);
        if (cell != table["Ports"] && cell != table[LongForm])
        {
            return row;
        }

        string example = table.Example ??=
            table.Sample("Ports").SelectMany(ItemsIn).FirstOrDefault(item => Published().IsMatch(item), "");
        object[] ports =
        [
            .. ItemsIn(table["Ports"]).Where(item => !Unpublished().IsMatch(item)).Select(item =>
                Published().Match(item) is { Success: true, Groups: var parts }
                    ? $"{parts["host"]}/{(parts["protocol"].Success ? parts["protocol"].Value : "tcp")}"
                    : item),
            .. LongFormPorts(table),
        ];
        return row with
        {
            Range = ports.Length == 0 ? null : ports,
            Note = example == "" ? null
                : new($"Ports such as {Excerpt.Of(example)} were read as published ones, of which the host's counts"),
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

    // Compose's long form has a key for each part. Where only some ports name a protocol, it is not known which do.
    private static IEnumerable<string> LongFormPorts(SourceRow table)
    {
        string[] ports = [.. ItemsIn(table[LongForm])], protocols = [.. ItemsIn(table["ports.protocol"])];
        return protocols.Length == ports.Length && ItemsIn(table["ports.target"]).Count() == ports.Length
            ? ports.Zip(protocols, (port, protocol) => $"{port}/{protocol}")
            : ports.SelectMany(port => protocols.Append("tcp").Distinct().Select(protocol => $"{port}/{protocol}"));
    }

    private static IEnumerable<string> ItemsIn(string cell) =>
        cell.Split([',', ';', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static int FirstOf(Group ports) => int.Parse(ports.Value.Split('-')[0], CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^((?<address>[0-9.]{7,}|\[?[0-9a-f]*:[0-9a-f:]*\]?):)?(?<host>[0-9]{1,5}(-[0-9]{1,5})?)(:|->)"
        + "(?<inner>[0-9]{1,5}(-[0-9]{1,5})?)(/(?<protocol>tcp|udp|sctp))?$")]
    private static partial Regex Published();

    [GeneratedRegex("^([0-9.]{7,}::)?[0-9]{1,5}(-[0-9]{1,5})?(/[a-z]+)?$")]
    private static partial Regex Unpublished();
}
