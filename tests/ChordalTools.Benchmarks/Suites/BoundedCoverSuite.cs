using System.Globalization;
using ChordalTools.Execution;
using ChordalTools.Formats.Input;
using ChordalTools.Graphs;
using ChordalTools.Primitives;

namespace ChordalTools.Benchmarks.Suites;

/// <summary>
/// The graphs of PACE 2019 from a greedy cover, of which a tenth may be deleted, beside CP-SAT on the textbook model.
/// </summary>
internal sealed class BoundedCoverSuite : Suite
{
    private const int Seconds = VertexCoverSuite.Seconds;

    public override bool IsOnRequest => true;

    public override void Run(Bench bench) => Array.ForEach(VertexCoverSuite.Graphs(bench), known => Run(bench, known));

    private static void Run(Bench bench, KnownAnswer known)
    {
        AdjacencyGraph graph = GraphFile.Read(known.Path, new(), new()).Single().GetAdjacency(default);
        int[] cover = GreedyCover(graph);
        int budget = cover.Length / 10;
        Measurement run = FreshShell.Measure(
            $"$graph = Import-UndirectedGraph {FreshShell.Quote(known.Path)}; "
                + $"$initial = foreach ($v in '{string.Join(' ', cover)}' -split ' ') {{ $graph.Vertices[[int]$v] }}",
            $"$result = $graph | Find-VertexCover -InitialSet $initial -MaxDeletion {budget} -TimeoutSec {Seconds}",
            VertexCoverSuite.Report);
        long[] ours = Array.ConvertAll(
            run.Output.Split(", bound "), number => long.Parse(number, CultureInfo.InvariantCulture));

        // A variable says that its vertex is outside the cover.
        int n = graph.VertexCount;
        var model = new IntegerModel { Hint = Array.ConvertAll(Indexes.ToMask(cover, n), isIn => isIn ? 0L : 1) };
        model.Variables.AddRange(Enumerable.Repeat(new IntegerVariable(0, 1, 1), n));
        model.AtMostOnes.AddRange(graph.Edges().Select(edge => new[] { edge.From, edge.To }));
        model.Rows.Add(new(cover, Weights.Ones(cover.Length).Units, Max: budget));
        (IntegerSolution peer, double peerSeconds) = CpSatPeer.Solve(model, Seconds);
        long found = Math.Max(peer.Objective, n - cover.Length);
        Bench.RequireSame(true, n - found >= ours[1] && n - peer.Bound <= ours[0], $"{known.Name}: the bounds agree");
        bench.Report(new($"{known.Name}, k = {budget}", run.Seconds)
        {
            Result = run.Output,
            Peer = $"CP-SAT: {n - found}, bound {n - peer.Bound}",
            PeerSeconds = peerSeconds,
            Target = ("no looser a gap", ours[0] - ours[1] <= peer.Bound - found),
        });
    }

    /// <summary>What stays when the vertices, by rising degree, leave wherever they can.</summary>
    private static int[] GreedyCover(AdjacencyGraph graph)
    {
        bool[] isNeeded = new bool[graph.VertexCount];
        foreach (int v in Indexes.All(graph.VertexCount).OrderBy(graph.Degree).Where(v => !isNeeded[v]))
        {
            Array.ForEach(graph.Neighbors(v).ToArray(), neighbor => isNeeded[neighbor] = true);
        }

        return Indexes.Where(isNeeded);
    }
}
