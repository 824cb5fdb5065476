BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Piped custom objects' {
    It 'give the same rows where a type name or a script property rules out the quick way of reading them' {
        $rows = { 1, 2 | ForEach-Object { [pscustomobject]@{ Name = "job$_"; Start = $_; End = 5; Tags = 'a', 'b' } } }
        $named = & $rows | ForEach-Object { $_.PSTypeNames.Insert(0, 'Test.Job'); $_ }
        $scripted = & $rows | Select-Object Name, Start, End | Add-Member ScriptProperty Tags { 'a', 'b' } -PassThru
        foreach ($kind in (& $rows), $named, $scripted) {
            $kind | ConvertTo-IntervalGraph | Get-GraphColoring | ConvertFrom-GraphSolution |
                ConvertTo-Csv -UseQuotes Never -NoHeader |
                Should -Be 'job1,1,5,a; b,job1,Keep,1,', 'job2,2,5,a; b,job2,Keep,2,'
        }
    }
}
