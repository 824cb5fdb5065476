BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    Push-Location $TestDrive

    function Get-Links($Graph) { ($Graph.Edges | ForEach-Object { "$($_.From)-$($_.To)" }) -join ' ' }

    # The unfolded lines of each event.
    function Get-Events([string] $Path) {
        (Get-Content $Path -Raw) -replace "`r`n " -split 'BEGIN:VEVENT' | Select-Object -Skip 1 |
            ForEach-Object { , ($_ -split "`r`n" -notmatch '^(END:|DTSTAMP|$)') }
    }

    function Get-Uids([string] $Path) { (Get-Content $Path) -like 'UID:*' }
}

AfterAll { Pop-Location }

Describe 'A plan saved as <_>' -ForEach 'csv', 'tsv', 'xlsx', 'json', 'md' {
    BeforeAll { $file = "plan.$_" }

    It 'reads back with the same cells, names and groups' {
        $pieces = @('\', '|', '"', "'", ',', ';', "`t", "`n", ' ', '=', '+', '-', '@', '#', '*', '_', '`', '&', '<br>',
            '[', ']', '(', ')', '$', '~', '%', '--', '007', '1.10', '1.1', 'é', '😀', 'a', 'DOM\bo', '_x000D_', '&amp;',
            'Total', 'true', 'null', 'sep=', ': ')
        foreach ($seed in 1..6) {
            $random = [Random]::new($seed)
            $text = { (-join (0..$random.Next(3) | ForEach-Object { $pieces[$random.Next($pieces.Count)] })).Trim() }
            $rows = foreach ($i in 1..40) {
                [pscustomobject] @{ Note = & $text; Name = "$(& $text)n$i"; 'Te|am' = "$(& $text)x"; Last = & $text }
            }
            $plan = $rows | ConvertTo-IntersectionGraph 'Te|am' 3>$null | Get-GraphColoring
            $plan | Export-GraphSolution $file
            $back = (Import-IntersectionGraph $file 'Te|am' 3>$null).Vertices.InputObject
            $back | ConvertTo-Csv | Should -BeExactly ($plan | ConvertFrom-GraphSolution |
                    ForEach-Object { $_.PlanGroup = "$($_.PlanGroup)"; $_ } | ConvertTo-Csv)
        }
    }

    It 'reads back with the same times: <Title>' -ForEach @(
        @{ Title = 'fractions of a second'
            Lines = 'Name,Start,End', 'a,2026-03-02 10:00:00.100,2026-03-02 10:00:00.400',
            'b,2026-03-02 10:00:00.300,2026-03-02 10:00:00.9000001' }
        @{ Title = 'a change of offset'; Lines = 'Name,Start,End', 'a,2026-03-29T00:30+01:00,2026-03-29T04:00+02:00',
            'b,2026-03-29T03:30+02:00,2026-03-29T05:00+02:00' }
        @{ Title = 'headings that the summary has'; Lines = 'Status Start Time,Status End Time', '09:00,11:00',
            '10:00,12:00' }
        @{ Title = 'days of the week'; Lines = 'Name,Day,Start,End', 'a,Mon-Fri,08:00,10:00', 'b,Tue,09:00,11:00' }
        @{ Title = 'an end at midnight beside a whole day'; Options = @{ Closed = $true }
            Lines = 'Name,Start,End', 'a,2026-02-09 20:00,2026-02-13 00:00', 'b,2026-02-13 14:00,2026-02-14' }
        @{ Title = 'minutes and seconds'
            Lines = 'Name,Start,Duration (mm:ss)', 'a,2026-08-21 19:00,18:25', 'b,2026-08-21 20:30,04:10' }
        @{ Title = 'versions as groups'; Options = @{ GroupBy = 'V' }
            Lines = 'Name,Start,End,V', 'a,1,3,1.1', 'b,2,4,1.10', 'c,2,4,1.1' }
    ) {
        Set-Content in.csv $Lines
        $Options ??= @{}
        $graph = Import-IntervalGraph in.csv @Options
        $graph | Get-GraphColoring | Export-GraphSolution $file
        $describe = { $args[0] | Get-IntervalLoad | Select-Object Start, End, Names | ConvertTo-Json }
        $back = Import-IntervalGraph $file @Options
        & $describe $back | Should -BeExactly (& $describe $graph)
        Get-Links $back | Should -Be (Get-Links $graph)
    }

    It 'reads back with its lists' {
        @{ Name = 'a'; Start = 1; End = 3; Who = 'x', 'y' }, @{ Name = 'b'; Start = 2; End = 4; Who = 'y', 'z' } |
            ConvertTo-IntervalGraph -Resource Who | Get-GraphColoring | Export-GraphSolution $file
        Get-Links (Import-IntervalGraph $file -Resource Who) | Should -Be 'a-b'
        Get-Links (Import-IntersectionGraph $file Who) | Should -Be 'a-b'
    }

    It 'holds -Prefer to its groups' {
        $graph = 'DOM\bo', '=a|b', 'c' | ForEach-Object { @{ Name = $_; K = $_ } } | ConvertTo-IntersectionGraph K
        $graph | Get-GraphColoring -Fixed @{ 'DOM\bo' = '@night'; '=a|b' = 'R&D'; c = '-1 *' } |
            Export-GraphSolution $file
        foreach ($earlier in @($file; if ($file -like '*.csv') { , (Import-Csv $file) })) {
            $again = $graph | Get-GraphColoring -Prefer $earlier -MaxGroupSize 1
            ($again | ConvertFrom-GraphSolution).PlanGroup | Should -Be '@night', 'R&D', '-1 *'
        }
    }
}

