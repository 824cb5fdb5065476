using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Heuristic pricing by iterated local search, for dense regions where <see cref="ExactPricing"/> is too slow to run
/// in every round. It forces a vertex into a cluster, and then adds and drops vertices while that raises the profit. A
/// move costs the vertex's degree, and the sizes of the cliques whose price falls due or is freed.
/// </summary>
internal sealed class HeuristicPricing(Part part, PricedCliques priced, ulong seed)
{
    public const string Name = "heuristic pricing";

    // A forced vertex may push out this many members, or one in this many of a large cluster.
    private const int MinPushed = 2, MembersPerPushed = 8;

    // Many short walks find more than a few long ones. A climb that goes on longer is going round on rounding errors.
    private const int Kicks = 6, MaxMoves = 100;

    private readonly List<int> _members = [], _near = [];
    private readonly bool[] _isMember = new bool[part.VertexCount];

    // For each vertex, how many members it is next to, and the prices of cliques that it alone pays or would pay.
    private readonly int[] _links = new int[part.VertexCount];
    private readonly double[] _dues = Array.ConvertAll(Indexes.All(part.VertexCount), v =>
        priced.CliquesOf[v].ToArray().Sum(clique => clique < priced.PlainCount ? priced.Prices[clique] : 0));

    // For each clique, how many members it holds, and their exclusive or, which names a sole one.
    private readonly int[] _payers = new int[priced.Prices.Length], _soles = new int[priced.Prices.Length];

    // A cut's payers are its patterns within the cluster. For each pattern, how many of its vertices are no members.
    private readonly Pattern[] _patterns = priced.Cuts?.All ?? [];
    private readonly int[] _missing = Array.ConvertAll(priced.Cuts?.All ?? [], pattern => pattern.Size);
    private readonly IntLists _patternsOf = ListPatterns(priced);

    // For each member, the prices of the cuts whose only payer holds it.
    private readonly double[] _cutDues = new double[part.VertexCount];
    private readonly long[] _cutMarks = new long[priced.Prices.Length];
    private SplitMix _random = new(seed);
    private double _profit;

    public long Work { get; private set; }

    /// <summary>
    /// Reports the clusters that it comes upon near this one, if they beat it and lose less than the margin.
    /// </summary>
    public void Run(int[] start, double margin, Action<int[]> report)
    {
        MoveTo(start);
        double best = -margin;
        for (int kick = 0; kick <= Kicks; kick++)
        {
            int forced = kick == 0 ? -1 : Kick();
            Climb(forced);
            if (forced >= 0 && _dues[forced] + _cutDues[forced] > part.Weights[forced])
            {
                Climb(-1);
            }

            if (_profit > best)
            {
                (best, start) = (_profit, [.. _members]);
                report(start);
            }
            else if (_profit < best - margin)
            {
                MoveTo(start);
            }
        }
    }

    private void MoveTo(int[] cluster)
    {
        _near.Clear();
        _near.AddRange(_members);
        foreach (int v in _near)
        {
            if (Array.IndexOf(cluster, v) < 0)
            {
                Toggle(v);
            }
        }

        foreach (int v in cluster)
        {
            if (!_isMember[v])
            {
                Toggle(v);
            }
        }
    }

    /// <summary>Returns the vertex that was forced in, or -1.</summary>
    private int Kick()
    {
        int least = _members.Count - Math.Max(MinPushed, _members.Count / MembersPerPushed), forced = -1;
        double best = double.MaxValue;
        foreach (int u in Around())
        {
            if (!_isMember[u] && _links[u] >= least)
            {
                // Cheap vertices that push out little are likelier.
                double cost =
                    ((_dues[u] / part.Weights[u]) + _members.Count - _links[u] + 0.5) * _random.NextFraction();
                (forced, best) = cost < best ? (u, cost) : (forced, best);
            }
        }

        for (int i = _members.Count - 1; i >= 0 && forced >= 0; i--)
        {
            if (!part.Graph.HasEdge(forced, _members[i]) || (i == 0 && _members.Count == part.MaxSize))
            {
                Toggle(_members[i]);
            }
        }

        if (forced >= 0)
        {
            Toggle(forced);
        }

        return forced;
    }

    private void Climb(int pinned)
    {
        for (int moves = 0; moves < MaxMoves; moves++)
        {
            (int move, double best) = (-1, 0);
            foreach (int u in _members.Count < part.MaxSize ? Around() : [])
            {
                if (_links[u] == _members.Count && part.Weights[u] - _dues[u] > best
                    && part.Weights[u] - _dues[u] - PriceOfNewCuts(u) is var gain && gain > best)
                {
                    (move, best) = (u, gain);
                }
            }

            foreach (int u in _members)
            {
                if (u != pinned && _members.Count > 1 && _dues[u] + _cutDues[u] - part.Weights[u] is var gain
                    && gain > best)
                {
                    (move, best) = (u, gain);
                }
            }

            if (move < 0)
            {
                return;
            }

            Toggle(move);
        }
    }

