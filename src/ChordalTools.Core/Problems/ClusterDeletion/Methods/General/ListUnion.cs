using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>Unions of lists, such as the cliques that a cluster touches, in time for the lists' lengths.</summary>
internal static class ListUnion
{
    /// <summary>
    /// Appends each item of the chosen lists whose mark is not yet the stamp, and marks it. Returns how many items it
    /// read.
    /// </summary>
    public static int AppendUnion(
        this IntLists lists, ReadOnlySpan<int> chosen, List<int> union, int[] marks, int stamp)
    {
        int read = 0;
        foreach (int list in chosen)
        {
            read += lists[list].Length;
            foreach (int item in lists[list])
            {
                if (marks[item] != stamp)
                {
                    marks[item] = stamp;
                    union.Add(item);
                }
            }
        }

        return read;
    }
}
