using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// A graph with few edges whose best answer gives that of a graph with <see cref="Departments"/>.
/// </summary>
/// <remarks>
/// <para>Call a department closed where its cluster has no outsider. Its members then need no edges among themselves:
/// each only has to be without kept outside neighbours, which a pendant vertex of the same weight enforces.</para>
/// <para>A department is closed in some best answer if its members gain more over their outside neighbours than a mixed
/// cluster could hold. Any other gets a switch: a vertex that joins its cluster, or else one that bars its members.
/// A mixed cluster lies in one component of the extra edges. So of many equal components, only one for each such
/// department keeps its edges. The rest all take the same answer, and become one of their summed weights.</para>
/// </remarks>
internal sealed class SparseEquivalent
{
    // The general method needs about 100 bytes for each edge, and gets nowhere on more than these.
    private const long MaxEdges = 8_000_000, BytesPerEdge = 100;

    private readonly Departments _departments;
    private readonly ClusterProblem _original;
    private readonly int[] _images;
    private readonly List<long> _weights = [];
    private readonly Dictionary<int, int> _pendants = [];
    private readonly PairBuffer _edges = new();

    // The vertices whose images have their large sets' edges, and those that get a pendant instead.
    private readonly List<int> _linked = [], _guarded = [];

    /// <summary>The weights must not be negative.</summary>
    public SparseEquivalent(Departments departments, ClusterProblem problem, CancellationToken token)
    {
        (_departments, _original, _images) = (departments, problem, Indexes.Filled(problem.Weights.Length, -1));
        int[] alive = Array.FindAll(Indexes.All(_images.Length), v => problem.Weights[v] > 0);

        // Pendants and summed copies would spoil the count of a cluster's members.
        bool canFold = !problem.LimitsSize && problem.PositiveWeight <= Limits.MaxTotalWeight / 3;
        long[] mixed = canFold ? departments.WeighMixedClusters(problem.Weights, int.MaxValue) : [];
        bool[] isOpen = canFold ? FindOpen(mixed) : [];
        if (canFold)
        {
            Fold(alive, isOpen, token);
        }
        else
        {
            Place(alive, alive, _ => true);
        }

        if (!LinkLargeSets(token))
        {
            return;
        }

        _guarded.ForEach(v => Guard(_images[v]));
        ILookup<int, int> linked = _linked.ToLookup(v => departments.Of[v]);
        ILookup<int, int> guarded = _guarded.ToLookup(v => departments.Of[v]);
        foreach (int department in Indexes.Where(isOpen).Where(guarded.Contains))
        {
            long weight = mixed[department] + 1;
            int closed = AddVertex(weight, linked[department].Select(v => _images[v]));
            Guard(AddVertex(weight, [closed, .. guarded[department].Select(v => _images[v])]));
            Offset += weight;
        }

        Problem = new(AdjacencyBuilder.Build(_weights.Count, _edges, token), [.. _weights], problem.MaxSize)
        {
            Hint = Array.FindAll(Indexes.Pick(_images, problem.Hint), image => image >= 0),
        };
    }

    /// <summary>Null where it would have too many edges.</summary>
    public ClusterProblem? Problem { get; }

    /// <summary>By how much its best answer outweighs that of the original.</summary>
    public long Offset { get; private set; }

    /// <summary>The answer on the original graph. It is valid even for an answer that is not the best.</summary>
    public bool[] Expand(bool[] kept, CancellationToken token)
    {
        // A guarded vertex with kept neighbours lacks its pendant, which is worth as much.
        var graph = (AdjacencyGraph)Problem!.Graph;
        bool[] stays = [.. kept], isGuarded = new bool[kept.Length];
        foreach (int image in _guarded.Select(v => _images[v]))
        {
            isGuarded[image] = true;
            stays[image] &= graph.Neighbors(image).ToArray().All(u => !kept[u] || u == _pendants[image]);
        }

        int[] vertices = Array.FindAll(Indexes.All(_images.Length), v => _images[v] >= 0 && stays[_images[v]]);
        return ClusterBuilder.Keep(_original, [.. vertices.OrderBy(v => !isGuarded[_images[v]])], token);
    }

