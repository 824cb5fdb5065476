using System.Globalization;
using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Commands.Input.Intersections;
using ChordalTools.Formats.Input;
using ChordalTools.Input;
using ChordalTools.Input.Intersections;

namespace ChordalTools.Commands;

/// <summary>A cmdlet that links rows by their shared values, and so has the parameters that say which count.</summary>
public abstract class IntersectionCmdlet : InputCmdlet
{
    // The lambda keeps the library from being loaded with this class.
    private static readonly Lazy<IPhoneNumbers> s_phones = new(() => PhoneNumberReader.Create());

    private protected IntersectionCmdlet()
    {
    }

    /// <summary>
    /// The column or script block that names each row. By default Name or Id; in a file also SamAccountName, Server and
    /// the like; or else the row number. Rows to which it gives one name are one vertex, whose exported row has
    /// RowCount and the columns on which they agree.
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
    [Alias("Mi", "Min")]
    [ValidateRange(1, int.MaxValue)]
    public int MinMatch { get; set; } = 1;

    /// <summary>Values that count as empty, such as n/a or 000*. Wildcards are allowed.</summary>
    [Parameter]
    [SupportsWildcards]
    [AllowEmptyString]
    public string[]? IgnoreValue { get; set; }

    /// <summary>Gives each edge the number of values that its rows share as its weight.</summary>
    [Parameter]
    public SwitchParameter CountShared { get; set; }

    /// <summary>Links two rows only if they share this many values, under any of the keys.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MinShared { get; set; } = 1;

    /// <summary>
    /// The columns that the arguments stand for. Each set notes whether its script blocks gave values.
    /// </summary>
    private protected (KeyArgument[] Keys, Column? Name, Column? Weight) ChooseColumns(object[] keys) => (
        [.. keys.Select((key, i) => new KeyArgument(key, i + 1, s_phones))],
        Name is null ? null : CellValues.OneColumn(Name, nameof(Name)),
        Weight is null ? null : CellValues.OneColumn(Weight, nameof(Weight)));

    private protected IntersectionOptions OptionsFor(KeyArgument[] keys)
    {
        Cultures.RequireKnown(Culture);
        string[] ignoredTexts = Array.ConvertAll(IgnoreValue ?? [], text => text?.Trim() ?? "");
        Func<string, bool>[] ignored = [.. ignoredTexts.Select(text => ValuePatterns.MatcherFor(text, CaseSensitive))];
        return new(Array.ConvertAll(keys, key => key.Rule))
        {
            MaxShared = MaxShared ?? int.MaxValue,
            MinMatch = MinMatch <= keys.Length ? MinMatch : throw InputErrors.TooFewKeys(MinMatch, keys.Length),
            MinShared = MinShared,
            CountsShared = CountShared,
            IsIgnored = ignored.Length == 0 ? null : value => Array.Exists(ignored, matches => matches(value)),
            IgnoredValues = Array.FindAll(ignoredTexts, text => !WildcardPattern.ContainsWildcardCharacters(text)),
            IsNameChosen = Name is not null,
            Separators = Separator,
            CaseSensitive = CaseSensitive,
            Culture = Culture,
            Phones = s_phones,
        };
    }

    private protected void WarnOfEmptyScripts(KeyArgument[] keys, Column? weight)
    {
        weight?.WarnIfAlwaysEmpty(nameof(Weight), WriteWarning);
        foreach (Column column in keys.SelectMany(key => key.Columns))
        {
            column.WarnIfAlwaysEmpty("Key", WriteWarning);
        }
    }
}
