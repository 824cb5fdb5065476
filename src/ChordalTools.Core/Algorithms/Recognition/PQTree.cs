using static ChordalTools.Algorithms.Recognition.PQNodes;

namespace ChordalTools.Algorithms.Recognition;

/// <summary>
/// All the orders of some items in which each of a series of sets is consecutive (Booth and Lueker 1976), in
/// near-linear time for the sets' total size. A node is full when the set holds all its leaves, and partial when it
/// holds some.
/// </summary>
internal sealed class PQTree
{
    private readonly int _itemCount;
    private readonly PQNodes _nodes;
    private readonly PQMarker _marker;
    private readonly List<int> _chain = [];

    public PQTree(int itemCount)
    {
        _itemCount = itemCount;
        _nodes = new(itemCount);
        _marker = new(_nodes);
    }

    public int[] Order() => _nodes.Frontier();

    /// <summary>
    /// Keeps the orders in which these distinct items are consecutive. False where none is left; the tree is then
    /// unusable.
    /// </summary>
    public bool Reduce(ReadOnlySpan<int> items)
    {
        if (items.Length < 2 || items.Length == _itemCount)
        {
            return true;
        }

        int apex = _marker.Mark(items);
        if (apex == None)
        {
            return false;
        }

        int a = _nodes[apex].PartialA, b = _nodes[apex].PartialB;
        if (!Straighten(ref a) || !Straighten(ref b))
        {
            return false;
        }

        if (_nodes[apex].IsOrdered)
        {
            return JoinInOrderedApex(apex, a, b);
        }

        JoinInFreeApex(apex, a, b);
        return true;
    }

    /// <summary>
    /// Turns a partial node into a Q-node whose empty children are at the front and whose full ones are at the back.
    /// </summary>
    private bool Straighten(ref int top)
    {
        _chain.Clear();
        for (int node = top; node != None; node = _nodes[node].PartialA)
        {
            if (_nodes[node].PartialB != None)
            {
                return false;
            }

            _chain.Add(node);
        }

        top = None;
        for (int i = _chain.Count - 1; i >= 0; i--)
        {
            top = _nodes[_chain[i]].IsOrdered ? StraightenOrdered(_chain[i], top) : StraightenFree(_chain[i], top);
            if (top == None)
            {
                return false;
            }
        }

        return true;
    }

    private int StraightenFree(int node, int partial)
    {
        int full = GatherFull(node);
        if (partial == None)
        {
            partial = _nodes.Add(isOrdered: true);
        }
        else
        {
            _nodes.Detach(partial);
        }

        _nodes.Replace(node, partial);
        if (full != None)
        {
            _nodes.Attach(partial, full);
        }

        if (_nodes[node].ChildCount > 0)
        {
            _nodes.Reverse(partial);
            _nodes.Attach(partial, _nodes[node].ChildCount == 1 ? _nodes[node].Front : node);
            _nodes.Reverse(partial);
        }

        return partial;
    }

    private int StraightenOrdered(int node, int partial)
    {
        if (!FindRun(node, partial, None, out RunEnd inner, out RunEnd outer))
        {
            return None;
        }

        if (outer.Beyond != None || (partial != None && partial != inner.Child))
        {
            (inner, outer) = (outer, inner);
        }

        if (outer.Beyond != None || (partial != None && partial != inner.Child))
        {
            return None;
        }

        if (_nodes[node].Back != outer.Child)
        {
            _nodes.Reverse(node);
        }

        if (partial != None)
        {
            _nodes.Dissolve(partial, inner.Beyond);
        }

        return node;
    }

    private void JoinInFreeApex(int apex, int a, int b)
    {
        int full = GatherFull(apex);
        if (full != None)
        {
            _nodes.Attach(a == None ? apex : a, full);
        }

        if (b != None)
        {
            _nodes.Detach(b);
            _nodes.Attach(a, b);
            _nodes.Dissolve(b, frontSibling: None);
        }

        if (_nodes[apex].ChildCount == 1)
        {
            _nodes.Replace(apex, a);
        }
    }

    private bool JoinInOrderedApex(int apex, int a, int b)
    {
        if (!FindRun(apex, a, b, out RunEnd left, out RunEnd right))
        {
            return false;
        }

        foreach (int partial in (ReadOnlySpan<int>)[a, b])
        {
            if (partial == left.Child || partial == right.Child)
            {
                _nodes.Dissolve(partial, partial == left.Child ? left.Beyond : right.Beyond);
            }
            else if (partial != None)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Detaches the full children of a P-node, and returns them as one loose node.</summary>
    private int GatherFull(int node)
    {
        int first = _nodes[node].FirstFull, group = _nodes[node].FullCount > 1 ? _nodes.Add(isOrdered: false) : first;
        for (int child = first; child != None; child = _nodes[child].NextFull)
        {
            _nodes.Detach(child);
            if (group != first)
            {
                _nodes.Attach(group, child);
            }
        }

        return group;
    }

    /// <summary>Whether the full and partial children of a Q-node are consecutive, and where they end.</summary>
    private bool FindRun(int node, int a, int b, out RunEnd left, out RunEnd right)
    {
        int start = a == None ? _nodes[node].FirstFull : a, length = 1;
        left = Walk(_nodes[start].SiblingA);
        right = Walk(_nodes[start].SiblingB);
        return length == _nodes[node].FullCount + (a == None ? 0 : 1) + (b == None ? 0 : 1);

        RunEnd Walk(int next)
        {
            int child = start;
            for (; next != None && (next == b || _marker.IsFull(next)); length++)
            {
                (child, next) = (next, _nodes.Next(next, child));
            }

            return new(child, next);
        }
    }

    private readonly record struct RunEnd(int Child, int Beyond);
}
