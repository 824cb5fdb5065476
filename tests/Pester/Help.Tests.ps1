BeforeDiscovery {
    . "$PSScriptRoot/Setup.ps1"
    $cmdlets = (Import-PowerShellDataFile $ManifestPath).CmdletsToExport
}
BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Help for <_>' -ForEach $cmdlets {
    BeforeAll {
        $name = $_
        $help = Get-Help $name -Full
    }

    It 'describes the cmdlet and every parameter' {
        $help.Description.Text | Should -Not -BeNullOrEmpty
        $common = [Management.Automation.Cmdlet]::CommonParameters
        $described = $help.parameters.parameter | Where-Object { $_.description.Text } | ForEach-Object name
        (Get-Command $name).Parameters.Keys | Where-Object { $_ -notin $common -and $_ -notin $described } |
            Should -BeNullOrEmpty
    }

    It 'has examples that run without an error' {
        @($help.examples.example).Count | Should -BeGreaterOrEqual 2
        Copy-Item $Samples "$TestDrive/samples" -Recurse
        Push-Location "$TestDrive/samples"
        try {
            foreach ($example in $help.examples.example) {
                $ErrorActionPreference = 'Stop'
                $output = & ([scriptblock]::Create($example.code)) *>&1
                $output | Where-Object { $_ -is [Management.Automation.ErrorRecord] } |
                    Should -BeNullOrEmpty -Because $example.code
                $null = $output | Out-String
            }
        }
        finally { Pop-Location }
    }
}

Describe 'The rest of the help' {
    It 'has an about topic' {
        Get-Help about_ChordalTools | Out-String | Should -Match 'HOW GOOD IS AN ANSWER'
    }

    It 'leads from <Word> to <Cmdlet>' -ForEach @(
        @{ Word = 'rota'; Cmdlet = 'Find-Assignment' }
        @{ Word = 'room'; Cmdlet = 'Find-Assignment' }
        @{ Word = 'schedule'; Cmdlet = 'Find-Schedule' }
        @{ Word = 'cron'; Cmdlet = 'Find-Schedule' }
        @{ Word = 'duplicate'; Cmdlet = 'Import-IntersectionGraph' }
        @{ Word = 'overlap'; Cmdlet = 'Get-GraphEdge' }
        @{ Word = 'clash'; Cmdlet = 'Get-GraphEdge' }
    ) {
        $found = Get-Help $Word -Category Cmdlet
        ($found | Where-Object Name -EQ $Cmdlet).Synopsis | Should -Match $Word
        $found.Name | Should -Not -Contain Measure-LasserreBound
    }

    It 'has a README whose pipelines run on the samples, and whose links lead to files' {
        $page = Get-Content "$ProjectRoot/README.md" -Raw
        Push-Location $Samples
        try {
            [regex]::Matches($page, '(?s)```powershell(.*?)```') |
                ForEach-Object { & ([scriptblock]::Create($_.Groups[1].Value.Replace('~', '$TestDrive'))) }
        }
        finally { Pop-Location }
        @(Select-String '^SUMMARY:Primary: ' "$TestDrive/rota.ics").Count | Should -Be 28
        "$TestDrive/waves.svg" | Should -Exist
        [regex]::Matches($page, '\]\(([^)#]+)') | ForEach-Object { "$ProjectRoot/$($_.Groups[1])" | Should -Exist }
    }

    It 'names what a comment refers to' {
        $texts = Invoke-FreshShell ". '$ProjectRoot/build/help/HelpModel.ps1'; (Get-ObjectHelp).Text"
        $texts | Should -Contain 'One clique of a ClusterCertificate.'
    }

    It 'completes the values of an enumeration' {
        (TabExpansion2 'Invoke-ClusterVertexDeletion -Algorithm Int').CompletionMatches.CompletionText |
            Should -Contain Interval
    }

    It 'is the source of docs/cmdlets.md' {
        Invoke-ShellScript "$ProjectRoot/build/help/Write-Reference.ps1" '-Path', "$TestDrive/cmdlets.md"
        $page = Get-Content "$ProjectRoot/docs/cmdlets.md"
        $stale = Compare-Object (Get-Content "$TestDrive/cmdlets.md") $page -CaseSensitive
        $stale | Should -BeNullOrEmpty -Because './build.ps1 Docs rewrites the page'
    }
}
