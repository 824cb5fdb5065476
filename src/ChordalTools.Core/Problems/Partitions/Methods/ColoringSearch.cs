using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// Colours any graph. A clique gives a lower bound and greedy passes an answer; then, with growing effort, tabu search
/// removes colours and the engine raises the bound. Whether k colours are enough depends only on the components of the
/// k-core, since a vertex with fewer than k neighbours can be coloured last. Exponential in the worst case.
/// </summary>
internal sealed class ColoringSearch(
    AdjacencyGraph graph, WorkContext context, ColoringGoal goal, Action<Partition> report)
{
    // About a third of a second, which finds a largest clique of nearly every sparse graph.
    private const long CliqueWork = 100_000_000;

    // One turn at effort 1, for tabu search and in the engine's deterministic seconds. They take about as long.
    private const long TabuWorkPerElement = 300, MostTabuWork = 200_000_000;
    private const double EngineWork = 0.25;

    // The engine would spend the usual time limit on loading a larger model.
    private const long MaxClauses = 2_000_000;

    // Where nothing can end the search with a proof, it gives up after some seconds.
    private const int MostEffortWithoutEngine = 64, MostEffort = 1 << 20;

    private readonly CoreOrder _cores = new(graph, context.Token);
    private SplitMix _random = new(1);
    private int[] _colors = [], _clique = [];
    private int _count = int.MaxValue;
    private int _bound;
    private bool _canProve = true;

    /// <summary>The result is no worse than what is known already.</summary>
    public Partition Solve(Partition? known)
    {
        _clique = LargeClique.Find(graph, _cores, CliqueWork, context);
        _bound = _clique.Length < 3 && BipartiteRecognition.FindSides(graph) is null ? 3 : _clique.Length;
        Offer(Indexes.Filled(graph.VertexCount, -1));
        if (known is not null)
        {
            (_clique, _bound) =
                (known.Certificate.Length > _clique.Length ? known.Certificate : _clique, Math.Max(_bound, known.Bound));
            Offer([.. known.GroupOf]);
        }

        if (IsOpen())
        {
            TryOnCore(Math.Max(_bound, goal.Enough), (part, _) => GreedyColoring.BySaturation(part, context));
        }

        for (int effort = 1; IsOpen() && (_canProve || effort <= MostEffortWithoutEngine);
            effort = Math.Min(MostEffort, effort * 4))
        {
            while (IsOpen() && TryOnCore(_count - 1, (part, start) => RemoveColor(part, start, effort)))
            {
            }

            for (int tried = -1; _canProve && tried < _bound && IsOpen();)
            {
                int colorCount = tried = Math.Max(_bound, goal.Enough);
                TryOnCore(colorCount, (part, _) => Decide(part, colorCount, effort));
            }
        }

        return new(_colors, _clique, _bound);
    }

    private bool IsOpen()
    {
        context.Status = $"{Wording.Count(_count, "group")} so far; at least {Wording.Number(_bound)} are needed";
        return !goal.IsSettled(_count, _bound) && !context.ShouldStop();
    }

    private void Offer(int[] partial)
    {
        int[] colors = Partition.Renumber(GreedyColoring.Complete(graph, partial, _cores.Order, context.Token));
        if (Partition.CountOf(colors) <= _count)
        {
            (_colors, _count) = (colors, Partition.CountOf(colors));
            report(new(_colors, _clique, _bound));
        }
    }

    /// <summary>
    /// Recolours the components of the core that have too many colours, smallest first, until one fails. True where
    /// none does.
    /// </summary>
    private bool TryOnCore(int colorCount, Func<AdjacencyGraph, int[], int[]?> recolor)
    {
        int[] core = [.. Enumerable.Range(0, graph.VertexCount).Where(v => _cores.CoreOf(v) >= colorCount)];
        int[] colors = Indexes.Filled(graph.VertexCount, -1);
        var cutter = new SubgraphCutter(graph);
        IntLists components = Components.Find(cutter.Induce(core));
        bool succeeded = true;
        foreach (int component in Enumerable.Range(0, components.Count)
            .OrderBy(component => components[component].Length))
        {
            int[] vertices = Indexes.Pick(core, components[component]),
                found = Partition.Renumber(Indexes.Pick(_colors, vertices));
            if (succeeded && Partition.CountOf(found) > colorCount)
            {
                int[]? better = context.ShouldStop() ? null : recolor(cutter.Induce(vertices), found);
                succeeded = better is not null;
                found = better is not null && Partition.CountOf(better) < Partition.CountOf(found) ? better : found;
            }

            for (int i = 0; i < vertices.Length; i++)
            {
                colors[vertices[i]] = found[i];
            }
        }

        Offer(colors);
        return succeeded;
    }

    private int[]? RemoveColor(AdjacencyGraph part, int[] start, int effort)
    {
        long work = Math.Min(MostTabuWork, TabuWorkPerElement * (part.VertexCount + part.EdgeCount) * _count);
        return ConflictOptimizer.Find(part, _count - 1, start, effort * work / 2, _random.Next(), context)
            ?? Recombination.Find(part, _count - 1, start, effort * work, _random.Next(), context);
    }

    /// <summary>A colouring with k colours. Where there is proved to be none, the bound goes up.</summary>
    private int[]? Decide(AdjacencyGraph part, int k, int effort)
    {
        if (part.EdgeCount * k > MaxClauses || context.CpSat is not { } engine)
        {
            _canProve = false;
            return null;
        }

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
        IntegerSolution solution = engine.Solve(
            model, context, new() { WorkLimit = effort * EngineWork, Preset = CpSatPreset.Clauses });
        _bound = solution.Status == SearchStatus.Infeasible ? k + 1 : _bound;
        return solution.Values is { } values
            ? Array.ConvertAll(has, row => Array.FindIndex(row, variable => values[variable] == 1))
            : null;
    }
}
