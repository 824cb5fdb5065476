using ChordalTools.Primitives;

namespace ChordalTools.Model;

/// <summary>A value of one row that matches a value of another, both as they were written.</summary>
internal readonly record struct SharedValue(string Key, string Value, string Other, int Edits);

/// <summary>Why the rows of a graph of shared values are linked.</summary>
/// <param name="Keys">The name of each key.</param>
/// <param name="KeyOf">The key of each value.</param>
/// <param name="Values">Each value as it was first written.</param>
/// <param name="ValuesOf">The values of each vertex that match those of others, ascending.</param>
internal sealed record SharedKeys(string[] Keys, int[] KeyOf, string[] Values, IntLists ValuesOf)
{
    /// <summary>
    /// The form of each value, ascending. Values of one form are the same, however they are written, and a vertex has
    /// only one of them. Null where each value is its own form.
    /// </summary>
    public int[]? Forms { get; init; }

    /// <summary>For each form, the forms that are one edit away; then, if any are, those that are two away.</summary>
    public IntLists[] Near { get; init; } = [];

    /// <summary>
    /// What the two vertices have in common, in the order of the keys. Where two values of one match a single value of
    /// the other, they count once.
    /// </summary>
    public List<SharedValue> Between(int u, int v)
    {
        List<SharedValue> FromV() => Matches(v, u).ConvertAll(one => one with { Value = one.Other, Other = one.Value });

        // Without near matches both ways give the same, and a group may have far more members than another.
        if (Near.Length == 0)
        {
            return ValuesOf[u].Length <= ValuesOf[v].Length ? Matches(u, v) : FromV();
        }

        (List<SharedValue> own, List<SharedValue> others) = (Matches(u, v), FromV());
        return others.Count < own.Count ? others : own;
    }

    public int FormOf(int value) => Forms?[value] ?? value;

    public SharedKeys Pick(int[] vertices) => this with { ValuesOf = ValuesOf.Pick(vertices) };

    /// <summary>Each value of u that v has too, or nearly, with the nearest of v's.</summary>
    private List<SharedValue> Matches(int u, int v)
    {
        List<SharedValue> matches = [];
        foreach (int value in ValuesOf[u])
        {
            int other = FindForm(ValuesOf[v], FormOf(value)), edits = 0;
            for (; other < 0 && edits < Near.Length; edits++)
            {
                other = FindAnyForm(ValuesOf[v], Near[edits][FormOf(value)]);
            }

            if (other >= 0)
            {
                matches.Add(new(Keys[KeyOf[value]], Values[value], Values[other], edits));
            }
        }

        return matches;
    }

    private int FindAnyForm(ReadOnlySpan<int> values, ReadOnlySpan<int> forms)
    {
        int found = -1;
        for (int i = 0; found < 0 && i < forms.Length; i++)
        {
            found = FindForm(values, forms[i]);
        }

        return found;
    }

    /// <summary>The one of the values that has this form, or -1.</summary>
    private int FindForm(ReadOnlySpan<int> values, int form) =>
        values.BinarySearch(new ByForm(this, form)) is >= 0 and var at ? values[at] : -1;

    private readonly record struct ByForm(SharedKeys Keys, int Form) : IComparable<int>
    {
        public int CompareTo(int value) => Form.CompareTo(Keys.FormOf(value));
    }
}
