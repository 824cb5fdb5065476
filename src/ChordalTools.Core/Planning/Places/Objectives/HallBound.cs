using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>
/// A bound on the weight left out, from asking only that the chosen items of each clique can be matched to different
/// places. CP-SAT chooses the items, with one variable each. Wherever a matching then fails, it shows some places that
/// too many items depend on (Hall 1935), and that becomes a constraint. Each stretch of time is solved by itself.
/// </summary>
internal sealed class HallBound(PlaceFacts facts, long[] weights)
{
    private const long MaxSweepWork = 2_000_000_000, SolverWork = 200_000_000, WorkToStartSolver = 3_000_000;

    private const int Share = 4;

    private readonly PlaceProblem _problem = facts.Space.Problem;
    private readonly int[][] _options = facts.Space.Options;
    private readonly int[] _holder = new int[facts.Space.Problem.PlaceCount];
    private readonly long[] _seenIn = new long[facts.Space.Problem.PlaceCount];
    private readonly int[] _cameFrom = new int[facts.Space.Problem.PlaceCount];
    private Queue<Stretch>? _open;
    private long _search, _work, _leftOut;

    /// <summary>None where one look at every clique would take too long.</summary>
    public IEnumerable<Subsolver<Incumbent<Placement>>> Subsolvers(long unplaceable)
    {
        double sweep = _options.Sum(places => (double)places.Length)
            * (_problem.Graph.Topology is IntervalModel ? facts.Space.Cliques.PerItem : 1);
        return sweep > MaxSweepWork
            ? []
            : [new("Hall bound", Run) { MinWork = WorkToStartSolver + (long)sweep, Share = _ => Share }];

        Turn Run(Incumbent<Placement> best, long work, WorkContext context)
        {
            IntervalModel model = facts.Space.Cliques.Relaxation;
            _open ??= new(Stretches.Of(model, Indexes.Where(facts.MayPlace)).Select(items => new Stretch(items)));
            for (long end = _work + work; _work < end && !context.ShouldStop() && _open.TryDequeue(out Stretch? next);)
            {
                if (next.LeftOut >= next.Items.Where(item => !best.Answer.IsPlaced(item)).Sum(item => weights[item]))
                {
                    continue;
                }

                next.IsMatched = next.IsMatched || !AddConstraints(next, model, context);
                if (next.IsMatched ? Place(next, best, context) : Choose(next, context))
                {
                    _open.Enqueue(next);
                }
            }

            best.Tighten(-unplaceable - _leftOut);
            return _open.Count > 0 ? Turn.Paused : Turn.Exhausted;
        }
    }

    // On intervals the chosen items nearly always fit, so reinsertion tries to place just those, longer each time.
    private bool Place(Stretch stretch, Incumbent<Placement> best, WorkContext context)
    {
        const long WorkPerItem = 10_000;
        const int MaxAttempts = 8;
        if (stretch.LeftOut == 0 || _problem.Graph.Topology is not IntervalModel || stretch.Attempts == MaxAttempts)
        {
            return false;
        }

        var plan =
            new WorkingPlan(facts.Space, best.Answer.Without(stretch.Items.Where((_, i) => !stretch.IsChosen[i])));
        plan.Watch([facts.Space.PlaceObjectives[facts.Stage.Rank].Track(plan, facts, Target.Bound, best.Answer)]);
        var search = new Reinsertion(plan, (ulong)stretch.Attempts);
        search.Await(Indexes.ToMask([.. stretch.Items.Where((_, i) => stretch.IsChosen[i])], _problem.ItemCount));
        search.Run((WorkPerItem * stretch.Items.Length) << stretch.Attempts++, context, new(plan));
        facts.Space.Offer(facts.Stage, best, plan.Committed());
        _work += plan.Work;
        return true;
    }

