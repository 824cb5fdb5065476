using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning.Time;

/// <summary>The problem of giving items starts, as the planner sees it.</summary>
internal sealed class TimeSpace : PlanSpace<TimePlan, TimeModel>
{
    /// <summary>Up to this many movable items, CP-SAT takes the whole model at once.</summary>
    public const int FewItems = 40;

    // Beyond these, CP-SAT needs longer to load a model than our own methods need to improve the plan.
    private const int MaxSizeToComplete = 100_000, MaxSizeToOptimize = 4000, MaxNeighborhoodSize = 800;

    // After End or Peak the total shift only breaks ties, and is far harder to prove. So it gets little work.
    private const int MaxItemsToProveTies = 12;
    private const long TieBreakWork = 30_000_000;

    private readonly ShiftRange[] _horizon;
    private readonly TimeObjective[] _objectives;
    private readonly bool[]? _isOptional;
    private (long[] Held, ClashSet Clashes)? _clashes;

    /// <param name="items">The items.</param>
    /// <param name="horizon">For each item, shifts among which are those of some best plan.</param>
    /// <param name="rules">The rules, with the quickest first.</param>
    /// <param name="objectives">The objectives by rank.</param>
    /// <param name="isOptional">
    /// If given, these items may go without a place, and the others stay where they are.
    /// </param>
    public TimeSpace(
        TimeItems items, ShiftRange[] horizon, TimeRule[] rules, TimeObjective[] objectives, bool[]? isOptional = null)
    {
        (Items, _horizon, TimeRules, _objectives, _isOptional) = (items, horizon, rules, objectives, isOptional);
        Dependencies = rules.OfType<DependencyRule>().FirstOrDefault() ?? new(items, []);
        Ranges = new Propagation(items, horizon, rules).Ranges;
        Movable = [.. Enumerable.Range(0, items.Count).Where(item => !IsFixed(item))];
    }

    public TimeItems Items { get; }

    public TimeRule[] TimeRules { get; }

    public DependencyRule Dependencies { get; }

    /// <summary>For each item, the first and the last shift that its windows and dependencies allow.</summary>
    public ShiftRange[] Ranges { get; }

    public int[] Movable { get; }

    public bool AllowsUnplaced => _isOptional is not null;

    /// <summary>The items that stand for the same row as this one, of which one at most gets a place.</summary>
    public Func<int, int[]> AlternativesOf { get; init; } = item => [item];

    /// <summary>No point or shift that matters is further from 0.</summary>
    public BigInteger Extent => field.IsZero ? field = 1 + (4 * Items.Period)
        + _horizon.Select(range => BigInteger.Max(-range.First, range.Last)).DefaultIfEmpty().Max()
        + Items.Starts.Select(
            (start, v) => start + (Items.Timeline.IsOpen(v) ? 0 : Items.LengthOf(v, Items.Timeline.Rules.Margin)))
            .DefaultIfEmpty().Max() : field;

    /// <summary>
    /// Whether the sum of all shifts fits the 64 bits of CP-SAT and of the objectives, with room to spare.
    /// </summary>
    public bool IsNarrow =>
        Extent * (Items.Count + 16) * (_objectives[0] is EndObjective end ? end.Scale : 1) < long.MaxValue / 16;

    public override int ItemCount => Items.Count;

    public override IReadOnlyList<PlanRule<TimePlan, TimeModel>> Rules => TimeRules;

    public override IReadOnlyList<PlanObjective<TimePlan, TimeModel>> Objectives => _objectives;

    public override int[] RequiredItems => AllowsUnplaced ? [] : Indexes.All(Items.Count);

    /// <summary>The objective in which items pay their weight, and its rank.</summary>
    public (ItemWeight Objective, int Rank) Weighing =>
        (_objectives.OfType<ItemWeight>().First(), Array.FindIndex(_objectives, each => each is ItemWeight));

    public bool IsFixed(int item) => !_isOptional?[item] ?? Ranges[item].First == Ranges[item].Last;

    /// <summary>The rules, and those that keep the values of the objectives before the stage's.</summary>
    public TimeRule[] RulesOf(PlanStage<TimePlan> stage) =>
        [.. TimeRules, .. stage.Held.Select((value, rank) => _objectives[rank].HeldAt(value)).OfType<TimeRule>()];

