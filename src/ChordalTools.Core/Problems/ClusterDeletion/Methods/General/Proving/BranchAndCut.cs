using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Branch and cut over listed clusters, for an answer that keeps at least a target weight. A node solves its
/// <see cref="NodeProgramme"/>, drops the clusters that lose too much and adds cuts, while that pays. It then
/// branches on a vertex: either no cluster holds it, or none lies next to it. The search can be paused and resumed.
/// </summary>
internal sealed class BranchAndCut
{
    // A search whose waiting nodes hold this many entries, of 4 bytes, is too deep to finish anyway.
    private const long MaxEntries = 50_000_000;

    // A share of a vertex's weight: how far a price moves in one step.
    private const double Temperature = 0.03;

    // A pass stalls where it closes less than this share of the gap, widened by a share of a vertex's weight. Other
    // nodes are split at their first stall, but the root's cuts serve them all.
    private const double MinProgress = 0.1, MinRootProgress = 0.01, Cushion = 0.5;
    private const int RootStalls = 4;

    // A row that goes at once would often come straight back.
    private const int RoundsUntilDropped = 3;

    private readonly Part _part;
    private readonly List<int[]> _clusters;
    private readonly double _tolerance, _unit;
    private readonly Stack<Node> _open = new();
    private readonly VertexBranching _branching;
    private SplitMix _random = new(1);
    private long _work;

    public BranchAndCut(Part part, List<int[]> clusters, PricedCliques priced, long target, WeightScale scale)
    {
        (_part, _clusters, Target, _tolerance) = (part, clusters, target, priced.RoundingError(part));
        (_branching, _unit) = (new(part, clusters), scale.Middle);
        IntLists touching = RowFinder.Tabulate(priced, clusters);
        List<PackingRow> rows =
            [.. priced.Prices.Select((price, i) => new PackingRow([.. touching[i]]) { Price = price })];
        _work = 4L * touching.Items.Length;
        long[] weights = [.. clusters.Select(cluster => part.WeightOf(cluster))];
        _open.Push(new(new(weights, rows, Temperature * scale.Middle), priced.Ceiling(part), IsRoot: true));
    }

    /// <summary>The weight that is sought. It rises past each answer that is found.</summary>
    public long Target { get; set; }

    /// <summary>A weight that no answer exceeds, other than those found.</summary>
    public long Bound => _open.Select(node => (long)Math.Min(node.Bound, _part.TotalWeight)).Append(Target - 1).Max();

    public bool[]? Found { get; private set; }

    public long Work => _work;

    /// <summary>True where the search cannot go on, as its waiting nodes fill the memory allowed.</summary>
    public bool IsTooDeep => _open.Sum(node => node.Entries) > MaxEntries;

    /// <summary>True once it is proved that nothing reaches the target.</summary>
    public bool Run(long work, WorkContext context)
    {
        for (long limit = _work + work; _work < limit && _open.Count > 0 && !IsTooDeep && !context.ShouldStop();)
        {
            Advance(_open.Pop(), context);
        }

        return _open.Count == 0;
    }

    /// <summary>One pass over a node. It is then dropped, put back with new cuts, or split.</summary>
    private void Advance(Node node, WorkContext context)
    {
        NodeProgramme programme = node.Programme;
        double latest = programme.RunRound(ref _work, context) + _tolerance, bound = Math.Min(node.Bound, latest);
        if (bound < Target)
        {
            return;
        }

        bool mayCut = ConflictCliques.Fits(_part, programme.Clusters.Length);
        programme.Rows.RemoveAll(row => mayCut && row.IdleRounds >= RoundsUntilDropped);
        double estimate = programme.Estimate;
        programme = programme.Restrict(Survivors(programme, latest - Target), ref _work);
        Round(programme);
        double least = (node.IsRoot ? MinRootProgress : MinProgress) * (bound - Target + (Cushion * _unit));
        int stalls = node.Estimate - estimate > Math.Max(least, _tolerance) ? 0 : node.Stalls + 1;
        if (stalls < (node.IsRoot ? RootStalls : 1))
        {
            if (mayCut)
            {
                // Where the root has no use for half cuts, as in dense parts, no other node has.
                if (context.Methods.IsOn(HalfCuts.Name)
                    && (node.IsRoot || programme.Rows.Exists(row => row.Limit > 1 && row.Price > 0)))
                {
                    HalfCuts.Separate(programme, ref _random, ref _work);
                }

                ConflictCliques.Separate(_part, _clusters, programme, ref _random, ref _work);
            }

            _open.Push(new(programme, bound, node.IsRoot, stalls, Math.Min(node.Estimate, estimate)));
            return;
        }

        foreach (NodeProgramme side in _branching.Split(programme, ref _work, context))
        {
            _open.Push(new(side, bound));
        }
    }

    /// <summary>The columns that lose no more than the slack, by falling share and then by rising loss.</summary>
    private int[] Survivors(NodeProgramme programme, double slack)
    {
        int[] columns = Array.FindAll(Indexes.All(programme.Clusters.Length), i => programme.Profits[i] >= -slack);
        double[] shares = programme.Shares;
        Array.Sort(Array.ConvertAll(columns, i => shares[i] > 0 ? -shares[i] : -programme.Profits[i]), columns);
        _work += 30L * columns.Length;
        return columns;
    }

    /// <summary>
    /// Takes each cluster in turn that still fits. Where no two conflict, that is the node's best answer.
    /// </summary>
    private void Round(NodeProgramme programme)
    {
        bool[] kept = _part.Pack(programme.Clusters.Select(cluster => _clusters[cluster]));
        _work += _part.Size + (4L * programme.Clusters.Length);
        if (_part.WeightOf(kept) is var weight && weight >= Target)
        {
            (Found, Target) = (kept, weight + 1);
        }
    }

    /// <summary>Stalls counts the passes in a row that gained little.</summary>
    private sealed record Node(
        NodeProgramme Programme,
        double Bound,
        bool IsRoot = false,
        int Stalls = 0,
        double Estimate = double.MaxValue)
    {
        public long Entries { get; } = Programme.Rows.Sum(row => 16L + row.Columns.Length);
    }
}
