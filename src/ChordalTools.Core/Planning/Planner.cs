using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>
/// The one search for plans. It finds a complete plan, and then takes the objectives by rank. For each, the space's own
/// methods run beside large neighbourhood search (Shaw 1998) and CP-SAT on the whole model, until the plan meets its
/// bound. Exponential in the worst case.
/// </summary>
internal sealed class Planner<TPlan, TModel>(PlanSpace<TPlan, TModel> space)
    where TPlan : class
    where TModel : PlanModel<TPlan>
{
    // Loading CP-SAT takes about this long, and most plans are proved by counting before then.
    private const long WorkBeforeCpSat = 30_000_000;

    // The limits of one run of CP-SAT on a neighbourhood, and on a part of a conflict.
    private const long NeighborhoodWork = 60_000_000, ConflictWork = 100_000_000;

    // With no exact method left, the search ends after this much work without a gain: less for few items.
    private const long MaxPatience = 10_000_000_000, PatiencePerPair = 30_000;

    private const int FirstNeighborhoodSize = 30;

    public PlanOutcome<TPlan> Solve(WorkContext context)
    {
        TPlan plan = space.FirstPlan(context);
        if (!space.IsComplete(plan))
        {
            if (space.FindPlainConflict(context) is { } plain)
            {
                return new(null, [], [], plain);
            }

            context.Status = "Looking for a first plan";
            Portfolio<Incumbent<TPlan>> any = StartSearch(new(-1, plan, []), new(plan, -1, 0));
            any.Run(context);
            if (any.Best.Value < 0)
            {
                return new(null, [], [], any.Best.IsProved ? Explain(context) : null);
            }

            plan = any.Best.Answer;
        }

        int[] ranks = Indexes.All(space.Objectives.Count);
        var search = new RankedSearch<TPlan>(plan, Array.ConvertAll(ranks, rank => new RankedObjective<TPlan>(
            answer => -space.Objectives[rank].ValueOf(answer), start => StartSearch(rank, start, context))));
        search.Run(context);
        Debug.Assert(!space.Rules.Any(rule => rule.Violations(search.Answer).Any()), "The plan obeys every rule.");
        return new(search.Answer, ValuesOf(search.Answer, ranks.Length), [.. ranks.Select(r => -search.BoundOf(r))]);
    }

    /// <summary>The methods that take turns in a stage.</summary>
    public IEnumerable<Subsolver<Incumbent<TPlan>>> Subsolvers(PlanStage<TPlan> stage)
    {
        List<Subsolver<Incumbent<TPlan>>> subsolvers = [.. space.Subsolvers(stage)];
        if (!stage.SeeksAnyPlan && space.ItemCount > FirstNeighborhoodSize)
        {
            subsolvers.Add(Neighborhoods(stage));
        }

        if (space.WholeModelWork(stage) is { } work)
        {
            subsolvers.AddRange(space.Presets(stage).Select(preset => WholeModel(stage, preset, work)));
        }

        return subsolvers;
    }

    private long[] ValuesOf(TPlan plan, int count) => [.. space.Objectives.Take(count).Select(o => o.ValueOf(plan))];

    private Portfolio<Incumbent<TPlan>> StartSearch(int rank, TPlan start, WorkContext context)
    {
        PlanObjective<TPlan, TModel> objective = space.Objectives[rank];
        var stage = new PlanStage<TPlan>(rank, start, ValuesOf(start, rank));
        (long value, long bound) = (objective.ValueOf(start), space.LowerBound(stage, context));
        Debug.Assert(bound <= value, "No plan beats a bound.");
        return StartSearch(stage, new(start, -value, -bound)
        {
            OnChange = (best, limit) => context.Status = $"{objective.Name}: {Show(best)} so far, bound {Show(limit)}",
        });

        string Show(long negative) => Wording.Number(objective.ToDecimal(-negative));
    }

    private Portfolio<Incumbent<TPlan>> StartSearch(PlanStage<TPlan> stage, Incumbent<TPlan> best) =>
        new(best, best.IsProved ? [] : Subsolvers(stage))
        {
            FirstRound = Math.Min(1_000_000, 20_000L * (1 + space.ItemCount)),
            Patience = (long)Math.Min(MaxPatience, PatiencePerPair * Math.Pow(1 + space.ItemCount, 2)),
        };

    private Subsolver<Incumbent<TPlan>> WholeModel(PlanStage<TPlan> stage, CpSatPreset preset, long loadingWork)
    {
        return new($"CP-SAT on the whole plan ({preset})", Run)
        {
            IsExact = true,
            MinWork = space.ItemCount > FirstNeighborhoodSize ? WorkBeforeCpSat + loadingWork : loadingWork,
        };

        Turn Run(Incumbent<TPlan> best, long work, WorkContext context)
        {
            // Building the model cannot be interrupted.
            if (context.Remaining < TimeSpan.FromMicroseconds(loadingWork / 1000) || context.CpSat is not { } solver)
            {
                return Turn.Exhausted;
            }

            TModel model = space.WholeModel(stage, best.Answer, context);
            long constant = Encode(model, stage, best);
            IntegerSolution solution = solver.Solve(model.Integers, context, SearchOptions.For(preset, work));
            if (solution.Values is { } values)
            {
                space.Offer(stage, best, model.Decode(values));
            }

            if (!stage.SeeksAnyPlan && solution.Status != SearchStatus.Infeasible)
            {
                best.Tighten(solution.Bound - constant);
            }
            else if (stage.SeeksAnyPlan && solution.Status == SearchStatus.Infeasible)
            {
                best.Tighten(-1);
            }

            return solution.Status == SearchStatus.Stopped ? Turn.Paused : Turn.Exhausted;
        }
    }

    // A neighbourhood that is solved grows, and one that is not shrinks. Ties are taken, which lets the plan drift.
    private Subsolver<Incumbent<TPlan>> Neighborhoods(PlanStage<TPlan> stage)
    {
        const long WorkToStart = 3_000_000, WorkPerItem = 200, WorkPerVariable = 10_000;
        var random = new SplitMix(1);
        (TPlan current, long value, double size, long credit) = (stage.Start, long.MinValue, FirstNeighborhoodSize, 0);
        return new("large neighbourhoods", Run) { MinWork = WorkBeforeCpSat + (10 * WorkPerItem * space.ItemCount) };

        Turn Run(Incumbent<TPlan> best, long work, WorkContext context)
        {
            if (context.CpSat is not { } solver)
            {
                return Turn.Exhausted;
            }

            current = best.Value > value ? best.Answer : current;
            for (credit += work; credit > 0 && !best.IsProved && !context.ShouldStop();)
            {
                credit -= WorkToStart + (WorkPerItem * space.ItemCount);
                if (space.Neighborhood(stage, current, (int)size, ref random, context) is not { } model)
                {
                    continue;
                }

                Encode(model, stage, best);
                IntegerSolution solution =
                    solver.Solve(model.Integers, context, SearchOptions.For(space.Presets(stage)[0], NeighborhoodWork));
                bool isSolved = solution.Status != SearchStatus.Stopped;
                credit -= (WorkPerVariable * model.Hint.Count) + (isSolved ? NeighborhoodWork / 8 : NeighborhoodWork);
                size = Math.Clamp(isSolved ? (size * 1.1) + 1 : size * 0.7, 2, space.ItemCount);
                if (solution.Values is { } values)
                {
                    current = model.Decode(values);
                    space.Offer(stage, best, current);
                }
            }

            value = best.Value;
            return Turn.Paused;
        }
    }

    // Returns the constant of the stage's objective, which the model lacks.
    private long Encode(TModel model, PlanStage<TPlan> stage, Incumbent<TPlan> best)
    {
        IntegerModel integers = model.Integers;
        LinearSum sum = space.Encode(model, stage);
        if (!stage.SeeksAnyPlan)
        {
            integers.Rows.Add(sum.AtMost(-best.Value) with { Min = -best.Bound - sum.Constant });
            integers.Hint = [.. model.Hint];
        }

        return sum.Constant;
    }

    /// <summary>
    /// Given that no plan is complete, drops the items and then the rules that this does not rest on.
    /// </summary>
    public PlanConflict Explain(WorkContext context)
    {
        context.Status = "Looking for the rows that conflict";
        int[] items = InfeasibleSubset.Shrink(
            space.RequiredItems, some => IsInfeasible(some, space.Rules), ConflictWork / 4, context);
        int[] rules = InfeasibleSubset.Shrink(
            Indexes.All(space.Rules.Count),
            some => IsInfeasible(items, [.. some.Select(rule => space.Rules[rule])]), ConflictWork, context);
        return new([.. items.Order()], [.. rules.Select(rule => space.Rules[rule].Name).Distinct()]);

        bool IsInfeasible(int[] some, IReadOnlyList<PlanRule<TPlan, TModel>> kept)
        {
            if (space.ModelOf(some, kept, context) is not { } model)
            {
                return false;
            }

            foreach (PlanRule<TPlan, TModel> rule in kept)
            {
                rule.Encode(model);
            }

            var options = SearchOptions.For(CpSatPreset.Default, ConflictWork);
            return context.CpSat?.Solve(model.Integers, context, options).Status == SearchStatus.Infeasible;
        }
    }
}
