using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Covers any graph with cliques. A simplicial vertex takes its neighbours at no loss. Each component of the rest gets
/// a greedy answer and then, in turns, a proof: as a set cover by its maximal cliques, or where those are too
/// many, as a colouring of its complement. Exponential in the worst case.
/// </summary>
internal static class CoverSearch
{
    // Beyond these sizes CP-SAT would spend the usual time limit on loading its model.
    private const int MaxCliqueMembers = 1_500_000;
    private const long MaxListingWork = 500_000_000;
    private const long MaxComplementEdges = 5_000_000;

    // CP-SAT starts afresh in each turn, so the first is long enough for most parts.
    private const long FirstCpSatWork = 1_000_000_000;

    public static Partition Solve(AdjacencyGraph graph, WorkContext context, Action<Partition> report)
    {
        int[] groups = Indexes.Filled(graph.VertexCount, -1);
        List<int> independent = TakeSimplicial(graph, groups, context);
        int[] rest = [.. Enumerable.Range(0, groups.Length).Where(v => groups[v] < 0)];
        var cutter = new SubgraphCutter(graph);
        IntLists components = Components.Find(Cut(rest));
        int[][] parts = [.. Enumerable.Range(0, components.Count).Select(i => Indexes.Pick(rest, components[i]))
            .OrderBy(part => part.Length)];
        Partition[] starts = Array.ConvertAll(parts, part => CoverQuickly(Cut(part), context));
        var proofs = new Proof?[parts.Length];
        try
        {
            IEnumerable<int> open = Indexes.All(parts.Length).Where(i => !starts[i].IsProved && !context.ShouldStop());
            Searches.RunInTurns(
                open.Select(i => (proofs[i] = StartProof(Cut(parts[i]), starts[i], context))?.Search).OfType<ISearch>(),
                context);
        }
        catch (OperationCanceledException)
        {
            // A search that the time limit cuts off has an answer too.
            report(Assemble());
            throw;
        }

        return Assemble();

        Partition Assemble()
        {
            (int[] all, List<int> allIndependent) = ([.. groups], [.. independent]);
            int count = independent.Count, bound = independent.Count;
            foreach ((int[] part, Partition cover) in parts.Zip(starts.Zip(proofs, Best)))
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

        static Partition Best(Partition start, Proof? proof) => proof?.Best() ?? start;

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

    /// <summary>Null where the part is too large for either model.</summary>
    private static Proof? StartProof(AdjacencyGraph graph, Partition start, WorkContext context)
    {
        long nonEdges = Complement.EdgeCount(graph);
        bool fitsComplement = nonEdges <= MaxComplementEdges;
        if ((!fitsComplement || nonEdges >= 2 * graph.EdgeCount) && ListCliques(graph, context) is { } cliques)
        {
            Incumbent<int[]> best = start.ToIncumbent();
            var setCover = new Subsolver<Incumbent<int[]>>(
                "CP-SAT", (own, work, turn) => CoverWith(cliques, own, work, turn))
            { IsExact = true };
            return new(
                new Portfolio<Incumbent<int[]>>(best, setCover) { FirstRound = FirstCpSatWork, Growth = 8 },
                () => Partition.Of(best, start.Certificate));
        }

        if (!fitsComplement)
        {
            return null;
        }

        var coloring = new ColoringSearch(Complement.Of(graph, context.Token), new(), start, context);
        return new(coloring, () => coloring.Best);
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

    private static Turn CoverWith(List<int[]> cliques, Incumbent<int[]> best, long work, WorkContext context)
    {
        if (context.CpSat is not { } solver)
        {
            return Turn.Exhausted;
        }

        context.Status = $"Covering a part with {Wording.Count(-best.Value, "group")}; it needs at least "
            + Wording.Number(-best.Bound);
        int[] start = best.Answer;
        IntLists cliquesAt = IntLists.From(cliques).Transpose(start.Length);
        var model = new IntegerModel { Hint = new long[cliques.Count] };
        cliques.ForEach(_ => model.AddBoolean(gain: -1));
        model.Clauses.AddRange(Enumerable.Range(0, cliquesAt.Count).Select(v => cliquesAt[v].ToArray()));
        IntLists groups = IntLists.GroupIndexes(start, Partition.CountOf(start));
        for (int group = 0; group < groups.Count; group++)
        {
            int[] members = groups[group].ToArray();
            int host = Array.Find(
                model.Clauses[members[0]], clique => cliques[clique].Count(v => start[v] == group) == members.Length);
            model.Hint[host] = 1;
        }

        IntegerSolution solution = solver.Solve(model, context, SearchOptions.For(CpSatPreset.Linear, work));
        if (solution.Values is { } values)
        {
            int[] found = Partition.Renumber(
                [.. model.Clauses.Select(holders => Array.Find(holders, clique => values[clique] == 1))]);
            best.Offer(found, -Partition.CountOf(found));
        }

        best.Tighten(solution.Bound);
        return Turn.Paused;
    }

    /// <summary>The search on one part, and a way to read its best cover.</summary>
    private sealed record Proof(ISearch Search, Func<Partition> Best);
}
