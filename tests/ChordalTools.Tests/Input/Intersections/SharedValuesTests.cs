using ChordalTools.Execution;
using ChordalTools.Input.Intersections;
using ChordalTools.Input.Tables;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Tests.Input.Intersections;

public class SharedValuesTests
{
    [Fact]
    public void Rows_are_adjacent_exactly_when_they_agree_under_enough_keys() => TestGraphs.ForSeeds(400, random =>
    {
        int keys = random.Next(1, 6), minMatch = random.Next(keys) + 1, maxShared = random.Next(1, 80);
        string[] pool = ["", "ignored", "a", "a", "a", "b", "c", "d", "e"];
        int choices = random.Next(3, pool.Length + 1);
        (int Key, string Value)[][] rows =
        [
            .. Enumerable.Range(0, random.Next(60)).Select(_ => Enumerable.Range(0, random.Next(4 * keys))
                .Select(_ => (random.Next(keys), pool[random.Next(choices)])).ToArray()),
        ];
        var options = new IntersectionOptions([.. Enumerable.Range(0, keys).Select(key => new KeyRule($"k{key}"))])
        {
            MinMatch = minMatch,
            MaxShared = maxShared,
            Separators = [";"],
            IsIgnored = value => value == "ignored",
        };
        var values = new SharedValues(options, RowOrigin.Pipeline);
        var row = new Row();
        for (int v = 0; v < rows.Length; v++)
        {
            row.Start(v + 1);
            foreach (int key in Indexes.All(keys))
            {
                row.Add(string.Join(';', rows[v].Where(held => held.Key == key).Select(held => held.Value)));
            }

            values.Add($"{v}", row, weightCell: -1, [.. Indexes.All(keys).Select(key => new[] { key })], v);
        }

        HashSet<(int Key, string Value)> counting =
        [
            .. rows.SelectMany(held => held.Distinct()).GroupBy(held => held)
                .Where(same => same.Key.Value.Length == 1 && same.Count() <= maxShared).Select(same => same.Key),
        ];
        IEnumerable<(int Key, string Value)> Shared(int u, int v) =>
            rows[u].Intersect(rows[v]).Where(counting.Contains);
        (int, int)[] expected =
        [
            .. TestGraphs.Pairs(Indexes.All(rows.Length))
                .Where(pair => Shared(pair.Item1, pair.Item2).DistinctBy(held => held.Key).Count() >= minMatch).Order(),
        ];
        Graph graph = values.Build("", new WorkContext());
        Assert.Equal(expected.Length, graph.EdgeCount);
        Assert.Equal(expected, graph.GetAdjacency(default).Edges());
        foreach ((int u, int v) in expected.Take(5))
        {
            Assert.Equal(
                Shared(u, v).Select(held => ($"k{held.Key}", held.Value)).Order(),
                graph.Induce([v, u]).SharedKeys.Between(0, 1).Select(one => (one.Key, one.Value)).Order());
        }
    });

    [Theory]
    [InlineData("System.Object[]", true)]
    [InlineData("System.Collections.Generic.Dictionary`2[System.String,System.Object]", true)]
    [InlineData("Deserialized.System.Collections.ArrayList", true)]
    [InlineData("Microsoft.ActiveDirectory.Management.ADPropertyValueCollection", true)]
    [InlineData("Microsoft.Graph.PowerShell.Models.MicrosoftGraphDirectoryObject", true)]
    [InlineData("[object Object]", true)]
    [InlineData("System.Text.Json", false)]
    [InlineData("System.Collections.Immutable", false)]
    [InlineData("Microsoft.Compute", false)]
    public void A_type_name_is_told_from_a_dotted_value(string text, bool expected) =>
        Assert.Equal(expected, Placeholders.IsTypeName(text));

    [Theory]
    [InlineData(
        @"NULL|\N|n/a|#N/A|-|nan|<none>|000-000-0000|(999) 999-9999|0.0.0.0|noreply@example.com|1900-01-01", true)]
    [InlineData("0|100|1111|555-0100|Nancy|10.0.0.0|anna@example.com|x", false)]
    public void Likely_placeholders_are_known(string texts, bool expected) =>
        Assert.All(texts.Split('|'), text => Assert.Equal(expected, Placeholders.IsLikely(text)));
}
