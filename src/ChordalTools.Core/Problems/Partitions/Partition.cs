using ChordalTools.Execution;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Problems.Partitions;

/// <summary>A colouring or a clique cover, with a proved lower bound on the number of groups.</summary>
/// <param name="GroupOf">Each vertex's group. The numbers in use run from 0 without gaps.</param>
/// <param name="Certificate">
/// Vertices of which no two can share a group: a clique for a colouring, an independent set for a cover.
/// </param>
/// <param name="Bound">At least the size of the certificate; more where a search proved it.</param>
internal sealed record Partition(int[] GroupOf, int[] Certificate, int Bound)
{
    public Partition(int[] groupOf, int[] certificate)
        : this(groupOf, certificate, certificate.Length)
    {
    }

    public int Count { get; } = CountOf(GroupOf);

    public bool IsProved => Count <= Bound;

    public static Partition Of(Incumbent<int[]> best, int[] certificate) =>
        new(best.Answer, certificate, (int)-best.Bound);

    public static int CountOf(int[] groupOf) => groupOf.Length == 0 ? 0 : groupOf.Max() + 1;

    /// <summary>The same groups, numbered without gaps in the order of their first vertices.</summary>
    public static int[] Renumber(int[] groupOf)
    {
        int[] number = Indexes.Filled(CountOf(groupOf), -1);
        int count = 0;
        return Array.ConvertAll(groupOf, group => number[group] < 0 ? number[group] = count++ : number[group]);
    }

    /// <summary>
    /// The same groups, numbered without gaps as users expect: by their first vertices, or on a schedule in time order.
    /// That is by first start, or for cliques by the moment that the members share.
    /// </summary>
    public static int[] Arrange(int[] groupOf, Graph graph, bool areCliques)
    {
        int[] numbered = Renumber(groupOf);
        if (graph.Timeline?.Starts is not { } starts)
        {
            return numbered;
        }

        double[] times = new double[CountOf(numbered)];
        Array.Fill(times, areCliques ? double.NegativeInfinity : double.PositiveInfinity);
        for (int v = 0; v < numbered.Length; v++)
        {
            ref double time = ref times[numbered[v]];
            time = areCliques ? Math.Max(time, starts[v]) : Math.Min(time, starts[v]);
        }

        int[] order = [.. Indexes.All(times.Length).OrderBy(group => times[group])];
        return Indexes.Pick(Indexes.Positions(order, order.Length), numbered);
    }

    /// <summary>The best of both: the fewer groups, the larger certificate and the higher bound.</summary>
    public Partition Merge(Partition other) => new(
        other.Count < Count ? other.GroupOf : GroupOf,
        other.Certificate.Length > Certificate.Length ? other.Certificate : Certificate,
        Math.Max(Bound, other.Bound));

    /// <summary>An incumbent maximises, so its value and bound are the negatives of these.</summary>
    public Incumbent<int[]> ToIncumbent() => new(GroupOf, -Count, -Bound);

    public ResultSummary Summarize(Graph graph, Enum algorithm, WorkContext context) =>
        new(graph, Count, Bound, algorithm.ToString(), context.Elapsed);

    public PartitionAnswer ToAnswer(Graph graph, bool areCliques) =>
        new(Arrange(GroupOf, graph, areCliques), [.. Certificate.Order()]);
}
