using System.Numerics;
using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// Narrows an elimination order by simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) on its elimination tree.
/// A move lets a vertex and its parent change places. That alters one bag alone, so it costs O(n/w) for words of w
/// bits and each child of the two. The energy grows steeply with each bag's size.
/// </summary>
internal sealed class TreeAnnealing
{
    /// <summary>A larger graph's bit sets are so long that too few moves are made.</summary>
    public const int MaxVertices = 12_000;

    private const int None = -1;

    /// <summary>Cooling passes through this many temperatures.</summary>
    private const int Stages = 32;

    /// <summary>
    /// A bag's energy is its size to this power, scaled so that one more vertex in a widest bag costs about 1. A lower
    /// power lets many small bags outweigh the widest, and a higher one gives no reason to shrink them.
    /// </summary>
    private const double Steepness = 8;

    /// <summary>
    /// The range of temperatures. Above it the tree becomes random, and below it no move is accepted.
    /// </summary>
    private const double Hot = 1.6, Cold = 0.4;

    /// <summary>
    /// This many draws from the exponential distribution are tabled, since a logarithm costs half a move.
    /// </summary>
    private const int Allowances = 4096;

    private static readonly float[] s_allowances = TableAllowances();

    private readonly int _n;
    private readonly BitMatrix _neighbors;

    // For each vertex, the ancestors that its subtree is adjacent to: its bag, without itself.
    private readonly BitMatrix _above;
    private readonly int[] _sizes;
    private readonly int[] _parents;
    private readonly int[] _firstChild;
    private readonly int[] _nextSibling;
    private readonly int[] _sources;
    private readonly float[] _energies;
    private SplitMix _random;
    private int _tooWide;

    public TreeAnnealing(AdjacencyGraph graph, int[] order, int seed)
    {
        int n = _n = graph.VertexCount;
        _random = new((ulong)seed);
        _neighbors = BitGraphs.Of(graph, Indexes.All(n));
        (_above, _sizes, _energies) = (new(n + 1, n), new int[n], new float[n + 1]);
        (_parents, _firstChild, _nextSibling, _sources) = (new int[n], new int[n], new int[n], new int[n]);
        Build(order);
    }

    /// <summary>The narrowest order met so far.</summary>
    public int[] Order { get; private set; } = [];

    public int Width { get; private set; }

    /// <summary>The nanoseconds that a move takes.</summary>
    private int MoveWork => 30 + (3 * _above.Words);

    /// <summary>Heats and cools once, in about this many nanoseconds. It ends early at the width of the goal.</summary>
    public void Cool(long work, int goal, WorkContext context)
    {
        for (int stage = 0; stage < Stages && !context.ShouldStop(); stage++)
        {
            Run((int)(work / Stages / MoveWork), (float)(Hot * Math.Pow(Cold / Hot, stage / (Stages - 1.0))), goal);
        }
    }

    /// <summary>
    /// The rises in energy that a temperature of 1 allows, all equally likely (Metropolis and others 1953).
    /// </summary>
    private static float[] TableAllowances()
    {
        float[] allowances = new float[Allowances];
        for (int i = 0; i < Allowances; i++)
        {
            allowances[i] = -MathF.Log((i + 0.5f) / Allowances);
        }

        return allowances;
    }

    private void Build(int[] order)
    {
        int[] position = Indexes.Positions(order, _n);
        Array.Fill(_firstChild, None);
        ulong[] later = new ulong[_above.Words];
        Bits.Fill(later, _n);
        foreach (int v in order)
        {
            Bits.Remove(later, v);
            _neighbors[v].CopyTo(_above[v]);
            for (int child = _firstChild[v]; child != None; child = _nextSibling[child])
            {
                Bits.Unite(_above[v], _above[child], _above[v]);
            }

            Bits.Intersect(_above[v], later, _above[v]);
            _sizes[v] = Bits.Count(_above[v]);
            int parent = None;
            foreach (int ancestor in Bits.Members(_above[v]))
            {
                parent = parent == None || position[ancestor] < position[parent] ? ancestor : parent;
            }

            Hang(v, parent);
        }

        Record();
    }

