using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning.Time;

/// <summary>
/// Solves the items around each clash by themselves, as if there were no others. The optima of such regions sum to a
/// bound. Where a region's plan runs into other items, it takes those in and is solved again: independence detection
/// (Standley 2010). Rows that lie far apart thus cost one small run of CP-SAT each.
/// </summary>
internal sealed class Regions
{
    private const int MaxRegion = 150, MaxRegionToWeigh = 20_000;
    private const long FirstWork = 10_000_000, WorkToStart = 2_000_000;

    private readonly TimeSpace _space;
    private readonly PlanStage<TimePlan> _stage;
    private readonly ClashSet _clashes;
    private readonly ItemWeight _weight;
    private readonly Draft _draft;
    private readonly Region?[] _regionOf;
    private readonly Queue<Region> _open = [];
    private SplitMix _random = new(4);
    private long _work, _weightBound, _shiftBound;

    // Once the weight that moves is proved, no region may pay more than its bound, and the shift has its turn.
    private bool _isOnShift;

    private Regions(TimeSpace space, PlanStage<TimePlan> stage, TimePlan plan, CancellationToken token)
    {
        (_space, _stage, _weight) = (space, stage, space.Weighing.Objective);
        (_clashes, _regionOf) = (space.ClashesOf(stage, token), new Region?[space.ItemCount]);
        _draft = new(space.Items, space.Ranges, space.RulesOf(stage), default, plan);
        foreach ((Clash clash, long bound) in _clashes.All.Zip(_clashes.Bounds)
            .Where(each => each.First.Items.Length > 0))
        {
            Merge(clash.Items).WeightBound += bound;
            _weightBound += bound;
        }
    }

    private ItemCost Objective => _isOnShift ? (ItemCost)_space.Objectives[_stage.Rank] : _weight;

    public static IEnumerable<Subsolver<Incumbent<TimePlan>>> Subsolvers(TimeSpace space, PlanStage<TimePlan> stage)
    {
        Regions? regions = null;
        return space.ItemCount <= TimeSpace.FewItems || !space.IsNarrow ? [] :
        [
            new("regions", (best, work, context) => context.CpSat is null ? Turn.Exhausted
                : (regions ??= new(space, stage, best.Answer, context.Token)).Run(best, work, context))
            {
                MinWork = 2 * WorkToStart,
                Share = _ => 2,
            },
        ];
    }

    private Turn Run(Incumbent<TimePlan> best, long work, WorkContext context)
    {
        if (-best.Value < _space.Objectives[_stage.Rank].ValueOf(_draft.ToPlan()))
        {
            _draft.MoveTo(best.Answer);
        }

        bool isLast = _stage.Rank == _space.Weighing.Rank;
        for (long end = _work + work; _work < end && !context.ShouldStop();)
        {
            if (!isLast && !_isOnShift && _weightBound == _stage.Held[^1])
            {
                _isOnShift = true;
                _open.Clear();
            }

            if (_open.Count == 0 && !Refill())
            {
                break;
            }

            if (_open.Dequeue() is { IsMerged: false } region && IsOpen(region))
            {
                Solve(region, context);
            }
        }

        _space.Offer(_stage, best, _draft.ToPlan());
        best.Tighten(-(isLast ? _weightBound : _shiftBound));
        return Turn.Paused;
    }

    // The open regions that have had the least work come first.
    private bool Refill()
    {
        Region[] open =
        [
            .. _space.Movable.Where(item => Objective.CostOf(item, _draft.Shifts[item]) > 0)
                .Select(item => _regionOf[item] ?? Merge([item])).Distinct().Where(IsOpen),
        ];
        long least = open.Select(region => region.Work).DefaultIfEmpty().Min();
        Array.ForEach(Array.FindAll(open, region => region.Work == least), _open.Enqueue);
        _work += 50L * _space.ItemCount;
        return open.Length > 0;
    }

    private long CostOf(ItemCost objective, IEnumerable<int> items) =>
        items.Sum(item => objective.CostOf(item, _draft.Shifts[item]));

    private bool IsOpen(Region region) =>
        CostOf(Objective, region.Items) > (_isOnShift ? region.ShiftBound : region.WeightBound)
        && (region.Items.Count <= MaxRegion || NeedsWeighing(region)) && region.Work < long.MaxValue / 8;

    private bool NeedsWeighing(Region region) =>
        !_isOnShift && !region.IsWeighed && _weight is MovesObjective
            && region.Items.Count is > 2 and <= MaxRegionToWeigh;

    private void Solve(Region region, WorkContext context)
    {
        int[] items = [.. region.Items.Order()];
        if (NeedsWeighing(region))
        {
            Weigh(region, items, context);
            return;
        }

        // A fixed item stands in every plan; and so, once the weight is proved, does one whose region cannot pay for
        // it.
        bool Stands(int item) =>
            _space.IsFixed(item) || (_isOnShift && _weight.Weights[item] > (_regionOf[item]?.WeightBound ?? 0));
        int rank = _isOnShift ? _stage.Rank : _space.Weighing.Rank;
        long[] held =
            [.. _stage.Held.Take(rank).Select((value, r) => r == _space.Weighing.Rank ? region.WeightBound : value)];
        TimePlan plan = _draft.ToPlan();
        TimeModel model = _space.Model(new(rank, plan, held), plan, items, item => !Stands(item));
        model.CountsOnlyFree = true;
        if (_space.SizeOf(model) is not { } size)
        {
            region.Work = long.MaxValue;
            return;
        }

        long constant = _space.Encode(model, model.Stage).Constant
            + CostOf(Objective, items.Where(item => !model.IsFree(item)));
        model.Integers.Hint = [.. model.Hint];
        IntegerSolution solution =
            context.CpSat!.Solve(model.Integers, context, SearchOptions.For(CpSatPreset.Assignment, region.Work));
        _work += WorkToStart + (100L * _space.ItemCount) + (20_000 * size)
            + (solution.Status == SearchStatus.Stopped ? region.Work : 0);
        Raise(region, solution, constant);
        if (solution.Values is { } values && IsOpen(region))
        {
            int[] blockers = Adopt(items, model.Decode(values).Shifts);
            if (solution.Status == SearchStatus.Optimal && IsOpen(region))
            {
                int[] grown = [.. items, .. blockers];
                Region merged =
                    Merge(_space.Near(grown, _draft.Shifts, _isOnShift ? 0 : grown.Length * 5 / 4, ref _random));
                merged.Work = blockers.Length == 0 ? long.MaxValue : merged.Work;
                _open.Enqueue(merged);
            }
        }

        region.Work *= solution.Status == SearchStatus.Optimal ? 1 : 4;
    }

