using static ChordalTools.Recognition.PQNodes;

namespace ChordalTools.Recognition;

/// <summary>
/// All the orders of some items in which each of a series of sets is consecutive (Booth and Lueker 1976), in near-linear
/// time for the sets' total size. A node is full when the set holds all its leaves, and partial when it holds some.
/// </summary>
internal sealed class PQTree(int itemCount)
{
    private readonly PQNodes _nodes = new(itemCount);
    private readonly List<int> _pending = [];
    private int _round;

    public int[] Order() => _nodes.Frontier();

    /// <summary>Keeps the orders in which these distinct items are consecutive. False where none is left; the tree is then spoilt.</summary>
    public bool Reduce(ReadOnlySpan<int> items)
    {
        if (items.Length < 2 || items.Length == itemCount)
        {
            return true;
        }

        _round++;
        MarkFull(items);
        int apex = MarkPartial();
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

    /// <summary>Leaves in the pending list the nodes that have a full child but are not full.</summary>
    private void MarkFull(ReadOnlySpan<int> items)
    {
        _pending.Clear();
        foreach (int item in items)
        {
            _nodes[item].Round = _round;
            for (int node = item; node == item || _nodes[node].FullCount == _nodes[node].ChildCount;)
            {
                int parent = _nodes.ParentOf(node);
                Visit(parent);
                _nodes[node].IsFull = true;
                _nodes[node].NextFull = _nodes[parent].FirstFull;
                _nodes[parent].FirstFull = node;
                _nodes[parent].FullCount++;
                node = parent;
            }
        }

        int kept = 0;
        for (int i = 0; i < _pending.Count; i++)
        {
            if (!_nodes[_pending[i]].IsFull)
            {
                _pending[kept++] = _pending[i];
            }
        }

        _pending.RemoveRange(kept, _pending.Count - kept);
    }

    /// <summary>Climbs from all pending nodes in step until they meet. Returns the lowest node above the whole set, or None on failure.</summary>
    private int MarkPartial()
    {
        int head = 0, root = None;
        while (_pending.Count - head > (root == None ? 1 : 0))
        {
            int node = _pending[head++], parent = _nodes.ParentOf(node);
            if (parent == None)
            {
                root = node;
                continue;
            }

            Visit(parent);
            if (_nodes[parent].PartialB != None)
            {
                return None;
            }

            (_nodes[parent].PartialA, _nodes[parent].PartialB) = (node, _nodes[parent].PartialA);
        }

        int apex = root == None ? _pending[head] : root;
        while (_nodes[apex].FullCount == 0 && _nodes[apex].PartialB == None)
        {
            apex = _nodes[apex].PartialA;
        }

        return apex;
    }

    private void Visit(int node)
    {
        ref PQNode entry = ref _nodes[node];
        if (entry.Round != _round)
        {
            (entry.Round, entry.IsFull, entry.FullCount) = (_round, false, 0);
            entry.FirstFull = entry.PartialA = entry.PartialB = None;
            _pending.Add(node);
        }
    }

    /// <summary>Turns a partial node into a Q-node whose empty children are at the front and whose full ones are at the back.</summary>
    private bool Straighten(ref int top)
    {
        _pending.Clear();
        for (int node = top; node != None; node = _nodes[node].PartialA)
        {
            if (_nodes[node].PartialB != None)
            {
                return false;
            }

            _pending.Add(node);
        }

        top = None;
        for (int i = _pending.Count - 1; i >= 0; i--)
        {
            top = _nodes[_pending[i]].IsOrdered ? StraightenOrdered(_pending[i], top) : StraightenFree(_pending[i], top);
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
            for (; next != None && (next == b || (_nodes[next].Round == _round && _nodes[next].IsFull)); length++)
            {
                (child, next) = (next, _nodes.Next(next, child));
            }

            return new(child, next);
        }
    }

    private readonly record struct RunEnd(int Child, int Beyond);
}
