using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Problems.ColorDeletion;

namespace ChordalTools.Commands;

/// <summary>
/// Finds the fewest colours, such as time slots, that make a pairing problem hard: without them its conflicts are
/// simple.
/// </summary>
/// <remarks>
/// <para>Two edges conflict when they share a vertex or a colour. This finds a smallest set of colours whose removal
/// leaves a conflict graph of the -Target class. Pipe the result to Find-RainbowMatching, which then need only search
/// among those colours; to any other cmdlet it means the graph without them. LasserreLevel is a level at which
/// Measure-LasserreBound is exact.</para>
/// <para>The answer is quick when colours are tangled only in small groups, however many there are. Otherwise it takes
/// a search, and at the time limit you get a set that works and a Bound on the smallest. An edge without a colour gives
/// the error EdgeHasNoColor.</para>
/// </remarks>
/// <example>
/// <code>Import-UndirectedGraph duties.csv | Find-ColorDeletionSet</code>
/// <para>Finds the days that make a pairing hard to fill.</para>
/// </example>
/// <example>
/// <code>Import-UndirectedGraph duties.csv | Find-ColorDeletionSet -Target Cluster | Find-RainbowMatching</code>
/// <para>
/// Finds the days without which the pairing falls into separate choices, and fills the whole pairing by trying what to
/// do on those days.
/// </para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph windows.csv -Name Id | Find-ColorDeletionSet -OnePer Job</code>
/// <para>Finds the jobs whose choice of windows makes a schedule hard.</para>
/// </example>
/// <seealso cref="FindRainbowMatchingCommand"/>
/// <seealso cref="MeasureLasserreBoundCommand"/>
[Cmdlet(VerbsCommon.Find, "ColorDeletionSet")]
[OutputType(typeof(ColorDeletionResult))]
public sealed class FindColorDeletionSetCommand : SearchCmdlet
{
    /// <summary>
    /// The class to reach: Chordal (the default), Perfect, Bipartite, Cluster, Cograph, Threshold or Split.
    /// </summary>
    [Parameter(Position = 0)]
    [ValidateSet("Chordal", "Perfect", "Bipartite", "Cluster", "Cograph", "Threshold", "Split")]
    [OneChoice]
    public GraphClass Target { get; set; } = GraphClass.Chordal;

    /// <summary>
    /// Forces a method: BlockTree (for Chordal, Perfect and Bipartite) or HittingSet. One that does not apply gives
    /// AlgorithmNotApplicable.
    /// </summary>
    [Parameter]
    [OneChoice]
    public ColorDeletionAlgorithm Algorithm { get; set; }

    /// <summary>
    /// Works on vertices instead of coloured edges, for Find-IndependentSet -OnePer. Each value of this property or
    /// script block is a group, and two vertices conflict when they are linked or in one group. Colors then lists the
    /// fewest groups to remove. A vertex with an empty value is a group by itself, under its own name; one with
    /// several values gives the error InSeveralGroups.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? OnePer { get; set; }

    private protected override void ProcessGraph(GraphInput input)
    {
        Graph graph = input.Graph;
        var options = new ColorDeletionOptions(
            Target, Algorithm, OnePer is null ? null : OnePerGroups.ReadNamed(graph, new(OnePer), StopToken));
        Solve("Finding colours to delete", context => ColorDeletionSolver.Solve(graph, options, context));
    }
}
