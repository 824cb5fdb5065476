using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using ChordalTools.Execution;
using ChordalTools.Input;
using ChordalTools.Input.Tables;

namespace ChordalTools.Formats.Input;

/// <summary>
/// Reads DIMACS ("p edge n m", then "e u v" and "n v weight") and PACE ("p tw n m", then "u v"). Plain edge and weight
/// lines are read straight from the bytes; every other line takes the slower path that can explain what is wrong.
/// </summary>
internal sealed class DimacsReader(GraphSource source)
{
    private const int LongestLine = 1 << 20;

    private readonly GraphBuilder _builder = new();
    private int _vertexCount = -1;
    private long _declaredEdges;
    private long _edgeLines;
    private long _line;
    private bool _hasCoordinates;
    private bool _afterCarriageReturn;

    public static Graph Read(GraphSource source)
    {
        var reader = new DimacsReader(source);
        using Stream bytes = source.OpenAscii();
        byte[] buffer = new byte[LongestLine + 1];
        int held = 0;
        for (bool atEnd = false; !atEnd;)
        {
            source.Context.Token.ThrowIfCancellationRequested();
            held += bytes.ReadAtLeast(buffer.AsSpan(held..LongestLine), LongestLine - held, throwOnEndOfStream: false);
            atEnd = held < LongestLine;
            if (atEnd && held > 0 && buffer[held - 1] is not ((byte)'\n' or (byte)'\r'))
            {
                buffer[held++] = (byte)'\n';
            }

            int whole = buffer.AsSpan(0, held).LastIndexOfAny("\r\n"u8) + 1;
            if (whole == 0 && !atEnd)
            {
                throw source.Malformed(
                    reader._line + 1,
                    "the line is over a million characters long, so this is not a DIMACS or PACE file.");
            }

            reader.ReadLines(buffer.AsSpan(0, whole));
            buffer.AsSpan(whole..held).CopyTo(buffer);
            held -= whole;
        }

        return reader.Finish();
    }

    /// <summary>Reads up to nine digits, which cannot overflow. Gives 0 where there are none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadDigits(ReadOnlySpan<byte> text, ref int position)
    {
        // Up to seven digits are read from one word, since a loop mispredicts wherever their number varies.
        if (position + sizeof(ulong) <= text.Length)
        {
            ulong word = BinaryPrimitives.ReadUInt64LittleEndian(text[position..]) ^ 0x3030303030303030;
            int count = BitOperations.TrailingZeroCount((word | (word + 0x7676767676767676)) & 0x8080808080808080) >> 3;
            if (count is > 0 and < sizeof(ulong))
            {
                position += count;
                word <<= 64 - (8 * count);
                word = ((word * 10) + (word >> 8)) & 0x00FF00FF00FF00FF;
                word = ((word * 100) + (word >> 16)) & 0x0000FFFF0000FFFF;
                return (int)((word * 10_000) + (word >> 32));
            }
        }

        int value = 0, end = position + 9;
        for (uint digit; (digit = (uint)(text[position] - '0')) <= 9 && position < end; position++)
        {
            value = (value * 10) + (int)digit;
        }

        return value;
    }

    private void ReadLines(ReadOnlySpan<byte> text)
    {
        int position = _afterCarriageReturn && text is [(byte)'\n', ..] ? 1 : 0;
        _afterCarriageReturn = text is [.., (byte)'\r'];
        uint vertexCount = (uint)Math.Max(0, _vertexCount);
        while (position < text.Length)
        {
            _line++;
            int start = position;
            byte kind = text[position];
            position += kind is (byte)'e' or (byte)'n' && text[position + 1] == ' ' ? 2 : 0;
            int first = ReadDigits(text, ref position), second = 0;
            if (text[position] == ' ')
            {
                position++;
                second = ReadDigits(text, ref position);
            }

            bool isPlain = text[position] is (byte)'\n' or (byte)'\r' && (uint)(first - 1) < vertexCount;
            if (isPlain && kind != 'n' && (uint)(second - 1) < vertexCount)
            {
                _builder.AddEdge(first - 1, second - 1);
                _edgeLines++;
            }
            else if (isPlain && kind == 'n' && second > 0)
            {
                _builder.SetWeight(first - 1, second);
            }
            else
            {
                position += text[position..].IndexOfAny("\r\n"u8);
                ReadLine(text[start..position]);
                vertexCount = (uint)Math.Max(0, _vertexCount);
            }

            position += text[position] == '\r' && position + 1 < text.Length && text[position + 1] == '\n' ? 2 : 1;
        }
    }

