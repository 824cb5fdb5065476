using System.Diagnostics;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Problems.LasserreBound;

/// <summary>
/// Sizes, writes and solves the Lasserre relaxation of rainbow matching. Components of the conflict graph are solved
/// apart: the product of their moment vectors is feasible for the whole, so their optima add up.
/// </summary>
internal sealed class LasserreSolver
{
    private const int MaxWrittenCells = 50_000_000, SignificantDigits = 7;

    // The relative gap below which a solve counts as converged, and a margin far above the rounding error of the proved
    // limit.
    private const double Convergence = 1e-7, RoundingMargin = 1e-12;

    private readonly Graph _graph;
    private readonly LasserreOptions _options;
    private readonly WorkContext _context;
    private readonly Weights _weights;
    private readonly (int[] Members, ColoredItems Edges)[] _parts;

    private LasserreSolver(Graph graph, ColoredItems edges, LasserreOptions options, WorkContext context)
    {
        (_graph, _options, _context) = (graph, options, context);
        _weights = options.Groups is not null ? graph.Weights
            : options.UsesEdgeWeights ? graph.GetEdgeWeights(context)
            : Weights.Ones(edges.Count);
        IntLists components = edges.FindComponents(context.Token);
        Func<int[], ColoredItems> cut = edges.NewCutter();
        _parts = [.. Enumerable.Range(0, components.Count).Select(i => components[i].ToArray())
            .Select(members => (members, members.Length == edges.Count ? edges : cut(members)))];
    }

    public static LasserreResult Solve(
        Graph graph, LasserreOptions options, SemidefiniteMethod method, WorkContext context)
    {
        ColoredItems edges = ColoredItems.Of(graph, options.Groups, context.Token);
        context = HardStop.LeaveTimeFor(edges.Count, context);
        var solver = new LasserreSolver(graph, edges, options, context);
        if (HardStop.TryRun(context, bounded => solver.CheckSizeAndSave(bounded.Token)) is null
            && options.SaveSdpa is not null)
        {
            context.Warn($"{graph.Title}: the time limit passed before the SDPA file was written. Raise -TimeoutSec.");
        }

        // The guarantee and the solve can each take all the time there is, so they run side by side.
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.Token);
        LasserreGuarantee? guarantee = null;
        ComponentRelaxation[] solved = [];
        Action[] jobs = [FindGuarantee, () => solved = solver.SolveParts(method, context.WithToken(stop.Token))];
        jobs = options.DeletedColors is not null || options.AssumesHPerfect ? jobs : jobs[1..];
        Cores.Run(jobs.Length, job => jobs[job]());
        return solver.Assemble(solved, guarantee ?? new());

