using System.Runtime.CompilerServices;

namespace ChordalTools.Input.Intervals;

internal enum DateOrder
{
    /// <summary>Only ISO 8601 is certain, as in a culture with another calendar.</summary>
    Unknown,
    DayFirst,
    MonthFirst,
    YearFirst,
}

/// <summary>
/// Reads the commonest dates and clock times, which are all digits and marks. The general readers give the same
/// values, but take ten times as long.
/// </summary>
internal static class PlainForms
{
    private const int LargestOffset = 14 * 60;

    /// <summary>
    /// False for text of another form. True with a null moment for a day that does not exist in this order.
    /// </summary>
    public static bool TryReadDate(ReadOnlySpan<char> text, DateOrder order, out Moment? moment)
    {
        moment = null;
        int firstDigits = TakeDigits(ref text, 4, out int first);
        char mark = text.IsEmpty ? ' ' : text[0];
        if (mark is not ('-' or '/' or '.') || firstDigits is 0 or 3 || !Take(ref text, mark)
            || TakeDigits(ref text, 2, out int second) == 0 || !Take(ref text, mark)
            || TakeDigits(ref text, 4, out int third) is var lastDigits
                && (firstDigits == 4 ? lastDigits is 0 or > 2 : lastDigits != 4)
            || (order == DateOrder.Unknown && (firstDigits != 4 || mark != '-')))
        {
            return false;
        }

        long time = 0;
        int? offset = null;
        if (!text.IsEmpty && !((Take(ref text, ' ') || (firstDigits == 4 && mark == '-' && Take(ref text, 'T')))
            && TakeClock(ref text, out time) && TakeOffset(text, out offset)))
        {
            return false;
        }

        (int year, int month, int day) = firstDigits == 4 ? (first, second, third) : order switch
        {
            DateOrder.DayFirst => (third, second, first),
            DateOrder.MonthFirst => (third, first, second),
            _ => (0, 0, 0),
        };
        if (year > 0 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month))
        {
            MomentKind kind = offset is null ? MomentKind.Floating : MomentKind.Zoned;
            moment = new(new DateTime(year, month, day).Ticks + time, kind, (short)(offset ?? 0));
        }

        return true;
    }

    /// <summary>Takes a time within one day, such as 9:30, 21:30:00.5 or 9:30 PM, off the front of the text.</summary>
    public static bool TakeClock(ref ReadOnlySpan<char> text, out long ticks)
    {
        (ticks, int seconds) = (0, 0);
        if (TakeDigits(ref text, 2, out int hours) == 0 || !Take(ref text, ':')
            || TakeDigits(ref text, 2, out int minutes) != 2)
        {
            return false;
        }

        if (Take(ref text, ':'))
        {
            if (TakeDigits(ref text, 2, out seconds) != 2)
            {
                return false;
            }

            if (text is ['.', >= '0' and <= '9', ..] && Take(ref text, '.'))
            {
                int digits = TakeDigits(ref text, 7, out int fraction);
                for (ticks = fraction; digits < 7; digits++)
                {
                    ticks *= 10;
                }
            }
        }

        if (text is [' ' or '\u202F', 'A' or 'P', 'M', ..] && hours is >= 1 and <= 12)
        {
            hours = (hours % 12) + (text[1] == 'P' ? 12 : 0);
            text = text[3..];
        }

        ticks += ((((hours * 60) + minutes) * 60) + seconds) * TimeSpan.TicksPerSecond;
        return hours < 24 && minutes < 60 && seconds < 60;
    }

    private static bool TakeOffset(ReadOnlySpan<char> text, out int? offset)
    {
        offset = text is "Z" ? 0 : null;
        int sign = Take(ref text, '+') ? 1 : Take(ref text, '-') ? -1 : 0;
        if (sign != 0 && TakeDigits(ref text, 2, out int hours) == 2 && Take(ref text, ':')
            && TakeDigits(ref text, 2, out int minutes) == 2 && text.IsEmpty && minutes < 60
            && (60 * hours) + minutes <= LargestOffset)
        {
            offset = sign * ((60 * hours) + minutes);
        }

        return offset is not null || (sign == 0 && text.IsEmpty);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Take(ref ReadOnlySpan<char> text, char mark)
    {
        bool isThere = !text.IsEmpty && text[0] == mark;
        text = isThere ? text[1..] : text;
        return isThere;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakeDigits(ref ReadOnlySpan<char> text, int most, out int number)
    {
        int count = number = 0;
        for (; count < most && count < text.Length && char.IsAsciiDigit(text[count]); count++)
        {
            number = (10 * number) + (text[count] - '0');
        }

        text = text[count..];
        return count;
    }
}
