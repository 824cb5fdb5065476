namespace ChordalTools.Benchmarks.Harness;

/// <summary>The measurements of one area. Every class derived from this is found and run.</summary>
internal abstract class Suite
{
    public string Name => GetType().Name.Replace("Suite", "", StringComparison.Ordinal);

    public abstract void Run(Bench bench);
}
