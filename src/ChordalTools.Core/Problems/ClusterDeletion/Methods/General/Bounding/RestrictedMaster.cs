using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The rows and columns that <see cref="ColumnGeneration"/> has in hand. It solves that programme roughly, separates
/// the rows that its solution violates, and drops the rows and columns that have stopped mattering.
/// </summary>
internal sealed class RestrictedMaster(Part part)
{
    // Solving then costs about as much as pricing. A set that is dropped at once would often come straight back.
    private const int MovesPerRound = 5, RoundsUntilDropped = 3;

    // Where pricing is hard it dwarfs the master, which then gets this many times the moves and the columns.
    private const int HardEffort = 2;

    // Pairs of a cluster and a clique that touch, at 8 bytes each.
    private const int MaxEntries = 40_000_000;

    // Growing a large clique from each of its vertices would take cubic time, so a vertex starts only a few.
    private const int LargeClique = 32, MaxLargeCliques = 8;

    // The solution is rough, so smaller violations and shares are mostly its noise.
    private const double MinViolation = 1.03, MinShare = 0.003;

    // The losses, in margins, up to which a cluster takes part in the solution, and stays in the pool.
    private const double ActiveLoss = 10, PooledLoss = 18;

    private readonly SetPool _cliques = new();
    private readonly List<PooledSet> _cuts = [];

    public SetPool Clusters { get; } = new();

    /// <summary>The clusters that took part in the last solution, with their shares.</summary>
    public (List<int[]> Clusters, double[] Shares) Solution { get; private set; } = ([], []);

    /// <summary>The steps taken so far.</summary>
    public long Work { get; private set; }

    /// <summary>Adds each vertex as a cluster, and cliques that hold all vertices.</summary>
    public void CoverVertices(WorkContext context)
    {
        var separation = CliqueSeparation.WithoutShares(part.Graph);
        bool[] covered = new bool[part.VertexCount];
        for (int v = covered.Length - 1; v >= 0 && (v % 8 != 0 || !context.ShouldStop()); v--)
        {
            Clusters.Add([v]);
            if (!covered[v])
            {
                separation.Grow(v);
                int[] clique = separation.Clique();
                _cliques.Add(clique);
                Array.ForEach(clique, u => covered[u] = true);
            }
        }
    }

    /// <summary>
    /// Improves the prices, and returns a copy of them. The temperature and the recall are those of
    /// <see cref="Sinkhorn"/>, and the margin is the loss up to which pricing adds clusters.
    /// </summary>
    public PricedCliques Solve(double temperature, double recall, double margin, bool isHard, WorkContext context)
    {
        int effort = isHard ? HardEffort : 1;
        PooledSet[] rows = [.. _cliques.Sets, .. _cuts];
        IntLists cliques = IntLists.From(rows.Select(row => row.Vertices));
        double[] prices = Array.ConvertAll(rows, row => row.Price);
        var priced = new PricedCliques(cliques, cliques.Transpose(part.VertexCount), prices)
        {
            Cuts = _cuts.Count == 0
                ? null
                : new(_cuts.Select(cut => cut.Patterns), _cliques.Sets.Count, part.VertexCount),
        };
        (List<PooledSet> active, double[] profits, IntLists touching) =
            Tabulate(priced, temperature, effort * margin, context);
        double[] memory = [.. active.Select(cluster => recall * cluster.LogShare)];
        var sinkhorn = new Sinkhorn(touching, prices, temperature, recall);
        double[] shares = sinkhorn.SharesOf(profits, memory);
        Work += sinkhorn.Solve(shares, memory, effort * MovesPerRound, context);
        for (int i = 0; i < shares.Length; i++)
        {
            active[i].LogShare = Sinkhorn.Remember(shares[i]);
        }

        for (int i = 0; i < rows.Length; i++)
        {
            (rows[i].Price, rows[i].IdleRounds) = (prices[i], prices[i] > 0 ? 0 : rows[i].IdleRounds + 1);
        }

        Clusters.RemoveWhere(cluster => cluster.IdleRounds >= RoundsUntilDropped && cluster.Vertices.Length > 1);
        Solution = (active.ConvertAll(cluster => cluster.Vertices), shares);
        return priced;
    }

