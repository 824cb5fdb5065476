using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Planning;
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

    // Every method starts afresh in each turn, so rounds grow quickly.
    private const double Growth = 4;

    // CP-SAT sits out the first round, which spares loading it for most graphs. Its first turn is at least this long.
    private const long FirstCpSatWork = 250_000_000;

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
        int[] clique = MaximumClique.Find(graph, CliqueWork, context).Answer;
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
        long elements = 1 + ((graph.VertexCount + graph.EdgeCount) * attempt.Count);
        long first = Math.Min(MaxFirstRound, WorkPerElement * elements);
        double cpSatShare = Math.Max(1, FirstCpSatWork / (Growth * first));
        _portfolio = new(
            best,
            LocalSearch("reinsertion", 0, Reinsert),
            LocalSearch("recombination", 1, Recombination.Find),
            new("CP-SAT", Decide) { IsExact = true, Share = _ => cpSatShare, MinWork = (long)(cpSatShare * 2 * first) })
        {
            FirstRound = first,
            Growth = Growth,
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

    /// <summary>
    /// The planner's search. It finds the hard core of a structured graph, where tabu search wanders.
    /// </summary>
    private static int[]? Reinsert(AdjacencyGraph part, int k, int[] start, long work, ulong seed, WorkContext context)
    {
        var graph = new Graph("", new VertexTable(part.VertexCount), part);
        var problem = new PlaceProblem(graph, new string[k], isRequired: Array.ConvertAll(start, _ => true));
        var plan = new WorkingPlan(
            new(problem, [new NoClash(problem)], [], context),
            new(problem, Array.ConvertAll(start, color => color < k ? color : -1)));
        var search = new Reinsertion(plan, seed);
        search.Await(problem.IsRequired);
        return search.Run(work, context) ? plan.PlaceOf : null;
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
        int[] clique = MaximumClique.Find(part, CliqueWork / 10, context).Answer;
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
