using System.Runtime.InteropServices;
using ChordalTools.Execution;

namespace ChordalTools.Graphs;

/// <summary>Numbers names in order of first appearance, and notices when ignoring case merges two spellings.</summary>
internal sealed class NameCollector(bool ignoresCase)
{
    private readonly Dictionary<string, int> _numbers = new(ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
    private readonly List<string> _names = [];
    private (string Kept, string Other)? _firstMerge;

    public int Count => _names.Count;

    public string this[int number] => _names[number];

    /// <summary>The name's number, which is new if the name is.</summary>
    public int Add(string name)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(_numbers, name, out bool known);
        if (!known)
        {
            number = _names.Count;
            _names.Add(name);
        }
        else if (ignoresCase && _firstMerge is null && _names[number] != name)
        {
            _firstMerge = (_names[number], name);
        }

        return number;
    }

    /// <summary>The name's number, or -1.</summary>
    public int Find(string name) => _numbers.GetValueOrDefault(name, -1);

    public string[] ToArray() => [.. _names];

    public void WarnOfMergedSpellings(string noun, WorkContext context)
    {
        if (_firstMerge is { } merge)
        {
            context.Warn($"Names that differ only in letter case, such as '{merge.Kept}' and '{merge.Other}', count as one {noun}. "
                + "Use -CaseSensitive to keep them apart.");
        }
    }
}
