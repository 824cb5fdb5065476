BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $jobs = Import-IntervalGraph "$Samples/jobs.csv" -Weight Cost
    $rota = Import-UndirectedGraph "$Samples/rota.csv"
}

Describe 'The console' {
    It 'shows only what can be read as a property, in every view' {
        foreach ($view in Select-Xml '//View' "$ProjectRoot/module/bin/ChordalTools.Format.ps1xml") {
            $shown = $view.Node.SelectNodes('.//Label | .//PropertyName').InnerText
            foreach ($type in $view.Node.ViewSelectedBy.TypeName | ForEach-Object { [type] $_ }) {
                $shown | Where-Object { $_ -and $_ -notin $type.GetProperties().Name } |
                    Should -BeNullOrEmpty -Because "$type has no such property"
            }
        }
    }

    # PowerShell shows a blank where a view's script fails, and reports nothing.
    It 'has no view whose script fails on a result' {
        $results = (Import-Clixml "$PSScriptRoot/Fixtures/0.2.0/objects.xml").Saved
        $views = Select-Xml '//View' "$ProjectRoot/module/bin/ChordalTools.Format.ps1xml"
        $values = foreach ($result in $results) {
            $view = $views.Node | Where-Object { $result.GetType().FullName -in $_.ViewSelectedBy.TypeName }
            foreach ($script in $view.SelectNodes('.//ScriptBlock').InnerText) {
                $result | ForEach-Object ([scriptblock]::Create("`$ErrorActionPreference = 'Stop'; $script"))
            }
        }
        $values.Count | Should -BeGreaterThan $results.Count
    }

    It 'says rows and waves for a schedule, and vertices for a plain graph' {
        ($jobs | Invoke-ClusterVertexDeletion).Summary |
            Should -Be 'Remove 3 of 14 rows (weight 5), and 4 waves remain.'
        ($jobs | Get-GraphColoring).Summary | Should -Be '14 rows fit into 4 groups with no clash inside.'
        (New-TestGraph a-b, b-c | Find-VertexCover).Summary | Should -Be 'Remove 1 of 3 vertices to cover every link.'
    }

    It 'says days and people for a rota, and names the days that are not covered' {
        (New-TestGraph a-b:Mon, a-b:Tue, a-b:Wed | Find-RainbowMatching -MaxPerVertex 2 -MinGap 1).Summary |
            Should -Be '2 pairs cover 2 of 3 days, with each person on 2 of them. Not covered: Tue.'
        (New-TestGraph a-b:red | Find-RainbowMatching).Summary |
            Should -Be '1 pair, with no vertex and no colour used twice.'
    }

    It 'shows the whole plan of <_>' -ForEach @(
        'Invoke-ClusterVertexDeletion', 'Get-GraphColoring', 'Get-CliqueCover', 'Find-IndependentSet -Capacity 4'
        'Find-DensestKSubgraph 14'
    ) {
        $text = $jobs | & ([scriptblock]::Create("`$input | $_")) | Out-String -Width 4000
        $jobs.Vertices.Name | Where-Object { -not $text.Contains($_) } | Should -BeNullOrEmpty
    }

    It 'shows every row of a place' {
        $plan = 1..6 | ForEach-Object { @{ Start = $_; End = $_ + 1 } } | ConvertTo-IntervalGraph |
            Find-Assignment -To A
        $plan | Out-String | Should -BeLike '*A: 1, 2, 3, 4, 5, 6*'
        $plan.Groups | Out-String | Should -BeLike '*1, 2, 3, 4, 5, 6*'
    }

    It 'gives each group and each pair a line' {
        $waves = $jobs | Invoke-ClusterVertexDeletion
        $waves | Out-String -Width 200 | Should -Match "(?m)^ +4: $($waves.Clusters[3].Vertices -join ', ')\s*$"
        $pairs = $rota | Find-RainbowMatching -MaxPerVertex 3
        ($pairs | Out-String -Stream) -like '* -- *' | Should -HaveCount $pairs.Edges.Count
    }

    It 'says how much it leaves out of a huge plan' {
        New-TestGraph (1..500 | ForEach-Object { "hub-$_" }) | Find-IndependentSet | Out-String -Width 4000 |
            Should -BeLike '*3, 4, ... (496 more)*'
    }
}
