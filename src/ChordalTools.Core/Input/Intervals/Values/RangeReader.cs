using System.Globalization;
using System.Text.RegularExpressions;
using ChordalTools.Graphs;

namespace ChordalTools.Input.Intervals;

/// <summary>A range's text and its two ends, which are not yet read. An end is null where it was left out.</summary>
internal sealed record WrittenRange(string Text, object Start, object? End)
{
    /// <summary>The tcp of tcp/443 or 443/tcp, in lower case.</summary>
    public string? Protocol { get; init; }

    /// <summary>The days of MWF 9:00-9:50.</summary>
    public DayOfWeek[]? Days { get; init; }
}

/// <summary>Splits a cell with both ends of a range, or with a list of ranges.</summary>
internal static partial class RangeReader
{
    public const string Expected = "a range such as 09:00-10:30, 1000-2000, 443 or 10.0.0.0/24";

    private const int LongestRange = 200;

    /// <summary>Null where the value is neither.</summary>
    public static WrittenRange[]? Read(object value, CultureInfo? culture)
    {
        if (value is not string && (NumberReader.Accepts(value) || AddressReader.Read(value) is not null))
        {
            return [new(Convert.ToString(value, CultureInfo.InvariantCulture)!, value, value)];
        }

        // A network object, or a list that PowerShell or JSON has put in brackets, goes by its text.
        string text = Convert.ToString(value, CultureInfo.InvariantCulture)!.Trim().TrimStart('{', '[')
            .TrimEnd('}', ']');
        string[] items =
            text.Split([',', ';', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (Protocol().IsMatch(text))
        {
            return ReadServices(items);
        }

        WrittenRange? whole = ReadOne(text.Trim('"', '\''), culture);
        items = items.Length == 1 && whole is null ? text.Split(' ', StringSplitOptions.RemoveEmptyEntries) : items;
        WrittenRange?[] list = items.Length > 1
            ? Array.ConvertAll(items, item => ReadOne(item.Trim('"', '\''), culture))
            : [null];

        // 80,443 is a list, but 1,000-2,000 and 1,5-2,5 are not.
        bool isList = !list.Contains(null)
            && (whole is null || Array.TrueForAll(list, range => IsPlainlyAscending(range!)));
        return isList ? [.. list.OfType<WrittenRange>()] : whole is null ? ReadMeetings(text, culture) : [whole];
    }

    /// <summary>The axis on which a single value lies; null where it is unreadable.</summary>
    public static TimelineAxis? KindOf(object value, CultureInfo? culture) =>
        AddressReader.Read(value) is not null ? TimelineAxis.Address
        : NumberReader.Accepts(value) ? TimelineAxis.Number
        : Weekdays.ReadTime(value, culture) is not null ? TimelineAxis.Duration
        : DateReader.Accepts(value, culture) && !(value is string text && AddressReader.ReadBlock(text) is not null)
            ? TimelineAxis.Date
        : null;

    // Such as 'MW 9:00-9:50; F 14:00-15:00'.
    private static WrittenRange[]? ReadMeetings(string text, CultureInfo? culture)
    {
        List<WrittenRange> ranges = [];
        foreach (string meeting in NextMeeting().Split(text))
        {
            if (Weekdays.SplitOff(meeting, culture) is not var (days, times)
                || times.Split(',', StringSplitOptions.TrimEntries).Select(time => ReadOne(time, culture)).ToArray()
                    is var read && read.Any(range => range is null || range.Start == range.End))
            {
                return null;
            }

            ranges.AddRange(read.Select(range => range! with { Days = days }));
        }

        return [.. ranges];
    }

    // A protocol holds for the bare ports on its own side: after it in tcp/80,443, and before it in 80,443/tcp.
    private static WrittenRange[]? ReadServices(string[] items)
    {
        Match[] services = Array.ConvertAll(items, item => Service().Match(item.Trim('"', '\'')));
        var ranges = new WrittenRange[services.Length];
        bool follows = services[0].Groups["protocol"] is not { Success: true, Index: 0 };
        string? protocol = null;
        for (int step = 0; step < services.Length; step++)
        {
            int i = follows ? services.Length - 1 - step : step;
            GroupCollection parts = services[i].Groups;
            protocol = parts["protocol"].Success ? parts["protocol"].Value.ToLowerInvariant() : protocol;
            if (protocol is null || ReadOne(parts["ports"].Value, null) is not { } ports)
            {
                return null;
            }

            ranges[i] = ports with { Text = $"{protocol}/{ports.Text}", Protocol = protocol };
        }

        return ranges;
    }

    private static bool IsPlainlyAscending(WrittenRange range) => range.Text is not ['0', >= '0' and <= '9', ..]
        && long.TryParse(range.Start as string, CultureInfo.InvariantCulture, out long start)
        && long.TryParse(range.End as string, CultureInfo.InvariantCulture, out long end) && start <= end;

    private static WrittenRange? ReadOne(string text, CultureInfo? culture)
    {
        if (text.Length is 0 or > LongestRange)
        {
            return null;
        }

        if (text.ToUpperInvariant() is "*" or "ANY" or "ALL")
        {
            return new(text, Cells.Absent, Cells.Absent);
        }

        if (AddressReader.ReadBlock(text) is var (first, last))
        {
            return new(text, first, last);
        }

        // A hyphen or slash may also stand within a date, so each is tried, and those between spaces first.
        foreach (Match mark in Separator().Matches(text).OrderBy(mark => mark.Value is "-" or "/" or ":"))
        {
            if (Pair(text[..mark.Index], text[(mark.Index + mark.Length)..], mark.Value, culture) is var (start, end))
            {
                return new(text, start, end);
            }
        }

        return KindOf(text, culture) is TimelineAxis.Number or TimelineAxis.Address
            || (!text.Contains(':') && DateReader.ReadOne(text, culture) is not null) ? new(text, text, text) : null;
    }

    private static (object Start, object? End)? Pair(string start, string end, string mark, CultureInfo? culture)
    {
        TimelineAxis? from = KindOf(ZoneNames.Split(start).Time, culture);
        string bareEnd = ZoneNames.Split(end).Time;
        return (from, KindOf(bareEnd, culture)) switch
        {
            (null, _) => null,
            (not TimelineAxis.Number, _) when mark == ":" => null,
            _ when end.Length == 0 => mark == "/" ? null : (start, null),
            _ when ValueWords.IsEndless(end) => (start, end),
            (TimelineAxis.Number, TimelineAxis.Number) => mark == "/" ? null : (start, end),
            (TimelineAxis.Address, TimelineAxis.Number) when mark != "/" && start.LastIndexOf('.') is > 0 and var dot =>
                (start, start[..(dot + 1)] + end),
            (TimelineAxis.Number or TimelineAxis.Duration, TimelineAxis.Duration) when mark != ":" =>
                WithHalfOfDay(from == TimelineAxis.Number ? Clock(start) : start, bareEnd) is { } time
                    ? (time, end)
                    : null,
            (TimelineAxis.Duration, TimelineAxis.Number) => (start, Clock(end)),
            (TimelineAxis.Date, TimelineAxis.Duration) when end.StartsWith('P') =>
                DateReader.ReadOne(start, culture) is { } moment && TimeReader.Read(end) is { } length
                && moment.Add(length).Clock < DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay
                    ? (start, moment.Add(length))
                    : null,
            (TimelineAxis.Date, TimelineAxis.Date or TimelineAxis.Duration) => (start, end),
            (TimelineAxis.Address, TimelineAxis.Address) when mark != "/" => (start, end),
            _ => null,
        };
    }

    private static string Clock(string number) => number.Contains('.') ? number.Replace('.', ':') : $"{number}:00";

    // 9-11am and 11:30-1pm name the half of the day only once.
    private static string? WithHalfOfDay(string start, string end)
    {
        if (!char.IsAsciiDigit(start[^1]) || !HalfOfDay().IsMatch(end) || TimeReader.Read($"{start} am") is null)
        {
            return char.IsAsciiDigit(start[0]) && TimeReader.Read(start) is null ? null : start;
        }

        long? until = TimeReader.Read(end);
        bool isAfternoon = TimeReader.Read($"{start} pm") < until || TimeReader.Read($"{start} am") >= until;
        return $"{start} {(isAfternoon ? "pm" : "am")}";
    }

    [GeneratedRegex(
        @"(?<=\S)(\s+(to|until|through|bis)\s+|\s*(\.\.+|[-\u2010-\u2015\u2212~\u301C\uFF5E/])\s*|(?<=^[0-9]{3,}):)")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\s*[;\n]\s*|(?<=[0-9](?:\s?[AaPp][Mm])?),\s*(?=\p{L})")]
    private static partial Regex NextMeeting();

    [GeneratedRegex(@"\b(tcp|udp|sctp)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Protocol();

    [GeneratedRegex(
        @"^(?<protocol>tcp|udp|sctp)[-/: ]+(?<ports>[0-9][-0-9:. ]{0,20}|\*|any)$"
            + @"|^(?<ports>[0-9][-0-9:. ]{0,20}?)(\s*/\s*(?<protocol>tcp|udp|sctp))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Service();

    [GeneratedRegex(@"[0-9]\s*[AaPp](\.?\s?[Mm]\.?)?$")]
    private static partial Regex HalfOfDay();
}
