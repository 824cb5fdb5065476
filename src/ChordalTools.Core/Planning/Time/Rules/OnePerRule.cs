using System.Numerics;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>Of the items in one set, at most one has a place.</summary>
internal sealed class OnePerRule(TimeItems items, IntLists sets) : TimeRule("-OnePer")
{
    private readonly IntLists _setsOf = sets.Transpose(items.Count);

    public IEnumerable<int[]> Sets => Enumerable.Range(0, sets.Count).Select(set => sets[set].ToArray());

    public override Board NewBoard(BigInteger?[] shifts) => new OnePerBoard(_setsOf, Indexes.Filled(sets.Count, -1));

    public override string Reason(string blockers) => $"has the same -OnePer value as {blockers}";

    public override void Encode(TimeModel model)
    {
        foreach (int set in model.Free.SelectMany(item => _setsOf[item].ToArray()).Distinct())
        {
            model.Integers.AtMostOnes.Add(
                [.. sets[set].ToArray().Where(model.Holds).Select(item => model.IsPlaced(item) ?? ~model.Zero)]);
        }
    }

    public override IEnumerable<Violation> Violations(TimePlan plan) => Sets
        .SelectMany(set => set.Where(item => plan.Shifts[item] is not null).Skip(1))
        .Select(item => new Violation(item, $"{items.NameOf(item)} shares its -OnePer value"));

    private sealed class OnePerBoard(IntLists setsOf, int[] holders) : Board
    {
        public override BigInteger? Advance(int item, BigInteger shift, int direction, BigInteger limit) =>
            Blockers(item, shift).Any() ? null : shift;

        public override void Add(int item, BigInteger shift) =>
            Array.ForEach(setsOf[item].ToArray(), set => holders[set] = item);

        public override void Remove(int item, BigInteger shift) =>
            Array.ForEach(setsOf[item].ToArray(), set => holders[set] = -1);

        public override IEnumerable<int> Blockers(int item, BigInteger shift) =>
            Indexes.Pick(holders, setsOf[item]).Where(holder => holder >= 0);
    }
}
