BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # Schedules the rows, of which those that weigh 1 move, and returns the lines of the corrected table.
    function Get-Corrected([string[]] $Lines, [hashtable] $Import = @{}, [hashtable] $Move = @{}, $As = 'csv') {
        Set-Content "$TestDrive/in.csv" $Lines
        $graph = Import-IntervalGraph "$TestDrive/in.csv" @Import -WarningAction Ignore
        $result = $graph | Find-Schedule @Move
        $result | Export-GraphSolution "$TestDrive/out.$As"
        $again = Import-IntervalGraph "$TestDrive/out.$As" @Import -WarningAction Ignore
        $graph.EdgeCount | Should -BeGreaterThan 0
        $again.EdgeCount | Should -Be 0
        "$($again | Get-IntervalLoad)" | Should -Be "$($result | Get-IntervalLoad)"
        Get-Content "$TestDrive/out.$As"
    }
}

Describe 'The corrected table' {
    It 'writes <Was> as <Now>' -ForEach @(
        @{ Was = '2026-03-31 23:00|2026-04-01 00:30'; Now = '2026-04-01 00:30|2026-04-01 02:00' }
        @{ Was = '2026-03-31T23:00:00.000Z|2026-04-01T00:30:00.000Z'
           Now = '2026-04-01T00:30:00.000Z|2026-04-01T02:00:00.000Z' }
        @{ Was = '2026-03-31T23:00+05:30|2026-04-01T00:30+05:30'
           Now = '2026-04-01T00:30+05:30|2026-04-01T02:00+05:30' }
        @{ Was = '13/03/2026 23:00|14/03/2026 00:30'; Now = '14/03/2026 00:30|14/03/2026 02:00' }
        @{ Was = '3/31/2026 11:00 PM|4/1/2026 12:30 AM'; Now = '4/1/2026 12:30 AM|4/1/2026 2:00 AM' }
        @{ Was = '31.12.2026 23:00|01.01.2027 00:30'; Now = '01.01.2027 00:30|01.01.2027 02:00' }
        @{ Was = '03/03/2026 23:00|04/03/2026 00:30'; Now = '04/03/2026 00:30|04/03/2026 02:00'
           Import = @{ Culture = 'en-GB' } }
        @{ Was = '03/03/2026 23:00|03/04/2026 00:30'; Now = '03/04/2026 00:30|03/04/2026 02:00'
           Import = @{ Culture = 'en-US' } }
        @{ Was = '31 March 2026 23:00|1 April 2026 00:30'; Now = '1 April 2026 00:30|1 April 2026 02:00' }
        @{ Was = '31. Mai 2026 23:00|1. Juni 2026 00:30'; Now = '1. Juni 2026 00:30|1. Juni 2026 02:00'
           Import = @{ Culture = 'de-DE' } }
        @{ Was = 'Tue Mar 31 23:00:00 UTC 2026|Wed Apr 01 00:30:00 UTC 2026'
           Now = 'Wed Apr 01 00:30:00 UTC 2026|Wed Apr 01 02:00:00 UTC 2026' }
        @{ Was = '20260331T230000Z|20260401T003000Z'; Now = '20260401T003000Z|20260401T020000Z' }
        @{ Was = '2026-03-28 23:00 CET|2026-03-29 02:30 CET'; Now = '2026-03-29 02:30 CET|2026-03-29 06:00 CET' }
        @{ Was = '1773518400|1773522000'; Now = '1773522000|1773525600'; Import = @{ TimeZone = 'UTC' } }
        @{ Was = '46083.375|46083.5'; Now = '46083.5|46083.625'; Import = @{ TimeZone = 'UTC' } }
        @{ Was = '202603312300|202604010030'; Now = '202604010030|202604010200'; Import = @{ TimeZone = 'UTC' } }
        @{ Was = '2026-03-30|2026-04-02'; Now = '2026-04-03|2026-04-06'; Import = @{ Closed = $true } }
        @{ Was = '2026-03-27|2026-03-29'; Now = '2026-03-29|2026-03-31'; Import = @{ TimeZone = 'Europe/Berlin' } }
        @{ Was = '2026-03-29 00:00|2026-03-29 01:30'; Now = '2026-03-29 01:30|2026-03-29 04:00'
           Import = @{ TimeZone = 'Europe/Berlin' } }
        @{ Was = '2026-10-25 00:00|2026-10-25 01:45'; Now = '2026-10-25 01:45 UTC+02:00|2026-10-25 02:30 UTC+01:00'
           Import = @{ TimeZone = 'Europe/Berlin' } }
        @{ Was = '9am|10:30am'; Now = '10:30am|12:00pm' }
        @{ Was = '22:00|23:30'; Now = '23:30|25:00' }
        @{ Was = '22:00|23:30'; Now = '23:30|01:00'; Import = @{ Repeat = 'Daily' } }
        @{ Was = '0830|0945'; Now = '0945|1100'; Import = @{ Repeat = 'Daily' } }
        @{ Was = 'Sun 22:00|Sun 23:30'; Now = 'Sun 23:30|Mon 01:00'; Import = @{ Repeat = 'Weekly' } }
        @{ Was = '0,50|2,25'; Now = '2,25|4,00' }
        @{ Was = '0x00F0|0x0100'; Now = '0x0100|0x0110' }
        @{ Was = '10.0.0.200|10.0.0.255'; Now = '10.0.1.0|10.0.1.55' }
    ) {
        $lines = Get-Corrected 'Name|Weight|Start|End', "a|9|$Was", "b|1|$Was" ($Import ?? @{})
        $rows = $lines | ConvertFrom-Csv
        $rows | ForEach-Object { "$($_.Start)|$($_.End)|$($_.PlanAction)" } | Should -BeExactly "$Was|Keep", "$Now|Move"
    }

    It 'writes <Columns> <Was> as <Now>' -ForEach @(
        @{ Columns = 'Date|Start|End'; Was = '31/03/2026|22:00|00:30'; Now = '01/04/2026|00:30|03:00' }
        @{ Columns = 'Date|Start|End'; Was = '2026-03-31|22:00|23:00'; Now = '2026-03-31|23:00|00:00' }
        @{ Columns = 'Start Date|Start Time|End Date|End Time'; Was = '3/30/2026|9:00 PM|3/30/2026|11:00 PM'
           Now = '3/30/2026|11:00 PM|3/31/2026|1:00 AM' }
        @{ Columns = 'Start|Duration'; Was = '2026-03-31 23:00|90 min'; Now = '2026-04-01 00:30|90 min' }
        @{ Columns = 'Day|Start|End'; Was = 'Mon-Fri|22:00|01:00'; Now = 'Tue-Sat|01:00|04:00'
           Import = @{ Repeat = 'Weekly' } }
        @{ Columns = 'Day|Start|End'; Was = 'MWF|22:00|01:00'; Now = 'Tue, Thu, Sat|01:00|04:00' }
        @{ Columns = 'Day|Start|End'; Was = 'Day 3|22:00|01:00'; Now = 'Day 4|01:00|04:00' }
        @{ Columns = 'Date|Time'; Was = '2026-03-31|22:00 - 00:15'; Now = '2026-04-01|00:15 - 02:30' }
        @{ Columns = 'Range'; Was = '2026-03-01T09:00/PT1H'; Now = '2026-03-01T10:00/PT1H' }
        @{ Columns = 'Time'; Was = '9-11am'; Now = '11:00 am-1pm' }
        @{ Columns = 'Cidr'; Was = '10.0.0.0/24'; Now = '10.0.1.0/24' }
        @{ Columns = 'Cidr'; Was = '10.0.0.*'; Now = '10.0.1.*' }
        @{ Columns = 'Cidr'; Was = '2001:db8::/64'; Now = '2001:db8:0:1::/64' }
        @{ Columns = 'Cidr'; Was = '10.0.0.0/24'; Now = '10.0.1.44-10.0.2.43'; Move = @{ Step = 100 } }
        @{ Columns = 'Network|Mask'; Was = '10.0.0.0|255.255.254.0'; Now = '10.0.2.0|255.255.254.0' }
        @{ Columns = 'Ports'; Was = 'tcp/80, 8000-8001'; Now = 'tcp/82, 8002-8003' }
    ) {
        $lines = Get-Corrected "Name|Weight|$Columns", "a|9|$Was", "b|1|$Was" ($Import ?? @{}) ($Move ?? @{})
        $row = @($lines | ConvertFrom-Csv)[1]
        $Columns.Split('|').ForEach{ $row.$_ } -join '|' | Should -BeExactly $Now
    }

    It 'holds after a trip through .<_>' -ForEach xlsx, json, md, tsv {
        $null = Get-Corrected (Get-Content "$Samples/batch.csv") -As $_
    }

    It 'keeps the rows that the import left out, and dates that came from the row above' {
        $lines = 'Name,Weight,Date,Start,End', 'old,1,2026-01-01,09:00,10:00', 'a,1,2026-03-02,23:00,23:30',
            'b,9,,22:00,00:00'
        $rows = Get-Corrected $lines @{ After = '2026-03-01' } | ConvertFrom-Csv
        $rows | ForEach-Object { "$($_.Name) $($_.Date) $($_.Start) $($_.PlanAction)" } |
            Should -Be 'old 2026-01-01 09:00 Keep', 'a 2026-03-03 00:00 Move', 'b 2026-03-02 22:00 Keep'
    }

    It 'keeps the types of a workbook and of piped objects' {
        $row = Import-IntervalGraph "$Samples/jobs.xlsx" | Find-Schedule -Capacity 3 | ConvertFrom-GraphSolution |
            Where-Object PlanAction -EQ Move | Select-Object -First 1
        $row.Begin.GetType() | Should -Be (Import-IntervalGraph "$Samples/jobs.xlsx" |
            Get-GraphColoring | ConvertFrom-GraphSolution)[0].Begin.GetType()
        $start = [datetimeoffset] '2026-03-02T09:00:00+01:00'
        $objects = 9, 1 |
            ForEach-Object { [pscustomobject]@{ Name = "r$_"; Weight = $_; Start = $start; End = $start.AddHours(1) } }
        ($objects | ConvertTo-IntervalGraph | Find-Schedule | ConvertFrom-GraphSolution)[1].Start |
            Should -Be $start.AddHours(1)
        $objects[1].Start | Should -Be $start
    }

    It 'adds the times where no column gave them' {
        $rows = 'a', 'b' | ForEach-Object { [pscustomobject]@{ Name = $_ } } |
            ConvertTo-IntervalGraph -Start { '2026-03-02 09:00' } -Duration 1h | Find-Schedule -Keep a |
                ConvertFrom-GraphSolution
        "$($rows[1].Start) $($rows[1].End)" | Should -Be '2026-03-02 10:00 2026-03-02 11:00'
    }

    It 'adds up the moves of a schedule that is scheduled again' {
        Import-IntervalGraph "$Samples/batch.csv" | Find-Schedule -Capacity 2 | Find-Schedule |
            Export-GraphSolution "$TestDrive/twice.csv"
        (Import-IntervalGraph "$TestDrive/twice.csv").EdgeCount | Should -Be 0
    }

    It 'holds for a calendar, as .<_>' -ForEach ics, csv {
        $result = Import-IntervalGraph "$Samples/calendar.ics" -WarningAction Ignore | Find-Schedule -Step 15min
        $result | Export-GraphSolution "$TestDrive/moved.$_"
        $again = Import-IntervalGraph "$TestDrive/moved.$_" -WarningAction Ignore
        $result.Moved.Count | Should -BeGreaterThan 0
        $again.VertexCount, $again.EdgeCount | Should -Be $result.Rows.Count, 0
    }
}
