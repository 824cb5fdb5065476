using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// An answer and a bound that need no list of edges, for intervals, shared values, and any graph at the time limit. It
/// starts from the largest cliques, and moves to the vertices that are pulled most by the chosen ones while that gains
/// (the truncated power method: Yuan and Zhang 2013). O(n log n) a round, plus the size of the graph's stored form.
/// </summary>
internal sealed class QuickAnswers
{
    /// <summary>The answer hardly ever improves after this many rounds.</summary>
    private const int MaxRounds = 20;

    /// <summary>The number of the largest shared values that are each tried as a start.</summary>
    private const int MaxStarts = 12;

    private readonly DensestSubgraphProblem _problem;
    private readonly WorkContext _context;

    // An upper bound on each vertex's weighted degree.
    private readonly long[] _strength;

    // Disjoint cliques that cover a graph of shared values, the largest first; otherwise null.
    private readonly int[][]? _cliques;

    // Sorted once for all sizes, since many may be waiting when the time is up.
    private int[]? _byNearness;
    private long[]? _outsideGains;

    public QuickAnswers(DensestSubgraphProblem problem, WorkContext context)
    {
        (_problem, _context) = (problem, context);
        int n = problem.Topology.VertexCount;
        _strength = problem.Topology is ClashGraph
            ? Array.ConvertAll(Indexes.All(n), _ => Gains.Unit * (n - 1))
            : problem.PullOf(Indexes.All(n), context.Token);
        _cliques = problem is { HasEqualEdges: true, Topology: CliqueFamily family }
            ? FindDisjointCliques(family)
            : null;
    }

    private Gains Gains => _problem.Gains;

    private int[] ByStrength => field ??= Greatest(_strength.Length, v => _strength[v] + (2 * Gains.BonusOf(v)));

    public void Solve(Goal goal)
    {
        goal.Tighten(Bound(goal.K), DensestSubgraphAlgorithm.Heuristic);
        if (_problem.Topology is ClashGraph { Pieces: var (pieces, rowOf) } clashes)
        {
            // Its edges can be counted without a list, but not the pull of each row.
            int[] rows = [.. Indexes.Pick(rowOf, ByNearness(pieces)).Union(Indexes.All(_strength.Length)).Take(goal.K)];
            goal.Offer(new(rows, (Gains.Unit * clashes.Induce(rows).EdgeCount) + Gains.BonusOf(rows)));
            return;
        }

        foreach (int[] start in Starts(goal.K))
        {
            int[] chosen = start;
            for (long round = 0, best = -1; round < MaxRounds; round++)
            {
                long[] pull = _problem.PullOf(chosen, _context.Token);
                Selection found = _problem.Select(chosen, pull);
                goal.Offer(found);
                if (goal.IsSettled || _context.ShouldStop())
                {
                    return;
                }

                if (found.Value <= best)
                {
                    break;
                }

                // A chosen vertex counts as its own neighbour, or the members of a clique would swap for ever.
                best = found.Value;
                Array.ForEach(chosen, v => pull[v] += Gains.Unit);
                chosen = Greatest(goal.K, v => pull[v] + Gains.BonusOf(v));
            }
        }
    }

    /// <summary>
    /// The largest shared value, if some best answer holds all of it; otherwise null. Let D be the most that a vertex
    /// outside the clique can add. Once an answer has enough members that one more adds over D, swapping an outside
    /// vertex for a member gains. The test is that an answer with fewer members than that cannot beat the incumbent.
    /// </summary>
    public int[]? FindCertainClique(Goal goal)
    {
        if (_cliques is not [int[] clique, ..] || clique.Length > goal.K)
        {
            return null;
        }

        long maxOutside =
            _cliques.Skip(1).SelectMany(part => part).Select(v => _strength[v] + Gains.BonusOf(v)).Append(0).Max();
        long few = (maxOutside / Gains.Unit) + 1;
        Int128 withFew = ((Int128)Gains.Unit * Goal.Pairs(few)) + Gains.BonusOf(clique) + ((Int128)maxOutside * goal.K);
        return withFew <= goal.Value ? clique : null;
    }

