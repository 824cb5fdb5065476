BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    function Get-Schedule([string[]] $Lines, [hashtable] $Move = @{}, [hashtable] $Import = @{}) {
        Set-Content "$TestDrive/rows.csv" $Lines
        Import-IntervalGraph "$TestDrive/rows.csv" @Import | Find-Schedule @Move
    }

    function Get-Crontab([string[]] $Lines, [hashtable] $Move, [hashtable] $Import = @{ Repeat = 'Weekly' }) {
        Set-Content "$TestDrive/in.crontab" $Lines
        Import-IntervalGraph "$TestDrive/in.crontab" -Format Crontab -Duration 10min @Import | Find-Schedule @Move |
            Export-GraphSolution "$TestDrive/out.txt" -Format Crontab
        Import-IntervalGraph "$TestDrive/out.txt" -Format Crontab -Duration 10min @Import | Assert-Graph -Edgeless
        Get-Content "$TestDrive/out.txt"
    }

    # The sixth of March is a Friday.
    $pair = 'Name,Weight,Start,End,After,MB', 'a,9,2026-03-06 22:00,2026-03-06 23:30,,6',
        'b,1,2026-03-06 22:30,2026-03-06 23:30,,5'
    $batchRules = @{ DependsOn = 'DependsOn'; Latest = 'Deadline'; Capacity = 2; MaxLoad = @{ MBps = 1000 }
    Step = '15min' }
}

