using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// Works on one connected part in rounds, each with twice the counted work of the last. One thread lowers the bound,
/// while another looks for answers and tries an exact method that suits the part, or else the engine. They hear of each
/// other's gains only between rounds, so timing never changes the answer.
/// </summary>
internal sealed class PartSearch
{
    // A step takes a few nanoseconds.
    private const long LeastWork = 8_000_000, MostWork = 1L << 55;

    // Enough annealing to find the optimum of most small parts.
    private const int FirstSweeps = 100;

    // On a large part the engine is the likelier to finish, and as it starts afresh each round, short rounds would be
    // wasted.
    private const int LargePart = 300;
    private const long LeastEngineWork = 400_000_000;

    // Dolls that get this far in a short run are likely to finish, and go on before anything else is set up.
    private const double GoodProgress = 0.7;
    private const long FirstDollWork = 3_000_000, SecondDollWork = 200_000_000;

    private readonly Part _part;

    // For progress only: the threads never read it.
    private readonly Incumbent<bool[]> _best;
    private (AnswerSearch Answers, BoundSearch Bounds)? _searches;
    private IExactSearch? _exact;
    private bool _soughtTree;
    private long _work;

    /// <summary>
    /// Starts from a greedy answer and a quick bound, whatever the time limit. <paramref name="onGain"/> is told, on
    /// any thread, by how much the kept weight and the bound have changed.
    /// </summary>
    public PartSearch(Part part, bool[]? start, Action<long, long> onGain, WorkContext context)
    {
        (long Weight, long Bound) told = (0, part.TotalWeight);
        _part = part;
        _best = new([], told.Weight, told.Bound)
        {
            OnChange = (weight, bound) =>
            {
                onGain(weight - told.Weight, bound - told.Bound);
                told = (weight, bound);
            },
        };
        bool[] kept = new ClusterAnnealing(part, new bool[part.VertexCount], seed: 0).Run(sweeps: 0, 0, 0, context);
        if (start is not null)
        {
            bool[] completed = new ClusterAnnealing(part, start, seed: 0).Run(sweeps: 0, 0, 0, context);
            kept = ClusterCrossover.Combine(part, kept, completed, context);
        }

        Report(Standing = new(kept, part.WeightOf(kept), PathPacking.Bound(part, context)));
    }

    public Standing Standing { get; private set; }

    public void RunRound(WorkContext context)
    {
        if (_searches is not (AnswerSearch answers, BoundSearch bounds))
        {
            RunFirstRound(context);
        }
        else
        {
            PricedCliques? proof = bounds.Proof;
            long least = proof is not null && _part.VertexCount >= LargePart ? LeastEngineWork : 0;
            _work = Math.Clamp(2 * _work, least, MostWork);
            RunBoth(lane => bounds.Run(Standing, _work, Report, lane), lane => Improve(answers, proof, lane), context);
        }

        Debug.Assert(Standing.Weight <= Standing.Bound, "No answer beats a proved bound.");

        // A solved part's tables are not needed again.
        (_searches, _exact) = Standing.IsSolved ? default : (_searches, _exact);
    }

    /// <summary>Most parts are small, and end here without a second thread.</summary>
    private void RunFirstRound(WorkContext context)
    {
        if (RussianDolls.For(_part) is { } dolls)
        {
            Standing = dolls.Run(Standing, FirstDollWork, context);
            Standing = dolls.Progress < GoodProgress ? Standing : dolls.Run(Standing, SecondDollWork, context);
            _exact = dolls;
            Report(Standing);
        }

        if (!Standing.IsSolved)
        {
            var scale = WeightScale.Of(_part);
            (AnswerSearch answers, BoundSearch bounds) = (_searches = (new(_part, scale), new(_part, scale))).Value;
            _work = Math.Max(LeastWork, FirstSweeps * _part.Size);
            Standing = answers.Run(Standing, FirstSweeps * _part.Size, Report, context);
            Standing = bounds.Run(Standing, LeastWork, Report, context);
        }
    }

    private Standing Improve(AnswerSearch answers, PricedCliques? proof, WorkContext context)
    {
        _exact ??= _soughtTree ? null : NarrowTree.For(_part, context);
        _soughtTree = true;
        bool isExact = _exact?.IsWorth(_work) == true;
        Standing? tried = isExact ? _exact!.Run(Standing, _work, context)
            : proof is null ? null
            : EngineProof.Run(_part, proof, Standing, _work * 2 / 3, context);
        Report(tried ?? Standing);
        return answers.Run(tried ?? Standing, _work / (tried is null ? 1 : isExact ? 10 : 3), Report, context);
    }

    private void RunBoth(Func<WorkContext, Standing> first, Func<WorkContext, Standing> second, WorkContext context)
    {
        using var settled = CancellationTokenSource.CreateLinkedTokenSource(context.Token);
        Standing[] results = [Standing, Standing];
        int senior = _exact?.IsWorth(_work) == true ? 1 : 0;
        Cores.Run(2, lane =>
        {
            bool isOver = true;
            try
            {
                Report(results[lane] = (lane == 0 ? first : second)(context.WithToken(settled.Token)));

                // The senior lane wins ties, so its proof ends the round. The other's does only for the answer that
                // both began with, as the senior cannot then find a heavier one.
                isOver = results[lane].Bound <= (lane == senior ? results[lane] : Standing).Weight;
            }
            catch (OperationCanceledException) when (settled.IsCancellationRequested)
            {
            }
            finally
            {
                if (isOver)
                {
                    settled.Cancel();
                }
            }
        });

        context.Token.ThrowIfCancellationRequested();
        Standing = results[senior].Merge(results[1 - senior]);
    }

    private void Report(Standing standing)
    {
        _best.Offer(standing.Kept, standing.Weight);
        _best.Tighten(standing.Bound);
    }
}
