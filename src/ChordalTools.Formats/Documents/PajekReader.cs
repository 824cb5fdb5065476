using System.Globalization;
using System.Net;
using ChordalTools.Execution;
using ChordalTools.Formats.Reading;
using ChordalTools.Graphs;

namespace ChordalTools.Formats.Documents;

/// <summary>
/// Reads Pajek networks (.net) and projects (.paj), after the Pajek manual of Batagelj and Mrvar: sections that open with a starred
/// keyword and list vertices, edges, neighbours or a matrix. Vertices are numbered from 1.
/// </summary>
internal sealed class PajekReader(GraphSource source, TextScanner text)
{
    private readonly List<Graph> _graphs = [];
    private readonly List<string> _words = [];
    private readonly Element _element = new();
    private readonly Element _section = new();
    private DocumentGraph? _graph;
    private string? _name;
    private int _firstModeCount;
    private long _line;
    private bool _atKeyword;

    private bool AtLineEnd => text.Peek() is TextScanner.End or '\n' or '\r' or '\u001A';

    private bool AtWordEnd => AtLineEnd || char.IsWhiteSpace((char)text.Peek());

    public static List<Graph> Read(GraphSource source)
    {
        using var text = new TextScanner(source);
        return new PajekReader(source, text).ReadFile();
    }

