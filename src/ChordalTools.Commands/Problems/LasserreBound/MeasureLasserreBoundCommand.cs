using System.Management.Automation;
using ChordalTools.Commands.Binding;
using ChordalTools.Execution;
using ChordalTools.Problems.LasserreBound;
using ChordalTools.Problems.Shared;

namespace ChordalTools.Commands;

/// <summary>
/// Proves a limit on how many pairs any pairing can have, from the Lasserre hierarchy of relaxations of rainbow
/// matching.
/// </summary>
/// <remarks>
/// <para>A relaxation may take parts of edges, so its value is at least that of the best rainbow matching. Level 0 is
/// the linear programme. Each higher level is a larger semidefinite programme that comes closer, until one is exact.
/// This is a tool for studying small graphs; to get a matching, use Find-RainbowMatching.</para>
/// <para>Value is the optimum of the relaxation and EdgeValues a point that reaches it. If the solver does not
/// converge, as when -TimeoutSec passes, there is a warning, IsConverged is false, and Bound is still a true
/// limit.</para>
/// <para>The size is worked out first: a problem that is too large gives the error RelaxationTooLarge, with the highest
/// level that fits. Other errors are EdgeHasNoColor, ColorNotFound, ObstructionRemains, NotHPerfect and
/// SdpaFileTaken.</para>
/// </remarks>
/// <example>
/// <code>$graph = Import-UndirectedGraph duties.csv
/// 0, 1 | ForEach-Object { $graph | Measure-LasserreBound -Level $_ -UseEdgeWeight } |
///     Format-Table Level, Value, DualityGap</code>
/// <para>Compares the limits that the first two levels give.</para>
/// </example>
/// <example>
/// <code>$graph = Import-UndirectedGraph duties.csv
/// $graph | Measure-LasserreBound -Level 1 -DeletedColor ($graph | Find-ColorDeletionSet -Target Perfect).Colors</code>
/// <para>Also reports, as ExactLevel, a level at which the limit is sure to be reached.</para>
/// </example>
/// <example>
/// <code>Import-UndirectedGraph duties.csv | Measure-LasserreBound -Level 1 -SdpaPath duties.dat-s</code>
/// <para>Also writes the problem for an outside solver such as CSDP.</para>
/// </example>
/// <example>
/// <code>Import-IntervalGraph windows.csv -Name Id | Measure-LasserreBound -Level 1 -OnePer Job</code>
/// <para>Limits how many jobs can each have one of their windows with no conflict.</para>
/// </example>
/// <seealso cref="FindRainbowMatchingCommand"/>
/// <seealso cref="FindColorDeletionSetCommand"/>
[Cmdlet(VerbsDiagnostic.Measure, "LasserreBound")]
[OutputType(typeof(LasserreResult))]
public sealed class MeasureLasserreBoundCommand : SearchCmdlet
{
    private bool _hasWrittenFile;

    /// <summary>
    /// The level of the hierarchy: 1 by default, 0 for the linear programme. Level t reasons about sets of up to 2t + 1
    /// edges.
    /// </summary>
    [Parameter(Position = 0)]
    [ValidateRange(0, 1_000_000)]
    public int Level { get; set; } = 1;

    /// <summary>Limits the total weight of a matching instead of its number of edges.</summary>
    [Parameter]
    public SwitchParameter UseEdgeWeight { get; set; }

    /// <summary>
    /// A file to write the problem to, in the sparse SDPA format, replacing any that is there. The format minimises, so
    /// other solvers report the negative of Value. It holds one graph, and is written even where the problem is
    /// somewhat too large to solve here.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? SdpaPath { get; set; }

    /// <summary>Creates the folder of -SdpaPath if it is missing, and replaces a read-only file.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>
    /// Colours without which the conflict graph is perfect, as that of any result of Find-ColorDeletionSet is. They
    /// give ExactLevel and GapLimit. The relaxation is still that of the whole graph.
    /// </summary>
    [Parameter]
    [AllowEmptyCollection]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColorCompleter))]
    public string[]? DeletedColor { get; set; }

    /// <summary>
    /// Takes your word that what -DeletedColor leaves is h-perfect, which no known method can test quickly. ExactLevel
    /// and GapLimit then follow from its longest and shortest odd holes, and AssumesHPerfect marks them as resting on
    /// that.
    /// </summary>
    [Parameter]
    public SwitchParameter AssumeHPerfect { get; set; }

    /// <summary>
    /// Limits the weight of Find-IndependentSet -OnePer instead: unlinked vertices, at most one for each value of this
    /// property or script block. The shares are then in VertexValues, and -DeletedColor names groups, such as those
    /// from Find-ColorDeletionSet -OnePer.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object? OnePer { get; set; }

    private protected override void ProcessGraph(GraphInput input)
    {
        Graph graph = input.Graph;
        VertexGroups? groups = OnePer is null ? null
            : UseEdgeWeight ? throw RainbowErrors.EdgeWeightsOfVertices()
            : OnePerGroups.ReadNamed(graph, new(OnePer), StopToken);
        string? path = SdpaPath is null ? null : ResolveFile(SdpaPath);
        var options = new LasserreOptions(
            Level,
            UseEdgeWeight,
            DeletedColor is null ? null
                : groups is null ? graph.FindColors(DeletedColor, nameof(DeletedColor))
                : FindGroups(graph, groups, DeletedColor),
            AssumeHPerfect,
            path is null ? null : write => Save(path, write))
        {
            Groups = groups,
        };
        WriteObject(
            Run("Solving the Lasserre relaxation",
                context => LasserreSolver.Solve(graph, options, SolveProgram, context), TimeoutSec));
    }

    // A vertex that is a group by itself may have the name of another group. The name then stands for both.
    private static int[] FindGroups(Graph graph, VertexGroups groups, string[] names)
    {
        ILookup<string, int> numbers = Enumerable.Range(0, groups.Names.Length)
            .ToLookup(group => groups.Names[group], StringComparer.OrdinalIgnoreCase);
        return [.. names.SelectMany(name => numbers.Contains(name.Trim())
            ? numbers[name.Trim()]
            : throw RainbowErrors.GroupNotFound(graph, groups, name)).Distinct()];
    }

    // In a method of its own, so that the optimisation assembly loads only when this is called.
    private static SemidefiniteSolution SolveProgram(SemidefiniteProgram program, WorkContext context) =>
        Optimization.Semidefinite.InteriorPointSolver.Solve(program, context);

    private string ResolveFile(string typed) => _hasWrittenFile
        ? throw RainbowErrors.SdpaFileTaken(typed)
        : OutputPaths.Resolve(SessionState.Path, typed, isLiteral: true);

    private void Save(string path, Action<TextWriter> write)
    {
        new Formats.Output.OutputFile(path, Force, noClobber: false).Write(write, StopToken);
        _hasWrittenFile = true;
    }
}
