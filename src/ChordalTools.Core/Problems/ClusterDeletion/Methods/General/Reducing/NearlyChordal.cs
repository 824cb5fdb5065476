using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Solves a part that is chordal, or one deletion from it as a ring is. Every answer deletes one of any three
/// consecutive vertices of a chordless cycle, so where each of those deletions leaves a chordal graph, the best of
/// three solves is optimal.
/// </summary>
internal static class NearlyChordal
{
    public const string Name = "nearly chordal parts";

    /// <summary>The vertices of an optimal answer, or null where the part is further from chordal.</summary>
    public static bool[]? TrySolve(Part part, WorkContext context)
    {
        if (SolveIfChordal(part, context) is { } kept)
        {
            return kept;
        }

        bool[]? best = null;
        for (int i = 0; i < 3; i++)
        {
            if (context.ShouldStop() || !context.Methods.IsOn(Name)
                || part.Graph.TestChordality(context.Token).Forest is not null)
            {
                return null;
            }

            int deleted = part.Graph.TestChordality(context.Token).Cycle[i];
            if (SolveIfChordal(part.Induce([.. Enumerable.Range(0, part.VertexCount).Where(v => v != deleted)]),
                context) is not { } rest)
            {
                return null;
            }

            bool[] answer = [.. rest.AsSpan(0, deleted), false, .. rest.AsSpan(deleted)];
            best = best is null || part.WeightOf(answer) > part.WeightOf(best) ? answer : best;
        }

        return best;
    }

    private static bool[]? SolveIfChordal(Part part, WorkContext context) =>
        part.Graph.TestChordality(context.Token).Forest is { } forest
            ? ChordalClusterSolver.TrySolve(new(part.Graph, part.Weights, part.MaxSize), forest, context)?.Kept
            : null;
}
