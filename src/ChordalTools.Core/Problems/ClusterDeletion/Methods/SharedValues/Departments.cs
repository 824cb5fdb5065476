using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The large sets of a <see cref="CliqueFamily"/>, apart from the few other edges. A department is a large set that
/// meets no other, but for those within it. Large sets that cross each other are tangled. Linear in the stored size.
/// </summary>
internal sealed class Departments
{
    public const int None = -1, Tangled = -2;

    // A middling set that crosses the departments has its edges listed instead, up to this many in all.
    private const long MaxListedPairs = 4_000_000;

    public Departments(CliqueFamily family, CancellationToken token)
    {
        Count = family.Sets.Count;
        Profiles = family.GetProfiles(token);
        Of = Label(family, Profiles);
        if (!Of.Contains(Tangled))
        {
            return;
        }

        int[] sizes = [.. Enumerable.Range(0, Count).Select(set => family.Sets[set].Length)];
        int largest = sizes.Max();
        for (int small = 2 * Math.Max(1, family.LargestSmallSet); small < largest && Of.Contains(Tangled); small *= 2)
        {
            if (sizes.Sum(size => size <= small ? (long)size * size / 2 : 0) > MaxListedPairs)
            {
                return;
            }

            var coarser = new SetProfiles(new(family.SetsOf, Count) { LargestSmallSet = small }, token);
            int[] labels = Label(family, coarser);
            (Profiles, Of) = labels.Contains(Tangled) ? (Profiles, Of) : (coarser, labels);
        }
    }

    /// <summary>Departments go by the numbers of their sets, which are below this.</summary>
    public int Count { get; }

    /// <summary>Each vertex's department, or <see cref="None"/> or <see cref="Tangled"/>.</summary>
    public int[] Of { get; }

    public SetProfiles Profiles { get; }

    /// <summary>The edges that lie in no large set. None joins two members of one department.</summary>
    public AdjacencyGraph Extra => Profiles.Extra;

    /// <summary>
    /// For each vertex of a large set, the first vertex with the same neighbours. Any other is its own.
    /// </summary>
    public int[] FindTwins()
    {
        int[] first = Indexes.All(Of.Length);
        Dictionary<(int Kind, ulong Hash), int> seen = [];
        for (int v = 0; v < first.Length; v++)
        {
            (int, ulong) key = (Of[v] == Tangled ? ~Profiles.ProfileOf[v] : Of[v], SplitMix.Hash(Extra.Neighbors(v)));
            if (Of[v] != None && !seen.TryAdd(key, v) && Extra.Neighbors(seen[key]).SequenceEqual(Extra.Neighbors(v)))
            {
                first[v] = seen[key];
            }
        }

        return first;
    }

    /// <summary>For each department, the most that its members can weigh in a cluster with an outsider.</summary>
    public long[] WeighMixedClusters(long[] weights, int maxSize)
    {
        long[] most = new long[Count];
        for (int v = 0; v < weights.Length; v++)
        {
            if (weights[v] > 0 && Extra.Degree(v) > 0)
            {
                foreach (var members in Extra.Neighbors(v).ToArray().Where(u => Of[u] >= 0)
                    .GroupBy(u => Of[u], u => weights[u]))
                {
                    long weight = maxSize == int.MaxValue
                        ? members.Sum()
                        : members.OrderDescending().Take(maxSize - 1).Sum();
                    most[members.Key] = Math.Max(most[members.Key], weight);
                }
            }
        }

        return most;
    }

    private static int[] Label(CliqueFamily family, SetProfiles profiles)
    {
        // Every member of a department has it as its largest set, whichever of its other sets that is reached through.
        var linked = new UnionFind(family.Sets.Count);
        int[] largest = Indexes.Filled(profiles.Count, None), departmentOf = Indexes.Filled(family.Sets.Count, None);
        for (int profile = 1; profile < profiles.Count; profile++)
        {
            int[] sets = [.. profiles.LargeSets[profile]];
            largest[profile] = sets.MaxBy(set => family.Sets[set].Length);
            Array.ForEach(sets, set => linked.Join(set, sets[0]));
        }

        foreach (int set in largest.Skip(1))
        {
            ref int department = ref departmentOf[linked.Find(set)];
            department = department == None || department == set ? set : Tangled;
        }

        return Array.ConvertAll(
            profiles.ProfileOf, profile => profile == 0 ? None : departmentOf[linked.Find(largest[profile])]);
    }
}
