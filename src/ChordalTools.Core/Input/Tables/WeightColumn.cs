using System.Globalization;
using System.Text;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;

namespace ChordalTools.Input.Tables;

/// <summary>
/// Reads one column of weights, with a decimal point or comma and any grouping of thousands. The column has one decimal
/// mark, which its own values or else the culture decide. A value such as 1,234 is corrected at the end if that calls
/// for it.
/// </summary>
internal sealed class WeightColumn(RowOrigin origin, CultureInfo? culture)
{
    private const char Unknown = '\0';
    private const int MaxPlainDigits = 18;

    private readonly List<(int Slot, decimal Value, char Mark)> _doubtful = [];
    private (long Row, string Text)? _firstDoubtfulComma;
    private (long Row, string Text)? _firstDoubtfulPoint;
    private char _mark = culture is null ? Unknown : culture.NumberFormat.NumberDecimalSeparator == "," ? ',' : '.';
    private char _lastDoubt;
    private bool _hasMarked;
    private bool _defiesCulture;

    /// <summary>True for text that is a number under either decimal mark.</summary>
    public static bool IsNumeric(ReadOnlySpan<char> text) =>
        TryParse(text, '.', out _) is null || TryParse(text, ',', out _) is null;

    /// <summary>The cell's weight, or null for an empty cell. Tell <see cref="Track"/> where it was put.</summary>
    public decimal? Read(Row row, int cell) => Read(row[cell], row.IsNumber(cell), row.Number);

    /// <summary>The same for any text. One that <paramref name="isNumber"/> has a point in every culture.</summary>
    public decimal? Read(ReadOnlySpan<char> text, bool isNumber, long row)
    {
        _lastDoubt = Unknown;
        if (text.IsEmpty)
        {
            return null;
        }

        // Plain digits, with the decimal mark once that is known, are nearly all weights, and decimal.TryParse is slow.
        long digits = 0;
        int length = 0, point = -1;
        for (; length < Math.Min(text.Length, MaxPlainDigits); length++)
        {
            if (char.IsAsciiDigit(text[length]))
            {
                digits = (10 * digits) + (text[length] - '0');
            }
            else if (text[length] == _mark && _hasMarked && !_defiesCulture && point < 0 && length > 0)
            {
                point = length;
            }
            else
            {
                break;
            }
        }

        byte places = (byte)(point < 0 ? 0 : length - point - 1);
        return length == text.Length
            ? new decimal((int)digits, (int)(digits >> 32), 0, false, places)
            : ReadAnyForm(text, isNumber, row);
    }

    /// <summary>Notes where the weight that was read last has been put, in case it needs correcting.</summary>
    public void Track(int slot, decimal? weight)
    {
        if (_lastDoubt != Unknown)
        {
            _doubtful.Add((slot, weight!.Value, _lastDoubt));
        }
    }

    /// <summary>Corrects the values whose mark proved to separate thousands, or fails where nothing tells.</summary>
    public void Finish(Action<int, decimal> correct, WorkContext context)
    {
        if (_mark == Unknown && _firstDoubtfulComma is { } comma)
        {
            throw origin.AmbiguousNumber(comma.Row, comma.Text);
        }

        if (_mark == Unknown && _firstDoubtfulPoint is { } point && origin.SuggestsDecimalComma)
        {
            context.Warn(
                $"{origin.PlaceOf(point.Row)}: the point in the weight '{point.Text}' was read as a decimal point. "
                + "If it separates thousands, use -Culture de-DE.");
        }

        foreach ((int slot, decimal value, char mark) in _doubtful)
        {
            if (_mark != Unknown && mark != _mark)
            {
                correct(slot, decimal.Truncate(1000 * value));
            }
        }
    }

    private decimal ReadAnyForm(ReadOnlySpan<char> text, bool isNumber, long row)
    {
        text = Ascii.IsValid(text) ? text : string.Concat(text.ToArray().Select(NameCollector.Narrow));
        int last = text.LastIndexOfAny('.', ',');
        char mark = last < 0 || isNumber ? '.' : MarkOf(text, last);
        bool isDoubtful = mark == Unknown;
        mark = !isDoubtful ? mark : _mark != Unknown ? _mark : text[last];
        if (TryParse(text, mark, out decimal weight) is { } cause)
        {
            throw Invalid(
                row,
                text,
                $"{cause}. Correct it, or leave it empty for a weight of "
                + $"1.{(origin.SplitsAtSpaces ? origin.QuotingAdvice : "")}");
        }

        if (isDoubtful && _mark == Unknown)
        {
            _lastDoubt = mark;
            (mark == ',' ? ref _firstDoubtfulComma : ref _firstDoubtfulPoint) ??= (row, text.ToString());
        }
        else if (last >= 0 && !isNumber)
        {
            Settle(mark, isDoubtful, row, text);
        }

        return weight;
    }

    // -Culture is often given for the dates of a table, so the weights may have the other mark if none of them is in
    // doubt.
    private void Settle(char mark, bool isDoubtful, long row, ReadOnlySpan<char> text)
    {
        if (!_hasMarked)
        {
            (_hasMarked, _defiesCulture, _mark) = (true, _mark != Unknown && _mark != mark, mark);
        }
        else if (mark != _mark)
        {
            throw Invalid(
                row,
                text,
                $"does not fit the decimal {(_mark == ',' ? "comma" : "point")} of earlier weights. Write all "
                + "weights alike.");
        }
        else if (isDoubtful && _defiesCulture)
        {
            throw Invalid(
                row,
                text,
                "means one thing in -Culture and another beside the earlier weights. Write all weights as that "
                + "culture does.");
        }
    }

    // The decimal mark that the text implies, given the position of its last point or comma.
    private static char MarkOf(ReadOnlySpan<char> text, int last)
    {
        ReadOnlySpan<char> before = text[..last].TrimStart("+-\u2212"), after = text[(last + 1)..];
        bool couldGroup = before.Length is >= 1 and <= 3 && before[0] != '0' && after.Length == 3
            && !before.ContainsAnyExceptInRange('0', '9') && !after.ContainsAnyExceptInRange('0', '9');
        return couldGroup ? Unknown : !before.Contains(text[last]) ? text[last] : text[last] == ',' ? '.' : ',';
    }

    private static string? TryParse(ReadOnlySpan<char> text, char mark, out decimal weight)
    {
        string? cause = WeightParser.TryParse(text, out weight);
        return cause is null && (mark == '.' || !text.Contains('.')) ? null
            : NumberText.ToPlain(text, mark) is { } plain ? WeightParser.TryParse(plain, out weight)
            : cause ?? "is not a number";
    }

    private ChordalToolsException Invalid(long row, ReadOnlySpan<char> text, string cause) =>
        origin.BadRow("InvalidWeight", row, $"the weight {Excerpt.Of(text)} {cause}");
}
