BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # The graphs of these lines as a file and as piped rows.
    function Get-BothGraphs([string[]] $Lines, [hashtable] $Options) {
        Set-Content "$TestDrive/rows.csv" $Lines
        Import-IntersectionGraph "$TestDrive/rows.csv" @Options
        $Lines | ConvertFrom-Csv | ConvertTo-IntersectionGraph @Options
    }

    function Copy-ThroughClixml($Value) {
        $Value | Export-Clixml "$TestDrive/copy.xml"
        Import-Clixml "$TestDrive/copy.xml"
    }
}

Describe 'A key' {
    It 'gives the reason <Reason>' -ForEach @(
        @{ Key = @{ Column = 'A'; MaxEdits = 1; Name = 'Name' }; Rows = 'Priya Shah,', 'Pryia Shah,'
            Reason = "Name 'Priya Shah' is one edit from 'Pryia Shah'" }
        @{ Key = @{ Column = 'A'; As = 'name'; MaxEdits = 2 }; Rows = 'Priya Shah,', '"Chah, Pryia",'
            Reason = "A 'Priya Shah' is two edits from 'Chah, Pryia'" }
        @{ Key = @{ Column = 'A', 'B'; As = 'Phone'; Region = 'us' }; Rows = '+1 202 555 0101,', ',(202) 555-0101'
            Reason = "A/B '+1 202 555 0101' is the same as '(202) 555-0101'" }
        @{ Key = @{ Column = '?'; Name = 'Tag' }; Rows = 'x,y', 'y,z'; Reason = "Same Tag 'y'" }
        @{ Key = { "$($_.A)/$($_.B)" }; Rows = 'x,y', 'x,y'; Reason = "Same A/B 'x/y'" }
        @{ Key = { 'all' }; Rows = 'x,y', 'x,y'; Reason = "Same key 1 'all'" }
        @{ Key = @{ Name = 'Site'; Expression = { $_.A } }; Rows = 'x,1', 'x,2'; Reason = "Same Site 'x'" }
        @{ Key = @{ Column = { $_.A }, 'B'; As = 'Mail' }; Rows = 'smtp:a@x.test,', ',A@x.test'
            Reason = "A/B 'smtp:a@x.test' is the same as 'A@x.test'" }
    ) {
        $graphs = Get-BothGraphs ('Id,A,B', "p,$($Rows[0])", "q,$($Rows[1])") @{ Key = $Key; WarningAction = 'Stop' }
        foreach ($graph in $graphs + (Copy-ThroughClixml $graphs[0])) {
            ($graph | Get-GraphEdge).Reason | Should -BeExactly $Reason
        }
    }

    It 'is refused with <Id> for <Says>' -ForEach @(
        @{ Key = @{ Column = 'A'; MaxEdits = 3 }; Id = 'InvalidKey'; Says = 'MaxEdits' }
        @{ Key = @{ Column = 'A'; As = 'Fax' }; Id = 'InvalidKey'; Says = 'Fax' }
        @{ Key = @{ Column = 'A'; As = 'Phone'; Region = 'UK' }; Id = 'InvalidKey'; Says = 'GB' }
        @{ Key = @{ Column = 'A'; Region = 'GB' }; Id = 'InvalidKey'; Says = 'Phone' }
        @{ Key = @{ Column = 'A'; MaxEdit = 1 }; Id = 'InvalidKey'; Says = "'MaxEdit'" }
        @{ Key = @{ As = 'Phone' }; Id = 'ColumnNotFound'; Says = 'Column' }
        @{ Key = @{ Column = 'A', 'Z*' }; Id = 'ColumnNotFound'; Says = "'Z" }
    ) {
        Set-Content "$TestDrive/one.csv" 'Id,A', 'p,1'
        foreach ($action in { Import-IntersectionGraph "$TestDrive/one.csv" $Key },
            { @{ A = 1 } | ConvertTo-IntersectionGraph $Key }) {
            $failure = Get-Failure $action
            $failure.FullyQualifiedErrorId | Should -BeLike "$Id*"
            "$failure" | Should -BeLike "*$Says*"
        }
    }

    It 'that forgives differences keeps rows with one name apart' {
        $options = @{ Key = @{ Column = 'Name'; As = 'Name' }; WarningAction = 'Stop' }
        foreach ($graph in Get-BothGraphs ('Name,Town', 'Ann Lee,x', 'Ann Lee,y', ',z') $options) {
            $graph.Vertices.Name | Should -Be 'Ann Lee', 'Ann Lee (2)', '3'
            $graph.EdgeCount | Should -Be 1
        }
    }

    It 'ignores a value however it is written' {
        $options = @{ Key = @{ Column = 'A'; As = 'Phone'; Region = 'GB' }; IgnoreValue = '020 7946 0100' }
        (Get-BothGraphs ('Id,A', 'p,+442079460100', 'q,02079460100') $options).EdgeCount | Should -Be 0, 0
    }

    It 'that is plain gets one warning, whose advice works' {
        Set-Content "$TestDrive/people.csv" 'Id,Name,Phone', 'p,José,+44 20 7946 0018', 'q,Jose,020 7946 0018'
        $plain = Import-IntersectionGraph "$TestDrive/people.csv" Name, Phone -WarningVariable said 3>$null
        $plain.EdgeCount | Should -Be 0
        $said | Should -HaveCount 1
        $keys = & ([scriptblock]::Create(("$said" -replace '^.*-Key (.*)\.$', '$1')))
        (Import-IntersectionGraph "$TestDrive/people.csv" $keys -MinMatch 2 -WarningAction Stop).EdgeCount |
            Should -Be 1
    }
}