    private static bool TryParseCount(string word, out long count) => long.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out count);

    private static bool IsNumber(string word) => word.Length > 0 && (char.IsAsciiDigit(word[0]) || word[0] is '-' or '+' or '.');

    private List<Graph> ReadFile()
    {
        if (NextRow())
        {
            throw source.NoGraph(_line, "a Pajek '*Vertices' line");
        }

        while (_atKeyword)
        {
            ReadSection(_words[0].ToUpperInvariant());
        }

        FinishNetwork();
        return _graphs.Count > 0 ? _graphs : throw source.NoGraph(_line, "a Pajek '*Vertices' line");
    }

    private void ReadSection(string keyword)
    {
        switch (keyword)
        {
            case "*NETWORK":
                FinishNetwork();
                _name = string.Join(' ', _words.Skip(1));
                SkipRows();
                break;
            case "*VERTICES":
                FinishNetwork();
                ReadVertices();
                break;
            case "*EDGES" or "*ARCS":
                ReadEdges(BeginEdges());
                break;
            case "*EDGESLIST" or "*ARCSLIST":
                ReadNeighbors(BeginEdges());
                break;
            case "*MATRIX":
                ReadMatrix(BeginEdges());
                break;
            case "*PARTITION" or "*VECTOR" or "*PERMUTATION" or "*CLUSTER" or "*HIERARCHY":
                // These parts of a project have a *Vertices line of their own, which begins no network.
                SkipRows();
                if (_atKeyword && _words[0].Equals("*Vertices", StringComparison.OrdinalIgnoreCase))
                {
                    SkipRows();
                }

                break;
            case "*DESCRIPTION":
                SkipRows();
                break;
            default:
                throw source.Malformed(_line, $"{DocumentErrors.Quote(_words[0])} is not a Pajek section that can be read. Use *Edges, *Arcs or *Matrix.");
        }
    }

    private void FinishNetwork()
    {
        if (_graph is not null)
        {
            _graphs.Add(_graph.Build());
            (_graph, _name) = (null, null);
        }
    }

    private void ReadVertices()
    {
        if (_words.Count < 2 || !TryParseCount(_words[1], out long count))
        {
            throw source.Malformed(_line, "'*Vertices' must be followed by the number of vertices.");
        }

        _graph = count <= Limits.MaxVertices ? new(source) { Name = _name } : throw source.TooManyVertices(_line);
        _firstModeCount = _words.Count > 2 && TryParseCount(_words[2], out long first) && first < count ? (int)first : 0;
        for (int number = 1; number <= count; number++)
        {
            source.Context.Token.ThrowIfCancellationRequested();
            _graph.Mention(number.ToString(CultureInfo.InvariantCulture), _line);
        }

        long rows = 0;
        for (; NextRow(); rows++)
        {
            _element.Reset(_line).Add("label", _words.ElementAtOrDefault(1));
            int position = _words.FindIndex(Math.Min(2, _words.Count), word => !IsNumber(word));
            bool hasShape = position >= 0 && _words[position].ToLowerInvariant()
                is "ellipse" or "box" or "diamond" or "triangle" or "cross" or "empty" or "house" or "man" or "woman";
            AddParameters(position < 0 ? _words.Count : hasShape ? position + 1 : position);
            _graph.AddNode((VertexAt(_graph, 0) + 1).ToString(CultureInfo.InvariantCulture), _element);
        }

        if (!_atKeyword && rows > 0 && rows < count)
        {
            throw source.CutShort(_line, $"the list of {Wording.Count(count, "vertex", "vertices")}");
        }
    }

    // A section of a network with several relations opens like this: *Arcs :2 "advice"
    private DocumentGraph BeginEdges()
    {
        _section.Reset(_line).Add("relation", _words.Count > 1 && _words[1].StartsWith(':') ? _words[^1].TrimStart(':') : null);
        return _graph ?? throw source.Malformed(_line, $"{_words[0]} comes before any '*Vertices' line. Add one with the number of vertices.");
    }

    private void ReadEdges(DocumentGraph graph)
    {
        while (NextRow())
        {
            _element.Reset(_line, _section);
            if (_words[0].EndsWith(':'))
            {
                _element.Add("relation", _words[0].TrimEnd(':'));
                _words.RemoveAt(0);
            }

            if (_words.Count < 2)
            {
                throw source.Malformed(_line, "An edge needs two vertex numbers. The file may have been cut short.");
            }

            bool hasWeight = _words.Count > 2 && (IsNumber(_words[2]) || (_words.Count == 3 && !_words[2].StartsWith('[')));
            _element.Add("weight", hasWeight ? _words[2] : null);
            AddParameters(hasWeight ? 3 : 2);
            _element.Add("color", _element["c"]);
            graph.AddEdge(VertexAt(graph, 0), VertexAt(graph, 1), _element);
        }
    }

    private void ReadNeighbors(DocumentGraph graph)
    {
        while (NextRow())
        {
            int from = VertexAt(graph, 0);
            for (int i = 1; i < _words.Count; i++)
            {
                // In a list, a minus sign marks a negative tie.
                _element.Reset(_line, _section).Add("weight", _words[i].StartsWith('-') ? "-1" : null);
                _words[i] = _words[i].TrimStart('-');
                graph.AddEdge(from, VertexAt(graph, i), _element);
            }
        }
    }

    // The matrix of a two-mode network has a row for each vertex of the first mode and a column for each of the second.
    private void ReadMatrix(DocumentGraph graph)
    {
        long columns = graph.VertexCount - _firstModeCount, size = columns * (_firstModeCount > 0 ? _firstModeCount : columns), cell = 0;
        while (NextRow())
        {
            foreach (string word in _words)
            {
                if (cell < size && (WeightParser.TryParse(word, out decimal weight) is not null || weight != 0))
                {
                    _element.Reset(_line, _section).Add("weight", word);
                    graph.AddEdge((int)(cell / columns), _firstModeCount + (int)(cell % columns), _element);
                }

                cell++;
            }
        }

        if (cell != size)
        {
            throw source.Malformed(_section.Line, $"This matrix needs {Wording.Count(size, "number")} but has {Wording.Number(cell)}.");
        }
    }

    private void AddParameters(int start)
    {
        for (int i = start; i + 1 < _words.Count; i += 2)
        {
            _element.Add(_words[i], _words[i + 1]);
        }
    }

    private int VertexAt(DocumentGraph graph, int index) => TryParseCount(_words[index], out long number) && number >= 1 && number <= graph.VertexCount
        ? (int)number - 1
        : throw source.Malformed(_line, $"{DocumentErrors.Quote(_words[index])} is not a vertex number from 1 to {graph.VertexCount}.");

    private void SkipRows()
    {
        while (NextRow())
        {
        }
    }

    /// <summary>Splits the next line that has content into words. False at a keyword line and at the end of the file.</summary>
    private bool NextRow()
    {
        for (text.SkipBlanks(); text.Peek() is '%' or '#'; text.SkipBlanks())
        {
            text.SkipRestOfLine();
        }

        _words.Clear();
        _line = text.Line;
        _atKeyword = text.Peek() == '*';
        while (!AtLineEnd)
        {
            if (AtWordEnd)
            {
                text.Read();
            }
            else
            {
                _words.Add(text.Skip('"') ? ReadQuoted() : ReadWord());
            }
        }

        return !_atKeyword && _words.Count > 0;
    }

    private string ReadWord()
    {
        while (!AtWordEnd)
        {
            text.Keep(text.Read());
        }

        return text.TakeToken();
    }

    // The format cannot escape a quote, and NetworkX writes "a "b" c". So only a quote that ends a word and pairs with no inner one closes.
    private string ReadQuoted()
    {
        for (bool isInner = false; !AtLineEnd;)
        {
            int c = text.Read();
            if (c == '"' && (AtLineEnd || (AtWordEnd && !isInner)))
            {
                return WebUtility.HtmlDecode(text.TakeToken());
            }

            isInner ^= c == '"';
            text.Keep(c);
        }

        throw source.Malformed(_line, "A quoted label is not closed on its line. Add the closing quote.");
    }
}
