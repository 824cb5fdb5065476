BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $jobs = Import-Csv $Samples/jobs.csv | ConvertTo-IntervalGraph -Name Job -Weight Cost
    $bookings = Import-Csv $Samples/bookings.csv
    $network = Import-UndirectedGraph $Samples/network.csv

    function Get-Picture([object] $Subject, [switch] $AnswerOnly) {
        $Subject | Export-UndirectedGraph $TestDrive/picture.svg -Force -AnswerOnly:$AnswerOnly
        [xml] (Get-Content $TestDrive/picture.svg -Raw)
    }

    function Get-Tooltip([xml] $Picture) { $Picture.GetElementsByTagName('title').InnerText }
    function Get-Text([xml] $Picture) { $Picture.GetElementsByTagName('text').InnerText }
    function Get-Name([xml] $Picture) { $Picture.SelectNodes('//*[@class="item"]').'data-name' }
}

Describe 'Pictures' {
    It 'marks the deleted jobs on their timeline' {
        $waves = $jobs | Invoke-ClusterVertexDeletion
        $tooltips = Get-Tooltip (Get-Picture $waves)
        $tooltips -clike '* To remove *' -replace ' \u00b7.*' | Should -Be $waves.Deleted.Name
        $tooltips -like 'Back up databases*' | Should -BeLike '*Wave 1*2026-03-14 20:00 to 2026-03-14 21:30*Cost 8'
    }

    It 'tells kept, added and removed bookings apart' {
        $plan = $bookings | ConvertTo-IntervalGraph -GroupBy Room |
            Find-IndependentSet -InitialSet ($bookings | Where-Object Status -EQ Approved) -MaxDeletion 2
        $tooltips = Get-Tooltip (Get-Picture $plan)
        $tooltips -like '* To add *' -replace ' .*' | Sort-Object | Should -Be ($plan.Added.Name | Sort-Object)
        $tooltips -like '* To remove *' -replace ' .*' | Sort-Object | Should -Be ($plan.Removed.Name | Sort-Object)
        ($tooltips -like '* Kept *').Count | Should -Be ($plan.Value - $plan.Added.Count)
    }

    It 'marks the edges of a rainbow matching and of deleted colours' {
        $rota = Import-UndirectedGraph $Samples/rota.csv
        $matching = $rota | Find-RainbowMatching
        ((Get-Tooltip (Get-Picture $matching)) -like '* Chosen*').Count | Should -Be $matching.Edges.Count
        $deletion = $rota | Find-ColorDeletionSet
        ((Get-Tooltip (Get-Picture $deletion)) -clike '* To remove*').Count |
            Should -Be ($rota.EdgeCount - $deletion.Graph.EdgeCount)
    }

    It 'puts closed intervals that touch in different rows' {
        $graph = @{ Start = 0; End = 5 }, @{ Start = 5; End = 9 } | ConvertTo-IntervalGraph -Closed
        $bars = (Get-Picture $graph).SelectNodes('//*[@class="item"]').rect
        $bars[0].y | Should -Not -Be $bars[1].y
    }

    It 'draws the result of <Name> on its whole source graph, under its headline' -ForEach @(
        @{ Name = 'Find-DensestKSubgraph'; Options = @{ K = 4 } }
        @{ Name = 'Invoke-ClusterVertexDeletion'; Options = @{} }
        @{ Name = 'Find-Clique'; Options = @{} }
        @{ Name = 'Find-VertexCover'; Options = @{} }
        @{ Name = 'Get-GraphColoring'; Options = @{} }
        @{ Name = 'Get-CliqueCover'; Options = @{} }
    ) {
        $result = $network | & $Name @Options
        $picture = Get-Picture $result
        $picture.svg.desc | Should -Be "$result"
        $picture.SelectNodes('//*[@class="item"]').'data-name' | Should -Be $network.Vertices.Name
        $picture.SelectNodes('//*[@class="link"]').Count | Should -Be $network.EdgeCount
    }
}

