using System.Runtime.InteropServices;
using ChordalTools.Primitives;

namespace ChordalTools.Planning;

/// <summary>A plan as the local search changes it, seat by seat, with a way back. For one thread.</summary>
internal sealed class WorkingPlan
{
    // With many items, each looks at a sample of its places, so that one pass stays near this many looks.
    private const int LooksPerPass = 10_000_000, MinSample = 64;

    private readonly List<int>?[] _members;
    private readonly int[] _positions, _missing, _committed, _candidates;
    private readonly long[] _prices;
    private readonly bool[] _isChanged;
    private readonly List<int> _changed = [];
    private Tracker[] _trackers;

    public WorkingPlan(PlaceSpace space, Placement start, bool tracksRules = true)
    {
        (Space, Problem) = (space, space.Problem);
        int seats = Problem.SeatCount, places = Problem.PlaceCount;
        (PlaceOf, _committed) = (Indexes.Filled(seats, -1), Indexes.Filled(seats, -1));
        (_positions, _isChanged, PriceOf) = (new int[seats], new bool[seats], new long[seats]);
        (_members, _prices, IsClosed) = (new List<int>?[places], new long[places], new bool[places]);
        _candidates = new int[Math.Min(places, Math.Max(MinSample, LooksPerPass / Math.Max(1, seats)))];
        _missing = Array.ConvertAll(Indexes.All(Problem.ItemCount), Problem.CountOf);
        MissingRequired = Problem.IsRequired.AsSpan().Count(true);
        Array.Fill(PriceOf, 1);
        _trackers = Rules = tracksRules ? [.. space.PlaceRules.Select(r => r.Track(this)).OfType<RuleTracker>()] : [];
        for (int seat = 0; seat < seats; seat++)
        {
            Move(seat, start.PlaceOfSeat[seat]);
        }

        Commit();
    }

    public PlaceSpace Space { get; }

    public PlaceProblem Problem { get; }

    public RuleTracker[] Rules { get; }

    /// <summary>The highest rank first.</summary>
    public Tracker[] Objectives { get; private set; } = [];

    /// <summary>Each seat's place, or -1.</summary>
    public int[] PlaceOf { get; }

    /// <summary>What it costs to eject each seat; at least 1.</summary>
    public long[] PriceOf { get; }

    /// <summary>The places that <see cref="Cheapest"/> passes over.</summary>
    public bool[] IsClosed { get; }

    /// <summary>The seats that were ejected. The caller empties the list.</summary>
    public List<int> Ejected { get; } = [];

    public int MissingRequired { get; private set; }

    /// <summary>The number of items that have some of their places, but not all.</summary>
    public int PartlyPlaced { get; private set; }

    /// <summary>The steps so far, to which moves and trackers add their own.</summary>
    public long Work { get; set; }

    /// <summary>The seats in a place, in no order.</summary>
    public ReadOnlySpan<int> this[int place] => CollectionsMarshal.AsSpan(_members[place]);

    public bool IsPlaced(int item) => _missing[item] == 0;

    public bool IsPartlyPlaced(int item) => _missing[item] > 0 && _missing[item] < Problem.CountOf(item);

    /// <summary>The item's seat in this place, which for -1 is one without a place; or -1.</summary>
    public int SeatIn(int item, int place)
    {
        for (int seat = Problem.FirstSeat(item), end = Problem.FirstSeat(item + 1); seat < end; seat++)
        {
            if (PlaceOf[seat] == place)
            {
                return seat;
            }
        }

        return -1;
    }

    /// <summary>Replaces the trackers of objectives by these new ones.</summary>
    public void Watch(IEnumerable<Tracker?> objectives)
    {
        Objectives = [.. objectives.OfType<Tracker>()];
        _trackers = [.. Rules, .. Objectives];
        foreach (Tracker tracker in Objectives)
        {
            for (int seat = 0; seat < PlaceOf.Length; seat++)
            {
                if (PlaceOf[seat] >= 0)
                {
                    tracker.Count(Problem.ItemOfSeat[seat], PlaceOf[seat], 1);
                }
            }
        }

        Work += 20L * PlaceOf.Length * (1 + Objectives.Length);
    }

    /// <summary>Moves a seat, or with -1 takes it out, whatever the rules say.</summary>
    public void Move(int seat, int place)
    {
        int item = Problem.ItemOfSeat[seat], old = PlaceOf[seat];
        if (old >= 0)
        {
            List<int> members = _members[old]!;
            int last = members[^1];
            (members[_positions[seat]], _positions[last]) = (last, _positions[seat]);
            members.RemoveAt(members.Count - 1);
            PlaceOf[seat] = -1;
            Count(item, old, -1);
        }

        if (place >= 0)
        {
            List<int> members = _members[place] ??= [];
            (PlaceOf[seat], _positions[seat]) = (place, members.Count);
            members.Add(seat);
            Count(item, place, 1);
        }

        if (!_isChanged[seat])
        {
            _isChanged[seat] = true;
            _changed.Add(seat);
        }
    }

