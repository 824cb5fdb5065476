using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Russian-doll search (Verfaillie, Lemaître and Schiex 1996; Östergård 2002) for small or dense parts. It solves ever
/// longer suffixes of an order of the vertices, and each optimum bounds the searches after it. As in clique solvers, a
/// greedy colouring spares most branches: a class is open vertices of which no two can both stay. Exponential at worst.
/// </summary>
internal abstract class RussianDollSearch
{
    private const int MaxVertices = 512;

    // Sparser parts keep too many vertices for this search, unless they are tiny.
    private const double MinDensity = 0.16;
    private const int TinyPart = 32;

    // A search that gets through this fraction of the vertices early is likely to finish within this work.
    private const double GoodProgress = 0.7;
    private const long FirstWork = 8_000_000, PromisingWork = 600_000_000;

    private const int WorkPerStep = 2;

    private long _work;

    /// <summary>Whether it is likely to finish so soon that other methods would be wasted.</summary>
    public bool IsPromising => _work < (Progress < GoodProgress ? FirstWork : PromisingWork);

    /// <summary>The fraction of the vertices whose suffixes are solved.</summary>
    protected abstract double Progress { get; }

    /// <summary>Null where the part does not suit it.</summary>
    public static RussianDollSearch? For(Part part) => part.VertexCount switch
    {
        > MaxVertices => null,
        > TinyPart and var n when part.Size < MinDensity * n * n => null,
        <= 128 => new Search<TwoWords>(part),
        <= 256 => new Search<FourWords>(part),
        _ => new Search<EightWords>(part),
    };

    /// <summary>A subsolver's turn.</summary>
    public Turn Run(Incumbent<bool[]> best, long work, WorkContext context)
    {
        _work += work;
        Continue(best, 1 + (work / WorkPerStep), context);
        return Turn.Paused;
    }

    protected abstract void Continue(Incumbent<bool[]> best, long steps, WorkContext context);

    /// <summary>
    /// Next comes the vertex on the most induced paths for its weight, which keeps the short suffixes easy.
    /// </summary>
    private static int[] Order(Part part)
    {
        int n = part.VertexCount;
        BitMatrix graph = BitGraphs.Of(part.Graph, Indexes.All(n));
        ulong[] left = new ulong[graph.Words], around = new ulong[graph.Words];
        Bits.Fill(left, n);
        int[] order = new int[n], paths = new int[n];
        for (int v = 0; v < n; v++)
        {
            Count(v, 1);
        }

        for (int i = 0; i < n; i++)
        {
            int worst = Bits.First(left);
            foreach (int v in Bits.Members(left))
            {
                worst = (double)paths[v] / part.Weights[v] > (double)paths[worst] / part.Weights[worst] ? v : worst;
            }

            Count(order[i] = worst, -2);
            Bits.Remove(left, worst);
        }

        return order;

        // Gives each other vertex the paths that it shares with v. Over all v, that counts each path twice.
        void Count(int v, int factor)
        {
            Bits.Intersect(graph[v], left, around);
            int degree = Bits.Count(around);
            foreach (int u in Bits.Members(left))
            {
                int common = Bits.CountCommon(graph[u], around);
                paths[u] += u == v ? 0
                    : factor * (graph.Has(u, v)
                        ? degree + Bits.CountCommon(graph[u], left) - (2 * common) - 2
                        : common);
            }
        }
    }

    // A width that is a constant lets the compiler unroll every loop over words.
    private interface IWidth
    {
        static abstract int Words { get; }
    }

    private readonly struct TwoWords : IWidth
    {
        public static int Words => 2;
    }

    private readonly struct FourWords : IWidth
    {
        public static int Words => 4;
    }

    private readonly struct EightWords : IWidth
    {
        public static int Words => 8;
    }

