BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    function ConvertTo-Plan([string] $Header, [string[]] $Row) { $Row | ConvertFrom-Csv -Header ($Header -split ',') }
    $jobs = Import-IntervalGraph "$Samples/jobs.csv" -Weight Cost
}

Describe 'Compare-GraphSolution' {
    It 'lists changed, new and gone rows, and takes several places in any order' {
        $header = 'PlanName,PlanAction,PlanGroup,PlanReason'
        $earlier = ConvertTo-Plan $header 'mon,Assign,Ana,', 'tue,Assign,Ana; Bo,', 'wed,Assign,Bo,', 'thu,Assign,Bo,'
        $later = ConvertTo-Plan $header 'mon,Assign,Cy,', 'tue,Assign,bo; Ana,', 'wed,Unassigned,,Bo is away',
            'fri,Assign,Cy,'
        Compare-GraphSolution $earlier $later | ForEach-Object { $_.Name, $_.Before, $_.After, $_.Reason -join '|' } |
            Should -Be 'mon|Ana|Cy|Was Ana', 'wed|Bo|Unassigned|Bo is away', 'fri||Cy|Only in the later plan',
                'thu|Bo||Only in the earlier plan'
    }

    It 'compares schedules by their times, however those are spelt' {
        $header = 'Start,PlanName,PlanAction'
        $earlier = ConvertTo-Plan $header '2027-01-04 22:00,a,Move', '2027-01-04 23:00,b,Move'
        $later = ConvertTo-Plan $header '2027-01-04T22:00:00,a,Keep', '2027-01-04 23:30,b,Move'
        "$(Compare-GraphSolution $earlier $later)" | Should -Be 'b: Start 2027-01-04 23:00 -> Start 2027-01-04 23:30'
    }

    It 'finds no change between a result and its <_> file' -ForEach csv, xlsx, json, md {
        $result = $jobs | Invoke-ClusterVertexDeletion
        $result | Export-GraphSolution "$TestDrive/plan.$_"
        Compare-GraphSolution "$TestDrive/plan.$_" $result | Should -BeNullOrEmpty
    }

    It 'takes the later plan from the pipeline, and exports the changes' {
        $one, $all = ($jobs | Find-IndependentSet), ($jobs | Find-IndependentSet -Capacity 14)
        $all | ConvertFrom-GraphSolution | Compare-GraphSolution $one | Export-GraphSolution "$TestDrive/changes.csv"
        $changes = Import-Csv "$TestDrive/changes.csv"
        $changes[0].PSObject.Properties.Name | Should -Be Name, Before, After, Reason
        @($changes | Where-Object Before -EQ Remove).Count | Should -Be ($jobs.VertexCount - $one.Vertices.Count)
    }

    It 'says which argument is no plan' {
        $failure = Get-Failure { Compare-GraphSolution ($jobs | Get-GraphColoring) "$Samples/jobs.csv" }
        $failure.FullyQualifiedErrorId | Should -BeLike 'InvalidPlan,*'
        "$failure" | Should -BeLike '-Later needs a plan, and the file has no column PlanName*'
    }
}
