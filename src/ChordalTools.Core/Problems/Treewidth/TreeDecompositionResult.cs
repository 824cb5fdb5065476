using ChordalTools.Execution;
using ChordalTools.Graphs;
using ChordalTools.Model;
using ChordalTools.Primitives;
using ChordalTools.Problems.Treewidth;

namespace ChordalTools;

/// <summary>
/// A tree of overlapping groups of vertices that holds every edge, with its largest group as small as was found. Value
/// is its width, and Bound a proved lower limit on the width of any such tree.
/// </summary>
public sealed class TreeDecompositionResult : GraphResult
{
    private CliqueTree? _tree;

    internal TreeDecompositionResult(ResultSummary summary, TreeDecompositionAnswer answer)
        : base(summary) => Answer = answer;

    /// <summary>The tree. Its Width is Value: the size of the largest node, less one.</summary>
    public CliqueTree CliqueTree => _tree ??= Answer.ToForest() is { } forest
        ? new(SourceGraph, forest, isTriangulated: true)
        : CliqueTree.Build(SourceGraph, "The result is not one of this graph.", CancellationToken.None);

    internal TreeDecompositionAnswer Answer { get; }

    internal override object StoredAnswer => Answer;

    internal override string Headline =>
        $"The items fit in a tree of {Wording.Count(CliqueTree.Nodes.Count, "group")} of at most "
        + $"{Wording.Number(Value + 1)} (width {Wording.Number(Value)}); "
        + $"no such tree is narrower{(IsOptimal ? "" : $" than {Wording.Number(Bound)}")}.";

    internal override bool CarriesProof =>
        IsOptimal && (Answer.Order is null || TreeDecompositionChecker.IsBoundByClique(this));

    /// <summary>Each vertex is in the group of the highest node that holds it.</summary>
    internal override Plan Describe(CancellationToken token) => new PartitionPlan(this, "Tree of overlapping groups")
    {
        Groups = CliqueTree.Forest is { } forest
            ? new(forest.ResidualStarts, forest.Order)
            : IntLists.GroupIndexes(((IntervalModel)SourceGraph.Topology).First, CliqueTree.Nodes.Count),
        Tree = CliqueTree,
    };

    internal override string? FindFault(WorkContext context) => TreeDecompositionChecker.FindFault(this, context);

    private protected override Graph BuildGraph() => SourceGraph;
}
