using System.Runtime.CompilerServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>
/// Items into places, so that linked items never share one: list colouring with rules and objectives.
/// </summary>
internal sealed class PlaceSpace : PlanSpace<Placement, PlaceModel>
{
    // CP-SAT would spend the usual time limit on loading a larger model.
    private const long MaxLiterals = 6_000_000;
    private const long WorkPerLiteral = 150;

    private readonly ConditionalWeakTable<PlanStage<Placement>, PlaceFacts> _facts = [];
    private readonly WorkContext _context;
    private readonly int[] _items, _places;

    /// <summary>The rules include <see cref="NoClash"/>.</summary>
    public PlaceSpace(
        PlaceProblem problem, IEnumerable<PlaceRule> rules, IEnumerable<PlaceObjective> objectives, WorkContext context)
    {
        (Problem, _context) = (problem, context);
        (_items, _places) = (Indexes.All(problem.ItemCount), Indexes.All(problem.PlaceCount));
        (PlaceRules, PlaceObjectives) = ([.. rules], [.. objectives]);
        Options = Array.ConvertAll(_items, item => OptionsOf(item, PlaceRules));
        Cliques = new(problem.Graph.Topology, context);
        Demand = new int[problem.PlaceCount];
        foreach (int place in Options.Where(places => places != _places).SelectMany(places => places))
        {
            Demand[place]++;
        }
    }

    public PlaceProblem Problem { get; }

    public PlaceRule[] PlaceRules { get; }

    public PlaceObjective[] PlaceObjectives { get; }

    /// <summary>The ascending places that each item may have. Items that may have all share one array.</summary>
    public int[][] Options { get; }

    /// <summary>For each place, the number of items that may have it but not every place.</summary>
    public int[] Demand { get; }

    public ItemCliques Cliques { get; }

    /// <summary>Items that weigh no more than what any plan leaves out, among those that may be placed.</summary>
    public int[] Surplus => field ??= SurplusItems.Find(this, _context);

    /// <summary>
    /// A plan to start from, in place of the greedy one. It obeys the rules, but need not be complete.
    /// </summary>
    public Placement? Start { get; init; }

    public override int ItemCount => Problem.ItemCount;

    public override IReadOnlyList<PlanRule<Placement, PlaceModel>> Rules => PlaceRules;

    public override IReadOnlyList<PlanObjective<Placement, PlaceModel>> Objectives => PlaceObjectives;

    public override int[] RequiredItems => [.. Indexes.Where(Problem.IsRequired)
        .OrderBy(item => Options[item].Length).ThenByDescending(new Clashes(Problem.Graph.Topology).ReachOf)];

    public PlanOutcome<Placement> Solve() => new Planner<Placement, PlaceModel>(this).Solve(_context);

    public bool Allows(int item, int place) =>
        Options[item] == _places || Options[item].AsSpan().BinarySearch(place) >= 0;

    public override Placement FirstPlan(WorkContext context) =>
        Start ?? GreedyPlan.Find(FactsOf(new(-1, Placement.Empty(Problem), [])), context.Polynomial);

    public override bool IsComplete(Placement plan) =>
        Array.TrueForAll(_items, item => !Problem.IsRequired[item] || plan.IsPlaced(item));

    public override PlanConflict? FindPlainConflict(WorkContext context) => PlainConflicts.Find(this, context);

    public override long LowerBound(PlanStage<Placement> stage, WorkContext context) =>
        PlaceObjectives[stage.Rank].LowerBound(FactsOf(stage));

    public override IEnumerable<Subsolver<Incumbent<Placement>>> Subsolvers(PlanStage<Placement> stage) =>
        stage.SeeksAnyPlan
            ? [Reinsertion.Completing(FactsOf(stage))]
            : PlaceObjectives[stage.Rank].Subsolvers(FactsOf(stage));

    public override CpSatPreset[] Presets(PlanStage<Placement> stage) =>
        stage.SeeksAnyPlan ? [CpSatPreset.Assignment] : PlaceObjectives[stage.Rank].Presets;