    private unsafe void Run(int moves, float temperature, int goal)
    {
        int words = _above.Words;
        fixed (ulong* above = _above[0], neighbors = _neighbors[0])
        fixed (int* parents = _parents, firstChild = _firstChild, nextSibling = _nextSibling, sources = _sources)
        {
            for (ulong* bag = above + (_n * words); moves > 0 && Width > goal; moves--)
            {
                ulong random = _random.Next();
                int c = (int)(((random >> 32) * (ulong)_n) >> 32), p = parents[c], count = 0;
                if (p == None)
                {
                    continue;
                }

                // The parent keeps its other children, and takes those of c that it is adjacent to.
                for (int child = firstChild[p]; child != None; child = nextSibling[child])
                {
                    sources[count] = child * words;
                    count += child != c ? 1 : 0;
                }

                for (int child = firstChild[c]; child != None; child = nextSibling[child])
                {
                    sources[count] = child * words;
                    count += (int)(above[(child * words) + (p >> 6)] >> p) & 1;
                }

                int size = 0;
                for (int word = 0; word < words; word++)
                {
                    ulong bits = neighbors[(p * words) + word] & above[(p * words) + word];
                    for (int i = 0; i < count; i++)
                    {
                        bits |= above[sources[i] + word];
                    }

                    size += BitOperations.PopCount(bag[word] = bits);
                }

                size += 1 - ((int)(bag[c >> 6] >> c) & 1) - ((int)(bag[p >> 6] >> p) & 1);
                if (_energies[size] - _energies[_sizes[c]] <= temperature * s_allowances[random % Allowances])
                {
                    bag[c >> 6] |= 1UL << c;
                    bag[p >> 6] &= ~(1UL << p);
                    for (int word = 0; word < words; word++)
                    {
                        (above[(c * words) + word], above[(p * words) + word]) = (above[(p * words) + word], bag[word]);
                    }

                    Rotate(c, p, size);
                }
            }
        }
    }

    private void Rotate(int c, int p, int size)
    {
        _tooWide += (size >= Width ? 1 : 0) - (_sizes[c] >= Width ? 1 : 0);
        (_sizes[c], _sizes[p]) = (_sizes[p], size);
        int top = _parents[p], child = _firstChild[c];
        Unhang(c);
        Unhang(p);
        _firstChild[c] = None;
        for (int next; child != None; child = next)
        {
            next = _nextSibling[child];
            Hang(child, _above.Has(child, p) ? p : c);
        }

        Hang(p, c);
        Hang(c, top);
        if (_tooWide == 0)
        {
            Record();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Hang(int v, int parent)
    {
        _parents[v] = parent;
        if (parent != None)
        {
            (_nextSibling[v], _firstChild[parent]) = (_firstChild[parent], v);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unhang(int v)
    {
        if (_parents[v] != None)
        {
            ref int link = ref _firstChild[_parents[v]];
            while (link != v)
            {
                link = ref _nextSibling[link];
            }

            link = _nextSibling[v];
        }
    }

    private void Record()
    {
        List<int> order = [];
        for (int root = -1; (root = Array.IndexOf(_parents, None, root + 1)) >= 0;)
        {
            order.Add(root);
        }

        for (int i = 0; i < order.Count; i++)
        {
            for (int child = _firstChild[order[i]]; child != None; child = _nextSibling[child])
            {
                order.Add(child);
            }
        }

        order.Reverse();
        (Order, Width) = ([.. order], _sizes.Max());
        _tooWide = _sizes.AsSpan().Count(Width);
        for (int size = 0; size <= _n; size++)
        {
            _energies[size] = (float)(Math.Pow((double)size / Width, Steepness) * Width / Steepness);
        }
    }
}
