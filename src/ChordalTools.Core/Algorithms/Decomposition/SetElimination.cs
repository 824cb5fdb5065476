using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Algorithms.Decomposition;

/// <summary>
/// A tree decomposition of a family of cliques that lists no edge of a large set. Vertices in no large set go first, by
/// minimum degree, and the others follow with their twins. Along the elimination tree (Liu 1990), runs of large bags
/// are merged into one (relaxed supernodes: Ashcraft and Grimes 1989), so the result is linear in the family's size but
/// not minimal. O(s log s) for s members of all sets.
/// </summary>
internal sealed class SetElimination
{
    /// <summary>
    /// Up to this many edges are listed in well under a second, and then give a minimal triangulation.
    /// </summary>
    private const long MaxListedPairs = 10_000_000;

    /// <summary>A bag up to this size is never merged.</summary>
    private const int SmallBag = 64;

    /// <summary>A larger bag is closed once it has one vertex of its own for this many shared ones.</summary>
    private const int OthersPerOwn = 8;

    /// <summary>Past this degree, a step of minimum degree costs more than its choice is worth.</summary>
    private const int LastCarefulDegree = 1000;

    private readonly BagTree _tree = new();

    public static bool Suits(Topology graph) =>
        graph is CliqueFamily { AvoidsEdges: true, PairCount: > MaxListedPairs };

    public static CliqueForest Run(CliqueFamily family, WorkContext context)
    {
        var elimination = new SetElimination();
        var subtrees = new UnionFind(family.VertexCount);
        var fronts = new Front?[family.VertexCount];
        int[] firstOf = Indexes.Filled(family.Sets.Count, -1);
        foreach (int v in Order(family, context))
        {
            context.Token.ThrowIfCancellationRequested();
            var front = new Front();
            foreach (int set in family.SetsOf[v])
            {
                if (firstOf[set] < 0)
                {
                    firstOf[set] = v;
                    front.Later.UnionWith(family.Sets[set].ToArray());
                }
                else if (subtrees.Find(firstOf[set]) is var root && fronts[root] is { } child)
                {
                    (front, fronts[root]) = (elimination.Merge(front, child), null);
                    subtrees.Join(v, root);
                }
            }

            front.Later.Remove(v);
            front.Own.Add(v);
            if (front.Later.Count <= Math.Max(SmallBag, OthersPerOwn * front.Own.Count))
            {
                elimination.Close(front);
            }

            fronts[subtrees.Find(v)] = front;
        }

        return elimination._tree.ToForest(family.VertexCount);
    }

    /// <summary>
    /// Vertices in no large set go first. Of the rest, those with the fewest neighbours outside their set lead.
    /// </summary>
    private static int[] Order(CliqueFamily family, WorkContext context)
    {
        SetProfiles profiles = family.GetProfiles(context.Token);
        int[] all = Indexes.All(family.VertexCount), profileOf = profiles.ProfileOf;
        int[] free = Array.FindAll(all, v => profileOf[v] == 0), held = Array.FindAll(all, v => profileOf[v] > 0);
        int[] reach = [.. Indexes.All(profiles.Count).Select(
            profile => profiles.LargeSets[profile].ToArray().Sum(set => family.Sets[set].Length))];
        WorkContext early = HardStop.LeaveTimeFor(family.Sets.Items.Length, context);
        return
        [
            .. Indexes.Pick(free, MinimumDegreeOrder.Start(profiles.Extra.Induce(free), LastCarefulDegree, early)),
            .. held.OrderBy(v => (profiles.Extra.Degree(v) > 0, reach[profileOf[v]], profileOf[v])),
        ];
    }

    /// <summary>Closes the smaller front's bag, and merges the rest of it into the larger front.</summary>
    private Front Merge(Front one, Front other)
    {
        (Front small, Front large) = one.Later.Count < other.Later.Count ? (one, other) : (other, one);
        if (small.Own.Count > 0)
        {
            Close(small);
        }

        large.Later.UnionWith(small.Later);
        large.Below.AddRange(small.Below);
        return large;
    }

    private void Close(Front front)
    {
        // A bag that lies inside a child's is that child.
        int same = front.Below.FindIndex(child => child.Shared == front.Own.Count + front.Later.Count);
        int bag = same >= 0 ? front.Below[same].Bag : _tree.Add([.. front.Own.Concat(front.Later).Order()]);
        front.Below.ForEach(child => _tree.Link(child.Bag, bag));
        front.Below.Clear();
        front.Below.Add((bag, front.Later.Count));
        front.Own.Clear();
    }

    /// <summary>
    /// The top of a subtree: its vertices in no bag yet, its later neighbours, and the bags that hang from it.
    /// </summary>
    private sealed class Front
    {
        public List<int> Own { get; } = [];

        public HashSet<int> Later { get; } = [];

        public List<(int Bag, int Shared)> Below { get; } = [];
    }
}
