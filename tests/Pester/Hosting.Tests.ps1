BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # Each way of loading runs in a fresh shell, where $import loads the module
    # and $check says what a saved graph comes back as, and complains if our views or PowerShell's own are missing.
    function Invoke-InHost([scriptblock] $Script) {
        Invoke-FreshShell @"
            `$manifest = '$ManifestPath'
            `$import = "Import-Module '`$manifest'"
            `$check = '`$graph = @{ Start = 1; End = 2 } | ConvertTo-IntervalGraph
                `$saved = [Management.Automation.PSSerializer]::Serialize(`$graph)
                [Management.Automation.PSSerializer]::Deserialize(`$saved).GetType().Name
                "ChordalTools.Graph", "System.TimeSpan" | Where-Object { -not (Get-FormatData `$_) }'
            function Invoke-InPool(`$Pool, [string] `$Script) {
                `$Pool.Open()
                `$barrier = [Threading.Barrier]::new(3)
                `$runs = 1..3 | ForEach-Object {
                    `$shell = [powershell]::Create().AddScript('`$null = `$args[0].SignalAndWait(60000); ' + `$Script)
                    `$shell.AddArgument(`$barrier).RunspacePool = `$Pool
                    @{ Shell = `$shell; Run = `$shell.BeginInvoke() }
                }
                `$runs |
                    ForEach-Object { `$_.Shell.EndInvoke(`$_.Run); `$_.Shell.Streams.Error | ForEach-Object ToString }
                `$Pool.Dispose()
            }
            $Script
"@
    }
}

Describe 'Views and saved graphs work' {
    It 'in every runspace of a pool that imports at one moment, time after time' {
        Invoke-InHost {
            1..25 | ForEach-Object { Invoke-InPool ([runspacefactory]::CreateRunspacePool(3, 3)) "$import; $check" }
        } |
            Should -Be (@('Graph') * 75)
    }

    It 'in a pool that opens more runspaces while the first ones import' {
        Invoke-InHost {
            $pool = [runspacefactory]::CreateRunspacePool(1, 6)
            $pool.Open()
            $runs = 1..12 | ForEach-Object {
                $shell = [powershell]::Create().AddScript("$import; $check")
                $shell.RunspacePool = $pool
                @{ Shell = $shell; Run = $shell.BeginInvoke() }
            }
            $runs | ForEach-Object { $_.Shell.EndInvoke($_.Run) }
        } | Should -Be (@('Graph') * 12)
    }

    It 'in a pool whose runspaces import in turn, or are told to by their initial state' {
        Invoke-InHost {
            $inTurn = "[Threading.Monitor]::Enter(`$args[0]); $import; [Threading.Monitor]::Exit(`$args[0]); $check"
            Invoke-InPool ([runspacefactory]::CreateRunspacePool(3, 3)) $inTurn
            $state = [initialsessionstate]::CreateDefault2()
            $state.ImportPSModule($manifest)
            Invoke-InPool ([runspacefactory]::CreateRunspacePool(1, 3, $state, $Host)) $check
        } | Should -Be (@('Graph') * 6)
    }

    It 'in parallel loops, in a script that uses the module, and inside another module' {
        Invoke-InHost {
            1..4 | ForEach-Object -ThrottleLimit 2 -Parallel { Invoke-Expression "$using:import; $using:check" }
            [powershell]::Create().AddScript("using module '$manifest'; $check").Invoke()
            $outer = "`$null = New-Module { $import; function Test-It { $check } }; Test-It"
            [powershell]::Create().AddScript($outer).Invoke()
        } | Should -Be (@('Graph') * 6)
    }

    It 'after the module or its type data is removed and it is imported again' {
        Invoke-InHost {
            Invoke-Expression "$import;
                Update-TypeData -TypeName ChordalTools.Graph -MemberName Mine -MemberType NoteProperty -Value 7"
            Invoke-Expression "Remove-Module ChordalTools; $import; $check; `$graph.Mine"
            Invoke-Expression "Remove-TypeData ChordalTools.Graph; $import -Force; $check"
        } | Should -Be 'Graph', '7', 'Graph'
    }

    It 'until the module is removed, in the shell and in a pool, where other runspaces keep them' {
        Invoke-InHost {
            $views = '"ChordalTools.Graph", "System.TimeSpan" | Where-Object { Get-FormatData $_ }'
            "$(Invoke-Expression "$import; $import -Force; Remove-Module ChordalTools; $views")"
            $inTurn = "$import; `$args[0].SignalAndWait(60000) > `$null
                if ([Threading.Monitor]::TryEnter(`$args[0])) {
                    Remove-Module ChordalTools
                }
                `$args[0].SignalAndWait(60000) > `$null; ($views) -join ' '"
            Invoke-InPool ([runspacefactory]::CreateRunspacePool(3, 3)) $inTurn | Sort-Object
        } | Should -Be 'System.TimeSpan', 'ChordalTools.Graph System.TimeSpan', 'ChordalTools.Graph System.TimeSpan',
            'System.TimeSpan'
    }

    It 'in the shell, which takes the public route that any runspace falls back on' {
        # That route adds to the session's list, where the one for pools replaces it.
        Invoke-InHost {
            $formats = [runspace]::DefaultRunspace.InitialSessionState.Formats
            $field = $formats.GetType().GetField('_internalCollection', [Reflection.BindingFlags] 'Instance, NonPublic')
            $before = $field.GetValue($formats)
            Invoke-Expression "$import; $check"
            [object]::ReferenceEquals($before, $field.GetValue($formats)) -or $Host.Name -ne 'ConsoleHost'
        } | Should -Be 'Graph', 'True'
    }

    It 'after another module with types and views is removed' {
        '<Types />' | Set-Content "$TestDrive/Types.ps1xml"
        '<Configuration />' | Set-Content "$TestDrive/Views.ps1xml"
        "@{ ModuleVersion = '1.0'; TypesToProcess = 'Types.ps1xml'; FormatsToProcess = 'Views.ps1xml' }" |
            Set-Content "$TestDrive/Other.psd1"
        $script = "Import-Module '$TestDrive/Other.psd1'; Invoke-Expression `$import;
            Remove-Module Other; Invoke-Expression `$check"
        Invoke-InHost ([scriptblock]::Create($script)) | Should -Be Graph
    }
}
