using ChordalTools.Model;

namespace ChordalTools.Problems.Partitions;

/// <summary>What Get-GraphColoring was asked for. A clique cover has no option but its method.</summary>
/// <param name="Algorithm">The method to force.</param>
/// <param name="Limits">The limits and second objectives, if any.</param>
internal readonly record struct ColoringOptions(ColoringAlgorithm Algorithm = default, PlanLimits? Limits = null);
