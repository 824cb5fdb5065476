using ChordalTools.Execution;
using ChordalTools.Primitives;
using ChordalTools.Search;

namespace ChordalTools.Planning;

/// <summary>
/// Uses fewer places: it closes the idlest, and reinserts their seats in the others. The number closed at once doubles
/// while that works. Where one place will not go, another is closed in its stead.
/// </summary>
internal sealed class PlaceClosing(PlaceFacts facts)
{
    private readonly PlaceProblem _problem = facts.Space.Problem;
    private SplitMix _random = new(1);
    private WorkingPlan? _plan;
    private Reinsertion? _search;
    private long _value, _patience, _giveUpAt;
    private int _step = int.MaxValue;

    public Subsolver<Incumbent<Placement>> Subsolver =>
        new("closing places", Run) { MinWork = LocalSearch.WorkToStart(facts) };

    private Turn Run(Incumbent<Placement> best, long work, WorkContext context)
    {
        while (work > 0 && !best.IsProved && !context.ShouldStop())
        {
            if (_plan is null || best.Value > _value)
            {
                Begin(best);
                work -= _plan!.Work;
            }

            long before = _plan.Work;
            if (_search!.Run(Math.Min(work, _giveUpAt - before), context))
            {
                _plan.Commit();
                facts.Space.Offer(facts.Stage, best, _plan.Committed());
                work -= _plan.Work - before;
                (_plan, _step) = (null, 2 * _step);
                continue;
            }

            work -= 1 + _plan.Work - before;
            if (_plan.Work >= _giveUpAt && _step > 1)
            {
                (_plan, _step) = (null, Math.Max(1, _step / 4));
            }
            else if (_plan.Work >= _giveUpAt)
            {
                CloseAnother();
            }
        }

        return Turn.Paused;
    }

    private void Begin(Incumbent<Placement> best)
    {
        const long MinPatience = 100_000, PatiencePerSeat = 10_000;
        WorkingPlan plan = _plan = new(facts.Space, best.Answer);
        (_search, _value) = (new(plan, _random.Next()), best.Value);
        _step = (int)Math.Min(_step, best.Bound - best.Value);
        int[] places = Indexes.All(_problem.PlaceCount);
        _random.Shuffle<int>(places);
        Array.ForEach(places, place => plan.IsClosed[place] = plan[place].IsEmpty);
        foreach (int place in places.Where(place => !plan.IsClosed[place] && MayClose(place))
            .OrderBy(place => plan[place].Length).ThenBy(place => facts.Space.Demand[place]).Take(_step))
        {
            Close(place);
        }

        _patience = MinPatience + (PatiencePerSeat * _problem.SeatCount);
        _giveUpAt = plan.Work + _patience;
    }

    // Seats that are hard to place have grown dear, and a place is worth the price of those that may enter it. The
    // closed place of most worth opens and the open one of least closes, but for some chance.
    private void CloseAnother()
    {
        WorkingPlan plan = _plan!;
        double[] worth = new double[_problem.PlaceCount];
        for (int seat = 0; seat < _problem.SeatCount; seat++)
        {
            int[] options = facts.Space.Options[_problem.ItemOfSeat[seat]];
            foreach (int place in options.Length < worth.Length ? options : [])
            {
                worth[place] += plan.PriceOf[seat];
            }
        }

        int[] places = Indexes.All(worth.Length);
        double[] noise = Array.ConvertAll(places, _ => 1 + _random.NextFraction());
        int opened = places.Where(place => plan.IsClosed[place]).MaxBy(place => (1 + worth[place]) * noise[place]);
        plan.IsClosed[opened] = false;
        Close(places.Where(place => !plan.IsClosed[place] && place != opened && MayClose(place))
            .DefaultIfEmpty(opened).MinBy(place => (1 + worth[place]) * noise[place]));
        _giveUpAt = plan.Work + _patience;
    }

    private bool MayClose(int place) => !_plan![place].ToArray().Select(seat => _problem.ItemOfSeat[seat])
        .Any(item => facts.Space.Options[item].Length == _problem.CountOf(item));

    private void Close(int place)
    {
        _plan!.IsClosed[place] = true;
        foreach (int seat in _plan[place].ToArray())
        {
            _plan.Move(seat, -1);
            _search!.Waiting.Add(seat);
        }
    }
}
