# Converts the Markdown help into what Get-Help reads: MAML for the cmdlets, and plain text for the about_ topics.
Set-StrictMode -Version 3
Import-Module "$PSScriptRoot/HelpMarkdown.psm1"

$topics = [ordered]@{ about_EmcSite = 'walkthrough.md' }
foreach ($topic in 'Inventory', 'Classes', 'Lists', 'Sfaf', 'Study', 'Report', 'Causes', 'Projects', 'Placement', 'Workbench', 'Interference', 'Filters', 'Sharing', 'Exposure', 'Roofs', 'Antennas', 'Terrain', 'Paths', 'Radar', 'Propagation', 'Errors') { $topics["about_EmcSite_$topic"] = "$($topic.ToLowerInvariant()).md" }

function ConvertTo-PlainText {
    param([string] $Markdown)
    $Markdown -replace '!?\[([^\]]+)\]\([^)]*\)', '$1' -replace '\*\*|`'
}

# Each paragraph, list item, table row and code block as one piece of text.
function Split-Paragraph {
    param([string] $Markdown)
    foreach ($part in $Markdown -split '(?s)(```.*?\n```)') {
        if ($part.StartsWith('```')) { $part -replace '^```.*\n|\n```$' -replace '(?m)^', '    '; continue }
        foreach ($block in $part -split '\n\s*\n|\n(?=- |\d+\. |\|)' | Where-Object { $_.Trim() -and $_ -notmatch '^\s*\|[-| :]+\|\s*$' }) {
            $text = ConvertTo-PlainText ($block.Trim() -replace '\s*\n\s*', ' ')
            $text.StartsWith('|') ? '- ' + ([regex]'\s+\|\s+').Replace($text.Trim('|', ' '), ': ', 1).Replace(' | ', '; ').Replace('\|', '|') : $text
        }
    }
}

function Format-Para {
    param([string] $Element, [string] $Markdown)
    "<$Element>$(Split-Paragraph $Markdown | ForEach-Object { "<maml:para>$([Security.SecurityElement]::Escape($_))</maml:para>" } | Join-String)</$Element>"
}

function Format-Parameter {
    param([Management.Automation.ParameterMetadata] $Parameter, [object[]] $Uses, [psobject] $Help, [switch] $InSyntax)
    $type = (Get-ValueType $Parameter.ParameterType).Name
    $position = ($Uses.Position | Measure-Object -Maximum).Maximum
    $attributes = 'required="{0}" globbing="{1}" pipelineInput="{2}" position="{3}" aliases="{4}"' -f
    "$($Uses.IsMandatory -notcontains $false)".ToLowerInvariant(), "$(Test-Wildcard $Parameter)".ToLowerInvariant(),
    ($Uses.ValueFromPipeline -contains $true ? 'True (ByValue)' : 'False'), ($position -lt 0 ? 'named' : $position), ($Parameter.Aliases -join ', ')
    $values = Get-AcceptedValue $Parameter | ForEach-Object { "<command:parameterValue required=`"false`">$_</command:parameterValue>" }
    @(
        "<command:parameter $attributes><maml:name>$($Parameter.Name)</maml:name>"
        if (-not $InSyntax) { Format-Para 'maml:description' $Help.Parameters[$Parameter.Name] }
        if ($values) { "<command:parameterValueGroup>$(-join $values)</command:parameterValueGroup>" }
        if ($type -ne 'SwitchParameter') { "<command:parameterValue required=`"true`">$type</command:parameterValue>" }
        "<dev:type><maml:name>$type</maml:name></dev:type>"
        if ($Help.Defaults[$Parameter.Name]) { "<dev:defaultValue>$([Security.SecurityElement]::Escape($Help.Defaults[$Parameter.Name]))</dev:defaultValue>" }
        '</command:parameter>'
    ) -join ''
}

