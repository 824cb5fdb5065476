namespace ChordalTools.Search;

/// <summary>The best answer so far, and a proved upper bound on every answer's value. Safe on any thread.</summary>
/// <remarks>
/// A search that minimises gives both as negatives. Copies share the answer, so nobody may change one once offered.
/// </remarks>
internal sealed class Incumbent<T> : IIncumbent<Incumbent<T>>
{
    private readonly object _gate = new();

    // The incumbent that this one was copied from, which shows the progress of all its copies.
    private readonly Incumbent<T>? _original;
    private readonly long _firstBound;
    private (long Value, long Bound) _shown;

    public Incumbent(T answer, long value, long bound) =>
        (Answer, Value, Bound, _firstBound, _shown) = (answer, value, bound, bound, (value, bound));

    private Incumbent(Incumbent<T> source)
        : this(source.Answer, source.Value, source.Bound) =>
        (_original, _firstBound) = (source._original ?? source, source._firstBound);

    public T Answer { get; private set; }

    public long Value { get; private set; }

    public long Bound { get; private set; }

    public bool IsProved => Value >= Bound;

    /// <summary>
    /// Told the value and the bound when either improves here or in a copy. For showing progress only.
    /// </summary>
    public Action<long, long>? OnChange { get; init; }

    /// <summary>Takes the answer, and returns true, if it is better. A bound that it refutes is dropped.</summary>
    public bool Offer(T answer, long value)
    {
        lock (_gate)
        {
            if (value <= Value)
            {
                return false;
            }

            (Answer, Value, Bound) = (answer, value, value > Bound ? _firstBound : Bound);
        }

        (_original ?? this).Show(Value, Bound);
        return true;
    }

    /// <summary>Records a proof that no answer, other than those offered, is worth more than this.</summary>
    public void Tighten(long bound)
    {
        lock (_gate)
        {
            Bound = Math.Min(Bound, Math.Max(bound, Value));
        }

        (_original ?? this).Show(Value, Bound);
    }

    public Incumbent<T> Copy() => new(this);

    public (bool Answer, bool Bound) GainsOver(Incumbent<T> earlier) => (Value > earlier.Value, Bound < earlier.Bound);

    public void Merge(Incumbent<T> other)
    {
        Offer(other.Answer, other.Value);
        if (other.Bound >= Value)
        {
            Tighten(other.Bound);
        }
    }

    private void Show(long value, long bound)
    {
        lock (_gate)
        {
            if (value > _shown.Value || bound < _shown.Bound)
            {
                _shown = (Math.Max(value, _shown.Value), Math.Min(bound, _shown.Bound));
                OnChange?.Invoke(_shown.Value, _shown.Bound);
            }
        }
    }
}
