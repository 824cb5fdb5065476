namespace ChordalTools.Output;

/// <summary>
/// Column names in order of first appearance, in any letter case, without those that are left out.
/// </summary>
internal sealed class OrderedNames(string[] leftOut)
{
    private readonly Dictionary<string, int> _places = leftOut.Distinct(StringComparer.OrdinalIgnoreCase)
        .ToDictionary(name => name, _ => -1, StringComparer.OrdinalIgnoreCase);

    private (string[] Names, int[] Places) _last = ([], []);

    public List<string> Names { get; } = [];

    public int[] PlacesOf(string[] names) => names == _last.Names || names.AsSpan().SequenceEqual(_last.Names)
        ? _last.Places
        : (_last = (names, Array.ConvertAll(names, PlaceOf))).Places;

    private int PlaceOf(string name)
    {
        if (_places.TryAdd(name, Names.Count))
        {
            Names.Add(name);
        }

        return _places[name];
    }
}
