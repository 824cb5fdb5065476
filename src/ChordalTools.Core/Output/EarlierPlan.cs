using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Output;

/// <summary>What a plan decides about each item.</summary>
internal enum PlanKind
{
    /// <summary>Which vertices stay or are chosen.</summary>
    Vertices,

    /// <summary>The same, but what is added to the answer is thereby removed.</summary>
    Cover,

    Edges,

    Groups,
}

/// <summary>
/// Lays an earlier plan over today's graph, by name, for -Prefer. Items that are new or gone do not count.
/// </summary>
internal sealed class EarlierPlan(Graph graph, PlanKind kind)
{
    private readonly int[] _places =
        Indexes.Filled(kind == PlanKind.Edges ? graph.EdgeData?.Count ?? 0 : graph.VertexCount, PlanLimits.Free);

    private readonly Dictionary<string, int> _groups = new(StringComparer.OrdinalIgnoreCase);
    private readonly EdgeNames _edges = new(graph);
    private readonly bool[] _isMentioned = new bool[graph.VertexCount];

    public bool MatchesNothing => !_places.AsSpan().ContainsAnyExcept(PlanLimits.Free) && !_isMentioned.Contains(true);

    public PlanLimits ToLimits() =>
        new() { Earlier = _places, EarlierGroups = kind == PlanKind.Groups ? [.. _groups.Keys] : null };

    /// <summary>
    /// For a plan of groups, where each vertex was, as positions in <paramref name="names"/>: null for a vertex that
    /// the plan does not mention, empty for one that had no place, and with -1 for a place that is gone.
    /// </summary>
    public int[]?[] FindPlaces(IReadOnlyList<string> names)
    {
        var index = new NameIndex([.. names], ignoresCase: true);
        int[] Read(string cell) => index.Find(cell) is >= 0 and var whole
            ? [whole]
            : [.. cell.Split(';', StringSplitOptions.TrimEntries).Select(name => index.Find(name))];
        int[][] placesOf = [.. _groups.Keys.Select(Read)];
        return [.. _places.Select((group, v) => group >= 0 ? placesOf[group] : _isMentioned[v] ? [] : null)];
    }

    /// <summary>Takes one row of ConvertFrom-GraphSolution, and says what is wrong with it, if anything.</summary>
    public string? Add(string name, string? action, string? group)
    {
        // In a CSV file, an apostrophe keeps a spreadsheet from running a name such as =1+1, and Import-Csv leaves it.
        group = group is null ? null : CellText.WithoutGuard(group).ToString();
        int? place = kind == PlanKind.Groups ? GroupOf(group) : action?.ToUpperInvariant() switch
        {
            "KEEP" or "CHOOSE" or "ASSIGN" or "MOVE" => 1,
            "REMOVE" or "UNASSIGNED" => 0,
            "ADD" => kind == PlanKind.Cover ? 0 : 1,
            "SKIP" => kind == PlanKind.Cover ? 1 : 0,
            "" => PlanLimits.Free,
            _ => null,
        };
        if (place is null)
        {
            return kind == PlanKind.Groups ? $"the row '{name}' has no column PlanGroup"
                : action is null ? $"the row '{name}' has no column PlanAction"
                : $"the PlanAction of '{name}' is '{action}', not Keep, Remove, Add, Choose or Skip";
        }

        int item = Find(name) is < 0 && name.StartsWith('\'') ? Find(name[1..]) : Find(name);
        Set(item, place.Value);
        return null;
    }

    public void Add(Plan plan)
    {
        bool fits = kind == PlanKind.Groups
            ? plan.Groups.Count > 0 || plan.Count == 0
            : plan.IsSelection && plan.IsOfEdges == (kind == PlanKind.Edges);
        if (!fits)
        {
            throw ProblemErrors.InvalidPlan($"a {plan.Result.GetType().Name} answers another question", plan.Result);
        }

        // The groups keep their order, whichever of them the first rows are in.
        int[] groups = [.. Enumerable.Range(0, kind == PlanKind.Groups ? plan.Groups.Count : 0)
            .Select(group => GroupOf($"{plan.NameOfGroup(group)}")!.Value)];
        for (int before = 0; before < plan.Count; before++)
        {
            bool isSame = plan.Graph == graph
                || (!plan.IsOfEdges && graph.VertexTable.SharesName(plan.Graph.VertexTable, before));
            int place = kind != PlanKind.Groups ? (plan.IsIn[before] ? 1 : 0)
                : plan.GroupsOf(before) is [var only] ? groups[only]
                : GroupOf($"{plan.GroupOf(before)}")!.Value;
            Set(isSame ? before : Find(plan.NameOf(before)), place);
        }
    }

    private void Set(int item, int place)
    {
        if (item < 0)
        {
            return;
        }

        _places[item] = place;
        if (kind == PlanKind.Groups)
        {
            _isMentioned[item] = true;
        }
    }

    private int Find(string name) => kind == PlanKind.Edges ? _edges.Find(name) : graph.VertexTable.IndexOf(name);

    private int? GroupOf(string? name) => name switch
    {
        null => null,
        "" => PlanLimits.Free,
        _ => _groups.TryAdd(name, _groups.Count) ? _groups.Count - 1 : _groups[name],
    };
}