Describe 'A picture of a plan' {
    It 'shows what a cover removes as removed, and says why' {
        $picture = Get-Picture (New-TestGraph a-b, b-c | Find-VertexCover)
        (Get-Tooltip $picture) -like 'b *' -match 'To remove.*linked to a and c' | Should -HaveCount 1
        "$(Get-Text $picture)" | Should -Not -Match 'Chose|vertex|\u2713'
    }

    It 'leaves out with -AnswerOnly what is not chosen, or linked to nothing' {
        $clique = $network | Find-Clique
        Get-Name (Get-Picture $clique -AnswerOnly) | Should -Be $clique.Vertices.Name
        $rows = ('a', 0, 2), ('b', 1, 4), ('c', 3, 5), ('alone', 8, 9) |
            ForEach-Object { @{ Name = $_[0]; Start = $_[1]; End = $_[2] } }
        $picture = Get-Picture ($rows | ConvertTo-IntervalGraph | Invoke-ClusterVertexDeletion) -AnswerOnly
        Get-Name $picture | Sort-Object | Should -Be a, b, c
        "$(Get-Text $picture)" | Should -Match 'Left out: 1 row'
    }

    It 'shows pins, the capacity, and what changed from the earlier plan' {
        $graph = New-TestGraph a-b, b-c
        $picture = Get-Picture ($graph | Find-IndependentSet -Keep b -Prefer ($graph | Find-IndependentSet))
        "$(Get-Text $picture)" | Should -Match 'Pinned: b\. 3 changes from the earlier plan'
        (Get-Tooltip $picture) -like '*pinned*changed*' | Should -BeLike 'b *'
        "$(Get-Text (Get-Picture ($jobs | Find-IndependentSet -Capacity 2)))" | Should -Match 'At most 2 at a time'
    }

    It 'calls groups by the names that the user gave' {
        $picture = Get-Picture (New-TestGraph a-b, b-c | Get-GraphColoring -Fixed @{ a = 'Early' } -MaxGroupSize 2)
        Get-Text $picture | Should -Contain 'Early (2)'
        "$(Get-Text $picture)" | Should -Match 'Pinned to a group: a\. At most 2 in a group'
    }

    It 'draws a rota with each load and the days that are not covered' {
        $rota = New-TestGraph a-b:1, a-b:2, a-b:3 | Find-RainbowMatching -MaxPerVertex 2 -MinGap 1
        $text = Get-Text (Get-Picture $rota)
        $text -eq '2 turns' | Should -HaveCount 2
        $text[[array]::IndexOf($text, '2') + 1] | Should -BeLike '*not covered'
    }

    It 'draws a tree decomposition as its tree' {
        $result = $network | Get-TreeDecomposition
        Get-Name (Get-Picture $result) | Should -HaveCount $result.CliqueTree.Nodes.Count
    }
}

Describe 'A timeline under rules of clashing' {
    It 'has a lane for each resource' {
        $rows = @{ Name = 'a'; Start = 0; End = 2; Who = 'Ada;Ben' }, @{ Name = 'b'; Start = 1; End = 3; Who = 'Ben' }
        $picture = Get-Picture ($rows | ConvertTo-IntervalGraph -Resource Who -Separator ';')
        $picture.SelectNodes('//*[@class="lane"]').'data-title' | Should -Be Ada, Ben
        Get-Name $picture | Should -Be a, a, b
    }

    It 'draws a row that passes midnight at both ends of a daily clock' {
        $rows = @{ Name = 'night'; Start = '23:00'; End = '02:00' }, @{ Name = 'scan'; Start = '01:00'; End = '03:00' }
        Get-Name (Get-Picture ($rows | ConvertTo-IntervalGraph -Repeat Daily)) | Should -Be night, scan, night
    }
}

Describe 'A picture of who or where' {
    BeforeAll {
        function Get-Middle($Picture, [string] $Text) {
            $label = $Picture.GetElementsByTagName('text') | Where-Object InnerText -CEQ $Text | Select-Object -First 1
            [double] $label.x, [double] $label.y
        }
    }

    It 'is a grid of days by people for a rota, with loads and what is unassigned' {
        $away = @{ Who = 'Ana'; From = '2027-02-03'; To = '2027-02-05' },
            @{ Who = 'Ben'; From = '2027-02-01'; To = '2027-02-03' } | ForEach-Object { [pscustomobject] $_ }
        $picture = Get-Picture (New-Shift 2027-02-01 2027-02-04 -Role Late | ConvertTo-IntervalGraph |
                Find-Assignment -To Ana, Ben -Away $away)
        $cells = $picture.SelectNodes('//*[@class="item"]').text
        $cells.InnerText | Should -Be (@('Late') * 4)
        [double[]] $cells.x |
            Should -Be ('Ana', 'Ana', 'Unassigned', 'Ben' | ForEach-Object { (Get-Middle $picture $_)[0] })
        [double] $cells[2].y | Should -Be (Get-Middle $picture 'Wed 2027-02-03')[1]
        "$(Get-Text $picture)" | Should -Match 'Unassigned 1 row Ana 2 rows Ben 1 row'
    }

    It 'is a timeline with a lane for each room, also an idle one, and a row in each of its rooms' {
        $rows = @{ Name = 'a'; Start = 0; End = 2; Hours = 2; Rooms = 2 }
        $picture = Get-Picture ($rows | ConvertTo-IntervalGraph -Weight Hours |
                Find-Assignment -To East, West, Attic -Count Rooms -Excluded { "$Place" -match 'Attic' })
        $lanes = $picture.SelectNodes('//*[@class="lane"]')
        $lanes.'data-title' | Should -Be East, West, Attic
        $lanes.'data-detail' | Should -Be '1 row, Weight 2', '1 row, Weight 2', '0 rows'
        Get-Name $picture | Should -Be a, a
    }

    It 'is a list for each place where the rows have no times' {
        $picture = Get-Picture (New-TestGraph a-b, b-c | Find-Assignment -To Mon, Tue -Fixed @{ b = 'Mon' })
        "$(Get-Text $picture)" | Should -Match 'Mon \(1 item\) b Tue \(2 items\) a c'
    }
}

