using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.RainbowMatching;

/// <summary>
/// Checks a rainbow matching against the definition and its limits, and its bound against its dual solution or else
/// against a greedy matching. O(m log m).
/// </summary>
internal sealed class RainbowMatchingChecker(RainbowMatchingResult result, WorkContext context)
{
    private readonly Graph _graph = result.SourceGraph;
    private readonly EdgeTable _table = result.SourceGraph.GetEdgeTable(context.Token);
    private readonly PlanLimits _limits = result.Outcome.Limits;
    private readonly int[] _chosen = result.Answer.Edges;

    private decimal[]? Places => field ??= _limits.MinGap > 0 ? ColorPlaces.Of(_table.ColorNames) : null;

    /// <summary>A dual solution covers -Prefer too. With -Balance, counting must show the rest.</summary>
    public static bool CarriesProof(RainbowMatchingResult result)
    {
        // Equal weights give all best answers the same number of ends, which cannot be spread more evenly than this.
        bool IsEven() => result.Uses.Max() - result.Uses.Min() <= 1 && result.Changes == 0
            && (!result.Answer.UsesEdgeWeights
                || result.SourceGraph.EdgeData?.Weights?.Distinct().ToArray() is null or [> 0]);

        return result.Answer.Proof is not null
            && (!result.Outcome.Limits.Balance || result.Uses.Length == 0 || IsEven());
    }

    public string? FindFault()
    {
        if (Array.Exists(
            _chosen, edge => (uint)edge >= (uint)_table.Count || _table.ColorOf(edge) == EdgeTable.NoColor))
        {
            return "A chosen edge is not a coloured edge of the graph.";
        }

        if (Enumerable.Range(0, _table.Count).Any(edge => _table.ColorOf(edge) == EdgeTable.NoColor))
        {
            return "The graph has an edge without a colour.";
        }

        Bookings bookings = Book([]);
        foreach (int edge in _chosen)
        {
            if (bookings.FindObstacle(edge) is { } obstacle)
            {
                return $"The edge {_graph.EdgeAt(edge)} {obstacle}.";
            }

            bookings.Add(edge);
        }

        context.Verbose($"No {(bookings.MaxUses == 1 ? "vertex and no " : "")}colour is used twice among the "
            + $"{Wording.Count(_chosen.Length, "chosen edge")}"
            + (bookings.MaxUses > 1 ? ", and every vertex keeps its limits." : "."));
        bool[] isChosen = Indexes.ToMask(_chosen, _table.Count);
        return LimitChecks.FindUnkept(_limits, isChosen, edge => _graph.EdgeAt(edge).ToString(), context)
            ?? FindValueFault(bookings);
    }

    private string? FindValueFault(Bookings bookings)
    {
        decimal total = _chosen.Sum(WeightOf);
        if (total != result.Value || result.Bound < total)
        {
            return $"The chosen edges are worth {Wording.Number(total)}, "
                + $"but Value is {Wording.Number(result.Value)} and Bound is {Wording.Number(result.Bound)}.";
        }

        context.Verbose("Value is what the chosen edges are worth, and Bound is no less.");
        int missed = Enumerable.Range(0, _table.Count).FirstOrDefault(
            edge => bookings.FindObstacle(edge) is null && total + WeightOf(edge) > result.Bound, -1);
        return missed >= 0 ? $"The edge {_graph.EdgeAt(missed)} could be added, which would exceed Bound."
            : result.Answer.Proof is { } proof ? FindProofFault(proof)
            : Refute();
    }

    private string? FindProofFault(MatchingProof proof)
    {
        Weights weights = result.Answer.UsesEdgeWeights && _table.Weights is { } given
            ? Weights.Exact(given)
            : Weights.Ones(_table.Count);
        long[] gains = new PreferredGains(weights.Units, _limits.Balance ? PlanLimits.None : _limits).Gains;
        int[] kept = _limits.Keep ?? [];
        if (MatchingProofChecker.FindBound(_table, gains, Book(kept), proof, context.Token) is not { } bound
            || bound > _chosen.Except(kept).Sum(edge => gains[edge]))
        {
            return "The prices that are said to prove the matching optimal do not.";
        }

        context.Verbose("The prices cover every edge and add up to Value, so no matching is worth more.");
        return null;
    }

    private string? Refute()
    {
        int[] kept = [.. (_limits.Keep ?? []).Distinct()];
        (Bookings greedy, decimal total) = (Book(kept), kept.Sum(WeightOf));
        foreach (int edge in Indexes.All(_table.Count).Where(edge => WeightOf(edge) > 0).OrderByDescending(WeightOf))
        {
            context.Token.ThrowIfCancellationRequested();
            if (greedy.FindObstacle(edge) is null)
            {
                greedy.Add(edge);
                total += WeightOf(edge);
            }
        }

        if (total > result.Bound)
        {
            return $"A greedy pass finds a matching worth {Wording.Number(total)}, which exceeds Bound.";
        }

        context.Verbose("Neither one more edge nor a greedy pass takes a matching beyond Bound.");
        return null;
    }

    private Bookings Book(int[] edges)
    {
        var bookings = new Bookings(_table, _graph.VertexCount, _limits, Places);
        Array.ForEach([.. edges.Distinct()], bookings.Add);
        return bookings;
    }

    private decimal WeightOf(int edge) => result.Answer.UsesEdgeWeights ? _table.Weights?[edge] ?? 1 : 1;
}
