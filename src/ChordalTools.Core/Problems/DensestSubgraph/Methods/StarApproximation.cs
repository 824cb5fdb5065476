using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// The approximation scheme for stars of cliques (Liazi, Milis, Pascual and Zissimopoulos, section 2.2). Filling the
/// largest outer cliques first misses at most the centre's own edges, and takes O(n log n). The paper infers from k
/// alone that this loss is small, which fails once the large cliques run out; here it is measured, and where it is too
/// great the exact cases are solved.
/// </summary>
internal static class StarApproximation
{
    private const DensestSubgraphAlgorithm Method = DensestSubgraphAlgorithm.StarApproximation;

    public static void Solve(AdjacencyGraph graph, TreeOfCliques tree, Goal[] goals, WorkContext context)
    {
        var star = new StarOfCliques(tree, goals.Max(goal => goal.K));
        foreach (Goal goal in goals)
        {
            context.Token.ThrowIfCancellationRequested();
            FillLargestFirst(star, goal);
        }

        Goal[] open = [.. goals.Where(goal => !goal.IsSettled)];
        if (open.Length == 0)
        {
            return;
        }

        // Either the whole centre is in some optimum, or one lies within the centre and the cliques larger than it
        // (Proposition 2).
        foreach ((Goal goal, Selection withCenter) in open.Zip(star.Solve([.. open.Select(goal => goal.K)], context)))
        {
            goal.Offer(withCenter);
        }

        int[] large = [.. star.Center, .. star.Arms.Where(arm => arm.Members.Length > star.Center.Length)
            .SelectMany(arm => arm.Members[arm.Shared..])];
        Goal[] fitting = [.. open.Where(goal => !star.IsCenterLargest && goal.K <= large.Length)];
        if (fitting.Length > 0)
        {
            TreeOfCliques part = TreeOfCliques.Find(graph.Induce(large).TestChordality(context.Token).Forest!)!;
            var programme = new TreeOfCliquesProgramme(part, fitting.Max(goal => goal.K));
            if (double.IsInfinity(programme.Work))
            {
                throw Errors.AlgorithmNotApplicable(
                    Method, "-Epsilon is so small that the exact tables are needed, and they would not fit in memory");
            }

            foreach ((Goal goal, Selection found) in fitting.Zip(
                programme.Solve([.. fitting.Select(goal => goal.K)], new(token: context.Token))!))
            {
                goal.Offer(found with { Vertices = Indexes.Pick(large, found.Vertices) });
            }
        }

        Array.ForEach(open, goal => goal.Tighten(goal.Value, Method));
    }

    private static void FillLargestFirst(StarOfCliques star, Goal goal)
    {
        List<int> chosen = [];
        long inArms = 0, sharedPairs = 0;
        int inCenter = 0;
        foreach (StarOfCliques.Arm arm in star.Arms.OrderByDescending(arm => arm.Members.Length))
        {
            int count = Math.Min(goal.K - chosen.Count, arm.Members.Length), shared = Math.Min(count, arm.Shared);
            chosen.AddRange(arm.Members[..count]);
            inArms += Goal.Pairs(count);
            inCenter += shared;
            sharedPairs += Goal.Pairs(shared);
        }

        int missing = goal.K - chosen.Count;
        chosen.AddRange([.. star.Center.Except(chosen).Take(missing)]);
        goal.Offer(new([.. chosen], inArms + Goal.Pairs(inCenter + missing) - sharedPairs));

        // The outer cliques are disjoint, so no k vertices have more edges inside them than these do.
        goal.Tighten(Math.Min(Goal.Pairs(goal.K), inArms + Goal.Pairs(Math.Min(goal.K, star.Center.Length))), Method);
    }
}
