using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The patterns among one root's candidates. Once a cluster lacks just one vertex of a pattern, that vertex becomes a
/// member of the cut's clique, so the search treats it like any other. Changes are logged, to be undone on the way
/// back.
/// </summary>
internal sealed class RootPatterns(RootNeighborhood around)
{
    // For each pattern its clique, how many of its candidates have not joined, and their exclusive or.
    private readonly List<(int Clique, int Count, int Missing)> _patterns = [];
    private readonly List<List<int>> _patternsOf = [];
    private readonly Stack<(int Pattern, int Candidate, bool MadeMember)> _log = [];

    /// <summary>The point to which <see cref="Undo"/> can return.</summary>
    public int Mark => _log.Count;

    public void Clear()
    {
        if (_patterns.Count > 0)
        {
            _patterns.Clear();
            _patternsOf.ForEach(patterns => patterns.Clear());
            _log.Clear();
        }
    }

    public void Add(int clique, ReadOnlySpan<int> candidates)
    {
        int missing = 0;
        foreach (int candidate in candidates)
        {
            while (_patternsOf.Count <= candidate)
            {
                _patternsOf.Add([]);
            }

            _patternsOf[candidate].Add(_patterns.Count);
            missing ^= candidate;
        }

        _patterns.Add((clique, candidates.Length, missing));
    }

    public void Join(int candidate)
    {
        if (candidate >= _patternsOf.Count)
        {
            return;
        }

        foreach (int pattern in _patternsOf[candidate])
        {
            (int clique, int count, int missing) = _patterns[pattern];
            _patterns[pattern] = (clique, --count, missing ^= candidate);
            bool makesMember = count == 1 && !Bits.Has(around.Members(clique), missing);
            if (makesMember)
            {
                Bits.Add(around.Members(clique), missing);
            }

            _log.Push((pattern, candidate, makesMember));
        }
    }

    public void Undo(int mark)
    {
        while (_log.Count > mark)
        {
            (int pattern, int candidate, bool madeMember) = _log.Pop();
            (int clique, int count, int missing) = _patterns[pattern];
            if (madeMember)
            {
                Bits.Remove(around.Members(clique), missing);
            }

            _patterns[pattern] = (clique, count + 1, missing ^ candidate);
        }
    }
}