    /// <summary>The sets of items of which some must pay their weight, in this stage.</summary>
    public ClashSet ClashesOf(PlanStage<TimePlan> stage, CancellationToken token)
    {
        long[] held = [.. stage.Held.Take(Weighing.Rank)];
        if (_clashes is not { } known || !known.Held.SequenceEqual(held))
        {
            ItemWeight objective = Weighing.Objective;
            _clashes = known = (held, new(objective.Clashes(this, RulesOf(stage), token), objective.Weights));
        }

        return known.Clashes;
    }

    /// <summary>A draft with the items that have one place only, as far as they fit.</summary>
    public Draft DraftOfFixed(IReadOnlyList<TimeRule> rules, CancellationToken token)
    {
        var draft = new Draft(Items, Ranges, rules, token);
        foreach (int item in Enumerable.Range(0, Items.Count).Where(IsFixed))
        {
            draft.Move(item, AllowsUnplaced ? 0 : draft.Next(item, Ranges[item].First, 1));
        }

        return draft;
    }

    /// <summary>The plan from which the planner started.</summary>
    public TimePlan? First { get; private set; }

    public override TimePlan FirstPlan(WorkContext context) => First = BuildFirstPlan(context);

    public override bool IsComplete(TimePlan plan) =>
        AllowsUnplaced || Array.TrueForAll(plan.Shifts, shift => shift is not null);

    public override PlanConflict? FindPlainConflict(WorkContext context)
    {
        PlanConflict? Find(int[] rules) =>
            new Propagation(Items, _horizon, Indexes.Pick(TimeRules, rules)).FindConflict(context.Token) is { } items
                ? new(items, [.. rules.Select(rule => TimeRules[rule].Name).Distinct()])
                : null;

        int[] all = Indexes.All(TimeRules.Length);
        return Find(all) is null ? null
            : Find(InfeasibleSubset.Shrink(all, some => Find(some) is not null, 1, context));
    }

    public override long LowerBound(PlanStage<TimePlan> stage, WorkContext context) =>
        _objectives[stage.Rank].LowerBound(this, stage, context);

    public override IEnumerable<Subsolver<Incumbent<TimePlan>>> Subsolvers(PlanStage<TimePlan> stage) =>
        stage.SeeksAnyPlan ? [RuinAndRecreate.Completing(this, stage)]
        : IsTieBreak(stage) ? [RuinAndRecreate.Improving(this, stage, TieBreakWork + (100_000L * Items.Count))]
        : _objectives[stage.Rank].Subsolvers(this, stage);

    public override CpSatPreset[] Presets(PlanStage<TimePlan> stage) =>
        [stage.SeeksAnyPlan ? CpSatPreset.Clauses : _objectives[stage.Rank].Preset];

    public override long? WholeModelWork(PlanStage<TimePlan> stage)
    {
        const long WorkPerInterval = 30_000;
        return IsNarrow && !IsTieBreak(stage) && (stage.SeeksAnyPlan || Movable.Length <= MaxSizeToOptimize)
            ? SizeOf(WholeModel(stage, stage.Start, new())) * WorkPerInterval
            : null;
    }

    public override TimeModel WholeModel(PlanStage<TimePlan> stage, TimePlan current, WorkContext context) =>
        Model(stage, current, stage.SeeksAnyPlan ? RequiredItems : Movable)!;

    public override TimeModel? Neighborhood(
        PlanStage<TimePlan> stage, TimePlan current, int size, ref SplitMix random, WorkContext context)
    {
        // A few series already make a model that is slow to load.
        if (!IsNarrow || IsTieBreak(stage) || Movable.Length == 0 || Items.ItemOf.Length > 3 * Items.Count)
        {
            return null;
        }

        int[] costly = _objectives[stage.Rank] is ItemCost cost
            ? Array.FindAll(Movable, item => cost.CostOf(item, current.Shifts[item]) > 0)
            : [];
        int seed = costly.Length > 0 ? costly[random.Next(costly.Length)] : Movable[random.Next(Movable.Length)];
        int[] free = Near([seed], current.Shifts, size, ref random);
        TimeModel model = Model(stage, current, free);
        return SizeOf(model) <= MaxNeighborhoodSize ? model : null;
    }

    public override TimeModel? ModelOf(
        int[] items, IReadOnlyList<PlanRule<TimePlan, TimeModel>> rules, WorkContext context)
    {
        var none = new TimePlan(Items, new BigInteger?[Items.Count]);
        return IsNarrow && new TimeModel(this, new(-1, none, []), none, items, item => _horizon[item]) is var model
            && SizeOf(model) is not null ? model : null;
    }

