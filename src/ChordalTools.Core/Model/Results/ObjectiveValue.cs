using System.Text.Json.Serialization;
using ChordalTools.Execution;

namespace ChordalTools;

/// <summary>How well an answer serves one of several ranked objectives.</summary>
public sealed class ObjectiveValue
{
    // The names of these three are part of the stored format.
    [JsonConstructor]
    internal ObjectiveValue(string name, decimal value, decimal bound) => (Name, Value, Bound) = (name, value, bound);

    /// <summary>What is measured.</summary>
    public string Name { get; }

    /// <summary>The value of the answer.</summary>
    public decimal Value { get; }

    /// <summary>A proved limit on the value, among answers that serve the earlier objectives as well.</summary>
    public decimal Bound { get; }

    /// <summary>True where the value meets the bound.</summary>
    [JsonIgnore]
    public bool IsOptimal => Value == Bound;

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Name} {Wording.Number(Value)}{(IsOptimal ? "" : $" (bound {Wording.Number(Bound)})")}";
}