Describe 'A picture of when' {
    It 'has each moved row before and after, and the load against its limit' {
        $rows = @{ Name = 'a'; Start = 0; End = 4; MBps = 600 }, @{ Name = 'b'; Start = 2; End = 4; MBps = 500 }
        $picture = Get-Picture ($rows | ConvertTo-IntervalGraph |
                Find-Schedule -MaxLoad @{ MBps = 1000 } -Keep a -Step 1)
        $a, $was, $now = '"item" and @data-name="a"', '"item repeated"', '"item" and @data-name="b"' |
            ForEach-Object { $picture.SelectSingleNode("//*[@class=$_]").rect }
        $unit = ([double] $a.width + 2) / 4
        $was, $now | ForEach-Object { [math]::Round(([double] $_.x - [double] $a.x) / $unit, 2) } | Should -Be 2, 4
        Get-Text $picture | Should -Contain 'peak 600, was 1,100, limit 1,000'

        # The highest point of each curve, in the order after, before and limit. Up is less.
        $after, $before, $limit = $picture.SelectNodes('//*[@class="curve"]').d | ForEach-Object {
            ([regex]::Matches($_, '[V ]([\d.]+)').ForEach({ [double] $_.Groups[1].Value }) | Sort-Object)[0]
        }
        [math]::Round(($after - $limit) / ($limit - $before), 1) | Should -Be 4
    }
}

Describe 'The words of a report' {
    BeforeAll {
        function Get-Report($Subject) {
            $Subject | Export-UndirectedGraph "$TestDrive/words.html" -Force
            (Get-Content "$TestDrive/words.html" -Raw) -replace '(?s)<(script|style)>.*?</\1>'
        }
        function Get-Heading([string] $Report) {
            [regex]::Matches(($Report -split '</thead>')[0], '<th .*?<button>(.*?)<').ForEach({ $_.Groups[1].Value })
        }
    }

    It 'are the columns of a <Source>, and no other column is given away' -ForEach @(
        @{ Source = 'file'; Read = { Import-IntervalGraph "$TestDrive/changes.csv" @args } }
        @{ Source = 'pipeline'; Read = { Import-Csv "$TestDrive/changes.csv" | ConvertTo-IntervalGraph @args } }
    ) {
        'Ticket,Site,Server,Begin,Finish,Risk,Password', 'a,York,s1,1,3,5,hush', 'b,York,s1,2,5,1,hush',
            'c,York,s1,4,6,5,hush' | Set-Content "$TestDrive/changes.csv"
        $report = Get-Report (& $Read -Name Ticket -GroupBy Site, Server -Weight Risk | Invoke-ClusterVertexDeletion)
        Get-Heading $report | Should -Be Ticket, 'Site / Server', Begin, Finish, Risk, Why
        $report | Should -Not -Match 'hush|Password'
    }

    It 'call a wave a wave, and nothing deleted' {
        $text = (Get-Report ($jobs | Invoke-ClusterVertexDeletion -MaxGroupSize 2)) -replace '<[^>]*>', ' '
        $text | Should -Match 'At most 2 in a wave'
        $text | Should -Not -Match 'cluster|group|deleted|removed|\bitems?\b|vertex|vertices'
    }

    It 'call a day a day' {
        $report = Get-Report (Import-UndirectedGraph "$Samples/rota.csv" | Find-RainbowMatching)
        Get-Heading $report | Should -Be From, To, Day, Weight
        $report -replace '<[^>]*>', ' ' | Should -Not -Match 'colou?r'
    }

    It 'have a subnet as it was written, for the search to find' {
        $report = Get-Report (Import-IntervalGraph "$Samples/subnets.csv" -Across Vpc)
        $report | Should -Match '<title>prod-data[^<]*10\.0\.2\.0/23'
        $report | Should -Match '<td[^>]*>10\.0\.2\.0/23</td>'
    }
}
