using ChordalTools.Execution;
using ChordalTools.Search;
using Best = ChordalTools.Search.Incumbent<string>;

namespace ChordalTools.Tests.Search;

public class PortfolioTests
{
    private const long Parallel = 10_000_000;

    [Fact]
    public void Timing_and_cores_never_change_the_answer() => TestGraphs.ForSeeds(15, random =>
    {
        int seed = random.Next();
        Assert.Single(new[] { 1, 2, 8 }.Select(cores =>
        {
            var portfolio = new Portfolio<Best>(new("", 0, 12), Enumerable.Range(0, 5).Select(i => Climber(seed, i)))
            {
                FirstRound = Parallel,
            };
            portfolio.Run(new() { CoreCount = cores });
            Assert.Equal((12, 12), (portfolio.Best.Value, portfolio.Best.Bound));
            return portfolio.Best.Answer;
        }).Distinct());
    });

    [Fact]
    public void A_proof_cancels_the_turns_after_it()
    {
        var portfolio = new Portfolio<Best>(
            new("", 0, 9),
            Step("exact", best => best.Offer("best", 9)),
            new("endless", (_, _, context) =>
            {
                SpinWait.SpinUntil(context.ShouldStop);
                return Turn.Paused;
            }))
        { FirstRound = Parallel };
        portfolio.Run(new() { CoreCount = 2 });

        Assert.Equal("best", portfolio.Best.Answer);
    }

    [Fact]
    public void Turns_grow_and_wait_for_their_least_work()
    {
        List<long> turns = [];
        var costly = new Subsolver<Best>("costly", (_, work, _) =>
        {
            turns.Add(work);
            return turns.Count < 3 ? Turn.Paused : Turn.Exhausted;
        })
        { MinWork = 100, Share = _ => 0.5 };
        new Portfolio<Best>(new("", 0, 1), costly) { FirstRound = 10, Growth = 4 }.Run(new());

        Assert.Equal([320, 1280, 5120], turns);
    }

    [Fact]
    public void Without_an_exact_method_it_gives_up()
    {
        var portfolio = new Portfolio<Best>(new("", 0, 1), Step("idle", _ => { })) { FirstRound = 1, Patience = 100 };
        portfolio.Run(new());

        Assert.Equal((127, false), (portfolio.Work, portfolio.Best.IsProved));
    }

    [Fact]
    public void Gains_are_recorded_and_a_method_can_be_turned_off()
    {
        var context = new WorkContext { Methods = new("Cheat") };
        new Portfolio<Best>(
            new("", 0, 9),
            Step("cheat", best => best.Offer("cheat", 9)),
            Step("climb", best => best.Offer("climb", best.Value + 1)),
            Step("bound", best => best.Tighten(3))).Run(context);

        Assert.Equal(
            [("bound", 0, 1), ("climb", 3, 0)],
            context.Methods.Totals.Select(totals => (totals.Name, totals.BetterAnswers, totals.BetterBounds)));
    }

    [Fact]
    public void A_failure_in_one_turn_is_thrown_and_stops_the_others()
    {
        var portfolio = new Portfolio<Best>(
            new("", 0, 9),
            Step("endless", (_, context) => SpinWait.SpinUntil(context.ShouldStop)),
            Step("broken", _ => throw new InvalidOperationException()))
        { FirstRound = Parallel };

        Assert.Throws<InvalidOperationException>(() => portfolio.Run(new() { CoreCount = 2 }));
    }

    [Fact]
    public void A_bound_that_an_answer_refutes_is_dropped()
    {
        var best = new Best("", 0, 10);
        (Best wrong, Best better) = (best.Copy(), best.Copy());
        wrong.Tighten(3);
        better.Offer("better", 5);
        best.Merge(wrong);
        best.Merge(better);
        Assert.Equal((5, 10), (best.Value, best.Bound));

        best.Merge(wrong);
        Assert.Equal((5, 10), (best.Value, best.Bound));
    }

    [Fact]
    public void A_hard_part_does_not_starve_the_others()
    {
        Portfolio<Best> hard = new(new("", 0, 1), Step("idle", _ => { })),
            easy = new(new("", 0, 3), Step("climb", best => best.Offer("", best.Value + 1)));
        long hardWork = 0;
        Portfolio<Best> watcher = new(new("", 0, 4), Step("watch", best =>
        {
            hardWork = hard.Work;
            best.Offer("", best.Value + 1);
        }));
        Searches.RunInTurns([hard, easy, watcher], new());

        Assert.True(easy.Best.IsProved);
        Assert.Equal(watcher.Work, hardWork);
    }

    private static Subsolver<Best> Step(string name, Action<Best> step) => Step(name, (best, _) => step(best));

    private static Subsolver<Best> Step(string name, Action<Best, WorkContext> step) => new(name, (best, _, context) =>
    {
        step(best, context);
        return Turn.Paused;
    });

    // Its gains are seeded, and its speed is not.
    private static Subsolver<Best> Climber(int seed, int number)
    {
        var random = new Random(seed + number);
        return Step($"climber {number}", best =>
        {
            Thread.Sleep(Random.Shared.Next(2));
            best.Offer(best.Answer + number, Math.Min(12, best.Value + random.Next(4)));
        });
    }
}
