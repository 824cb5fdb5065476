using System.Collections.Concurrent;
using ChordalTools.Execution;

namespace ChordalTools.Planning;

/// <summary>What is true of every plan of a stage. Bounds and models build on it.</summary>
internal sealed class PlaceFacts
{
    private readonly ConcurrentDictionary<object, object> _computed = [];

    public PlaceFacts(PlaceSpace space, PlanStage<Placement> stage, WorkContext context)
    {
        (Space, Stage, Context) = (space, stage, context);
        MustPlace = [.. space.Problem.IsRequired];
        MayPlace = [.. space.Options.Select((places, item) => places.Length >= space.Problem.CountOf(item))];
        foreach (PlaceRule rule in space.PlaceRules)
        {
            rule.Imply(this);
        }

        for (int rank = 0; rank < stage.Rank; rank++)
        {
            space.PlaceObjectives[rank].Imply(this, stage.Held[rank]);
        }
    }

    public PlaceSpace Space { get; }

    public PlanStage<Placement> Stage { get; }

    /// <summary>That of the whole search, for bounds that take some time.</summary>
    public WorkContext Context { get; }

    public bool[] MustPlace { get; }

    /// <summary>False for an item that is allowed in too few places.</summary>
    public bool[] MayPlace { get; }

    /// <summary>The weight that is left out, among the items that may be placed.</summary>
    public long LeftOut { get; set; }

    /// <summary>The number of places that are not empty, where it is known.</summary>
    public int? PlacesInUse { get; set; }

    /// <summary>Works out a consequence of the facts once for each owner.</summary>
    public T Once<T>(object owner, Func<T> compute)
        where T : class => (T)_computed.GetOrAdd(owner, _ => compute());
}
