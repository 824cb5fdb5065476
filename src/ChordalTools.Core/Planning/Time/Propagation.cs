using System.Numerics;
using ChordalTools.Primitives;

namespace ChordalTools.Planning.Time;

/// <summary>
/// Narrows each item's shifts to what its windows allow, and then along the dependencies: the critical path method.
/// </summary>
internal sealed class Propagation
{
    private readonly TimeItems _items;
    private readonly TimeRule[] _rules;

    // For each item, the one whose dependency last narrowed its first and its last shift, or -1.
    private readonly int[] _pushedBy, _pulledBy;
    private int? _stuck;

    public Propagation(TimeItems items, ShiftRange[] horizon, TimeRule[] rules)
    {
        (_items, _rules, Ranges) = (items, rules, [.. horizon]);
        (_pushedBy, _pulledBy) = (Indexes.Filled(items.Count, -1), Indexes.Filled(items.Count, -1));
        var windows = new Draft(items, Ranges, [.. rules.OfType<WindowRule>()], default);
        void Narrow(int item, BigInteger from, BigInteger until)
        {
            BigInteger? first = windows.Next(item, from, 1, until), last = first is null
                ? null
                : windows.Next(item, until, -1, first);
            Ranges[item] = new(first ?? 1, last ?? 0);
            _stuck ??= first is null ? item : null;
        }

        for (int item = 0; item < items.Count; item++)
        {
            Narrow(item, horizon[item].First, horizon[item].Last);
        }

        if (rules.OfType<DependencyRule>().FirstOrDefault() is not { } dependencies)
        {
            return;
        }

        DependencyRule.Link[] links =
            [.. dependencies.Order(item => item)
                .SelectMany(item => Indexes.Pick(dependencies.Links, dependencies.OutOf[item]))];
        foreach ((int first, int then, BigInteger lag) in links.TakeWhile(_ => _stuck is null))
        {
            if (Ranges[first].First + lag is var least && least > Ranges[then].First)
            {
                _pushedBy[then] = first;
                Narrow(then, least, Ranges[then].Last);
            }
        }

        // Every item has a place at its first shift by now, so this pass leaves none without.
        foreach ((int first, int then, BigInteger lag) in Enumerable.Reverse(links).TakeWhile(_ => _stuck is null))
        {
            if (Ranges[then].Last - lag is var most && most < Ranges[first].Last)
            {
                _pulledBy[first] = then;
                Narrow(first, Ranges[first].First, most);
            }
        }
    }

    public ShiftRange[] Ranges { get; }

    /// <summary>
    /// Items that plainly cannot all have a place: a chain that is too long, one that alone needs too much, or some
    /// that have one place each and clash there. Null where there are none.
    /// </summary>
    public int[]? FindConflict(CancellationToken token)
    {
        if (_stuck is { } stuck)
        {
            return [.. Chain(stuck, _pushedBy).Order()];
        }

        var draft = new Draft(_items, Ranges, _rules, token);
        int[] all = Indexes.All(_items.Count);
        if (Array.FindIndex(all, item => !draft.Fits(item, Ranges[item].First)) is >= 0 and var tooLarge)
        {
            return [tooLarge];
        }

        foreach (int item in all.Where(item => Ranges[item].First == Ranges[item].Last))
        {
            if (!draft.Fits(item, Ranges[item].First))
            {
                return
                [
                    .. draft.Blockers(item, Ranges[item].First).Append(item)
                        .SelectMany(each => Chain(each, _pushedBy).Concat(Chain(each, _pulledBy))).Distinct().Order(),
                ];
            }

            draft.Move(item, Ranges[item].First);
        }

        return null;
    }

    private static IEnumerable<int> Chain(int item, int[] causes)
    {
        for (; item >= 0; item = causes[item])
        {
            yield return item;
        }
    }
}
