using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>The stored form of a <see cref="Partition"/>. Rivals is the stored name of its certificate.</summary>
internal sealed record PartitionAnswer(int[] GroupOf, int[] Rivals)
{
    /// <summary>Each group's name, or null for one that has only its number. Null where none has a name.</summary>
    public string?[]? Names { get; init; }

    public IntLists ToGroups() => IntLists.GroupIndexes(GroupOf, Partition.CountOf(GroupOf));
}
