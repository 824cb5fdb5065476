using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning.Time;

/// <summary>
/// The local search for starts (Schrimpf and others 2000). It puts a costly or waiting item somewhere, takes out those
/// in its way, and gives them the nearest places left; the change stands unless it is worse. An item that keeps waiting
/// comes to count for more.
/// </summary>
internal sealed class RuinAndRecreate
{
    private const int MaxDisplacements = 6, MaxRuin = 40;
    private const long WorkPerStep = 5000;

    private readonly TimeSpace _space;
    private readonly Draft _draft, _fixed;
    private readonly ItemCost[] _costs;
    private readonly ClashSet? _clashes;
    private readonly long[] _patience;
    private readonly Dictionary<int, BigInteger?> _before = [];
    private readonly List<int> _waiting = [];
    private SplitMix _random;
    private long _steps;

    // Without costs, it only looks for a place for every item.
    private RuinAndRecreate(TimeSpace space, Draft draft, ItemCost[] costs, ClashSet? clashes)
    {
        (_space, _draft, _costs, _clashes) = (space, draft, costs, clashes);
        _fixed = space.DraftOfFixed(draft.Rules, default);
        (_patience, _random) = (new long[space.ItemCount], new(3));
    }

    private long Work => _draft.Work + _fixed.Work + (_steps * WorkPerStep);

    /// <summary>Looks for any complete plan.</summary>
    public static Subsolver<Incumbent<TimePlan>> Completing(TimeSpace space, PlanStage<TimePlan> stage)
    {
        RuinAndRecreate? search = null;
        return new("ruin and recreate", (best, work, context) =>
        {
            search ??= new(space, new(space.Items, space.Ranges, space.TimeRules, default, stage.Start), [], null);
            if (search.Run(work, context))
            {
                space.Offer(stage, best, search._draft.ToPlan());
            }

            return Turn.Paused;
        });
    }

    /// <summary>Lowers the stage's sum over the items, and those after it.</summary>
    public static Subsolver<Incumbent<TimePlan>> Improving(
        TimeSpace space, PlanStage<TimePlan> stage, long maxWork = long.MaxValue)
    {
        RuinAndRecreate? search = null;
        return new("ruin and recreate", (best, work, context) =>
        {
            search ??= new(
                space, new(space.Items, space.Ranges, space.RulesOf(stage), default, best.Answer),
                [.. space.Objectives.OfType<ItemCost>()], space.ClashesOf(stage, context.Token));
            if (-best.Value < space.Objectives[stage.Rank].ValueOf(search._draft.ToPlan()))
            {
                search._draft.MoveTo(best.Answer);
            }

            search.Run(work, context);
            space.Offer(stage, best, search._draft.ToPlan());
            return search.Work < maxWork ? Turn.Paused : Turn.Exhausted;
        });
    }

    /// <summary>Looks for a complete plan under a limit: by halving while that is easy, and then one lower.</summary>
    public static Subsolver<Incumbent<TimePlan>> Tightening(
        TimeSpace space, PlanStage<TimePlan> stage, TimeObjective objective)
    {
        (RuinAndRecreate? search, long limit, long failed) = (null, 0, long.MinValue);
        return new("ruin and recreate", (best, work, context) =>
        {
            long start = 0;
            for (; start < work && !best.IsProved && !context.ShouldStop() && (search is null || limit >= -best.Value);)
            {
                long least = Math.Max(-best.Bound, failed + 1);
                limit = Math.Min(-best.Value - 1, failed == long.MinValue ? least : (least - best.Value) / 2);
                Draft draft =
                    NearestStarts.Build(space, stage, [.. space.TimeRules, objective.HeldAt(limit)!], default);
                (search, start) = (null, start + draft.Work + WorkPerStep);
                if (!space.Offer(stage, best, draft.ToPlan()))
                {
                    failed = Math.Max(failed, limit);
                    search = limit == -best.Value - 1 ? new(space, draft, [], null) : null;
                }
            }

            if (search?.Run(work - start, context) == true)
            {
                space.Offer(stage, best, search._draft.ToPlan());
            }

            return Turn.Paused;
        });
    }

