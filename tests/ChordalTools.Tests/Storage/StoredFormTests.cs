using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using ChordalTools.Graphs;
using ChordalTools.Primitives;
using ChordalTools.Storage;
using static ChordalTools.Tests.Input.Documents.DocumentFiles;

namespace ChordalTools.Tests.Storage;

public class StoredFormTests
{
    // These texts are version 1. Saved files hold them, so they must stay readable and never be edited.
    private const string ListedGraph = """
        {"Graph":{"Name":"rota","Vertices":["a","b","c"],"IgnoresCase":true,
        "Weights":{"Units":[5,10,20],"DecimalPlaces":1},
        "InputObjects":{"FirstObject":0,"Owners":[2],
        "Rows":[{"Names":["Name","Site"],"Owners":[0],"Cells":[["a","Oslo"]]}]},
        "Edges":{"From":[0,2],"To":[1,1],"IsListed":true,"Weights":[2.5,1],"MergedUnequalWeights":true,
        "Colors":[0,-1],"ColorNames":["Mon"],"IsFill":[false,true]}}}
        """;

    private const string IntervalResult = """
        {"Graph":{"Name":"","Vertices":["a","b","c"],"IgnoresCase":false,"Intervals":{"First":[0,0,1],"Last":[0,1,1]},
        "Timeline":{"Axis":"Date","Starts":[0,1,3],"Ends":[2,4,5],"Groups":["x","x","x"]}},
        "Result":{"Type":"ClusterDeletionResult","Value":1,"Bound":0,"Algorithm":"Interval","Elapsed":"00:00:02",
        "Answer":{"Deleted":[1]}}}
        """;

    private const string TriangulatedTree = """
        {"Graph":{"Name":"","Vertices":["a","b","c","d"],"IgnoresCase":false,
        "Sets":{"Starts":[0,2,4,6,8],"Items":[0,1,1,2,2,3,0,3]}},
        "Tree":{"Triangulated":{"Order":[0,1,2,3],"ResidualStarts":[0,3,4],"Parents":[-1,0],
        "SeparatorRanks":{"Starts":[0,0,2],"Items":[0,2]}}}}
        """;

    [Fact]
    public void A_version_1_graph_is_restored()
    {
        var graph = (Graph)Restore(ListedGraph);
        Assert.Equal("a*0.5 b c*2 | a-b*2.5:Mon b-c", Spell(graph));
        Assert.Equal(["a,Oslo", null, "mine"], graph.Vertices.Select(vertex => vertex.InputObject));
        Assert.True(graph.Edges[1].IsFill);
        Assert.Equal(1, graph.VertexTable.IndexOf("B"));
    }

    [Fact]
    public void A_version_1_result_is_restored()
    {
        var result = (ClusterDeletionResult)Restore(IntervalResult);
        Assert.Equal("a b c | a-b b-c", Spell(result.SourceGraph));
        Assert.Equal(
            (1, 0, "b", 2.0), (result.Value, result.Bound, result.Deleted.Single().Name, result.Elapsed.TotalSeconds));
        Assert.Equal(TimelineAxis.Date, result.SourceGraph.Timeline.Axis);
    }

    [Fact]
    public void A_version_1_tree_is_restored()
    {
        var tree = (CliqueTree)Restore(TriangulatedTree);
        Assert.Equal("a b c d | a-b a-d b-c c-d", Spell(tree.Graph));
        Assert.Equal(["{a, b, c}", "{a, c, d}"], tree.Nodes.Select(node => node.ToString()));
        Assert.True(tree.IsTriangulated);
    }

    [Theory]
    [InlineData(ListedGraph)]
    [InlineData(IntervalResult)]
    [InlineData(TriangulatedTree)]
    public void What_was_restored_is_stored_as_it_came(string json)
    {
        byte[] data = StoredForm.Of(Restore(json)).Data;
        using var text = new StreamReader(
            new DeflateStream(new MemoryStream(data[SHA256.HashSizeInBytes..]), CompressionMode.Decompress));
        Assert.Equal(json.ReplaceLineEndings(""), text.ReadToEnd());
    }

