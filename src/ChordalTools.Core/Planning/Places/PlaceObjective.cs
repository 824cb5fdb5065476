using ChordalTools.Execution;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>An objective of a plan for places.</summary>
internal abstract class PlaceObjective(PlaceProblem problem, string name) : PlanObjective<Placement, PlaceModel>(name)
{
    /// <summary>The ways to run CP-SAT on it.</summary>
    public virtual CpSatPreset[] Presets => [CpSatPreset.Assignment];

    protected PlaceProblem Problem => problem;

    /// <summary>A quick bound, among the plans of which the facts hold.</summary>
    public abstract long LowerBound(PlaceFacts facts);

    /// <summary>Measures how far the local search is from a target; null where that would not guide it.</summary>
    public abstract Tracker? Track(WorkingPlan plan, PlaceFacts facts, Target target, Placement best);

    /// <summary>Its methods, other than CP-SAT.</summary>
    public virtual IEnumerable<Subsolver<Incumbent<Placement>>> Subsolvers(PlaceFacts facts) =>
        [LocalSearch.Improving(facts)];

    /// <summary>Adds what holds for every plan of this value, for the objectives of lower rank.</summary>
    public virtual void Imply(PlaceFacts facts, long value)
    {
    }

    /// <summary>While it is held, a bound on how many of these items the place has.</summary>
    public virtual int MaxItems(PlaceFacts facts, int place, int[] items) => items.Length;

    /// <summary>While it is held, every place that counts has at least this many items.</summary>
    public virtual long MinItems(PlaceFacts facts) => 0;

    /// <summary>False for places that this objective treats alike.</summary>
    public virtual bool SinglesOut(int place) => false;
}

/// <summary>Where a tracker's penalty reaches 0.</summary>
internal enum Target
{
    /// <summary>Nowhere: it only steers the first plan.</summary>
    Greedy,

    /// <summary>At the value of the best plan.</summary>
    Hold,

    /// <summary>At a value a little better than that.</summary>
    Step,

    /// <summary>At the bound.</summary>
    Bound,
}
