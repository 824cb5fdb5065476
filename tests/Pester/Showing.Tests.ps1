BeforeAll {
    . $PSScriptRoot/Setup.ps1

    function Test-EdgesAreListed($Graph) {
        $hidden = [Reflection.BindingFlags] 'Instance, NonPublic'
        $topology = [ChordalTools.Graph].GetProperty('Topology', $hidden).GetValue($Graph)
        $type = [ChordalTools.Graph].Assembly.GetType('ChordalTools.Graphs.Topology')
        $null -ne $type.GetField('_adjacency', $hidden).GetValue($topology)
    }

    function Show-EveryWay($Shown) {
        $Shown | Out-String
        $Shown | Format-List * | Out-String
        $Shown | Format-Table * | Out-String
        $Shown | Select-Object * | Out-String
        $Shown | Get-Member | Out-String
        $Shown | ConvertTo-Csv
        $Shown | ConvertTo-Json -Depth 1 -WarningAction Ignore
        $Shown | Export-Clixml $TestDrive/shown.xml
    }

    1..4100 | ForEach-Object { "0,1,$($_ % 2)" } | Set-Content $TestDrive/crowd.csv
    $file = @{ Path = "$TestDrive/crowd.csv"; Header = 'Start', 'End', 'Side' }
}

Describe 'Showing' {
    It 'is watched by a probe that does notice listed edges' {
        $graph = 1, 2 | ForEach-Object { @{ Start = 0; End = 1 } } | ConvertTo-IntervalGraph
        Test-EdgesAreListed $graph | Should -BeFalse
        $null = $graph.Edges[0]
        Test-EdgesAreListed $graph | Should -BeTrue
    }

    It 'a graph of <Kind> lists no edges' -ForEach @(
        @{ Kind = 'shared values'; Make = { Import-IntersectionGraph @file -Key Start }; Second = '1 -- 3' }
        @{ Kind = 'intervals'; Make = { Import-IntervalGraph @file }; Second = '1 -- 3' }
        @{ Kind = 'intervals with -Across'; Make = { Import-IntervalGraph @file -Across Side }; Second = '1 -- 4' }
    ) {
        $graph = & $Make
        "$(Show-EveryWay $graph)" | Should -BeLike "*1 -- 2, $Second*"
        "$($graph.Edges[-1])" | Should -Be '4099 -- 4100'
        (TabExpansion2 '$graph.Edges[0].Fr' 18).CompletionMatches.CompletionText | Should -Be From
        Test-EdgesAreListed $graph | Should -BeFalse
    }

    It 'a result of <_> lists no edges' -ForEach Find-Clique, Get-GraphColoring, Get-CliqueTree {
        $graph = Import-IntervalGraph @file
        $result = $graph | & $_
        Show-EveryWay $result | Should -Not -BeNullOrEmpty
        $result.Graph | Format-List | Out-String | Should -BeLike '*1 -- 2*'
        (Test-EdgesAreListed $graph), (Test-EdgesAreListed $result.Graph) | Should -Be $false, $false
    }

    It 'as JSON gives the edges of a small graph, and the count of a million implied ones' {
        $json = Import-IntervalGraph @file | ConvertTo-Json -Depth 1 -WarningAction Ignore | ConvertFrom-Json
        $json.Edges, $json.Vertices.Count | Should -Be '8,402,950 edges', 4100
        (New-TestGraph a-b | ConvertTo-Json -WarningAction Ignore | ConvertFrom-Json).Edges.To | Should -Be b
    }
}
