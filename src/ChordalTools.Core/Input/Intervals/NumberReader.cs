using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace ChordalTools.Input.Intervals;

/// <summary>
/// The number Digits × 10^Exponent, which holds any integer, decimal or number text without rounding.
/// </summary>
internal readonly record struct ExactNumber(BigInteger Digits, int Exponent = 0)
{
    /// <summary>The number as a count of 10^-places, which must be fine enough for it.</summary>
    public BigInteger InUnits(int places) => Digits * BigInteger.Pow(10, Exponent + places);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Digits}E{Exponent}");
}

/// <summary>
/// Reads numbers and their text, with a decimal point or comma and with or without marks between thousands.
/// </summary>
internal static partial class NumberReader
{
    // Beyond any double, and small enough that one odd value cannot make a whole column huge.
    private const int MaxDigits = 400;

    private static readonly Reading<ExactNumber> s_point =
        new("with a decimal point", value => Read(value, WithPoint()));
    private static readonly Reading<ExactNumber> s_comma =
        new("with a decimal comma", value => Read(value, WithComma()));

    public static bool Accepts(object value) => (s_point.Read(value) ?? s_comma.Read(value)) is not null;

    public static ExactNumber? ReadOne(object value, CultureInfo? culture) =>
        culture?.NumberFormat.NumberDecimalSeparator == ","
            ? s_comma.Read(value) ?? s_point.Read(value)
            : s_point.Read(value) ?? s_comma.Read(value);

    public static ExactNumber[] ReadAll(Cells cells, CultureInfo? culture)
    {
        // Without a comma anywhere, 1.500 is one and a half, as it is in PowerShell, unless the culture says otherwise.
        bool isSettled = culture is not null || !cells.AnyText(text => text.Contains(','));
        Reading<ExactNumber> usual = culture?.NumberFormat.NumberDecimalSeparator == "," ? s_comma : s_point;
        return (isSettled ? cells.TryRead(usual, out _) : null) ?? cells.Read("a number", s_point, s_comma);
    }

    /// <summary>
    /// The values, where all are plain integers; that common case needs no scaling and half the memory.
    /// </summary>
    public static BigInteger[]? TryReadIntegers(Cells cells) => cells.TryRead(
        new Reading<BigInteger>("", value => value switch
        {
            int number => number,
            long number => number,
            string text when long.TryParse(
                text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long number) => number,
            _ => null,
        }),
        out _);

    private static ExactNumber? Read(object value, Regex form) => value switch
    {
        string text => Parse(text, form),
        sbyte or byte or short or ushort or int or uint or long =>
            new(Convert.ToInt64(value, CultureInfo.InvariantCulture)),
        ulong large => new(large),
        double whole when double.IsInteger(whole) && Math.Abs(whole) <= ulong.MaxValue => new(new BigInteger(whole)),

        // A double counts as the shortest decimal that denotes it, so that 0.1 + 0.2 ends where 0.3 starts.
        double or float or decimal or BigInteger or Int128 or UInt128 =>
            Parse(Convert.ToString(value, CultureInfo.InvariantCulture)!, WithPoint()),
        _ => null,
    };

    private static ExactNumber? Parse(string text, Regex form)
    {
        if (long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long small))
        {
            return new(small);
        }

        if (text.Length > MaxDigits)
        {
            return null;
        }

        if (text.Length > 2 && text.StartsWith("0x", StringComparison.OrdinalIgnoreCase))
        {
            // The leading zero keeps the top bit from being a sign.
            return BigInteger.TryParse(
                "0" + text[2..], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out BigInteger hex)
                ? new(hex)
                : null;
        }

        if (form.Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        ReadOnlySpan<char> fraction = parts[2].ValueSpan.TrimEnd('0');
        int exponent = (parts[3].Success ? int.Parse(parts[3].ValueSpan, CultureInfo.InvariantCulture) : 0)
            - fraction.Length;
        BigInteger digits = Append(Append(0, parts[1].ValueSpan), fraction);
        return Math.Abs(exponent) > MaxDigits ? null : new(text[0] is '-' or '\u2212' ? -digits : digits, exponent);
    }

    private static BigInteger Append(BigInteger number, ReadOnlySpan<char> digitsAndMarks)
    {
        foreach (char digit in digitsAndMarks)
        {
            number = char.IsAsciiDigit(digit) ? (number * 10) + (digit - '0') : number;
        }

        return number;
    }

    // Groups must have three digits (or two, as in India), which is what tells 1,5 from 1,500.
    [GeneratedRegex(
        @"^[-+\u2212]?(?=\.?[0-9])([0-9]*|[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?:['\u2019\s][0-9]{3})+)"
            + @"|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3})"
            + @"(?:\.([0-9]*))?(?:[eE]([-+]?[0-9]{1,3}))?$")]
    private static partial Regex WithPoint();

    [GeneratedRegex(
        @"^[-+\u2212]?(?=,?[0-9])([0-9]*|[1-9][0-9]{0,2}(?:(?:\.[0-9]{3})+|(?:['\u2019\s][0-9]{3})+))"
            + @"(?:,([0-9]+))?(?:[eE]([-+]?[0-9]{1,3}))?$")]
    private static partial Regex WithComma();
}
