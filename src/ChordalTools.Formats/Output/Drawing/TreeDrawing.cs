using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;
using ChordalTools.Formats.Output.Drawing.Layout;
using ChordalTools.Primitives;

namespace ChordalTools.Formats.Output.Drawing;

/// <summary>
/// Draws a clique tree: each node lists its vertices, with those that it shares with its parent set apart.
/// </summary>
internal static class TreeDrawing
{
    private const int MaxNodes = 2_500;
    private const long MaxMembers = 5_000_000;
    private const int MaxNamesOfAKind = 8;
    private const int MaxNamesSearched = 200;
    private const double LineHeight = 16;
    private const double Padding = 9;

    private static readonly Paint s_shared = new("#ffffff", Palette.Vertex.Stroke, Palette.Faint);
    private static readonly Paint s_new = Palette.OfGroup(0) with { Stroke = Palette.Vertex.Stroke, Badge = "" };

    /// <summary>Null where the tree is too large.</summary>
    public static Figure? TryDraw(CliqueTree tree, CancellationToken token)
    {
        ICliqueNodes structure = tree.Structure;
        if (structure.NodeCount > MaxNodes || (long)structure.NodeCount * tree.Width > MaxMembers)
        {
            return null;
        }

        Node[] nodes = [.. Enumerable.Range(0, structure.NodeCount).Select(node => Describe(tree, node, token))];
        int[] parents = [.. Enumerable.Range(0, nodes.Length).Select(structure.ParentOf)];
        Box[] boxes =
            Array.ConvertAll(nodes, node => new Box(0, 0, WidthOf(node), HeightOf(node.Shared) + HeightOf(node.New)));
        bool growsDown = TreeLayout.Arrange(boxes, parents, token);
        var body = new Markup();
        foreach (int node in Indexes.All(nodes.Length).Where(node => parents[node] >= 0))
        {
            Markup path = Connect(boxes[parents[node]], boxes[node], growsDown);
            string tooltip = $"Shared: {string.Join(", ", nodes[node].Shared)}";
            body.Line($"{Shapes.Link(parents[node], node, path, Palette.Edge with { Width = 1.5 }, tooltip)}");
        }

        for (int node = 0; node < nodes.Length; node++)
        {
            body.Line(
                $"{Shapes.Item(node, nodes[node].Names, nodes[node].Tooltip, Draw(node, nodes[node], boxes[node]))}");
        }

        Box bounds = Box.Around(boxes);
        LegendEntry[] legend = [new("Shared with the group before", s_shared), new("New in this group", s_new)];
        return new(body, bounds.Right + 14, bounds.Bottom + 14, legend)
        {
            Kind = bounds.Bottom > bounds.Right && bounds.Right <= SheetDrawing.Width
                ? FigureKind.Sheet
                : FigureKind.Plane,
        };
    }

    private static Node Describe(CliqueTree tree, int node, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        int[] members = [.. tree.Structure.Members(node).Order()],
            shared = [.. tree.Structure.SeparatorOf(node).Order()];
        List<string> Lines(int[] vertices)
        {
            IEnumerable<string> names =
                vertices.Take(MaxNamesOfAKind).Select(v => Lettering.Shorten(tree.Graph.VertexTable.NameOf(v)));
            string more = vertices.Length > MaxNamesOfAKind
                ? $" and {Wording.Number(vertices.Length - MaxNamesOfAKind)} more"
                : "";
            List<string> lines = [];
            foreach (string name in names)
            {
                bool fits = lines.Count > 0 && Lettering.Width($"{lines[^1]}, {name}") <= 150;
                lines = fits ? [.. lines[..^1], $"{lines[^1]}, {name}"] : [.. lines, name];
            }

            return more.Length == 0 ? lines : [.. lines, more.TrimStart()];
        }

        IReadOnlyList<Vertex> all = tree.Graph.VerticesAt(members);
        string tooltip = $"Group {Wording.Number(node)}: {Wording.Sample(all, 40)}";
        return new(Lines(shared), Lines([.. members.Except(shared)]), Wording.Sample(all, MaxNamesSearched), tooltip);
    }

    private static double WidthOf(Node node) =>
        Math.Max(44, node.Shared.Concat(node.New).Max(line => Lettering.Width(line)) + (2 * Padding) + 6);

    private static double HeightOf(List<string> lines) => lines.Count == 0 ? 0 : (lines.Count * LineHeight) + Padding;

    private static Markup Draw(int id, Node node, Box box)
    {
        double split = box.Y + HeightOf(node.Shared);
        Markup shape = Shapes.Rectangle(box, s_shared, 3)
            .Add($"{Shapes.Rectangle(box with { Y = split, Height = box.Bottom - split }, s_new, 3)}");
        foreach ((List<string> lines, double top, Paint paint)
            in new[] { (node.Shared, box.Y, s_shared), (node.New, split, s_new) })
        {
            for (int i = 0; i < lines.Count; i++)
            {
                double middle = top + (Padding / 2) + ((i + 0.5) * LineHeight);
                shape.Add($"{Shapes.Text(box.CenterX, middle, lines[i], paint.Ink, "middle")}");
            }
        }

        return shape.Add(
            $"{Shapes.Badge(box.X, box.Y, s_shared with { Stroke = Palette.Faint, Badge = Wording.Number(id) })}");
    }

    private static Markup Connect(Box parent, Box child, bool growsDown)
    {
        return growsDown
            ? Markup.Of(
                $"M{parent.CenterX} {parent.Bottom}V{child.Y - (TreeLayout.LevelGap / 2)}H{child.CenterX}V{child.Y}")
            : Markup.Of(
                $"M{parent.Right} {parent.CenterY}H{child.X - (TreeLayout.LevelGap / 2)}V{child.CenterY}H{child.X}");
    }

    private sealed record Node(List<string> Shared, List<string> New, string Names, string Tooltip);
}
