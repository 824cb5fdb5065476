namespace ChordalTools.Input.Intervals;

/// <summary>Puts the times of all rows on one clock, by their offsets and zones.</summary>
internal sealed class RowZones(IntervalRows rows, IntervalOptions options, Cells points)
{
    private readonly Dictionary<object, Zone?> _zones = [];

    /// <summary>Gives each moment its offset. False where none has one, so that they are compared as written.</summary>
    public bool Apply(Moment[] moments)
    {
        bool hasOffsets = Array.Exists(moments, moment => moment.Kind == MomentKind.Zoned);
        if (rows.HasZones)
        {
            FindZones(moments);
        }

        // A schedule that repeats, or has no dates, follows the clock of its one zone through the year.
        if (!hasOffsets
            && (_zones.Count == 0 || (_zones.Count == 1 && (options.Repeat is not null || !moments[0].IsDated))))
        {
            int[] bare = _zones.Count == 0 || !rows.HasSeries ? []
                : [.. Enumerable.Range(0, rows.Count).Where(v => rows[v, Field.Zone] is null)
                    .DistinctBy(rows.InputRowOf)];
            rows.Warn("Taken to be in the zone of the other rows", bare, "Name their own with -TimeZone.");
            return false;
        }

        if (!moments[0].IsDated)
        {
            ShiftUndated(moments);
            return false;
        }

        if (rows.HasZones)
        {
            ApplyZones(moments);
        }

        ApplyToBare(moments);
        if (options.Repeat is not null && _zones.Count == 1 && _zones.Values.Single() is not null
            && Enumerable.Range(0, moments.Length).All(cell => NameAt(cell) is string))
        {
            Array.ConvertAll(moments, moment => new Moment(moment.Clock, MomentKind.Floating)).CopyTo(moments, 0);
            return false;
        }

        return true;
    }

    /// <summary>The end of a row that has a length. Whole days follow the clock when it changes.</summary>
    public Moment EndOf(int v, Moment start, long length, bool isInDays) =>
        start.Add(length) is var end && start.Kind == MomentKind.Zoned && NameAt(v) is string && ZoneAt(v) is { } zone
            && end.Clock > 0 && end.Clock < DateTime.MaxValue.Ticks
            ? zone.Show(isInDays ? zone.Resolve(end.Clock).First : end.Utc)
            : end;

    private object? NameAt(int cell) =>
        rows[points.RowOf(cell), points.FieldOf(cell) == Field.Start ? Field.Zone : Field.EndZone];

    private Zone? ZoneAt(int cell) => NameAt(cell) is { } name ? _zones[name] : null;

    private void FindZones(Moment[] moments)
    {
        for (int cell = 0; cell < moments.Length; cell++)
        {
            if (NameAt(cell) is not { } key)
            {
                continue;
            }

            string name = (key as WrittenZone)?.Name ?? (string)key;
            if (!_zones.TryGetValue(key, out Zone? zone))
            {
                _zones[key] = zone = ZoneNames.Meanings(name) is null
                    ? Zone.Find(name, options.FindZone, key is WrittenZone)
                    : null;
                if (name == "BST" && moments[cell].Kind != MomentKind.Zoned)
                {
                    rows.Warn($"BST in {rows.Describe(points.RowOf(cell))} was read as British Summer Time. For "
                        + "Bangladesh, write Asia/Dhaka or give that to -TimeZone in its place.");
                }
            }

            // A time with its own offset needs the zone only to be shown.
            if (zone is null && moments[cell].Kind != MomentKind.Zoned)
            {
                throw IntervalErrors.BadZone(points, cell, name);
            }
        }
    }

