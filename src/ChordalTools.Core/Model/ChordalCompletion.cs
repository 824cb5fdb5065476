using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Graphs;

namespace ChordalTools.Model;

/// <summary>Makes a graph chordal by adding edges.</summary>
internal static class ChordalCompletion
{
    /// <summary>Two growing lists, the table of edges and the adjacency lists, all at once.</summary>
    private const int BytesPerEdge = 48;

    /// <summary>A tree that was cut short and has more edges is too rough to be worth listing.</summary>
    private const long MaxLatePairs = 20_000_000;

    /// <summary>How long after a user's time limit the edges may still be listed.</summary>
    private static readonly TimeSpan s_grace = TimeSpan.FromSeconds(0.7);

    /// <summary>The graph with the edges of a minimal triangulation added after its own, and marked.</summary>
    public static Graph Of(Graph graph, CancellationToken token) => Of(graph, null, new(token: token));

    /// <summary>
    /// The same for a given triangulation, if any. Under a time limit, the result may not be minimal.
    /// </summary>
    public static Graph Of(Graph graph, CliqueTree? given, WorkContext context)
    {
        CliqueTree tree = given ?? TreeOf(graph, context, listsEdges: true);
        if (given is null && tree.IsTriangulated && context.ShouldStop() && CountPairs(tree.Forest!) > MaxLatePairs)
        {
            throw ModelErrors.FillTooSlow(graph);
        }

        var late = new WorkContext(context.Polynomial.Remaining + s_grace, token: context.Token);
        return !tree.IsTriangulated ? graph
            : Deadline.TryRun(late, token => Fill(graph, tree.Forest!, token)) ?? throw ModelErrors.FillTooSlow(graph);
    }

    /// <summary>
    /// The graph's clique tree, or that of a triangulation, with a warning if that may not be minimal.
    /// </summary>
    public static CliqueTree TreeOf(Graph graph, WorkContext context, bool listsEdges = false)
    {
        CliqueTree Rough(CliqueForest forest, string cause, string advice = "")
        {
            context.Warn($"{graph.Title}: {cause}, so the triangulation may have larger groups than it needs.{advice}");
            return new(graph, forest, isTriangulated: true);
        }

        CliqueTree Late(CliqueForest forest) =>
            Rough(forest, "the time limit was reached", " Raise -TimeoutSec for a better one.");

        return HardStop.TryRun(context, inTime =>
        {
            if (CliqueTree.TryBuild(graph, inTime.Token) is { } own)
            {
                return own;
            }

            if (!listsEdges && SetElimination.Suits(graph.Topology))
            {
                CliqueForest merged = SetElimination.Run((CliqueFamily)graph.Topology, inTime);
                return Rough(merged, "its shared values make too many links to look at one by one");
            }

            (CliqueForest forest, bool isMinimal) =
                Triangulation.Find(graph.GetAdjacency(inTime.Token), inTime, listsEdges);
            return isMinimal ? new(graph, forest, isTriangulated: true) : Late(forest);
        }) ?? Late(Triangulation.OneBag(graph.VertexCount));
    }

    private static long CountPairs(CliqueForest forest) => Enumerable.Range(0, forest.NodeCount).Sum(
        node => forest.Residual(node).Length * (forest.SizeOf(node) + forest.SeparatorRanks[node].Length - 1L) / 2);

    private static Graph Fill(Graph graph, CliqueForest forest, CancellationToken token)
    {
        long pairs = CountPairs(forest);
        if (pairs > Limits.MaxEdges)
        {
            throw Errors.TooManyEdges(pairs);
        }

        Memory.Require(
            pairs * BytesPerEdge, $"Listing {Wording.Count(pairs, "edge")}",
            "Get-CliqueTree -Triangulate gives the groups without them.");
        AdjacencyGraph original = graph.GetAdjacency(token);
        EdgeTable edges = graph.GetEdgeTable(token);
        List<int> from = [.. edges.From], to = [.. edges.To];
        for (int node = 0; node < forest.NodeCount; node++)
        {
            int[] members = forest.Members(node);
            for (int i = forest.SeparatorRanks[node].Length; i < members.Length; i++)
            {
                token.ThrowIfCancellationRequested();
                foreach (int earlier in members.AsSpan(0, i))
                {
                    if (!original.HasEdge(earlier, members[i]))
                    {
                        from.Add(Math.Min(earlier, members[i]));
                        to.Add(Math.Max(earlier, members[i]));
                    }
                }
            }
        }

        T[]? Extend<T>(T[]? column, T value) =>
            column is null ? null : [.. column, .. Enumerable.Repeat(value, from.Count - edges.Count)];
        EdgeTable filled = edges with
        {
            From = [.. from],
            To = [.. to],
            Weights = Extend(edges.Weights, 1),
            Colors = Extend(edges.Colors, EdgeTable.NoColor),
            InputObjects = Extend(edges.InputObjects, null),
            IsFill = Extend(edges.IsFill ?? new bool[edges.Count], true),
        };
        return new(graph.Name, graph.VertexTable, filled.ToAdjacency(graph.VertexCount, token), filled);
    }
}
