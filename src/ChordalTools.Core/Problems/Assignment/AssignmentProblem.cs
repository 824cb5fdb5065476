using System.Numerics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Planning;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.Assignment;

/// <summary>The options as the planner's rules and objectives.</summary>
internal sealed class AssignmentProblem
{
    public AssignmentProblem(Graph graph, AssignmentOptions options)
    {
        Options = options;
        int[]?[] pins = Array.Find(options.Lists, lists => lists.Kind == ListKind.Fixed)?.Places ?? [];
        IsFixed = [.. Indexes.All(graph.VertexCount).Select(item => pins.ElementAtOrDefault(item) is not null)];
        bool[] isRequired = Indexes.ToMask([.. options.Keep, .. Indexes.Where(IsFixed)], graph.VertexCount);

        // One seat more than there are places is as impossible as any larger number.
        int[]? counts = options.Counts?.Select(count => Math.Min(count, options.Places.Length + 1)).ToArray();
        RequireRoom(graph, counts);
        PlaceProblem problem = Items = new(graph, options.Places, isRequired, counts);
        Rules =
        [
            .. options.Lists.Select(lists => new Listed(problem, lists)),
            .. options.Needs.Select(need => new Needs(problem, need)),
            .. options.Absences.Length > 0 ? [new Away(problem, options.Absences)] : Array.Empty<PlaceRule>(),
            new NoClash(problem),
            .. options.Limits.Select(limit => new Capacity(problem, limit)),
            .. options.Together is { } together ? [new Together(problem, together)] : Array.Empty<PlaceRule>(),
            .. options.Order is { } order ? [new Ordered(problem, order)] : Array.Empty<PlaceRule>(),
        ];
        Objectives = [.. ListObjectives()];
    }

    public AssignmentOptions Options { get; }

    public PlaceProblem Items { get; }

    public bool[] IsFixed { get; }

    /// <summary>In the order in which they are asked why a place cannot have an item.</summary>
    public PlaceRule[] Rules { get; }

    public PlaceObjective[] Objectives { get; }

    private IEnumerable<PlaceObjective> ListObjectives()
    {
        Weights weights = Items.Graph.Weights;
        yield return new LeastLeftOut(Items, "Unassigned", weights);
        if (weights.Units.Contains(0))
        {
            yield return new LeastLeftOut(
                Items, "Unassigned of weight 0", new(Array.ConvertAll(weights.Units, w => w == 0 ? 1L : 0), 0));
        }

        if (Options.Fewest)
        {
            yield return new FewestPlaces(Items);
        }

        // First the loads of all rows together, and then those by each column.
        foreach (ItemGroups? groups in Options.BalanceBy.Prepend(null).Skip(Options.Balance ? 0 : 1))
        {
            var table = new LoadTable(Items, groups, Factors(), skipsEmptyPlaces: Options.Fewest);
            yield return new EvenLoads(table, isBusiest: true);
            yield return new EvenLoads(table, isBusiest: false);
        }

        if (Options.Earlier is { } earlier)
        {
            yield return new FewestChanges(Items, earlier);
        }

        if (Options.Costs is { } costs)
        {
            yield return new LeastCost(Items, Weights.Exact(costs));
        }
    }

    // Whole numbers in the inverse ratio of the shares: exactly, or else to six digits.
    private (long[] OfPlace, decimal OfWhole)? Factors()
    {
        const long Precision = 1_000_000;
        if (Options.Shares is not { } shares)
        {
            return null;
        }

        long[] units = Weights.Exact(shares).Units;
        BigInteger multiple = units.Distinct()
            .Aggregate(BigInteger.One, (lcm, share) => lcm / BigInteger.GreatestCommonDivisor(lcm, share) * share);
        BigInteger common = BigInteger.Min(multiple, (BigInteger)Precision * units.Max());
        BigInteger maxLoad = common / units.Min() * (1 + Items.Graph.Weights.Units.Sum());
        if (maxLoad * (1 + Items.PlaceCount) > Limits.MaxTotalWeight)
        {
            throw ProblemErrors.WeightsTooLong("-Share");
        }

        long[] factors = Array.ConvertAll(units, share => (long)(common / share));
        return (factors, factors[Array.IndexOf(units, units.Max())] * shares.Max());
    }

    private void RequireRoom(Graph graph, int[]? counts)
    {
        const int BytesPerSeat = 200, BytesPerLoad = 100;
        long seats = counts?.Sum(count => (long)count) ?? graph.VertexCount, most = counts?.DefaultIfEmpty().Max() ?? 1;
        long loads = Options.BalanceBy.Sum(groups => (long)groups.Values.Length) * Options.Places.Length;
        Memory.Require(
            (seats * BytesPerSeat) + (loads * BytesPerLoad), "This plan", "Plan fewer rows or places at a time.");
        if (most > 1 && Options.Limits.Select(limit => limit.Sizes ?? []).Append(graph.Weights.Units)
            .Any(sizes => sizes.Sum() > Limits.MaxTotalWeight / most))
        {
            throw ProblemErrors.WeightsTooLong("-Count");
        }
    }
}
