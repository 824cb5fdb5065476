using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;
using ChordalTools.Search;

namespace ChordalTools.Problems.ColorDeletion;

/// <summary>
/// Chooses the method for the fewest colours whose removal puts the conflict graph in a class (Stamoulis 2026, Theorems
/// 4 and 6). Blocks are solved leaves first. Every colour costs the same, so the two states of the paper's programme
/// collapse into one rule: take a smallest set for the block, and where there is a choice, one with the colour that
/// later blocks share.
/// </summary>
internal sealed class ColorDeletionSolver(ColoredItems edges, GraphClass target, ColorDeletionAlgorithm algorithm)
{
    // A part depends on those before it, so the hard ones cannot simply take turns. Instead each pass over the parts
    // allows every search this much work, and then four times as much.
    private const long FirstPassWork = 1_000_000;

    private readonly HashSet<ColorDeletionAlgorithm> _methods = [];
    private readonly Dictionary<int, SolvedPart> _solved = [];
    private DeletionParts? _parts;

    // The pass in progress, and the best answer and bound of those that have ended.
    private Pass _pass = new(edges.ColorCount);
    private Incumbent<bool[]>? _best;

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
            solver.FinishInLinearTime(context);
        }

        int[] kept = Indexes.Pick(openColors, Indexes.Where(solver._best!.Answer, false));
        int[] deleted = Indexes.Where(Indexes.ToMask(kept, all.ColorCount), false);
        long bound = all.ColorCount - openColors.Length - solver._best.Bound;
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

        Func<int[], ColoredItems> cut = edges.NewCutter();
        for (long work = FirstPassWork; ; work = Math.Min(long.MaxValue / 8, 4 * work))
        {
            bool isOpen = false;
            for (_pass = new(edges.ColorCount); _pass.PartsDone < parts.Edges.Count;)
            {
                context.Token.ThrowIfCancellationRequested();
                isOpen |= Advance(PartAt(_pass.PartsDone, cut, context), work, context);
            }

            EndPass();
            if (!isOpen || _best!.IsProved || context.ShouldStop())
            {
                return parts;
            }
        }
    }

    // Of the colours in unfinished parts, only those stay that a linear pass shows to be harmless.
    private void FinishInLinearTime(WorkContext expired)
    {
        int[] open = _parts is null
            ? Indexes.All(edges.ColorCount)
            : edges.ColorsOf(_parts.Edges.Items.Skip(_parts.Edges.Starts[_pass.PartsDone]));
        open = Array.FindAll(open, color => !_pass.IsDeleted[color]);
        bool[] isLost = Indexes.ToMask(new ColorGrowth(edges, target, expired).Grow(open), edges.ColorCount);
        Array.ForEach(open, color => _pass.IsDeleted[color] = isLost[color]);
        EndPass();
    }

    private void EndPass()
    {
        int count = _pass.IsDeleted.AsSpan().Count(true);
        (_best ??= new(_pass.IsDeleted, -count, 0)).Offer(_pass.IsDeleted, -count);
        _best.Tighten(-_pass.Bound);
    }

    /// <summary>The part as the last pass left it, unless other colours of it have been deleted this time.</summary>
    private SolvedPart PartAt(int index, Func<int[], ColoredItems> cut, WorkContext context)
    {
        int[] members = Array.FindAll(_parts!.Edges[index].ToArray(), edge => !_pass.IsDeleted[edges.ColorOf(edge)]);
        int[] colors = edges.ColorsOf(members);
        if (_solved.TryGetValue(index, out SolvedPart? known) && known.Colors.AsSpan().SequenceEqual(colors))
        {
            return known;
        }

        ColoredItems part = cut(members);
        int shared = Array.IndexOf(colors, _parts.SharedColors[index]);
        if (colors.Length <= SubsetEnumeration.MaxColors && algorithm != ColorDeletionAlgorithm.HittingSet
            && SubsetEnumeration.TrySolve(part, shared, target, context) is { } smallest)
        {
            return _solved[index] = new(colors, shared) { Smallest = smallest };
        }

        // With the shared colour at half price, the cheapest set is a smallest one that holds it if any does.
        _methods.Add(ColorDeletionAlgorithm.HittingSet);
        int[] costs = [.. Enumerable.Range(0, colors.Length).Select(color => shared < 0 || color == shared ? 1 : 2)];
        var search = new DeletionSearch(part, costs, target, context);
        return _solved[index] = new(colors, shared) { Search = search.Start() };
    }

    /// <summary>Adds the part's best set to the pass. True where more work may improve it.</summary>
    private bool Advance(SolvedPart part, long work, WorkContext context)
    {
        try
        {
            part.Search?.Run(context, work);
            return part.Search?.IsOpen == true;
        }
        finally
        {
            // A search that the time limit cuts off has an answer too.
            Array.ForEach(part.Deleted, color => _pass.IsDeleted[part.Colors[color]] = true);
            _pass.Bound += part.Bound;
            _pass.PartsDone++;
        }
    }

    /// <summary>A part's colours, the place among them of the shared one or -1, and its answer or its search.</summary>
    private sealed record SolvedPart(int[] Colors, int Shared)
    {
        public int[] Smallest { get; init; } = [];

        public Portfolio<Incumbent<int[]>>? Search { get; init; }

        public int[] Deleted => Search?.Best.Answer ?? Smallest;

        // Bounds add up, because each counts only colours that no later part can count: the shared one only if it goes.
        public long Bound => Search is null ? Smallest.Length
            : Shared < 0 ? -Search.Best.Bound
            : (-Search.Best.Bound + (Deleted.Contains(Shared) ? 1 : 0)) / 2;
    }

    private sealed class Pass(int colorCount)
    {
        public bool[] IsDeleted { get; } = new bool[colorCount];

        public int PartsDone { get; set; }

        public long Bound { get; set; }
    }
}
