using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.ColorDeletion;

/// <summary>
/// Chooses the method for the fewest colours whose removal puts the conflict graph in a class (Stamoulis 2026, Theorems
/// 4 and 6). Blocks are solved leaves first. Every colour costs the same, so the two states of the paper's programme
/// collapse into one rule: take a smallest set for the block, and where there is a choice, one with the colour that
/// later blocks share.
/// </summary>
internal sealed class ColorDeletionSolver(ColoredItems edges, GraphClass target, ColorDeletionAlgorithm algorithm)
{
    private readonly bool[] _isDeleted = new bool[edges.ColorCount];
    private readonly HashSet<ColorDeletionAlgorithm> _methods = [];
    private DeletionParts? _parts;
    private int _partsDone;
    private long _bound;

    public static ColorDeletionResult Solve(Graph graph, ColorDeletionOptions options, WorkContext context)
    {
        (GraphClass target, ColorDeletionAlgorithm algorithm, VertexGroups? groups) = options;
        if (algorithm == ColorDeletionAlgorithm.BlockTree && !ConflictClass.IsBlockLocal(target))
        {
            throw Errors.AlgorithmNotApplicable(
                algorithm,
                $"an obstruction to {target} can span several blocks, unlike those to Chordal, Perfect and Bipartite");
        }

        if (groups?.Items.Length > graph.VertexCount)
        {
            int crowded = Enumerable.Range(0, graph.VertexCount).First(v => groups.GroupsOf(v).Length > 1);
            throw RainbowErrors.InSeveralGroups(graph, groups, crowded);
        }

        // Three edges of one colour are a triangle by themselves.
        ColoredItems all = ColoredItems.Of(graph, groups, context.Token);
        context = HardStop.LeaveTimeFor(all.Count, context);
        int[] open =
            all.EdgesWhere(edge => target != GraphClass.Bipartite || all.EdgesAt[all.ColorOf(edge)].Length < 3);
        int[] openColors = open.Length == all.Count ? Indexes.All(all.ColorCount) : all.ColorsOf(open);
        var solver = new ColorDeletionSolver(open.Length == all.Count ? all : all.NewCutter()(open), target, algorithm);
        if (HardStop.TryRun(context, solver.SolveParts) is null)
        {
            solver.Hurry(context);
        }

        int[] kept = Indexes.Pick(openColors, Indexes.Where(solver._isDeleted, false));
        int[] deleted = Indexes.Where(Indexes.ToMask(kept, all.ColorCount), false);
        long bound = solver._bound + all.ColorCount - openColors.Length;
        Debug.Assert(bound <= deleted.Length, "No deletion set beats a proved bound.");
        string methods = ResultSummary.NameMethods(solver._methods.DefaultIfEmpty(ColorDeletionAlgorithm.HittingSet));
        return new(
            new(graph, deleted.Length, bound, methods, context.Elapsed), new(deleted, target) { Groups = groups });
    }

    private DeletionParts SolveParts(WorkContext context)
    {
        bool usesBlocks = ConflictClass.IsBlockLocal(target) && algorithm != ColorDeletionAlgorithm.HittingSet;
        _methods.Add(usesBlocks ? ColorDeletionAlgorithm.BlockTree : ColorDeletionAlgorithm.HittingSet);
        DeletionParts parts = _parts = usesBlocks ? DeletionParts.ColorBlocks(edges, context.Token)
            : ConflictClass.SpansComponents(target) ? DeletionParts.Whole(edges)
            : DeletionParts.Components(edges, context.Token);

        // Only parts that need a search compete for the time.
        int[] demands = Array.ConvertAll(Indexes.All(parts.Edges.Count), part =>
        {
            context.Token.ThrowIfCancellationRequested();
            return IsFew(edges.ColorsOf(parts.Edges[part].ToArray()).Length) ? 0 : parts.Edges[part].Length;
        });
        long demandLeft = demands.Sum(demand => (long)demand);
        Func<int[], ColoredItems> cut = edges.NewCutter();
        for (int part = 0; part < demands.Length; demandLeft -= demands[part++])
        {
            context.Token.ThrowIfCancellationRequested();
            int[] members = Array.FindAll(parts.Edges[part].ToArray(), edge => !_isDeleted[edges.ColorOf(edge)]);
            int[] colors = edges.ColorsOf(members);
            WorkContext share = demands[part] > 0 ? TimeShare.For(context, demands[part], demandLeft) : context;
            SolvePart(cut(members), colors, Array.IndexOf(colors, parts.SharedColors[part]), share);
        }

        return parts;
    }

    // Of the colours in unfinished parts, only those stay that a linear pass shows to be harmless.
    private void Hurry(WorkContext expired)
    {
        int[] open = _parts is null
            ? Indexes.All(edges.ColorCount)
            : edges.ColorsOf(_parts.Edges.Items.Skip(_parts.Edges.Starts[_partsDone]));
        open = Array.FindAll(open, color => !_isDeleted[color]);
        bool[] isLost = Indexes.ToMask(new ColorGrowth(edges, target, expired).Grow(open), edges.ColorCount);
        Array.ForEach(open, color => _isDeleted[color] = isLost[color]);
    }

    private bool IsFew(int colorCount) =>
        colorCount <= SubsetEnumeration.MaxColors && algorithm != ColorDeletionAlgorithm.HittingSet;

    private void SolvePart(ColoredItems part, int[] colors, int shared, WorkContext context)
    {
        if (IsFew(part.ColorCount) && SubsetEnumeration.TrySolve(part, shared, target, context) is { } smallest)
        {
            Finish(smallest, smallest.Length);
            return;
        }

        // With the shared colour at half price, the cheapest set is a smallest one that holds it if any does.
        _methods.Add(ColorDeletionAlgorithm.HittingSet);
        int price = shared < 0 ? 1 : 2;
        int[] costs = [.. Enumerable.Range(0, part.ColorCount).Select(color => color == shared ? 1 : price)];
        var search = new DeletionSearch(part, costs, target, context);
        try
        {
            search.Solve();
        }
        finally
        {
            // A search that the time limit cuts off has an answer too.
            if (search.Best is { } best)
            {
                Finish(best, (search.Bound + (best.Contains(shared) ? 1 : 0)) / price);
            }
        }

        // Bounds add up, because each counts only colours that no later part can count: the shared one only if it goes.
        void Finish(int[] deleted, long bound)
        {
            Array.ForEach(deleted, color => _isDeleted[colors[color]] = true);
            (_bound, _partsDone) = (_bound + bound, _partsDone + 1);
        }
    }
}
