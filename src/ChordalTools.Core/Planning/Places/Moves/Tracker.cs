using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// Follows a working plan from the empty one, and says how far it is from what a rule or objective wants.
/// </summary>
internal abstract class Tracker
{
    /// <summary>0 where the plan is as wanted.</summary>
    public long Penalty { get; protected set; }

    /// <summary>The item enters the place if the sign is 1, and leaves it if -1.</summary>
    public virtual void Count(int item, int place, int sign)
    {
    }

    /// <summary>A seat whose move may lower the penalty, and where to. Either is -1 for "any".</summary>
    public virtual (int Seat, int Place) Suggest(ref SplitMix random) => (-1, -1);
}

/// <summary>The tracker of a rule, which can also make room for an item.</summary>
internal abstract class RuleTracker : Tracker
{
    /// <summary>
    /// Adds to each of these places about the price of the seats that must leave it for a new seat of the item, and
    /// nothing exactly where none must. It may write to the prices of other places too.
    /// </summary>
    public virtual void Price(int item, ReadOnlySpan<int> places, long[] prices)
    {
    }

    /// <summary>Ejects seats until the item may enter the place.</summary>
    public virtual void MakeRoom(int item, int place)
    {
    }

    /// <summary>
    /// Adds the seats that must change sides along with this one when its place trades seats with the other.
    /// </summary>
    public virtual void Link(int seat, int other, List<int> seats)
    {
    }
}
