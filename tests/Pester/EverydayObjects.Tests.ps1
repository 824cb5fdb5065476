BeforeDiscovery { . $PSScriptRoot/Setup.ps1 }
BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'A column of weights' {
    It 'reads <Text> as <Expected> in every cmdlet (culture: <Culture>)' -ForEach @(
        @{ Text = '1,23,456'; Expected = '123456'; Culture = $null }
        @{ Text = '1 234,567'; Expected = '1234.567'; Culture = $null }
        @{ Text = '1.500|2,5'; Expected = '1500|2.5'; Culture = $null }
        @{ Text = '1,500'; Expected = 'AmbiguousNumber'; Culture = $null }
        @{ Text = '1.5|2,5'; Expected = 'InvalidWeight'; Culture = $null }
        @{ Text = '1.500|2'; Expected = '1500|2'; Culture = 'de-DE' }
        @{ Text = '1.5|2.25'; Expected = '1.5|2.25'; Culture = 'de-DE' }
        @{ Text = '1.5|1.500'; Expected = 'InvalidWeight'; Culture = 'de-DE' }
        @{ Text = '1.500|1.5'; Expected = 'InvalidWeight'; Culture = 'de-DE' }
        @{ Text = '1.500|2,5'; Expected = 'InvalidWeight'; Culture = 'en-GB' }
    ) {
        $rows = $Text -split '\|' |
            ForEach-Object { @{ Name = "v$_"; From = "v$_"; To = 'hub'; Start = 1; End = 2; Weight = $_ } }
        $options = @{ ErrorAction = 'Stop' } + ($Culture ? @{ Culture = $Culture } : @{})
        $readers = { ($rows | ConvertTo-IntervalGraph @options).Vertices },
            { ($rows | ConvertTo-IntersectionGraph Start @options).Vertices },
            { ($rows | ConvertTo-UndirectedGraph @options).Edges }
        foreach ($reader in $readers) {
            $read = try { (& $reader | ForEach-Object { "$([double] $_.Weight)" }) -join '|' }
            catch { $_.FullyQualifiedErrorId -replace ',.*' }
            $read | Should -Be $Expected
        }
    }
}

Describe 'A column parameter' {
    BeforeAll { $row = [pscustomobject]@{ Name = 'x'; From = 1; To = 2; Cost = 7 } }

    It 'takes a hashtable with an expression, as Sort-Object does' {
        ($row | ConvertTo-UndirectedGraph -EdgeWeight @{ e = { 2 * $_.Cost } }).Edges[0].Weight | Should -Be 14
        ($row | ConvertTo-IntervalGraph -Weight @{ Expression = 'Cost' }).Vertices[0].Weight | Should -Be 7
        (Get-Failure { $row | ConvertTo-IntersectionGraph @{ Name = 'Cost' } }).Exception.Message |
            Should -BeLike '*needs an Expression*'
    }

    It 'warns of a misspelt property in the script block for -<Parameter> of <Command>' -ForEach @(
        @{ Command = 'ConvertTo-UndirectedGraph'; Parameter = 'EdgeWeight' }
        @{ Command = 'ConvertTo-UndirectedGraph'; Parameter = 'To' }
        @{ Command = 'ConvertTo-IntervalGraph'; Parameter = 'GroupBy' }
        @{ Command = 'ConvertTo-IntersectionGraph'; Parameter = 'Key' }
    ) {
        foreach ($case in @{ Script = { $_.Cots }; Warnings = 1 }, @{ Script = { $_.Cost }; Warnings = 0 }) {
            $options = @{ $Parameter = $case.Script; WarningAction = 'SilentlyContinue' }
            $null = $row | & $Command @options -WarningVariable warned
            @($warned -like "-$Parameter * gave no value*").Count | Should -Be $case.Warnings
        }
    }

    It 'does not take the tag of an XML element for its name' {
        (([xml] '<r><job start="1" end="3"/><job start="2" end="4"/></r>').r.job |
            ConvertTo-IntervalGraph).Edges -join ', ' | Should -Be '1 -- 2'
        (([xml] '<r><job name="a" k="1"/><job name="b" k="1"/></r>').r.job |
            ConvertTo-IntersectionGraph k).Vertices.Name | Should -Be a, b
    }

    It 'reads the rows of a DataTable that is given as -InputObject' {
        $table = [System.Data.DataTable]::new()
        $null = $table.Columns.Add('From'), $table.Columns.Add('To'), $table.Rows.Add('a', 'b'),
            $table.Rows.Add('b', 'c')
        (ConvertTo-UndirectedGraph -InputObject $table).Edges -join ', ' | Should -Be 'a -- b, b -- c'
    }
}

