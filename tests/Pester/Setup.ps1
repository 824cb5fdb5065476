# Dot-sourced by each test file, at discovery (for -Skip) and in BeforeAll.
$ProjectRoot = Split-Path (Split-Path $PSScriptRoot)
$ManifestPath = Join-Path $ProjectRoot 'ChordalTools.psd1'
$Samples = Join-Path $ProjectRoot 'module/samples'
$SharedData = Join-Path (Split-Path $ProjectRoot) 'shared/data'
$NoSharedData = -not (Test-Path $SharedData)
Import-Module $ManifestPath
. (Join-Path $ProjectRoot 'build/Shell.ps1')

# Makes a graph from edges written as 'a-b', or 'a-b:red' with a colour.
function New-TestGraph([string[]] $Edge) {
    $Edge | ForEach-Object {
        $from, $to, $color = $_ -split '[-:]'
        [pscustomobject]@{ From = $from; To = $to; Color = $color }
    } | ConvertTo-UndirectedGraph
}

# Runs the block, which must fail, and returns its error record.
function Get-Failure([scriptblock] $Action) {
    $ErrorActionPreference = 'Stop'
    try { $null = & $Action } catch { return $_ }
    throw 'The command did not fail.'
}
