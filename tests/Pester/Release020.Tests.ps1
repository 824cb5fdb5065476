# Fixtures/0.2.0 was written by that release (commit 9e813d1), in module/samples, and is never regenerated. Each entry
# of objects.xml has a Name, the Command that made it, the Saved object, and the Rows that the release gave for it.
BeforeDiscovery {
    $names = (Select-Xml -Path "$PSScriptRoot/Fixtures/0.2.0/objects.xml" -XPath '/*/*/*/*[@N="Name"]').Node.InnerText
    $Entries = 0..($names.Count - 1) | ForEach-Object { @{ Index = $_; Name = $names[$_] } }
    $Files = (Get-ChildItem "$PSScriptRoot/Fixtures/0.2.0/graph-*").Name
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $folder = "$PSScriptRoot/Fixtures/0.2.0"
    $stored = Import-Clixml "$folder/objects.xml"

    # The JSON inside each stored form of a Clixml text.
    function Get-StoredJson([string] $Clixml) {
        foreach ($match in [regex]::Matches($Clixml, '<BA N="Data">([^<]+)')) {
            $bytes = [Convert]::FromBase64String($match.Groups[1].Value)
            $packed = [IO.MemoryStream]::new($bytes, 32, $bytes.Length - 32)
            $json = [IO.Compression.DeflateStream]::new($packed, [IO.Compression.CompressionMode]::Decompress)
            [IO.StreamReader]::new($json).ReadToEnd()
        }
    }

    # The path of each value of the old JSON that the new one lacks or has changed.
    function Get-Loss([Text.Json.JsonElement] $Old, [Text.Json.JsonElement] $New, [string] $Path) {
        if ($Old.GetRawText() -ceq $New.GetRawText()) { return }
        if ($Old.ValueKind -eq 'Object' -and $New.ValueKind -eq 'Object') {
            foreach ($property in $Old.EnumerateObject()) {
                $value, $inner = [Text.Json.JsonElement]::new(), "$Path.$($property.Name)"
                if ($New.TryGetProperty($property.Name, [ref] $value)) { Get-Loss $property.Value $value $inner }
                else { $inner }
            }
        }
        elseif ($Old.ValueKind -eq 'Array' -and $New.ValueKind -eq 'Array' -and
            $Old.GetArrayLength() -eq $New.GetArrayLength()) {
            0..($Old.GetArrayLength() - 1) | ForEach-Object { Get-Loss $Old[$_] $New[$_] "$Path[$_]" }
        }
        else { $Path }
    }

    function Get-Row($Saved) {
        $rows = if ($Saved -is [ChordalTools.GraphResult]) { $Saved | ConvertFrom-GraphSolution }
        elseif ($Saved -is [ChordalTools.Graph]) {
            $Saved | Get-GraphEdge | Select-Object From, To, Weight, Color, Reason
        }
        else { $Saved.Nodes | Select-Object Id, @{ Name = 'Vertices'; Expression = { $_.Vertices.Name -join ';' } } }
        $culture, [cultureinfo]::CurrentCulture = [cultureinfo]::CurrentCulture, [cultureinfo]::InvariantCulture
        try { ($rows | ConvertTo-Csv -UseQuotes AsNeeded) -join "`n" }
        finally { [cultureinfo]::CurrentCulture = $culture }
    }

    $storedJson = Get-StoredJson (Get-Content "$folder/objects.xml" -Raw)
}

Describe 'What release 0.2.0 stored' {
    It 'opens <Name> whole, with the same rows' -ForEach $Entries {
        $saved = $stored[$Index].Saved
        $saved.GetType().Namespace | Should -BeExactly ChordalTools
        Get-Row $saved | Should -BeExactly $stored[$Index].Rows

        # A renamed property would be read as absent, and so be missing when the object is stored again.
        $again = Get-StoredJson ([Management.Automation.PSSerializer]::Serialize($saved))
        $old, $new = $storedJson[$Index], $again | ForEach-Object { [Text.Json.JsonDocument]::Parse([string] $_) }
        Get-Loss $old.RootElement $new.RootElement $Name | Should -BeNullOrEmpty

        if ($saved -is [ChordalTools.GraphResult]) { $saved | Test-GraphSolution | Should -BeTrue }
    }

    It 'notices a property that is lost or changed' {
        $old, $new = '{"A":{"B":1,"C":[1,2]},"D":1}', '{"A":{"X":1,"C":[1,3]},"D":1,"E":2}' |
            ForEach-Object { [Text.Json.JsonDocument]::Parse([string] $_) }
        Get-Loss $old.RootElement $new.RootElement x | Should -Be 'x.A.B', 'x.A.C[1]'
    }

    It 'opens <_> as the graph that it was written from' -ForEach $Files {
        $graph = Import-UndirectedGraph "$folder/$_"
        $original = ($stored | Where-Object Name -EQ ([IO.Path]::GetFileNameWithoutExtension($_))).Saved
        $graph.Vertices | Select-Object Name, Weight | ConvertTo-Json |
            Should -BeExactly ($original.Vertices | Select-Object Name, Weight | ConvertTo-Json)
        $graph.Edges | Select-Object From, To, Weight, Color | ConvertTo-Json |
            Should -BeExactly ($original.Edges | Select-Object From, To, Weight, Color | ConvertTo-Json)
    }
}
