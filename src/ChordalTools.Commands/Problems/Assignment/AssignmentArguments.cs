using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Numerics;
using ChordalTools.Commands.Binding;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Planning;
using ChordalTools.Primitives;
using ChordalTools.Problems.Assignment;

namespace ChordalTools.Commands;

/// <summary>
/// Turns the parameters of Find-Assignment into numbers, one method each. Only for the pipeline's thread.
/// </summary>
internal sealed class AssignmentArguments(Graph graph, RowTable rows, PlaceTable places, TableSettings settings)
{
    private const string Amount = "numbers from 0 up", WholeAmount = "whole numbers from 0 up";

    private static readonly string[] s_yes = ["true", "yes", "y", "x"], s_no = ["false", "no", "n"];

    public static RowTable RowsOf(Graph graph, TableSettings settings) => new(
        "the rows", [.. Indexes.All(graph.VertexCount).Select(graph.VertexTable.NameOf)],
        v => RowValues.RowOf(graph, v), settings)
    {
        OnRead = (column, parameter) =>
        {
            if (Array.FindIndex(graph.VertexTable.Merged?.Differing ?? [], differing =>
                differing.Contains(column, StringComparer.OrdinalIgnoreCase)) is >= 0 and var v)
            {
                settings.Warn($"The rows that were merged into '{graph.VertexTable.NameOf(v)}' differ in '{column}'. "
                    + $"-{parameter} reads the first of them.");
            }
        },
    };

    /// <summary>True for a script block that mentions $Place. Any other is a calculated column.</summary>
    public static bool IsTest(object argument) => PSValues.Unwrap(argument) is ScriptBlock script && script.Ast.Find(
        node => node is VariableExpressionAst { VariablePath.UserPath: var name }
            && name.Equals("Place", StringComparison.OrdinalIgnoreCase),
        searchNestedScriptBlocks: true) is not null;

    /// <summary>A hashtable's own order differs from run to run, so its entries are sorted.</summary>
    public static IEnumerable<(object Key, object Value)> Entries(IDictionary? table) =>
        (table?.Keys.Cast<object>() ?? [])
            .OrderBy(key => table is Hashtable ? PSValues.ToText(key) : "", StringComparer.OrdinalIgnoreCase)
        .Select(key => (key, PSValues.Unwrap(table![key]) ?? ""));

    public PlaceLists Lists(ListKind kind, object argument)
    {
        string parameter = kind.ToString();
        if (kind != ListKind.Fixed && IsTest(argument))
        {
            int[] all = Indexes.All(places.Names.Length);
            return new(kind, [.. EachPair(argument, (output, _) => LanguagePrimitives.IsTrue(output))
                .Select(passes => Array.FindAll(all, place => passes[place]))]);
        }

        object?[] cells = PSValues.Unwrap(argument) is IDictionary table
            && !table.Values.Cast<object?>().Any(value => PSValues.Unwrap(value) is ScriptBlock)
            ? CellsByName(table, parameter)
            : rows.Cells(argument, parameter);

        // A test that does not mention $Place passes all places or none.
        return new(kind, [.. cells.Select((cell, row) => cell is bool passes && kind != ListKind.Fixed
            ? Indexes.All(passes ? places.Names.Length : 0)
            : places.Find(cell, $"-{parameter} of '{rows.Names[row]}'") is [_, ..] found ? found : null)]);
    }

    public Need Need(object rowColumn, object placeColumn)
    {
        var need = new Need(new Column(rowColumn).ToString(), new Column(placeColumn).ToString());
        (object?[] wanted, object?[] had) = (RowCells(rowColumn, "Needs"), places.Columns.Cells(placeColumn, "Needs"));
        (string[][] wantedItems, string[][] hadItems) =
            (Array.ConvertAll(wanted, rows.ItemsOf), Array.ConvertAll(had, rows.ItemsOf));

        // Where one side is all numbers and the other has some, a word there is a fault and no need of its own.
        bool[][] sides = [.. new[] { wantedItems, hadItems }.Select(cells =>
            cells.Where(items => items.Length > 0).Select(items => items is [var one] && CellNumbers.IsNumber(one))
                .ToArray())];
        if (sides.Any(side => !side.Contains(false)) && sides.All(side => side.Length == 0 || side.Contains(true))
            && !wantedItems.Concat(hadItems).Any(items => items.Length > 1))
        {
            return need with
            {
                RowAmounts = rows.Numbers(wanted, "Needs", $"numbers in '{need.RowColumn}'", _ => true),
                PlaceAmounts = places.Columns.Numbers(had, "Needs", $"numbers in '{need.PlaceColumn}'", _ => true),
            };
        }

        // In columns of yes and no, the thing needed is the column itself, and "no" needs nothing.
        bool areFlags = wantedItems.Concat(hadItems).SelectMany(items => items)
            .All(word => s_yes.Concat(s_no).Contains(word, StringComparer.OrdinalIgnoreCase));
        Dictionary<string, int> words = new(StringComparer.OrdinalIgnoreCase);
        int[] Number(string[] items) => [.. (areFlags
            ? items.Intersect(s_yes, StringComparer.OrdinalIgnoreCase).Select(_ => need.PlaceColumn)
            : items).Select(word => words.TryAdd(word, words.Count) ? words.Count - 1 : words[word]).Distinct()];
        int[][] placeWords = Array.ConvertAll(hadItems, Number);
        string[] offered = [.. words.Keys];
        int[][] rowWords = Array.ConvertAll(wantedItems, Number);
        if (words.Keys.Skip(offered.Length)
            .FirstOrDefault(word => Spelling.Closest(word, offered) is not null) is { } odd)
        {
            settings.Warn($"No place has '{odd}' in '{need.PlaceColumn}'.{Spelling.Suggest(odd, offered)}");
        }

        return need with { RowWords = rowWords, PlaceWords = placeWords, Words = [.. words.Keys] };
    }

