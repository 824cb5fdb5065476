using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;

namespace ChordalTools.Model;

/// <summary>Puts a verdict into a sentence, in the user's names, for someone who knows no graph theory.</summary>
internal static class Explanations
{
    private const int MaxNames = 10;

    public static string Of(Graph graph, GraphClass graphClass, ClassVerdict verdict) => verdict switch
    {
        { Witness: { } witness } => OfWitness(graph, graphClass, witness),
        { Certificate.Class: var proved } when proved != graphClass =>
            $"It is in the class {proved}, which lies within this one.",
        _ => verdict.Hindrance ?? OfMember(graphClass),
    };

    private static string OfMember(GraphClass graphClass) => graphClass switch
    {
        GraphClass.Chordal => "Every ring of four or more has a shortcut across it.",
        GraphClass.Interval => "The vertices can be drawn as ranges that overlap where they are linked.",
        GraphClass.Split => "It divides into a fully linked group and a group without links.",
        GraphClass.Threshold => "It can be built up with each vertex linked to all earlier ones or to none.",
        GraphClass.Cograph => "No four vertices form a chain without shortcuts.",
        GraphClass.Cluster => "It falls into fully linked groups with no links between them.",
        GraphClass.Bipartite => "It has two sides, and every link joins one to the other.",
        GraphClass.ConvexBipartite =>
            "It has two sides, and each vertex of one is linked to an unbroken run of the other.",
        GraphClass.Comparability => "In some order, links from a to b and on to c always come with one from a to c.",
        GraphClass.Cocomparability =>
            "In some order, whatever lies between two linked vertices is linked to one of them.",
        GraphClass.Permutation => "Two orders of the vertices disagree on exactly the linked pairs.",
        GraphClass.Perfect =>
            "A complete search found no odd ring of five or more, of links or of missing links, without shortcuts.",
        GraphClass.TreeOfCliques => "Its fully linked groups overlap as a tree.",
        GraphClass.PathOfCliques => "Its fully linked groups overlap in one chain.",
        _ => "One fully linked group overlaps all the others, which do not overlap each other.",
    };

    private static string OfWitness(Graph graph, GraphClass graphClass, Witness witness)
    {
        IReadOnlyList<Vertex> v = graph.VerticesAt(witness.Vertices);
        string chain = Wording.Sample(v, MaxNames, " - "), list = Wording.Sample(v, MaxNames),
            size = Wording.Number(v.Count);
        bool isAboutParity = graphClass is GraphClass.Bipartite or GraphClass.ConvexBipartite
            or GraphClass.Comparability or GraphClass.Perfect;
        return witness.Shape switch
        {
            WitnessShape.Cycle when v.Count == 3 => $"{chain} - {v[0]} is a triangle.",
            WitnessShape.Cycle => $"{chain} - {v[0]} is {(isAboutParity && v.Count % 2 == 1 ? "an odd" : "a")} ring "
                + $"of {size} with no shortcut across it.",
            WitnessShape.Path when v.Count == 3 =>
                $"{v[1]} is linked to {v[0]} and {v[2]}, which are not linked to each other.",
            WitnessShape.Path => $"{chain} is a chain of {size} with no shortcut.",
            WitnessShape.TwoEdges => $"{v[0]} - {v[1]} and {v[2]} - {v[3]} are two links with none between them.",
            WitnessShape.Antihole => $"In the circle {list}, each is linked to all but the two beside it.",
            WitnessShape.AsteroidalTriple =>
                $"None of {v[0]}, {v[1]} and {v[2]} can lie in the middle: each two are joined by a chain that avoids "
                + "the third's neighbours.",
            WitnessShape.ThreeCliques => $"{v[0]} belongs to three or more fully linked groups.",
            WitnessShape.Disconnected => $"No chain of links joins {v[0]} and {v[1]}.",
            WitnessShape.Net =>
                $"The group of {v[0]}, {v[1]} and {v[2]} branches three ways, to {v[3]}, {v[4]} and {v[5]}.",
            _ when graphClass == GraphClass.ConvexBipartite =>
                $"Among {list}, no order of either side keeps every vertex's neighbours together.",
            _ when graphClass == GraphClass.Comparability =>
                $"In any order of {list}, some links from a to b and on to c lack one from a to c.",
            _ when graphClass == GraphClass.Cocomparability =>
                $"In any order of {list}, one lies between two linked vertices and is linked to neither.",
            _ => $"No two orders of {list} disagree on exactly the linked pairs.",
        };
    }
}
