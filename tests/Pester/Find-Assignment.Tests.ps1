BeforeAll {
    . $PSScriptRoot/Setup.ps1
    Copy-Item $Samples $TestDrive/samples -Recurse
    Push-Location $TestDrive/samples
    $meetings = Import-IntervalGraph meetings.csv
    $needs = @{ Attendees = 'Seats'; Needs = 'Equipment' }
    $tasks = @'
Name,Start,End,Who,Not,Team,Rank,Hands,Pin
a,2027-02-01 09:00,2027-02-01 09:20,Ana; Ben,,x,1,2,
b,2027-02-01 09:00,2027-02-01 09:40,Cy,,,2,1,
c,2027-02-02 09:00,2027-02-02 10:00,,Ana;Cy,x,3,,Ben
'@ | ConvertFrom-Csv | ConvertTo-IntervalGraph

    function Get-Place($Result) {
        ($Result | ConvertFrom-GraphSolution | ForEach-Object { "$($_.PlanGroup)" }) -join '|'
    }
}

AfterAll { Pop-Location }

Describe 'Worked jobs' {
    It 'makes a fair rota around leave, as a calendar' {
        New-Shift 2027-02-01 2027-02-28 -Role Primary, Secondary | ConvertTo-IntervalGraph -Gap 1d |
            Find-Assignment -To people.csv -Away leave.csv -Balance -BalanceBy Weekend, Role -OutVariable plan |
            Export-GraphSolution rota.ics
        $plan.IsOptimal, ($plan | Test-GraphSolution -RequireProof) | Should -Be $true, $true
        $plan[0].Groups.Size | Should -Be (@(8) * 7)
        $plan[0].Groups[0].Vertices.Name -match '02-(08|09|1[0-2])' | Should -BeNullOrEmpty
        @(Get-Content rota.ics) -match '^SUMMARY:.*Primary.*Ana' | Should -HaveCount 4
    }

    It 'puts meetings into rooms, and says room by room why one has none' {
        Import-IntervalGraph meetings.csv | Find-Assignment -To rooms.csv -Needs $needs -OutVariable plan |
            Export-GraphSolution rooms.xlsx
        'rooms.xlsx' | Should -Exist
        $plan.Value, $plan.IsOptimal | Should -Be 1, $true
        $plan[0].Groups[3].InputObject.Seats | Should -Be 80
        ($plan | ConvertFrom-GraphSolution | Where-Object PlanAction -EQ Unassigned).PlanReason |
            Should -BeLike 'Huddle has 6 Seats; Boardroom has *; Studio has 10 Seats; Auditorium lacks Video'
    }

    It 'puts exams into sittings that hold their students' {
        Import-IntersectionGraph enrolments.csv -Name Course -Key Student |
            Find-Assignment -To sittings.csv -MaxLoad @{ RowCount = 'Seats' } -OutVariable plan |
            Export-GraphSolution exams.xlsx
        $plan.Value | Should -Be 0
        foreach ($sitting in $plan[0].Groups) {
            $students = @(Import-Csv enrolments.csv | Where-Object Course -In $sitting.Vertices.Name)
            $students.Count | Should -BeLessOrEqual ([int]$sitting.InputObject.Seats)
            @($students.Student | Select-Object -Unique) | Should -HaveCount $students.Count
        }
    }

    It 'patches databases first, and three hosts of a cluster at most' {
        $windows = 'Sat 22:00', 'Sun 02:00', 'Sun 06:00', 'Sun 22:00'
        Import-IntersectionGraph vms.csv -Key { "$($_.App)/$($_.Tier)" } |
            Find-Assignment -To $windows -MaxPer @{ Cluster = 3 } -OrderBy @{ Tier = 'DB', 'App' } -Within App |
            Export-GraphSolution windows.csv
        $rows = Import-Csv windows.csv
        ($rows | Where-Object Tier -EQ DB).PlanGroup | Should -BeIn $windows[0, 1]
        ($rows | Where-Object Tier -EQ App).PlanGroup | Should -BeIn $windows[2, 3]
        $rows | Group-Object PlanGroup, Cluster | Where-Object Count -GT 3 | Should -BeNullOrEmpty
    }

    It 'mends a rota with the fewest changes, and says why' {
        Push-Location week
        try {
            Import-IntervalGraph shifts.csv -Gap 11h |
                Find-Assignment -To staff.csv -Away leave.csv -Prefer rota.csv -OutVariable new |
                Export-GraphSolution new.csv
            $changes = Compare-GraphSolution rota.csv $new
        }
        finally { Pop-Location }
        $changes.Name | Should -Be 'Tue Early', 'Wed Early'
        $changes[0].Reason | Should -Be 'Was Ben; Ben is away 2027-02-02 to 2027-02-03'
    }
}