    public int[] Counts(object argument) => [.. rows
        .Numbers(NumberOrColumn(rows, argument, "Count"), "Count", "whole numbers from 1 up", n => IsWhole(n) && n >= 1)
        .Select(count => (int)Math.Min(count ?? 1, int.MaxValue))];

    /// <summary>-MaxGroupSize, or with a column -MaxPer.</summary>
    public PlaceLimit RowLimit(object limit, object? per = null)
    {
        string parameter = per is null ? "MaxGroupSize" : "MaxPer";
        ItemGroups? groups = per is null ? null : rows.Groups(per, parameter);
        decimal?[] limits = places.Columns.Numbers(
            NumberOrColumn(places.Columns, limit, parameter), parameter, WholeAmount, n => IsWhole(n) && n >= 0);
        return new($"-{parameter} {groups?.Column}".TrimEnd(), ToUnits(limits, 1)) { Per = groups };
    }

    public PlaceLimit LoadLimit(object column, object limit)
    {
        string name = new Column(column).ToString();
        long[]? ticks = Ticks(column, "MaxLoad");
        Weights sizes = ticks is not null ? new(ticks, 0) : Weights.Exact(
            [.. rows.Numbers(RowCells(column, "MaxLoad"), "MaxLoad", Amount, n => n >= 0)
                .Select(n => decimal.Round(n ?? 0, 9))]);

        // The largest unit that divides every size keeps the numbers small.
        long unit = Math.Max(1,
            (long)sizes.Units.Aggregate(BigInteger.Zero, (gcd, size) => BigInteger.GreatestCommonDivisor(gcd, size)));
        decimal perOne = ticks is not null ? TimeSpan.TicksPerHour : 1 / sizes.ToDecimal(1);
        decimal?[] limits =
            places.Columns.Numbers(NumberOrColumn(places.Columns, limit, "MaxLoad"), "MaxLoad", Amount, n => n >= 0);
        return new($"-MaxLoad {name}", [.. ToUnits(limits, perOne).Select(most => most / unit)])
        {
            Sizes = Array.ConvertAll(sizes.Units, size => size / unit),
            Scale = perOne / unit,
            Unit = ticks is not null ? "hours" : name,
        };
    }

    public Ranking Order(object argument, object? within)
    {
        const string Wanted = "numbers, or the values in order as in @{ Tier = 'DB', 'App' }";
        (object column, object? listed) = PSValues.Unwrap(argument) is IDictionary { Count: 1 } table
            && Entries(table).Single() is (var key, not ScriptBlock and var values)
            ? (key, values)
            : (argument, null);
        decimal?[] ranks = listed is null
            ? rows.Numbers(rows.Cells(column, "OrderBy"), "OrderBy", Wanted, _ => true)
            : ListedRanks(column, listed);
        decimal[] sorted = [.. ranks.OfType<decimal>().Distinct().Order()];
        int[] groups = within is null ? new int[ranks.Length] : rows.Groups(within, "Within").GroupOf;
        return new(
            new Column(column).ToString(),
            Array.ConvertAll(ranks, rank => rank is { } known ? Array.BinarySearch(sorted, known) : 0),
            [.. groups.Select((group, row) => ranks[row] is null ? -1 : group)]);
    }

    public decimal[] Shares(object argument)
    {
        decimal?[] shares = places.Columns.Numbers(
            places.Columns.Cells(argument, "Share"), "Share", "numbers above 0", n => n >= 0.000001m);
        return Array.IndexOf(shares, null) is >= 0 and var blank && shares.Max() > 1
            ? throw AssignmentErrors.InvalidValue(
                $"-Share is empty for '{places.Names[blank]}'. Fill it in.", places.Names[blank])
            : Array.ConvertAll(shares, share => decimal.Round(share ?? 1, 6));
    }

