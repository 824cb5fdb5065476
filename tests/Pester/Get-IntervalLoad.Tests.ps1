BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    function Get-Graph([string[]] $Lines, [hashtable] $Import = @{}) {
        Set-Content "$TestDrive/rows.csv" $Lines
        Import-IntervalGraph "$TestDrive/rows.csv" @Import
    }

    function Format-Load { process { "$_ $($_.Count) $($_.Load) $($_.Names)".Trim() } }

    $numbers = 'Name,Start,End,Team,MB', 'a,0,4,x,1.5', 'b,2,6,x,2', 'c,3,4,y,', 'd,8,9,x,4'
}

Describe 'Get-IntervalLoad' {
    It 'gives <Gives> for <Ask>' -ForEach @(
        @{ Ask = @{}; Gives = '0 to 2 1 1 a', '2 to 3 2 2 a b', '3 to 4 3 3 a b c', '4 to 6 1 1 b',
            '6 to 8 0 0', '8 to 9 1 1 d' }
        @{ Ask = @{ Above = 1 }; Gives = '2 to 4 3 3 a b c' }
        @{ Ask = @{ Below = 2 }; Gives = '0 to 2 1 1 a', '4 to 9 0 0 b d' }
        @{ Ask = @{ Above = 2; Below = 1 }; Gives = '3 to 4 3 3 a b c', '6 to 8 0 0' }
        @{ Ask = @{ Above = 1; Below = 3 }; Gives = '2 to 3 2 2 a b' }
        @{ Ask = @{ Peak = $true; Load = 'MB' }; Gives = '8 to 9 1 4 d' }
        @{ Ask = @{ Above = 3; Load = 'MB' }; Gives = '2 to 4 2 3.5 a b c', '8 to 9 1 4 d' }
    ) {
        Get-Graph $numbers | Get-IntervalLoad @Ask | Format-Load | Should -Be $Gives
    }

    It 'measures each group over the span of all rows, or over the window' {
        Get-Graph $numbers @{ GroupBy = 'Team' } | Get-IntervalLoad -Below 1 | Format-Load |
            Should -Be 'x, 6 to 8 0 0', 'y, 0 to 3 0 0', 'y, 4 to 9 0 0'
        Get-Graph $numbers @{ After = 5; Before = 12 } | Get-IntervalLoad -Below 1 | Format-Load |
            Should -Be '6 to 8 0 0', '9 to 12 0 0'
    }

    It 'joins a stretch that passes the end of a repeating day' {
        Get-Graph 'Name,Start,End', 'a,06:00,22:00' @{ Repeat = 'Daily' } | Get-IntervalLoad -Below 1 | Format-Load |
            Should -Be '22:00 to 06:00 0 0'
    }

    It 'includes the last day where the rows do' {
        Get-Graph 'Name,Start,End', 'a,2027-02-01,2027-02-05', 'b,2027-02-05,2027-02-06',
            'c,2027-02-09,2027-02-09' @{ Closed = $true } |
            Get-IntervalLoad -Above 1 -Below 1 | Format-Load |
                Should -Be '2027-02-05 2 2 a b', '2027-02-07 to 2027-02-08 0 0'
    }

    It 'leaves the end of a row that still runs empty' {
        (Get-Graph 'Name,Start,End', 'a,1,inf', 'b,2,3' | Get-IntervalLoad)[-1].End | Should -BeNullOrEmpty
    }

    It 'fails with <Id>' -ForEach @(
        @{ Id = 'NotASchedule'; Action = { New-TestGraph a-b | Get-IntervalLoad } }
        @{ Id = 'ColumnNotFound'; Action = { Get-Graph $numbers | Get-IntervalLoad -Load GB } }
        @{ Id = 'InvalidValue'; Action = { Get-Graph $numbers | Get-IntervalLoad -Load Team } }
    ) {
        (Get-Failure $Action).FullyQualifiedErrorId | Should -BeLike "$Id,*"
    }
}

Describe 'Assert-Graph on a schedule' {
    It 'lists every breach of <Check>' -ForEach @(
        @{ Check = @{ MinCover = 1 }; Says = '*3 breaches:*x, 6 to 8: none.*y, 0 to 3: none.*y, 4 to 9: none.' }
        @{ Check = @{ MaxLoad = @{ MB = 3 } }
           Says = '*2 breaches:*2 to 4: MB 3.5 (a, b and c) in x and y.*8 to 9: MB 4 (d) in x.' }
        @{ Check = @{ MaxClique = 1 }; Says = '*1 breach:*x, 2 to 4: 2 at once (a and b).' }
    ) {
        "$(Get-Failure { Get-Graph $numbers @{ GroupBy = 'Team' } | Assert-Graph @Check })" | Should -BeLike $Says
    }

    It 'says how many breaches it does not list' {
        $rows = 1..60 | ForEach-Object { "r$_,$(2 * $_),$(2 * $_ + 1)" }
        "$(Get-Failure { Get-Graph (, 'Name,Start,End' + $rows) | Assert-Graph -MinCover 1 })" |
            Should -BeLike '*59 breaches*And 9 more*'
    }

    It 'lists each clique and each part of a graph without times' {
        $graph = New-TestGraph a-b, b-c, a-c, c-d, x-y, y-z, x-z, z-w
        (Get-Failure { $graph | Assert-Graph -MaxClique 2 }).TargetObject.Name | Should -Be a, b, c, x, y, z
        "$(Get-Failure { $graph | Assert-Graph -Class Cluster })".Split("`n") | Should -HaveCount 3
    }

    It 'judges a vertex cover by the rows that remain' {
        $cover = New-TestGraph a-b, b-c, a-c | Find-VertexCover
        $cover | Assert-Graph -Edgeless | Should -BeNullOrEmpty
        $cover | Get-GraphEdge | Should -HaveCount 1
    }
}

