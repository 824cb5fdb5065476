using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Colours any graph. A clique gives a lower bound and greedy passes an answer; then a portfolio of local searches
/// removes colours while CP-SAT raises the bound. Whether k colours are enough depends only on the components of the
/// k-core, since a vertex with fewer than k neighbours can be coloured last. Exponential in the worst case.
/// </summary>
internal sealed class ColoringSearch : ISearch
{
    // About a third of a second, which finds a largest clique of nearly every sparse graph.
    private const long CliqueWork = 100_000_000;

    // The first round: for each colour and each vertex or edge, and at most.
    private const long WorkPerElement = 300, MaxFirstRound = 200_000_000;

    // In less work CP-SAT does little more than load its model.
    private const long MinCpSatWork = 10_000_000;

    // CP-SAT would spend the usual time limit on loading a larger model.
    private const long MaxClauses = 2_000_000;

    // Where nothing can end the search with a proof, it gives up after this many first rounds without a gain.
    private const int Patience = 80;

    private readonly AdjacencyGraph _graph;
    private readonly ColoringGoal _goal;
    private readonly CoreOrder _cores;
    private readonly int[] _clique;
    private readonly Portfolio<Incumbent<int[]>> _portfolio;

    // Each method's latest colouring, which may have a colour fewer in only some components. All start from the best.
    private readonly Attempt[] _attempts = new Attempt[3];

    /// <summary>Makes the greedy start, which is no worse than what is known already.</summary>
    public ColoringSearch(AdjacencyGraph graph, ColoringGoal goal, Partition? known, WorkContext context)
    {
        (_graph, _goal, _cores) = (graph, goal, new(graph, context.Token));
        int[] clique = LargeClique.Find(graph, _cores, CliqueWork, context);
        int bound = clique.Length < 3 && BipartiteRecognition.FindSides(graph) is null ? 3 : clique.Length;
        var start = new Partition(Complete(Indexes.Filled(graph.VertexCount, -1), context), clique, bound);
        start = known?.Merge(start) ?? start;
        _clique = start.Certificate;
        Incumbent<int[]> best = start.ToIncumbent();
        var attempt = new Attempt(start.GroupOf, start.Count, int.MaxValue);
        if (IsOpenAt(best) && !context.ShouldStop())
        {
            Recolor(ref attempt, best, Target(best), (part, _) => GreedyColoring.BySaturation(part, context), context);
        }

        Array.Fill(_attempts, attempt with { Unfinished = int.MaxValue });
        long elements = (graph.VertexCount + graph.EdgeCount) * attempt.Count;
        long first = Math.Min(MaxFirstRound, WorkPerElement * elements);
        _portfolio = new(
            best,
            LocalSearch("recombination", 0, Recombination.Find),
            LocalSearch("conflict optimisation", 1, ConflictOptimizer.Find) with { Share = _ => 0.5 },
            new("CP-SAT", Decide) { IsExact = true, MinWork = Math.Max(MinCpSatWork, first + 1) })
        {
            FirstRound = first,
            Growth = 4,
            Patience = Patience * first,
            BeforeRound = _ => Array.Fill(_attempts, _attempts.MinBy(tried => (tried.Count, tried.Unfinished))!),
        };
    }

    private delegate int[]? Finder(
        AdjacencyGraph graph, int colorCount, int[] start, long work, ulong seed, WorkContext context);

    public Partition Best => Partition.Of(_portfolio.Best, _clique);

    public bool IsOpen => _portfolio.IsOpen && IsOpenAt(_portfolio.Best);

    public long Work => _portfolio.Work;

    public void RunRound(WorkContext context)
    {
        context.Status = $"{Wording.Count(-_portfolio.Best.Value, "group")} so far; at least "
            + $"{Wording.Number(-_portfolio.Best.Bound)} are needed";
        _portfolio.RunRound(context);
    }

    private bool IsOpenAt(Incumbent<int[]> best) => !_goal.IsSettled((int)-best.Value, (int)-best.Bound);

    /// <summary>The fewest colours that are possible and of use.</summary>
    private int Target(Incumbent<int[]> best) => Math.Max((int)-best.Bound, _goal.Enough);

    private int[] Complete(int[] partial, WorkContext context) =>
        Partition.Renumber(GreedyColoring.Complete(_graph, partial, _cores.Order, context.Token));

