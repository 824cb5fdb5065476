using ChordalTools.Algorithms.Recognition;
using ChordalTools.Execution;
using ChordalTools.Graphs;
using Method = ChordalTools.DensestSubgraphAlgorithm;

namespace ChordalTools.Problems.DensestSubgraph;

// Runs the method that -Algorithm names, or says why it does not apply.
internal sealed partial class DensestSubgraphSolver
{
    private void Force(Method method)
    {
        ChordalToolsException Refusal(string reason) => Errors.AlgorithmNotApplicable(method, reason);
        if (method is Method.StarOfCliques or Method.StarApproximation or Method.TreeOfCliques or Method.Interval
            && !_problem.HasEqualEdges)
        {
            throw Refusal("it needs all linked pairs to count the same, and these differ in weight or in their "
                + "number of colours");
        }

        TreeOfCliques Tree() => FindTree() ?? throw Refusal(
            Forest is null
                ? "the graph is not chordal"
                : "some vertex lies in three maximal cliques, so the cliques do not form a tree");
        TreeOfCliques Star() => Tree() is { IsStar: true } star
            ? star
            : throw Refusal("no clique meets all the others, so they do not form a star");
        IExactProgramme? programme;
        switch (method)
        {
            case Method.Trivial:
                TrivialAnswers.Settle(_problem, _goals, Token);
                if (Open is [var first, ..])
                {
                    throw Refusal(
                        $"no clique of {Wording.Count(first.K, "vertex", "vertices")} with equal edges is at hand");
                }

                return;
            case Method.StarOfCliques or Method.StarApproximation when !_problem.Gains.IsPlain:
                // With limits, a best answer need not hold the centre, and what is left need not be one star.
                programme = new TreeOfCliquesProgramme(Tree(), MaxK, _problem.Gains);
                break;
            case Method.StarApproximation:
                StarApproximation.Solve(Graph.Adjacency, Star(), _goals, _context);
                return;
            case Method.StarOfCliques:
                programme = new StarOfCliques(Star(), MaxK) is { IsCenterLargest: true } star
                    ? star
                    : throw Refusal(
                        "the centre of the star is smaller than another clique, so the best answer may not hold it");
                break;
            case Method.TreeOfCliques:
                programme = new TreeOfCliquesProgramme(Tree(), MaxK, _problem.Gains);
                break;
            case Method.Interval:
                IntervalModel? model = _problem.Topology as IntervalModel
                    ?? IntervalRecognition.FindModel(Graph.Adjacency, Token);
                programme = new IntervalSweep(
                    model ?? throw Refusal("the graph is not an interval graph"), MaxK, Token, _problem.Gains);
                break;
            case Method.CliqueTree:
                programme = Programmes.OnCliqueTree(Graph, MaxK, _options.Decomposition, Token);
                break;
            case Method.CpSat when _problem.Topology.EdgeCount > IntegerProgramme.MaxEdges:
                throw Refusal($"the graph has more than {Wording.Number(IntegerProgramme.MaxEdges)} edges, and "
                    + "CP-SAT would need gigabytes");
            case Method.Semidefinite when _problem.Topology.VertexCount > SemidefiniteSearch.MaxVertices:
                throw Refusal($"the graph has more than {Wording.Number(SemidefiniteSearch.MaxVertices)} vertices");
            default:
                StartSearch().Run(Open, method, _context);
                return;
        }

        Run(programme?.Work < double.PositiveInfinity
            ? programme
            : throw Refusal("the graph is so wide that the tables would not fit in memory"));
    }
}