    // False where every clique of the chosen items has its matching.
    private bool AddConstraints(Stretch stretch, IntervalModel model, WorkContext context)
    {
        int before = stretch.Rows.Count;
        List<int> running = [];
        for (int i = 0; i < stretch.Items.Length && !context.ShouldStop(); i++)
        {
            int point = model.First[stretch.Items[i]];
            running.Add(i);
            if (i + 1 < stretch.Items.Length && model.First[stretch.Items[i + 1]] == point)
            {
                continue;
            }

            running.RemoveAll(other => model.Last[stretch.Items[other]] < point);
            if (FindCrowdedPlaces(
                [.. running.Where(j => stretch.IsChosen[j]).Select(j => stretch.Items[j])]) is > 0 and var crowded)
            {
                int[] dependent = [.. running.Where(j => Array.TrueForAll(_options[stretch.Items[j]], IsCrowded))];
                stretch.Rows.Add(
                    new(dependent, [.. dependent.Select(j => (long)_problem.CountOf(stretch.Items[j]))], Max: crowded));
            }
        }

        return stretch.Rows.Count > before;
    }

    private bool Choose(Stretch stretch, WorkContext context)
    {
        var model = new IntegerModel();

        // Ties go to the items with many places, by a bonus that sums to less than one unit of weight.
        const int MaxBonus = 8;
        long total = stretch.Items.Sum(item => weights[item]), scale = 1 + (MaxBonus * stretch.Items.Length);
        scale = total < Limits.MaxTotalWeight / scale / scale ? scale : 1;
        Array.ForEach(stretch.Items, item => model.AddBoolean(
            (scale * weights[item]) + (scale == 1 ? 0 : MaxBonus * _options[item].Length / _problem.PlaceCount)));
        model.Rows.AddRange(stretch.Rows);
        _work += WorkToStartSolver + (300L * stretch.Rows.Sum(row => row.Variables.Length));
        if (context.CpSat?.Solve(model, context, SearchOptions.For(CpSatPreset.TightLinear, SolverWork))
            is not { Values: { } values } solution)
        {
            return false;
        }

        long leftOut = Math.Max(stretch.LeftOut, total - (solution.Bound / scale));
        _leftOut += leftOut - stretch.LeftOut;
        _work += solution.Status == SearchStatus.Optimal ? 0 : SolverWork;
        (stretch.LeftOut, stretch.IsChosen) = (leftOut, Array.ConvertAll(values, value => value == 1));
        return true;
    }

    private bool IsCrowded(int place) => _seenIn[place] == long.MaxValue;

    // Matches the seats by augmenting paths. The places that a failed search reaches stay marked, since no later path
    // can lead through them. Returns their number.
    private int FindCrowdedPlaces(int[] clique)
    {
        int seats = clique.Sum(_problem.CountOf), crowded = 0;
        _work += 20 * seats;
        if (Array.TrueForAll(clique, item => _options[item].Length >= seats))
        {
            return 0;
        }

        Array.Fill(_holder, -1);
        Array.Clear(_seenIn);
        List<int> reached = [];
        foreach (int item in clique.OrderBy(item => _options[item].Length)
            .SelectMany(item => Enumerable.Repeat(item, _problem.CountOf(item))))
        {
            if (!Augment(item, reached))
            {
                reached.ForEach(place => _seenIn[place] = long.MaxValue);
                crowded += reached.Count;
            }
        }

        return crowded;
    }

    private bool Augment(int item, List<int> reached)
    {
        _search++;
        reached.Clear();
        for (int next = -1; next < reached.Count; next++)
        {
            int from = next < 0 ? -1 : reached[next];
            int[] options = _options[from < 0 ? item : _holder[from]];
            _work += 2 * options.Length;
            foreach (int place in options)
            {
                if (_seenIn[place] < _search)
                {
                    (_seenIn[place], _cameFrom[place]) = (_search, from);
                    reached.Add(place);
                    if (_holder[place] < 0)
                    {
                        for (int on = place; on >= 0; on = _cameFrom[on])
                        {
                            _holder[on] = _cameFrom[on] < 0 ? item : _holder[_cameFrom[on]];
                        }

                        return true;
                    }
                }
            }
        }

        return false;
    }

    /// <summary>The variable of an item is its position in the stretch.</summary>
    private sealed record Stretch(int[] Items)
    {
        public List<LinearRow> Rows { get; } = [];

        public bool[] IsChosen { get; set; } = Array.ConvertAll(Items, _ => true);

        public long LeftOut { get; set; }

        /// <summary>True once every clique of the chosen items has its matching.</summary>
        public bool IsMatched { get; set; }

        public int Attempts { get; set; }
    }
}
