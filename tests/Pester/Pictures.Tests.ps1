BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $jobs = Import-Csv $Samples/jobs.csv | ConvertTo-IntervalGraph -Name Job -Weight Cost
    $bookings = Import-Csv $Samples/bookings.csv
    $network = Import-UndirectedGraph $Samples/network.csv

    function Get-Picture([object] $Subject) {
        $Subject | Export-UndirectedGraph $TestDrive/picture.svg -Force
        [xml] (Get-Content $TestDrive/picture.svg -Raw)
    }

    function Get-Tooltip([xml] $Picture) { $Picture.GetElementsByTagName('title').InnerText }
}

Describe 'Pictures' {
    It 'marks the deleted jobs on their timeline' {
        $waves = $jobs | Invoke-ClusterVertexDeletion
        $tooltips = Get-Tooltip (Get-Picture $waves)
        $tooltips -like '* Deleted *' -replace ' \u00b7.*' | Should -Be $waves.Deleted.Name
        $tooltips -like 'Back up databases*' | Should -BeLike '*Cluster 1*2026-03-14 20:00 to 2026-03-14 21:30*weight 8'
    }

    It 'tells kept, added and removed bookings apart' {
        $plan = $bookings | ConvertTo-IntervalGraph -GroupBy Room |
            Find-IndependentSet -InitialSet ($bookings | Where-Object Status -EQ Approved) -MaxDeletion 2
        $tooltips = Get-Tooltip (Get-Picture $plan)
        $tooltips -like '* Added *' -replace ' .*' | Sort-Object | Should -Be ($plan.Added.Name | Sort-Object)
        $tooltips -like '* Removed *' -replace ' .*' | Sort-Object | Should -Be ($plan.Removed.Name | Sort-Object)
        ($tooltips -like '* Kept *').Count | Should -Be ($plan.Value - $plan.Added.Count)
    }

    It 'marks the edges of a rainbow matching and of deleted colours' {
        $rota = Import-UndirectedGraph $Samples/rota.csv
        $matching = $rota | Find-RainbowMatching
        ((Get-Tooltip (Get-Picture $matching)) -like '* Chosen*').Count | Should -Be $matching.Edges.Count
        $deletion = $rota | Find-ColorDeletionSet
        ((Get-Tooltip (Get-Picture $deletion)) -like '* Deleted*').Count | Should -Be ($rota.EdgeCount - $deletion.Graph.EdgeCount)
    }

    It 'puts closed intervals that touch in different rows' {
        $graph = @{ Start = 0; End = 5 }, @{ Start = 5; End = 9 } | ConvertTo-IntervalGraph -Closed
        $bars = (Get-Picture $graph).SelectNodes('//*[@class="item"]').rect
        $bars[0].y | Should -Not -Be $bars[1].y
    }

    It 'draws the result of <Name> on its whole source graph, under its headline' -ForEach @(
        @{ Name = 'Find-DensestKSubgraph'; Options = @{ K = 4 } }
        @{ Name = 'Invoke-ClusterVertexDeletion'; Options = @{} }
        @{ Name = 'Find-Clique'; Options = @{} }
        @{ Name = 'Find-VertexCover'; Options = @{} }
        @{ Name = 'Get-GraphColoring'; Options = @{} }
        @{ Name = 'Get-CliqueCover'; Options = @{} }
    ) {
        $result = $network | & $Name @Options
        $picture = Get-Picture $result
        $picture.svg.desc | Should -Be "$result"
        $picture.SelectNodes('//*[@class="item"]').'data-name' | Should -Be $network.Vertices.Name
        $picture.SelectNodes('//*[@class="link"]').Count | Should -Be $network.EdgeCount
    }
}
