using System.Diagnostics;
using ChordalTools.Execution;

namespace ChordalTools.Search;

/// <summary>
/// Runs subsolvers in rounds of growing, counted work, on all cores. Each takes its turn on a copy of the incumbent,
/// and the copies are merged in the order of the list when the round ends. So timing never changes the answer, and a
/// search that finishes gives the same one on any number of cores.
/// </summary>
/// <remarks>List the likeliest proof first: it starts first, and cancels the turns after it when it succeeds.</remarks>
internal sealed class Portfolio<TBest>(TBest best, params IEnumerable<Subsolver<TBest>> subsolvers) : ISearch
    where TBest : IIncumbent<TBest>
{
    // Shorter rounds do not repay a thread. Their turns run one after another, each from the gains of the last.
    private const long MinParallelWork = 2_000_000;

    private readonly List<Subsolver<TBest>> _active = [.. subsolvers];
    private readonly HashSet<string> _scheduled = [];
    private long _round, _workAtLastGain;

    public TBest Best => best;

    /// <summary>The work of the first round, in units of roughly a nanosecond.</summary>
    public long FirstRound { get; init; } = 1_000_000;

    /// <summary>
    /// Each round is this many times the last. A method that starts afresh each turn wastes less at 4.
    /// </summary>
    public double Growth { get; init; } = 2;

    /// <summary>Where every method resumes its work, a low limit lets them hear of each other's gains sooner.</summary>
    public long MaxRound { get; init; } = 1L << 50;

    /// <summary>With no exact method left, the search gives up after this much work without a gain.</summary>
    public long Patience { get; init; } = 3_000_000_000;

    /// <summary>
    /// Called before each round, which is the time for subsolvers to pass anything else to each other.
    /// </summary>
    public Action<WorkContext>? BeforeRound { get; init; }

    /// <summary>
    /// Takes all turns on this thread, for a part so small that they end long before their work is spent.
    /// </summary>
    public bool IsSequential { get; init; }

    /// <summary>The sum of the rounds so far.</summary>
    public long Work { get; private set; }

    public bool IsOpen => !best.IsProved && _active.Count > 0
        && (Work - _workAtLastGain < Patience || _active.Exists(subsolver => subsolver.IsExact));

    /// <summary>
    /// Whether a method of this name was given a turn. Unlike its gains, that never depends on timing.
    /// </summary>
    public bool HasScheduled(string name) => _scheduled.Contains(name);

    /// <summary>Whether a method of this name is turned on and has yet to get its first turn.</summary>
    public bool IsWaiting(string name) => !HasScheduled(name) && _active.Exists(subsolver => subsolver.Name == name);

    public void RunRound(WorkContext context)
    {
        _active.RemoveAll(subsolver => !context.Methods.IsOn(subsolver.Name));
        BeforeRound?.Invoke(context);
        (Subsolver<TBest> Subsolver, long Work)[] turns = best.IsProved ? [] : PlanRound();
        TBest start = best.Copy();
        if (turns.Length == 1 || IsSequential || _round < MinParallelWork)
        {
            foreach (var turn in turns.TakeWhile(_ => !best.IsProved && !context.ShouldStop()))
            {
                _scheduled.Add(turn.Subsolver.Name);
                Take(turn.Subsolver, turn.Work, best, context);
            }
        }
        else if (turns.Length > 0)
        {
            _scheduled.UnionWith(turns.Select(turn => turn.Subsolver.Name));
            RunSideBySide(turns, start, context);
        }

        Work += _round;
        _workAtLastGain = best.GainsOver(start) == default ? _workAtLastGain : Work;
    }

    // A round that is too short for everybody is skipped. If nobody wants even the longest, the search is over.
    private (Subsolver<TBest>, long)[] PlanRound()
    {
        double[] shares = [.. _active.Select(subsolver => subsolver.Share(best))];
        (Subsolver<TBest>, long)[] turns;
        do
        {
            _round = _round == 0 ? FirstRound : (long)Math.Min(MaxRound, Math.Ceiling(Growth * _round));
            turns = [.. _active.Zip(shares, (subsolver, share) => (subsolver, work: (long)(share * _round)))
                .Where(turn => turn.work > 0 && turn.work >= turn.subsolver.MinWork)];
        }
        while (turns.Length == 0 && _round < MaxRound && Growth > 1);

        if (turns.Length == 0)
        {
            _active.Clear();
        }

        return turns;
    }

    private void RunSideBySide((Subsolver<TBest> Subsolver, long Work)[] turns, TBest start, WorkContext context)
    {
        TBest[] copies = Array.ConvertAll(turns, _ => best.Copy());
        CancellationTokenSource[] stops =
            Array.ConvertAll(turns, _ => CancellationTokenSource.CreateLinkedTokenSource(context.Token));
        int taken = -1;
        try
        {
            Cores.Run(Math.Min(context.CoreCount, turns.Length), _ =>
            {
                for (int next; (next = Interlocked.Increment(ref taken)) < turns.Length;)
                {
                    TakeUnlessStopped(next);
                }
            });
        }
        finally
        {
            Array.ForEach(stops, stop => stop.Dispose());
            Array.ForEach(copies, best.Merge);
        }

        context.Token.ThrowIfCancellationRequested();

        void TakeUnlessStopped(int turn)
        {
            int firstNeedless = 0;
            try
            {
                WorkContext own = context.WithToken(stops[turn].Token);
                if (!own.ShouldStop())
                {
                    Take(turns[turn].Subsolver, turns[turn].Work, copies[turn], own);
                }

                // Earlier turns win ties, so they must finish, unless the answer is the one that all began with.
                firstNeedless = !copies[turn].IsProved ? turns.Length : copies[turn].GainsOver(start).Answer ? turn : 0;
            }
            catch (OperationCanceledException) when (stops[turn].IsCancellationRequested)
            {
                firstNeedless = turns.Length;
            }
            finally
            {
                Array.ForEach(stops[firstNeedless..], stop => stop.Cancel());
            }
        }
    }

    private void Take(Subsolver<TBest> subsolver, long work, TBest own, WorkContext context)
    {
        (TBest before, long began) = (own.Copy(), Stopwatch.GetTimestamp());
        try
        {
            if (subsolver.Run(own, work, context) == Turn.Exhausted)
            {
                lock (_active)
                {
                    _active.Remove(subsolver);
                }
            }
        }
        finally
        {
            context.Methods.Record(subsolver.Name, work, Stopwatch.GetElapsedTime(began), own.GainsOver(before));
        }
    }
}
