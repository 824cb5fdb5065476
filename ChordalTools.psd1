@{
    RootModule           = 'module/bin/ChordalTools.Commands.dll'
    ModuleVersion        = '0.3.0'
    GUID                 = '66a5d193-b496-422c-874c-e0ac32d9a77e'
    Author               = 'ChordalTools maintainers'
    Description          = 'Exact answers about schedules, ranges and networks: what to move, keep, group or pair.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = @('Core')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Assert-Graph'
        'Compare-GraphSolution'
        'ConvertFrom-GraphSolution'
        'ConvertTo-ChordalGraph'
        'ConvertTo-ColorIntersectionGraph'
        'ConvertTo-ConflictGraph'
        'ConvertTo-IntersectionGraph'
        'ConvertTo-IntervalGraph'
        'ConvertTo-UndirectedGraph'
        'Export-GraphSolution'
        'Export-UndirectedGraph'
        'Find-Assignment'
        'Find-Clique'
        'Find-ColorDeletionSet'
        'Find-DensestKSubgraph'
        'Find-FreeSlot'
        'Find-IndependentSet'
        'Find-RainbowMatching'
        'Find-Schedule'
        'Find-VertexCover'
        'Get-BlockCutTree'
        'Get-CliqueCover'
        'Get-CliqueTree'
        'Get-ConnectedComponent'
        'Get-EliminationOrder'
        'Get-GraphClass'
        'Get-GraphColoring'
        'Get-GraphEdge'
        'Get-GraphVertex'
        'Get-IntervalLoad'
        'Get-MaximalClique'
        'Get-MinimalSeparator'
        'Get-TreeDecomposition'
        'Import-IntersectionGraph'
        'Import-IntervalGraph'
        'Import-UndirectedGraph'
        'Invoke-ClusterVertexDeletion'
        'Measure-LasserreBound'
        'New-Shift'
        'Select-Subgraph'
        'Test-ChordalGraph'
        'Test-GraphSolution'
    )
    PrivateData          = @{
        PSData = @{
            Tags = @('Graph', 'Chordal', 'Scheduling', 'Optimization', 'PSEdition_Core')
        }
    }
}
