using System.Text;

namespace ChordalTools.Formats.Output;

/// <summary>Writes the content lines of iCalendar (RFC 5545, section 3.1). The user's text stays text.</summary>
internal sealed class CalendarLines(TextWriter output)
{
    private const int LongestLineInBytes = 75;

    /// <summary>A property with one text or a list of them. Nothing is written where all are empty.</summary>
    public void WriteText(string property, params IEnumerable<string> texts)
    {
        if (string.Join(',', texts.Where(text => text.Length > 0).Select(Escape)) is [_, ..] value)
        {
            WriteLine($"{property}:{value}");
        }
    }

    /// <summary>An organizer or attendee. Calendars write invalid:nomail for a missing address.</summary>
    public void WritePerson(string property, string person)
    {
        string plain = string.Concat(person.Select(c => char.IsControl(c) ? ' ' : c == '"' ? '\'' : c));
        WriteLine(plain.Contains('@') && !plain.Contains(' ')
            ? $"{property}:mailto:{plain}"
            : $"{property};CN=\"{plain}\":invalid:nomail");
    }

    /// <summary>A long line is folded between characters, never inside one.</summary>
    public void WriteLine(string line)
    {
        int start = 0, end = 0, bytes = 0;
        foreach (Rune rune in line.EnumerateRunes())
        {
            if (bytes + rune.Utf8SequenceLength > LongestLineInBytes)
            {
                output.Write(line.AsSpan(start, end - start));
                output.Write("\r\n ");
                (start, bytes) = (end, 1);
            }

            bytes += rune.Utf8SequenceLength;
            end += rune.Utf16SequenceLength;
        }

        output.Write(line.AsSpan(start));
        output.Write("\r\n");
    }

    private static string Escape(string text) => string.Concat(text.ReplaceLineEndings("\n").Select(c => c switch
    {
        '\\' or ';' or ',' => $"\\{c}",
        '\n' => @"\n",
        not '\t' when char.IsControl(c) => " ",
        _ => c.ToString(),
    }));
}
