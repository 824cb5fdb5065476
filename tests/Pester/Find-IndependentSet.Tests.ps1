. $PSScriptRoot/Setup.ps1

BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $bookings = Import-Csv (Join-Path $Samples bookings.csv)
    $approved = $bookings | Where-Object Status -eq Approved
    $rooms = $bookings | ConvertTo-IntervalGraph -Name Id -Start From -End To -GroupBy Room
    $windows = Import-Csv (Join-Path $Samples windows.csv) | ConvertTo-IntervalGraph -Name Id -Start Begin -End Finish
    $ring = New-TestGraph a-b, b-c, c-d, d-e, e-a
}

Describe 'Find-IndependentSet' {
    It 'shows what each cancellation gains, and hands back the original rows' {
        $plan = $rooms | Find-IndependentSet -InitialSet $approved -MaxDeletion 2
        $plan.Tradeoff.Deletions | Should -Be 0, 1, 2
        $plan.Tradeoff.Value | Should -Be 9, 11, 12
        $plan.Removed.InputObject.Guest | Should -Contain 'Sales training'
        $plan.Kept.Count, $plan.Added.Count, $plan.Graph.EdgeCount | Should -Be 6, 6, 0
        $plan.Algorithm | Should -Be Interval
        $plan | Test-GraphSolution | Should -BeTrue
    }

    It 'cancels no more than the best answer needs, with limit <Limit>' -ForEach @{ Limit = @{ MaxDeletion = 8 } },
        @{ Limit = @{} } {
        $plan = $rooms | Find-IndependentSet -InitialSet $approved.Id @Limit
        $plan.Value, $plan.Removed.Count | Should -Be 13, 3
    }

    It 'takes an earlier result, or nothing at all, as the initial set' {
        $best = $rooms | Find-IndependentSet
        ($rooms | Find-IndependentSet -InitialSet $best -MaxDeletion 1).Added | Should -BeNullOrEmpty
        ($rooms | Find-IndependentSet -InitialSet ($bookings | Where-Object Status -eq None) -MaxDeletion 0).Value |
            Should -Be 13
    }

    It 'sums decimal weights exactly' {
        $graph = @{ Start = 0; End = 1; Weight = 0.1 }, @{ Start = 1; End = 2; Weight = 0.2 },
            @{ Start = 0; End = 2; Weight = 0.3 } | ConvertTo-IntervalGraph -Weight Weight
        $plan = $graph | Find-IndependentSet -InitialSet 3 -MaxDeletion 1
        $plan.Value | Should -Be 0.3d
        $plan.Removed | Should -BeNullOrEmpty
    }

    It 'chooses one window for each job, by <OnePer>' -ForEach @{ OnePer = 'job' }, @{ OnePer = { $_.Job } } {
        $plan = $windows | Find-IndependentSet -OnePer $OnePer
        $plan.Value | Should -Be 5
        @($plan.Vertices.InputObject.Job | Select-Object -Unique).Count | Should -Be 5
        $plan | Test-GraphSolution | Should -BeTrue
    }

    It 'reads -OnePer from the vertex where there is no object, and lets empty values be' {
        $graph = New-TestGraph hub-web1, hub-WEB2, hub-db1, hub-db2
        ($graph | Find-IndependentSet -OnePer { if ($_.Name -like 'web*') { $_.Name.Substring(0, 3) } }).Value |
            Should -Be 3
    }

    It 'fails with <Id>, saying <Text>' -ForEach @(
        @{
            Id = 'InitialSetNotIndependent'; Text = "'B01' and 'B05'"; Call = {
                $rooms | Find-IndependentSet -InitialSet B01, B02, B05
            }
        }
        @{
            Id = 'InitialSetNotIndependent'; Text = "'W01' and 'W02'*-OnePer"; Call = {
                $windows | Find-IndependentSet -InitialSet W01, W02 -OnePer Job
            }
        }
        @{ Id = 'VertexNotFound'; Text = 'B99'; Call = { $rooms | Find-IndependentSet -InitialSet B99 } }
        @{ Id = 'InitialSetRequired'; Text = '-InitialSet'; Call = { $rooms | Find-IndependentSet -MaxDeletion 1 } }
        @{ Id = 'PropertyNotFound'; Text = 'Task*Job'; Call = { $windows | Find-IndependentSet -OnePer Task } }
        @{
            Id = 'AlgorithmNotApplicable'; Text = 'not chordal'; Call = {
                $ring | Find-IndependentSet -Algorithm Chordal
            }
        }
        @{
            Id = 'AlgorithmNotApplicable'; Text = 'limit'; Call = {
                New-TestGraph a-b | Find-IndependentSet -InitialSet a -MaxDeletion 1 -Algorithm Bipartite
            }
        }
    ) {
        $failure = Get-Failure $Call
        $failure.FullyQualifiedErrorId | Should -BeLike "$Id,*"
        $failure.Exception.Message | Should -BeLike "*$Text*"
    }

    It 'goes on to the next graph after a bad one' {
        $results = $rooms, $ring |
            Find-IndependentSet -InitialSet a -ErrorVariable failures -ErrorAction SilentlyContinue
        $results.Value, $failures.Count | Should -Be 2, 1
    }

    It 'shows the changes only where there was a plan' {
        $rooms | Find-IndependentSet | Out-String | Should -Not -Match 'Removed|Tradeoff'
        $rooms | Find-IndependentSet -InitialSet $approved -MaxDeletion 1 | Out-String |
            Should -Match '(?s)Removed\s+: B01\s.*Tradeoff\s+: 0: 9\s+1: 11'
    }

    It 'matches the known trade-off on the NASA job log' -Skip:$NoSharedData {
        $plan = Import-Csv "$SharedData/intervals/nasa-jobs.csv" | ConvertTo-IntervalGraph |
            Find-IndependentSet -InitialSet (Get-Content "$SharedData/intervals/nasa-jobs.approved.txt") `
                -MaxDeletion 200
        $plan.Tradeoff[0, 1, 10, 100, 200].Value | Should -Be 5143, 5259, 5859, 8185, 9428
        $plan | Test-GraphSolution | Should -BeTrue
    }
}