    private void ReadLine(ReadOnlySpan<byte> line)
    {
        string[] words = Encoding.UTF8.GetString(line).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        switch (words.Length == 0 ? "c" : words[0].ToLowerInvariant())
        {
            // Weighted benchmarks write "v 1 5" for "n 1 5". In the specification, v lines follow a d line and hold
            // coordinates.
            case "d":
                _hasCoordinates = true;
                break;
            case "v" when words.Length == 3 && !_hasCoordinates && TryReadCount(words[1], out _):
                _builder.SetWeight(ReadVertex(words[1]), ReadWeight(words[2]));
                break;

            // An x line holds a generator's settings. Old files may end in Ctrl+Z.
            case ['c' or '#' or '%', ..] or "v" or "x" or "\x1a":
                break;
            case "p":
                ReadProblem(words);
                break;
            case "e" or "a":
                ReadEdge(words.AsSpan(1));
                break;
            case "n" when words.Length == 3:
                _builder.SetWeight(ReadVertex(words[1]), ReadWeight(words[2]));
                break;
            case "n":
                throw source.Malformed(_line, "a weight line needs a vertex and its weight, as in 'n 1 5'.");
            case [>= '0' and <= '9' or '-', ..]:
                ReadEdge(words);
                break;
            default:
                throw source.Malformed(
                    _line,
                    $"a line cannot start with {Excerpt.Of(words[0])}. Expected an edge, 'n' and a weight, or 'c' and "
                    + "a comment.");
        }
    }

    private void ReadProblem(string[] words)
    {
        if (_vertexCount >= 0)
        {
            throw source.Malformed(_line, "this is a second 'p' line. A file holds one graph.");
        }

        if (words.Length < 4 || !TryReadCount(words[2], out decimal vertices)
            || !TryReadCount(words[3], out decimal edges))
        {
            throw source.Malformed(
                _line,
                "the 'p' line needs a problem name and two counts, as in 'p edge 5 7' for 5 vertices and 7 edges.");
        }

        if (words[1] is "cnf" or "wcnf" or "sat" or "hs" or "htd")
        {
            throw source.Malformed(_line, $"'p {words[1]}' announces a formula or a hypergraph, not a graph.");
        }

        if (vertices > Limits.MaxVertices || edges > Limits.MaxEdges)
        {
            throw source.TooLarge(
                _line, $"the file declares {Wording.Number(vertices)} vertices and {Wording.Number(edges)} edges. "
                + $"The limits are {Wording.Number(Limits.MaxVertices)} and {Wording.Number(Limits.MaxEdges)}.");
        }

        (_vertexCount, _declaredEdges) = ((int)vertices, (long)edges);
    }

    private static bool TryReadCount(string word, out decimal count) =>
        decimal.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out count);

    private void ReadEdge(ReadOnlySpan<string> words)
    {
        if (words.Length is < 2 or > 3)
        {
            throw source.Malformed(
                _line,
                "an edge needs two vertex numbers and at most a weight, but this line has "
                + $"{Wording.Count(words.Length, "value")}.");
        }

        _builder.AddEdge(ReadVertex(words[0]), ReadVertex(words[1]), words.Length == 3 ? ReadWeight(words[2]) : null);
        _edgeLines++;
    }

    private int ReadVertex(string word)
    {
        if (_vertexCount < 0)
        {
            throw source.Malformed(
                _line, "data comes before the 'p' line, such as 'p edge 5 7', that gives the vertex and edge counts.");
        }

        return TryReadCount(word, out decimal number) && number >= 1 && number <= _vertexCount
            ? (int)number - 1
            : throw source.Malformed(
                _line, $"{Excerpt.Of(word)} is not a vertex. The 'p' line allows the numbers 1 to {_vertexCount}.");
    }

    private decimal ReadWeight(string word) =>
        WeightParser.TryParse(word, out decimal weight) is { } cause
            ? throw source.Malformed(_line, $"the weight {Excerpt.Of(word)} {cause}.")
            : weight;

    private Graph Finish()
    {
        if (_vertexCount < 0)
        {
            throw source.Malformed(
                Math.Max(1, _line),
                "the file has no 'p' line, such as 'p edge 5 7', that gives the vertex and edge counts.");
        }

        // Some headers count each edge in both directions, as that of the challenge's own DSJC500.5 does.
        bool countsTwice = _edgeLines > 1 && 2 * _edgeLines == _declaredEdges;
        if (countsTwice && _declaredEdges <= (long)_vertexCount * (_vertexCount - 1) / 2)
        {
            source.Context.Warn(
                $"{source.Path}: the 'p' line declares twice the {Wording.Count(_edgeLines, "edge")} that "
                + "the file has. It was taken to count both directions; check that the file is not cut short.");
        }

        if (_edgeLines < _declaredEdges && !countsTwice)
        {
            throw source.Malformed(
                _line, $"the file ends after {Wording.Count(_edgeLines, "edge")}, but its 'p' line declares "
                + $"{Wording.Number(_declaredEdges)}. If it is not cut short, correct that count.");
        }

        // Some files list each edge in both directions and count it once.
        Graph graph = _builder.BuildNumbered(source.DefaultName, _vertexCount, 1, source.Context);
        if (_edgeLines > _declaredEdges && graph.EdgeCount > _declaredEdges)
        {
            source.Context.Warn(
                $"{source.Path}: the 'p' line declares {Wording.Count(_declaredEdges, "edge")}, but the file has "
                + $"{Wording.Number(graph.EdgeCount)}. All were read.");
        }

        return graph;
    }
}
