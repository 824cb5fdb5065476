using ChordalTools.Algorithms.Recognition;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The checker's own greedy answers within all the limits. They extend the result's answer, its kept vertices, and
/// under a budget what it leaves unchanged. A bound that one of them passes is false. Near linear time.
/// </summary>
internal sealed class GreedyAnswer(Claim claim, CliqueFamily? onePer, CancellationToken token)
{
    // Cliques and many groups could cost a step for each pair. An answer that stops at this many is still valid.
    private const long BaseSteps = 5_000_000, StepsPerVertex = 20;

    private readonly bool[] _isTaken = new bool[claim.VertexCount], _isValueTaken = new bool[onePer?.Sets.Count ?? 0];
    private long _steps = BaseSteps + (StepsPerVertex * claim.VertexCount), _gain;
    private int _cost = claim.EmptyCost;

    /// <summary>
    /// The most gain found. <paramref name="places"/> is the groups of the vertices that stay, if any.
    /// </summary>
    public static long Find(Claim claim, CliqueFamily? onePer, int[] staying, int[]? places, CancellationToken token)
    {
        int[] degrees = NeighborSums.Degrees(claim.Graph, token);
        int[] order = Array.FindAll(Indexes.All(claim.VertexCount), v => claim.Gains[v] > 0);
        Array.Sort(
            Array.ConvertAll(order, v => -claim.Gains[v] * Math.Pow(1 + degrees[v], claim.IsClique ? 1 : -1)), order);
        int unchanged = claim.EmptyCost > 0 ? -1 : 0;
        Func<int, bool>[] starts =
            [_ => true, v => claim.IsKept[v], v => claim.IsKept[v] || claim.Costs![v] == unchanged];
        return starts.Take(claim.Costs is null ? 2 : 3).Max(isInStart => new GreedyAnswer(claim, onePer, token).Fill(
            Indexes.All(staying.Length).Where(i => isInStart(staying[i]))
                .ToLookup(i => places?[i] ?? 0, i => staying[i]),
            order));
    }

    private long Fill(ILookup<int, int> start, int[] order)
    {
        start.SelectMany(group => group).ToList().ForEach(Count);
        for (int group = 0; group < claim.Capacity && _steps > 0; group++)
        {
            (Func<int, bool> fits, Action<int> enter) = NewGroup();
            start[group].ToList().ForEach(enter);
            _steps -= claim.VertexCount;
            foreach (int v in order)
            {
                token.ThrowIfCancellationRequested();
                if (!_isTaken[v] && (claim.Costs?[v] != 1 || _cost < claim.Budget) && !Meets(onePer, v, _isValueTaken)
                    && fits(v))
                {
                    Count(v);
                    enter(v);
                }
            }
        }

        return _cost <= claim.Budget ? _gain : long.MinValue;
    }

    private void Count(int v)
    {
        (_isTaken[v], _gain, _cost) = (true, _gain + claim.Gains[v], _cost + (claim.Costs?[v] ?? 0));
        Mark(onePer is null ? [] : onePer.SetsOf[v], _isValueTaken);
    }

    private (Func<int, bool> Fits, Action<int> Enter) NewGroup()
    {
        bool[] isHeld = new bool[(claim.Graph as CliqueFamily)?.Sets.Count ?? claim.VertexCount];
        List<int> members = [];
        return (claim.IsClique ? null : claim.Graph) switch
        {
            AdjacencyGraph lists => (v => !isHeld[v], v => Mark(lists.Neighbors(v), isHeld)),
            CliqueFamily family => (v => !Meets(family, v, isHeld), v => Mark(family.SetsOf[v], isHeld)),
            IntervalModel model => (v => !PointsOf(model, v).Contains(true), v => PointsOf(model, v).Fill(true)),
            _ => (v => members.TrueForAll(u => --_steps > 0 && claim.Graph.HasEdge(u, v) == claim.IsClique),
                members.Add),
        };

        Span<bool> PointsOf(IntervalModel model, int v) => isHeld.AsSpan(model.First[v]..(model.Last[v] + 1));
    }

    private static void Mark(ReadOnlySpan<int> items, bool[] marks)
    {
        foreach (int item in items)
        {
            marks[item] = true;
        }
    }

    private static bool Meets(CliqueFamily? family, int v, bool[] isHeld) =>
        family is not null && Indexes.Pick(isHeld, family.SetsOf[v]).Contains(true);
}
