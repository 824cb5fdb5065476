namespace ChordalTools.Primitives;

/// <summary>A set of small integers with O(1) insertion, removal and random choice.</summary>
internal sealed class IndexSet(int capacity)
{
    // A member's position in the list, plus one.
    private readonly int[] _positions = new int[capacity];
    private readonly List<int> _members = [];

    public int Count => _members.Count;

    public void Set(int index, bool isMember)
    {
        if (isMember && _positions[index] == 0)
        {
            _members.Add(index);
            _positions[index] = _members.Count;
        }
        else if (!isMember && _positions[index] > 0)
        {
            int last = _members[^1];
            (_members[_positions[index] - 1], _positions[last]) = (last, _positions[index]);
            _members.RemoveAt(_members.Count - 1);
            _positions[index] = 0;
        }
    }

    /// <summary>Any member, or -1 where there is none.</summary>
    public int Pick(ref SplitMix random) => _members.Count == 0 ? -1 : _members[random.Next(_members.Count)];
}