Describe 'A text file' {
    BeforeAll { $plan = @{ Name = 'Zoë'; K = 1 } | ConvertTo-IntersectionGraph K | Get-GraphColoring }

    It 'is written in -Encoding <Encoding>' -ForEach @(
        @{ Encoding = 'utf8'; Start = '4B2C4E' }, @{ Encoding = 'utf8BOM'; Start = 'EFBBBF' }
        @{ Encoding = 'unicode'; Start = 'FFFE4B' }, @{ Encoding = 'windows-1252'; Start = '4B2C4E' }
    ) {
        $plan | Export-GraphSolution coded.csv -Encoding $Encoding
        [Convert]::ToHexString([byte[]] (Get-Content coded.csv -AsByteStream -TotalCount 3)) | Should -Be $Start
        (Import-IntersectionGraph coded.csv K).Vertices.Name | Should -BeExactly 'Zoë'
    }

    It 'is not written in an encoding that lacks one of its characters' {
        (Get-Failure { $plan | Export-GraphSolution ascii.csv -Encoding ascii }).FullyQualifiedErrorId |
            Should -BeLike 'Unencodable*'
        'ascii.csv' | Should -Not -Exist
    }

    It 'is read back with any -Delimiter' {
        $plan | Export-GraphSolution colons.csv -Delimiter ':'
        (Import-IntersectionGraph colons.csv K).Vertices.Name | Should -BeExactly 'Zoë'
    }
}

Describe 'A calendar' {
    BeforeEach {
        Set-Content team.ics @(
            'BEGIN:VCALENDAR', 'BEGIN:VEVENT', 'UID:doc@x.test', 'SUMMARY:Doctor', 'DTSTART:20260303T090000Z',
            'DTEND:20260303T100000Z', 'CLASS:PRIVATE', 'STATUS:TENTATIVE', 'TRANSP:TRANSPARENT', 'DESCRIPTION:a\, b',
            'ORGANIZER:mailto:ann@x.test', 'ATTENDEE:mailto:bo@x.test', 'ATTENDEE;CN="Room 1":invalid:nomail',
            'ATTENDEE;PARTSTAT=DECLINED:mailto:cy@x.test', 'END:VEVENT',
            'BEGIN:VEVENT', 'UID:weekly', 'SUMMARY:Weekly', 'DTSTART:20260302T090000Z', 'DTEND:20260302T100000Z',
            'RRULE:FREQ=WEEKLY;COUNT=2', 'CLASS:CONFIDENTIAL', 'END:VEVENT',
            'BEGIN:VEVENT', 'UID:weekly', 'RECURRENCE-ID:20260309T090000Z', 'DTSTART:20260310T090000Z',
            'DTEND:20260310T100000Z', 'END:VEVENT', 'END:VCALENDAR')
    }

    It 'keeps the properties of imported events, also through a table' {
        Import-IntervalGraph team.ics | Find-IndependentSet -OutVariable plan | Export-GraphSolution out.ics
        $events = Get-Events out.ics
        $original = (Get-Content team.ics)[2..13]
        $events[0] | Sort-Object | Should -BeExactly ($original | Sort-Object)
        $events[2] | Should -BeExactly 'UID:weekly', 'RECURRENCE-ID:20260309T090000Z', 'DTSTART:20260310T090000Z',
        'DTEND:20260310T100000Z', 'SUMMARY:Weekly', 'CLASS:CONFIDENTIAL'

        $plan | Export-GraphSolution out.xlsx
        foreach ($file in 'out.ics', 'out.xlsx') {
            Import-IntervalGraph $file 3>$null | Find-IndependentSet | Export-GraphSolution again.ics
            Get-Events again.ics | Write-Output | Should -BeExactly ($events | Write-Output)
        }
    }

    It 'has whole days among timed rows as such' {
        Set-Content leave.csv 'Name,Start,End', 'a,2026-02-09,2026-02-13', 'b,2026-02-13 14:00,2026-02-13 17:00'
        Import-IntervalGraph leave.csv -Closed | Get-GraphColoring | Export-GraphSolution leave.ics
        (Get-Content leave.ics) -like 'DTEND*' | Should -Be 'DTEND;VALUE=DATE:20260214', 'DTEND:20260213T170000'
    }

    It 'gives other rows ids that are unique, and the same in any window' {
        Set-Content jobs.csv 'Name,Room,Start,End', 'a,1,2026-03-02 09:00,2026-03-02 10:00',
        'a,1,2026-03-09 09:00,2026-03-09 10:00', 'a,2,2026-03-09 09:00,2026-03-09 10:00'
        Import-IntervalGraph jobs.csv 3>$null | Get-GraphColoring | Export-GraphSolution all.ics
        Import-IntervalGraph jobs.csv -After 2026-03-05 3>$null | Get-GraphColoring | Export-GraphSolution late.ics
        Get-Uids all.ics | Select-Object -Unique | Should -HaveCount 3
        Get-Uids late.ics | Should -Be (Get-Uids all.ics)[1..2]
    }
}