    private ReadOnlySpan<int> Around()
    {
        ReadOnlySpan<int> neighbors = part.Graph.Neighbors(_members[_random.Next(_members.Count)]);
        Work += neighbors.Length / 2;
        return neighbors;
    }

    /// <summary>For each vertex, the patterns of priced cuts that hold it.</summary>
    private static IntLists ListPatterns(PricedCliques priced)
    {
        List<int> starts = [0], vertices = [];
        foreach (Pattern pattern in priced.Cuts?.All ?? [])
        {
            ReadOnlySpan<int> members = [pattern.Last, pattern.Middle, pattern.First];
            vertices.AddRange(members[..(priced.Prices[pattern.Row] > 0 ? pattern.Size : 0)]);
            starts.Add(vertices.Count);
        }

        return new IntLists([.. starts], [.. vertices]).Transpose(priced.CliquesOf.Count);
    }

    /// <summary>The prices of the cuts that would fall due if v joined.</summary>
    private double PriceOfNewCuts(int v)
    {
        // The work only grows, so it serves as a fresh mark.
        long mark = Work += 1 + (_patternsOf[v].Length / 2);
        double total = 0;
        ReadOnlySpan<int> rows = priced.CliquesOf[v];
        for (int i = rows.Length - 1; i >= 0 && rows[i] >= priced.PlainCount; i--)
        {
            Count(rows[i]);
        }

        foreach (int pattern in _patternsOf[v])
        {
            if (_missing[pattern] == 1)
            {
                Count(_patterns[pattern].Row);
            }
        }

        return total;

        void Count(int cut)
        {
            total += _payers[cut] == 0 && _cutMarks[cut] != mark ? priced.Prices[cut] : 0;
            _cutMarks[cut] = mark;
        }
    }

    /// <summary>Counts a payer of a cut in or out: a pattern's number, or the complement of a single vertex.</summary>
    private void TogglePayer(int cut, int payer, int change)
    {
        double amount = change * priced.Prices[cut];
        int others = change > 0 ? _payers[cut]++ : --_payers[cut];
        int other = _soles[cut] ^ (change > 0 ? 0 : payer);
        _soles[cut] ^= payer;
        if (others > 1)
        {
            return;
        }

        _profit -= others == 0 ? amount : 0;
        (int sole, double due) = others == 0 ? (payer, amount) : (other, -amount);
        if (sole < 0)
        {
            _cutDues[~sole] += due;
            return;
        }

        Pattern pattern = _patterns[sole];
        _cutDues[pattern.Last] += due;
        _cutDues[pattern.Middle] += due;
        _cutDues[pattern.First] += pattern.Size == 3 ? due : 0;
    }

    private void Toggle(int v)
    {
        int change = _isMember[v] ? -1 : 1;
        (int[] links, double[] dues) = (_links, _dues);
        double due = dues[v];
        _profit += change * (part.Weights[v] - due);
        _isMember[v] = change > 0;
        if (change > 0)
        {
            _members.Add(v);
        }
        else
        {
            _members.Remove(v);
        }

        foreach (int u in part.Graph.Neighbors(v))
        {
            links[u] += change;
        }

        foreach (int clique in priced.CliquesOf[v])
        {
            if (clique >= priced.PlainCount)
            {
                TogglePayer(clique, ~v, change);
                continue;
            }

            double amount = change * priced.Prices[clique];
            int others = change > 0 ? _payers[clique]++ : --_payers[clique];
            int sole = _soles[clique] ^ (change > 0 ? 0 : v);
            _soles[clique] ^= v;
            if (others == 1)
            {
                dues[sole] -= amount;
            }
            else if (others == 0 && amount != 0)
            {
                Work += priced.Cliques[clique].Length / 2;
                foreach (int u in priced.Cliques[clique])
                {
                    dues[u] -= amount;
                }
            }
        }

        dues[v] = due;
        int[] missing = _missing;
        foreach (int pattern in _patternsOf[v])
        {
            if ((missing[pattern] -= change) == (change > 0 ? 0 : 1))
            {
                TogglePayer(_patterns[pattern].Row, pattern, change);
            }
        }

        Work += ((part.Graph.Degree(v) + _patternsOf[v].Length) / 2) + priced.CliquesOf[v].Length;
    }
}
