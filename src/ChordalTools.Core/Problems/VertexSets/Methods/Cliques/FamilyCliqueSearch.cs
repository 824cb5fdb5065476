using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The heaviest clique for every budget in a family with too many edges to list. Cliques inside one set are scanned.
/// Any other has, for each set, a member outside it, and so meets that set only where that member's sets do. Sets
/// seldom overlap much, so few vertices can be in a heavy such clique: only they are searched, with twins merged.
/// </summary>
internal static class FamilyCliqueSearch
{
    // A sift costs a pass over the family, so sifting ends when it removes less than one vertex in this many.
    private const int MinShare = 20;

    // What listing and searching an edge takes.
    private const int BytesPerEdge = 32;

    public static BudgetTable Solve(
        CliqueFamily family, SetGoal goal, Func<AdjacencyGraph, SetGoal, BudgetTable> search, WorkContext context)
    {
        BudgetIncumbent best = CliqueScan.OfSets(family, goal, context.Token);
        long[] linked = NeighborSums.Of(family, [.. goal.InStart.Select(isIn => isIn ? 1L : 0)], context.Token);
        int startSize = goal.EmptyCost;
        int[] core = Array.FindAll(Indexes.All(goal.VertexCount), goal.IsUseful);
        long unseen;
        int before;
        do
        {
            before = core.Length;
            long[] bounds =
                BoundAcrossSets(Outer(core), Array.ConvertAll(core, v => Math.Max(0, goal.Weights[v])), context.Token);
            unseen = bounds.DefaultIfEmpty().Max();
            core = [.. core.Where(
                (v, i) => goal.InStart[v] || best.WouldImprove(startSize - (int)linked[v], bounds[i]))];
        }
        while (before - core.Length > before / MinShare);

        IntLists twins = FindTwins(Outer(core), Indexes.Pick(goal.InStart, core));
        twins = new(twins.Starts, Indexes.Pick(core, twins.Items));
        int[] leaders = Indexes.Pick(twins.Items, twins.Starts.AsSpan(..^1));
        CliqueFamily rest = Outer(leaders);
        if (Array.TrueForAll(core, v => goal.InStart[v]))
        {
            best.Conclude();
        }
        else if (Memory.Fits(BytesPerEdge * rest.PairCount))
        {
            long[] weights = [.. Enumerable.Range(0, twins.Count).Select(i => goal.ValueOf(twins[i].ToArray()))];
            BudgetTable found = search(rest.GetAdjacency(context.Token), goal.Pick(leaders) with { Weights = weights });
            (found with { Choose = budget => twins.Pick(found.Choose(budget)).Items }).OfferTo(best);
            return new(best.Values, [.. best.Values.Select((value, budget) => Math.Max(value, found.BoundAt(budget)))],
                best.SetAt);
        }

        best.Conclude(unseen);
        return BudgetTable.Of(best);

        CliqueFamily Outer(int[] vertices) => SetRules.WithoutInnerSets(family.Induce(vertices), context.Token);
    }

    /// <summary>For each vertex, a bound on its cliques that lie in no one set.</summary>
    private static long[] BoundAcrossSets(CliqueFamily family, long[] weights, CancellationToken token)
    {
        long[] shared = new long[family.Sets.Count], totals = new long[shared.Length],
            overlaps = new long[shared.Length];
        int[] seenBy = Indexes.Filled(shared.Length, -1);
        for (int set = 0; set < shared.Length; set++)
        {
            token.ThrowIfCancellationRequested();
            foreach (int v in family.Sets[set])
            {
                totals[set] += weights[v];
                foreach (int other in family.SetsOf[v])
                {
                    (shared[other], seenBy[other]) = ((seenBy[other] == set ? shared[other] : 0) + weights[v], set);
                    overlaps[set] = Math.Max(overlaps[set], other == set ? 0 : shared[other]);
                }
            }
        }

        long most = Indexes.All(weights.Length).Select(v => SumOverSets(v, set => overlaps[set])).DefaultIfEmpty()
            .Max();
        return [.. weights.Select((weight, v) => family.SetsOf[v].Length < 2
            ? 0
            : weight + SumOverSets(v, set => Math.Min(totals[set], most) - weight))];

        long SumOverSets(int v, Func<int, long> term)
        {
            long sum = 0;
            foreach (int set in family.SetsOf[v])
            {
                sum = Math.Min(sum + term(set), Limits.MaxTotalWeight);
            }

            return sum;
        }
    }

    /// <summary>
    /// The vertices that have the same sets. A starting vertex has a cost of its own, and so stays alone.
    /// </summary>
    private static IntLists FindTwins(CliqueFamily family, bool[] inStart)
    {
        Dictionary<ulong, int> firstWith = [];
        int[] classOf = new int[family.VertexCount];
        int count = 0;
        for (int v = 0; v < classOf.Length; v++)
        {
            ulong hash = SplitMix.Hash(family.SetsOf[v]);
            bool isTwin = !inStart[v] && !family.SetsOf[v].IsEmpty && !firstWith.TryAdd(hash, v)
                && family.SetsOf[v].SequenceEqual(family.SetsOf[firstWith[hash]]);
            classOf[v] = isTwin ? classOf[firstWith[hash]] : count++;
        }

        return IntLists.GroupIndexes(classOf, count);
    }
}
