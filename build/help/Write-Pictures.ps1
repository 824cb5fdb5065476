# Draws the pictures that the README and docs/workflows.md show, by running the worked scripts.
param([Parameter(Mandatory)] [string] $Folder)

$ErrorActionPreference = 'Stop'
$root = Split-Path (Split-Path $PSScriptRoot)
Import-Module "$root/ChordalTools.psd1"
$workflows = "$root/module/samples/workflows"

$null = & "$workflows/Get-MaintenanceWave.ps1" -Path "$workflows/../jobs.csv" -PictureFolder $Folder
$null = & "$workflows/Find-DuplicateAccount.ps1" -Picture "$Folder/accounts.svg"
$null = & "$workflows/Get-Rebooking.ps1" -Picture "$Folder/bookings.svg"
$null = & "$workflows/Get-OnCallRota.ps1" -Picture "$Folder/rota.svg"
