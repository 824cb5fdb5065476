using System.Management.Automation;

namespace ChordalTools.Commands.Input;

/// <summary>Matches the user's text against values and headings.</summary>
internal static class Wildcards
{
    /// <summary>A text such as [none] also means itself, and one with a lone bracket means nothing else.</summary>
    public static Func<string, bool> MatcherFor(string? text, bool caseSensitive)
    {
        text = text?.Trim() ?? "";
        StringComparer comparer = caseSensitive ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        WildcardPattern? pattern = WildcardPattern.Get(
            text, WildcardOptions.CultureInvariant | (caseSensitive ? default : WildcardOptions.IgnoreCase));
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
