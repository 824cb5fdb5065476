BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $pairs = Import-UndirectedGraph (Join-Path $Samples pairs.csv) -Color Day
    $week = New-TestGraph a-b:Mon, c-d:Mon, a-c:Tue, b-d:Tue, a-d:Wed, b-c:Wed

    function Copy-Stored($Result) {
        $serializer = [Management.Automation.PSSerializer]
        $serializer::Deserialize($serializer::Serialize($Result))
    }
}

Describe 'Find-RainbowMatching under limits' {
    It 'shares four weeks among seven people, with two days of rest' {
        $result = $pairs | Find-RainbowMatching -MaxPerVertex 8 -MinGap 2 -Balance
        $result.Value, $result.IsOptimal | Should -Be 28, $true
        ($result.Edges.From + $result.Edges.To | Group-Object).ForEach('Count') | Should -Be (, 8 * 7)
        Copy-Stored $result | Test-GraphSolution -RequireProof | Should -BeTrue
    }

    It 'counts the gap in <Unit>' -ForEach @(
        @{ Unit = 'days'; Colors = '2026-03-01', '2026-03-04', '2026-03-05'; Value = 2 }
        @{ Unit = 'units'; Colors = '10', '13', '20'; Value = 3 }
        @{ Unit = 'weekdays'; Colors = 'Mon', 'Thu', 'Sun'; Value = 3 }
        @{ Unit = 'other colours'; Colors = 'early', 'late', 'night'; Value = 1 }
    ) {
        $graph = $Colors | ForEach-Object { [pscustomobject]@{ From = 'a'; To = 'b'; Color = $_ } } |
            ConvertTo-UndirectedGraph
        ($graph | Find-RainbowMatching -MaxPerVertex 3 -MinGap 2).Value | Should -Be $Value
    }

    It 'keeps an edge, and stays close to an earlier plan' {
        $kept = $week | Find-RainbowMatching -MaxPerVertex 2 -Keep 'c -- d (Mon)', 'b -- c (Wed)'
        "$($kept.Edges)" | Should -Be 'c -- d (Mon) b -- d (Tue) b -- c (Wed)'
        $again = $week | Find-RainbowMatching -MaxPerVertex 3 -Prefer ($kept | ConvertFrom-GraphSolution)
        "$($again.Edges)" | Should -Be "$($kept.Edges)"
        $again | Test-GraphSolution -RequireProof | Should -BeTrue
    }

    It 'names kept edges that conflict: <Text>' -ForEach @(
        @{ Limits = @{ Keep = 'a -- b (Mon)', 'c -- d (Mon)' }; Text = 'Mon can be used only once' }
        @{ Limits = @{ Keep = 'a -- b (Mon)', 'a -- d (Wed)' }; Text = 'a may be in only 1' }
        @{ Limits = @{ Keep = 'a -- b (Mon)', 'a -- c (Tue)'; MaxPerVertex = 2; MinGap = 1 }; Text = 'a less rest' }
    ) {
        $failure = Get-Failure { $week | Find-RainbowMatching @Limits }
        $failure.FullyQualifiedErrorId | Should -BeLike 'NoSolution,*'
        "$failure" | Should -BeLike "*a -- b (Mon) and *$Text*"
    }

    It 'warns that -MinGap needs -MaxPerVertex' {
        $null = $week | Find-RainbowMatching -MinGap 1 -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -BeLike '*-MaxPerVertex*'
    }

    It 'carries a proof on chordal conflicts' {
        Copy-Stored (New-TestGraph a-b:1, b-c:2, c-a:3, c-d:4, d-e:5 | Find-RainbowMatching) |
            Test-GraphSolution -RequireProof | Should -BeTrue
    }

    It 'branches on a deletion set to Perfect' {
        $result = New-TestGraph a-b:1, b-c:2, c-d:3, d-e:4, e-a:5, p-q:6, q-r:7, r-s:8, s-p:9 |
            Find-ColorDeletionSet Perfect | Find-RainbowMatching
        $result.Value, $result.Algorithm | Should -Be 4, 'Branching'
    }
}

Describe '-OnePer' {
    BeforeAll {
        # With the two windows of job A joined, the five windows form a ring.
        $windows = 'w1,A,0,2', 'w2,B,1,4', 'w3,C,3,6', 'w4,,5,8', 'w5,A,7,9' |
            ConvertFrom-Csv -Header Name, Job, Start, End | ConvertTo-IntervalGraph
    }

    It 'finds the groups to delete' {
        $result = Copy-Stored ($windows | Find-ColorDeletionSet -OnePer Job)
        $result.Value, $result.LasserreLevel, ($result | Test-GraphSolution -RequireProof) | Should -Be 1, 2, $true
        $removed = @($result | ConvertFrom-GraphSolution | Where-Object PlanAction -EQ Remove)
        $removed.PlanReason | Should -BeLike "Its group, $($result.Colors),*"
        $result.Graph.VertexCount | Should -Be (5 - $removed.Count)
    }

    It 'bounds Find-IndependentSet, exactly at the level of the deletion set' {
        ($windows | Measure-LasserreBound 0 -OnePer Job).Value | Should -Be 2.5
        $result = Copy-Stored ($windows | Measure-LasserreBound 2 -OnePer Job -DeletedColor w4)
        $result.Value, $result.ExactLevel | Should -Be ($windows | Find-IndependentSet -OnePer Job).Value, 2
        $result.VertexValues.Name | Should -Be ($result | ConvertFrom-GraphSolution).PlanName
        $result | Test-GraphSolution | Should -BeTrue
    }

    It 'draws the result of <_>' -ForEach 'Find-ColorDeletionSet', 'Measure-LasserreBound' {
        $null = $windows | & $_ -OnePer Job | Export-UndirectedGraph $TestDrive/groups.html
        Get-Content $TestDrive/groups.html -Raw | Should -BeLike '*<svg*w5*'
    }

    It 'fails with <Id>' -ForEach @(
        @{ Id = 'InSeveralGroups'; Run = { $windows | Find-ColorDeletionSet -OnePer { $_.Job, 'all' } } }
        @{ Id = 'ObstructionRemains'; Run = { $windows | Measure-LasserreBound -OnePer Job -DeletedColor @() } }
        @{ Id = 'ColorNotFound'; Run = { $windows | Measure-LasserreBound -OnePer Job -DeletedColor Z } }
        @{ Id = 'ConflictingParameters'; Run = { $windows | Measure-LasserreBound -OnePer Job -UseEdgeWeight } }
    ) {
        (Get-Failure $Run).FullyQualifiedErrorId | Should -BeLike "$Id,*"
    }
}