Describe 'Rows of intervals' {
    It 'may have a name or weight only where it matters' {
        $graph = @{ Start = 1; End = 3 }, @{ Name = 'b'; Start = 2; End = 4; Weight = 5 }, @{ Start = 1; End = 3 } |
            ConvertTo-IntervalGraph
        $graph.Vertices.Name | Should -Be 1, b, 3
        $graph.Vertices.Weight | Should -Be 1, 5, 1
        (@{ Start = 1; End = 3; Weight = 5 }, @{ Start = 1; End = 3 } | ConvertTo-IntervalGraph).Vertices.Weight |
            Should -Be 5, 1
    }

    It 'keeps groups apart that are objects' {
        $rows = 'x', 'y', 'x' | ForEach-Object { @{ Room = @{ Name = $_ }; Start = 1; End = 2 } }
        "$(($rows | ConvertTo-IntervalGraph -GroupBy Room).Edges)" | Should -Be '1 -- 3'
    }

    It 'all take the length of a TimeSpan that is given as -Duration' {
        $rows = '09:00', '09:59', '10:59' | ForEach-Object { @{ Start = $_ } }
        "$(($rows | ConvertTo-IntervalGraph -Duration (New-TimeSpan -Hours 1)).Edges)" | Should -Be '1 -- 2'
    }

    It 'reads <_> as 20:00 UTC on 14 March 2026' -ForEach @(
        'Sat Mar 14 20:00:00 UTC 2026', 'Sat Mar 14 21:00:00 2026 +0100', '[14/Mar/2026:15:00:00 -0500]',
            '20260314213000.000000+090'
        '20260314200000.0Z', '/Date(1773518400000)/', '2026-03-14 20:00:00 +0000 UTC'
    ) {
        $rows = $_, '2026-03-14T20:00:00Z' | ForEach-Object { @{ Start = $_; End = $_ } }
        ($rows | ConvertTo-IntervalGraph -Closed).EdgeCount | Should -Be 1
    }

    It 'are kept apart by their day' {
        $rows = 'Mon', 'Tue' | ForEach-Object { @{ Day = $_; Start = '09:00'; End = '10:00' } }
        ($rows | ConvertTo-IntervalGraph -WarningAction Stop).EdgeCount | Should -Be 0
        ($rows | ConvertTo-IntervalGraph -GroupBy Day -WarningAction Stop).EdgeCount | Should -Be 0
    }

    It 'get a warning where <_> is both start and end without -Closed' -ForEach '2026-03-14', '10.0.0.1' {
        $rows = @{ Start = $_; End = $_ }, @{ Start = $_; End = $_ }
        $open = $_ -like '10.*' ? @{ Closed = $false } : @{}
        (Get-Failure { $rows | ConvertTo-IntervalGraph @open -WarningAction Stop }).Exception.Message |
            Should -BeLike '*-Closed*'
        ($rows | ConvertTo-IntervalGraph -Closed -WarningAction Stop).EdgeCount | Should -Be 1
    }

    It 'get a warning where they are taken for edges' {
        $null = Import-UndirectedGraph $Samples/bookings.csv -WarningVariable fromFile -WarningAction SilentlyContinue
        $null = Import-Csv $Samples/bookings.csv |
            ConvertTo-UndirectedGraph -WarningVariable piped -WarningAction SilentlyContinue
        $fromFile[0], $piped[0] | Should -BeLike '*ConvertTo-IntervalGraph*'
        $null = Import-UndirectedGraph $Samples/bookings.csv -From From -To To -WarningVariable chosen `
            -WarningAction SilentlyContinue
        @($chosen -like '*ConvertTo-IntervalGraph*').Count | Should -Be 0
    }
}

Describe 'Text that stands for no value' {
    It 'gets a warning where it links rows, and the advice in it works' {
        $rows = @{ Phone = 'n/a' }, @{ Phone = 'n/a' }, @{ Phone = 1 }
        (Get-Failure { $rows | ConvertTo-IntersectionGraph Phone -WarningAction Stop }).Exception.Message |
            Should -BeLike "*share the value 'n/a'*"
        ($rows | ConvertTo-IntersectionGraph { @($_.Phone) -ne 'n/a' } -WarningAction Stop).EdgeCount | Should -Be 0
        ($rows[1, 2] | ConvertTo-IntersectionGraph Phone -WarningAction Stop).EdgeCount | Should -Be 0
    }

    It 'gets a warning where it becomes a vertex' {
        (Get-Failure { @{ From = 'a'; To = 'NULL' } |
            ConvertTo-UndirectedGraph -WarningAction Stop }).Exception.Message | Should -BeLike '*named NULL*'
    }
}

Describe 'A parameter that takes vertices' {
    It 'takes a cluster for its vertices, and not for the vertex that its Id names' {
        $graph = New-TestGraph 7-8, 8-9, 7-9, 1-2
        $cluster = ($graph | Invoke-ClusterVertexDeletion).Clusters | Where-Object Size -EQ 3
        $copy = [System.Management.Automation.PSSerializer]::Deserialize(
            [System.Management.Automation.PSSerializer]::Serialize($cluster))
        ($graph | Select-Subgraph -Vertex $cluster).Vertices.Name | Should -Be 7, 8, 9
        ($graph | Select-Subgraph -Vertex $copy).Vertices.Name | Should -Be 7, 8, 9
        ($graph | Select-Subgraph -Vertex ($cluster | Select-Object *)).Vertices.Name | Should -Be 7, 8, 9
    }

    It 'takes sets and lists within a list' {
        $graph = New-TestGraph a-b, b-c, c-d
        ($graph | Select-Subgraph -Vertex ([System.Collections.Generic.HashSet[string]] ('a', 'b'))).Vertices.Name |
            Should -Be a, b
        ($graph | Select-Subgraph -Vertex $graph.Vertices[0, 1], d).Vertices.Name | Should -Be a, b, d
    }

    It 'finds a changed row or an object that was fetched again by the property that named the vertices' {
        $jobs = Import-Csv $Samples/jobs.csv | ConvertTo-IntervalGraph -Name Job
        ($jobs | Select-Subgraph -Vertex (Import-Csv $Samples/jobs.csv |
            Select-Object Job, Cost -Skip 2 -First 1)).Vertices.Name | Should -Be 'Snapshot VMs'
        $files = Get-ChildItem $Samples -File | ConvertTo-IntersectionGraph Extension -Name BaseName
        ($files | Select-Subgraph -Vertex (Get-Item $Samples/rota.csv)).Vertices.Name | Should -Be rota
    }

    It 'does not take an Id for a row number' {
        $graph = 2, 1, 9 | ForEach-Object { @{ Id = $_; Start = 1; End = 2 } } | ConvertTo-IntervalGraph -Name { }
        ($graph | Select-Subgraph -Vertex @{ Id = 2 }).Vertices.InputObject.Id | Should -Be 2
        (Get-Failure { $graph | Select-Subgraph -Vertex @{ Id = 3 } }).FullyQualifiedErrorId |
            Should -BeLike 'VertexNotFound,*'
    }

    It 'matches a name however its accent is encoded' {
        (New-TestGraph "Rene`u{301}-b" | Select-Subgraph -Vertex "Ren`u{e9}").VertexCount | Should -Be 1
    }
}
