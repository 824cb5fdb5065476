using System.Numerics;
using ChordalTools.Graphs;

namespace ChordalTools.Planning.Time;

/// <summary>The weight of the items that get no place.</summary>
internal sealed class UnplacedObjective(Weights weights) : ItemWeight("Unplaced", weights)
{
    public override long CostOf(int item, BigInteger? shift) => shift is null ? Weights[item] : 0;

    public override IEnumerable<Clash> Clashes(TimeSpace space, IReadOnlyList<TimeRule> rules, CancellationToken token)
    {
        Draft draft = space.DraftOfFixed(rules, token);
        return space.Movable.Where(item => draft.Nearest(item) is null).Select(item => Clash.NotAll(item))
            .Concat(rules.OfType<OnePerRule>().SelectMany(rule => rule.Sets)
                .Select(set => Array.FindAll(set, item => !space.IsFixed(item)))
                .Select(set => Clash.NotAll(set) with { Capacity = 1 }));
    }

    protected override void AddCost(TimeModel model, int item, LinearSum sum) =>
        sum.Add(model.IsPlaced(item)!.Value, -Weights[item]).Constant += Weights[item];
}
