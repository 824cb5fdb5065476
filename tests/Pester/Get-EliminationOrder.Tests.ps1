BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'Get-EliminationOrder' {
    It 'leaves each vertex of <Sample> with later neighbours that are all linked' -ForEach @(
        @{ Sample = 'services.csv'; Read = { $input | ConvertTo-UndirectedGraph } }
        @{ Sample = 'jobs.csv'; Read = { $input | ConvertTo-IntervalGraph -Name Job -Start Begin -End Finish } }
    ) {
        $graph = Import-Csv (Join-Path $Samples $Sample) | & $Read
        $order = ($graph | Get-EliminationOrder).Name
        $order | Sort-Object | Should -Be ($graph.Vertices.Name | Sort-Object)
        foreach ($i in 0..($order.Count - 1)) {
            $near = $graph.Edges | Where-Object { $order[$i] -in $_.From, $_.To } | ForEach-Object { $_.From, $_.To } |
                Where-Object { $order.IndexOf($_) -gt $i }
            $part = $graph | Select-Subgraph -Vertex (@($near) + $order[$i])
            $part.EdgeCount | Should -Be ($part.VertexCount * ($part.VertexCount - 1) / 2)
        }
    }

    It 'refuses a graph that is not chordal, but takes its triangulated tree' {
        $ring = New-TestGraph a-b, b-c, c-d, d-a
        (Get-Failure { $ring | Get-EliminationOrder }).FullyQualifiedErrorId | Should -BeLike 'NotChordal,*'
        ($ring | Get-CliqueTree -Triangulate | Get-EliminationOrder).Name | Sort-Object | Should -Be 'a', 'b', 'c', 'd'
    }
}
