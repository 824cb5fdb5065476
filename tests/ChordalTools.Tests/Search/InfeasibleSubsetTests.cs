using ChordalTools.Execution;
using ChordalTools.Optimization.CpSat;
using ChordalTools.Search;

namespace ChordalTools.Tests.Search;

public class InfeasibleSubsetTests
{
    [Fact]
    public void A_test_leaves_just_the_demands_that_conflict() => TestGraphs.ForSeeds(50, random =>
    {
        int[] all = [.. Enumerable.Range(0, 200)];
        int[] needed = [.. all.Where(demand => demand == 7 || random.Next(50) == 0)];
        Assert.Equal(needed, InfeasibleSubset.Shrink(all, some => !needed.Except(some).Any(), 1, new()));
    });

    [Fact]
    public void Assumptions_leave_a_minimal_set()
    {
        var model = new IntegerModel();
        int[] all = [.. Enumerable.Range(0, 30).Select(_ => model.AddBoolean())];
        model.Rows.Add(new([3, 9, 14, 20, 27], [1, 1, 1, 1, 1], Max: 2));
        var context = new WorkContext(loadCpSat: CpSatSolver.Load);
        int[] subset = InfeasibleSubset.Find(model, all, 1_000_000_000, context)!;

        Assert.Equal(3, subset.Length);
        Assert.Empty(subset.Except([3, 9, 14, 20, 27]));
        Assert.Null(InfeasibleSubset.Find(model, all[..10], 1_000_000_000, context));
    }
}