    // A turn removes one colour after another, until the work is too little for the next.
    private Subsolver<Incumbent<int[]>> LocalSearch(string name, int slot, Finder find)
    {
        var random = new SplitMix(1);
        return new(name, (best, work, context) =>
        {
            for (bool goesOn = true; goesOn && IsOpenAt(best) && !context.ShouldStop();)
            {
                int k = (int)-best.Value - 1;
                goesOn = Recolor(
                    ref _attempts[slot], best, k, (part, start) => find(part, k, start, work, random.Next(), context),
                    context);
            }

            return Turn.Paused;
        });
    }

    // Asks for a colouring that meets the bound, and raises the bound each time that there is proved to be none.
    private Turn Decide(Incumbent<int[]> best, long work, WorkContext context)
    {
        Turn turn = Turn.Paused;
        for (int tried = -1; tried < Target(best) && IsOpenAt(best) && !context.ShouldStop();)
        {
            int k = tried = Target(best);
            Recolor(ref _attempts[^1], best, k, (part, _) => Solve(part, k), context);
        }

        return turn;

        int[]? Solve(AdjacencyGraph part, int k)
        {
            if (part.EdgeCount * k > MaxClauses || context.CpSat is not { } solver)
            {
                turn = Turn.Exhausted;
                return null;
            }

            IntegerSolution solution =
                solver.Solve(Model(part, k, context), context, SearchOptions.For(CpSatPreset.Clauses, work));
            if (solution.Status == SearchStatus.Infeasible)
            {
                best.Tighten(-(k + 1));
            }

            return solution.Values is { } values
                ? Array.ConvertAll(Indexes.All(part.VertexCount), v => values.AsSpan(v * k, k).IndexOf(1))
                : null;
        }
    }

    /// <summary>Variable v × k + c says that vertex v has colour c.</summary>
    private static IntegerModel Model(AdjacencyGraph part, int k, WorkContext context)
    {
        var model = new IntegerModel();
        int[][] has = [.. Enumerable.Range(0, part.VertexCount)
            .Select(_ => Enumerable.Range(0, k).Select(_ => model.AddBoolean()).ToArray())];
        model.Clauses.AddRange(has);
        model.Clauses.AddRange(
            from edge in part.Edges()
            from color in Enumerable.Range(0, k)
            select new[] { ~has[edge.From][color], ~has[edge.To][color] });

        // Colours can be renamed, so those of one clique may be fixed.
        int[] clique = LargeClique.Find(part, new(part, context.Token), CliqueWork / 10, context);
        model.Clauses.AddRange(clique.Take(k).Select((v, color) => new[] { has[v][color] }));
        return model;
    }

    /// <summary>
    /// Recolours the components of the k-core that have more than k colours, smallest first, until one fails. True
    /// where none does.
    /// </summary>
    private bool Recolor(
        ref Attempt attempt, Incumbent<int[]> best, int k, Func<AdjacencyGraph, int[], int[]?> recolor,
        WorkContext context)
    {
        int[] from = attempt.Count > -best.Value ? best.Answer : attempt.Colors;
        int[] core = [.. Enumerable.Range(0, _graph.VertexCount).Where(v => _cores.CoreOf(v) >= k)];
        int[] colors = Indexes.Filled(_graph.VertexCount, -1);
        var cutter = new SubgraphCutter(_graph);
        IntLists components = Components.Find(cutter.Induce(core));
        int unfinished = 0;
        foreach (int component in Enumerable.Range(0, components.Count).OrderBy(i => components[i].Length))
        {
            int[] vertices = Indexes.Pick(core, components[component]);
            int[] found = Partition.Renumber(Indexes.Pick(from, vertices));
            if (Partition.CountOf(found) > k)
            {
                int[]? better = unfinished > 0 || context.ShouldStop() ? null : recolor(cutter.Induce(vertices), found);
                unfinished += better is null ? 1 : 0;
                found = better is not null && Partition.CountOf(better) < Partition.CountOf(found) ? better : found;
            }

            for (int i = 0; i < vertices.Length; i++)
            {
                colors[vertices[i]] = found[i];
            }
        }

        colors = Complete(colors, context);
        int count = Partition.CountOf(colors);
        best.Offer(colors, -count);
        attempt = count <= attempt.Count ? new(colors, count, unfinished > 0 ? unfinished : int.MaxValue) : attempt;
        return unfinished == 0;
    }

    /// <summary>A colouring, its number of colours, and the components that keep it from having fewer.</summary>
    private sealed record Attempt(int[] Colors, int Count, int Unfinished);
}
