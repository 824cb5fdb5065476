BeforeDiscovery { . $PSScriptRoot/Setup.ps1 }
BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'ConvertTo-IntervalGraph' {
    It 'links the sample jobs that overlap, and keeps their weights and rows' {
        $rows = Import-Csv $Samples/jobs.csv
        $graph = $rows | ConvertTo-IntervalGraph -Name Job -Start Begin -End Finish -Weight Cost
        $clashes = foreach ($a in $rows) {
            $rows | Where-Object { $a.Job -lt $_.Job -and $a.Begin -lt $_.Finish -and $_.Begin -lt $a.Finish }
        }
        $graph.EdgeCount | Should -Be $clashes.Count
        $graph.Vertices.Weight | Should -Be $rows.Cost
        [object]::ReferenceEquals($graph.Vertices[0].InputObject, $rows[0]) | Should -BeTrue
    }

    It 'finds no clash among the approved sample bookings of one room' {
        $approved = Import-Csv $Samples/bookings.csv | Where-Object Status -EQ Approved
        ($approved | ConvertTo-IntervalGraph -GroupBy Room).EdgeCount | Should -Be 0
        ($approved | ConvertTo-IntervalGraph).EdgeCount | Should -BeGreaterThan 0
    }

    It 'finds the usual properties in any letter case, and numbers rows without a name' {
        $graph = @{ START = 1; duration = 2 }, $null, @{ START = ''; duration = '' }, @{ START = 2; duration = 2 } |
            ConvertTo-IntervalGraph
        "$($graph.Edges)" | Should -Be '1 -- 4'
    }

    It 'counts touching intervals as overlapping only with -Closed' {
        $rows = @{ Start = '09:00'; End = '10:00' }, @{ Start = '10:00'; End = '11:00' }
        ($rows | ConvertTo-IntervalGraph).EdgeCount | Should -Be 0
        (ConvertTo-IntervalGraph -InputObject $rows -Closed).EdgeCount | Should -Be 1
    }

    It 'takes script blocks, and several columns to group by' {
        $graph = 1..8 | ConvertTo-IntervalGraph -Name { "n$_" } -Start { Get-Date } -Duration {
            New-TimeSpan -Hours 1
        } -GroupBy { $_ % 2 }, { $_ -le 4 }
        $graph.Edges -join ', ' | Should -Be 'n1 -- n3, n2 -- n4, n5 -- n7, n6 -- n8'
    }

    It 'merges groups that differ in letter case, with a warning, unless told not to' {
        $rows = 'Lab', 'LAB ' | ForEach-Object { @{ Start = 0; End = 1; Room = $_ } }
        ($rows | ConvertTo-IntervalGraph -GroupBy Room -WarningVariable warned `
            -WarningAction SilentlyContinue).EdgeCount | Should -Be 1
        $warned.Count | Should -Be 1
        ($rows | ConvertTo-IntervalGraph -GroupBy Room -CaseSensitive).EdgeCount | Should -Be 0
    }

    It 'reads decimal commas in weights, and a blank weight as 1' {
        $graph = 'Start;End;Weight', '0,5;1,5;2,25', '1;2;' | ConvertFrom-Csv -Delimiter ';' | ConvertTo-IntervalGraph
        $graph.Vertices.Weight | Should -Be 2.25, 1
    }

    It 'asks for -Culture where dates could be read two ways, and then follows it' {
        $rows = @{ Start = '01/02/2026'; End = '01/04/2026' }, @{ Start = '02/03/2026'; End = '03/03/2026' }
        (Get-Failure { $rows | ConvertTo-IntervalGraph }).FullyQualifiedErrorId | Should -BeLike 'AmbiguousDate,*'
        ($rows | ConvertTo-IntervalGraph -Culture en-GB).EdgeCount | Should -Be 1
        ($rows | ConvertTo-IntervalGraph -Culture en-US).EdgeCount | Should -Be 0
    }

    It 'gives one <Id> error and no graph' -ForEach @(
        @{ Id = 'EndBeforeStart'; Words = "*row 2 ('b')*"; Row = @{ Name = 'b'; Start = 2; End = 1; Weight = 1 } }
        @{ Id = 'ColumnNotFound'; Words = "*Row 2*'End'*Ende*"; Row = @{ Name = 'b'; Start = 1; Ende = 2; Weight = 1 } }
        @{ Id = 'InvalidWeight'; Words = "*row 2*'heavy'*"; Row = @{
            Name = 'b'; Start = 1; End = 2; Weight = 'heavy'
        } }
        @{ Id = 'InvalidValue'; Words = '*Row 2*list*'; Row = @{ Name = 'b', 'c'; Start = 1; End = 2; Weight = 1 } }
    ) {
        $graph = @{ Name = 'a'; Start = 1; End = 2; Weight = 1 }, $Row |
            ConvertTo-IntervalGraph -ErrorVariable failures -ErrorAction SilentlyContinue
        $graph | Should -BeNullOrEmpty
        $failures = @($failures | Where-Object FullyQualifiedErrorId -Like "$Id,*")
        $failures.Count | Should -Be 1
        $failures[0].Exception.Message | Should -BeLike $Words
        [object]::ReferenceEquals($failures[0].TargetObject, $Row) | Should -BeTrue
    }

    It 'numbers a repeated name, with a warning' {
        $graph = 'a', 'A' | ForEach-Object { @{ Name = $_; Start = 1; End = 2 } } |
            ConvertTo-IntervalGraph -WarningVariable warned 3>$null
        $graph.Vertices.Name | Should -BeExactly 'a', 'A (2)'
        "$warned" | Should -BeLike '*row 2*-CaseSensitive*'
    }

    It 'names plain rows by Name or Id alone, which scripts rely on' {
        (@{ Job = 'a'; Start = 1; End = 2 } | ConvertTo-IntervalGraph).Vertices.Name | Should -Be 1
        (@{ Id = 7; Subject = 'a'; Start = 1; End = 2 } | ConvertTo-IntervalGraph).Vertices.Name | Should -Be 7
    }

    It 'reads each row as it was when it came, though one object is refilled: <_>' -ForEach 'hashtable', 'object' {
        $row = $_ -eq 'object' ? [pscustomobject]@{ Start = 0; End = 0 } : @{ Start = 0; End = 0 }
        $graph = 1..250 | ForEach-Object -PipelineVariable number { $_ } |
            ForEach-Object { $row.Start = 2 * $_; $row.End = 2 * $_ + 3; $row } |
            ConvertTo-IntervalGraph -Name { "n$number" }
        $graph.EdgeCount | Should -Be 249
        $graph.Vertices.Name[0, 199, 249] | Should -Be n1, n200, n250
    }

    It 'numbers the rows with -Name { }, as the warning for repeated names suggests' {
        (1..2 | ForEach-Object { @{ Name = 'same'; Start = 0; End = 1 } } |
            ConvertTo-IntervalGraph -Name { }).Vertices.Name | Should -Be '1', '2'
    }

    It 'joins the date and the time of a calendar export' {
        $rows = 'Start Date,Start Time,Duration', '2026-01-05,09:00,1h', '2026-01-06,09:00,1h' | ConvertFrom-Csv
        ($rows | ConvertTo-IntervalGraph).EdgeCount | Should -Be 0
        ($rows | ConvertTo-IntervalGraph -Start { "$($_.'Start Date') $($_.'Start Time')" }).EdgeCount | Should -Be 0
    }

    It 'reads addresses that were serialised on the way' {
        $rows = 1, 2 |
            ForEach-Object { [pscustomobject]@{ Start = [ipaddress] "10.0.0.$_"; End = [ipaddress] '10.0.0.9' } }
        $rows | Export-Clixml $TestDrive/ranges.xml
        (Import-Clixml $TestDrive/ranges.xml | ConvertTo-IntervalGraph).EdgeCount | Should -Be 1
    }

    It 'refuses a culture that does not exist' {
        # A Windows without ICU makes up no cultures, so there PowerShell refuses the name itself.
        $id = ('en-UK' -as [cultureinfo]) ? 'UnknownCulture,*' : 'CannotConvertArgument*'
        (Get-Failure { @{ Start = 1; End = 2 } | ConvertTo-IntervalGraph -Culture en-UK }).FullyQualifiedErrorId |
            Should -BeLike $id
    }

    It 'makes an empty graph of no rows' {
        (@() | ConvertTo-IntervalGraph).VertexCount | Should -Be 0
    }

    It 'gives <File> its known counts and cluster deletion value' -Skip:$NoSharedData -ForEach @(
        @{ File = 'nasa-jobs.csv'; Csv = @{}; Options = @{}; Vertices = 18239; Edges = 48660; Deleted = 3376 }
        @{ File = 'rstudio-conf-2022-talk-times.csv'; Csv = @{}; Options = @{ GroupBy = 'day' }; Vertices = 99; Edges =
            159; Deleted = 11 }
        @{
            File = 'knownGene.hg18.chr21.bed'; Csv = @{
                Delimiter = "`t"; Header = 'Chromosome', 'Start', 'End', 'Name'
            }
            Options = @{ GroupBy = 'Chromosome' }; Vertices = 828; Edges = 2022; Deleted = 58
        }
    ) {
        $graph = Import-Csv $SharedData/intervals/$File @Csv | ConvertTo-IntervalGraph @Options
        $graph.VertexCount, $graph.EdgeCount | Should -Be $Vertices, $Edges
        ($graph | Invoke-ClusterVertexDeletion).Value | Should -Be $Deleted
    }
}
