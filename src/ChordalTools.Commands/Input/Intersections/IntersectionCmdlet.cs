using System.Globalization;
using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Input;
using ChordalTools.Input.Intersections;

namespace ChordalTools.Commands;

/// <summary>A cmdlet that links rows by their shared values, and so has the parameters that say which count.</summary>
public abstract class IntersectionCmdlet : InputCmdlet
{
    private protected IntersectionCmdlet()
    {
    }

    /// <summary>
    /// The column or script block that names each row. By default Name or Id; in a file also SamAccountName, Server and
    /// the like; or else the row number. Rows to which it gives one name are one vertex.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Name { get; set; }

    /// <summary>
    /// The column or script block that gives each row's cost or worth. By default Weight; 1 where it is empty.
    /// </summary>
    [Parameter]
    [Alias("W")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? Weight { get; set; }

    /// <summary>The text, such as a semicolon, that stands between several values in one cell.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Separator { get; set; }

    /// <summary>Treats names and values that differ only in letter case as different.</summary>
    [Parameter]
    public SwitchParameter CaseSensitive { get; set; }

    /// <summary>
    /// The culture that weights in text were written in, such as de-DE. It is needed only where no row settles what
    /// 1,500 means.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    /// <summary>
    /// A value that more rows than this share links nobody, such as a switchboard's number. A warning lists such
    /// values.
    /// </summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? MaxShared { get; set; }

    /// <summary>Links two rows only if they agree under this many of the keys.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MinMatch { get; set; } = 1;

    /// <summary>Values that count as empty, such as n/a or 000*. Wildcards are allowed.</summary>
    [Parameter]
    [SupportsWildcards]
    [AllowEmptyString]
    public string[]? IgnoreValue { get; set; }

    /// <summary>
    /// The columns that the arguments stand for. Each set notes whether its script blocks gave values.
    /// </summary>
    private protected (Column[] Keys, Column? Name, Column? Weight) ChooseColumns(object[] keys) => (
        Array.ConvertAll(keys, key => new Column(key)),
        Name is null ? null : CellValues.OneColumn(Name, nameof(Name)),
        Weight is null ? null : CellValues.OneColumn(Weight, nameof(Weight)));

    private protected IntersectionOptions OptionsFor(Column[] keys)
    {
        Cultures.RequireKnown(Culture);
        Func<string, bool>[] ignored = [.. (IgnoreValue ?? []).Select(MatcherFor)];
        return new(Array.ConvertAll(keys, key => key.ToString()))
        {
            MaxShared = MaxShared ?? int.MaxValue,
            MinMatch = MinMatch <= keys.Length ? MinMatch : throw InputErrors.TooFewKeys(MinMatch, keys.Length),
            IsIgnored = ignored.Length == 0 ? null : value => Array.Exists(ignored, matches => matches(value)),
            Separators = Separator,
            CaseSensitive = CaseSensitive,
            Culture = Culture,
        };
    }

    private protected void WarnOfEmptyScripts(Column[] keys, Column? weight)
    {
        weight?.WarnIfAlwaysEmpty(nameof(Weight), WriteWarning);
        Array.ForEach(keys, key => key.WarnIfAlwaysEmpty("Key", WriteWarning));
    }

    // A value such as [none] also means itself, and one with a lone bracket means nothing else.
    private Func<string, bool> MatcherFor(string? text)
    {
        text = text?.Trim() ?? "";
        StringComparer comparer = CaseSensitive ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        WildcardPattern? pattern = WildcardPattern.Get(
            text, WildcardOptions.CultureInvariant | (CaseSensitive ? default : WildcardOptions.IgnoreCase));
        try
        {
            _ = pattern.IsMatch("");
        }
        catch (WildcardPatternException)
        {
            pattern = null;
        }

        return value => comparer.Equals(value, text) || pattern?.IsMatch(value) == true;
    }
}