    // True once no item is costly or waiting.
    private bool Run(long work, WorkContext context)
    {
        for (long end = Work + work; Work < end && !context.ShouldStop();)
        {
            int[] costly = Array.FindAll(_space.Movable, IsCostly);
            if (costly.Length == 0)
            {
                return true;
            }

            _steps += 1 + (_space.Movable.Length / 200);
            _random.Shuffle(costly.AsSpan());
            foreach (int item in costly.Where(IsCostly).TakeWhile(_ => Work < end && !context.ShouldStop()))
            {
                Step(item);
            }
        }

        return !Array.Exists(_space.Movable, IsCostly);
    }

    private bool IsCostly(int item) => _costs.Length == 0
        ? _draft.Shifts[item] is null
        : Array.Exists(_costs, cost => cost.CostOf(item, _draft.Shifts[item]) > 0);

    private void Step(int seed)
    {
        _steps++;
        _patience[seed]++;
        _before.Clear();
        _waiting.Clear();
        Take(seed);
        Displace(seed);
        for (int displacements = 0; _waiting.Count > 0;)
        {
            // Those that can go back to where they were do so first.
            int next = _waiting.FindIndex(item => _costs.Length > 0 && _draft.Fits(item, 0));
            int item = _waiting[next >= 0 ? next : _random.Next(_waiting.Count)];
            _waiting.Remove(item);
            BigInteger? shift = _costs is [] or [UnplacedObjective] && _random.Next(2) == 0
                ? _draft.Next(item, _space.Ranges[item].First, 1)
                : _draft.Nearest(item);
            if (shift is not null)
            {
                _draft.Move(item, shift);
            }
            else if (displacements++ < MaxDisplacements)
            {
                Displace(item);
            }
        }

        if (IsWorse())
        {
            _draft.MoveTo(_before);
        }
    }

    private bool IsWorse()
    {
        long Change(Func<int, BigInteger?, long> costOf) =>
            _before.Sum(old => costOf(old.Key, _draft.Shifts[old.Key]) - costOf(old.Key, old.Value));

        long waiting = _space.AllowsUnplaced ? 0 : Change((item, shift) => shift is null ? 1 + _patience[item] : 0);
        return _costs.Select(cost => Change(cost.CostOf)).Prepend(waiting).FirstOrDefault(change => change != 0) > 0;
    }

    // Puts an item that is out where it was, or somewhere near, or at the edge of what the others leave it.
    private void Displace(int item)
    {
        BigInteger length = _space.Items.Steps[item] + BigInteger.Min(
            _space.Items.LengthOf(_space.Items.RowsOf[item][0], 0),
                _space.Ranges[item].Last - _space.Ranges[item].First);
        int kind = _random.Next(4), scale = _random.Next(_costs.Length == 0 ? 7 : 4);
        BigInteger target = kind < 2 && _costs is [MovesObjective, ..] ? 0
            : (_random.Next(2) == 0 ? _before[item] ?? 0 : 0)
                + ((length << scale) * (_random.Next(2001) - 1000) / 1000);
        if (_fixed.Nearest(item, target) is not { } shift)
        {
            return;
        }

        // Where one of several must give way, not all of them need to.
        int[] blockers = Array.FindAll(_draft.Blockers(item, shift), other => !_space.IsFixed(other));
        _random.Shuffle(blockers.AsSpan());
        bool takesAll = _random.Next(2) == 0 && blockers.Length < MaxRuin / 4;
        foreach (int blocker in blockers.Take(MaxRuin).TakeWhile(_ => takesAll || !_draft.Fits(item, shift)))
        {
            TakeWithMates(blocker);
        }

        // Sliding up to a neighbour leaves no sliver that is too short for anything.
        _draft.Move(item, _draft.Nearest(item, kind == 3 || target.IsZero ? target : target * _random.Next(2)));
    }

    // The items that had to leave because of this one may be able to come back.
    private void TakeWithMates(int item)
    {
        Take(item);
        _waiting.Add(item);
        foreach (int clash in _clashes is null ? [] : _clashes.Of[item])
        {
            foreach (int mate in _clashes!.All[clash].Items)
            {
                if (_before.Count < MaxRuin / 4 && _draft.Shifts[mate] != 0 && !_space.IsFixed(mate)
                    && !_before.ContainsKey(mate))
                {
                    Take(mate);
                    _waiting.Add(mate);
                }
            }
        }
    }

    private void Take(int item)
    {
        _before.TryAdd(item, _draft.Shifts[item]);
        _draft.Move(item, null);
    }
}