    public void Eject(int seat)
    {
        Move(seat, -1);
        Ejected.Add(seat);
    }

    /// <summary>Puts a seat that has no place into one that it may have, and ejects whatever is in its way.</summary>
    public void Force(int seat, int place)
    {
        foreach (RuleTracker rule in Rules)
        {
            rule.MakeRoom(Problem.ItemOfSeat[seat], place);
        }

        Move(seat, place);
    }

    /// <summary>The price of what must be ejected for a new seat of the item.</summary>
    public long Price(int item, int place)
    {
        Price(item, [place]);
        return _prices[place];
    }

    /// <summary>
    /// The open place, other than the one to avoid, that ejects least for a new seat of the item; or -1. Among those
    /// that eject nothing, it is the best for the objectives, and then the one that other items need least.
    /// </summary>
    public (int Place, long Price) Cheapest(int item, int avoid, ref SplitMix random)
    {
        ReadOnlySpan<int> places = Candidates(item, avoid, ref random);
        Price(item, places);
        (int best, long bestPrice, int ties) = (-1, long.MaxValue, 0);
        Span<long> scores = stackalloc long[Objectives.Length + 1], bestScores = stackalloc long[scores.Length];
        foreach (int place in places)
        {
            int order = _prices[place].CompareTo(bestPrice);
            if (_prices[place] == 0)
            {
                Score(item, place, scores);
                order = order < 0 ? order : scores.SequenceCompareTo(bestScores);
            }

            if (order < 0 || (order == 0 && random.Next(++ties) == 0))
            {
                (best, bestPrice, ties) = (place, _prices[place], order < 0 ? 1 : ties);
                scores.CopyTo(bestScores);
            }
        }

        return (best, bestPrice);
    }

    /// <summary>Makes this the plan that <see cref="Rollback"/> returns to.</summary>
    public void Commit()
    {
        foreach (int seat in _changed)
        {
            (_committed[seat], _isChanged[seat]) = (PlaceOf[seat], false);
        }

        _changed.Clear();
    }

    public void Rollback()
    {
        for (int i = 0; i < _changed.Count; i++)
        {
            if (PlaceOf[_changed[i]] != _committed[_changed[i]])
            {
                Move(_changed[i], _committed[_changed[i]]);
            }
        }

        Commit();
    }

    /// <summary>The plan as last committed, without the items that have only some of their places.</summary>
    public Placement Committed()
    {
        Work += 50L * _committed.Length;
        return new Placement(Problem, _committed).Without(Enumerable.Range(0, _committed.Length)
            .Where(seat => _committed[seat] < 0).Select(seat => Problem.ItemOfSeat[seat]));
    }

    private void Count(int item, int place, int sign)
    {
        (int count, int before, int after) = (Problem.CountOf(item), _missing[item], _missing[item] -= sign);
        MissingRequired -= Problem.IsRequired[item] && (before == 0 || after == 0) ? sign : 0;
        PartlyPlaced += count == 1 ? 0 : (after > 0 && after < count ? 1 : 0) - (before > 0 && before < count ? 1 : 0);
        foreach (Tracker tracker in _trackers)
        {
            tracker.Count(item, place, sign);
        }

        Work += 10 + (6 * _trackers.Length);
    }

    private ReadOnlySpan<int> Candidates(int item, int avoid, ref SplitMix random)
    {
        int[] options = Space.Options[item];
        bool isSample = options.Length > _candidates.Length, hasOneSeat = Problem.CountOf(item) == 1;
        int count = 0;
        for (int i = Math.Min(options.Length, _candidates.Length) - 1; i >= 0; i--)
        {
            int place = options[isSample ? random.Next(options.Length) : i];
            if (!IsClosed[place] && place != avoid && (hasOneSeat || SeatIn(item, place) < 0))
            {
                _candidates[count++] = place;
            }
        }

        return _candidates.AsSpan(0, count);
    }

    private void Price(int item, ReadOnlySpan<int> places)
    {
        foreach (int place in places)
        {
            _prices[place] = 0;
        }

        foreach (RuleTracker rule in Rules)
        {
            rule.Price(item, places, _prices);
        }

        Work += 50 + (6 * places.Length);
    }

    private void Score(int item, int place, Span<long> scores)
    {
        for (int rank = 0; rank < Objectives.Length; rank++)
        {
            Objectives[rank].Count(item, place, 1);
            scores[rank] = Objectives[rank].Penalty;
            Objectives[rank].Count(item, place, -1);
        }

        scores[^1] = Space.Demand[place];
        Work += 10 + (16 * Objectives.Length);
    }
}
