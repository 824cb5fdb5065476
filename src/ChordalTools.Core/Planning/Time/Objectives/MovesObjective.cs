using System.Numerics;
using ChordalTools.Graphs;

namespace ChordalTools.Planning.Time;

/// <summary>The weight of the items that move.</summary>
internal sealed class MovesObjective(Weights weights) : ItemWeight("Moves", weights)
{
    public override long CostOf(int item, BigInteger? shift) => shift is { IsZero: false } ? Weights[item] : 0;

    public override IEnumerable<Clash> Clashes(TimeSpace space, IReadOnlyList<TimeRule> rules, CancellationToken token)
    {
        // An item that cannot stay beside the fixed ones alone must move, whatever the others do.
        Draft draft = space.DraftOfFixed(rules, token);
        bool[] mustMove = [.. draft.Shifts.Select((shift, item) => shift is null ? !draft.Fits(item, 0) : shift != 0)];
        for (int item = 0; item < mustMove.Length; item++)
        {
            draft.Move(item, mustMove[item] || draft.Shifts[item] is not null ? null : 0);
        }

        return Enumerable.Range(0, mustMove.Length).Where(item => mustMove[item]).Select(item => Clash.NotAll(item))
            .Concat(draft.Boards.SelectMany(board => board.Clashes()));
    }

    protected override void AddCost(TimeModel model, int item, LinearSum sum) =>
        sum.Add(model.Stays(item), -Weights[item]).Constant += Weights[item];
}
