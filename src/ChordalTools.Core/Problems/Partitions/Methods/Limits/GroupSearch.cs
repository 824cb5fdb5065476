using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.Partitions;

/// <summary>
/// The searches for each aim of a colouring under limits: few groups, then even ones, then few changes. In each, local
/// search and the engine take ever longer turns until the answer meets its bound. Exponential in the worst case.
/// </summary>
internal sealed class GroupSearch(GroupRules rules, Clashes clashes, Partition free, GroupPlan plan, WorkContext whole)
{
    // The engine's first turn, in its deterministic seconds. Each round takes four times the last.
    private const double EngineWork = 2;
    private const int MostEffort = 1 << 20;

    // Where nothing can end a search with a proof, it gives up after some seconds.
    private const int MostEffortWithoutEngine = 4;

    // Fresh starts from the earlier plan in the first round. Most repairs that work do so at once.
    private const int Repairs = 8;

    private readonly GroupModel _model = new(rules, free.Certificate, whole);
    private readonly int[] _all = Indexes.All(rules.Pins.Length);

    // Local search gives up after this much work without gain: an instant on a small graph, at most half a second.
    private readonly long _patience = Math.Clamp(50L * rules.Pins.Length * rules.Pins.Length, 10_000, 100_000_000);
    private SplitMix _random = new(1);

    /// <summary>
    /// Lowers the number of groups towards its bound, and raises the bound; or settles one given number.
    /// </summary>
    public void Reduce(int? given, WorkContext context)
    {
        TakeTurns(context, IsOpen, effort =>
        {
            // Steps up from the bound double, since most limits can be met there or just above.
            for (int count = plan.Bound, step = 1; count <= (given ?? plan.Count - 1) && IsOpen();
                count += step, step *= 2)
            {
                TryWith(count, free.GroupOf, effort, context);
            }

            while (given is null && IsOpen() && TryWith(plan.Count - 1, plan.GroupOf, effort, context))
            {
            }

            GroupModel.Outcome? outcome = null;
            while (IsOpen()
                && (outcome = _model.Fit(plan.Bound, null, effort * EngineWork, context)) is { IsImpossible: true })
            {
                plan.Bound++;
            }

            if (outcome?.GroupOf is { } found)
            {
                var groups = Grouping.Of(rules, clashes, plan.Bound, found);
                groups.FillEmptyGroups();
                plan.Offer(groups.GroupOf);
            }

            return outcome is not null;
        });

        bool IsOpen() => plan.Count > plan.Bound && plan.Bound <= (given ?? plan.Count) && !context.ShouldStop();
    }

    /// <summary>A few vertices that by themselves do not fit into this many groups, given that all do not.</summary>
    public int[] FindCulprits(int count, WorkContext context)
    {
        int[] suspects = [.. _all.OrderBy(clashes.ReachOf)];
        for (int chunk = (suspects.Length + 1) / 2; ; chunk = (chunk + 1) / 2)
        {
            for (int start = 0; start < suspects.Length;)
            {
                int[] others = [.. suspects[..start], .. suspects.Skip(start + chunk)];
                if (_model.Fit(count, others, EngineWork / 10, context) is not { } outcome)
                {
                    return [.. Enumerable.Reverse(suspects)];
                }

                (suspects, start) = outcome.IsImpossible ? (others, start) : (suspects, start + chunk);
            }

            if (chunk == 1)
            {
                return [.. suspects.Order()];
            }
        }
    }

