using System.Text.RegularExpressions;

namespace ChordalTools.Tests.Structure;

/// <summary>Holds Core to the layers of docs/architecture.md. A type's layer is the folder of its file.</summary>
public partial class LayerTests
{
    private static readonly string[] s_layers =
    [
        "Primitives", "Execution", "Search", "Graphs", "Algorithms", "Model", "Input", "Planning", "Problems",
        "Output", "Storage",
    ];

    private static readonly string s_core = Path.Combine(Repository.Root, "src/ChordalTools.Core");

    private static readonly Lazy<List<Reference>> s_references = new(FindReferences);

    [Fact]
    public void Every_file_is_in_a_layer() =>
        Assert.Equal(
            s_layers.Order(), Repository.Files(s_core, ".cs").Select(file => PlaceOf(file)[0]).Distinct().Order());

    [Fact]
    public void No_layer_uses_a_later_one() => AssertNone(reference =>
        Array.IndexOf(s_layers, reference.To[0]) > Array.IndexOf(s_layers, reference.From[0]));

    [Fact]
    public void No_problem_reaches_into_another() => AssertNone(reference =>
        reference is { From: ["Problems", var user, ..], To: ["Problems", var used and not "Shared", ..] }
            && user != used);

    [Fact]
    public void No_checker_uses_a_method_or_its_solver() => AssertNone(reference =>
        reference is { From: ["Problems", _, "Checking", ..], To: ["Problems", not "Shared", var part, ..] }
        && (part == "Methods" || part.EndsWith("Solver.cs", StringComparison.Ordinal)));

    [Fact]
    public void Every_problem_has_the_same_shape()
    {
        foreach (string problem in Directory.GetDirectories(Path.Combine(s_core, "Problems"))
            .Where(path => Path.GetFileName(path) != "Shared"))
        {
            string[] parts = ["*Options.cs", "*Solver.cs", "*Answer.cs", "*Result.cs", "Checking"];
            Assert.All(
                parts,
                part =>
                    Assert.True(Directory.GetFileSystemEntries(problem, part).Length > 0, $"{problem} lacks {part}"));
            Assert.Empty(Directory.GetDirectories(problem).Select(Path.GetFileName).Except(["Methods", "Checking"]));
        }
    }

    [Fact]
    public void A_use_inside_a_method_is_seen() => Assert.Contains(
        s_references.Value,
        reference => reference is { From: [.., "Chordality.cs"], To: [.., "MaximumCardinalitySearch.cs"] });

    private static void AssertNone(Func<Reference, bool> isWrong)
    {
        string[] wrong = [.. s_references.Value.Where(isWrong).Select(reference => reference.ToString()).Distinct()];
        Assert.True(wrong.Length == 0, string.Join('\n', wrong));
    }

    private static string[] PlaceOf(string file) =>
        Path.GetRelativePath(s_core, file).Split(Path.DirectorySeparatorChar);

    // Public types share one namespace, which only compiled code sees through. Constants leave no trace there, but need
    // a using line.
    private static List<Reference> FindReferences()
    {
        List<Reference> references = [];
        Dictionary<string, string[]> places = [];
        foreach (string file in Repository.Files(s_core, ".cs"))
        {
            string source = File.ReadAllText(file), space = NamespaceLine().Match(source).Groups[1].Value;
            references.AddRange(UsingLine().Matches(source)
                .Select(line => new Reference(PlaceOf(file), line.Groups[1].Value.Split('.'))));
            foreach (Match declaration in Declaration().Matches(source))
            {
                places[$"{space}.{declaration.Groups[1].Value}"] = PlaceOf(file);
            }
        }

        string[] Place(Type type) => places.GetValueOrDefault(type.FullName?.Split('`')[0] ?? "");
        references.AddRange(
            from type in typeof(Graph).Assembly.GetTypes()
            let user = Place(CompiledReferences.Outermost(type))
            where user is not null
            from used in CompiledReferences.Of(type).Select(Place)
            where used is not null
            select new Reference(user, used));
        return references;
    }

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();

    [GeneratedRegex(@"^using ChordalTools\.([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex UsingLine();

    [GeneratedRegex(
        @"^(?:public|internal)[a-z ]* (?:class|struct|record|enum|interface|delegate \S+) ([A-Z]\w*)",
        RegexOptions.Multiline)]
    private static partial Regex Declaration();

    private sealed record Reference(string[] From, string[] To)
    {
        public override string ToString() => $"{string.Join('/', From)} uses {string.Join('/', To)}";
    }
}