Describe 'Find-Schedule' {
    It 'sums shifts to more than a TimeSpan holds' {
        $lines = @('Name,Start,End') + (1..20 | ForEach-Object { "j$_,2000-01-01 00:00,2000-01-01 01:00" })
        $result = Get-Schedule $lines @{ Earliest = '4000-01-01'; Capacity = 20 }
        $result.Objectives[1].Value | Should -Be (20 * ([datetime] '4000-01-01' - [datetime] '2000-01-01').TotalMinutes)
    }

    It 'moves <Moves> with <Move>' -ForEach @(
        @{ Move = @{}; Moves = 'b to 2026-03-06 23:30' }
        @{ Move = @{ Step = '45min' }; Moves = 'b to 2026-03-07 00:00' }
        @{ Move = @{ Latest = '06:00' }; Moves = 'b to 2026-03-06 23:30' }
        @{ Move = @{ Earliest = '20:00'; Latest = '24:00' }; Moves = 'b to 2026-03-06 21:00' }
        @{ Move = @{ MaxShift = '30min' }; Moves = 'a to 2026-03-06 21:30 b to 2026-03-06 23:00' }
        @{ Move = @{ Keep = 'b' }; Moves = 'a to 2026-03-06 23:30' }
        @{ Move = @{ Keep = { $_.MB -eq 5 } }; Moves = 'a to 2026-03-06 23:30' }
        @{ Move = @{ Days = 'Mon-Fri' }; Moves = 'b to 2026-03-09 00:00' }
        @{ Move = @{ Avoid = [pscustomobject]@{ Start = '2026-03-07'; End = '2026-03-07' } }
           Moves = 'b to 2026-03-08 00:00' }
        @{ Move = @{ Avoid = '00:00-01:00' }; Moves = 'b to 2026-03-07 01:00' }
        @{ Move = @{ Capacity = 2; DependsOn = 'After' }; Moves = '' }
        @{ Move = @{ MaxLoad = @{ MB = 11 } }; Moves = '' }
        @{ Move = @{ MaxLoad = @{ MB = 10 } }; Moves = 'b to 2026-03-06 23:30' }
        @{ Move = @{ Capacity = 2; Minimize = 'End'; Earliest = '21:00' }
           Moves = 'a to 2026-03-06 21:00 b to 2026-03-06 21:30' }
        @{ Move = @{ Minimize = 'Peak'; Load = 'MB' }; Moves = 'b to 2026-03-06 23:30' }
    ) {
        $result = Get-Schedule $pair $Move
        "$($result.Moved -join ' ')" | Should -Be $Moves
        $result.IsOptimal, ($result | Test-GraphSolution) | Should -Be $true, $true
    }

    It 'follows the zone on the night when the clocks change' {
        $night = 'Name,Weight,Start,End', 'a,9,2026-10-25 00:00,2026-10-25 05:00',
            'b,1,2026-10-25 00:00,2026-10-25 01:00'
        (Get-Schedule $night @{ Latest = '06:00' } @{ TimeZone = 'Europe/Berlin' }).End |
            Should -Be ([datetimeoffset] '2026-10-25T06:00:00+01:00')
        $days = 'Name,Weight,Start,End', 'a,9,2026-03-28 09:00,2026-03-28 10:00',
            'b,1,2026-03-28 09:00,2026-03-28 10:00'
        "$((Get-Schedule $days @{ Step = '1d' } @{ TimeZone = 'Europe/Berlin' }).Moved)" |
            Should -Be 'b to 2026-03-29 09:00+02:00'
    }

    It 'takes a night of bare times on a daily clock' {
        $night = 'Name,Start,End,After', 'a,10:00 PM,1:00 AM,', 'b,12:30 AM,2:00 AM,a'
        $rules = @{ DependsOn = 'After'; Latest = '6:00 AM'; Keep = 'a' }
        "$((Get-Schedule $night $rules @{ Repeat = 'Daily' }).Moved)" | Should -Be 'b to 01:00'
        $rules.Latest = '2:15 AM'
        "$(Get-Failure { Get-Schedule $night $rules @{ Repeat = 'Daily' } })" | Should -BeLike '*a and b cannot*'
    }

    It 'survives Clixml, with its rules and its table' {
        $result = Import-IntervalGraph "$Samples/batch.csv" | Find-Schedule @batchRules -Days Mon-Fri
        $result | Export-Clixml "$TestDrive/schedule.xml"
        $back = Import-Clixml "$TestDrive/schedule.xml"
        $back | Test-GraphSolution | Should -BeTrue
        $back | ConvertFrom-GraphSolution | ConvertTo-Csv |
            Should -Be ($result | ConvertFrom-GraphSolution | ConvertTo-Csv)
    }

    It 'takes a graph without rows' {
        (@() | ConvertTo-IntervalGraph | Find-Schedule -Minimize End).Value | Should -Be 0
    }

    It 'fails with <Id>: <Says>' -ForEach @(
        @{ Id = 'NoSolution'; Move = @{ Keep = 'a', 'b' }
           Says = '*a and b cannot both* -Keep and the rule against overlap.' }
        @{ Id = 'NoSolution'; Move = @{ Latest = '24:00'; MaxLoad = @{ MB = 9 } }
           Says = '*a and b*-Latest*-MaxLoad MB.' }
        @{ Id = 'NoSolution'; Move = @{ MaxLoad = @{ MB = 5 } }; Says = '*a cannot be given a time under -MaxLoad MB.' }
        @{ Id = 'VertexNotFound'; Move = @{ DependsOn = { 'a,x' } }; Says = "*a depends on 'a,x'*-Separator*" }
        @{ Id = 'CircularDependency'; Move = @{ DependsOn = { $_.Name -eq 'a' ? 'b' : 'a' } }
           Says = '*a waits for b waits for a.' }
        @{ Id = 'ColumnNotFound'; Move = @{ DependsOn = 'Needs' }; Says = '*Needs*' }
        @{ Id = 'InvalidValue'; Move = @{ Days = 'Someday' }; Says = '*Someday*' }
        @{ Id = 'InvalidValue'; Move = @{ Load = 'MB' }; Says = '*-Minimize Peak*' }
        @{ Id = 'InvalidValue'; Move = @{ MaxLoad = @{ MB = 'much' } }; Says = '*much*' }
    ) {
        $failure = Get-Failure { Get-Schedule $pair $Move }
        $failure.FullyQualifiedErrorId | Should -BeLike "$Id,*"
        "$failure" | Should -BeLike $Says
    }
}

