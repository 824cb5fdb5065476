using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Heuristic pricing by iterated local search, for dense regions where <see cref="ExactPricing"/> is too slow to run
/// in every round. It forces a vertex into a cluster, and then adds and drops vertices while that raises the profit. A
/// move costs the vertex's degree, and the sizes of the cliques whose price falls due or is freed.
/// </summary>
internal sealed class HeuristicPricing(Part part, PricedCliques priced, ulong seed)
{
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

    // A cut's payers are its patterns within the cluster. For each pattern, how many of its vertices are members.
    private readonly int[] _inside = new int[priced.Cuts?.Rows.Length ?? 0], _hits = new int[priced.Prices.Length];
    private readonly List<int> _hitCuts = [];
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
            if (forced >= 0 && _dues[forced] + CutDues(forced) > part.Weights[forced])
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
                    && part.Weights[u] - _dues[u] - CutDues(u) is var gain && gain > best)
                {
                    (move, best) = (u, gain);
                }
            }

            foreach (int u in _members)
            {
                if (u != pinned && _members.Count > 1 && _dues[u] + CutDues(u) - part.Weights[u] is var gain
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

    /// <summary>The prices of cuts that v alone pays or would pay. A change counts its patterns in or out.</summary>
    private double CutDues(int v, int change = 0)
    {
        if (priced.Cuts is not { } cuts)
        {
            return 0;
        }

        ReadOnlySpan<int> rows = priced.CliquesOf[v];
        for (int i = rows.Length - 1; i >= 0 && rows[i] >= cuts.FirstRow; i--)
        {
            Hit(rows[i]);
        }

        foreach (int pattern in cuts.Holding[v])
        {
            if (_inside[pattern] + (_isMember[v] ? 0 : 1) == cuts.Members[pattern].Length)
            {
                Hit(cuts.Rows[pattern]);
            }

            _inside[pattern] += change;
        }

        double due = 0;
        foreach (int cut in _hitCuts)
        {
            due += _payers[cut] == (_isMember[v] ? _hits[cut] : 0) ? priced.Prices[cut] : 0;
            (_payers[cut], _hits[cut]) = (_payers[cut] + (change * _hits[cut]), 0);
        }

        Work += cuts.Holding[v].Length + _hitCuts.Count;
        _hitCuts.Clear();
        return due;
    }

    private void Hit(int cut)
    {
        if (_hits[cut]++ == 0)
        {
            _hitCuts.Add(cut);
        }
    }

    private void Toggle(int v)
    {
        int change = _isMember[v] ? -1 : 1;
        (int[] links, double[] dues) = (_links, _dues);
        double due = dues[v];
        _profit += change * (part.Weights[v] - due - CutDues(v, change));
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
                break;
            }

            double amount = change * priced.Prices[clique];
            int others = change > 0
                ? _payers[clique]++ : --_payers[clique], sole = _soles[clique] ^ (change > 0 ? 0 : v);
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
        Work += (part.Graph.Degree(v) / 2) + priced.CliquesOf[v].Length;
    }
}
