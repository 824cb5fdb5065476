using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ChordalTools.Execution;
using ChordalTools.Primitives;

namespace ChordalTools.Problems.ClusterDeletion;

/// <summary>
/// The linear programme at one node of a <see cref="BranchAndCut"/>: a column for each cluster that is left, and rows
/// that each limit the sum of some columns. <see cref="Sinkhorn"/> solves it, with a recall near 1.
/// </summary>
internal sealed class NodeProgramme
{
    // The columns that matter are chosen again after this many moves.
    private const int MovesPerRound = 4;

    // A column whose share would be below e to this power is left out of a round.
    private const double MinExponent = -11;

    // Forgetting a little keeps the shares central among equal optima, where cuts bite deepest.
    private const double Recall = 0.98;

    private readonly long[] _weights;
    private readonly double[] _memory;
    private readonly double _temperature;

    /// <summary>Column i is cluster i.</summary>
    public NodeProgramme(long[] weights, List<PackingRow> rows, double temperature)
        : this(Indexes.All(weights.Length), weights, new double[weights.Length], rows, temperature)
    {
    }

    private NodeProgramme(int[] clusters, long[] weights, double[] memory, List<PackingRow> rows, double temperature)
    {
        (Clusters, _weights, _memory, Rows, _temperature) = (clusters, weights, memory, rows, temperature);
        (Profits, Shares) = (new double[clusters.Length], new double[clusters.Length]);
    }

    /// <summary>Each column's place in the list of clusters.</summary>
    public int[] Clusters { get; }

    public List<PackingRow> Rows { get; }

    /// <summary>
    /// After a round none is positive, and an answer keeps at most the bound plus its columns' profits.
    /// </summary>
    public double[] Profits { get; }

    /// <summary>After a round, about how much of each column the optimum takes.</summary>
    public double[] Shares { get; }

    /// <summary>After a round, its Lagrangian: no bound, but a far steadier guess at the optimum.</summary>
    public double Estimate { get; private set; }

    /// <summary>The programme on these columns, in this order.</summary>
    public NodeProgramme Restrict(int[] columns, ref long work)
    {
        IntLists lists = ListRows(Indexes.Positions(columns, Clusters.Length), ref work);
        List<PackingRow> rows = new(Rows.Count);
        for (int i = 0; i < Rows.Count; i++)
        {
            if (!lists[i].IsEmpty)
            {
                rows.Add(Rows[i] with { Columns = lists[i].ToArray() });
            }
        }

        var part = new NodeProgramme(
            Indexes.Pick(Clusters, columns),
            Indexes.Pick(_weights, columns),
            Indexes.Pick(_memory, columns),
            rows,
            _temperature);
        Indexes.Pick(Shares, columns).CopyTo(part.Shares, 0);
        return part;
    }

    /// <summary>Moves prices and shares, and returns a bound, before any allowance for rounding.</summary>
    public double RunRound(ref long work, WorkContext context)
    {
        FindProfits(ref work);
        int[] places = new int[Clusters.Length];
        List<int> active = [];
        for (int column = 0; column < places.Length; column++)
        {
            bool matters = _memory[column] + (Profits[column] / _temperature) > MinExponent;
            (places[column], Shares[column]) = (matters ? active.Count : -1, 0);
            _memory[column] = matters ? _memory[column] : Sinkhorn.MinLogShare;
            if (matters)
            {
                active.Add(column);
            }
        }

        IntLists lists = ListRows(places, ref work);
        double[] prices = [.. Rows.Select(row => row.Price)];
        double[] memory = Indexes.Pick(_memory, CollectionsMarshal.AsSpan(active));
        int[] limits = [.. Rows.Select(row => row.Limit)];
        var sinkhorn = new Sinkhorn(lists, prices, _temperature, Recall) { Limits = limits };
        double[] shares = sinkhorn.SharesOf(Indexes.Pick(Profits, CollectionsMarshal.AsSpan(active)), memory);
        work += sinkhorn.Solve(shares, memory, MovesPerRound, context);
        Estimate = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            Estimate += shares[i] * (Math.Log(shares[i] + double.Epsilon) - memory[i]) * _temperature;
            Shares[active[i]] = Math.Min(1, shares[i]);
            _memory[active[i]] = Recall * Sinkhorn.Remember(shares[i]);
        }

        for (int i = 0; i < prices.Length; i++)
        {
            (Rows[i].Price, Rows[i].IdleRounds) = (prices[i], prices[i] > 0 ? 0 : Rows[i].IdleRounds + 1);
            Estimate += Rows[i].Limit * prices[i];
        }

        return Bound(ref work);
    }

    private void FindProfits(ref long work)
    {
        for (int column = 0; column < Profits.Length; column++)
        {
            Profits[column] = _weights[column];
        }

        foreach (PackingRow row in Rows)
        {
            Charge(row.Columns, row.Price, Profits);
            work += row.Columns.Length / 2;
        }
    }

    /// <summary>The total if each price in turn moved to where its row's best column has no profit.</summary>
    private double Bound(ref long work)
    {
        FindProfits(ref work);
        double[] profits = Profits;
        double total = 0;
        foreach (PackingRow row in Rows)
        {
            double change = row.Limit == 1 ? -row.Price : 0;
            foreach (int column in row.Limit == 1 ? row.Columns : [])
            {
                change = profits[column] > change ? profits[column] : change;
            }

            total += row.Limit * (row.Price + change);
            Charge(row.Columns, change, profits);
            work += row.Columns.Length;
        }

        // A column is taken at most once.
        foreach (ref double profit in profits.AsSpan())
        {
            (total, profit) = profit > 0 ? (total + profit, 0) : (total, profit);
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Charge(ReadOnlySpan<int> columns, double price, double[] profits)
    {
        foreach (int column in price == 0 ? [] : columns)
        {
            profits[column] -= price;
        }
    }

    /// <summary>The rows with their columns renumbered. A place of -1 leaves the column out.</summary>
    private IntLists ListRows(int[] places, ref long work)
    {
        int[] starts = new int[Rows.Count + 1];
        int[] items = GC.AllocateUninitializedArray<int>(1 + Rows.Sum(row => row.Columns.Length));
        for (int i = 0, count = 0; i < Rows.Count; i++)
        {
            foreach (int column in Rows[i].Columns)
            {
                count += ~(items[count] = places[column]) >>> 31;
            }

            starts[i + 1] = count;
        }

        work += items.Length + (20L * Rows.Count);
        return new(starts, items);
    }
}

/// <summary>No answer takes more than Limit of these columns. One that is listed twice counts twice.</summary>
internal sealed record PackingRow(int[] Columns, int Limit = 1)
{
    public double Price { get; set; }

    /// <summary>For how many rounds in a row it has had no price.</summary>
    public int IdleRounds { get; set; }
}