    private static int[][] FindDisjointCliques(CliqueFamily family)
    {
        bool[] isCovered = new bool[family.VertexCount];
        List<int[]> cliques = [];
        foreach (int set in Indexes.All(family.Sets.Count).OrderByDescending(set => family.Sets[set].Length))
        {
            cliques.Add(Array.FindAll([.. family.Sets[set]], v => !isCovered[v]));
            Array.ForEach(cliques[^1], v => isCovered[v] = true);
        }

        cliques.AddRange(Indexes.Where(isCovered, false).Select(v => (int[])[v]));
        return [.. cliques.Where(part => part.Length > 0).OrderByDescending(part => part.Length)];
    }

    /// <summary>
    /// The intervals by their distance from the point where most overlap. Those that reach furthest past it on both
    /// sides come first.
    /// </summary>
    private static int[] ByNearness(IntervalModel model)
    {
        int point = TrivialAnswers.DeepestPoint(model).Select(v => model.First[v]).Append(0).Max();
        return [.. Indexes.All(model.VertexCount)
            .OrderBy(v => Math.Max(model.First[v] - point, point - model.Last[v]))];
    }

    private IEnumerable<int[]> Starts(int k)
    {
        if (_cliques is not null)
        {
            foreach (int[] first in _cliques.Take(MaxStarts))
            {
                yield return [.. _cliques.Where(part => part != first).Prepend(first).SelectMany(Gains.BestFirst)
                    .Take(k)];
            }
        }
        else if (_problem.Topology is IntervalModel { VertexCount: > 0 } model)
        {
            yield return (_byNearness ??= ByNearness(model))[..k];
        }
        else
        {
            yield return ByStrength[..k];
        }

        if (Gains.Bonuses is not null)
        {
            yield return Greatest(k, Gains.BonusOf);
        }
    }

    private long Bound(int k)
    {
        long cap = _problem.HasEqualEdges
            ? (long)Int128.Min((Int128)Gains.Unit * (k - 1), long.MaxValue)
            : long.MaxValue;
        long Score(int v) => Math.Min(cap, _strength[v]) + (2 * Gains.BonusOf(v));
        int[] best = Gains.Bonuses is null ? ByStrength[..k] : Greatest(k, Score);
        long bound = Math.Min(_problem.TotalWeight, best.Sum(Score) / 2);
        if (_cliques is not null)
        {
            // Disjoint cliques have the most edges inside them when the largest are filled first.
            long inside = 0, left = k;
            foreach (int[] part in _cliques)
            {
                inside += Gains.Unit * Goal.Pairs(Math.Min(left, part.Length));
                left -= Math.Min(left, part.Length);
            }

            long Outside(int[] part, int v) => _strength[v] - (Gains.Unit * (part.Length - 1)) + (2 * Gains.BonusOf(v));
            _outsideGains ??= [.. _cliques.SelectMany(part => part, Outside).OrderDescending()];
            return Math.Min(bound, inside + (_outsideGains[..k].Sum() / 2));
        }

        if (_problem is { HasEqualEdges: true, Topology: IntervalModel model })
        {
            // Taken by their starts, each interval meets only earlier ones that hold its start, and with it those are a
            // clique.
            int width = Math.Min(k, model.LargestClique);
            long edges = Math.Min(model.EdgeCount, Goal.Pairs(width) + ((long)(k - width) * (width - 1)));
            return Math.Min(bound, (Gains.Unit * edges) + Gains.MaxBonus(k));
        }

        return bound;
    }

    private int[] Greatest(int count, Func<int, long> key) =>
        [.. Enumerable.Range(0, _strength.Length).OrderByDescending(key).Take(count)];
}
