using ChordalTools.Execution;

namespace ChordalTools.Search;

/// <summary>An objective to maximise.</summary>
/// <param name="ValueOf">An answer's value.</param>
/// <param name="StartSearch">
/// A portfolio that starts from the given answer, and offers only answers that are as good as that one by each
/// objective of higher rank. Its bound is on those answers. Making it is quick, and gives a first bound.
/// </param>
internal sealed record RankedObjective<T>(Func<T, long> ValueOf, Func<T, Portfolio<Incumbent<T>>> StartSearch);

/// <summary>
/// Optimises objectives in lexicographic order. One that cannot be proved after a head start shares the work evenly
/// with those below it, and they start again whenever it improves. So no objective is ended by the clock.
/// </summary>
internal sealed class RankedSearch<T>(T start, params IReadOnlyList<RankedObjective<T>> objectives) : ISearch
{
    private readonly Portfolio<Incumbent<T>>?[] _searches = new Portfolio<Incumbent<T>>?[objectives.Count];
    private readonly long[] _work = new long[objectives.Count];

    public T Answer { get; private set; } = start;

    /// <summary>The work after which an open objective lets the next begin: some tenths of a second.</summary>
    public long HeadStart { get; init; } = 300_000_000;

    public long Work { get; private set; }

    public bool IsOpen => Ranks.Any(rank => SearchOf(rank).IsOpen);

    public bool IsProved => Ranks.All(rank => SearchOf(rank).Best.IsProved);

    private IEnumerable<int> Ranks => Enumerable.Range(0, objectives.Count);

    /// <summary>A bound on this objective, among the answers as good as this one by those of higher rank.</summary>
    public long BoundOf(int rank) => SearchOf(rank).Best.Bound;

    public void RunRound(WorkContext context)
    {
        int rank = NextRank();
        Portfolio<Incumbent<T>> search = SearchOf(rank);
        (long value, long work) = (search.Best.Value, search.Work);
        try
        {
            search.RunRound(context);
        }
        finally
        {
            _work[rank] += search.Work - work;
            Work += search.Work - work;
            if (search.Best.Value > value)
            {
                Accept(search.Best.Answer, rank);
            }
        }
    }

    private Portfolio<Incumbent<T>> SearchOf(int rank)
    {
        while (_searches[rank] is null)
        {
            // A search may begin with a better answer than the one that it was given.
            Incumbent<T> first = (_searches[rank] = objectives[rank].StartSearch(Answer)).Best;
            if (first.Value > objectives[rank].ValueOf(Answer))
            {
                Accept(first.Answer, rank);
            }
        }

        return _searches[rank]!;
    }

    private int NextRank()
    {
        int next = -1;
        foreach (int rank in Ranks.Where(rank => SearchOf(rank).IsOpen))
        {
            next = next < 0 || _work[rank] < _work[next] ? rank : next;
            if (_work[rank] < HeadStart)
            {
                return rank;
            }
        }

        return next;
    }

    // The answer may by chance be better by a higher objective too. The searches below the first gain are outdated.
    private void Accept(T answer, int finder)
    {
        Answer = answer;
        int gained = Ranks.Take(finder)
            .FirstOrDefault(rank => SearchOf(rank).Best.Offer(answer, objectives[rank].ValueOf(answer)), finder);
        foreach (int rank in Ranks.Skip(gained + 1))
        {
            (_searches[rank], _work[rank]) = (null, Math.Max(0, _work[rank] - HeadStart));
        }
    }
}
