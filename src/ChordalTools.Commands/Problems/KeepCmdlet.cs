using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Commands.Input;
using ChordalTools.Model;
using ChordalTools.Output;
using ChordalTools.Primitives;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Commands;

/// <summary>A solver that keeps or chooses some items, and can be told which ones it must.</summary>
public abstract class KeepCmdlet : PreferCmdlet
{
    private protected KeepCmdlet()
    {
    }

    /// <summary>
    /// Items that must stay: they are never removed and never left out. Give names, vertices, your own rows, or a
    /// script block that tests a row, such as { $_.Pinned -eq 'yes' }. For a rainbow matching they are edges, which
    /// can be written as 'ann -- bo (Monday)'. Where they cannot all stay, the error NoSolution names a few that
    /// conflict.
    /// </summary>
    [Parameter]
    [AllowNull]
    [AllowEmptyCollection]
    [ArgumentCompleter(typeof(VertexCompleter))]
    public object[]? Keep { get; set; }

    private protected override PlanLimits ReadLimits(Graph graph, PlanKind kind = PlanKind.Vertices) =>
        base.ReadLimits(graph, kind) with { Keep = ReadKeep(graph, kind) };

    /// <summary>The items of -Keep, ascending; null where there are none. Only for the pipeline's thread.</summary>
    private protected int[]? ReadKeep(Graph graph, PlanKind kind) => ReadKeep(graph, Keep, kind, WriteWarning);

    /// <summary>The same for a cmdlet that has -Keep without -Prefer.</summary>
    internal static int[]? ReadKeep(Graph graph, object[]? keep, PlanKind kind, Action<string> warn)
    {
        if (keep is not [_, ..])
        {
            return null;
        }

        bool isEdges = kind == PlanKind.Edges;
        int count = isEdges ? graph.EdgeData?.Count ?? 0 : graph.VertexCount;
        object?[] named =
            Array.FindAll<object?>(keep, item => item is string || PSValues.Unwrap(item) is not (ScriptBlock or null));
        bool[] isKept = Indexes.ToMask(
            isEdges ? FindEdges(graph, named) : VertexArguments.Resolve(graph, named, nameof(Keep)), count);
        foreach (ScriptBlock script in keep.Select(PSValues.Unwrap).OfType<ScriptBlock>())
        {
            var test = new Column(script);
            object?[]? rows = isEdges ? graph.EdgeData?.InputObjects : graph.VertexTable.InputObjects;
            bool anyPassed = false;
            for (int i = 0; i < count; i++)
            {
                test.TryRead(rows?[i] ?? (isEdges ? graph.EdgeAt(i) : graph.VertexAt(i)), out object? verdict);
                if (LanguagePrimitives.IsTrue(verdict))
                {
                    isKept[i] = anyPassed = true;
                }
            }

            if (!anyPassed)
            {
                warn($"-Keep {test} is true of no row, so it keeps nothing. Check its columns and values.");
            }
        }

        return Indexes.Where(isKept) is [_, ..] kept ? kept : null;
    }

    private static int[] FindEdges(Graph graph, object?[] arguments)
    {
        var names = new EdgeNames(graph);
        OriginalRows? byRow = null;
        return [.. arguments.Select(PSValues.Unwrap).SelectMany(CellValues.ItemsOf).OfType<object>().Select(Find)];

        int Find(object argument)
        {
            if (argument is not (string or Edge) && graph.EdgeData?.InputObjects is { } rows
                && (byRow ??= new(rows)).Find(argument) is >= 0 and var original)
            {
                return original;
            }

            string? Cell(string column) =>
                new Column(column).TryRead(argument, out object? value) && PSValues.ToText(value) is [_, ..] text
                    ? text
                    : null;
            string name = argument is string or Edge ? PSValues.ToText(argument) : Cell("PlanName")
                ?? (Cell("From"), Cell("To"), Cell("Color")) switch
                {
                    ({ } from, { } to, var color) => new Edge(from, to, 1, color, null, false).ToString(),
                    _ => PSValues.ToText(argument),
                };
            int edge = names.Find(name);
            return edge >= 0 ? edge : throw ProblemErrors.EdgeNotFound(graph, name, edge == EdgeNames.Ambiguous);
        }
    }
}
