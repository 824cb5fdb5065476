namespace ChordalTools;

/// <summary>The file formats that Export-UndirectedGraph writes.</summary>
public enum ExportFormat
{
    /// <summary>Decided from the file's extension.</summary>
    Auto,

    /// <summary>A table with one edge a row.</summary>
    Csv,

    /// <summary>Node-link JSON, as NetworkX reads it.</summary>
    Json,

    /// <summary>Node-link YAML.</summary>
    Yaml,

    /// <summary>GraphML.</summary>
    GraphML,

    /// <summary>The Graph Modelling Language.</summary>
    Gml,

    /// <summary>Graphviz's DOT.</summary>
    Dot,

    /// <summary>The DIMACS format, with "p edge", "e" and "n" lines.</summary>
    Dimacs,

    /// <summary>nauty's graph6, one graph a line.</summary>
    Graph6,

    /// <summary>A clique tree as a tree decomposition, in the .td format of the PACE challenges.</summary>
    PaceTd,

    /// <summary>A picture.</summary>
    Svg,

    /// <summary>A self-contained report with a picture and tables.</summary>
    Html,
}