function Format-TypeList {
    param([string] $Element, [Collections.IDictionary] $Types)
    "<${Element}s>"
    foreach ($type in $Types.Keys) { "<$Element><dev:type><maml:name>$type</maml:name></dev:type>$(Format-Para 'maml:description' $Types[$type])</$Element>" }
    "</${Element}s>"
}

function Format-Command {
    param([Management.Automation.CommandInfo] $Command, [psobject] $Help)
    '<command:command xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10">'
    "<command:details><command:name>$Command</command:name><command:verb>$($Command.Verb)</command:verb><command:noun>$($Command.Noun)</command:noun>"
    Format-Para 'maml:description' $Help.Synopsis
    '</command:details>'
    Format-Para 'maml:description' $Help.Description
    '<command:syntax>'
    foreach ($set in $Command.ParameterSets) {
        "<command:syntaxItem><maml:name>$Command</maml:name>"
        foreach ($use in Get-SetParameter $set) { Format-Parameter $Command.Parameters[$use.Name] $use $Help -InSyntax }
        '</command:syntaxItem>'
    }
    '</command:syntax><command:parameters>'
    foreach ($parameter in Get-OwnParameter $Command) { Format-Parameter $parameter @($parameter.ParameterSets.Values) $Help }
    '</command:parameters>'
    Format-TypeList 'command:inputType' $Help.Inputs
    Format-TypeList 'command:returnValue' $Help.Outputs
    if ($Help.Notes) { "<maml:alertSet>$(Format-Para 'maml:alert' $Help.Notes)</maml:alertSet>" }
    '<command:examples>'
    foreach ($example in $Help.Examples) {
        "<command:example><maml:title>--- $([Security.SecurityElement]::Escape($example.Title)) ---</maml:title>"
        "<dev:code>$([Security.SecurityElement]::Escape($example.Code))</dev:code>$(Format-Para 'dev:remarks' $example.Remarks)</command:example>"
    }
    '</command:examples><command:relatedLinks>'
    foreach ($link in Split-Paragraph $Help.Links) { "<maml:navigationLink><maml:linkText>$([Security.SecurityElement]::Escape($link.TrimStart('-', ' ')))</maml:linkText><maml:uri/></maml:navigationLink>" }
    '</command:relatedLinks></command:command>'
}

function Format-Topic {
    param([string] $Name, [string] $Markdown)
    $title, $summary, $rest = Split-Paragraph $Markdown
    $body = foreach ($paragraph in @('## Short description', $summary, '## Long description') + $rest) {
        if ($paragraph -match '^#+ (.*)') { "`n$($Matches[1].ToUpperInvariant())" }
        elseif ($paragraph.StartsWith('    ')) { ($paragraph -replace '(?m)^', '    ') + "`n" }
        else {
            $isItem = $paragraph.StartsWith('- ')
            '    ' + (([regex]::Matches($paragraph, '\S.{0,73}(?=\s|$)|\S+').Value) -join ($isItem ? "`n      " : "`n    ")) + ($isItem ? '' : "`n")
        }
    }
    "TOPIC`n    $Name`n$($body -join "`n")`n" -replace '\n{3,}', "`n`n"
}

# The text of every file in en-US, by name.
function Get-HelpOutput {
    [OutputType([hashtable])]
    param([string] $Root)
    $maml = @(
        '<?xml version="1.0" encoding="utf-8"?>'
        '<helpItems schema="maml" xmlns="http://msh">'
        foreach ($command in Get-Command -Module EmcSite | Sort-Object Name) { Format-Command $command (Read-HelpMarkdown "$Root/docs/cmdlets/$command.md") }
        '</helpItems>'
    )
    $files = @{ 'EmcSite.dll-Help.xml' = ($maml -join "`n") + "`n" }
    foreach ($name in $topics.Keys) { $files["$name.help.txt"] = Format-Topic $name (Get-Content -LiteralPath "$Root/docs/$($topics[$name])" -Raw) }
    $files
}

Export-ModuleMember Get-HelpOutput