Describe 'A crontab' {
    It 'gets <Now> for <Was>' -ForEach @(
        @{ Was = '0 2 * * 1-5'; Now = '10 2 * * 1-5'; Step = '5min' }
        @{ Was = '*/30 * * * *'; Now = '10,40 * * * *'; Step = '10min' }
        @{ Was = '*/20 9-17 * * *'; Now = '10-59/20 9-17 * * *'; Step = '10min' }
        @{ Was = '@daily'; Now = '10 0 * * *'; Step = '10min' }
        @{ Was = '55 23 * * mon-fri'; Now = '5 0 * * tue-sat'; Step = '10min' }
        @{ Was = '55 23 1 * *'; Now = '45 23 1 * *'; Step = '10min' }
    ) {
        $lines = '# Ours', 'MAILTO=me', "$Was  /bin/a # first", "$Was  /bin/b"
        $move = @{ Step = $Step; Keep = { $_.Command -like '/bin/a*' }; MaxShift = '1h' }
        Get-Crontab $lines $move 3> $null | Should -Be ($lines[0..2] + "$Now  /bin/b")
    }

    It 'is refused for a table' {
        (Get-Failure { Get-Schedule $pair | Export-GraphSolution "$TestDrive/x.crontab" }).FullyQualifiedErrorId |
            Should -BeLike 'UnsupportedResult,*'
    }
}

Describe 'The jobs that ask when' {
    It 'mends the batch of the night' {
        Import-IntervalGraph "$Samples/batch.csv" | Find-Schedule @batchRules |
            Export-GraphSolution "$TestDrive/tonight.csv"
        $again = Import-IntervalGraph "$TestDrive/tonight.csv"
        $again | Assert-Graph -MaxClique 2 -MaxLoad @{ MBps = 1000 }
        ($again | Find-Schedule @batchRules).Value | Should -Be 0
        (Import-Csv "$TestDrive/tonight.csv" | Where-Object Name -EQ Transform).PlanReason |
            Should -Be 'Was 22:30; waits for Extract'
    }

    It 'spreads the cron jobs' {
        Import-IntervalGraph "$Samples/crontab" -Duration 20min -Repeat Weekly |
            Find-Schedule -Minimize Peak -MaxShift 2h -Step 5min | Export-GraphSolution "$TestDrive/spread.crontab"
        Import-IntervalGraph "$TestDrive/spread.crontab" -Duration 20min -Repeat Weekly | Assert-Graph -Edgeless
        (Get-Content "$TestDrive/spread.crontab")[0..4] | Should -Be (Get-Content "$Samples/crontab")[0..4]
    }

    It 'gives waves as the whole corrected schedule' {
        Import-IntervalGraph "$Samples/jobs.xlsx" -Weight Cost | Invoke-ClusterVertexDeletion | Find-FreeSlot |
            Export-GraphSolution "$TestDrive/waves.xlsx"
        $again = Import-IntervalGraph "$TestDrive/waves.xlsx"
        $again | Assert-Graph -Class Cluster
        $again.VertexCount | Should -Be 14
        $again.Vertices.InputObject.PlanAction -eq 'Move' | Should -HaveCount 3
    }

    It 'finds when nobody is on call' {
        Import-IntervalGraph "$Samples/oncall.csv" | Get-IntervalLoad -Below 1 |
            Export-GraphSolution "$TestDrive/holes.csv"
        (Import-Csv "$TestDrive/holes.csv").Start | Should -Be '2026-03-04 20:00:00', '2026-03-06 18:00:00'
    }

    It 'never has more than two of a team away' {
        Import-IntervalGraph "$Samples/leave.csv" -Where { $_.Status -ne 'Denied' } -GroupBy Team -Closed |
            Assert-Graph -MaxClique 2
        $more = 'Dev,2027-02-12,2027-02-13,Course,Ops,Approved', 'Eli,2027-02-01,2027-02-28,Holiday,Ops,Approved'
        Set-Content "$TestDrive/leave.csv" ((Get-Content "$Samples/leave.csv") + $more)
        $leave = Import-IntervalGraph "$TestDrive/leave.csv" -GroupBy Team -Closed
        "$(Get-Failure { $leave | Assert-Graph -MaxClique 2 })" |
            Should -BeLike '*Ops, 2027-02-12 to 2027-02-13: 3 at once*'
    }
}
