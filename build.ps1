#Requires -Version 7.4
param([ValidateSet('Build')] [string] $Task = 'Build')
$ErrorActionPreference = 'Stop'
$ProjectRoot = $PSScriptRoot
. "$ProjectRoot/build/Module.ps1"
Build-Module