    private sealed class Search<TWidth> : RussianDollSearch
        where TWidth : struct, IWidth
    {
        // Each depth has the vertices that may still be kept, those of them that touch no kept one, and the branches.
        private const int Open = 0, Alone = 1, Branches = 2, SetsPerLevel = 3;

        // About a millisecond.
        private const int WorkBetweenChecks = 1 << 18;

        private readonly Part _part;
        private readonly int[] _order;
        private readonly long[] _weights, _suffixOptima;
        private readonly long _lightest;
        private readonly ulong[] _neighbors, _levels;
        private readonly ulong[] _kept = new ulong[TWidth.Words], _found = new ulong[TWidth.Words];
        private readonly ulong[] _scratch = new ulong[2 * TWidth.Words];
        private WorkContext _context = null!;
        private long _best, _enough, _workLeft, _nextCheck;

        // The suffixes that start at this vertex or later are solved.
        private int _solved;

        public Search(Part part)
        {
            int n = _solved = part.VertexCount;
            (_part, _order, _suffixOptima) = (part, Order(part), new long[n + 1]);
            (_weights, _lightest) = (Indexes.Pick(part.Weights, _order), part.Weights.Min());
            (_neighbors, _levels) = (new ulong[n * TWidth.Words], new ulong[(n + 1) * SetsPerLevel * TWidth.Words]);
            BitMatrix graph = BitGraphs.Of(part.Graph, _order);
            for (int v = 0; v < n; v++)
            {
                graph[v].CopyTo(Row(_neighbors, v));
            }
        }

        protected override double Progress => 1 - ((double)_solved / _order.Length);

        protected override void Continue(Incumbent<bool[]> best, long steps, WorkContext context)
        {
            // A suffix whose search is cut short starts again next time, but keeps its best answer.
            (_context, _workLeft, _nextCheck) = (context, steps, steps);
            for (; _solved > 0; _suffixOptima[--_solved] = _best)
            {
                int first = _solved - 1;
                Bits.Fill(Row(_levels, Open), _order.Length);
                Bits.Fill(Row(_levels, Alone), _solved);
                Bits.Subtract(Row(_levels, Open), Row(_levels, Alone), Row(_levels, Open));
                Row(_levels, Open).CopyTo(Row(_levels, Alone));
                Bits.Add(Row(_levels, Alone), first);
                _enough = _suffixOptima[_solved] + _weights[first];
                if (!Keep(first, 0, 0) && _best < _enough)
                {
                    break;
                }
            }

            bool[] kept = Indexes.ToMask(Indexes.Pick(_order, Bits.ToArray(_found)), _order.Length);
            best.Offer(kept, _part.WeightOf(kept));
            best.Tighten(_suffixOptima[_solved] + _part.WeightOf(_order.AsSpan(0, _solved)));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Span<ulong> Row(ulong[] sets, int row) => sets.AsSpan(row * TWidth.Words, TWidth.Words);

        /// <summary>Searches the answers that also keep v. False at the optimum, or out of work.</summary>
        private bool Keep(int v, long weight, int level)
        {
            int next = level + SetsPerLevel;
            Narrow(v, level, next);
            Bits.Add(_kept, v);
            if ((weight += _weights[v]) > _best)
            {
                _best = weight;
                _kept.CopyTo(_found, 0);
            }

            Span<ulong> open = Row(_levels, next + Open), branches = Row(_levels, next + Branches);
            bool goesOn = _best < _enough && ((_workLeft -= 4 * TWidth.Words) > _nextCheck || HasTime());
            if (goesOn && IsHopeful(open, weight))
            {
                Color(next, _best - weight);
                while (goesOn && Bits.First(branches) is >= 0 and var u && IsHopeful(open, weight))
                {
                    Bits.Remove(branches, u);
                    Bits.Remove(open, u);
                    goesOn = Keep(u, weight, next);
                }
            }

            Bits.Remove(_kept, v);
            return goesOn;
        }

        private bool HasTime()
        {
            _nextCheck = _workLeft - WorkBetweenChecks;
            return _workLeft > 0 && !_context.ShouldStop();
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool IsHopeful(ReadOnlySpan<ulong> open, long weight) =>
            Bits.First(open) is >= 0 and var first && weight + _suffixOptima[first] > _best;

        /// <summary>
        /// The neighbours of a kept vertex next to v. An open vertex can stay beside v if it is next to both of them or
        /// to neither.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Span<ulong> AroundHost(ReadOnlySpan<ulong> around) => Row(_neighbors, Bits.FirstCommon(around, _kept));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Narrow(int v, int level, int next)
        {
            Span<ulong> around = Row(_neighbors, v), open = Row(_levels, level + Open);
            Span<ulong> alone = Row(_levels, level + Alone);
            Span<ulong> nextOpen = Row(_levels, next + Open), nextAlone = Row(_levels, next + Alone);
            bool isAlone = Bits.Has(alone, v), fills = Bits.CountCommon(around, _kept) + 1 == _part.MaxSize;
            Span<ulong> clusterMates = isAlone ? alone : AroundHost(around);
            for (int word = 0; word < TWidth.Words; word++)
            {
                ulong barred = (around[word] & (fills ? ulong.MaxValue : ~clusterMates[word]))
                    | (isAlone ? 0 : clusterMates[word] & ~around[word]);
                nextOpen[word] = open[word] & ~barred;
                nextAlone[word] = alone[word] & ~around[word];
            }
        }

        /// <summary>Leaves as branches the open vertices that do not fit into classes of this total weight.</summary>
        private void Color(int level, long room)
        {
            Span<ulong> left = Row(_levels, level + Branches), alone = Row(_levels, level + Alone);
            Span<ulong> free = Row(_scratch, 0), untried = Row(_scratch, 1);
            for (int word = 0; word < TWidth.Words; word++)
            {
                untried[word] = left[word] = Row(_levels, level + Open)[word];
            }

            int steps = 0;
            for (long heaviest = 0; room >= _lightest && Bits.First(untried) >= 0; room -= heaviest)
            {
                // Two vertices that are alone never exclude each other, so a class ends with the first of those.
                Bits.Intersect(untried, untried, free);
                heaviest = 0;
                for (bool isLast = false; !isLast; steps++)
                {
                    int u = Bits.LastOutside(free, alone);
                    if ((isLast = u < 0) && (u = Bits.LastOutside(free, _kept)) < 0)
                    {
                        break;
                    }

                    Bits.Remove(untried, u);
                    Bits.Remove(free, u);
                    if (_weights[u] <= room)
                    {
                        Bits.Remove(left, u);
                        heaviest = Math.Max(heaviest, _weights[u]);
                        if (!isLast)
                        {
                            Span<ulong> around = Row(_neighbors, u), clusterMates = AroundHost(around);
                            for (int word = 0; word < TWidth.Words; word++)
                            {
                                free[word] &= around[word] ^ clusterMates[word];
                            }
                        }
                    }
                }
            }

            _workLeft -= steps * (1 + TWidth.Words);
        }
    }
}
