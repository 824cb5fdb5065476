using ChordalTools.Execution;

namespace ChordalTools.Formats.Input;

/// <summary>
/// Hands out a file's lines without making strings of them. Lines may end in LF, CR LF or CR, in any mixture.
/// </summary>
internal sealed class LineReader(GraphSource source, TextReader text, int longestLine) : IDisposable
{
    /// <summary>The limit for formats whose line holds a whole adjacency list or graph.</summary>
    public const int LongestListLine = 1 << 28;

    /// <summary>The limit for formats with one edge or entry on a line.</summary>
    public const int LongestRowLine = 1 << 22;

    private char[] _buffer = new char[1 << 15];
    private int _start;
    private int _end;
    private bool _hasEnded;

    public LineReader(GraphSource source, int longestLine)
        : this(source, source.OpenText(), longestLine)
    {
    }

    /// <summary>The number of the line that was read last, counted from 1.</summary>
    public long Number { get; private set; }

    /// <summary>The characters that ended that line; none where the file ended it.</summary>
    public string Ending { get; private set; } = "";

    /// <summary>False at the end. The line is valid until the next call.</summary>
    public bool Read(out ReadOnlySpan<char> line)
    {
        while (true)
        {
            ReadOnlySpan<char> rest = _buffer.AsSpan(_start, _end - _start);
            int length = rest.IndexOfAny('\r', '\n');

            // A CR at the end of the buffer may be the first half of CR LF.
            if (_hasEnded || (length >= 0 && length + 1 < rest.Length))
            {
                line = length < 0 ? rest : rest[..length];
                Ending = length < 0
                    ? ""
                    : rest[length] == '\n' ? "\n" : rest[(length + 1)..] is ['\n', ..] ? "\r\n" : "\r";
                _start += line.Length + Ending.Length;
                Number += rest.IsEmpty ? 0 : 1;
                return !rest.IsEmpty;
            }

            Refill();
        }
    }

    public void Dispose() => text.Dispose();

    private void Refill()
    {
        source.Context.Token.ThrowIfCancellationRequested();
        int held = _end - _start;
        if (held >= longestLine)
        {
            throw source.TooLarge(
                Number + 1, $"the line is longer than {Wording.Number(longestLine)} characters, which is the limit. "
                + "Check the file's format.");
        }

        char[] next = held < _buffer.Length ? _buffer : new char[2 * held];
        Array.Copy(_buffer, _start, next, 0, held);
        (_buffer, _start, _end) = (next, 0, held + text.ReadBlock(next.AsSpan(held)));
        _hasEnded = _end < next.Length;
        source.Context.Status = Number > 0 ? $"{Wording.Number(Number)} lines" : null;
    }
}
