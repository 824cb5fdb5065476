using System.Management.Automation;

namespace ChordalTools.Commands.Input;

/// <summary>The values of -IgnoreValue, as tests.</summary>
internal static class ValuePatterns
{
    // A value such as [none] also means itself, and one with a lone bracket means nothing else.
    public static Func<string, bool> MatcherFor(string? text, bool isCaseSensitive)
    {
        text = text?.Trim() ?? "";
        StringComparer comparer = isCaseSensitive ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        WildcardPattern? pattern = WildcardPattern.Get(
            text, WildcardOptions.CultureInvariant | (isCaseSensitive ? default : WildcardOptions.IgnoreCase));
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