Describe 'Flat rows' {
    It 'go into one .<_> file' -ForEach csv, xlsx, json, md {
        Get-Graph $numbers | Get-GraphEdge | Export-GraphSolution "$TestDrive/edges.$_"
        (Import-UndirectedGraph "$TestDrive/edges.$_" -From From -To To).EdgeCount | Should -Be 3
    }

    It 'have the columns of both rows of an edge' {
        $row = (Get-Graph $numbers | Get-GraphEdge | ConvertFrom-GraphSolution)[0]
        $row.From, $row.'From.MB', $row.'To.MB', $row.Reason | Should -Be a, 1.5, 2, 'Overlap 2 to 4'
    }

    It 'replace the last file by a header where <Command> has none' -ForEach @(
        @{ Command = 'Get-IntervalLoad'; Header = 'Start,End,Group,Count,Load,Names'
            Run = { $graph | Get-IntervalLoad -Above 1 | Export-GraphSolution $path } }
        @{ Command = 'Get-GraphEdge'; Header = 'From,To,Weight,Color,Reason'
            Run = { $graph, $graph | Get-GraphEdge | Export-GraphSolution $path } }
        @{ Command = 'Compare-GraphSolution'; Header = 'Name,Before,After,Reason'
            Run = { $plan = Get-GraphColoring -InputObject $graph
                Compare-GraphSolution $plan $plan | Export-GraphSolution $path } }
    ) {
        $graph, $path = (Get-Graph $numbers[0, 1, 4]), "$TestDrive/last.csv"
        Set-Content $path 'Name', 'stale'
        & $Run
        (Get-Content $path) -replace '"' | Should -Be $Header
    }

    It 'make a .<_> file where there are none' -ForEach xlsx, json, md {
        Get-Graph $numbers | Get-IntervalLoad -Above 9 | Export-GraphSolution "$TestDrive/none.$_"
        "$TestDrive/none.$_" | Should -Exist
    }

    It 'of the graphs that have some go into one file' {
        (Get-Graph $numbers[0, 1, 4]), (Get-Graph $numbers) | Get-GraphEdge |
            Export-GraphSolution "$TestDrive/some.csv"
        (Import-Csv "$TestDrive/some.csv").From | Should -Be a, a, b
    }

    It 'that are absent give any other command nothing' {
        $graph = Get-Graph $numbers
        @($graph | Get-IntervalLoad -Above 9).Count | Should -Be 0
        @($graph | Get-IntervalLoad -Above 9 | ConvertFrom-GraphSolution).Count | Should -Be 0
        $seen = $graph | Get-IntervalLoad -Above 9 | ForEach-Object -Process { 'a row' } -Begin {
            $graph | Get-GraphColoring | Export-GraphSolution "$TestDrive/other.csv"
        }
        $seen | Should -BeNullOrEmpty
    }

    It 'give the whole schedule where Find-FreeSlot has nothing to move' {
        $result = Get-Graph $numbers[0, 1, 4] | Find-IndependentSet
        @($result | Find-FreeSlot).Count | Should -Be 0
        ($result | Find-FreeSlot | ConvertFrom-GraphSolution).Name | Should -Be a, d
        $result | Find-FreeSlot | Export-GraphSolution "$TestDrive/same.csv"
        Import-Csv "$TestDrive/same.csv" | ForEach-Object { "$($_.Name) $($_.Start) $($_.PlanAction)" } |
            Should -Be 'a 0 Keep', 'd 8 Keep'
    }

    It 'are refused as a calendar' {
        (Get-Failure { Get-Graph $numbers | Get-IntervalLoad |
            Export-GraphSolution "$TestDrive/load.ics" }).FullyQualifiedErrorId |
            Should -BeLike 'UnsupportedResult,*'
    }

    It 'give Export-Csv readable cells, and leave the rows the same objects' {
        $rows = $numbers | ConvertFrom-Csv
        $edge = $rows | ConvertTo-IntervalGraph | Get-GraphEdge | Select-Object -First 1
        ($edge | ConvertTo-Csv | ConvertFrom-Csv).FromObject | Should -Be 'Name=a; Start=0; End=4; Team=x; MB=1.5'
        $edge.FromObject -eq $rows[0] | Should -BeTrue
        Get-Graph $numbers | Find-IndependentSet | Find-FreeSlot | ConvertTo-Csv | Should -Not -Match '@\{'
    }
}
