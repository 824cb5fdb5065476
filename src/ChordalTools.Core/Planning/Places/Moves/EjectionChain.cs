using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>
/// Moves one seat, then each seat that it ejects or that an objective then wants moved, and so on (Glover 1996). The
/// last plan on the way that is no worse than any before it is kept.
/// </summary>
internal sealed class EjectionChain(WorkingPlan plan, Penalties penalties)
{
    // Above any sum of ordinary prices. A seat has it once it has moved, so that the chain does not undo itself.
    private const long Frozen = 1L << 36;
    private const int MaxLength = 12;

    private readonly List<int> _frozen = [], _touched = [];

    /// <summary>The place is one that the seat may have, or -1 for the cheapest.</summary>
    public void Try(int seat, int place, ref SplitMix random)
    {
        List<int> waiting = plan.Ejected;
        waiting.Clear();
        int length = plan.Problem.CountOf(plan.Problem.ItemOfSeat[seat]) + random.Next(MaxLength);
        while (length-- > 0 && seat >= 0 && plan.PriceOf[seat] < Frozen)
        {
            Step(seat, place, ref random);
            bool isKept = KeepIfNoWorse();
            if (waiting.Count > 0)
            {
                (seat, place) = (waiting[^1], -1);
                waiting.RemoveAt(waiting.Count - 1);
            }
            else
            {
                (seat, place) = isKept ? (-1, -1) : penalties.FirstWorse()?.Suggest(ref random) ?? (-1, -1);
            }
        }

        if (plan.PartlyPlaced > 0)
        {
            LeaveOutPartlyPlaced();
            KeepIfNoWorse();
        }

        plan.Rollback();
        _frozen.ForEach(moved => plan.PriceOf[moved] -= Frozen);
        _frozen.Clear();
        _touched.Clear();
    }

    private void Step(int seat, int place, ref SplitMix random)
    {
        int item = plan.Problem.ItemOfSeat[seat], from = plan.PlaceOf[seat];
        plan.Move(seat, -1);
        _touched.Add(seat);
        if (place < 0 || plan.SeatIn(item, place) >= 0)
        {
            (place, long price) = plan.Cheapest(item, from, ref random);
            place = price < Frozen ? place : -1;
        }

        if (place >= 0)
        {
            plan.Force(seat, place);
            plan.PriceOf[seat] += Frozen;
            _frozen.Add(seat);
            if (plan.SeatIn(item, -1) is >= 0 and var next && !plan.Ejected.Contains(next))
            {
                plan.Ejected.Add(next);
            }
        }
    }

    private bool KeepIfNoWorse()
    {
        bool isKept = penalties.Compare() <= 0;
        if (isKept)
        {
            penalties.Note();
            plan.Commit();
        }

        return isKept;
    }

    private void LeaveOutPartlyPlaced()
    {
        foreach (int item in _touched.Concat(plan.Ejected).Select(seat => plan.Problem.ItemOfSeat[seat]))
        {
            for (int seat = plan.Problem.FirstSeat(item); plan.IsPartlyPlaced(item); seat++)
            {
                plan.Move(seat, -1);
            }
        }
    }
}
