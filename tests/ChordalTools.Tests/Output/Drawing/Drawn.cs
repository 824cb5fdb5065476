using System.Xml.Linq;
using ChordalTools.Execution;
using ChordalTools.Formats.Output.Drawing;
using ChordalTools.Formats.Output.Drawing.Layout;
using ChordalTools.Input;
using ChordalTools.Input.Intervals;
using ChordalTools.Model;
using ChordalTools.Primitives;

namespace ChordalTools.Tests.Output.Drawing;

/// <summary>Draws subjects, and reads the pictures back.</summary>
internal static class Drawn
{
    public static readonly string[] AwkwardNames =
        [
            "<script>document.title='run'</script>", "=1+1", "Łódź", "a\"b'c&amp;", "bell\a\0\n", "]]><!--", "{0}",
            "\ud800\uffff", "</svg></td>",
        ];

    public static XElement Svg(object subject, WorkContext context = null, PictureOptions options = null) =>
        XElement.Parse(Write(writer => Pictures.WriteSvg(subject, writer, context ?? new(), options)));

    public static string Html(object subject, PictureOptions options = null) =>
        Write(writer => Pictures.WriteHtml(subject, writer, new(), options));

    public static XElement[] OfClass(this XElement svg, string name) =>
        [.. svg.Descendants().Where(element => (string)element.Attribute("class") == name)];

    public static XElement Child(this XElement element, string name) =>
        element.Elements().First(child => child.Name.LocalName == name);

    public static string[] Texts(this XElement element) =>
        [.. element.Descendants().Where(child => child.Name.LocalName == "text").Select(text => text.Value)];

    /// <summary>The box of each item, in the order of their ids.</summary>
    public static Box[] Boxes(this XElement svg) =>
    [
        .. svg.OfClass("item").OrderBy(item => (int)item.Attribute("data-id")).Select(item => item.Child("rect"))
        .Select(rect =>
            new Box(
                (double)rect.Attribute("x"),
                (double)rect.Attribute("y"),
                (double)rect.Attribute("width"),
                (double)rect.Attribute("height"))),
    ];

    public static Graph Intervals(params (object Start, object End, string Group)[] spans)
    {
        var rows = new IntervalRows();
        foreach ((object start, object end, string group) in spans)
        {
            rows.Add(new(rows.Count + 1, start, end), "", group is null ? [] : [group]);
        }

        return IntervalGraphBuilder.Build(rows, new(), new());
    }

    /// <summary>A path whose vertices, colours and own name are all awkward.</summary>
    public static Graph Awkward()
    {
        var builder = new GraphBuilder();
        for (int v = 1; v < AwkwardNames.Length; v++)
        {
            builder.AddEdge(v - 1, v, color: AwkwardNames[v - 1]);
        }

        return builder.Build(AwkwardNames[0], AwkwardNames, new());
    }

    public static GraphResult Result(Graph graph, Sketch view) => new DescribedResult(graph, view);

    private static string Write(Action<TextWriter> write)
    {
        using var writer = new StringWriter();
        write(writer);
        return writer.ToString();
    }

    /// <summary>The result of a solver that the drawing code has never heard of.</summary>
    private sealed class DescribedResult(Graph graph, Sketch view)
        : GraphResult(new(graph, 3, 4, "Made+Up", TimeSpan.Zero))
    {
        internal override object StoredAnswer => view;

        internal override string Headline => $"An answer on {SourceGraph.Name}.";

        internal override Plan Describe(CancellationToken token) =>
            new SketchedPlan(this, view) { Groups = view.Groups ?? new([0], []) };

        internal override string FindFault(WorkContext context) => null;

        private protected override Graph BuildGraph() => SourceGraph;
    }

    private sealed class SketchedPlan(GraphResult result, Sketch view) : Plan(result)
    {
        public override string Title => view.Title;

        public override bool IsOfEdges => view.EdgeMarks.Length > 0;

        public override string GroupNoun => view.GroupNoun;

        public override IReadOnlyList<Marking> Marks => IsOfEdges ? view.EdgeMarks : view.VertexMarks;

        public override IReadOnlyList<ReportTable> Tables => view.Tables;

        public override PlanAction ActionOf(int item) => PlanAction.Keep;

        public override string ReasonOf(int item) => view.Reason;
    }
}

/// <summary>What a made-up result shows.</summary>
internal sealed record Sketch(string Title)
{
    public IntLists Groups { get; init; }

    public string Reason { get; init; } = "";

    public string GroupNoun { get; init; } = "group";

    public Marking[] VertexMarks { get; init; } = [];

    public Marking[] EdgeMarks { get; init; } = [];

    public ReportTable[] Tables { get; init; } = [];
}