    /// <summary>True where it is proved that no groups are more even.</summary>
    public bool Balance(WorkContext context)
    {
        var bounds = new LoadBounds(rules.Graph.Topology, rules.Weights, free.Certificate, clashes, context.Token);
        long heaviest = bounds.Heaviest(plan.Count, Grouping.Of(rules, clashes, rules.PinnedCount, rules.Pins).Loads);
        long lightest = long.MaxValue;
        LoadRange Goal() => new(Math.Min(lightest, bounds.Lightest(plan.Count, heaviest)), heaviest);
        TakeTurns(context, () => plan.Range != Goal(), effort =>
        {
            context.Status = "Evening out the groups";
            Grouping groups = Grouping.Of(rules, clashes, plan.Count, plan.GroupOf);
            new KempeSwaps(groups, Goal(), staysClose: false, _random.Next()).Run(0, effort * _patience, context);
            plan.Offer(groups.GroupOf);
            return (plan.Range.Heaviest == heaviest || Ask(isHeaviest: true, ref heaviest, heaviest))
                && (plan.Range.Heaviest > heaviest || plan.Range == Goal()
                    || Ask(isHeaviest: false, ref lightest, Goal().Lightest));

            bool Ask(bool isHeaviest, ref long bound, long known)
            {
                GroupModel.Outcome? outcome =
                    _model.Even(plan.GroupOf, plan.Range, isHeaviest, known, effort * EngineWork, context);
                plan.Offer(outcome?.GroupOf ?? plan.GroupOf);
                bound = outcome?.Bound ?? known;
                return outcome is not null;
            }
        });
        return plan.Range == Goal();
    }

    /// <summary>True where it is proved that no plan with groups as few and as even changes fewer vertices.</summary>
    public bool StayClose(WorkContext context)
    {
        context.Status = "Staying close to the earlier plan";
        var bounds = new HomeBounds(rules, clashes, context);
        int count = plan.Count;
        (LoadRange range, long fewest) = (plan.Range, bounds.FewestChanges(count, plan.Range));
        int[] even = rules.Align(plan.GroupOf, count);
        plan.Offer(even);
        TakeTurns(context, IsOpen, effort =>
        {
            for (long repair = 0, end = clashes.Work + (4 * effort * _patience);
                repair < (long)effort * Repairs && clashes.Work < end && IsOpen(); repair++)
            {
                var groups = new Grouping(rules, clashes, count);
                if (Reinsertion.Fill(groups, rules.Homes, bounds.Order, _patience, _random.Next(), context))
                {
                    groups.FillEmptyGroups();
                    Polish(groups);
                }
            }

            if (effort == 1 && IsOpen())
            {
                Polish(Grouping.Of(rules, clashes, count, even));
            }

            return Ask(usesCores: true) && Ask(usesCores: false);

            bool Ask(bool usesCores)
            {
                GroupModel.Outcome? outcome = IsOpen()
                    ? _model.StayClose(plan.GroupOf, count, range, usesCores, effort * EngineWork, context)
                    : null;
                plan.Offer(outcome?.GroupOf ?? plan.GroupOf);
                fewest = Math.Max(fewest, outcome?.Bound ?? 0);
                return outcome is not null;
            }
        });
        return !IsOpen() && plan.Range == range;

        bool IsOpen() => plan.Changes > fewest;

        void Polish(Grouping groups)
        {
            new KempeSwaps(groups, range, staysClose: true, _random.Next())
                .Run((int)fewest, _patience / Repairs, context);
            if (groups.FitsSizes && Array.TrueForAll(groups.Loads, range.Holds))
            {
                plan.Offer(groups.GroupOf);
            }
        }
    }

    // A turn returns whether the engine took part.
    private static void TakeTurns(WorkContext context, Func<bool> isOpen, Func<int, bool> turn)
    {
        for (int effort = 1; isOpen() && !context.ShouldStop(); effort = Math.Min(MostEffort, 4 * effort))
        {
            if (!turn(effort) && effort >= MostEffortWithoutEngine)
            {
                return;
            }
        }
    }

    private bool TryWith(int count, int[] start, int effort, WorkContext context)
    {
        context.Status = $"{Wording.Count(plan.Count, "group")} so far; trying {Wording.Number(count)}";
        var groups = new Grouping(rules, clashes, count);
        if (!Reinsertion.Fill(groups, rules.Align(start, count), _all, effort * _patience, _random.Next(), context))
        {
            return false;
        }

        groups.FillEmptyGroups();
        new KempeSwaps(groups, LoadRange.Any, staysClose: false, _random.Next()).Run(0, effort * _patience, context);
        return groups.FitsSizes && plan.Offer(groups.GroupOf);
    }
}
