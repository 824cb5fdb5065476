using System.Globalization;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// The limits of a colouring in the methods' terms. Group i carries label i: first come the names of -Fixed, and then
/// the other groups of the earlier plan, largest first. Groups beyond the labels have none.
/// </summary>
internal sealed class GroupRules
{
    public GroupRules(Graph graph, PlanLimits limits)
    {
        int n = graph.VertexCount;
        (Graph, MaxSize) = (graph, Math.Max(1, Math.Min(n, limits.MaxGroupSize ?? n)));
        Pins = limits.Fixed ?? Indexes.Filled(n, PlanLimits.Free);
        List<string> labels = [.. limits.FixedGroups ?? []];
        PinnedCount = labels.Count;

        string[] names = limits.EarlierGroups ?? [];
        int[] earlier = limits.Earlier ?? Indexes.Filled(n, PlanLimits.Free), labelOf = new int[names.Length];
        IntLists members = IntLists.GroupIndexes(earlier, names.Length);
        Dictionary<string, int> pinned = labels.Select((name, i) => (name, i))
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
        foreach (int group in Indexes.All(names.Length).OrderByDescending(group => members[group].Length))
        {
            if (members[group].Length > 0 && !pinned.TryGetValue(names[group], out labelOf[group]))
            {
                labelOf[group] = labels.Count;
                labels.Add(names[group]);
            }
        }

        Labels = [.. labels];
        Earlier = Array.ConvertAll(earlier, group => group < 0 ? group : labelOf[group]);
    }

    public Graph Graph { get; }

    public int MaxSize { get; }

    /// <summary>The group that each vertex must be in, or -1.</summary>
    public int[] Pins { get; }

    public int PinnedCount { get; }

    /// <summary>The group that each vertex was in before, or -1.</summary>
    public int[] Earlier { get; }

    public string[] Labels { get; }

    /// <summary>
    /// Renames the groups of a colouring to numbers below <paramref name="count"/>, so that many vertices are where
    /// they must be or were before; largest overlap first. A group that is left over becomes -1.
    /// </summary>
    public int[] Align(int[] groupOf, int count)
    {
        Dictionary<(int Group, int Label), long> overlaps = [];
        for (int v = 0; v < groupOf.Length; v++)
        {
            (int label, long worth) = Pins[v] >= 0 ? (Pins[v], groupOf.Length) : (Earlier[v], 1);
            if (label >= 0 && label < count)
            {
                overlaps[(groupOf[v], label)] = overlaps.GetValueOrDefault((groupOf[v], label)) + worth;
            }
        }

        IntLists members = IntLists.GroupIndexes(groupOf, Partition.CountOf(groupOf));
        int[] renamed = Indexes.Filled(members.Count, -1);
        bool[] isTaken = new bool[count];
        foreach (((int group, int label), _) in overlaps.OrderByDescending(overlap => overlap.Value))
        {
            if (renamed[group] < 0 && !isTaken[label])
            {
                (renamed[group], isTaken[label]) = (label, true);
            }
        }

        int[] unnamed = [.. Indexes.All(members.Count).Where(group => renamed[group] < 0)
            .OrderByDescending(group => members[group].Length)];
        foreach ((int group, int label) in unnamed.Zip(Indexes.Where(isTaken, false)))
        {
            renamed[group] = label;
        }

        return Indexes.Pick(renamed, groupOf);
    }

    /// <summary>
    /// A group whose label is a number takes that place where it can, and the others follow as usual.
    /// </summary>
    public PartitionAnswer ToAnswer(int[] groupOf, int[] clique)
    {
        int[] usual = Partition.Arrange(groupOf, Graph, areCliques: false), labelOf = new int[Partition.CountOf(usual)];
        for (int v = 0; v < usual.Length; v++)
        {
            labelOf[usual[v]] = groupOf[v];
        }

        int count = labelOf.Length;
        int[] places = Array.ConvertAll(labelOf, label => Labels.ElementAtOrDefault(label) is [not '0', ..] text
            && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int id) && id <= count
                ? id - 1
                : -1);
        Queue<int> open = new(Indexes.Where(Indexes.ToMask(Array.FindAll(places, place => place >= 0), count), false));
        string?[] names = new string?[count];
        for (int group = 0; group < count; group++)
        {
            bool needsName = places[group] < 0 || labelOf[group] < PinnedCount;
            places[group] = places[group] < 0 ? open.Dequeue() : places[group];
            names[places[group]] = needsName ? Labels.ElementAtOrDefault(labelOf[group]) : null;
        }

        return new(Indexes.Pick(places, usual), [.. clique.Order()])
        {
            Names = Array.Exists(names, name => name is not null) ? names : null,
        };
    }
}
