using System.Globalization;
using System.Text;

namespace ChordalTools.Input.Intersections;

/// <summary>The normal forms of mail addresses and names. Letter case is left to the comparison.</summary>
internal static class ValueForms
{
    // The orders of more words are too many to list.
    private const int MaxReorderedWords = 6;

    private static readonly string[] s_mailPrefixes = ["smtp:", "mailto:"];

    /// <summary>The bare address of SMTP:a@example.com or of Ann &lt;a@example.com&gt;.</summary>
    public static string OfMail(string text)
    {
        if (text is [.., '>'] && text.LastIndexOf('<') is >= 0 and var open)
        {
            text = text[(open + 1)..^1].Trim();
        }

        return Array.Find(s_mailPrefixes, prefix => text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            is { } found ? text[found.Length..].Trim() : text;
    }

    /// <summary>The name's words in alphabetical order, without accents and punctuation.</summary>
    public static string OfName(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (char c in Decompose(text))
        {
            _ = c switch
            {
                // Accents and apostrophes. The marks of other scripts are vowels, and stay.
                (>= '\u0300' and <= '\u036F') or '\'' or '`' or '\u2018' or '\u2019' or '\u02BC' => plain,
                > '~' when BaseLetters(char.ToLowerInvariant(c)) is { } letters =>
                    plain.Append(char.IsUpper(c) ? letters.ToUpperInvariant() : letters),
                _ when char.GetUnicodeCategory(c) == UnicodeCategory.Format => plain,
                _ => plain.Append(char.IsWhiteSpace(c) || char.IsPunctuation(c) ? ' ' : c),
            };
        }

        string[] words = plain.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Array.Sort(words, (a, b) => string.Compare(a, b, StringComparison.OrdinalIgnoreCase) is not 0 and var order
            ? order
            : string.CompareOrdinal(a, b));

        // Composed again, a Korean syllable is one character, and so one edit.
        return Normalize(string.Join(' ', words), NormalizationForm.FormC);
    }

    /// <summary>
    /// A name's normal form, and then the other orders that moving so many of its words gives. A typing error can move
    /// a word within the alphabetical order.
    /// </summary>
    public static string[] WordOrders(string form, int moves)
    {
        List<string> orders = [form];
        for (int move = 0; move < moves && form.AsSpan().Count(' ') < MaxReorderedWords; move++)
        {
            orders = [.. orders.Concat(orders.SelectMany(WithOneWordMoved)).Distinct()];
        }

        return [.. orders];
    }

    private static IEnumerable<string> WithOneWordMoved(string text)
    {
        string[] words = text.Split(' ');
        for (int from = 0; from < words.Length; from++)
        {
            for (int to = 0; to < words.Length; to++)
            {
                if (to != from && to != from - 1)
                {
                    List<string> moved = [.. words];
                    moved.RemoveAt(from);
                    moved.Insert(to, words[from]);
                    yield return string.Join(' ', moved);
                }
            }
        }
    }

    private static string Decompose(string text) => Normalize(text, NormalizationForm.FormKD);

    private static string Normalize(string text, NormalizationForm form)
    {
        try
        {
            return text.Normalize(form);
        }
        catch (ArgumentException)
        {
            // Half a surrogate pair has no normal form.
            return text;
        }
    }

    // Letters that Unicode does not take apart.
    private static string? BaseLetters(char c) => c switch
    {
        'ß' => "ss",
        'æ' => "ae",
        'œ' => "oe",
        'þ' => "th",
        'ø' => "o",
        'ł' => "l",
        'đ' or 'ð' => "d",
        'ħ' => "h",
        'ı' => "i",
        _ => null,
    };
}
