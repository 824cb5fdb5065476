using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Looks for a colouring with a given number of colours by tabu search (Hertz and de Werra 1987; Galinier and Hao
/// 1999): a vertex that clashes moves to the colour that removes most clashes, and may not move back for a while. O(n
/// k) space.
/// </summary>
internal sealed class TabuColoring
{
    // Where thousands of vertices clash, a step samples this many, since scanning all would cost more than it gains.
    private const int MaxVerticesWeighed = 64;

    private readonly AdjacencyGraph _graph;
    private readonly int _colorCount;
    private readonly int[] _colors, _neighborsWith, _tabuUntil, _placeInClashing;
    private readonly List<int> _clashing = [];
    private SplitMix _random;
    private long _clashes;

    public TabuColoring(AdjacencyGraph graph, int colorCount, ulong seed)
    {
        int n = graph.VertexCount;
        (_graph, _colorCount, _random) = (graph, colorCount, new(seed));
        (_colors, _placeInClashing) = (new int[n], new int[n]);
        (_neighborsWith, _tabuUntil) = (new int[n * colorCount], new int[n * colorCount]);
    }

    /// <summary>The cells read and written so far.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// The colouring with the fewest clashes that is met within the steps, the total work and the time. A vertex whose
    /// starting colour is out of range gets the one with the fewest clashes.
    /// </summary>
    public (int[] Colors, long Clashes) Improve(int[] start, int steps, long workLimit, WorkContext context)
    {
        Load(start, context.Token);
        (int[] best, long saved, long fewest) = ([.. _colors], _clashes, _clashes);
        for (int step = 1; _clashes > 0 && step <= steps && Work < workLimit; step++)
        {
            if (step % 256 == 0 && context.ShouldStop())
            {
                break;
            }

            (int v, int color) = ChooseMove(step, fewest);
            int row = v * _colorCount;

            // The best colouring is copied only when a move is about to worsen it, which keeps a long descent linear.
            if (_clashes < saved && _neighborsWith[row + color] > _neighborsWith[row + _colors[v]])
            {
                _colors.CopyTo(best, 0);
                saved = _clashes;
            }

            // The tenure of Galinier and Hao.
            _tabuUntil[row + _colors[v]] = step + _random.Next(10) + (_clashing.Count * 3 / 5);
            Move(v, color);
            fewest = Math.Min(fewest, _clashes);
        }

        return _clashes <= saved ? ([.. _colors], _clashes) : (best, saved);
    }

    private void Load(int[] start, CancellationToken token)
    {
        Array.Fill(_colors, -1);
        Array.Fill(_placeInClashing, -1);
        Array.Clear(_neighborsWith);
        Array.Clear(_tabuUntil);
        _clashing.Clear();
        _clashes = 0;
        Work += _tabuUntil.Length;
        foreach (int v in Indexes.All(start.Length).OrderBy(v => start[v] >= _colorCount))
        {
            token.ThrowIfCancellationRequested();
            int row = v * _colorCount;
            Move(v, start[v] < _colorCount
                ? start[v]
                : Enumerable.Range(0, _colorCount).MinBy(color => _neighborsWith[row + color]));
        }
    }

    private (int Vertex, int Color) ChooseMove(int step, long fewest)
    {
        int weighed = Math.Min(_clashing.Count, MaxVerticesWeighed), next = _random.Next(_clashing.Count);
        int bestVertex = _clashing[next], bestColor = _random.Next(_colorCount), bestChange = int.MaxValue / 2,
            ties = 0;
        for (int i = 0; i < weighed; i++, next = next + 1 < _clashing.Count ? next + 1 : 0)
        {
            int v = _clashing[next], own = _colors[v];
            ReadOnlySpan<int> counts = _neighborsWith.AsSpan(v * _colorCount, _colorCount);
            int present = counts[own];
            for (int color = 0; color < counts.Length; color++)
            {
                int change = counts[color] - present;
                if (change <= bestChange && color != own
                    && (_tabuUntil[(v * _colorCount) + color] < step || _clashes + change < fewest))
                {
                    ties = change < bestChange ? 1 : ties + 1;
                    if (ties == 1 || _random.Next(ties) == 0)
                    {
                        (bestVertex, bestColor, bestChange) = (v, color, change);
                    }
                }
            }
        }

        Work += weighed * _colorCount;
        return (bestVertex, bestColor);
    }

    private void Move(int v, int color)
    {
        int old = _colors[v];
        _clashes += _neighborsWith[(v * _colorCount) + color] - (old < 0 ? 0 : _neighborsWith[(v * _colorCount) + old]);
        _colors[v] = color;
        Work += _graph.Degree(v);
        foreach (int neighbor in _graph.Neighbors(v))
        {
            _neighborsWith[(neighbor * _colorCount) + color]++;
            if (old >= 0)
            {
                _neighborsWith[(neighbor * _colorCount) + old]--;
            }

            if (_colors[neighbor] == color || (old >= 0 && _colors[neighbor] == old))
            {
                UpdateClashing(neighbor);
            }
        }

        UpdateClashing(v);
    }

    private void UpdateClashing(int v)
    {
        bool clashes = _neighborsWith[(v * _colorCount) + _colors[v]] > 0;
        int place = _placeInClashing[v];
        if (clashes && place < 0)
        {
            _placeInClashing[v] = _clashing.Count;
            _clashing.Add(v);
        }
        else if (!clashes && place >= 0)
        {
            _clashing[place] = _clashing[^1];
            _placeInClashing[_clashing[place]] = place;
            _placeInClashing[v] = -1;
            _clashing.RemoveAt(_clashing.Count - 1);
        }
    }
}