    private bool[] FindOpen(long[] mixed)
    {
        long[] weights = _original.Weights, margins = new long[mixed.Length];
        for (int v = 0; v < weights.Length; v++)
        {
            if (_departments.Of[v] >= 0)
            {
                margins[_departments.Of[v]] += Math.Max(
                    0, weights[v] - Indexes.Pick(weights, _departments.Extra.Neighbors(v)).Sum());
            }
        }

        return [.. margins.Zip(mixed, (margin, most) => margin < most)];
    }

    private void Fold(int[] alive, bool[] isOpen, CancellationToken token)
    {
        int[] departmentOf = _departments.Of, local = Indexes.Filled(departmentOf.Length, -1);
        IntLists components = Components.Find(_departments.Extra.Induce(alive));
        Dictionary<string, (int Count, int[]? Model)> kinds = [];
        for (int component = 0; component < components.Count; component++)
        {
            token.ThrowIfCancellationRequested();
            int[] members = Indexes.Pick(alive, components[component]);
            Array.Sort(Array.ConvertAll(members, v => (departmentOf[v], _original.Weights[v], v)), members);
            ref (int Count, int[]? Model) kind =
                ref CollectionsMarshal.GetValueRefOrAddDefault(kinds, Describe(members, local), out _);
            int open = members.Select(v => departmentOf[v]).Where(set => set >= 0 && isOpen[set]).Distinct().Count();
            if (departmentOf[members[0]] == Departments.Tangled || kind.Count++ < open)
            {
                Place(members, members, set => set == Departments.Tangled || isOpen[set]);
            }
            else
            {
                Place(members, kind.Model ??= members, _ => false);
            }
        }
    }

    /// <summary>Equal for components whose members, in order, have the same departments, weights and edges.</summary>
    private string Describe(int[] members, int[] local)
    {
        List<long> parts = [];
        for (int i = 0; i < members.Length; i++)
        {
            local[members[i]] = i;
            int start = parts.Count;
            foreach (int u in _departments.Extra.Neighbors(members[i]))
            {
                parts.AddRange(local[u] >= 0 ? [local[u]] : []);
            }

            CollectionsMarshal.AsSpan(parts)[start..].Sort();
            parts.AddRange([-_original.Weights[members[i]], _departments.Of[members[i]]]);
        }

        return new(MemoryMarshal.Cast<long, char>(CollectionsMarshal.AsSpan(parts)));
    }

    /// <summary>
    /// Adds the members' weights to the images of their models, which are made where they are the same.
    /// </summary>
    private void Place(int[] members, int[] models, Predicate<int> keepsEdges)
    {
        foreach ((int v, int model) in members.Zip(models))
        {
            if (v == model)
            {
                int[] neighbors = Indexes.Pick(_images, _departments.Extra.Neighbors(v));
                _images[v] = AddVertex(0, neighbors.Where(image => image >= 0));
                if (_departments.Of[v] != Departments.None)
                {
                    (keepsEdges(_departments.Of[v]) ? _linked : _guarded).Add(v);
                }
            }

            _weights[_images[v] = _images[model]] += _original.Weights[v];
        }
    }

    private bool LinkLargeSets(CancellationToken token)
    {
        IntLists members = IntLists.From(_linked.Select(SetsOf)).Transpose(_departments.Count);
        long pairs = Enumerable.Range(0, members.Count).Sum(set => (long)members[set].Length * members[set].Length / 2);
        if (pairs > MaxEdges || !Memory.Fits(pairs * BytesPerEdge))
        {
            return false;
        }

        for (int set = 0; set < members.Count; set++)
        {
            token.ThrowIfCancellationRequested();
            for (int i = 1; i < members[set].Length; i++)
            {
                foreach (int other in members[set][..i])
                {
                    _edges.Add(_images[_linked[other]], _images[_linked[members[set][i]]]);
                }
            }
        }

        return true;

        int[] SetsOf(int v) => _departments.Of[v] >= 0
            ? [_departments.Of[v]]
            : [.. _departments.Profiles.LargeSets[_departments.Profiles.ProfileOf[v]]];
    }

    private void Guard(int image)
    {
        _pendants[image] = AddVertex(_weights[image], [image]);
        Offset += _weights[image];
    }

    private int AddVertex(long weight, IEnumerable<int> neighbors)
    {
        foreach (int neighbor in neighbors)
        {
            _edges.Add(neighbor, _weights.Count);
        }

        _weights.Add(weight);
        return _weights.Count - 1;
    }
}