Describe 'Shared values' {
    BeforeAll { $lines = 'Name,Users', 'a,u;v;w', 'b,v;w;x', 'c,w;y' }

    It 'weigh an edge with -CountShared' {
        $graphs = Get-BothGraphs $lines @{ Key = 'Users'; Separator = ';'; CountShared = $true }
        foreach ($graph in $graphs + (Copy-ThroughClixml $graphs[0])) {
            $graph | Get-GraphEdge | ForEach-Object { "$($_.From)$($_.To) $($_.Weight) $($_.Shared)" } |
                Should -Be 'ab 2 v w', 'ac 1 w', 'bc 1 w'
        }
    }

    It 'link only rows that have -MinShared of them' {
        foreach ($graph in Get-BothGraphs $lines @{ Key = 'Users'; Separator = ';'; MinShared = 2 }) {
            $graph.Edges | ForEach-Object { "$($_.From)$($_.To) $($_.Weight)" } | Should -Be 'ab 1'
        }
    }
}

Describe 'Rows that -Name merges' {
    It 'are exported with their count and the columns on which they agree' {
        $lines = 'Course,Room,Student', 'art,1,ann', 'art,1,bo', 'art,1,cy', 'law,2,bo', 'law,3,di'
        $graphs = Get-BothGraphs $lines @{ Key = 'Student'; Name = 'Course'; WarningAction = 'Stop' }
        foreach ($graph in $graphs + (Copy-ThroughClixml $graphs[0])) {
            $graph.Vertices[0].InputObject.Student | Should -Be 'ann'
            $graph | Get-GraphColoring | ConvertFrom-GraphSolution | Select-Object -ExcludeProperty Plan* |
                ConvertTo-Csv -UseQuotes Never | Should -Be 'Course,Room,RowCount', 'art,1,3', 'law,,2'
            ($graph | Select-Subgraph law | Get-GraphColoring | ConvertFrom-GraphSolution).RowCount | Should -Be 2
        }
    }
}

Describe 'The column of names' {
    It 'is the one that tells the rows apart, under <Header>' -ForEach @(
        @{ Header = 'VM,Host,Tier'; Rows = 'a,h1,x', 'b,h1,x'; Key = 'Tier' }
        @{ Header = 'Host,VM,Tier'; Rows = 'h1,a,x', 'h1,b,x'; Key = 'Tier' }
        @{ Header = 'Guest,Host,Tier'; Rows = 'a,h1,x', 'b,h1,x'; Key = 'Tier' }
        @{ Header = 'Host,Cpus,Guest'; Rows = 'h1,2,a', 'h1,4,b'; Key = 'Host' }
    ) {
        Set-Content "$TestDrive/vms.csv" (@($Header) + $Rows)
        (Import-IntersectionGraph "$TestDrive/vms.csv" $Key -WarningAction Stop).Vertices.Name | Should -Be 'a', 'b'
    }
}

Describe 'A file of another kind' {
    It 'is refused by name: <Says>' -ForEach @(
        @{ Lines = 'BEGIN:VCARD', 'FN:ann', 'TEL;TYPE=CELL:555-0101', 'END:VCARD'; Says = 'vCard' }
        @{ Lines = 'BEGIN:VCALENDAR', 'END:VCALENDAR'; Says = 'Import-IntervalGraph' }
    ) {
        Set-Content "$TestDrive/other.txt" $Lines
        "$(Get-Failure { Import-IntersectionGraph "$TestDrive/other.txt" TEL })" | Should -BeLike "*$Says*"
        "$(Get-Failure { Import-UndirectedGraph "$TestDrive/other.txt" })" | Should -BeLike "*$Says*"
    }
}

Describe 'The job' {
    BeforeAll {
        Copy-Item "$Samples/contacts.csv", "$Samples/members.csv" $TestDrive
        Push-Location $TestDrive
        $WarningPreference = 'Stop'
    }

    AfterAll { Pop-Location }

    It 'of duplicate contacts finds each person, and one row to review' {
        Import-IntersectionGraph contacts.csv -MinMatch 2 -Key @{
            Column = 'Mobile', 'Phone'; As = 'Phone'; Region = 'GB'
        }, @{ Column = 'Mail'; As = 'Mail' }, @{ Column = 'Name'; As = 'Name'; MaxEdits = 1 } |
            Invoke-ClusterVertexDeletion | Export-GraphSolution review.xlsx
        $rows = (Import-IntersectionGraph review.xlsx PlanGroup -Name Id).Vertices.InputObject
        $rows | Where-Object PlanGroup | Group-Object PlanGroup | Where-Object Count -GT 1 |
            ForEach-Object { $_.Group.Id -join '+' } | Sort-Object { [int] ($_ -split '\+')[0] } |
            Should -Be '1+3', '2+5', '6+8', '7+9', '10+11', '12+13'
        ($rows | Where-Object PlanAction -EQ Remove).Id | Should -Be 14
    }

    It 'of groups that go together finds the four that share the most' {
        Import-IntersectionGraph members.csv -Name Group -Key User -CountShared |
            Find-DensestKSubgraph 4 -UseEdgeWeight -OutVariable role | Export-GraphSolution role.csv
        $role.Value | Should -Be 28
        $chosen = Import-Csv role.csv | Where-Object PlanAction -EQ Choose
        $chosen.Group | Should -Be 'Finance', 'Ledger', 'Payments', 'Reports'
        $chosen.RowCount | Should -Be 6, 5, 5, 6
        $chosen[0].PSObject.Properties.Name | Should -Not -Contain 'User'
    }
}
