BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'New-Shift' {
    It 'makes each role of each day, up to and including the last' {
        $rows = New-Shift 2027-02-01 2027-02-28 -Role Primary, Secondary
        $rows.Count | Should -Be 56
        $rows[0].PSObject.Properties.Name | Should -Be Name, Start, End, Role, Day, Week, Weekend
        $rows[-1].PSObject.Properties.Value | Should -Be '2027-02-28 Secondary', ([datetime] '2027-02-28'),
            ([datetime] '2027-03-01'), Secondary, Sunday, 2027-W08, $true
        @($rows | Where-Object Weekend).Count | Should -Be 16
    }

    It 'gives rows that import without a warning' {
        $graph = New-Shift 2027-02-01 2027-02-28 -Role Primary, Secondary |
            ConvertTo-IntervalGraph -Gap 1d -WarningAction Stop
        $graph.VertexCount, $graph.EdgeCount | Should -Be 56, (28 + 27 * 4)
    }

    It 'takes a time, a step, a length and weekdays' {
        $rows = New-Shift 2027-02-05 2027-02-08 -At 08:00 -Every 12h -Duration 13h -Days Mon-Fri
        $rows.Name | Should -Be '2027-02-05 08:00', '2027-02-05 20:00', '2027-02-08 08:00', '2027-02-08 20:00'
        $rows[1].End | Should -Be ([datetime] '2027-02-06 09:00')
        (New-Shift 2027-02-01 2027-02-28 -Every 7d).Week | Should -Be 2027-W05, 2027-W06, 2027-W07, 2027-W08
        (New-Shift ([datetime] '2027-02-01') 2027-02-07 -Days Sat, Sun).Day | Should -Be Saturday, Sunday
    }

    It 'numbers a role that is repeated' {
        (New-Shift 2027-02-01 2027-02-01 -Role Nurse, Nurse, Doctor).Name |
            Should -Be '2027-02-01 Nurse 1', '2027-02-01 Nurse 2', '2027-02-01 Doctor'
    }

    It 'keeps to the wall clock when that changes' {
        $rows = New-Shift 2027-03-27 2027-03-29 -TimeZone Europe/Berlin
        $rows | ForEach-Object { ($_.End - $_.Start).TotalHours } | Should -Be 24, 23, 24
        (New-Shift 2027-03-28 2027-03-28 -Every 1h -TimeZone Europe/Berlin).Count | Should -Be 23
    }

    It 'names <Named> when that is wrong' -ForEach @(
        @{ Named = '-To'; Given = @{ To = '2027-01-31' } }
        @{ Named = '-To'; Given = @{ To = '9999-12-31' } }
        @{ Named = '-From'; Given = @{ From = '01/02/2027' } }
        @{ Named = '-From'; Given = @{ From = 'soon' } }
        @{ Named = '-Every'; Given = @{ Every = '0h' } }
        @{ Named = '-Duration'; Given = @{ Duration = 8 } }
        @{ Named = '-At'; Given = @{ At = '25:00' } }
        @{ Named = '-Days'; Given = @{ Days = 'Workdy' } }
        @{ Named = '-TimeZone'; Given = @{ TimeZone = 'Europe/Nowhere' } }
    ) {
        $arguments = @{ From = '2027-02-01'; To = '2027-02-02' }
        $Given.Keys | ForEach-Object { $arguments[$_] = $Given[$_] }
        "$(Get-Failure { New-Shift @arguments })" | Should -BeLike "$Named *"
    }
}