    public override long? WholeModelWork(PlanStage<Placement> stage) =>
        Literals(_items, Options, UsablePlaces(FactsOf(stage), stage.Start).Length) is <= MaxLiterals and var literals
            ? literals * WorkPerLiteral
            : null;

    public override PlaceModel WholeModel(PlanStage<Placement> stage, Placement current, WorkContext context)
    {
        // Leaving an item out breaks no rule, so a complete plan needs only the required ones.
        PlaceFacts facts = FactsOf(stage);
        int[] free = stage.SeeksAnyPlan ? Indexes.Where(Problem.IsRequired) : _items;
        int[] usable = UsablePlaces(facts, current);
        int[][] options = Array.ConvertAll(free, item => Options[item] == _places ? usable : Options[item]);
        BreakSymmetry(facts, stage.SeeksAnyPlan ? null : current, free, options);
        return new(facts, current, Placement.Empty(Problem), free, options);
    }

    public override PlaceModel Neighborhood(
        PlanStage<Placement> stage, Placement current, int size, ref SplitMix random, WorkContext context) =>
        PlaceNeighborhood.Pick(FactsOf(stage), current, size, ref random);

    public override PlaceModel? ModelOf(
        int[] items, IReadOnlyList<PlanRule<Placement, PlaceModel>> rules, WorkContext context)
    {
        if (Literals(items, Options, _places.Length) > MaxLiterals)
        {
            return null;
        }

        var empty = Placement.Empty(Problem);
        PlaceFacts facts = FactsOf(new(-1, empty, []));
        int[] free = [.. items.Order()];
        PlaceRule[] kept = [.. rules.Cast<PlaceRule>()];
        int[][] options = Array.ConvertAll(free, item => OptionsOf(item, kept));
        if (kept.Length == PlaceRules.Length)
        {
            BreakSymmetry(facts, null, free, options);
        }

        return new(facts, empty, empty, free, options);
    }

    private PlaceFacts FactsOf(PlanStage<Placement> stage) => _facts.GetValue(stage, _ => new(this, stage, _context));

    private int[] OptionsOf(int item, PlaceRule[] rules)
    {
        _context.Token.ThrowIfCancellationRequested();
        int[] places = _places;
        foreach (PlaceRule rule in rules)
        {
            places = rule.Narrow(item, places);
        }

        return places;
    }

    private long Literals(int[] items, int[][] options, int usable) =>
        (long)(items.Sum(item => (double)Math.Min(usable, options[item].Length))
            * (2 + PlaceRules.Length + Cliques.PerItem));

    // Places that nothing tells apart can be renamed among themselves.
    private bool IsOrdinary(int place, int rank) => Demand[place] == 0
        && !Array.Exists(PlaceRules, rule => rule.SinglesOut(place))
        && !PlaceObjectives.Take(rank + 1).Any(objective => objective.SinglesOut(place));

    // Where no better plan uses more places than this one, it needs no more of the ordinary ones either.
    private int[] UsablePlaces(PlaceFacts facts, Placement current)
    {
        int rank = facts.Stage.Rank;
        if (rank < 0 || (facts.PlacesInUse is null && PlaceObjectives[rank] is not FewestPlaces))
        {
            return _places;
        }

        return [.. _places.Except(_places.Where(place => IsOrdinary(place, rank))
            .OrderBy(place => current.Members[place].IsEmpty).Skip(current.PlacesInUse))];
    }

    // Where all places are ordinary, the items of one clique may be given theirs: as in the current plan, or in order.
    private void BreakSymmetry(PlaceFacts facts, Placement? current, int[] free, int[][] options)
    {
        if (!Array.TrueForAll(_places, place => IsOrdinary(place, facts.Stage.Rank)))
        {
            return;
        }

        int next = 0;
        foreach (int item in Cliques.Largest(facts).Where(item => facts.MustPlace[item]))
        {
            int position = Array.BinarySearch(free, item), count = Problem.CountOf(item);
            if (position >= 0 && options[position].Length > 0)
            {
                options[position] = current is null
                    ? [.. _places.Skip(next).Take(count)]
                    : [.. current.PlacesOf(item).ToArray().Order()];
                next += count;
            }
        }
    }
}
