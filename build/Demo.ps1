# Solves the bundled sample, or the given file, and shows each command before its output.
param([string] $Path)

$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
Import-Module "$root/ChordalTools.psd1"

$quoted = "'$([Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($Path))'"
if (-not $Path) {
    Set-Location -LiteralPath $root
    'Which jobs must move so that the rest fall into independent maintenance waves?'
    $read = 'Import-Csv module/samples/jobs.csv | ConvertTo-IntervalGraph -Name Job -Start Begin -End Finish -Weight Cost'
}
elseif ($Path -like '*.csv' -and (Get-Content -LiteralPath $Path -TotalCount 1) -match '^(?=(.*,)?"?start"?(,|$))(.*,)?"?(end|duration)"?(,|$)') {
    $read = "Import-Csv -LiteralPath $quoted | ConvertTo-IntervalGraph"
}
else {
    $read = "Import-UndirectedGraph -LiteralPath $quoted"
}

foreach ($command in "`$result = $read | Invoke-ClusterVertexDeletion", '$result', '$result | Test-GraphSolution') {
    "PS> $command"
    . ([scriptblock]::Create($command)) | Out-String -Width 120 -Stream
}
