using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.VertexSets;

/// <summary>Two vertices that keep a set from being an answer.</summary>
internal sealed record BadPair(int First, int Second, bool ShareValue = false)
{
    public string Explain(Graph graph, VertexSetProblem problem)
    {
        string both = $"'{graph.VertexTable.NameOf(First)}' and '{graph.VertexTable.NameOf(Second)}'";
        return problem switch
        {
            VertexSetProblem.IndependentSet when ShareValue =>
                $"it holds both {both}, which have the same -OnePer value",
            VertexSetProblem.IndependentSet => $"it holds both {both}, which clash (they are linked)",
            VertexSetProblem.VertexCover => $"{both} are linked and it holds neither",
            _ => $"it holds both {both}, which are not linked",
        };
    }
}

/// <summary>
/// Checks an independent set, vertex cover or clique from its definition. It shares no code with the solvers, and
/// builds no edges.
/// </summary>
internal static class VertexSetChecker
{
    /// <summary>Null where the distinct vertices are a valid answer.</summary>
    public static BadPair? FindBadPair(
        Topology graph, CliqueFamily? groups, VertexSetProblem problem, int[] vertices, CancellationToken token)
    {
        int[] set = problem == VertexSetProblem.VertexCover
            ? Indexes.Where(Indexes.ToMask(vertices, graph.VertexCount), false)
            : vertices;
        return FindPair(graph, set, mustBeLinked: problem == VertexSetProblem.Clique, token)
            ?? (groups is not null && FindPair(groups, set, mustBeLinked: false, token) is { } pair
                ? pair with { ShareValue = true }
                : null);
    }

    /// <summary>What is wrong with the result, or null.</summary>
    public static string? FindFault(VertexSetResult result, VertexSetAnswer answer, WorkContext context)
    {
        Graph graph = result.SourceGraph;
        if (!AreVertices(answer.Vertices, graph) || !AreVertices(answer.InitialSet ?? [], graph))
        {
            return "It lists a vertex twice, or one that the graph does not have.";
        }

        int? capacity = result.Outcome.Limits.Capacity;
        if (answer.Places?.Length != (capacity is null ? null : answer.Vertices.Length)
            || Array.Exists(answer.Places ?? [], place => place < 0 || place >= capacity))
        {
            return "Its groups do not agree with -Capacity.";
        }

        if (FindBadPair(graph.Topology, answer, context.Token) is { } pair)
        {
            return $"The set is not valid: {pair.Explain(graph, answer.Problem)}.";
        }

        context.Verbose(answer.Problem switch
        {
            _ when capacity is not null => $"The vertices are in at most {Wording.Count(capacity.Value, "group")}, "
                + $"none with a clash{(answer.GroupStarts is null ? "" : ", and no two share a -OnePer value")}.",
            VertexSetProblem.IndependentSet =>
                $"No two chosen vertices are linked{(answer.GroupStarts is null ? "" : " or share a -OnePer value")}.",
            VertexSetProblem.VertexCover => "Every edge has a chosen end.",
            _ => "Every two chosen vertices are linked.",
        });
        decimal weight = graph.Weights.ToDecimal(graph.Weights.Sum(answer.Vertices));
        int sign = answer.Problem == VertexSetProblem.VertexCover ? -1 : 1;
        if (weight != result.Value || sign * result.Bound < sign * weight)
        {
            return $"The vertices weigh {Wording.Number(weight)}, but Value is {Wording.Number(result.Value)} "
                + $"and Bound is {Wording.Number(result.Bound)}.";
        }

        context.Verbose($"Their weight is Value, {Wording.Number(weight)}, and does not pass Bound.");
        bool[] stays = Array.ConvertAll(Indexes.ToMask(answer.Vertices, graph.VertexCount), isIn => isIn == sign > 0);
        return LimitChecks.FindUnkept(result.Outcome.Limits, stays, graph.VertexTable.NameOf, context)
            ?? (answer.MaxDeletion is { } limit ? FindBudgetFault(result, answer, limit, sign, context) : null);
    }

    private static BadPair? FindBadPair(Topology graph, VertexSetAnswer answer, CancellationToken token)
    {
        if (answer.Places is not { } places)
        {
            return FindBadPair(graph, answer.ToGroups(), answer.Problem, answer.Vertices, token);
        }

        // Cutting out each of many groups afresh would cost the whole graph each time.
        Func<int[], Topology> induce = graph is AdjacencyGraph lists && new SubgraphCutter(lists) is var cutter
            ? group => cutter.Induce(group)
            : group => graph.Induce(group);
        foreach (int[] group in answer.Vertices.Zip(places).GroupBy(at => at.Second, at => at.First)
            .Select(Enumerable.ToArray))
        {
            token.ThrowIfCancellationRequested();
            if (induce(group).EdgeCount > 0)
            {
                return FindPair(graph, group, mustBeLinked: false, token);
            }
        }

        return answer.ToGroups() is { } onePer
            && FindPair(onePer, answer.Vertices, mustBeLinked: false, token) is { } pair
            ? pair with { ShareValue = true }
            : null;
    }

    private static string? FindBudgetFault(
        VertexSetResult result, VertexSetAnswer answer, int limit, int sign, WorkContext context)
    {
        int deleted = (answer.InitialSet ?? []).Except(answer.Vertices).Count();
        if (deleted > limit)
        {
            return $"It deletes {Wording.Number(deleted)} of the initial set, "
                + $"but at most {Wording.Number(limit)} may go.";
        }

        decimal[] values = answer.TradeoffValues, bounds = answer.TradeoffBounds;

        // Staying close to an earlier plan outranks saving deletions.
        int needed = answer.FirstBudget + Array.IndexOf(values, result.Value);
        bool agrees = values.Length == bounds.Length && values.Length > 0 && values[^1] == result.Value
            && answer.FirstBudget >= 0
            && (result.Outcome.Limits.Earlier is null ? needed == deleted : needed <= deleted)
            && Enumerable.Range(0, values.Length).All(
                i => sign * values[i] <= sign * bounds[i] && sign * values[i] >= sign * values[Math.Max(0, i - 1)]);
        if (!agrees)
        {
            return "Tradeoff does not agree with the answer: it must never get worse, "
                + "and must first reach Value at the number of deletions made.";
        }

        context.Verbose($"It deletes {Wording.Number(deleted)} of the initial set, "
            + $"where {Wording.Number(limit)} may go, and Tradeoff agrees.");
        return null;
    }

    private static bool AreVertices(int[] vertices, Graph graph) =>
        vertices.All(v => v >= 0 && v < graph.VertexCount)
            && Indexes.ToMask(vertices, graph.VertexCount).AsSpan().Count(true) == vertices.Length;

    // Every topology can count its edges without listing them. The last vertex of the shortest faulty prefix is in a
    // bad pair.
    private static BadPair? FindPair(Topology graph, int[] set, bool mustBeLinked, CancellationToken token)
    {
        bool IsValid(int count) =>
            graph.Induce(set.AsSpan(0, count)).EdgeCount == (mustBeLinked ? count * (count - 1L) / 2 : 0);
        if (IsValid(set.Length))
        {
            return null;
        }

        int valid = 1, faulty = set.Length;
        while (valid + 1 < faulty)
        {
            token.ThrowIfCancellationRequested();
            int middle = (valid + faulty) / 2;
            (valid, faulty) = IsValid(middle) ? (middle, faulty) : (valid, middle);
        }

        return new(set.First(v => graph.HasEdge(v, set[valid]) != mustBeLinked), set[valid]);
    }
}