    /// <summary>Renews the rows for the last solution. It never touches <see cref="Clusters"/>.</summary>
    public void Separate(bool findsCuts, ulong seed, WorkContext context)
    {
        (List<int[]> clusters, double[] shares) = Solution;
        IntLists clustersOf = IntLists.From(clusters.Select((cluster, i) => shares[i] > MinShare ? cluster : []))
            .Transpose(part.VertexCount);
        DropIdleCliques();
        AddCliques(new(part.Graph, clustersOf, shares, seed), context);
        if (findsCuts)
        {
            RenewCuts(new(part.Graph, clusters, clustersOf, shares, seed), context);
        }
    }

    /// <summary>The clusters that lose little, their profits, and for each row those that touch it.</summary>
    private (List<PooledSet> Active, double[] Profits, IntLists Touching) Tabulate(
        PricedCliques priced, double temperature, double margin, WorkContext context)
    {
        List<int> starts = [0], touched = [];
        List<PooledSet> active = [];
        List<double> profits = [];
        var finder = new RowFinder(priced);
        for (int i = 0; i < Clusters.Sets.Count && (i % 256 != 0 || !context.ShouldStop()); i++)
        {
            PooledSet cluster = Clusters.Sets[i];
            Work += finder.Append(cluster.Vertices, touched);
            ReadOnlySpan<int> rows = CollectionsMarshal.AsSpan(touched)[starts[^1]..];
            double profit = Sinkhorn.LimitProfit(part.WeightOf(cluster.Vertices), rows, priced.Prices, temperature);
            bool fits = touched.Count <= MaxEntries;
            cluster.IdleRounds = fits && profit > -PooledLoss * margin ? 0 : cluster.IdleRounds + 1;
            if (fits && profit > -ActiveLoss * margin)
            {
                active.Add(cluster);
                profits.Add(profit);
                starts.Add(touched.Count);
            }

            CollectionsMarshal.SetCount(touched, starts[^1]);
        }

        return (active, [.. profits], new IntLists([.. starts], [.. touched]).Transpose(priced.Prices.Length));
    }

    private void RenewCuts(PatternSeparation separation, WorkContext context)
    {
        _cuts.RemoveAll(cut => cut.IdleRounds >= RoundsUntilDropped);
        foreach (int[][] cut in separation.Find(context))
        {
            int[] singles =
                [.. cut.Where(pattern => pattern.Length == 1).Select(pattern => pattern[0]).Distinct().Order()];
            _cuts.Add(new(singles) { Patterns = cut });
        }

        Work += separation.Work;
    }

    /// <summary>Every vertex stays in a clique, to which pricing can charge its profit.</summary>
    private void DropIdleCliques()
    {
        int[] holders = new int[part.VertexCount];
        _cliques.Sets.ForEach(clique => Count(clique, 1));
        Predicate<int> isHeldTwice = v => holders[v] > 1;
        _cliques.RemoveWhere(clique =>
        {
            bool goes = clique.IdleRounds >= RoundsUntilDropped && Array.TrueForAll(clique.Vertices, isHeldTwice);
            if (goes)
            {
                Count(clique, -1);
            }

            return goes;
        });

        void Count(PooledSet clique, int change)
        {
            foreach (int v in clique.Vertices)
            {
                holders[v] += change;
            }
        }
    }

    private void AddCliques(CliqueSeparation separation, WorkContext context)
    {
        int[] largeCliques = new int[part.VertexCount];
        for (int v = part.VertexCount - 1; v >= 0 && (v % 8 != 0 || !context.ShouldStop()); v--)
        {
            if (largeCliques[v] < MaxLargeCliques)
            {
                bool isViolated = separation.Grow(v) > MinViolation;
                foreach (int u in separation.Size >= LargeClique ? separation.Clique() : [])
                {
                    largeCliques[u]++;
                }

                if (isViolated)
                {
                    _cliques.Add(separation.Clique());
                }
            }
        }

        Work += separation.Work;
    }
}
