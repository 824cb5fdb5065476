BeforeDiscovery { . "$PSScriptRoot/Setup.ps1" }
BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    function New-RandomGraphFile([string] $Name, [int] $Vertices, [int] $Edges) {
        $random = [Random]::new(1)
        $lines = 1..$Edges |
            ForEach-Object {
                $from = $random.Next($Vertices)
                "e $($from + 1) $(($from + $random.Next(1, $Vertices)) % $Vertices + 1)"
            }
        Set-Content "$TestDrive/$Name.col" (@("p edge $Vertices $Edges") + $lines)
        Convert-Path "$TestDrive/$Name.col"
    }

    # The first takes a few rounds, in which CP-SAT is tried. The second would take years.
    $Moderate = New-RandomGraphFile moderate 80 340
    $Hard = New-RandomGraphFile hard 500 2500
}

Describe 'Invoke-ClusterVertexDeletion on any graph' {
    It 'proves its answer on a ring' {
        $result = New-TestGraph a-b, b-c, c-d, d-e, e-a | Invoke-ClusterVertexDeletion -WarningVariable warnings
        $result.Value, $result.Bound, $result.IsOptimal, $result.Algorithm | Should -Be 2, 2, $true, 'Search'
        $result.Certificate | Should -BeNullOrEmpty
        $warnings | Should -BeNullOrEmpty
        $result | Test-GraphSolution | Should -BeTrue
    }

    It 'uses decimal, zero and negative weights' {
        Set-Content "$TestDrive/ring.col" 'p edge 6 5', 'n 1 0.1', 'n 2 0.2', 'n 5 0', 'n 6 -2', 'e 1 2', 'e 2 3',
            'e 3 4', 'e 4 1', 'e 5 1'
        $result = Import-UndirectedGraph "$TestDrive/ring.col" | Invoke-ClusterVertexDeletion
        $result.Deleted.Name | Should -Be 1, 2, 6
        $result.Value, $result.Bound | Should -Be (-1.7d), (-1.7d)
    }

    It 'solves the original graph of a triangulated tree' {
        $result = New-TestGraph a-b, b-c, c-d, d-a | Get-CliqueTree -Triangulate | Invoke-ClusterVertexDeletion
        $result.Value, $result.SourceGraph.EdgeCount | Should -Be 2, 4
    }

    It 'returns its best answer, a bound and a warning at the time limit' {
        $result = Import-UndirectedGraph $Hard |
            Invoke-ClusterVertexDeletion -TimeoutSec 0.3 -WarningVariable warnings -WarningAction SilentlyContinue
        $result.IsOptimal | Should -BeFalse
        $result.Bound | Should -BeGreaterThan 100
        "$warnings" | Should -Match 'raise -TimeoutSec'
        $result | Test-GraphSolution | Should -BeTrue
    }

    It 'shows the best value and the bound as it goes, and can be stopped' {
        $shell = [powershell]::Create().AddScript(
            "Import-Module '$ManifestPath'; Import-UndirectedGraph '$Hard' |
                Invoke-ClusterVertexDeletion -TimeoutSec 0")
        try {
            $null = $shell.BeginInvoke()
            for ($i = 0; $i -lt 300 -and
                -not ($shown = @($shell.Streams.Progress.ReadAll().StatusDescription) -like 'Best*'); $i++) {
                    Start-Sleep -Milliseconds 100
                }
            $shell.Stop()
            "$shown" | Should -Match '^Best \d+, bound \d+'
            $shell.InvocationStateInfo.State | Should -Be Stopped
        }
        finally { $shell.Dispose() }
    }

    It 'proves that <File> needs <Value> deletions' -Skip:$NoSharedData -ForEach @(
        @{ File = 'networks/karate.gml'; Value = 11 }, @{ File = 'networks/dolphins.gml'; Value = 26 },
            @{ File = 'networks/jazz.net'; Value = 119 }
        @{ File = 'networks/inf-euroroad.edges'; Value = 373 }, @{ File = 'networks/CA-GrQc.txt'; Value = 1274 },
            @{ File = 'pace/exact031.gr'; Value = 23 }
    ) {
        $result = Import-UndirectedGraph "$SharedData/$File" -WarningAction SilentlyContinue |
            Invoke-ClusterVertexDeletion
        $result.Value, $result.IsOptimal, ($result | Test-GraphSolution) | Should -Be $Value, $true, $true
    }
}

Describe 'The OR-Tools library' {
    It 'loads in the private context' {
        (Import-UndirectedGraph $Moderate | Invoke-ClusterVertexDeletion -WarningAction Stop).IsOptimal | Should -BeTrue
        $library = [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object { $_.GetName().Name -eq 'Google.OrTools' }
        [Runtime.Loader.AssemblyLoadContext]::GetLoadContext($library).Name | Should -Be ChordalTools
    }

    It 'is done without, with one warning, where <Missing> is missing' -ForEach @(
        @{ Missing = 'its native part'; Exclude = @() }, @{ Missing = 'all of it'; Exclude = 'Google.*' }
    ) {
        $copy = Join-Path $TestDrive ([guid]::NewGuid())
        $null = New-Item "$copy/module/bin/private" -ItemType Directory
        Copy-Item $ManifestPath $copy
        Get-ChildItem "$ProjectRoot/module/bin" -File | Copy-Item -Destination "$copy/module/bin"
        Get-ChildItem "$ProjectRoot/module/bin/private/*.dll" -Exclude $Exclude |
            Copy-Item -Destination "$copy/module/bin/private"
        $lines = Invoke-FreshShell @"
            Import-Module '$copy/ChordalTools.psd1'
            `$results = Import-UndirectedGraph '$Samples/services.csv', '$Moderate' |
                Invoke-ClusterVertexDeletion -WarningVariable warnings 3>`$null
            [GC]::Collect(); [GC]::WaitForPendingFinalizers()
            "`$(`$results.IsOptimal) `$(`$results[1].Value) `$(`$warnings.Count)"
            "`$warnings"
"@
        $lines[0] | Should -Be "True True $((Import-UndirectedGraph $Moderate | Invoke-ClusterVertexDeletion).Value) 1"
        $lines[1] | Should -Match 'OR-Tools library.*could not be loaded'
    }
}

Describe 'Ctrl+C in a terminal (needs tmux)' -Skip:(-not (Get-Command tmux -ErrorAction Ignore)) {
    BeforeAll {
        function Invoke-Tmux { tmux -f /dev/null -S "$TestDrive/tmux" @args }

        function Wait-Until([scriptblock] $Condition) {
            for ($i = 0; -not (& $Condition); $i++) {
                if ($i -eq 600) {
                    throw "Gave up waiting for {$Condition}. The terminal shows: $(Invoke-Tmux capture-pane -p)"
                }
                Start-Sleep -Milliseconds 50
            }
        }

        function Wait-Text([string] $Pattern) { Wait-Until { (Invoke-Tmux capture-pane -p) -match $Pattern } }

        # The prompt counts the commands, so that each new one can be told from those before.
        function Send-Interrupt([int] $NextPrompt) {
            Invoke-Tmux send-keys C-c
            Wait-Text "ready $NextPrompt>"
        }

        Set-Content "$TestDrive/start.ps1" @"
            Set-PSReadLineOption -HistorySaveStyle SaveNothing
            Import-Module '$ManifestPath'
            `$global:moderate, `$global:hard = Import-UndirectedGraph '$Moderate', '$Hard'
            function global:prompt { "ready `$(@(Get-History).Count)>" }
"@
        Invoke-Tmux new-session -d -x 200 -y 50 @(Get-ShellCommand) -NoLogo -NoProfile -NoExit `
            -File "$TestDrive/start.ps1"
        Wait-Text 'ready 0>'
    }

    AfterAll { Invoke-Tmux kill-server }

    It 'leaves the shell alive during a solve and after one' {
        Invoke-Tmux send-keys '$hard | Invoke-ClusterVertexDeletion -TimeoutSec 0' Enter
        Wait-Text 'Best \d+, bound \d+'
        $threads = "/proc/$(Invoke-Tmux display-message -p '#{pane_pid}')/task"
        Wait-Until { -not $IsLinux -or (Get-Content "$threads/*/comm" -ErrorAction Ignore) -contains 'CP-SAT' }
        Send-Interrupt 1
        Wait-Until { -not $IsLinux -or (Get-Content "$threads/*/comm" -ErrorAction Ignore) -notcontains 'CP-SAT' }

        Invoke-Tmux send-keys '"proved: " + ($moderate | Invoke-ClusterVertexDeletion).IsOptimal; Start-Sleep 600' Enter
        Wait-Text 'proved: True'
        Send-Interrupt 2
        Invoke-Tmux display-message -p '#{pane_dead}' | Should -Be 0
    }
}
