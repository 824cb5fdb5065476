using ChordalTools.Primitives;

namespace ChordalTools.Graphs;

/// <summary>
/// What is known of the rows that were merged into each vertex because they have one name. The vertex keeps only the
/// first of them as its InputObject. The property names are the stored form.
/// </summary>
/// <param name="Counts">The number of rows of each vertex.</param>
/// <param name="Differing">The columns in which the rows of each vertex differ.</param>
internal sealed record MergedRows(int[] Counts, string[][] Differing)
{
    public const string CountColumn = "RowCount";

    public bool Differs(int v, string column) => Differing[v].Contains(column, StringComparer.OrdinalIgnoreCase);

    /// <summary>The columns in which the rows of no vertex agree.</summary>
    public IEnumerable<string> DifferingInAll() => (Differing.FirstOrDefault() ?? [])
        .Where(column => Enumerable.Range(0, Counts.Length).All(v => Differs(v, column)));

    public MergedRows Pick(int[] vertices) => new(Indexes.Pick(Counts, vertices), Indexes.Pick(Differing, vertices));
}
