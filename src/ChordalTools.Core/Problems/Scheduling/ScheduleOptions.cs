using ChordalTools.Graphs;
using ChordalTools.Planning.Time;

namespace ChordalTools.Problems.Scheduling;

/// <summary>The question of Find-Schedule.</summary>
internal sealed record ScheduleOptions
{
    public ScheduleObjective Minimize { get; init; }

    public MoveOptions Moves { get; init; } = new();

    public int? Capacity { get; init; }

    public LoadLimit[] MaxLoad { get; init; } = [];

    /// <summary>The column whose peak is minimised.</summary>
    public LoadLimit? Load { get; init; }

    /// <summary>For each vertex, the names of the rows that it waits for.</summary>
    public string[][]? DependsOn { get; init; }

    /// <summary>The vertices whose rows do not move, ascending.</summary>
    public int[]? Keep { get; init; }
}