Describe 'An assignment' {
    BeforeAll {
        Set-Content duty.csv 'Name,Role,Start,End', 'Primary 1,Primary,2027-02-01,2027-02-03',
        'Night 1,Night,2027-02-02 22:00,2027-02-03 06:00'
        $plan = Import-IntervalGraph duty.csv | Find-Assignment -To Ana, Bo -Fixed @{ 'Primary 1' = 'Ana' }
    }

    It 'names the role and the person in a calendar' {
        $plan | Export-GraphSolution duty.ics
        (Get-Content duty.ics) -like 'SUMMARY:*' | Should -Be 'SUMMARY:Primary: Ana', 'SUMMARY:Night: Bo'
    }

    It 'has sheets of the places and the days, and still reopens at its rows' {
        $plan | Export-GraphSolution duty.xlsx
        function Read-Sheet([string] $Name) {
            (Import-IntersectionGraph duty.xlsx 1 -WorksheetName $Name).Vertices.InputObject |
                ConvertTo-Csv -UseQuotes Never
        }
        Read-Sheet Places | Select-Object -Skip 1 | Should -Be 'Ana,1,1', 'Bo,1,1'
        Read-Sheet Days | Should -Be 'Day,Ana,Bo', '2027-02-01,Primary,', '2027-02-02,Primary,Night'
        (Import-IntervalGraph duty.xlsx -WarningAction Stop).Vertices.Name | Should -Be 'Primary 1', 'Night 1'
    }
}

Describe 'An export over its own input' {
    It 'warns first where it <Title>' -ForEach @(
        @{ Title = 'leaves events out'; File = 'calendar.ics'
            Action = { Import-IntervalGraph $File 3>$null | Find-IndependentSet | Export-GraphSolution $File @stop } }
        @{ Title = 'has only the rows that passed -Where'; File = 'jobs.csv'
            Action = { Import-IntervalGraph $File -Where { $_.Job -like '*a*' } | Get-GraphColoring |
                    Export-GraphSolution $File @stop } }
        @{ Title = 'has only some of the edges'; File = 'network.csv'
            Action = { Import-UndirectedGraph $File | Find-Clique | Export-UndirectedGraph $File @stop } }
    ) {
        Copy-Item "$Samples/$File" .
        $stop = @{ WarningAction = 'Stop' }
        "$(Get-Failure $Action 3>$null)" | Should -BeLike '*replaces its own input*'
        Get-Content $File | Should -Be (Get-Content "$Samples/$File")
    }

    It 'is quiet where every row is written' {
        Copy-Item "$Samples/jobs.csv" .
        Import-IntervalGraph jobs.csv | Find-IndependentSet | Export-GraphSolution jobs.csv -WarningVariable said
        $said | Should -BeNullOrEmpty
    }
}
