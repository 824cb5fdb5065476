using System.Globalization;

namespace ChordalTools.Model;

/// <summary>Converts between typed values and the text that a row holds for them.</summary>
internal static class CellText
{
    /// <summary>Joins a list's items and the parts of a nested name. It is ASCII's unit separator.</summary>
    public const char Joint = '\u001F';

    private const string DateForm = "yyyy-MM-dd";
    private const string DateTimeForm = "yyyy-MM-dd HH:mm:ss.FFFFFFF";

    private static readonly string[] s_dateForms = [DateTimeForm, DateForm];

    public static string Of(DateTime time) =>
        time.ToString(time.TimeOfDay == TimeSpan.Zero ? DateForm : DateTimeForm, CultureInfo.InvariantCulture);

    public static string Of(TimeSpan time) => string.Create(
        CultureInfo.InvariantCulture,
        $@"{(time.Ticks < 0 ? "-" : "")}{Math.Abs(time.Ticks / TimeSpan.TicksPerHour):00}:{time:mm\:ss\.FFFFFFF}")
        .TrimEnd('.');

    /// <summary>The typed value, or else the text.</summary>
    public static object? ValueOf(ReadOnlySpan<char> text, CellKind kind)
    {
        CultureInfo plain = CultureInfo.InvariantCulture;
        return kind switch
        {
            // An id such as 007 is a number in a workbook, but would lose its zeros.
            CellKind.Number when text is ['0', >= '0' and <= '9', ..] => text.ToString(),
            CellKind.Number when decimal.TryParse(text, NumberStyles.Float, plain, out decimal exact) => exact,
            CellKind.Number when double.TryParse(text, NumberStyles.Float, plain, out double huge) => huge,
            CellKind.DateTime or CellKind.Date
                when DateTime.TryParseExact(text, s_dateForms, plain, default, out DateTime time) => time,
            CellKind.Time when TimeIn(text) is { } time => time,
            CellKind.Boolean when bool.TryParse(text, out bool truth) => truth,
            CellKind.List => text.IsEmpty ? [] : text.ToString().Split(Joint),
            CellKind.Null => null,
            _ => text.ToString(),
        };
    }

    /// <summary>Takes off the apostrophe that keeps a spreadsheet from running a cell such as =1+1.</summary>
    public static ReadOnlySpan<char> WithoutGuard(ReadOnlySpan<char> cell) =>
        cell is ['\'', .. var rest] && rest.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..]
            ? rest
            : cell;

    /// <summary>A cell's text for people to read.</summary>
    public static string Show(string cell) => cell.Replace($"{Joint}", "; ", StringComparison.Ordinal);

    /// <summary>A column's name as people write it: start.dateTime.</summary>
    public static string ShowName(string name) => name.Replace(Joint, '.');

    private static TimeSpan? TimeIn(ReadOnlySpan<char> text)
    {
        const int MaxHours = 100_000_000;
        ReadOnlySpan<char> size = text.TrimStart('-');
        return size.IndexOf(':') is > 0 and var colon
            && int.TryParse(size[..colon], NumberStyles.None, null, out int hours) && hours < MaxHours
            && TimeSpan.TryParse($"0{size[colon..]}", CultureInfo.InvariantCulture, out TimeSpan rest)
            ? new TimeSpan((size.Length < text.Length ? -1 : 1) * ((hours * TimeSpan.TicksPerHour) + rest.Ticks))
            : null;
    }
}