Describe 'Find-Assignment' {
    It 'gives <Places> with <With.Keys>' -ForEach @(
        @{ With = @{ Allowed = 'Who'; Excluded = 'Not'; Together = 'Team' }; Places = 'Ben|Cy|Ben' }
        @{ With = @{ Allowed = 'Who'; Count = 'Hands'; Fixed = 'Pin' }; Places = 'Ana; Ben|Cy|Ben' }
        @{ With = @{ To = 'x', 'y', 'z'; OrderBy = 'Rank' }; Places = 'x|y|z' }
        @{ With = @{ To = 1, 2, 3; Allowed = { $Place -eq 4 - $_.Rank } }; Places = '3|2|1' }
        @{ With = @{ To = 1, 2, 3; Cost = { $Place.Name -ne $_.Rank } }; Places = '1|2|3' }
        @{ With = @{ To = 'x', 'y'; Fixed = @{ a = 'Y'; c = 'x' } }; Places = 'y|x|x' }
        @{ With = @{ To = 'x'; Keep = 'b'; MaxGroupSize = 1 }; Places = '|x|' }
        @{ With = @{ To = @{ Host = 'x'; Hours = 1 }, @{ Host = 'y'; Hours = '1,5' }
            MaxLoad = @{ Duration = 'Hours' } }
            Places = 'y|x|y' }
    ) {
        $result = $tasks | Find-Assignment @With
        Get-Place $result | Should -Be $Places
        $result.IsOptimal, ($result | Test-GraphSolution) | Should -Be $true, $true
    }

    It 'sums thirds of an hour exactly' {
        $thirds = 0..2 | ForEach-Object { @{ Start = "0${_}:00"; End = "0${_}:40" } } | ConvertTo-IntervalGraph
        ($thirds | Find-Assignment -To x -MaxLoad @{ Duration = 2 }).Value | Should -Be 0
    }

    It 'gives part-timers their share, and lists each objective' {
        $result = New-Shift 2027-02-01 2027-02-24 | ConvertTo-IntervalGraph |
            Find-Assignment -To people.csv -Share Share
        $result.Groups.Size | Should -Be 4, 4, 4, 2, 4, 4, 2
        "$($result.Objectives.Name) $($result.Objectives.Value)" | Should -Be 'Unassigned Busiest Idlest 0 4 4'
    }

    It 'asks nothing of a place for a row that says no' {
        $graph = 'yes', 'no' | ForEach-Object { @{ Name = $_; Start = 1; End = 2; Video = $_ } } |
            ConvertTo-IntervalGraph
        $rooms = @{ Room = 'plain'; Video = $false }, @{ Room = 'studio'; Video = $true }
        Get-Place ($graph | Find-Assignment $rooms -Needs @{ Video = 'Video' }) | Should -Be 'studio|plain'
    }

    It 'reads -Away as <Kind>' -ForEach @(
        @{ Kind = 'whole days'; Away = @{ Who = 'Ana'; From = '2027-01-30'; To = '2027-02-02' }; Left = 'd1 d2' }
        @{ Kind = 'single dates'; Away = @{ Name = 'ana'; Date = '2027-02-01' }, @{ Name = 'Ana'; Date = '2027-02-03' }
            Left = 'd1 d3' }
        @{ Kind = 'times'; Away = @{ Who = 'Ana'; From = '2027-02-01 17:00'; To = '2027-02-02 09:01' }; Left = 'd2' }
        @{ Kind = 'weekdays'; Away = @{ Who = 'Ana'; Day = 'Wed'; From = '12:00'; To = '18:00' }; Left = 'd3' }
        @{ Kind = 'nothing'; Away = @(); Left = '' }
    ) {
        $days = 1..3 | ForEach-Object { @{ Name = "d$_"; Start = "2027-02-0$_ 09:00"; End = "2027-02-0$_ 17:00" } }
        $result = $days | ConvertTo-IntervalGraph | Find-Assignment -To Ana -Away $Away -WarningAction Stop
        "$($result.Unassigned)" | Should -Be $Left
    }

    It 'fails with <Id> and says "<Text>"' -ForEach @(
        @{ With = @{}; Id = 'NoPlaces'; Text = 'no -To' }
        @{ With = @{ To = 'nobody.csv' }; Id = 'FileNotFound'; Text = 'nobody.csv' }
        @{ With = @{ To = 'x', 'X' }; Id = 'DuplicateName'; Text = 'twice' }
        @{ With = @{ To = 'Ana', 'Benn', 'Cy'; Allowed = 'Who' }; Id = 'PlaceNotFound'; Text = "'Ben'*mean 'Benn'" }
        @{ With = @{ To = 'x'; Together = 'Taem' }; Id = 'ColumnNotFound'; Text = "mean 'Team'" }
        @{ With = @{ To = 'rooms.csv'; MaxGroupSize = 'Seets' }; Id = 'ColumnNotFound'; Text = "mean 'Seats'" }
        @{ With = @{ To = 'Anna', 'Ben', 'Chloe', 'Gus'; Away = 'leave.csv' }; Id = 'PlaceNotFound'
            Text = "mean 'Anna'" }
        @{ With = @{ To = 'x'; Count = 'Who' }; Id = 'InvalidValue'; Text = "'a' has 'Ana; Ben'" }
        @{ With = @{ To = 'x'; Cost = { 'dear' } }; Id = 'InvalidValue'; Text = "gave 'dear'" }
        @{ With = @{ To = 'x'; Within = 'Team' }; Id = 'InvalidValue'; Text = 'needs -OrderBy' }
        @{ With = @{ To = 'x'; Keep = 'a', 'b' }; Id = 'NoSolution'; Text = 'a and b must both' }
        @{ With = @{ Allowed = 'Who'; Fixed = @{ b = 'Ana' } }; Id = 'NoSolution'
            Text = 'fixed to Ana*Ana is not allowed' }
    ) {
        $failure = Get-Failure { $tasks | Find-Assignment @With }
        $failure.FullyQualifiedErrorId | Should -BeLike "$Id,*"
        "$failure" | Should -BeLike "*$Text*"
    }

    It 'assigns an empty graph' {
        $result = @() | ConvertTo-IntervalGraph -WarningAction Ignore |
            Find-Assignment x, y -Fewest -Balance -Cost { 1 }
        $result.Groups.Count, $result.IsOptimal, ($result | Test-GraphSolution) | Should -Be 2, $true, $true
    }

    It 'keeps the places, their rows and the reasons through Clixml' {
        $result = $meetings | Find-Assignment -To rooms.csv -Needs $needs -MaxLoad @{ Duration = 4 } -Balance
        $result | Export-Clixml $TestDrive/plan.xml
        $restored = Import-Clixml $TestDrive/plan.xml
        $restored.Groups.InputObject.Seats | Should -Be 6, 14, 10, 80
        $restored | ConvertFrom-GraphSolution | ConvertTo-Csv |
            Should -Be ($result | ConvertFrom-GraphSolution | ConvertTo-Csv)
        $restored | Test-GraphSolution | Should -BeTrue
    }

    It 'shows the plan place by place' {
        $meetings | Find-Assignment -To rooms.csv -Needs $needs | Out-String -Width 200 |
            Should -Match '(?s)Huddle.*\n\s+Boardroom.*\n\s+Auditorium.*All hands.*Unassigned'
    }

    It 'completes the columns of the places' {
        $line = '$meetings | Find-Assignment -To rooms.csv -MaxGroupSize Se'
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be Seats
    }
}
