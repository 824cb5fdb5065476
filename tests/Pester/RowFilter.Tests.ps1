BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    function Save([string] $Name, [string[]] $Lines) {
        Set-Content "$TestDrive/$Name" $Lines
        "$TestDrive/$Name"
    }

    function Get-Links($Graph) {
        ($Graph.Edges | ForEach-Object { ($_.From, $_.To | Sort-Object) -join '-' } | Sort-Object) -join ' '
    }
}

Describe '-Where' {
    It 'leaves rows out before they are read, in <Noun>' -ForEach @(
        @{ Noun = 'IntervalGraph'; Options = @{}; Lines = 'Name,Start,End,Ok', 'x,soon,later,n', 'a,1,3,y', 'b,2,4,y' }
        @{ Noun = 'UndirectedGraph'; Options = @{}; Lines = 'From,To,Weight,Ok', 'x,a,heavy,n', 'a,b,1,y' }
        @{ Noun = 'IntersectionGraph'; Options = @{ Key = 'K' }
            Lines = 'Name,K,Weight,Ok', 'x,1,heavy,n', 'a,1,1,y', 'b,1,1,y' }
    ) {
        $file = Save rows.csv $Lines
        $common = $Options + @{ Where = { $_.Ok -eq 'y' }; WarningAction = 'Stop' }
        foreach ($graph in (& "Import-$Noun" $file @common), (Import-Csv $file | & "ConvertTo-$Noun" @common)) {
            $graph.Vertices.Name | Should -Be 'a', 'b'
            Get-Links $graph | Should -Be 'a-b'
        }
    }

    It 'tests each row once, and judges the columns by the rows that pass' {
        $file = Save many.csv ('Job,Start,End', @(1..300 | ForEach-Object { "old$_,?,?" }), 'a,1,3', 'b,2,4' |
                Write-Output)
        $seen = [Collections.Generic.List[string]]::new()
        Get-Links (Import-IntervalGraph $file -Where { $seen.Add($_.Job); $_.Job -notlike 'old*' }) | Should -Be 'a-b'
        $seen.Count | Should -Be 302
    }

    It 'sees the numbers, truth values and nulls of JSON' {
        $file = Save typed.json '[{"name": "a", "port": 443, "on": true, "note": null},',
        '{"name": "b", "port": 8080, "on": false, "note": ""}]'
        (Import-IntersectionGraph $file port -Where { $_.port -gt 1000 }).Vertices.Name | Should -Be 'b'
        (Import-IntersectionGraph $file port -Where { $_.on }).Vertices.Name | Should -Be 'a'
        (Import-IntersectionGraph $file port -Where { $null -eq $_.note }).Vertices.Name | Should -Be 'a'
    }

    It 'tests the events of a calendar and the edges of a document, but not a vertex table' {
        $events = 'a', 'b' | ForEach-Object { 'BEGIN:VEVENT', "SUMMARY:$_", 'DTSTART:20260302T090000Z', 'END:VEVENT' }
        $calendar = Save team.ics ('BEGIN:VCALENDAR', $events, 'END:VCALENDAR' | Write-Output)
        (Import-IntervalGraph $calendar -Where { $_.Summary -eq 'b' }).Vertices.Name | Should -Be 'b'
        $dot = Save net.dot 'graph { a -- b [kind=fibre]; b -- c [kind=copper] }'
        $graph = Import-UndirectedGraph $dot -Where { $_.kind -eq 'fibre' } -VertexPath (Save v.csv Name, a, b, c, d)
        Get-Links $graph | Should -Be 'a-b'
        $graph.VertexCount | Should -Be 4
    }

    It 'is refused for a format without rows' {
        $failure = Get-Failure { Import-UndirectedGraph (Save g.col 'p edge 2 1', 'e 1 2') -Where { $true } }
        $failure.FullyQualifiedErrorId | Should -BeLike 'ScriptBlockNeedsTable*'
    }

    It 'warns <Title>' -ForEach @(
        @{ Title = 'of a misspelt property'; Test = { $_.Staus -ne 'Denied' }; Says = "*'Staus'*Status*" }
        @{ Title = 'where no row passes'; Test = { $_.Status -eq 'x' }; Says = 'No row passed*' }
    ) {
        $file = Save leave.csv 'Name,Team,Status', 'a,1,OK'
        $null = Import-IntersectionGraph $file Team -Where $Test -WarningVariable said 3>$null
        $said | Should -HaveCount 1
        "$said" | Should -BeLike $Says
    }

    It 'names the row on which it fails' {
        $file = Save fails.csv 'From,To,N', 'a,b,1', 'b,c,x'
        "$(Get-Failure { Import-UndirectedGraph $file -Where { [int] $_.N } })" | Should -BeLike '*line 3*'
        "$(Get-Failure { Import-Csv $file | ConvertTo-UndirectedGraph -Where { [int] $_.N } })" |
            Should -BeLike 'Input object 2*'
    }

    It 'leaves -W to the parameters that it stood for' {
        (@{ Name = 'a'; K = 1; Cost = 5 } | ConvertTo-IntersectionGraph K -W Cost).Vertices.Weight | Should -Be 5
    }
}

