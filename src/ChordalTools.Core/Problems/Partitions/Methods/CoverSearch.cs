using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Covers any graph with cliques. A simplicial vertex takes its neighbours at no loss. Each component of the rest gets
/// a greedy answer and then, smallest first, a proof: as a set cover by its maximal cliques, or where those are too
/// many, as a colouring of its complement. Exponential in the worst case.
/// </summary>
internal static class CoverSearch
{
    // Beyond these sizes the engine would spend the usual time limit on loading its model.
    private const int MaxCliqueMembers = 1_500_000;
    private const long MaxListingWork = 500_000_000;
    private const long MaxComplementEdges = 5_000_000;

    public static Partition Solve(AdjacencyGraph graph, WorkContext context, Action<Partition> report)
    {
        int[] groups = Indexes.Filled(graph.VertexCount, -1);
        List<int> independent = TakeSimplicial(graph, groups, context);
        int[] rest = [.. Enumerable.Range(0, groups.Length).Where(v => groups[v] < 0)];
        var cutter = new SubgraphCutter(graph);
        IntLists components = Components.Find(Cut(rest));
        int[][] parts = [.. Enumerable.Range(0, components.Count).Select(i => Indexes.Pick(rest, components[i]))
            .OrderBy(part => part.Length)];
        Partition[] covers = Array.ConvertAll(parts, part => CoverQuickly(Cut(part), context));
        report(Assemble());
        for (int i = 0; i < parts.Length; i++)
        {
            if (!covers[i].IsProved && !context.ShouldStop())
            {
                context.Status = $"Proving part {Wording.Number(i + 1)} of {Wording.Number(parts.Length)}";
                covers[i] = Improve(Cut(parts[i]), covers[i], context);
            }
        }

        return Assemble();

        Partition Assemble()
        {
            (int[] all, List<int> allIndependent) = ([.. groups], [.. independent]);
            int count = independent.Count, bound = independent.Count;
            foreach ((int[] part, Partition cover) in parts.Zip(covers))
            {
                for (int v = 0; v < part.Length; v++)
                {
                    all[part[v]] = count + cover.GroupOf[v];
                }

                allIndependent.AddRange(Indexes.Pick(part, cover.Certificate));
                (count, bound) = (count + cover.Count, bound + cover.Bound);
            }

            return new(all, [.. allIndependent], bound);
        }

        AdjacencyGraph Cut(int[] ascending) => ascending.Length == graph.VertexCount ? graph : cutter.Induce(ascending);
    }

    private static List<int> TakeSimplicial(AdjacencyGraph graph, int[] groups, WorkContext context)
    {
        List<int> taken = [];
        var elimination = new SimplicialElimination(graph);

        // Finding even one such vertex takes long among large cliques.
        Deadline.TryRun(context, token =>
        {
            while (!token.IsCancellationRequested && elimination.Next(token) is >= 0 and var v)
            {
                foreach (int member in elimination.Neighbors.Append(v))
                {
                    groups[member] = taken.Count;
                    elimination.Remove(member);
                }

                taken.Add(v);
            }

            return taken;
        });
        return taken;
    }

    private static Partition CoverQuickly(AdjacencyGraph graph, WorkContext context) =>
        MatchingCover.TrySolve(graph, context.Token) ?? GreedyCover.Find(graph, context);

    private static Partition Improve(AdjacencyGraph graph, Partition start, WorkContext context)
    {
        long nonEdges = Complement.EdgeCount(graph);
        bool fitsComplement = nonEdges <= MaxComplementEdges;
        List<int[]>? cliques = fitsComplement && nonEdges < 2 * graph.EdgeCount ? null : ListCliques(graph, context);
        Partition found = cliques is not null ? CoverWith(cliques, start, context)
            : fitsComplement
                ? new ColoringSearch(Complement.Of(graph, context.Token), context, new(), _ => { }).Solve(start)
            : start;
        return start.Merge(found);
    }

    /// <summary>The maximal cliques; null where they are too many for a model.</summary>
    public static List<int[]>? ListCliques(AdjacencyGraph graph, WorkContext context)
    {
        var search = new MaximalCliqueSearch(graph, new(graph, context.Token), context.Token);
        List<int[]> cliques = [];
        int members = 0;
        foreach (int[]? clique in search.List())
        {
            members += clique?.Length ?? 0;
            if (members > MaxCliqueMembers || search.Work > MaxListingWork || context.ShouldStop())
            {
                return null;
            }

            if (clique is not null)
            {
                cliques.Add(clique);
            }
        }

        return cliques;
    }

    private static Partition CoverWith(List<int[]> cliques, Partition start, WorkContext context)
    {
        if (context.CpSat is not { } engine)
        {
            return start;
        }

        IntLists cliquesAt = IntLists.From(cliques).Transpose(start.GroupOf.Length);
        var model = new IntegerModel { Hint = new long[cliques.Count] };
        cliques.ForEach(_ => model.AddBoolean(gain: -1));
        model.Clauses.AddRange(Enumerable.Range(0, cliquesAt.Count).Select(v => cliquesAt[v].ToArray()));
        IntLists groups = IntLists.GroupIndexes(start.GroupOf, start.Count);
        for (int group = 0; group < groups.Count; group++)
        {
            int[] members = groups[group].ToArray();
            int host = Array.Find(model.Clauses[members[0]],
                clique => cliques[clique].Count(v => start.GroupOf[v] == group) == members.Length);
            model.Hint[host] = 1;
        }

        IntegerSolution solution = engine.Solve(model, context, new() { Preset = CpSatPreset.Linear });
        int[] found = solution.Values is { } values
            ? Partition.Renumber(
                [.. model.Clauses.Select(holders => Array.Find(holders, clique => values[clique] == 1))])
            : start.GroupOf;
        return new(found, start.Certificate, Math.Max(start.Bound, (int)-solution.Bound));
    }
}
