using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.DensestSubgraph;

/// <summary>
/// Reduces -Keep and -Prefer to bonuses on vertices, exactly. Kept vertices leave the graph, and their edges become
/// bonuses. -Prefer is folded into the weights as in <see cref="PreferredGains"/>. The plain problem is solved first,
/// because it has quicker methods, and its bound proves the folded one wherever the earlier plan is still a best one.
/// O(n + m) besides the solving.
/// </summary>
/// <param name="solve">Works on the goals of a problem, and leaves each with an answer and a bound.</param>
/// <param name="epsilon">The share of the best value that an answer may miss.</param>
/// <param name="token">Cancels the work.</param>
internal sealed class LimitReduction(
    Action<DensestSubgraphProblem, Goal[]> solve, decimal epsilon, CancellationToken token)
{
    /// <summary>
    /// An outcome for each of the sizes, which are distinct, ascending, and no less than the number kept.
    /// </summary>
    public Outcome[] Solve(DensestSubgraphProblem problem, int[] sizes, PlanLimits limits)
    {
        if (limits.Keep is not { } keep)
        {
            return Solve(problem, sizes, limits.Earlier, problem.IsWorthless);
        }

        (DensestSubgraphProblem rest, int[] names, Selection kept) = problem.Take(keep, token);
        int[]? earlier = limits.Earlier is null ? null : Indexes.Pick(limits.Earlier, names);
        int[] smaller = Array.ConvertAll(sizes, k => k - keep.Length);
        return [.. Solve(rest, smaller, earlier, problem.IsWorthless).Select(outcome => outcome with
        {
            Best = new([.. keep, .. Indexes.Pick(names, outcome.Best.Vertices)], kept.Value + outcome.Best.Value),
            Bound = kept.Value + outcome.Bound,
        })];
    }

    private Outcome[] Solve(DensestSubgraphProblem problem, int[] sizes, int[]? earlier, bool isWorthless)
    {
        Goal[] goals = Array.ConvertAll(sizes, k => new Goal(k, epsilon));
        if (earlier is null)
        {
            solve(problem, goals);
            return Array.ConvertAll(goals, goal => new Outcome(goal.Answer, goal.Bound, goal.Method));
        }

        // Bonuses cannot be negative. With the size fixed, adding 1 to each changes no choice.
        var agreement = new Gains(0, Array.ConvertAll(earlier, place => PreferredGains.Agreement(place) + 1L));
        int[] nearest = agreement.BestFirst(Indexes.All(earlier.Length));
        long scale = (2L * sizes.Append(0).Max()) + 1;
        DensestSubgraphProblem scaled = problem.Scale(scale, agreement.Bonuses!);
        Selection[] unchanged =
            Array.ConvertAll(sizes, k => problem.Select(nearest[..k], problem.PullOf(nearest[..k], token)));
        Array.ForEach(Indexes.All(sizes.Length), i => goals[i].Offer(unchanged[i]));
        solve(problem, goals);
        if (isWorthless)
        {
            return [.. goals.Select((goal, i) => new Outcome(unchanged[i], goal.Bound, goal.Method))];
        }

        Goal[] seconds = Array.ConvertAll(goals, goal =>
        {
            var second = new Goal(goal.K, epsilon);
            second.Offer(goal.Answer with { Value = (scale * goal.Value) + agreement.BonusOf(goal.Answer.Vertices) });
            second.Tighten((scale * Math.Min(goal.Bound, problem.TotalWeight)) + agreement.BonusOf(nearest[..goal.K]),
                goal.Method);
            return second;
        });
        solve(scaled, [.. seconds.Where(second => !second.IsSettled)]);
        return Array.ConvertAll(seconds, goal => new Outcome(
            goal.Answer with { Value = goal.Value / scale }, goal.Bound / scale, goal.Method, !goal.IsProved));
    }

    /// <summary>The end of the work on one size.</summary>
    internal sealed record Outcome(
        Selection Best, long Bound, DensestSubgraphAlgorithm Method, bool PreferenceIsOpen = false);
}
