using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.Partitions;

/// <summary>The reasons for which no colouring meets its limits, in the user's names.</summary>
internal static class GroupConflicts
{
    /// <summary>Throws NoSolution where counting shows it, or where fixed vertices clash.</summary>
    public static void RequirePlausible(GroupRules rules, int? count, CancellationToken token)
    {
        Graph graph = rules.Graph;
        IntLists pinned = IntLists.GroupIndexes(rules.Pins, rules.PinnedCount);
        int[] labels = Indexes.All(pinned.Count), all = Indexes.All(graph.VertexCount);
        if (pinned.Count > 0 && CliqueCheck.FindLinkedPair(graph.Topology, pinned, token) is var (u, v))
        {
            throw Refuse(graph, [u, v], $"are both fixed to group '{rules.Labels[rules.Pins[u]]}', but they clash.");
        }

        if (Array.FindIndex(labels, label => pinned[label].Length > rules.MaxSize) is >= 0 and var full)
        {
            throw Refuse(graph, pinned[full].ToArray(),
                $"are all fixed to group '{rules.Labels[full]}', but -MaxGroupSize is {rules.MaxSize}.");
        }

        int most = pinned.Count + all.Length - pinned.Items.Length;
        if (count < pinned.Count)
        {
            throw Refuse(graph, Array.ConvertAll(labels, label => pinned[label][0]),
                $"are fixed to {Groups(pinned.Count)}, but -GroupCount is {count}.");
        }

        if (count > most)
        {
            throw all.Length == 0
                ? ProblemErrors.NoSolution(graph, $"It is empty, but -GroupCount is {count}.")
                : Refuse(graph, all, $"can fill at most {Groups(most)}, but -GroupCount is {count}.");
        }

        if (count is not null && (long)count * rules.MaxSize < all.Length)
        {
            throw Refuse(graph, all, $"cannot all have a place: {Groups(count.Value)} of at most {rules.MaxSize} "
                + $"can hold {Wording.Number(count.Value * rules.MaxSize)}, and they are "
                + $"{Wording.Number(all.Length)}.");
        }
    }

    public static ChordalToolsException CliqueTooLarge(Graph graph, int[] clique, int count) => Refuse(
        graph,
        [.. clique.Order()],
        $"all clash with each other, so they need {Groups(clique.Length)}, but -GroupCount is {count}.");

    public static ChordalToolsException DoNotFit(GroupRules rules, int[] vertices, int count)
    {
        string[] pins = [.. vertices.Where(v => rules.Pins[v] >= 0)
            .Select(v => $"{rules.Graph.VertexTable.NameOf(v)} in '{rules.Labels[rules.Pins[v]]}'")];
        return Refuse(rules.Graph, vertices, $"cannot all be in {Groups(count)}"
            + (rules.MaxSize < vertices.Length ? $" of at most {rules.MaxSize}" : "")
            + $" without a clash{(pins.Length > 0 ? $", with {Wording.List(pins)}" : "")}.");
    }

    public static ChordalToolsException FixedTwice(Graph graph, int v, string first, string second) =>
        Refuse(graph, [v], $"is fixed to both group '{first}' and group '{second}'.");

    private static string Groups(int count) => Wording.Count(count, "group");

    private static ChordalToolsException Refuse(Graph graph, int[] vertices, string predicate) =>
        ProblemErrors.NoSolution(
            graph, $"{Wording.List(graph.VerticesAt(vertices))} {predicate}", graph.VerticesAt(vertices));
}