    [Fact]
    public void Graphs_and_trees_of_every_kind_come_back_the_same() => TestGraphs.ForSeeds(90, random =>
    {
        int n = random.Next(15);
        Topology topology = random.Next(3) switch
        {
            0 => TestGraphs.Chordal(random, n),
            1 => TestGraphs.Intervals(random, n),
            _ => new CliqueFamily(IntLists.From(Indexes.All(n).Select(_ => new[] { random.Next(4) })), 4),
        };
        var tree = CliqueTree.Build(TestGraphs.Wrap(topology, TestGraphs.RandomWeights(random, n, -3, 9)), "", default);
        var copy = (CliqueTree)StoredForm.Of(tree).Restore(MakeRow);

        Assert.IsType(topology.GetType(), copy.Graph.Topology);
        Assert.Equal(Spell(tree.Graph), Spell(copy.Graph));
        Assert.Equal(
            tree.Nodes.Select(node => $"{node.ParentId} {node}"), copy.Nodes.Select(node => $"{node.ParentId} {node}"));
    });

    [Fact]
    public void Intervals_with_more_edges_than_can_be_built_are_stored()
    {
        Graph graph = TestGraphs.Wrap(IntervalModel.FromRanges(new int[50_000], new int[50_000], 1));
        Assert.Equal(1_249_975_000, ((Graph)StoredForm.Of(graph).Restore(MakeRow)).EdgeCount);
    }

    [Fact]
    public void Every_result_class_has_the_constructor_that_restoring_needs() => Assert.All(
        typeof(GraphResult).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(GraphResult)) && !type.IsAbstract),
        type => Assert.NotNull(StoredResult.FindConstructor(type.Name)));

    [Fact]
    public void A_newer_version_or_an_unknown_result_is_refused()
    {
        Assert.Equal(
            "UnsupportedVersion",
            Assert.Throws<ChordalToolsException>(() => (Pack(ListedGraph) with { Version = 2 }).Restore(MakeRow)).Id);
        Assert.Equal(
            "UnsupportedVersion",
            Assert.Throws<ChordalToolsException>(
                () => Restore(IntervalResult.Replace("ClusterDeletionResult", "Graph"))).Id);
    }

    [Fact]
    public void Changed_or_missing_bytes_are_noticed() => TestGraphs.ForSeeds(100, random =>
    {
        StoredForm form = Pack(IntervalResult);
        int at = random.Next(form.Data.Length);
        form.Data[at] ^= (byte)random.Next(1, 256);
        Assert.All(
            [form, form with { Data = form.Data[..at] }],
            damaged =>
                Assert.Equal("DamagedObject", Assert.Throws<ChordalToolsException>(() => damaged.Restore(MakeRow)).Id));
    });

    [Theory]
    [InlineData(ListedGraph)]
    [InlineData(IntervalResult)]
    [InlineData(TriangulatedTree)]
    public void Wrong_values_under_a_right_checksum_give_a_usable_graph_or_a_clean_error(string json)
    {
        HashSet<bool> wasRefused = [];
        TestGraphs.ForSeeds(300, random =>
        {
            // A whole list, or one value, also within a list.
            string kind = random.Next(2) == 0 ? @"\[[^\[\]]*\]" : @"(-?[\d.]+|true|false)(?=[,\]}])";
            MatchCollection values = Regex.Matches(json, $@"(?<=[:,\[]){kind}");
            Match value = values[random.Next(values.Count)];
            string[] others = ["-2", "0", "3", "99", "2000000000", "null", "[]", "[null]", "[7]", "{}"];
            string changed =
                json.Remove(value.Index, value.Length).Insert(value.Index, others[random.Next(others.Length)]);
            Exception error = Record.Exception(() => Restore(changed) switch
            {
                CliqueTree tree => Spell(tree.Graph) + string.Concat(tree.Nodes),
                GraphResult result => Spell(result.Graph),
                var graph => Spell((Graph)graph),
            });
            Assert.True(error is null or ChordalToolsException, $"{error}\n{changed}");
            wasRefused.Add(error is not null);
        });
        Assert.Equal([false, true], wasRefused.Order());
    }

    private static object MakeRow(string[] names, object?[] cells) => string.Join(',', cells);

    private static object Restore(string json) => Pack(json).Restore(MakeRow);

    private static StoredForm Pack(string json)
    {
        var packed = new MemoryStream();
        using (var stream = new DeflateStream(packed, CompressionLevel.Fastest))
        {
            stream.Write(Encoding.UTF8.GetBytes(json));
        }

        return new(1, [.. SHA256.HashData(packed.ToArray()), .. packed.ToArray()], ["mine"]);
    }
}
