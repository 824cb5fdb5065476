using System.Diagnostics;
using ChordalTools.Algorithms.Cliques;
using ChordalTools.Algorithms.Decomposition;
using ChordalTools.Execution;

namespace ChordalTools.Model;

/// <summary>
/// Hands out a graph's maximal cliques a batch at a time: from the clique tree where it is chordal, and otherwise by
/// search. The time limit holds for the search alone, and not for the time between batches, which belongs to whoever
/// reads them.
/// </summary>
internal sealed class CliqueListing(Graph graph, int minimumSize, TimeSpan? timeLimit)
{
    private const int MaxVerticesInBatch = 1 << 17;
    private static readonly TimeSpan s_longestBatch = TimeSpan.FromMilliseconds(100);

    private readonly Stopwatch _clock = new();
    private IEnumerator<int[]?>? _cliques;
    private bool _isSearch;
    private int _count;

    public bool IsDone { get; private set; }

    /// <summary>Batches start small and grow, so that the first cliques come at once.</summary>
    public List<VertexGroup> NextBatch(WorkContext context)
    {
        _cliques ??= Start(context.Token).GetEnumerator();
        List<VertexGroup> batch = [];
        TimeSpan began = _clock.Elapsed;
        _clock.Start();
        for (int room = (int)Math.Min(MaxVerticesInBatch, 64 + (16L * _count)); room > 0 && !IsDone;)
        {
            context.Token.ThrowIfCancellationRequested();
            IsDone = !_cliques.MoveNext();
            if (!IsDone && _cliques.Current is { } clique)
            {
                Array.Sort(clique);
                batch.Add(new(++_count, graph, clique));
                room -= clique.Length;
            }
            else if (batch.Count > 0 && _clock.Elapsed - began > s_longestBatch)
            {
                break;
            }

            if (!IsDone && _isSearch && _clock.Elapsed > timeLimit)
            {
                IsDone = true;
                context.Warn(
                    $"{graph.Title}: the time limit was reached after {Wording.Count(_count, "clique")}, so the list "
                    + "is incomplete. Raise -TimeoutSec to search for longer, or -MinimumSize to leave out small "
                    + "cliques.");
            }
        }

        _clock.Stop();
        return batch;
    }

    private IEnumerable<int[]?> Start(CancellationToken token)
    {
        if (CliqueTree.TryBuild(graph, token)?.Structure is ICliqueNodes nodes)
        {
            return Enumerable.Range(0, nodes.NodeCount).Select(nodes.Members)
                .Select(clique => clique.Length >= minimumSize ? clique : null);
        }

        _isSearch = true;
        return FamilyCliques.List(graph.Topology, minimumSize, token);
    }
}
