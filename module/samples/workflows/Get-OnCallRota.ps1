#Requires -Modules ChordalTools

<#
.SYNOPSIS
Covers as many days as possible with a pair of people, so that nobody is on call twice.
.PARAMETER Path
A CSV file with one row for each pair (From and To) and day (Color) that they could cover together.
.PARAMETER Picture
An .svg or .html file to draw the answer in.
#>
param([string] $Path = "$PSScriptRoot/../rota.csv", [string] $Picture)

$rota = Import-UndirectedGraph -LiteralPath $Path | Find-RainbowMatching
if ($Picture) { $rota | Export-UndirectedGraph -LiteralPath $Picture }

$rota.Edges | ForEach-Object { [pscustomobject]@{ Day = $_.Color; First = $_.From; Second = $_.To } }
