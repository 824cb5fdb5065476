namespace ChordalTools.Benchmarks.Suites;

/// <summary>
/// Seeded tables that look the same at every size: a longer one covers more days or more people. Each is given as its
/// quoted path. Weights run from 1 to 10, two rows share an Order, and one row in 150 is Pinned.
/// </summary>
internal static class ScalingInputs
{
    /// <summary>Meetings of up to two hours, about eight at a time, in 8 rooms and with 12 hosts.</summary>
    public static string Schedule(int rows) =>
        Table("schedule", rows, "Start,End,Room,Host,Follows", (random, row) =>
    {
        DateTime start = new DateTime(2027, 1, 1).AddMinutes((8L * row) + random.Next(120));
        DateTime end = start.AddMinutes(15 * random.Next(1, 9));
        string follows = row % 20 == 19 ? $"r{row - 15}" : "";
        return $"{start:s},{end:s},room{random.Next(8)},host{random.Next(12)},{follows}";
    });

    /// <summary>Four records of each person, which agree on most keys. A few phones are shared by chance.</summary>
    public static string Contacts(int rows) => Table("contacts", rows, "Mail,Phone,Address", (random, row) =>
    {
        int Key() => random.Next(3) > 0 ? row / 4 : rows + row;
        return $"m{Key()},p{(random.Next(20) > 0 ? Key() : random.Next(rows / 4))},a{Key()}";
    });

    /// <summary>Racks of ten servers, and clusters of about three that reach over a few racks.</summary>
    public static string Servers(int rows) =>
        Table("servers", rows, "Rack,Cluster", (random, row) => $"k{row / 10},c{(row + random.Next(40)) / 3}");

    /// <summary>Five pairs for each day, from teams of twelve people that each cover a month.</summary>
    public static string Pairs(int rows) => Table("pairs", rows, "From,To,Day", (random, row) =>
    {
        (int team, int first) = (row / 150, random.Next(12));
        return $"t{team}p{first},t{team}p{(first + random.Next(1, 12)) % 12},{row / 5}";
    });

    private static string Table(string name, int rows, string columns, Func<Random, int, string> cells) =>
        FreshShell.Quote(Places.Cached($"scaling-{name}-{rows}.csv", writer =>
        {
            var random = new Random(1);
            writer.WriteLine($"Name,Weight,Order,Pinned,{columns}");
            for (int row = 0; row < rows; row++)
            {
                string pinned = row % 150 == 0 ? $"g{row / 150 % 3}" : "";
                writer.WriteLine($"r{row},{random.Next(1, 11)},o{row / 2},{pinned},{cells(random, row)}");
            }
        }));
}
