using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>
/// A planning problem as <see cref="Planner{TPlan, TModel}"/> sees it: items that get places, or items that get
/// starts. A plan never changes once made. Models are asked for on several threads at once.
/// </summary>
internal abstract class PlanSpace<TPlan, TModel>
    where TModel : PlanModel<TPlan>
{
    public abstract int ItemCount { get; }

    public abstract IReadOnlyList<PlanRule<TPlan, TModel>> Rules { get; }

    /// <summary>The highest rank first.</summary>
    public abstract IReadOnlyList<PlanObjective<TPlan, TModel>> Objectives { get; }

    /// <summary>
    /// The items that a complete plan must hold. The first are the likeliest to be named in a conflict.
    /// </summary>
    public abstract int[] RequiredItems { get; }

    /// <summary>A quick plan, which may fail to be complete.</summary>
    public abstract TPlan FirstPlan(WorkContext context);

    /// <summary>Whether the plan holds every required item.</summary>
    public abstract bool IsComplete(TPlan plan);

    /// <summary>A few required items that plainly cannot all be held, where that is quick to see.</summary>
    public virtual PlanConflict? FindPlainConflict(WorkContext context) => null;

    /// <summary>A quick bound on the stage's objective.</summary>
    public abstract long LowerBound(PlanStage<TPlan> stage, WorkContext context);

    /// <summary>The methods that need no CP-SAT. They hand their plans to <see cref="Offer"/>.</summary>
    public abstract IEnumerable<Subsolver<Incumbent<TPlan>>> Subsolvers(PlanStage<TPlan> stage);

    /// <summary>The ways to run CP-SAT on the whole model, each a subsolver. The first also solves the parts.</summary>
    public virtual CpSatPreset[] Presets(PlanStage<TPlan> stage) => [CpSatPreset.Default];

    /// <summary>About the work of building and loading the whole model; null where it is too large to try.</summary>
    public abstract long? WholeModelWork(PlanStage<TPlan> stage);

    /// <summary>The variables for every item. An optimal plan of the stage must be among their solutions.</summary>
    public abstract TModel WholeModel(PlanStage<TPlan> stage, TPlan current, WorkContext context);

    /// <summary>The variables for about this many related items. The others stay as they are in the plan.</summary>
    public abstract TModel? Neighborhood(
        PlanStage<TPlan> stage, TPlan current, int size, ref SplitMix random, WorkContext context);

    /// <summary>
    /// The variables for some required items, as if there were no other items and only these rules. Null where the
    /// model would be too large.
    /// </summary>
    public abstract TModel? ModelOf(int[] items, IReadOnlyList<PlanRule<TPlan, TModel>> rules, WorkContext context);

    /// <summary>
    /// Posts the stage's objective, which is returned, the values of those before it, and the rules. Objectives come
    /// first, so that rules can strengthen their constraints with the variables that those add.
    /// </summary>
    public LinearSum Encode(TModel model, PlanStage<TPlan> stage)
    {
        IntegerModel integers = model.Integers;
        for (int rank = 0; rank < stage.Rank; rank++)
        {
            integers.Rows.Add(Objectives[rank].Encode(model).AtMost(stage.Held[rank]));
        }

        LinearSum sum = stage.SeeksAnyPlan ? new() : Objectives[stage.Rank].Encode(model);
        foreach ((int variable, long coefficient) in sum.Terms)
        {
            IntegerVariable old = integers.Variables[variable];
            integers.Variables[variable] = old with { Gain = old.Gain - coefficient };
        }

        foreach (PlanRule<TPlan, TModel> rule in Rules)
        {
            rule.Encode(model);
        }

        return sum;
    }

    /// <summary>
    /// Offers a plan that obeys the rules, and returns true if it is taken. An incumbent maximises, so its value and
    /// its bound are the negatives of the objective's.
    /// </summary>
    public bool Offer(PlanStage<TPlan> stage, Incumbent<TPlan> best, TPlan plan) =>
        IsComplete(plan)
        && stage.Held.Select((held, rank) => Objectives[rank].ValueOf(plan) <= held).All(holds => holds)
        && best.Offer(plan, stage.SeeksAnyPlan ? 0 : -Objectives[stage.Rank].ValueOf(plan));
}
