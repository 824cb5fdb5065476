# Builds the module into module/bin.

function Invoke-Dotnet {
    dotnet @args | Out-Host
    if ($LASTEXITCODE -ne 0) { throw "dotnet $($args[0]) failed." }
}

# Views are written one file to an area, and merged because each file adds to the import time.
function Merge-FormatFile([string] $Destination) {
    $merged = [xml] '<Configuration><ViewDefinitions /></Configuration>'
    foreach ($view in Select-Xml -Path "$ProjectRoot/module/formats/*.ps1xml" -XPath '//View') {
        $null = $merged.DocumentElement.FirstChild.AppendChild($merged.ImportNode($view.Node, $true))
    }
    $merged.Save($Destination)
}

function Build-Module {
    Invoke-Dotnet build "$ProjectRoot/src/ChordalTools.Commands" --configuration Release --verbosity quiet
    Merge-FormatFile "$ProjectRoot/module/bin/ChordalTools.Format.ps1xml"
}