    /// <summary>The variables for these items, within the shifts that can do as well as the plan does.</summary>
    public TimeModel Model(PlanStage<TimePlan> stage, TimePlan plan, int[] free, Func<int, bool>? isAbsent = null)
    {
        BigInteger reach = !stage.SeeksAnyPlan && _objectives[stage.Rank] is ShiftObjective total
            ? free.Sum(item => total.CostOf(item, plan.Shifts[item]))
            : TimeItems.Endless;
        long? end = stage.SeeksAnyPlan || _objectives[0] is not EndObjective ? null
            : stage.Rank > 0 ? stage.Held[0] : _objectives[0].ValueOf(plan);
        return new(
            this, stage, plan, Array.FindAll(free, item => !Ranges[item].IsEmpty),
            item => Ranges[item].Within(new(
                -reach, end is { } last ? BigInteger.Min(reach, ((EndObjective)_objectives[0]).LastShift(item, last))
                    : reach)),
            isAbsent);
    }

    /// <summary>Roughly how many intervals a model needs; null where that is too many.</summary>
    public long? SizeOf(TimeModel model)
    {
        bool isForAnyPlan = model.Stage.SeeksAnyPlan;
        TimeRule[] rules =
            _objectives[0] is PeakObjective peak && !isForAnyPlan ? [.. TimeRules, peak.HeldAt(0)] : TimeRules;
        long size = model.Free.Length + rules.Sum(rule => rule.SizeIn(model));
        return size <= (isForAnyPlan ? MaxSizeToComplete : MaxSizeToOptimize) ? size : null;
    }

    /// <summary>
    /// The seeds and other movable items, about this many in all: those that they depend on or that depend on them,
    /// and those that lie nearest on their resources.
    /// </summary>
    public int[] Near(int[] seeds, BigInteger?[] shifts, int count, ref SplitMix random)
    {
        double At(Use use, BigInteger? shift) => (double)Items.Wrap(use.Start + (shift ?? 0));
        HashSet<int> chosen = [.. seeds];
        List<int> found = [.. seeds];
        Usage[] usages =
            [.. TimeRules.Select(rule => rule.Usage).Append((_objectives[0] as PeakObjective)?.Usage).OfType<Usage>()];
        for (int next = 0; next < found.Count && found.Count < count; next++)
        {
            int item = found[next];
            List<(double Distance, int Item)> others = [];
            foreach (Usage usage in usages.Where(usage => usage.Of[item].Length > 0))
            {
                Use own = usage.Of[item][random.Next(usage.Of[item].Length)];
                double point = At(own, random.Next(2) == 0 ? 0 : shifts[item]), stretch = 1 + random.NextFraction();
                foreach (Use use in usage.On[own.Resource].Where(use => !IsFixed(use.Item)))
                {
                    double distance = At(use, shifts[use.Item]) - point;
                    others.Add(((distance < 0 ? -distance * stretch : distance * (3 - stretch)) + random.NextFraction(),
                        use.Item));
                }
            }

            found.AddRange(Dependencies.Before(item).Concat(Dependencies.After(item))
                .Where(other => !IsFixed(other)).Take(count - found.Count).Where(chosen.Add));
            found.AddRange(others.Order().Select(other => other.Item).Where(chosen.Add)
                .Take((count - found.Count + 1) / 2));
        }

        return [.. found];
    }

    private TimePlan BuildFirstPlan(WorkContext context)
    {
        var none = new TimePlan(Items, new BigInteger?[Items.Count]);
        if (!AllowsUnplaced && Array.Exists(Ranges, range => range.IsEmpty))
        {
            return none;
        }

        TimePlan? InOrder() => new SerialSchedule(this, context.Token).ByDeadline();
        TimePlan Nearby() => NearestStarts.Build(this, new(-1, none, []), TimeRules, context.Token).ToPlan();
        return _objectives[0] is EndObjective ? InOrder() ?? Nearby()
            : Nearby() is var plan && IsComplete(plan) ? plan
            : InOrder() ?? plan;
    }

    private bool IsTieBreak(PlanStage<TimePlan> stage) =>
        stage.Rank > 1 && Movable.Length > MaxItemsToProveTies;
}
