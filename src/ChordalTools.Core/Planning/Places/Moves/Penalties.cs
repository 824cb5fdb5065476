namespace ChordalTools.Planning;

/// <summary>A working plan's penalties at some moment, by rank: broken rules first, and then each objective.</summary>
internal sealed class Penalties
{
    private readonly WorkingPlan _plan;
    private readonly long[] _noted;

    public Penalties(WorkingPlan plan)
    {
        (_plan, _noted) = (plan, new long[1 + plan.Objectives.Length]);
        Note();
    }

    public bool AreZero => !_noted.AsSpan().ContainsAnyExcept(0);

    /// <summary>The first objective that had a penalty.</summary>
    public Tracker? FirstUnmet => _noted.AsSpan(1).IndexOfAnyExcept(0) is >= 0 and var rank
        ? _plan.Objectives[rank]
        : null;

    public void Note()
    {
        _noted[0] = Broken();
        for (int rank = 1; rank < _noted.Length; rank++)
        {
            _noted[rank] = _plan.Objectives[rank - 1].Penalty;
        }
    }

    /// <summary>Negative where the plan is now better, and positive where it is worse.</summary>
    public int Compare()
    {
        int order = Broken().CompareTo(_noted[0]);
        for (int rank = 1; order == 0 && rank < _noted.Length; rank++)
        {
            order = _plan.Objectives[rank - 1].Penalty.CompareTo(_noted[rank]);
        }

        return order;
    }

    /// <summary>The first objective that is now worse.</summary>
    public Tracker? FirstWorse()
    {
        for (int rank = 1; rank < _noted.Length; rank++)
        {
            if (_plan.Objectives[rank - 1].Penalty > _noted[rank])
            {
                return _plan.Objectives[rank - 1];
            }
        }

        return null;
    }

    private long Broken()
    {
        long broken = _plan.MissingRequired + _plan.PartlyPlaced;
        foreach (RuleTracker rule in _plan.Rules)
        {
            broken += rule.Penalty;
        }

        return broken;
    }
}
