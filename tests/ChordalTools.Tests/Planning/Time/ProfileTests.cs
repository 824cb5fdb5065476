using System.Numerics;
using ChordalTools.Planning.Time;

namespace ChordalTools.Tests.Planning.Time;

public class ProfileTests
{
    private const int Width = 3000;

    [Fact]
    public void A_profile_of_many_chunks_finds_what_a_scan_does() => TestGraphs.ForSeeds(6, random =>
    {
        var profile = new Profile(tally => tally.Owner);
        List<(Stretch Stretch, int Owner)> held = [];
        List<int>[] owners = [.. Enumerable.Range(0, 3 * Width).Select(_ => new List<int>())];
        Span<List<int>> Cells(Stretch stretch) =>
            owners.AsSpan(Width + (int)stretch.Start, (int)(stretch.End - stretch.Start));
        for (int step = 0; step < 2500; step++)
        {
            if (held.Count > 0 && random.Next(step < 1500 ? 5 : 1) == 0)
            {
                (Stretch old, int owner) = held[random.Next(held.Count)];
                held.Remove((old, owner));
                profile.Remove(old, owner);
                Array.ForEach(Cells(old).ToArray(), cell => cell.Remove(owner));
            }
            else
            {
                int from = random.Next(Width), owner = random.Next(3);
                var added = new Stretch(step, from, from + random.Next(1, random.Next(300) == 0 ? 900 : 6), 1);
                held.Add((added, owner));
                profile.Add(added, owner);
                Array.ForEach(Cells(added).ToArray(), cell => cell.Add(owner));
            }

            (int start, int length, int direction) = (random.Next(Width), random.Next(1, 40), (2 * random.Next(2)) - 1);
            if (step % 10 == 0)
            {
                int fit = start;
                while (owners.Skip(Width + fit).Take(length).SelectMany(cell => cell).Distinct().Count() > 1)
                {
                    fit += direction;
                }

                Assert.Equal(fit, profile.Fit(start, length, direction, 2 * Width, default(ByOwner)));
                Assert.Equal(
                    held.Select(each => each.Stretch).Where(each => each.Start < start + length && each.End > start)
                        .Select(each => each.Item),
                    profile.Meeting(start, start + length).Select(each => each.Item).Order());
            }
        }
    });

    private readonly struct ByOwner : IStepTest
    {
        public int Classify(Tally tally, BigInteger start) => tally.Owner;
    }
}
