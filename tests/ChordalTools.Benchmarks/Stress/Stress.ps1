# Runs every cmdlet on one graph. Prints, for each step: its outcome, time, peak memory, and the delay after Ctrl+C.
param([string] $Import, [string] $Only = '*')

$mostSeconds = 6
$folder = [IO.Directory]::CreateTempSubdirectory('chordaltools-stress').FullName
$manifest = Convert-Path "$PSScriptRoot/../../../ChordalTools.psd1"
$searches = @(
    'Invoke-ClusterVertexDeletion', 'Invoke-ClusterVertexDeletion -MaxGroupSize 50', 'Find-DensestKSubgraph -K 1000'
    'Find-Clique', 'Find-IndependentSet -Capacity 3', 'Find-VertexCover', 'Get-CliqueCover', 'Get-GraphColoring'
    'Get-GraphColoring -Balance', 'Get-GraphClass', 'Get-TreeDecomposition', 'Get-CliqueTree -Triangulate'
    'ConvertTo-ChordalGraph', 'Find-RainbowMatching', 'Find-RainbowMatching -MaxPerVertex 2 -Balance'
    'Find-ColorDeletionSet', 'Measure-LasserreBound', 'Find-Assignment -To (1..20) -Balance', 'Find-Schedule'
)
$others = @(
    'Test-ChordalGraph', 'Get-BlockCutTree', 'ConvertTo-ConflictGraph', 'ConvertTo-ColorIntersectionGraph'
    'Assert-Graph -Edgeless', 'Select-Subgraph -Around $g.Vertices[1]', 'Format-List * | Out-String'
    'ConvertTo-Json', 'Export-Clixml g.xml', 'Export-UndirectedGraph g.html -Force'
    'Export-UndirectedGraph g.csv -Force'
)
$streams = 'Get-GraphEdge', 'Get-GraphVertex', 'Get-ConnectedComponent', 'Get-MaximalClique', 'Get-MinimalSeparator',
    'Get-EliminationOrder', 'Get-IntervalLoad'
$ofResults = 'Test-GraphSolution', 'ConvertFrom-GraphSolution | Select-Object -First 5', 'Out-String',
    'Export-GraphSolution r.xlsx -Force', 'Export-UndirectedGraph r.html -Force', 'Find-FreeSlot'
$steps = @(
    "`$g = $Import"
    $searches | ForEach-Object { "`$g | $_ -TimeoutSec 1" }
    $others | ForEach-Object { "`$g | $_" }
    $streams | ForEach-Object { "`$g | $_ | Select-Object -First 5 | Out-String" }
    '$r = $g | Find-IndependentSet -TimeoutSec 1'
    $ofResults | ForEach-Object { "`$r | $_" }
) | Where-Object { $_ -like $Only -or $_ -like '$? = *' }

$runspace = [runspacefactory]::CreateRunspace()
$runspace.Open()
$process = [Diagnostics.Process]::GetCurrentProcess()

function New-Shell([string] $Script) {
    $shell = [powershell]::Create($runspace)
    $shell.AddScript("`$ErrorActionPreference = 'Stop'; `$WarningPreference = 'Ignore'; `$null = . { $Script }")
}

# The delay runs until the prompt is back and the work has stopped using the processor.
function Stop-Shell([powershell] $Shell) {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $Shell.Stop()
    do {
        $delay, $before = $clock.Elapsed.TotalSeconds, $process.TotalProcessorTime
        [Threading.Thread]::Sleep(100)
    } while (($process.TotalProcessorTime - $before).TotalMilliseconds -gt 30 -and $delay -lt $mostSeconds)
    $delay
}

function Get-Outcome([powershell] $Shell) {
    $failure = $Shell.InvocationStateInfo.Reason.ErrorRecord
    $id = "$($failure.FullyQualifiedErrorId)".Split(',')[0]
    $isOurs = $failure.Exception -is [ChordalTools.ChordalToolsException] -and $id -notin 'OutOfMemory', 'InternalError'
    if ($Shell.InvocationStateInfo.State -eq 'Stopped') { 'still running' }
    elseif ($Shell.InvocationStateInfo.State -eq 'Completed') { 'done' }
    elseif ($isOurs) { $id }
    else { "FAULT $id $failure" -replace '\s+', ' ' }
}

(New-Shell "Import-Module '$($manifest -replace "'", "''")'; Set-Location '$($folder -replace "'", "''")'").Invoke()
foreach ($step in $steps) {
    if ($step -like '$r | *' -and -not $runspace.SessionStateProxy.GetVariable('r')) { continue }
    [GC]::Collect(2, 'Aggressive', $true, $true)
    $shell, $peak, $delay = (New-Shell $step), 0, 0
    $clock = [Diagnostics.Stopwatch]::StartNew()
    $run = $shell.BeginInvoke()
    $limit = $step -like '$? = *' ? 10 * $mostSeconds : $mostSeconds
    do { $peak = [math]::Max([long] $peak, [Environment]::WorkingSet) }
    until ($run.AsyncWaitHandle.WaitOne(20) -or $clock.Elapsed.TotalSeconds -gt $limit)
    $seconds = $clock.Elapsed.TotalSeconds
    if (-not $run.IsCompleted) { $delay = Stop-Shell $shell }
    elseif ($seconds -gt 0.5) {
        # Again, with Ctrl+C a third of the way through.
        $again = New-Shell ($step -replace '^\$. = ')
        if (-not $again.BeginInvoke().AsyncWaitHandle.WaitOne([int] (333 * $seconds))) { $delay = Stop-Shell $again }
    }
    ($step -replace ' -Path .*'), (Get-Outcome $shell), "$seconds", $peak, "$delay" -join "`t"
}
Remove-Item -LiteralPath $folder -Recurse -Force