Describe 'A script block over the rows of a document' {
    It 'gets null for <Title>' -ForEach @(
        @{ Title = 'null'; File = 'a.json'; Lines = '[{"name": "a", "x": "1", "y": null},',
            '{"name": "b", "x": null, "y": ["1"]}]' }
        @{ Title = 'a missing key'; File = 'a.json'; Lines = '[{"name": "a", "x": "1"}, {"name": "b", "y": "1"}]' }
        @{ Title = 'a tilde'; File = 'a.yaml'; Lines = '- {name: a, x: 1}', '- {name: b, x: ~, y: 1}' }
    ) {
        $graph = Import-IntersectionGraph (Save $File $Lines) -Key { $_.x ?? $_.y }
        Get-Links $graph | Should -Be 'a-b'
        $null -eq $graph.Vertices[1].InputObject.x | Should -BeTrue
    }

    It 'gets null for an object that only other rows have' {
        $file = Save nested.json '[{"name": "a", "boss": {"mail": "m"}}, {"name": "b", "boss": null, "mail": "m"}]'
        Get-Links (Import-IntersectionGraph $file -Key { ($_.boss ?? $_).mail }) | Should -Be 'a-b'
    }

    It 'gets false as false, unless it compares it with text' {
        $file = Save flags.json '[{"name": "a", "on": true}, {"name": "b", "on": false}]'
        (Import-IntersectionGraph $file name -Weight { $_.on ? 5 : 2 }).Vertices.Weight | Should -Be 5, 2
        (Import-IntersectionGraph $file name -Weight { $_.on -eq 'false' ? 2 : 5 }).Vertices.Weight | Should -Be 5, 2
    }
}

Describe 'A heading that is repeated for each value' {
    BeforeAll {
        $file = Save tickets.csv 'Name,Start,End,Labels,Labels,labels', 't1,1,2,db,net,', 't2,1,2,,net,',
        't3,1,2,web,ui,db'
    }

    It 'is one list for -Key, -Resource and -To' {
        Get-Links (Import-IntersectionGraph $file -Key Labels) | Should -Be 't1-t2 t1-t3'
        Get-Links (Import-IntervalGraph $file -Resource Labels) | Should -Be 't1-t2 t1-t3'
        (Import-UndirectedGraph $file -From Name -To Labels).EdgeCount | Should -Be 6
    }

    It 'can still be chosen alone, and stays apart in the row' {
        $graph = Import-IntersectionGraph $file -Key 4
        $graph.EdgeCount | Should -Be 0
        $graph.Vertices[0].InputObject.Labels_5 | Should -Be 'net'
    }
}

Describe 'Rows that Import-Csv split at the wrong mark' {
    It 'get advice from ConvertTo-<Noun>' -ForEach @(
        @{ Noun = 'IntervalGraph'; Options = @{}; Lines = 'Who;Begin;End', 'a;1;2'; Says = "*-Delimiter ';'*" }
        @{ Noun = 'UndirectedGraph'; Options = @{}; Lines = 'From|To', 'a|b'; Says = "*-Delimiter '|'*" }
        @{ Noun = 'IntersectionGraph'; Options = @{ Key = 'K' }; Lines = "Name`tK", "a`t1"; Says = '*-Delimiter "*t"*' }
    ) {
        "$(Get-Failure { Import-Csv (Save unsplit.csv $Lines) | & "ConvertTo-$Noun" @Options })" | Should -BeLike $Says
    }
}
