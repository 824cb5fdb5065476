#Requires -Modules ChordalTools

# Guards a change calendar with Pester. To run it on your own file:
#   Invoke-Pester -Container (New-PesterContainer -Path ChangeCalendar.Tests.ps1 -Data @{ Path = 'changes.csv' })
# Each test also fails where the file is missing, is empty, or has a row that cannot be read.
# -WarningAction Stop makes it fail as well where the import has a doubt, or leaves a row out.
param([string] $Path = "$PSScriptRoot/../changes.csv")

Describe 'The change calendar' {
    It 'never has two changes on one server at a time' {
        Import-IntervalGraph -LiteralPath $Path -GroupBy Server -WarningAction Stop | Assert-Graph -Edgeless
    }

    It 'never gives an engineer two changes at a time' {
        Import-IntervalGraph -LiteralPath $Path -WarningAction Stop | Assert-Graph -Coloring Engineer
    }

    It 'never runs more than three changes at once' {
        Import-IntervalGraph -LiteralPath $Path -WarningAction Stop | Assert-Graph -MaxClique 3
    }
}
