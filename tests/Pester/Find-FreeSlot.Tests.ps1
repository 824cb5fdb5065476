BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # Rows under a header that begins with Name and Weight. The lighter ones are those that move.
    function Get-Slot([string[]] $Lines, [hashtable] $Import = @{}, [hashtable] $Move = @{}) {
        Set-Content "$TestDrive/rows.csv" $Lines
        Import-IntervalGraph "$TestDrive/rows.csv" -Weight Weight @Import | Find-IndependentSet | Find-FreeSlot @Move
    }

    $jobs = Import-IntervalGraph "$Samples/jobs.csv"
    $day = 'Name,Weight,Start,End,Open', 'a,9,2026-05-12 09:00,2026-05-12 11:10,',
        'b,1,2026-05-12 09:30,2026-05-12 10:00,09:00'
}

Describe 'Find-FreeSlot' {
    It 'leaves waves with nothing to remove once all moves are made' {
        $slots = Import-IntervalGraph "$Samples/jobs.xlsx" -Weight Cost | Invoke-ClusterVertexDeletion |
            Find-FreeSlot -Step 15min
        $slots[0].psobject.Properties.Name | Should -Be Name, Start, End, Shift, InputObject
        $slots.Shift.TotalMinutes | Should -Be 45, 30, 30
        $rows = Import-Csv "$Samples/jobs.csv"
        foreach ($slot in $slots) {
            $row = $rows | Where-Object Job -EQ $slot.InputObject.Job
            $row.Begin, $row.Finish = $slot.Start, $slot.End
        }
        ($rows | ConvertTo-IntervalGraph -Start Begin -End Finish | Invoke-ClusterVertexDeletion).Value | Should -Be 0
    }

    It 'starts at <Start> with <Move>' -ForEach @(
        @{ Move = @{}; Start = '08:30' }
        @{ Move = @{ Earliest = '09:00' }; Start = '11:10' }
        @{ Move = @{ Earliest = 'Open'; Step = '15min' }; Start = '11:15' }
        @{ Move = @{ Earliest = { $_.Open }; Step = [timespan] '01:00' }; Start = '11:30' }
        @{ Move = @{ Latest = [datetime] '2026-05-12 08:00' }; Start = '07:30' }
    ) {
        (Get-Slot $day -Move $Move).Start | Should -Be ([datetime] "2026-05-12 $Start")
    }

    It 'keeps the gap that was asked for' {
        (Get-Slot $day @{ Gap = '10min' }).End | Should -Be ([datetime] '2026-05-12 08:50')
    }

    It 'leaves Start empty and warns where there is no place' {
        $warning, $slot = Get-Slot $day -Move @{ Earliest = '09:00'; Latest = '11:30' } 3>&1
        "$warning" | Should -Match 'no free place for b'
        $slot.Name, $slot.Start | Should -Be 'b', $null
    }

    It 'gives a subnet a free block of its own size' {
        $slot = Get-Slot 'Name,Weight,Cidr', 'a,9,10.0.0.0/23', 'b,1,10.0.1.0/24'
        "$($slot.Start) $($slot.End)" | Should -Be '10.0.2.0 10.0.2.255'
    }

    It 'moves a daily job across midnight' {
        $slot = Get-Slot 'Name,Weight,Start,End', 'a,9,20:00,00:30', 'b,1,23:00,23:30' @{ Repeat = 'Daily' }
        "$($slot.Start) $($slot.Shift)" | Should -Be '00:30:00 01:30:00'
    }

    It 'takes a time of day on a weekly clock for the own day of the row' {
        $week = 'Name,Weight,Day,Start,End', 'a,9,Wed,09:00,11:00', 'b,1,Wed,09:00,09:30'
        (Get-Slot $week @{ Repeat = 'Weekly' } @{ Earliest = '09:00'; Latest = '17:00' }).Start | Should -Be 'Wed 11:00'
        (Get-Slot $week @{ Repeat = 'Weekly' } @{ Earliest = '22:00'; Latest = '06:00' }).End | Should -Be 'Wed 06:00'
        (Get-Slot $week @{ Repeat = 'Weekly' } @{ Earliest = 'Fri 09:00'; Latest = 'Mon 17:00' }).End |
            Should -Be 'Mon 17:00'
    }

    It 'gives no port a negative number' {
        (Get-Slot 'Name,Weight,Range', 'a,9,0-9', 'b,1,1-2').Start | Should -Be 10
    }

    It 'places every row where only another order does' {
        $rows = 'Name,Weight,Start,End,By', 'a,9,0,2,', 'b,3,0,2,6', 'c,2,0,2,4'
        (Get-Slot $rows -Move @{ Earliest = 0; Latest = 'By' }).Start | Should -Be 4, 2
    }

    It 'ends by -Latest on the clock of <Day>' -ForEach @(
        @{ Day = '2026-03-29'; Until = '05:30'; End = $null }
        @{ Day = '2026-10-25'; Until = '05:00'; End = [datetimeoffset] '2026-10-25T06:00:00+01:00' }
    ) {
        $rows = 'Name,Weight,Start,End', "a,9,$Day 00:00,$Day $Until", "b,1,$Day 00:00,$Day 01:00"
        (Get-Slot $rows @{ TimeZone = 'Europe/Berlin' } @{ Earliest = '00:00'; Latest = '06:00' } 3> $null).End |
            Should -Be $End
    }

    It 'keeps <Was> among its kind' -ForEach @(
        @{ Column = 'Cidr'; Taken = '10.0.0.0/22'; Was = '10.0.1.0/24'; Start = '10.0.4.0' }
        @{ Column = 'Cidr'; Taken = 'fd00::/48'; Was = 'fd00::/127'; Start = 'fd00:0:1::' }
        @{ Column = 'Port'; Taken = '65530-65535'; Was = '65535'; Start = '65529' }
        @{ Column = 'Port'; Taken = '1-9'; Was = '1'; Start = '10' }
    ) {
        "$((Get-Slot "Name,Weight,$Column", "a,9,$Taken", "b,1,$Was").Start)" | Should -Be $Start
    }

    It 'keeps to -Days and -Avoid' {
        Set-Content "$TestDrive/freeze.csv" 'From,To', '2026-05-11,2026-05-13'
        (Get-Slot $day -Move @{ Days = 'Mon-Wed', 'Fri'; Avoid = "$TestDrive/freeze.csv" }).Start |
            Should -Be ([datetime] '2026-05-15')
    }

    It 'gives days that move apart rows of their own in the corrected table' {
        $week = 'Name,Weight,Day,Start,End', 'a,9,Tue,02:00,03:00', 'b,1,Mon-Wed,02:30,03:00'
        Get-Slot $week @{ Repeat = 'Weekly' } | ConvertFrom-GraphSolution |
            ForEach-Object { "$($_.Day) $($_.Start) $($_.PlanAction)" } |
            Should -Be 'Tue 02:00 Keep', 'Mon, Wed 02:30 Keep', 'Tue 03:00 Move'
    }

    It 'moves one port of a list in the corrected table' {
        (Get-Slot 'Name,Weight,Ports', 'a,9,443', 'b,1,"80, 443"' | ConvertFrom-GraphSolution).Ports |
            Should -Be 443, '80, 444'
    }

    It 'fails with <Id>' -ForEach @(
        @{ Id = 'NotAResult'; Action = { $jobs | Find-FreeSlot } }
        @{ Id = 'NotASchedule'; Action = { New-TestGraph a-b | Find-VertexCover | Find-FreeSlot } }
        @{ Id = 'UnsupportedResult'; Action = { $jobs | Find-Clique | Find-FreeSlot } }
        @{ Id = 'ColumnNotFound'; Action = { Get-Slot $day -Move @{ Earliest = 'Opens' } } }
        @{ Id = 'InvalidValue'; Action = { Get-Slot $day -Move @{ Step = '0min' } } }
        @{ Id = 'InvalidValue'; Action = { Get-Slot $day -Move @{ Latest = '2026-13-45' } } }
    ) {
        (Get-Failure $Action).FullyQualifiedErrorId | Should -BeLike "$Id,*"
    }
}
