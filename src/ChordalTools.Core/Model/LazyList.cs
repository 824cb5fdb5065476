using System.Collections;
using System.Collections.ObjectModel;
using ChordalTools.Execution;

namespace ChordalTools.Model;

/// <summary>
/// Read-only lists whose items are made when asked for, so that a million vertices cost nothing until they are read.
/// </summary>
internal static class LazyList
{
    // ReadOnlyCollection adds the non-generic IList, which PowerShell needs for $list[-1] and -contains.
    public static ReadOnlyCollection<T> Of<T>(int count, Func<int, T> itemAt, string? summary = null) =>
        new Described<T>(new Items<T>(count, itemAt), summary);

    public static ReadOnlyCollection<T> Of<T>(T[] items) => new Described<T>(items, summary: null);

    /// <summary>Export-Csv writes a list's ToString, which would otherwise be the name of its type.</summary>
    private sealed class Described<T>(IList<T> items, string? summary) : ReadOnlyCollection<T>(items)
    {
        private const int MaxShown = 100;
        private const int MaxDisplayed = 400;

        /// <summary>
        /// Scripts use Length as they do on arrays; without it, PowerShell would list each item's Length.
        /// </summary>
        public int Length => Count;

        public override string ToString() => summary ?? Wording.Sample(this, MaxShown);

        /// <summary>
        /// For the console's views, where PowerShell would stop after four items: all of them, unless there are too
        /// many to read. Names share a line, and anything longer has its own.
        /// </summary>
        public string ToDisplay() => Wording.Sample(
            Of(Count, i => LineOf(this[i])),
            Count <= MaxDisplayed ? Count : 4,
            typeof(T) == typeof(Vertex) || typeof(T) == typeof(string) ? ", " : "\n");

        private static string LineOf(T item) =>
            item is VertexGroup { Vertices: Described<Vertex> members } group
                ? $"{group.Name ?? (object)group.Id}: {members.ToDisplay()}"
                : $"{item}";
    }

    private sealed class Items<T>(int count, Func<int, T> itemAt) : IList<T>
    {
        public int Count => count;

        public bool IsReadOnly => true;

        public T this[int index]
        {
            get => (uint)index < (uint)count ? itemAt(index) : throw new ArgumentOutOfRangeException(nameof(index));
            set => throw new NotSupportedException();
        }

        public IEnumerator<T> GetEnumerator() => Enumerable.Range(0, count).Select(itemAt).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        public int IndexOf(T item) => Enumerable.Range(0, count).FirstOrDefault(i => Equals(itemAt(i), item), -1);

        public bool Contains(T item) => IndexOf(item) >= 0;

        public void CopyTo(T[] array, int arrayIndex)
        {
            for (int i = 0; i < count; i++)
            {
                array[arrayIndex + i] = itemAt(i);
            }
        }

        public void Add(T item) => throw new NotSupportedException();

        public void Clear() => throw new NotSupportedException();

        public void Insert(int index, T item) => throw new NotSupportedException();

        public bool Remove(T item) => throw new NotSupportedException();

        public void RemoveAt(int index) => throw new NotSupportedException();
    }
}
