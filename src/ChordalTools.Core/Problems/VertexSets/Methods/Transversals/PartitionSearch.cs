using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Search;

namespace ChordalTools.Problems.VertexSets;

/// <summary>
/// The subsolver that bounds by a <see cref="CliquePartition"/>, and runs a <see cref="TransversalSearch"/> on it,
/// most of all while the best set is nearly as large. It proves graphs that encode a solvable constraint problem, such
/// as "one of these for each of those".
/// </summary>
internal sealed class PartitionSearch(AdjacencyGraph graph, SetGoal goal, int seed)
{
    // Other methods come within this share of a transversal, and in a large graph within a few more than 1 in 25.
    private const double NearlyTight = 0.85;
    private const int NearGap = 8, CliquesPerNearGap = 25;

    // Below this share, no better partition will come near.
    private const double Promising = 0.6;

    private const long MaxStartingWork = 300_000_000, StartingWorkPerVertex = 500;

    private readonly long _startingWork = Math.Min(MaxStartingWork, CliquePartition.StartingWork(graph));
    private readonly long _weight = goal.Weights.Min();
    private CliquePartition? _partition;
    private TransversalSearch? _transversal;

    /// <summary>The first turn cannot be much shorter than this.</summary>
    public long MinWork => (_startingWork / 16) + (StartingWorkPerVertex * graph.VertexCount);

    /// <summary>Near a transversal, this is by far the likeliest method to end the search.</summary>
    public double Share(BudgetIncumbent best) => _partition is null ? 0.5
        : IsNear(best) ? 4
        : 1.0 / 16;

    public Turn Run(BudgetIncumbent best, long work, WorkContext context)
    {
        _partition ??= new(graph, seed, 2 * MaxStartingWork, context);
        _partition.Improve(IsNear(best) ? work / 16 : work, context);
        best.Tighten(0, Enumerable.Range(0, _partition.Cliques.Count)
            .Sum(clique => _partition.Cliques[clique].ToArray().Max(v => goal.Weights[v])));
        if (IsPromising(best) && !context.ShouldStop())
        {
            if (_transversal?.Size != _partition.Cliques.Count)
            {
                _transversal = new(graph, _partition.Cliques, seed, context.Token);
            }

            best.Offer(_transversal.Run(SizeOf(best), work, context) ?? [], goal);
        }

        return Turn.Paused;
    }

    private static int SizeOf(BudgetIncumbent best) => best.SetAt(0).Length;

    // A bound from another method can show that there is no transversal.
    private bool IsPromising(BudgetIncumbent best)
    {
        int cliques = _partition!.Cliques.Count, size = SizeOf(best);
        return size < cliques && size >= Promising * cliques && best.Bounds[0] >= cliques * _weight;
    }

    private bool IsNear(BudgetIncumbent best)
    {
        int cliques = _partition!.Cliques.Count, size = SizeOf(best);
        return IsPromising(best) && size >= NearlyTight * cliques
            && cliques - size <= NearGap + (cliques / CliquesPerNearGap);
    }
}
