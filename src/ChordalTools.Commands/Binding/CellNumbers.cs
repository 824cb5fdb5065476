using System.Globalization;
using ChordalTools.Commands.Input;
using ChordalTools.Input;

namespace ChordalTools.Commands.Binding;

/// <summary>Reads the amounts in a column that a rule sums or compares.</summary>
internal static class CellNumbers
{
    /// <summary>One cell such as 2,5 shows that the comma of 1,500 is a decimal one too.</summary>
    public static char DecimalMarkOf(object?[] cells) =>
        cells.OfType<string>().Any(text => Read(text, '.') is null && Read(text, ',') is not null) ? ',' : '.';

    public static bool IsNumber(object? cell) => (Read(cell, '.') ?? Read(cell, ',')) is not null;

    /// <summary>A number, a percentage, or the hours of a TimeSpan; otherwise null.</summary>
    public static decimal? Read(object? cell, char decimalMark = '.')
    {
        object? value = PSValues.Unwrap(cell);
        if (value is TimeSpan time)
        {
            return decimal.Round((decimal)time.Ticks / TimeSpan.TicksPerHour, 6);
        }

        string text = RowTable.TextOf(value);
        return NumberText.ToPlain(text.TrimEnd('%', ' '), value is string ? decimalMark : '.') is { } plain
            && decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? text.EndsWith('%') ? number / 100 : number
            : null;
    }
}
