using ChordalTools.Search;

namespace ChordalTools.Tests.Search;

public class RankedSearchTests
{
    [Theory]
    [InlineData(1L)]
    [InlineData(long.MaxValue)]
    public void Finds_the_lexicographic_optimum(long headStart) => TestGraphs.ForSeeds(200, random =>
    {
        long[][] answers =
            [.. Enumerable.Range(0, 30).Select(_ => new long[3].Select(_ => random.NextInt64(4)).ToArray())];
        var search = new RankedSearch<long[]>(answers[0], Scan(answers, 0), Scan(answers, 1), Scan(answers, 2))
        {
            HeadStart = headStart,
        };
        search.Run(new());

        Assert.True(search.IsProved);
        Assert.Equal(answers.MaxBy(answer => (answer[0], answer[1], answer[2])), search.Answer);
        Assert.Equal(search.Answer, Enumerable.Range(0, 3).Select(search.BoundOf));
    });

    [Fact]
    public void An_objective_that_is_never_proved_leaves_work_for_the_next()
    {
        var endless = new RankedObjective<long[]>(
            answer => answer[0],
            start => new(new(start, 0, 1), new Subsolver<Incumbent<long[]>>("idle", (_, _, _) => Turn.Paused)));
        var search = new RankedSearch<long[]>([0, 0], endless, Scan([[0, 1], [0, 3], [0, 2]], 1));
        search.Run(new(), workLimit: 2 * search.HeadStart);

        Assert.Equal([0, 3], search.Answer);
        Assert.Equal((false, 1, 3), (search.IsProved, search.BoundOf(0), search.BoundOf(1)));
    }

    [Fact]
    public void A_search_that_begins_with_a_better_answer_hands_it_on()
    {
        var search = new RankedSearch<long[]>([0], new RankedObjective<long[]>(a => a[0], _ => new(new([2], 2, 2))));
        search.Run(new());

        Assert.Equal([2], search.Answer);
    }

    // Looks at one answer in each turn.
    private static RankedObjective<long[]> Scan(long[][] answers, int rank) => new(answer => answer[rank], start =>
    {
        var left = new Queue<long[]>(
            answers.Where(answer => Enumerable.Range(0, rank).All(higher => answer[higher] >= start[higher])));
        var scan = new Subsolver<Incumbent<long[]>>("scan", (best, _, _) =>
        {
            long[] next = left.Dequeue();
            best.Offer(next, next[rank]);
            best.Tighten(left.Count == 0 ? 0 : 3);
            return Turn.Paused;
        });
        return new(new(start, start[rank], 3), scan with { IsExact = true }) { Growth = 1 };
    });
}