    // What must be removed bounds what must move, and needs no times: only a literal for each item that stays.
    private void Weigh(Region region, int[] items, WorkContext context)
    {
        var model = new IntegerModel();
        var variableOf = items.ToDictionary(item => item, item => model.AddBoolean(_weight.Weights[item]));
        model.Rows.AddRange(items.SelectMany(item => _clashes.Of[item].ToArray())
            .Distinct().Select(c => _clashes.All[c])
            .Select(clash => new LinearRow(Array.ConvertAll(clash.Items, item => variableOf[item]),
                clash.Demands, Max: clash.Capacity)));
        model.Hint = Array.ConvertAll(items, item => _draft.Shifts[item] == 0 ? 1L : 0);
        long work = region.Work * (1 + (items.Length / 50));
        IntegerSolution solution =
            context.CpSat!.Solve(model, context, SearchOptions.For(CpSatPreset.TightLinear, work));
        region.IsWeighed = solution.Status == SearchStatus.Optimal || items.Length <= MaxRegion;
        _work += WorkToStart + (region.IsWeighed ? 20_000L * items.Length : work);
        region.Work *= region.IsWeighed ? 1 : 4;
        Raise(region, solution, items.Sum(item => _weight.Weights[item]));
        if (solution.Values is { } stays && CostOf(_weight, items) > region.WeightBound)
        {
            BigInteger?[] shifts = new BigInteger?[_space.ItemCount];
            Array.ForEach(items, item => shifts[item] = stays[variableOf[item]] == 1 ? 0 : null);
            Adopt(items, shifts);
        }

        _open.Enqueue(region);
    }

    private void Raise(Region region, IntegerSolution solution, long constant)
    {
        // Before it has begun, CP-SAT has no bound.
        long bound = solution.Values is null ? 0 : constant - solution.Bound;
        long gain = Math.Max(0, bound - (_isOnShift ? region.ShiftBound : region.WeightBound));
        if (_isOnShift)
        {
            (region.ShiftBound, _shiftBound) = (region.ShiftBound + gain, _shiftBound + gain);
        }
        else
        {
            (region.WeightBound, _weightBound) = (region.WeightBound + gain, _weightBound + gain);
        }
    }

    // Tries a region's plan among all the other items, and keeps it unless it is worse. Returns those in its way.
    private int[] Adopt(int[] items, BigInteger?[] shifts)
    {
        (long, long) Cost() => (CostOf(_weight, items), _isOnShift ? CostOf(Objective, items) : 0);
        (var before, var cost, long work) =
            (items.ToDictionary(item => item, item => _draft.Shifts[item]), Cost(), _draft.Work);
        int[] movable = Array.FindAll(items, item => !_space.IsFixed(item));
        Array.ForEach(movable, item => _draft.Move(item, null));
        List<int> blockers = [];
        foreach (int item in movable.Where(item => shifts[item] is not null).OrderBy(item => shifts[item] != 0))
        {
            bool fits = _draft.Fits(item, shifts[item]!.Value);
            blockers.AddRange(fits ? [] : _draft.Blockers(item, shifts[item]!.Value));
            _draft.Move(item, fits ? shifts[item] : null);
        }

        foreach (int item in movable.Where(item => _draft.Shifts[item] is null))
        {
            _draft.Move(item, _draft.Nearest(item));
        }

        if ((!_space.AllowsUnplaced && Array.Exists(items, item => _draft.Shifts[item] is null)) || Cost()
            .CompareTo(cost) > 0)
        {
            _draft.MoveTo(before);
        }

        _work += _draft.Work - work;
        return [.. blockers.Where(item => !_space.IsFixed(item)).Except(items)];
    }

    // The largest region takes in the others.
    private Region Merge(int[] items)
    {
        Region[] parts = [.. items.Select(item => _regionOf[item] ??= new([item])).Distinct()];
        Region whole = parts.MaxBy(part => part.Items.Count)!;
        foreach (Region part in parts.Where(part => part != whole))
        {
            part.Items.ForEach(item => _regionOf[item] = whole);
            whole.Items.AddRange(part.Items);
            (whole.WeightBound, whole.ShiftBound) =
                (whole.WeightBound + part.WeightBound, whole.ShiftBound + part.ShiftBound);
            part.IsMerged = true;
        }

        return whole;
    }

    private sealed class Region(List<int> items)
    {
        public List<int> Items => items;

        public long WeightBound { get; set; }

        public long ShiftBound { get; set; }

        /// <summary>The limit of its next run of CP-SAT.</summary>
        public long Work { get; set; } = FirstWork;

        public bool IsWeighed { get; set; }

        public bool IsMerged { get; set; }
    }
}
