using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Input;
using ChordalTools.Input.Tables;
using ChordalTools.Model;

namespace ChordalTools.Formats.Input;

/// <summary>
/// Takes the numbers off a line one by one, and fails with the line's number where one is missing or wrong.
/// </summary>
internal ref struct Words(ReadOnlySpan<char> line, long number, GraphSource source)
{
    private ReadOnlySpan<char> _rest = Row.Trim(line);

    public readonly bool IsEmpty => _rest.IsEmpty;

    public readonly bool IsComment => _rest is ['%' or '#', ..];

    /// <summary>The next word; empty at the end of the line.</summary>
    public ReadOnlySpan<char> Next()
    {
        ReadOnlySpan<char> rest = _rest;
        int end = 0;
        while (end < rest.Length && rest[end] is not (' ' or '\t'))
        {
            end++;
        }

        _rest = Row.Trim(rest[end..]);
        return rest[..end];
    }

    /// <summary>
    /// A size from a header line. One above the limit is refused before anything is allocated for it.
    /// </summary>
    public int Count(string what, int limit)
    {
        ReadOnlySpan<char> word = Next();
        if (word.IsEmpty || word.ContainsAnyExceptInRange('0', '9'))
        {
            throw Expected($"the number of {what}", word);
        }

        return int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count <= limit
            ? count
            : throw source.TooLarge(
                number, $"the file declares {Excerpt.Of(word)} {what}, and the limit is {Wording.Number(limit)}.");
    }

    /// <summary>A number from 1 to <paramref name="count"/>, returned as counted from 0.</summary>
    public int Index(string what, int count)
    {
        ReadOnlySpan<char> word = Next();
        return int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int index) && index >= 1
            && index <= count
            ? index - 1
            : throw Expected($"{what} from 1 to {count}", word);
    }

    public decimal Weight()
    {
        ReadOnlySpan<char> word = Next();
        return word.IsEmpty ? throw Expected("a weight", word)
            : WeightParser.TryParse(word, out decimal weight) is { } cause
                ? throw source.Malformed(number, $"the weight {Excerpt.Of(word)} {cause}.")
            : weight;
    }

    public void End()
    {
        if (!IsEmpty)
        {
            throw Expected("the end of the line", Next());
        }
    }

    private readonly ChordalToolsException Expected(string what, ReadOnlySpan<char> found) => source.Malformed(
        number,
        $"expected {what}, but {(found.IsEmpty ? "the line ends" : $"found {Excerpt.Of(found)}")}. Correct the line, "
            + "or name another format with -Format.");
}
