# Packages and installs the module.

# Lays out what users get in a folder of its own, and returns that folder.
function New-ModuleStage([string] $Runtime) {
    Build-Module
    $stage = Join-Path $ProjectRoot 'artifacts/stage/ChordalTools'
    if (Test-Path -LiteralPath $stage) { Remove-Item -LiteralPath $stage -Recurse -Force }

    $properties = @("-property:ModuleBin=$stage/module/bin/") + @(if ($Runtime) { "-property:ModuleRuntime=$Runtime" })
    $properties += @(Get-PrecompileProperty $Runtime)
    Invoke-Dotnet build "$ProjectRoot/src/ChordalTools.Commands" --configuration Release --verbosity quiet @properties
    $items = 'ChordalTools.psd1', 'README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', 'THIRD-PARTY-NOTICES.md', 'licenses',
        'docs', 'en-US', 'module/samples', 'module/bin/ChordalTools.Format.ps1xml'
    foreach ($item in $items) {
        Copy-Item -LiteralPath "$ProjectRoot/$item" -Destination "$stage/$item" -Recurse
    }
    $stage
}

function New-ModulePackage([string] $Runtime, [string] $Destination) {
    $stage = New-ModuleStage $Runtime
    $folder = [IO.Directory]::CreateDirectory($Destination ? $Destination : "$ProjectRoot/artifacts").FullName
    $version = (Import-PowerShellDataFile -LiteralPath "$stage/ChordalTools.psd1").ModuleVersion
    $package = Join-Path $folder "ChordalTools.$version.nupkg"
    [IO.File]::Delete($package)

    # Packing loads the module, and Windows would keep its files locked for as long as this shell lives.
    Invoke-ShellScript "$ProjectRoot/build/Compress-Module.ps1" '-Path', $stage, '-Destination', $folder
    Get-Item -LiteralPath $package | ForEach-Object FullName
}

function Install-BuiltModule([string] $Destination) {
    if (-not $Destination) {
        $Destination = $IsWindows ? (Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules') :
            [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
    }
    $stage = New-ModuleStage
    $version = (Import-PowerShellDataFile -LiteralPath "$stage/ChordalTools.psd1").ModuleVersion
    $target = Join-Path ([IO.Directory]::CreateDirectory("$Destination/ChordalTools").FullName) $version

    Install-Folder $stage $target
    "Installed ChordalTools $version in $target"
}

# Replaces a folder with a copy of another. The old one stays whole until the copy is complete.
function Install-Folder([string] $Source, [string] $Target) {
    $parent, $name = (Split-Path $Target), (Split-Path $Target -Leaf)
    $new, $old = 'new', 'old' | ForEach-Object { "$Target.$_-$([guid]::NewGuid().ToString('N').Substring(0, 8))" }
    Copy-Item -LiteralPath $Source -Destination $new -Recurse
    try {
        if (Test-Path -LiteralPath $Target) { [IO.Directory]::Move($Target, $old) }
        [IO.Directory]::Move($new, $Target)
    }
    catch [IO.IOException], [UnauthorizedAccessException] {
        # Windows will not rename a folder from which a shell has loaded a library, but it will rename the library.
        Move-EachFile $Target $old
        Move-EachFile $new $Target
        Write-Warning 'A shell has the earlier ChordalTools loaded. Start a new one to use this one.'
    }

    # What is still loaded stays until the next installation.
    Get-ChildItem -LiteralPath $parent -Directory | Where-Object Name -Match "^$([regex]::Escape($name))\.(new|old)" |
        Remove-Item -Recurse -Force -ErrorAction Ignore
}

function Move-EachFile([string] $From, [string] $To) {
    foreach ($file in Get-ChildItem -LiteralPath $From -File -Recurse -Force -ErrorAction Ignore) {
        $path = Join-Path $To ([IO.Path]::GetRelativePath($From, $file.FullName))
        $null = [IO.Directory]::CreateDirectory((Split-Path $path))
        $file.MoveTo($path)
    }
}