        void FindGuarantee()
        {
            try
            {
                guarantee = HardStop.TryRun(context, bounded => LasserreGuarantee.Find(
                    graph, edges, options.DeletedColors ?? [], options.AssumesHPerfect, bounded));
            }
            catch (ChordalToolsException)
            {
                // A wrong deletion set is reported at once.
                stop.Cancel();
                throw;
            }
        }
    }

    private RelaxationSize[] CheckSizeAndSave(CancellationToken token)
    {
        RelaxationSize[] sizes = [.. _parts.Select(part => RelaxationSize.Of(part.Edges, _options.Level, token))];
        string remark = "";
        if (_options.SaveSdpa is { } save)
        {
            // A graph that can be solved part by part may still be too large to hold at once.
            if (!sizes.All(size => size.CanBeWritten) || sizes.Sum(size => size.Cells) > MaxWrittenCells)
            {
                _context.Warn($"{_graph.Title}: the problem is too large to write, so there is no SDPA file.");
            }
            else
            {
                SemidefiniteProgram[] programs =
                [
                    .. _parts.Select(part => new MomentRelaxation(part.Edges, _options.Level, token)
                        .ToProgram(Gains(part.Members), token)),
                ];
                save(writer => SdpaWriter.Write(programs, _options.Level, writer, token));
                remark = " The SDPA file was written, for an outside solver.";
            }
        }

        if (sizes.Where(size => !size.CanBeSolved).MaxBy(size => size.Variables) is { } largest)
        {
            int firstTooLarge = Enumerable.Range(0, _options.Level)
                .FirstOrDefault(level => !_parts.All(part => RelaxationSize.Of(part.Edges, level, token).CanBeSolved),
                    _options.Level);
            throw RelaxationSize.TooLarge(_graph, _options.Level, largest, firstTooLarge - 1, remark);
        }

        long variables = (long)sizes.Sum(size => size.Variables);
        _context.Verbose($"Level {_options.Level} has {Wording.Count(variables, "variable")} in "
            + $"{Wording.Count(sizes.Length, "part")}.");
        return sizes;
    }

    private double[] Gains(int[] members) => Array.ConvertAll(members, edge => (double)_weights[edge]);

    private static double ScaleOf(double[] gains) => gains.Max() is > 0 and var largest ? largest : 1;

    private ComponentRelaxation[] SolveParts(SemidefiniteMethod method, WorkContext context)
    {
        var solved = new ComponentRelaxation[_parts.Length];
        foreach (int part in Indexes.All(_parts.Length).OrderBy(part => _parts[part].Members.Length))
        {
            // An edge of negative weight is at 0 in some optimum, and gets there as well under a mild penalty as under
            // a huge one.
            double[] gains = Gains(_parts[part].Members);
            double scale = ScaleOf(gains);
            solved[part] = ComponentRelaxation.Solve(
                _parts[part].Edges, [.. gains.Select(gain => Math.Max(-1, gain / scale))], _options.Level, method,
                context);
        }

        return solved;
    }

    private LasserreResult Assemble(ComponentRelaxation[] relaxations, LasserreGuarantee guarantee)
    {
        double[] values = new double[_weights.Units.Length];
        (double value, double limit, int iterations) = (0, 0, 0);
        foreach (((int[] members, _), ComponentRelaxation solved) in _parts.Zip(relaxations))
        {
            double[] gains = Gains(members);
            for (int i = 0; i < members.Length; i++)
            {
                values[members[i]] = gains[i] < 0 ? 0 : Math.Clamp(solved.EdgeValues[i], 0, 1);
                value += values[members[i]] * gains[i];
            }

            (limit, iterations) = (limit + (ScaleOf(gains) * solved.Limit), Math.Max(iterations, solved.Iterations));
        }

        Debug.Assert(value <= limit + (10 * Convergence * (1 + limit)), "Weak duality holds.");
        double gap = Math.Max(0, limit - value);
        bool isConverged = gap <= Convergence * limit;
        if (!isConverged)
        {
            string advice = _context.ShouldStop()
                ? "The time limit was reached: raise -TimeoutSec."
                : "Rounding errors stopped it: -SdpaPath writes the problem for another solver.";
            _context.Warn($"{_graph.Title}: the solver did not converge; the duality gap is "
                + FormattableString.Invariant($"{gap:G3}. Bound still limits every matching. {advice}"));
        }

        // Every matching weighs a whole number of units, so rounding a limit to the nearest unit, or finer, leaves a
        // limit.
        int places = Math.Clamp(
            SignificantDigits - 1 - (int)Math.Floor(Math.Log10(Math.Max(limit, 1e-30))), _weights.DecimalPlaces, 28);
        decimal bound = Round(limit * (1 + RoundingMargin), places);
        var answer = new LasserreAnswer(
            _options.Level, _options.UsesEdgeWeights, values, gap, isConverged, iterations, guarantee)
        {
            Groups = _options.Groups,
        };
        return new(new(_graph, isConverged ? bound : Math.Min(bound, Round(value, places)), bound, "InteriorPoint",
            _context.Elapsed), answer);
    }

    // Dividing by one with many decimal places drops trailing zeros.
    private static decimal Round(double number, int places) =>
        decimal.Round((decimal)number, places) / 1.0000000000000000000000000000m;
}
