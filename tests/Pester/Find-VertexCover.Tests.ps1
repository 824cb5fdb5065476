BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $star = New-TestGraph hub-a, hub-b, hub-c
}

Describe 'Find-VertexCover' {
    It 'covers a ring of five with three' {
        $cover = New-TestGraph a-b, b-c, c-d, d-e, e-a | Find-VertexCover
        $cover.Value, $cover.Bound | Should -Be 3, 3
        $cover | Test-GraphSolution | Should -BeTrue
    }

    It 'counts deletions from the cover, and adds what they make necessary' {
        $cover = $star | Find-VertexCover -InitialSet a, b, c -MaxDeletion 2
        $cover.Tradeoff.Value | Should -Be 3, 3, 2
        $cover.Added.Name | Should -Be hub
        $cover.Removed.Count | Should -Be 2
    }

    It 'names a link that the initial set does not cover' {
        $failure = Get-Failure { $star | Find-VertexCover -InitialSet a, b }
        $failure.FullyQualifiedErrorId | Should -BeLike 'InitialSetNotCover,*'
        $failure.TargetObject.Name | Should -Be hub, c
    }
}
