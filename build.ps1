#!/usr/bin/env pwsh
#Requires -Version 7.4

<#
.SYNOPSIS
Builds, demonstrates, tests, measures, packages or installs ChordalTools.

.PARAMETER Task
Build (the default) makes the module importable as ./ChordalTools.psd1. Demo also solves a sample.
Test runs every check. TestWindows runs the Pester tests against the win-x64 package under Wine, on Linux.
Benchmark measures speed and memory. Package makes a .nupkg. Install installs the module for the current user.
Docs rewrites docs/cmdlets.md from the help, and redraws the pictures in docs/images.

.PARAMETER Path
Demo: a schedule or a graph file to solve instead of the sample.

.PARAMETER Quick
Test: only the unit tests and one Pester run, without the formatter, other shells, other cultures and installation.

.PARAMETER Suite
Benchmark: the suites to run. TestWindows: how the names of the test files to run begin. By default, all.

.PARAMETER Case
Benchmark: only the cases whose names contain this text.

.PARAMETER Without
Benchmark: methods to turn off, by the names that -Verbose gives them.

.PARAMETER Runtime
Package: the platform whose native libraries go in, or 'all'. By default, this one.

.PARAMETER Destination
Package: the folder for the .nupkg, by default artifacts. Install: the module folder, by default the user's.
#>
[CmdletBinding()]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Demo', 'Test', 'TestWindows', 'Benchmark', 'Package', 'Install', 'Docs')]
    [string] $Task = 'Build',

    [Parameter(Position = 1)]
    [string] $Path,

    [switch] $Quick,

    [string[]] $Suite = @(),

    [string] $Case,

    [string[]] $Without,

    [ValidateSet('linux-x64', 'linux-arm64', 'osx-x64', 'osx-arm64', 'win-x64', 'all')]
    [string] $Runtime,

    [string] $Destination
)

$ErrorActionPreference = 'Stop'
$ProjectRoot = $PSScriptRoot
foreach ($part in 'Shell', 'Downloads', 'Module', 'Package', 'Test', 'Windows') { . "$ProjectRoot/build/$part.ps1" }
if ($Destination) { $Destination = $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Destination) }

switch ($Task) {
    'Build' { Build-Module }
    'Demo' {
        $arguments = @(if ($Path) { '-Path', (Convert-Path -LiteralPath $Path) })
        Build-Module
        Invoke-ShellScript "$ProjectRoot/build/Demo.ps1" $arguments
    }
    'Test' { exit (Invoke-AllTest -Quick:$Quick) }
    'TestWindows' { exit (Invoke-WindowsTest @($Suite -split ',' -ne '')) }
    'Benchmark' {
        Build-Module
        $env:CHORDALTOOLS_SHELL = (Get-ShellCommand) -join "`n"
        $arguments = @($Suite -split ',') + @(if ($Case) { '--case', $Case }) +
            @(if ($Without) { '--without', ($Without -join ',') })
        Invoke-Dotnet run --project "$ProjectRoot/tests/ChordalTools.Benchmarks" --configuration Release '--' @arguments
    }
    'Package' { New-ModulePackage -Runtime $Runtime -Destination $Destination }
    'Install' { Install-BuiltModule -Destination $Destination }
    'Docs' {
        Build-Module
        Invoke-ShellScript "$ProjectRoot/build/help/Write-Reference.ps1" '-Path', "$ProjectRoot/docs/cmdlets.md"
        Invoke-ShellScript "$ProjectRoot/build/help/Write-Pictures.ps1" '-Folder', "$ProjectRoot/docs/images"
    }
}
