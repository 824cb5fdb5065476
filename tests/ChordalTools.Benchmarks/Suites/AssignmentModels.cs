using ChordalTools.Execution;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>
/// The plain CP-SAT model of an assignment: a variable for each row and place that it may have, and for each place at
/// most one row of each maximal overlap. Ranked objectives are weighted into one.
/// </summary>
internal sealed class AssignmentModels
{
    private readonly IntegerModel _model = new();
    private readonly List<(int Row, int Variable)>[] _uses;

    private AssignmentModels((long Start, long End, int[] Places)[] rows, int places, bool placesAll)
    {
        _uses = [.. Enumerable.Range(0, places).Select(_ => new List<(int, int)>())];
        foreach (int row in Enumerable.Range(0, rows.Length).OrderBy(row => rows[row].Start))
        {
            int[] choices = Array.ConvertAll(rows[row].Places, _ => _model.AddBoolean(placesAll ? 0 : 1));
            _model.AtMostOnes.Add(choices);
            _model.Clauses.AddRange(placesAll ? [choices] : []);
            foreach ((int place, int choice) in rows[row].Places.Zip(choices))
            {
                _uses[place].Add((row, choice));
            }
        }

        foreach (List<(int Row, int Variable)> uses in _uses)
        {
            List<(int Row, int Variable)> running = [];
            foreach ((int Row, int Variable) use in uses)
            {
                int[] overlap = [.. running.Select(one => one.Variable)];
                if (running.RemoveAll(one => rows[one.Row].End <= rows[use.Row].Start) > 0)
                {
                    _model.AtMostOnes.Add(overlap);
                }

                running.Add(use);
            }

            _model.AtMostOnes.Add([.. running.Select(one => one.Variable)]);
        }
    }

    public static IntegerModel MostPlaced((long, long, int[])[] rows, int places) =>
        new AssignmentModels(rows, places, placesAll: false)._model;

    public static IntegerModel FewestPlaces((long, long, int[])[] rows, int places)
    {
        var plain = new AssignmentModels(rows, places, placesAll: true);
        foreach (List<(int Row, int Variable)> uses in plain._uses)
        {
            int isUsed = plain._model.AddBoolean(-1);
            plain._model.Clauses.AddRange(uses.Select(use => new[] { ~use.Variable, isUsed }));
        }

        return plain._model;
    }

    /// <summary>The least spread of the loads, in each group of rows of each grouping in turn.</summary>
    public static IntegerModel EvenLoads((long, long, int[])[] rows, int places, params Func<int, int>[] groupings)
    {
        const long RankFactor = 100;
        var plain = new AssignmentModels(rows, places, placesAll: true);
        long gain = 1;
        foreach (Func<int, int> groupOf in Enumerable.Reverse(groupings))
        {
            foreach (int group in Enumerable.Range(0, rows.Length).Select(groupOf).Distinct())
            {
                int most = plain._model.AddInteger(0, rows.Length, -gain),
                    least = plain._model.AddInteger(0, rows.Length, gain);
                foreach (List<(int Row, int Variable)> uses in plain._uses)
                {
                    int[] load = [.. uses.Where(use => groupOf(use.Row) == group).Select(use => use.Variable)];
                    long[] coefficients = [.. load.Select(_ => 1L), -1];
                    plain._model.Rows.Add(new([.. load, most], coefficients, Max: 0));
                    plain._model.Rows.Add(new([.. load, least], coefficients, Min: 0));
                }
            }

            gain *= RankFactor;
        }

        return plain._model;
    }
}
