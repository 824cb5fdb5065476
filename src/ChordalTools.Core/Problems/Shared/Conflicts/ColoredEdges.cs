using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Shared;

/// <summary>
/// Coloured edges seen as claims on resources. Each edge claims three: its colour and its two ends. Two edges conflict
/// when they claim the same one, so this stands for the conflict graph in linear space. Colours are the first
/// resources.
/// </summary>
internal sealed class ColoredEdges(int[] claims, int[] pairs, int colorCount, int resourceCount, int pairCount)
    : ColoredItems(colorCount, resourceCount)
{
    private IntLists? _edgesAt;

    /// <summary>Three numbers an edge: its colour, then its ends.</summary>
    public int[] Claims { get; } = claims;

    /// <summary>Three numbers an edge, naming the pairs of its resources. Pair k is the one without claim k.</summary>
    public int[] Pairs { get; } = pairs;

    public override int Count => Claims.Length / 3;

    public int PairCount { get; } = pairCount;

    public override IntLists EdgesAt => _edgesAt ??= ClaimLists(Claims).Transpose(ResourceCount);

    /// <summary>The graph's edges, in its order and with its colour numbers, or an EdgeHasNoColor error.</summary>
    public static ColoredEdges Of(Graph graph, CancellationToken token)
    {
        EdgeTable table = RequireColors(graph, token);
        int colors = table.ColorNames.Length;
        int[] claims = new int[3 * table.Count], pairs = new int[claims.Length];
        for (int e = 0; e < table.Count; e++)
        {
            (claims[3 * e], claims[(3 * e) + 1], claims[(3 * e) + 2]) =
                (table.ColorOf(e), colors + table.From[e], colors + table.To[e]);
        }

        IntLists edgesAt = ClaimLists(claims).Transpose(colors + graph.VertexCount);
        return new(claims, pairs, colors, edgesAt.Count, NumberPairs(claims, edgesAt, pairs, token))
        {
            _edgesAt = edgesAt,
        };
    }

    public override ReadOnlySpan<int> ClaimsOf(int edge) => Claims.AsSpan(3 * edge, 3);

    public override int ColorOf(int edge) => Claims[3 * edge];

    public override bool HasClaim(int edge, int resource) =>
        Claims[3 * edge] == resource || Claims[(3 * edge) + 1] == resource || Claims[(3 * edge) + 2] == resource;

    public override bool Meet(int e, int f) =>
        ColorOf(e) == ColorOf(f) || HasClaim(e, Claims[(3 * f) + 1]) || HasClaim(e, Claims[(3 * f) + 2]);

    /// <summary>Costs time for all resources. For many small parts, use one <see cref="EdgeCutter"/>.</summary>
    public ColoredEdges Pick(ReadOnlySpan<int> edges) => new EdgeCutter(this).Pick(edges);

    /// <summary>The given edges, with every resource keeping its number.</summary>
    public ColoredEdges Restrict(int[] edges)
    {
        int[] slots = new int[3 * edges.Length];
        for (int i = 0; i < slots.Length; i++)
        {
            slots[i] = (3 * edges[i / 3]) + (i % 3);
        }

        return new(Indexes.Pick(Claims, slots), Indexes.Pick(Pairs, slots), ColorCount, ResourceCount, PairCount);
    }

    public override CliqueFamily ToConflictGraph() => new(ClaimLists(Claims), ResourceCount);

    public override Func<int[], ColoredItems> NewCutter()
    {
        var cutter = new EdgeCutter(this);
        return edges => cutter.Pick(edges);
    }

    public override (bool? IsMember, int[] Witness) Test(GraphClass target, WorkContext context) =>
        ConflictClass.Test(this, target, context);

    public override int[] BindingResources()
    {
        ConflictTally tally = ConflictTally.OfAll(this);
        return [.. Enumerable.Range(0, ResourceCount)
            .Where(resource => tally.OnResource[resource] > 0 && !IsImplied(resource))];

        bool IsImplied(int resource)
        {
            int edge = EdgesAt[resource][0], own = ClaimsOf(edge).IndexOf(resource);
            long size = tally.OnResource[resource];
            return Enumerable.Range(0, 3).Any(k => k != own
                && tally.OnPair[Pairs[(3 * edge) + 3 - own - k]] == size
                && (tally.OnResource[ClaimsOf(edge)[k]] > size || ClaimsOf(edge)[k] < resource));
        }
    }

    private static EdgeTable RequireColors(Graph graph, CancellationToken token)
    {
        if (graph.EdgeData is null && graph.EdgeCount > 0)
        {
            throw RainbowErrors.GraphHasNoColors(graph);
        }

        EdgeTable table = graph.GetEdgeTable(token);
        int[] plain = [.. Enumerable.Range(0, table.Count).Where(e => table.ColorOf(e) == EdgeTable.NoColor)];
        return plain.Length == 0
            ? table
            : throw RainbowErrors.EdgeHasNoColor(graph, graph.EdgeAt(plain[0]), plain.Length);
    }

    // Each pair is numbered from its lower resource, which needs no hash table. Returns how many there are.
    private static int NumberPairs(int[] claims, IntLists edgesAt, int[] pairs, CancellationToken token)
    {
        int[] numberWith = Indexes.Filled(edgesAt.Count, -1);
        int count = 0;
        for (int resource = 0; resource < edgesAt.Count; resource++)
        {
            token.ThrowIfCancellationRequested();
            int firstNumber = count;
            foreach (int edge in edgesAt[resource])
            {
                ReadOnlySpan<int> own = claims.AsSpan(3 * edge, 3);
                for (int k = 0, at = own.IndexOf(resource); k < 3; k++)
                {
                    if (own[k] > resource)
                    {
                        ref int number = ref numberWith[own[k]];
                        pairs[(3 * edge) + 3 - at - k] = number >= firstNumber ? number : number = count++;
                    }
                }
            }
        }

        return count;
    }

    private static IntLists ClaimLists(int[] claims)
    {
        int[] starts = new int[(claims.Length / 3) + 1];
        for (int e = 0; e < starts.Length; e++)
        {
            starts[e] = 3 * e;
        }

        return new(starts, claims);
    }
}