    public decimal[] Costs(object script)
    {
        const int BytesPerCost = 48;
        long pairs = (long)rows.Names.Length * places.Names.Length;
        Memory.Require(BytesPerCost * pairs, "-Cost", "Plan fewer rows or places at a time.");
        return [.. EachPair(script, CostOf).SelectMany(costs => costs)];

        decimal CostOf(object? output, int row) => output is null or "" or false ? 0
            : output is true ? 1
            : CellNumbers.Read(output) is { } cost ? decimal.Round(cost, 6)
            : throw AssignmentErrors.InvalidValue(
                $"-Cost must give one number, but for '{rows.Names[row]}' it gave '{RowTable.TextOf(output)}'.",
                output);
    }

    private static bool IsWhole(decimal number) => number == decimal.Truncate(number);

    // A limit beyond every sum is none.
    private static long?[] ToUnits(decimal?[] limits, decimal perOne) =>
        Array.ConvertAll(limits, most => most < Limits.MaxTotalWeight / perOne ? (long?)(most * perOne) : null);

    private static object?[] NumberOrColumn(RowTable table, object argument, string parameter) =>
        PSValues.Unwrap(argument) is not (ScriptBlock or IDictionary) && CellNumbers.Read(argument) is { } number
            ? [.. table.Names.Select(object? (_) => number)]
            : table.Cells(argument, parameter);

    private static bool Is(object column, string name) =>
        PSValues.Unwrap(column) is string text && text.Equals(name, StringComparison.OrdinalIgnoreCase);

    // A column of the rows, or one of the two that every graph of its kind has.
    private object?[] RowCells(object column, string parameter) =>
        Ticks(column, parameter) is { } ticks ? [.. ticks.Select(object? (length) => new TimeSpan(length))]
        : Is(column, MergedRows.CountColumn)
            && (graph.VertexTable.Merged is not null || !rows.Has(MergedRows.CountColumn))
            ? [.. Indexes.All(graph.VertexCount).Select(object? (v) => graph.VertexTable.RowCountOf(v))]
        : Is(column, "Duration") && graph.Timeline is { Axis: TimelineAxis.Number } numbers && !rows.Has("Duration")
            ? [.. Indexes.All(graph.VertexCount).Select(object? (v) => numbers.LengthValue(LengthOf(v, parameter)))]
        : rows.Cells(column, parameter);

    // For Duration on a graph of times, each row's length to the second.
    private long[]? Ticks(object column, string parameter) =>
        Is(column, "Duration") && graph.Timeline is { Axis: TimelineAxis.Date or TimelineAxis.Duration }
            ? [.. Indexes.All(graph.VertexCount).Select(v =>
                (long)((LengthOf(v, parameter) + 1) / TimeSpan.TicksPerSecond) * TimeSpan.TicksPerSecond)]
            : null;

    private BigInteger LengthOf(int v, string parameter) => graph.Timeline!.IntervalOf(v) is (var start, { } end)
        ? end - start
        : throw AssignmentErrors.InvalidValue(
            $"-{parameter} needs each row's Duration, but '{rows.Names[v]}' has no end.", graph.VertexAt(v));

    private object?[] CellsByName(IDictionary table, string parameter)
    {
        object?[] cells = new object?[rows.Names.Length];
        var vertices = new VertexArguments(graph, parameter);
        foreach ((object name, object listed) in Entries(table))
        {
            cells[vertices.Require(PSValues.ToText(name))] = listed;
        }

        return cells;
    }

    // A row whose value is not listed has no rank.
    private decimal?[] ListedRanks(object column, object values)
    {
        ItemGroups groups = rows.Groups(column, "OrderBy");
        string[] listed = rows.ItemsOf(values);
        foreach (string absent in listed.Except(groups.Values, StringComparer.OrdinalIgnoreCase))
        {
            settings.Warn($"-OrderBy lists '{absent}', which no row has in '{groups.Column}'."
                + Spelling.Suggest(absent, groups.Values));
        }

        int[] ranks = Array.ConvertAll(
            groups.Values, value =>
                Array.FindIndex(listed, one => one.Equals(value, StringComparison.OrdinalIgnoreCase)));
        return Array.ConvertAll(groups.GroupOf, group => group < 0 || ranks[group] < 0 ? (decimal?)null : ranks[group]);
    }

    // For each row, what a script block gives for each place.
    private IEnumerable<T[]> EachPair<T>(object argument, Func<object?, int, T> read)
    {
        var script = (ScriptBlock)PSValues.Unwrap(argument)!;
        object[] variables = Array.ConvertAll(Indexes.All(places.Names.Length), places.ToVariable);
        return Indexes.All(rows.Names.Length).Select(row => Array.ConvertAll(variables, place =>
        {
            settings.Token.ThrowIfCancellationRequested();
            return read(
                Column.Evaluate(script, PSValues.Unwrap(rows.RowAt(row))!, new PSVariable("Place", place)), row);
        }));
    }
}