    private void ApplyZones(Moment[] moments)
    {
        List<int> skipped = [], repeated = [];
        for (int cell = 0; cell < moments.Length; cell++)
        {
            rows.Context.Token.ThrowIfCancellationRequested();
            if (ZoneAt(cell) is not { } zone || (moments[cell].Kind == MomentKind.Zoned && NameAt(cell) is WrittenZone))
            {
                continue;
            }

            (long first, long second, bool exists) = moments[cell].Kind == MomentKind.Zoned
                ? (moments[cell].Utc, moments[cell].Utc, true)
                : zone.Resolve(moments[cell].Clock);
            int v = points.RowOf(cell);
            List<int>? doubtful = !exists ? skipped : first != second ? repeated : null;
            if (doubtful is not null && doubtful.LastOrDefault(-1) != v && !rows.IsAllDay(v))
            {
                doubtful.Add(v);
            }

            bool endsTooEarly = points.FieldOf(cell) == Field.End && first < moments[cell - 1].Utc;
            bool startsInGap = endsTooEarly && skipped.LastOrDefault(-1) == v;
            moments[cell] = startsInGap ? moments[cell - 1] : zone.Show(endsTooEarly ? second : first);
        }

        const string Advice = "To settle it, write the offset after the time, as in 02:30 UTC+1.";
        rows.Warn(
            "A time that does not exist, because the clocks go forward, was moved forward with them", skipped, Advice);
        rows.Warn(
            "A time that comes twice, because the clocks go back, was taken as the first that fits", repeated, Advice);
    }

    // A whole day follows the clock of the other rows on that day. Any other bare time is this computer's.
    private void ApplyToBare(Moment[] moments)
    {
        int zoned = Array.FindIndex(moments, moment => moment.Kind == MomentKind.Zoned), bare = -1;
        Dictionary<long, short>? offsetOn = null;
        for (int cell = 0; cell < moments.Length; cell++)
        {
            ref Moment moment = ref moments[cell];
            if (moment.Kind == MomentKind.Zoned)
            {
                continue;
            }

            if (rows.IsAllDay(points.RowOf(cell)))
            {
                offsetOn ??= moments.Where(other => other.Kind == MomentKind.Zoned)
                    .DistinctBy(other => other.Midnight.Clock)
                    .ToDictionary(other => other.Midnight.Clock, other => other.Offset);
                long day = moment.Midnight.Clock;
                moment = moment with
                {
                    Offset = offsetOn.GetValueOrDefault(
                        day, offsetOn.GetValueOrDefault(day - TimeSpan.TicksPerDay, moments[zoned].Offset)),
                };
            }
            else
            {
                bare = bare < 0 ? cell : bare;
                var clock = new DateTime(Math.Clamp(moment.Clock, 0, DateTime.MaxValue.Ticks));
                moment = moment with { Offset = (short)TimeZoneInfo.Local.GetUtcOffset(clock).TotalMinutes };
            }
        }

        // Get-Date gives local times and [datetime] '...' gives bare ones; mixing just those two needs no remark.
        if (bare >= 0 && points[zoned] is not DateTime { Kind: DateTimeKind.Local })
        {
            rows.Warn($"The {points.Locate(zoned)} has an offset from UTC, but the {points.Locate(bare)} has none. "
                + "Times without an offset count as this computer's local time. Name their zone with -TimeZone.");
        }
    }

    // Without dates, zones can be compared only if they are the same distance apart all year.
    private void ShiftUndated(Moment[] moments)
    {
        long[] weeks = [.. Enumerable.Range(0, 53).Select(week => new DateTime(2026, 1, 1).AddDays(7 * week).Ticks)];
        int first = Enumerable.Range(0, moments.Length).First(cell => ZoneAt(cell) is not null);
        Dictionary<Zone, int> ahead = [];
        for (int cell = 0; cell < moments.Length; cell++)
        {
            Zone zone = ZoneAt(cell) ?? throw IntervalErrors.ZoneNeedsDate(points, cell);
            if (!ahead.TryGetValue(zone, out int minutes))
            {
                int[] distances =
                    [.. weeks.Select(week => zone.OffsetAt(week) - ZoneAt(first)!.OffsetAt(week)).Distinct()];
                ahead[zone] = minutes = distances is [var only]
                    ? only
                    : throw IntervalErrors.ZoneNeedsDate(points, cell);
            }

            moments[cell] = moments[cell].Add(-minutes * TimeSpan.TicksPerMinute);
        }
    }
}
