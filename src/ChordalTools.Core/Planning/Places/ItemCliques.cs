using ChordalTools.Algorithms.Cliques;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>Sets of items that all clash, of which a place holds one at most. Safe on any thread.</summary>
internal sealed class ItemCliques(Topology graph, WorkContext context)
{
    // Some hundredths of a second each.
    private const long MaxSearchWork = 30_000_000, MaxSearchedEdges = 500_000;

    private const long MaxListingWork = 200_000_000;

    private readonly Lazy<IntervalModel> _relaxation = new(() => Relax(graph, context.Token));

    /// <summary>A large clique that the caller has found, which saves the search for one.</summary>
    public int[]? Known { get; set; }

    /// <summary>
    /// An interval graph with some of the edges, on which bounds are easy: the graph itself, or disjoint cliques.
    /// </summary>
    public IntervalModel Relaxation => _relaxation.Value;

    /// <summary>About the number of cliques that an item lies in, among those of <see cref="Cover"/>.</summary>
    public double PerItem { get; } = graph switch
    {
        { VertexCount: 0 } => 0,
        IntervalModel model => 1 + (model.Last.Zip(model.First, (last, first) => last - first).Average() / 2),
        CliqueFamily family => (double)family.Sets.Items.Length / graph.VertexCount,
        _ => 2.0 * graph.EdgeCount / graph.VertexCount,
    };

    /// <summary>Cliques that hold every edge of a graph between them.</summary>
    public static IntLists Cover(Topology graph, WorkContext context)
    {
        switch (graph)
        {
            case CliqueFamily family:
                return family.Sets;
            case IntervalModel model:
                return IntLists.From(
                    model.First.Zip(model.Last, (first, last) => Enumerable.Range(first, 1 + last - first)))
                    .Transpose(model.CliqueCount);
        }

        AdjacencyGraph lists = graph.GetAdjacency(context.Token);
        var search = new MaximalCliqueSearch(lists, new(lists, context.Token), context.Token);
        List<int[]> cliques = [];
        long members = 0;
        foreach (int[]? clique in search.List())
        {
            if ((members += clique?.Length ?? 0) > (4 * lists.EdgeCount) + lists.VertexCount
                || search.Work > MaxListingWork)
            {
                return IntLists.From(lists.Edges().Select(edge => new[] { edge.From, edge.To }));
            }

            if (clique is not null)
            {
                cliques.Add(clique);
            }
        }

        return IntLists.From(cliques);
    }

    /// <summary>The graph itself if it is one of intervals, and otherwise a greedy partition into cliques.</summary>
    public static IntervalModel Relax(Topology graph, CancellationToken token)
    {
        if (graph is IntervalModel model)
        {
            return model;
        }

        int[] all = Indexes.All(graph.VertexCount), cliqueOf = Indexes.Filled(all.Length, -1);
        if (graph is CliqueFamily family)
        {
            foreach (int set in Indexes.All(family.Sets.Count).OrderByDescending(set => family.Sets[set].Length))
            {
                int[] members = Array.FindAll(family.Sets[set].ToArray(), v => cliqueOf[v] < 0);
                Array.ForEach(members.Length > 1 ? members : [], v => cliqueOf[v] = members[0]);
            }
        }
        else
        {
            var clashes = new Clashes(graph);
            foreach (int v in all.OrderBy(clashes.ReachOf).Where(v => cliqueOf[v] < 0))
            {
                token.ThrowIfCancellationRequested();
                List<int> clique = [cliqueOf[v] = v];
                foreach (int u in clashes.Around(v))
                {
                    if (cliqueOf[u] < 0 && clique.TrueForAll(member => graph.HasEdge(member, u)))
                    {
                        cliqueOf[u] = v;
                        clique.Add(u);
                    }
                }
            }
        }

        int[] points = Array.ConvertAll(all, v => cliqueOf[v] < 0 ? v : cliqueOf[v]);
        return IntervalModel.FromRanges(points, points, all.Length);
    }

    /// <summary>A clique of many seats, among the items that must be placed, or else among those that may.</summary>
    public int[] Largest(PlaceFacts facts) => Known ?? facts.Once(this, () =>
        Heaviest(facts.Space.Problem, facts.Stage.Rank > 0 ? facts.MayPlace : facts.MustPlace));

    /// <summary>A clique of many seats among the marked items.</summary>
    public int[] Heaviest(PlaceProblem problem, bool[] isMarked)
    {
        long[] seats = [.. isMarked.Select((marked, item) => marked ? (long)problem.CountOf(item) : 0)];
        IntervalModel model = Relaxation;
        long[] change = new long[model.CliqueCount + 1];
        for (int item = 0; item < seats.Length; item++)
        {
            change[model.First[item]] += seats[item];
            change[model.Last[item] + 1] -= seats[item];
        }

        long load = 0;
        long[] loads = Array.ConvertAll(change, step => load += step);
        int peak = Array.IndexOf(loads, loads.Max());
        int[] best = [.. Indexes.Where(isMarked).Where(v => model.First[v] <= peak && peak <= model.Last[v])];
        if (graph is IntervalModel || graph is CliqueFamily { PairCount: > MaxSearchedEdges }
            || graph.EdgeCount > MaxSearchedEdges)
        {
            return best;
        }

        Incumbent<int[]> found = MaximumClique.Find(graph.GetAdjacency(context.Token), seats, MaxSearchWork, context);
        return found.Value > loads[peak] ? found.Answer : best;
    }
}
