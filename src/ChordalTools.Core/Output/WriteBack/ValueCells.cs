using System.Globalization;
using System.Net;
using System.Numerics;
using System.Text.RegularExpressions;
using ChordalTools.Graphs;
using ChordalTools.Input;
using ChordalTools.Input.Intervals;

namespace ChordalTools.Output;

/// <summary>Writes another number or address in the form of a given cell.</summary>
/// <param name="timeline">The axis of the values.</param>
/// <param name="hasCommas">Whether the table's fractions have a decimal comma.</param>
internal sealed partial class ValueCells(Timeline timeline, bool hasCommas)
{
    /// <summary>Whether the cell can be read as this value.</summary>
    public bool Says(object cell, BigInteger value) =>
        timeline.Axis == TimelineAxis.Address ? AddressReader.Read(cell) == value
            : MarkOf(PlanTable.TextOf(cell), value) is not null;

    /// <summary>A cell that says the value in place of the old one.</summary>
    public object Write(object cell, BigInteger old, BigInteger value)
    {
        object typed = timeline.ValueAt(0, value);
        return cell is string text ? (typed is IPAddress ? typed.ToString()! : WriteNumber(text.Trim(), old, value))
            : cell is int && typed is long whole && whole == (int)whole ? (int)whole
            : typed;
    }

    /// <summary>
    /// A block such as 10.0.1.0/24 or 10.0.1.* at another place; or its two ends, if it is no block there.
    /// </summary>
    public string WriteBlock(string text, Interval old, Interval moved)
    {
        Match address = Address().Match(text);
        if ((moved.Start - old.Start) % (old.End - old.Start + 1) != 0
            || AddressReader.Read(address.Value.Replace('*', '0')) is not { } host)
        {
            return $"{timeline.TextAt(0, moved.Start)}-{timeline.TextAt(0, moved.End!.Value)}";
        }

        string[] parts = timeline.TextAt(0, host + moved.Start - old.Start).Split('.');
        Array.Fill(parts, "*", parts.Length - address.Value.Count('*'), address.Value.Count('*'));
        return string.Join('.', parts) + text[address.Length..];
    }

    private string WriteNumber(string text, BigInteger old, BigInteger value)
    {
        if (text.StartsWith("0x", StringComparison.OrdinalIgnoreCase) && timeline.DecimalPlaces == 0 && value.Sign >= 0)
        {
            return text[..2] + value.ToString(text[2..].Any(char.IsLower) ? "x" : "X", null)
                .TrimStart('0').PadLeft(text.Length - 2, '0');
        }

        char mark = MarkOf(text, old) ?? '.';
        (string[] was, string[] now) = (text.Split(mark), timeline.TextAt(0, value).Split('.'));
        char group = was[0].Skip(1).FirstOrDefault(c => !char.IsAsciiLetterOrDigit(c));
        string whole = group != default ? Thousands().Replace(now[0], $"{group}")
            : now[0].PadLeft(was[0] is ['0', _, ..] && value.Sign >= 0 ? was[0].Length : 0, '0');
        string fraction = (now.Length > 1 ? now[1] : "")
            .PadRight(was.Length > 1 && was[1].All(char.IsAsciiDigit) ? was[1].Length : 0, '0');
        return fraction.Length > 0 ? $"{whole}{mark}{fraction}" : whole;
    }

    private char? MarkOf(string text, BigInteger value) =>
        (hasCommas ? ",." : ".,").Cast<char?>().FirstOrDefault(mark =>
        NumberReader.ReadOne(NumberText.ToPlain(text, mark!.Value)
            ?? (text.StartsWith("0x", true, CultureInfo.InvariantCulture) ? text : ""), null) is { } number
            && number.Exponent + timeline.DecimalPlaces >= 0 && number.InUnits(timeline.DecimalPlaces) == value);

    [GeneratedRegex(@"^[^/\s]*")]
    private static partial Regex Address();

    [GeneratedRegex("(?<=[0-9])(?=([0-9]{3})+$)")]
    private static partial Regex Thousands();
}
