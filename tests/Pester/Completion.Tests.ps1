BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    Push-Location $Samples

    # Completion looks variables up from the global scope, as at a prompt.
    $global:CompletedRows = Import-Csv jobs.csv
    $global:CompletedFile = 'talks.csv'
    $global:CompletedGraph = New-TestGraph "007-o'brien", 'web.1-two words'
    $global:CompletedResult = $CompletedGraph | Find-Clique

    function Get-Completion([string] $Line) {
        (TabExpansion2 $Line $Line.Length).CompletionMatches | Where-Object ResultType -EQ ParameterValue |
            ForEach-Object CompletionText
    }
}
AfterAll {
    Pop-Location
    Remove-Variable CompletedRows, CompletedFile, CompletedGraph, CompletedResult -Scope Global
}

Describe 'The Tab key' {
    It 'offers <Expected> after <Line>' -ForEach @(
        @{ Line = 'Import-IntervalGraph jobs.xlsx -Weight '; Expected = 'Job Begin Finish Cost Pinned' }
        @{ Line = 'Import-IntervalGraph $CompletedFile -Resource Room, sp'; Expected = 'Speakers' }
        @{ Line = 'Import-UndirectedGraph -LiteralPath pairs.csv -Color D'; Expected = 'Day' }
        @{ Line = 'Import-IntersectionGraph servers.csv -Header a, b, c -Key '; Expected = 'a b c' }
        @{ Line = 'Get-Item users.csv | Import-IntersectionGraph -Key O'; Expected = 'OfficePhone' }
        @{ Line = 'ipcsv jobs.csv | ? { $_.Job.Trim() } | ConvertTo-IntervalGraph -Start B'; Expected = 'Begin' }
        @{ Line = '$CompletedRows | ConvertTo-IntervalGraph -End F'; Expected = 'Finish' }
        @{ Line = 'ConvertTo-IntervalGraph -InputObject $CompletedRows -Name J'; Expected = 'Job' }
        @{
            Line     = '$CompletedRows | select Job, @{n="Due at"; e={$_.Finish}} | ConvertTo-IntervalGraph -End '
            Expected = "Job 'Due at'"
        }
        @{ Line = '$CompletedRows | select -First 3 | select *in* | Assert-Graph -Col '; Expected = 'Begin Finish' }
        @{ Line = 'Import-Csv "./$CompletedFile" | ConvertTo-IntervalGraph -Resource R'; Expected = 'Room' }
        @{ Line = 'Get-ChildItem sites | Import-IntervalGraph -Start B'; Expected = 'Begin' }
        @{ Line = '$CompletedResult.SourceGraph | Find-Clique -Keep w'; Expected = 'web.1' }
        @{ Line = 'Get-Process | ConvertTo-IntersectionGraph -Key ProcessN'; Expected = 'ProcessName' }
        @{ Line = 'Import-IntervalGraph changes.csv | Assert-Graph -Coloring Eng'; Expected = 'Engineer' }
        @{ Line = 'Import-IntervalGraph jobs.csv | Find-VertexCover | Find-FreeSlot -Latest F'; Expected = 'Finish' }
        @{ Line = 'Import-UndirectedGraph network.csv | Get-GraphEdge co'; Expected = 'core1 core2' }
        @{ Line = 'Import-UndirectedGraph rota.csv | Select-Subgraph -ExcludeColor T'; Expected = 'Tue Thu' }
        @{ Line = '$CompletedGraph | Select-Subgraph -Around '; Expected = "'007' 'o''brien' web.1 'two words'" }
        @{ Line = '$CompletedGraph | Get-GraphVertex ''two w'; Expected = "'two words'" }
    ) {
        (Get-Completion $Line) -join ' ' | Should -BeExactly $Expected
    }

    It 'offers nothing, without an error, after <_>' -ForEach @(
        'Import-IntervalGraph missing.csv -Start ', 'Import-IntervalGraph -Start ', '$missing | Get-GraphVertex '
    ) {
        Get-Completion $_ | Should -BeNullOrEmpty
    }

    It 'runs nothing that could change something: <_>' -ForEach @(
        'New-Item MARK | ConvertTo-IntervalGraph -Start '
        'Import-Csv (New-Item MARK) | ConvertTo-IntervalGraph -Start '
        'Import-Csv jobs.csv > MARK | ConvertTo-IntervalGraph -Start '
        '$CompletedRows | Select-Object { New-Item MARK } | ConvertTo-IntervalGraph -Start '
        '$CompletedRows | ConvertTo-IntervalGraph -Name { [IO.File]::Create(MARK) } | Get-GraphVertex '
        '$CompletedGraph | Export-UndirectedGraph MARK -PassThru | Import-UndirectedGraph -From '
    ) {
        $null = Get-Completion $_.Replace('MARK', "'$TestDrive/mark.csv'")
        "$TestDrive/mark.csv" | Should -Not -Exist
    }

    It 'runs no script block, script property or reading cmdlet: <_>' -ForEach @(
        '$CompletedRows | select Job, @{ n = "x"; e = { $CompletedSpy.Rows } } | ConvertTo-IntervalGraph -Start '
        '$CompletedSpy.Rows | ConvertTo-IntervalGraph -Start '
        '$CompletedSpy | ConvertTo-IntervalGraph -Name Rows | Get-GraphVertex '
        'Import-IntervalGraph jobs.csv -Name { $CompletedSpy.Rows } | Find-Clique -Keep '
        'Import-Csv $CompletedSpy.Rows | ConvertTo-IntervalGraph -Start '
    ) {
        $global:CompletedSpy = [pscustomobject]@{ Start = 1; End = 2; Calls = 0 } |
            Add-Member ScriptProperty Rows { $this.Calls++; 'jobs.csv' } -PassThru
        $null = Get-Completion $_
        $calls = $CompletedSpy.Calls
        Remove-Variable CompletedSpy -Scope Global
        $calls | Should -Be 0
    }

    It 'gives up on a source that never ends' {
        Set-Content "$TestDrive/log.csv" 'Start,End'
        Get-Completion "Get-Content '$TestDrive/log.csv' -Wait | ConvertFrom-Csv | ConvertTo-IntervalGraph -Start " |
            Should -BeNullOrEmpty
    }
}
