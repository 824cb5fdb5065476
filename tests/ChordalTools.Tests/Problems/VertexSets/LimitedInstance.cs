using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.VertexSets;
using static ChordalTools.VertexSetProblem;

namespace ChordalTools.Tests.Problems.VertexSets;

/// <summary>A small question with a random choice of all the limits, and every answer by brute force.</summary>
internal sealed class LimitedInstance
{
    private readonly int _initial, _count;

    // The sets that stay, as masks, that obey the rule of the problem.
    private readonly int[] _valid;

    public LimitedInstance(Random random, Topology topology, VertexSetProblem problem, int? capacity = null)
    {
        int n = _count = topology.VertexCount, all = (1 << n) - 1;
        (int min, int max) = new[] { (1, 1), (1, 9), (-3, 9), (0, 2) }[random.Next(4)];
        Graph = TestGraphs.Wrap(topology, TestGraphs.RandomWeights(random, n, min, max));
        CliqueFamily? onePer = problem == IndependentSet && random.Next(3) == 0
            ? Families.SharedValues(random, n, 1)
            : null;
        int[] clashes =
            [.. TestGraphs.Masks(topology).Select((mask, v) => problem == Clique ? all & ~mask & ~(1 << v) : mask)];
        int[] shares = onePer is null ? new int[n] : TestGraphs.Masks(onePer), groups = new int[all + 1];
        bool[] isFree = [.. Enumerable.Range(0, all + 1).Select(set => Members(set).All(v => (clashes[v] & set) == 0))];
        for (int set = 1; set <= all; set++)
        {
            groups[set] = n;
            for (int part = set; part > 0; part = (part - 1) & set)
            {
                groups[set] = isFree[part] ? Math.Min(groups[set], groups[set & ~part] + 1) : groups[set];
            }
        }

        _valid = [.. Enumerable.Range(0, all + 1).Where(
            set => groups[set] <= (capacity ?? 1) && Members(set).All(v => (shares[v] & set) == 0))];
        int start = Math.Max(_valid[random.Next(_valid.Length)], _valid[random.Next(_valid.Length)]);
        int keep = random.Next(4) switch
        {
            0 => 0,
            1 => random.Next(all + 1),
            _ => _valid[random.Next(_valid.Length)] & random.Next(),
        };
        InitialPlan? plan = random.Next(3) == 0
            ? null
            : new(Members(problem == VertexCover ? all & ~start : start), random.Next(4) == 0 ? null : random.Next(4));
        _initial = plan?.Vertices.Sum(v => 1 << v) ?? 0;
        int[]? earlier = random.Next(2) == 0 ? null : [.. clashes.Select(_ => random.Next(PlanLimits.Free, 2))];
        Options = new(problem)
        {
            Plan = plan,
            OnePer = onePer,
            Limits = new() { Keep = keep == 0 ? null : Members(keep), Earlier = earlier, Capacity = capacity },
        };
    }

    public Graph Graph { get; }

    public VertexSetOptions Options { get; }

    private bool IsCover => Options.Problem == VertexCover;

    private int Budget => Options.Plan?.MaxDeletion ?? _count;

    /// <summary>The result, which must be the best by every objective; null where rightly there is none.</summary>
    public VertexSetResult? AssertExact(WorkContext context)
    {
        int[] answers = Answers(Options.Limits.Keep, Budget);
        if (answers.Length == 0)
        {
            var error = Assert.Throws<ChordalToolsException>(() => VertexSetSolver.Solve(Graph, Options, context));
            int[] named = [.. ((IEnumerable<Vertex>)error.Target!).Select(IndexOf)];
            Assert.Equal("NoSolution", error.Id);
            Assert.Empty(named.Except(Options.Limits.Keep!));
            Assert.Empty(Answers(named, Budget));
            return null;
        }

        VertexSetResult result = VertexSetSolver.Solve(Graph, Options, context);
        Assert.Null(result.FindFault(new()));
        Assert.True(result.IsOptimal);
        Assert.Equal(answers.Max(Merit), Merit(StayingIn(result)));
        Assert.Equal(
            from budget in Enumerable.Range(0, Options.Plan?.MaxDeletion + 1 ?? 0)
            where Answers(Options.Limits.Keep, budget).Length > 0
            select (budget, BestValue(budget), true),
            result.Tradeoff.Select(row => (row.Deletions, row.Value, row.IsOptimal)));
        return result;
    }

    /// <summary>For a run that may be cut short: the answer is valid, and every bound is true.</summary>
    public void AssertSound(VertexSetResult result)
    {
        Assert.Null(result.FindFault(new()));
        Assert.Contains(StayingIn(result), Answers(Options.Limits.Keep, Budget));
        foreach (TradeoffRow row in result.Tradeoff.Append(new(Budget, result.Value, result.Bound)))
        {
            Assert.InRange(BestValue(row.Deletions), Math.Min(row.Value, row.Bound), Math.Max(row.Value, row.Bound));
        }
    }

    private int IndexOf(Vertex vertex) => Graph.VertexTable.IndexOf(vertex.Name);

    private int StayingIn(VertexSetResult result) =>
        result.Vertices.Sum(v => 1 << IndexOf(v)) ^ (IsCover ? (1 << _count) - 1 : 0);

    private decimal BestValue(int budget) =>
        Answers(Options.Limits.Keep, budget).Max(Merit).Weight is var best && IsCover
        ? Graph.Weights.Units.Sum() - best
        : best;

    private int[] Members(int set) => [.. Indexes.All(_count).Where(v => ((set >> v) & 1) == 1)];

    private int Deletions(int set) => int.PopCount(_initial & (IsCover ? set : ~set));

    private int[] Answers(int[]? keep, int budget) =>
        Array.FindAll(_valid, set => Deletions(set) <= budget && (keep ?? []).All(v => ((set >> v) & 1) == 1));

    private (long Weight, int Agreement, int Savings) Merit(int set) => (
        Graph.Weights.Sum(Members(set)),
        Options.Limits.Earlier?.Where((place, v) => place == ((set >> v) & 1)).Count() ?? 0,
        -Deletions(set));
}
