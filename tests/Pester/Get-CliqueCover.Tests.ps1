BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'Get-CliqueCover' {
    It 'proves <Value> groups with <Algorithm>' -ForEach @(
        @{ Edges = 'a-b', 'b-c', 'c-a', 'c-d'; Value = 2; Algorithm = 'Chordal' }
        @{ Edges = 'a-b', 'b-c', 'c-d', 'd-a', 'd-e'; Value = 3; Algorithm = 'Bipartite' }
        @{ Edges = 'a-b', 'b-c', 'c-d', 'd-a', 'a-e', 'b-e'; Value = 2; Algorithm = 'Cocomparability' }
        @{ Edges = 'a-b', 'b-c', 'c-d', 'd-e', 'e-a'; Value = 3; Algorithm = 'Search' }
    ) {
        $graph = New-TestGraph $Edges
        $result = $graph | Get-CliqueCover
        $result.Value, $result.Bound, $result.Algorithm | Should -Be $Value, $Value, $Algorithm
        $result.Groups.Vertices.Name | Sort-Object | Should -Be ($graph.Vertices.Name | Sort-Object)
        $result | Test-GraphSolution | Should -BeTrue
    }

    It 'fails where -Algorithm does not apply' {
        "$(Get-Failure { New-TestGraph a-b, b-c, c-a | Get-CliqueCover -Algorithm Bipartite })" |
            Should -BeLike '*Get-GraphClass -Class Bipartite*'
    }

    It 'shows a summary and the groups' {
        New-TestGraph a-b, c-d | Get-CliqueCover | Out-String -Width 120 |
            Should -Match '(?s)4 vertices fit into 2 fully linked groups.*1: a, b\s+2: c, d'
    }
}
