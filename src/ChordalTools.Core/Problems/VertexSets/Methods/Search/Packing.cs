using ChordalTools.Algorithms.Cliques;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// An independent set that a local search changes one vertex at a time. A vertex's blockers are the chosen ones that
/// exclude it.
/// </summary>
internal abstract class Packing(SetGoal goal)
{
    public SetGoal Goal { get; } = goal;

    public bool[] Chosen { get; } = new bool[goal.VertexCount];

    public long Value { get; private set; }

    public int Cost { get; private set; } = goal.EmptyCost;

    /// <summary>A count of steps, by which searches end at the same point in every run.</summary>
    public long Work { get; protected set; }

    public static Packing Of(Conflicts conflicts, SetGoal goal, IEnumerable<int> chosen)
    {
        Packing packing = conflicts.Edges is { } edges
            ? new ListedPacking(edges, goal)
            : new UnlistedPacking(conflicts.Intervals, conflicts.OwnSets!, goal);
        foreach (int v in chosen)
        {
            packing.Flip(v);
        }

        return packing;
    }

    /// <summary>For each vertex, the least that a set holding it can cost.</summary>
    public static int[] LeastCosts(Conflicts conflicts, SetGoal goal, CancellationToken token)
    {
        if (goal.Counts != Counted.Removals)
        {
            return [.. Enumerable.Range(0, goal.VertexCount).Select(goal.TakeCost)];
        }

        Packing start = Of(conflicts, goal, Indexes.Where(goal.InStart));
        int[] costs = new int[goal.VertexCount];
        foreach (int v in Indexes.Where(goal.InStart, false))
        {
            token.ThrowIfCancellationRequested();
            costs[v] = start.Blockers(v).Length;
        }

        return costs;
    }

    public int[] ToSet() => Indexes.Where(Chosen);

    /// <summary>Drops a chosen vertex, or takes a free one.</summary>
    public void Flip(int v)
    {
        int sign = (Chosen[v] = !Chosen[v]) ? 1 : -1;
        Value += sign * Goal.Weights[v];
        Cost += sign * (Goal.TakeCost(v) - Goal.SkipCost(v));
        Record(v, sign);
    }

    /// <summary>Takes each vertex in turn that is free and fits the budget.</summary>
    public void Fill(IEnumerable<int> vertices, CancellationToken token)
    {
        foreach (int v in vertices)
        {
            token.ThrowIfCancellationRequested();
            if (CanTake(v))
            {
                Flip(v);
            }
        }
    }

    public bool CanTake(int v) => !Chosen[v] && (Goal.TakeCost(v) == 0 || Cost < Goal.Limit) && IsFree(v);

    /// <summary>What the cost would be with the vertex in place of its blockers.</summary>
    public int CostAfter(int v, ReadOnlySpan<int> blockers)
    {
        int cost = Cost + Goal.TakeCost(v) - Goal.SkipCost(v);
        foreach (int blocker in blockers)
        {
            cost -= Goal.TakeCost(blocker) - Goal.SkipCost(blocker);
        }

        return cost;
    }

    /// <summary>The total weight of the blockers of a vertex that is not chosen.</summary>
    public abstract long BlockerWeight(int v);

    /// <summary>The blockers of a vertex that is not chosen, valid until the next question.</summary>
    public abstract ReadOnlySpan<int> Blockers(int v);

    /// <summary>Adds vertices that dropping <paramref name="v"/> may have freed; not always all of them.</summary>
    public abstract void AddNeighbors(int v, List<int> found);

    protected abstract bool IsFree(int v);

    protected abstract void Record(int v, int sign);
}
