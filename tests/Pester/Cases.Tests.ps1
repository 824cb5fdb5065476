BeforeDiscovery {
    . $PSScriptRoot/Setup.ps1

    # Each case has a title, a file, a command and what to expect of the graph that it gives last.
    $path = Join-Path (Split-Path $SharedData) 'cases.md'
    $pattern = '(?ms)^## (?<Title>[^\n]+)\s+```text (?<File>\S+)\n(?<Text>.*?)^```\s+' +
        '```powershell\n(?<Command>.*?)^```\s+Expect: (?<Expect>[^\n]+)'
    $cases = @(if (Test-Path $path) {
            [regex]::Matches((Get-Content $path -Raw) -replace '\r', $pattern) | ForEach-Object {
                $case = @{}
                $_.Groups | Select-Object -Skip 1 | ForEach-Object { $case[$_.Name] = $_.Value }
                $case
            }
        })
}
BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'The small inputs in ../shared/cases.md' {
    It 'are skipped where that file is absent' -Skip:($cases.Count -eq 0) -ForEach @{ Found = $cases.Count } {
        $Found | Should -BeGreaterThan 40
    }

    It '<Title>' -ForEach $cases -AllowNullOrEmptyForEach {
        Push-Location (New-Item -ItemType Directory (Join-Path $TestDrive (New-Guid)))
        try {
            Set-Content $File $Text -NoNewline
            $ErrorActionPreference = 'Continue'
            $output = @(& ([scriptblock]::Create($Command)) 2>&1 3>&1)
        }
        finally { Pop-Location }
        $graph = $output | Where-Object { $_ -is [ChordalTools.Graph] } | Select-Object -Last 1
        $said = "$($output | Where-Object { $_ -isnot [ChordalTools.Graph] })"
        switch -Regex ($Expect -split '; ') {
            '^says (.+)' { $said | Should -BeLike "*$($Matches[1])*" }
            '^links ?(.*)' {
                $graph | Should -Not -BeNullOrEmpty -Because $said
                $links = $graph.Edges | ForEach-Object { ($_.From, $_.To | Sort-Object) -join '-' } | Sort-Object
                "$links" | Should -Be $Matches[1] -Because $said
            }
            '^(\d+) vertices and (\d+) edges' {
                $graph.VertexCount, $graph.EdgeCount | Should -Be $Matches[1], $Matches[2] -Because $said
            }
            default { throw "Unknown expectation: $_" }
        }
    }
}
