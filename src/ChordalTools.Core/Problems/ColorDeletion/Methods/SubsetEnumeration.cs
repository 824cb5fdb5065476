using ChordalTools.Execution;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.ColorDeletion;

/// <summary>
/// The smallest deletion set of a few colours, by trying subsets in order of size (the block step of Theorem 4): O(2^b)
/// for b colours. A subset is tested only if it hits every obstruction seen so far, so few are.
/// </summary>
internal static class SubsetEnumeration
{
    public const int MaxColors = 16;

    // Beyond this many edges the tests take long enough to need the time limit.
    private const int FewEdges = 1000;

    /// <summary>
    /// A smallest set, holding <paramref name="favorite"/> if one does (-1 for no favourite). Null where a test was
    /// undecided or time ran out.
    /// </summary>
    public static int[]? TrySolve(ColoredItems edges, int favorite, GraphClass target, WorkContext context)
    {
        var obstructions = new ColorObstructions(edges, target, context);
        List<int> masks = [];
        int wanted = favorite < 0 ? 0 : 1 << favorite;
        for (int pass = 0; ; pass++)
        {
            // Each size has two passes: subsets with the favourite, then those without.
            context.Token.ThrowIfCancellationRequested();
            for (int subset = (1 << (pass / 2)) - 1; subset < 1 << edges.ColorCount; subset = NextOfSameSize(subset))
            {
                if (((subset & wanted) == wanted) != (pass % 2 == 0) || !HitsAll(subset, masks))
                {
                    continue;
                }

                switch (edges.Count > FewEdges && context.ShouldStop()
                    ? null
                    : obstructions.Test(Remaining(edges, subset)))
                {
                    case true:
                        return Members(subset);
                    case null:
                        return null;
                    default:
                        masks.Add(obstructions.Known[^1].Sum(color => 1 << color));
                        break;
                }
            }
        }
    }

    private static int[] Remaining(ColoredItems edges, int subset) =>
        edges.EdgesWhere(edge => (subset & (1 << edges.ColorOf(edge))) == 0);

    private static int[] Members(int subset) =>
        [.. Enumerable.Range(0, MaxColors).Where(color => (subset & (1 << color)) != 0)];

    private static bool HitsAll(int subset, List<int> masks)
    {
        foreach (int mask in masks)
        {
            if ((subset & mask) == 0)
            {
                return false;
            }
        }

        return true;
    }

    // Gosper's rule for the next number with as many bits set.
    private static int NextOfSameSize(int subset)
    {
        int lowest = subset & -subset, carried = subset + lowest;
        return subset == 0 ? int.MaxValue : (((carried ^ subset) >> 2) / lowest) | carried;
    }
}
