using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Model;
using ChordalTools.Output;
using ChordalTools.Problems.RainbowMatching;

namespace ChordalTools.Commands;

/// <summary>
/// Pairs people up so that nobody is booked twice and no time slot is used twice, making as many pairs as possible.
/// </summary>
/// <remarks>
/// <para>Each edge is a possible pairing and its colour is the slot. A rainbow matching is a set of edges that share no
/// vertex and no colour; this finds a largest one, or with -UseEdgeWeight a heaviest. Edges lists it, and each edge's
/// InputObject is your own row.</para>
/// <para>The answer is proved optimal unless the time limit is reached; then you get the best matching so far and a
/// Bound on the best possible. A result of Find-ColorDeletionSet may be piped in: it means its whole source graph, with
/// -DeletedColor and -Target set.</para>
/// <para>For a rota, -MaxPerVertex lets each person serve several times, -MinGap gives them rest in between, and
/// -Balance shares the duty fairly. These combine with each other, with -Keep and -Prefer, and with weights.</para>
/// <para>An edge without a colour gives the error EdgeHasNoColor. A colour that the graph lacks gives ColorNotFound,
/// and a -DeletedColor set that is not enough gives ObstructionRemains, with the edges that show it.</para>
/// </remarks>
/// <example>
/// <code>(Import-UndirectedGraph rota.csv | Find-RainbowMatching).Edges</code>
/// <para>Fills as many days of a rota as possible, with nobody on duty twice.</para>
/// </example>
/// <example>
/// <code>Import-UndirectedGraph rota.csv | Find-RainbowMatching -UseEdgeWeight</code>
/// <para>Finds the rota with the highest total preference.</para>
/// </example>
/// <example>
/// <code>Import-UndirectedGraph rota.csv | Find-RainbowMatching -MaxPerVertex 3 -MinGap 1 -Balance</code>
/// <para>Shares the days fairly, with nobody on duty more than three times or on two days in a row.</para>
/// </example>
/// <example>
/// <code>Import-UndirectedGraph rota.csv | Find-ColorDeletionSet | Find-RainbowMatching -Algorithm Branching</code>
/// <para>Finds the days that make the rota hard, and tries every choice for them.</para>
/// </example>
/// <seealso cref="FindColorDeletionSetCommand"/>
/// <seealso cref="MeasureLasserreBoundCommand"/>
[Cmdlet(VerbsCommon.Find, "RainbowMatching")]
[OutputType(typeof(RainbowMatchingResult))]
public sealed class FindRainbowMatchingCommand : KeepCmdlet
{
    /// <summary>
    /// Colours without which the conflict graph is of the -Target class. They stay available to the matching: the
    /// search tries each choice among them, where that is the quicker way. Left out, such a set is found when it is
    /// needed.
    /// </summary>
    [Parameter]
    [AllowEmptyCollection]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColorCompleter))]
    public string[]? DeletedColor { get; set; }

    /// <summary>
    /// The class that -DeletedColor leaves: Chordal (the default), Perfect, Bipartite, Cluster, Cograph, Threshold or
    /// Split.
    /// </summary>
    [Parameter]
    [ValidateSet("Chordal", "Perfect", "Bipartite", "Cluster", "Cograph", "Threshold", "Split")]
    [OneChoice]
    public GraphClass Target { get; set; } = GraphClass.Chordal;

    /// <summary>
    /// Maximises the total weight of the edges instead of their number. Edges that weigh 0 or less are not chosen.
    /// </summary>
    [Parameter]
    public SwitchParameter UseEdgeWeight { get; set; }

    /// <summary>
    /// Forces a method: Chordal, LocalSearch, Branching or CpSat. One that does not apply gives AlgorithmNotApplicable.
    /// </summary>
    [Parameter]
    [OneChoice]
    public RainbowMatchingAlgorithm Algorithm { get; set; }

    /// <summary>A vertex may be in this many chosen edges; 1 by default. A colour is still used only once.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MaxPerVertex { get; set; }

    /// <summary>
    /// With -MaxPerVertex, at least this many other colours lie between two uses of a vertex. Colours that are all
    /// dates, weekdays or numbers go by value: with 2, a duty on the 1st allows the next on the 4th. Where only most
    /// are, the error is MixedColors. Other colours go by their first appearance in the input.
    /// </summary>
    [Parameter]
    [ValidateRange(0.0, 1e18)]
    public double MinGap { get; set; }

    /// <summary>
    /// Among the best answers, one in which the busiest vertex is used as little as possible, and then the idlest as
    /// much. It outranks -Prefer.
    /// </summary>
    [Parameter]
    public SwitchParameter Balance { get; set; }

    private protected override void ProcessGraph(GraphInput input)
    {
        ColorDeletionResult? piped = input.Result is ColorDeletionResult { Answer.Groups: null } set ? set : null;
        Graph graph = piped?.SourceGraph ?? input.Graph;
        (int[]? colors, GraphClass target) = DeletedColor is not null
            ? (graph.FindColors(DeletedColor, nameof(DeletedColor)), Target)
            : (piped?.Answer.Colors, piped?.Target ?? Target);
        PlanLimits limits = ReadLimits(graph, PlanKind.Edges) with
        {
            MaxPerVertex = MaxPerVertex > 0 ? MaxPerVertex : null,
            MinGap = MinGap > 0 ? (decimal)MinGap : null,
            Balance = Balance,
        };
        var options = new RainbowMatchingOptions(colors, target, UseEdgeWeight, Algorithm) { Limits = limits };
        Solve("Finding a rainbow matching", context => RainbowMatchingSolver.Solve(graph, options, context));
    }
}
