using System.Globalization;
using System.Text.RegularExpressions;
using ChordalTools.Model;
using ExcelDataReader;

namespace ChordalTools.Formats.Input.Tables;

/// <summary>Reads a cell of a worksheet as what it shows: text, a number, a date, a time or an error.</summary>
internal static partial class SheetCell
{
    public static (string Text, CellKind Kind) Read(IExcelDataReader book, int column) => book.GetValue(column) switch
    {
        null => (ErrorIn(book, column), CellKind.Text),
        string text => (text, CellKind.Text),
        double number => (TextOf(number, book, column), CellKind.Number),
        int number => (TextOf(number, book, column), CellKind.Number),
        DateTime time => Read(time, FormatOf(book, column)),
        TimeSpan time => (CellText.Of(new TimeSpan(Round(time.Ticks, FormatOf(book, column)))), CellKind.Time),
        bool truth => (truth ? "TRUE" : "FALSE", CellKind.Boolean),
        var other => (Convert.ToString(other, CultureInfo.InvariantCulture) ?? "", CellKind.Text),
    };

    private static string FormatOf(IExcelDataReader book, int column) =>
        book.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "";

    // Excel itself shows 15 digits, which hides the noise of binary fractions. An id such as 007 is stored as 7, with a
    // format that shows the zeros.
    private static string TextOf(double number, IExcelDataReader book, int column) => number.ToString(
        !double.IsInteger(number) || Math.Abs(number) >= 1e18 ? "G15"
        : FormatOf(book, column) is ['0', '0', ..] format && format.All(c => c == '0') ? format
        : "F0",
        CultureInfo.InvariantCulture);

    // A time is stored as a part of a day. The library adds it to the workbook's day zero, in 1899 or in 1904.
    private static (string, CellKind) Read(DateTime time, string format)
    {
        time = new(Math.Min(Round(time.Ticks, format), DateTime.MaxValue.Ticks));

        // A sheet knows no zones, so our workbooks show a time's offset through its format.
        if (ShowsOffset().Match(format) is { Success: true } offset)
        {
            return (FormattableString.Invariant($"{time:yyyy-MM-dd HH:mm:ss.FFFFFFF}{offset}"), CellKind.Text);
        }

        if (time.Year >= 1900 && (time.Year is not (1900 or 1904) || ShowsDate().IsMatch(format)))
        {
            bool isDay = time.TimeOfDay == default && !format.Contains(':');
            return (CellText.Of(time), isDay ? CellKind.Date : CellKind.DateTime);
        }

        // Excel counts a 29 February 1900, which there never was.
        DateTime zero = time.Year == 1904 ? new(1904, 1, 1) : new(1899, 12, time < new DateTime(1900, 3, 1) ? 31 : 30);
        return (CellText.Of(time - zero), CellKind.Time);
    }

    // 9:15 may be stored as 9:14:59.999.
    private static long Round(long ticks, string format) => format.Contains("s.0", StringComparison.OrdinalIgnoreCase)
        ? (long)Math.Round((decimal)ticks / TimeSpan.TicksPerMillisecond) * TimeSpan.TicksPerMillisecond
        : (long)Math.Round((decimal)ticks / TimeSpan.TicksPerSecond) * TimeSpan.TicksPerSecond;

    private static string ErrorIn(IExcelDataReader book, int column) => book.GetCellError(column) switch
    {
        null => "",
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        var other => $"#{other}!",
    };

    // A day, year or month name, outside quotes and brackets.
    [GeneratedRegex("""\A(?>"[^"]*"|\[[^\]]*\]|\\.|(?!mmm)[^dyDY])*(?:[dyDY]|mmm)""")]
    private static partial Regex ShowsDate();

    [GeneratedRegex("""(?<=^yyyy.*")[-+][0-9]{2}:[0-9]{2}(?="$)""")]
    private static partial Regex ShowsOffset();
}
