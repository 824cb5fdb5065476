BeforeDiscovery { . $PSScriptRoot/Setup.ps1 }
BeforeAll {
    . $PSScriptRoot/Setup.ps1

    # Writes the lines to a file, and gives its path.
    function Save-Line([string[]] $Line, [string] $File = 'rows.csv') {
        Set-Content (Join-Path $TestDrive $File) $Line
        Join-Path $TestDrive $File
    }

    function Get-Link($Graph) {
        ($Graph.Edges | ForEach-Object { ($_.From, $_.To | Sort-Object) -join '-' } | Sort-Object) -join ' '
    }
}

Describe 'Import-IntervalGraph' {
    It 'reads <Title>' -ForEach @(
        @{ Title = 'a night shift'; Links = 'ann-bo ann-cy'
            Lines = 'Name,Date,Start,End', 'ann,2026-03-02,22:00,06:00', 'bo,2026-03-03,05:00,13:00',
            'cy,2026-03-02,16:00,00:00', 'di,2026-03-02,05:00,13:00' }
        @{ Title = 'a 24-hour shift'; Links = 'ann-bo bo-cy'; Says = '24 hours'
            Lines = 'Name,ShiftDate,Start,End', 'ann,2026-03-02,08:00,08:00', 'bo,2026-03-03,07:00,09:00',
            'cy,2026-03-03,08:00,08:00' }
        @{ Title = "Outlook's export, with a repeated subject"; Links = 'Review-Stand-up (2)'
            Lines = 'Subject,Start Date,Start Time,End Date,End Time,All day event',
            'Stand-up,3/13/2026,9:00:00 AM,3/13/2026,9:30:00 AM,False',
            'Stand-up,3/16/2026,9:00:00 AM,3/16/2026,9:30:00 AM,False',
            'Review,3/16/2026,9:15:00 AM,3/16/2026,10:00:00 AM,False' }
        @{ Title = 'whole days without times'; Links = 'a-b'
            Lines = 'Subject,Start Date,Start Time,End Date,End Time,All Day Event', 'a,3/13/2026,,3/13/2026,,True',
            'b,3/13/2026,9:00 AM,3/13/2026,10:00 AM,False', 'c,3/14/2026,9:00 AM,3/14/2026,10:00 AM,False' }
        @{ Title = "times on Access's zero day"; Links = 'a-b'
            Lines = 'Name,Date,Start,End', 'a,3/16/2026,12/30/1899 10:00:00 PM,12/30/1899 6:00:00 AM',
            'b,3/17/2026,12/30/1899 5:00:00 AM,12/30/1899 1:00:00 PM',
            'c,3/18/2026,12/30/1899 5:00:00 AM,12/30/1899 1:00:00 PM' }
        @{ Title = "times on SQL Server's zero day"; Links = 'a-b'
            Lines = 'Name,Date,Start,Duration', 'a,2026-03-16,1900-01-01 09:00:00.000,1h',
            'b,2026-03-16,1900-01-01 09:30:00.000,1h', 'c,2026-03-17,1900-01-01 09:00:00.000,1h' }
        @{ Title = 'an end on the day after the zero day'; Links = 'a-b'
            Lines = 'Name,Date,Start,End', 'a,2026-03-16,1899-12-30 08:00,1899-12-31 09:00',
            'b,2026-03-17,1899-12-30 08:30,1899-12-30 10:00', 'c,2026-03-18,1899-12-30 08:00,1899-12-30 10:00' }
        @{ Title = 'a start that means since ever'; Links = 'a-b'
            Lines = 'Name,Date,Start,End', 'a,2026-03-16,1900-01-01,2020-01-01', 'b,2026-03-17,1900-01-01,2010-01-01' }
        @{ Title = 'a list of subnets without a row'; Links = ''; Lines = 'Name,Vpc,Cidr' }
        @{ Title = 'ISO weeks'; Links = 'a-b'
            Lines = 'Name,Start,End', 'a,2026-W01-1,2026-W01-2T09:00', 'b,2025-12-30 08:00,2025-12-31',
            'c,2026-W53-7,2027-01-04' }
        @{ Title = 'ports with their protocol'; Links = 'a-b a-d (tcp/443) b-d (tcp/443) c-e (udp/443)'
            Lines = 'Name,Ports', 'a,tcp/443', 'b,TCP 400-500', 'c,udp:443', 'd,"80,443/tcp"',
            'e,"tcp/22; udp/53,443"' }
        @{ Title = 'ports whose protocol follows their list'; Links = 'a (udp/53)-b'
            Lines = 'Name,Ports', 'a,"22/tcp, 53,123/udp"', 'b,53/udp', 'c,53/tcp' }
        @{ Title = 'daily jobs that pass midnight'; Links = 'backup-scan'; Options = @{ Repeat = 'Daily' }
            Lines = 'Name,Start,Duration', 'backup,23:00,3h', 'scan,01:00,30 min', 'report,02:00,1h' }
        @{ Title = 'a week that wraps'; Links = 'a-b (Mon)'; Options = @{ Repeat = 'Weekly' }
            Lines = 'Name,Day,Start,End', 'a,Sunday,23:00,02:00', 'b,Mon-Wed,01:00,03:00', 'c,Thu,01:00,03:00' }
        @{ Title = 'clock times without a colon'; Links = 'a-b'; Options = @{ DurationUnit = 'Minute' }
            Lines = 'Name,Start,Duration', 'a,0945,30', 'b,1000,30', 'c,1030,30' }
        @{ Title = "SQL Server Agent's history"; Links = 'full-log'
            Lines = 'Name,run_date,run_time,run_duration', 'full,20260302,235000,2000', 'log,20260303,500,130',
            'stats,20260303,1000,45' }
        @{ Title = 'serial dates'; Links = 'a-b'; Options = @{ DurationUnit = 'Minute' }
            Lines = 'Name,Start,Duration', 'a,46083.375,30', 'b,46083.385417,30', 'c,46083.5,30' }
        @{ Title = 'Unix times'; Links = 'a-b'; Options = @{ DurationUnit = 'Minute' }
            Lines = 'Name,Start,Duration', 'a,1773518400,30', 'b,1773519400,10', 'c,1773520200,30' }
        @{ Title = 'compact dates'; Links = 'a-b'; Options = @{ DurationUnit = 'Day' }
            Lines = 'Name,Start,Duration', 'a,20260130,3', 'b,20260201,1', 'c,20260202,1' }
        @{ Title = "a unit in the column's name"; Links = 'a-b'
            Lines = 'Task,Start,Duration (min)', 'a,09:00,45', 'b,09:30,30', 'c,10:00,5' }
        @{ Title = "Slurm's accounting"; Links = '11-12 11-13'; Says = 'line 5'; File = 'jobs.txt'
            Lines = 'JobID|Start|Elapsed', '11|2026-01-15T10:00:00|1-02:00:00', '12|2026-01-16T11:30:00|12:30.250',
            '13|2026-01-16T11:45:00|00:10:00', '14|Unknown|00:00:00' }
        @{ Title = "Task Scheduler's list"; Links = '\a-\b'; Says = 'line 4'; Options = @{ Duration = '30min' }
            Lines = '"TaskName","Next Run Time","Status"', '"\a","3/16/2026 2:00:00 AM","Ready"',
            '"\b","3/16/2026 2:15:00 AM","Ready"', '"\c","N/A","Disabled"', '"\d","3/16/2026 2:45:00 AM","Ready"' }
        @{ Title = 'rows that are still running'; Links = 'a-b a-d'; Says = 'still running'
            Lines = 'Name,Start,End', 'a,2026-01-01,', 'b,2026-06-01,2026-07-01', 'c,2025-01-01,2025-02-01',
            'd,2027-01-01,inf' }
        @{ Title = 'a zone for each row'; Links = 'a-b'
            Lines = 'Name,Start,End,TimeZone', 'a,2026-03-16 09:00,2026-03-16 10:00,America/New_York',
            'b,2026-03-16 14:30,2026-03-16 15:30,W. Europe Standard Time', 'c,2026-03-16 09:00,2026-03-16 10:00,UTC' }
        @{ Title = 'zone abbreviations'; Links = 'a-b'
            Lines = 'Name,Start,End', 'a,2026-01-12 09:00 EST,2026-01-12 10:00 EST',
            'b,2026-01-12 15:30 CET,2026-01-12 16:30 CET' }
        @{ Title = 'the night on which the clocks go forward'; Links = 'a-b'; Options = @{ TimeZone = 'Europe/Berlin' }
            Lines = 'Name,Start,Duration', 'a,2026-03-29 01:30,1h', 'b,2026-03-29 03:15,15min',
                'c,2026-03-29 03:30,1h' }
        @{ Title = 'events from a calendar service'; Links = 'a-b'; File = 'events.json'
            Lines = '{"value": [{"subject": "a",',
            '"start": {"dateTime": "2026-01-12T09:00:00.0000000", "timeZone": "Pacific Standard Time"},',
            '"end": {"dateTime": "2026-01-12T10:00:00.0000000", "timeZone": "Pacific Standard Time"}},',
            '{"subject": "b", "start": {"dateTime": "2026-01-12T17:30:00.0000000", "timeZone": "UTC"},',
            '"end": {"dateTime": "2026-01-12T18:30:00.0000000", "timeZone": "UTC"}}]}' }
        @{ Title = 'a YAML list'; Links = 'a-b'; File = 'jobs.yaml'
            Lines = 'jobs:', '- {job: a, start: 09:00, end: 10:00}', '- {job: b, start: 09:30, end: 11:00}' }
        @{ Title = 'a calendar'; Links = 'Later-Weekly (2)'; File = 'team.ics'
            Lines = 'BEGIN:VCALENDAR', 'BEGIN:VEVENT', 'UID:1', 'SUMMARY:Weekly',
            'DTSTART;TZID=Europe/Berlin:20260316T100000', 'DURATION:PT1H', 'RRULE:FREQ=WEEKLY;COUNT=4',
            'EXDATE;TZID=Europe/Berlin:20260323T100000', 'END:VEVENT', 'BEGIN:VEVENT', 'UID:2', 'SUMMARY:Later',
            'DTSTART:20260330T083000Z', 'DTEND:20260330T084500Z', 'END:VEVENT', 'END:VCALENDAR' }
        @{ Title = 'BED'; Links = 'a-b'; File = 'genes.bed'
            Lines = 'track name=genes', 'chr1 10 20 a', 'chr1 19 30 b', 'chr1 30 40 c', 'chr2 10 20 d' }
        @{ Title = 'subnets'; Links = 'a-c b-c'; Options = @{ Across = 'Vpc' }
            Lines = 'Name,Vpc,Cidr', 'a,prod,10.0.0.0/16', 'b,prod,10.0.1.0/24', 'c,test,10.0.1.128/25',
            'd,test,10.1.0.0/16' }
        @{ Title = 'masks, host bits and IPv6'; Links = 'a-b a-c e-f'
            Lines = 'Name,Subnet', 'a,10.0.0.5/24', 'b,10.0.0.128 255.255.255.192', 'c,10.0.0.255 - 10.0.1.0',
            'd,10.0.1.1', 'e,2001:db8::/32', 'f,2001:db8:1::/48' }
        @{ Title = 'a column of masks'; Links = 'a-b'
            Lines = 'Name,Network,Mask', 'a,10.0.0.0,255.255.254.0', 'b,10.0.1.0,255.255.255.0', 'c,10.0.2.0,24' }
        @{ Title = 'ports'; Links = 'web-wide'; Options = @{ Range = 'Ports' }
            Lines = 'Name,Ports', 'web,443', 'wide,400-443', 'next,444-500' }
        @{ Title = 'lists of ports'; Links = 'web (443)-wide'
            Lines = 'Name,Ports', 'web,"80,443"', 'wide,400-443' }
        @{ Title = 'time to change rooms'; Links = 'a-b'; Options = @{ Range = 'Time'; Gap = '15min' }
            Lines = 'Name,Time', 'a,09:00-10:00', 'b,10:10 - 11:00', "c,11:15`u{2013}12:00" }
        @{ Title = 'the days of a timetable'; Links = 'a (Wed)-c'
            Lines = 'Course,Days,Time', 'a,MWF,9:00-9:50', 'b,TR,9:00-10:15', 'c,Wed,9:30-10:45' }
        @{ Title = 'an afternoon without PM'; Links = ''; Says = '5:00 PM'
            Lines = 'Name,Date,Start,End', 'a,2026-03-02,9:00,5:00' }
        @{ Title = "SQL Server Agent's next runs"; Links = 'a-b'; Says = 'line 5'; Options = @{ Duration = '30min' }
            Lines = 'name,next_run_date,next_run_time', 'a,20260302,235000', 'b,20260303,500', 'c,20260304,500',
                'd,0,0' }
        @{ Title = 'an end that was never set'; Links = 'a-b'; Says = 'still running'
            Lines = 'Name,StartedAt,FinishedAt', 'a,2026-03-02T10:00:00Z,0001-01-01T00:00:00Z',
            'b,2026-03-03T10:00:00Z,2026-03-04T10:00:00Z' }
        @{ Title = 'a task that never ran'; Links = ''; Says = 'line 2'; Options = @{
            Duration = 1; DurationUnit = 'Hour'
        }
            Lines = 'TaskName,LastRunTime', 'a,11/30/1999 12:00:00 AM', 'b,3/15/2026 2:00:00 AM' }
        @{ Title = 'a day of 23 hours'; Links = ''; Options = @{ TimeZone = 'Europe/Berlin' }
            Lines = 'Name,Start,Duration', 'a,2026-03-29,1 day', 'b,2026-03-30,1 day' }
        @{ Title = 'a bare list of subnets'; Links = '1-2'; Lines = '10.0.0.0/8', '10.1.0.0/16', '192.168.0.0/24' }
        @{ Title = 'a weight that may have thousands'; Links = ''; Says = '-Culture'
            Lines = 'Name;Start;End;Weight', 'a;1;2;1.500' }
        @{ Title = 'offsets after times of day'; Links = 'a-b a-c b-c'
            Lines = 'Name,Date,Start,End', 'a,2026-03-02,09:00Z,10:00Z', 'b,2026-03-02,10:30+01:00,11:30+01:00',
            'c,2026-03-02,04:45:00-05,05:00 UTC-5' }
        @{ Title = 'a room or a speaker in two places'; Links = 'a-b a-e'
            Options = @{ Resource = 'Room', 'Speakers'; Separator = ';' }
            Lines = 'Name,Start,End,Room,Speakers', 'a,1,3,Hall,Ann; Bo', 'b,2,4,Annex,Bo', 'c,2,4,,Cy', 'd,2,4,,Di',
            'e,1,2,Hall; Annex,' }
        @{ Title = 'a schedule as a spreadsheet saves it'; Links = 'a-b'; Says = 'repeats its header'
            Lines = 'Maintenance plan;;', ';;', 'Job;Start;End', 'a;14.03.2026 20:00;14.03.2026 21:00',
            'b;14.03.2026 20:30;14.03.2026 22:00', 'Job;Start;End', 'c;14.03.2026 22:00;14.03.2026 23:00' }
        @{ Title = 'only what reaches into a window'; Links = 'b-c'; Options = @{ After = 3; Before = 6 }
            Lines = 'Name,Start,End', 'a,1,3', 'b,2,5', 'c,4,9', 'd,6,7' }
        @{ Title = 'columns through script blocks'; Links = 'A-B'
            Options = @{ Name = { $_.x.ToUpper() }; Start = { [int] $_.y }; Duration = { 2 * $_.z } }
            Lines = 'x,y,z', 'a,1,1', 'b,2,1', 'c,9,1' }
    ) {
        $given = $_.Options ?? @{}
        $graph = Import-IntervalGraph (Save-Line $Lines ($_.File ?? 'rows.csv')) @given -WarningVariable said 3>$null
        Get-Link $graph | Should -Be $Links
        "$said" | Should -BeLike ($_.Says ? "*$($_.Says)*" : '')
    }

    It 'gives <Id> with <Words>' -ForEach @(
        @{ Id = 'AmbiguousTimeZone'; Words = '*line 2*Asia/Kolkata*-TimeZone*'
            Lines = 'Start,End', '2026-01-12 09:00 IST,2026-01-12 10:00 IST' }
        @{ Id = 'UnknownTimeZone'; Words = '*line 2*Mars/Olympus*'
            Lines = 'Start,End,TimeZone', '2026-01-12 09:00,2026-01-12 10:00,Mars/Olympus' }
        @{ Id = 'EndBeforeStart'; Words = '*line 2*-Date*-Repeat*'; Lines = 'Start,End', '22:00,06:00' }
        @{ Id = 'DurationWithoutUnit'; Words = '*-DurationUnit*'; Lines = 'Start,Duration', '09:00,30' }
        @{ Id = 'AmbiguousDate'; Words = '*-Culture*'; Lines = 'Start,End', '03/04/2026,05/06/2026' }
        @{ Id = 'ColumnNotFound'; Words = '*Colour, Size*-Start*'; Lines = 'Colour,Size', 'red,large' }
        @{ Id = 'ColumnNotFound'; Words = "*'Cidr' holds '10/8'*10.0.0.0/24*"; Lines = 'Name,Cidr', 'a,10/8' }
        @{ Id = 'InvalidValue'; Words = '*Line 3*22/tcp, 53*'; Lines = 'Name,Ports', 'a,80/tcp', 'b,"22/tcp, 53"' }
        @{ Id = 'MixedFormats'; Words = '*Line 3*protocol*'; Lines = 'Name,Ports', 'a,tcp/443', 'b,443' }
        @{ Id = 'InvalidValue'; Words = '*2025-W53-1*'; Lines = 'Start,End', '2025-W52-1,2025-W53-1' }
        @{ Id = 'InvalidValue'; Words = '*Line 3*10.0.0.0/33*'; Lines = 'Name,Cidr', 'a,10.0.0.0/8', 'b,10.0.0.0/33' }
    ) {
        $failure = Get-Failure { Import-IntervalGraph (Save-Line $Lines) }
        $failure.FullyQualifiedErrorId | Should -BeLike "$Id,*"
        $failure.Exception.Message | Should -BeLike $Words
    }

    It 'tells which column it took for what, and keeps each row' {
        $graph,
            $told = (Import-IntervalGraph $Samples/jobs.csv -Weight Cost -Verbose 4>&1).Where({ $_.Vertices }, 'Split')
        "$told" | Should -BeLike "*Name: column 'Job'*Start: column 'Begin'*End: column 'Finish'*Weight: column 'Cost'*"
        $graph.Vertices.InputObject.Cost | Should -Be (Import-Csv $Samples/jobs.csv).Cost
    }

    It 'reads the next file after a bad one' {
        $paths = (Save-Line 'Start,End', '2,1' bad.csv), (Save-Line 'Start,End', '1,2' good.csv)
        (Get-Item $paths | Import-IntervalGraph -ErrorAction SilentlyContinue).Name | Should -Be good
    }

    It 'keeps the graph and its reasons through Clixml, and the graph through JSON and YAML: <Keys>' -ForEach @(
        @{ Keys = 'resources'; Options = @{ Resource = 'Room', 'Who'; Gap = '5min'; TimeZone = 'Asia/Tokyo' } }
        @{ Keys = 'across'; Options = @{ Across = 'Room' } }
        @{ Keys = 'repeats'; Options = @{ Repeat = 'Daily' } }
    ) {
        $path = Save-Line 'Name,Date,Start,End,Room,Who', 'a,2026-03-02,22:00,02:00,x,p',
            'b,2026-03-03,01:00,03:00,y,p',
        'c,2026-03-03,02:00,23:00,y,q', 'd,2026-03-03,22:30,inf,x,q'
        $graph = Import-IntervalGraph $path @Options
        $graph.EdgeCount | Should -BeGreaterThan 0
        $graph | Export-Clixml $TestDrive/graph.xml
        (Import-Clixml $TestDrive/graph.xml | Get-GraphEdge).Reason | Should -Be ($graph | Get-GraphEdge).Reason
        foreach ($file in "$TestDrive/graph.json", "$TestDrive/graph.yaml") {
            $graph | Export-UndirectedGraph $file -Force
            Get-Link (Import-UndirectedGraph $file) | Should -Be (Get-Link $graph)
        }
    }

    It 'gives <File> its known counts' -Skip:$NoSharedData -ForEach @(
        @{ File = 'nasa-jobs.csv'; Counts = 18239, 48660 }
        @{ File = 'knownGene.hg18.chr21.bed'; Counts = 828, 2022 }
        @{ File = 'rstudio-conf-2022-talk-times.csv'; Counts = 99, 159 }
    ) {
        $graph = Import-IntervalGraph $SharedData/intervals/$File 3>$null
        $graph.VertexCount, $graph.EdgeCount | Should -Be $Counts
    }
}

Describe 'ConvertTo-IntervalGraph on the rows of a file' {
    It 'says <Says>' -ForEach @(
        @{ Says = '-Start'; Lines = 'Begin,Finish', '1,5', '2,6'; Options = @{
            Start = { $_.Begn }; End = { $_.Finsh }
        } }
        @{ Says = 'row 2'; Lines = 'Task,Start,End', 'backup,1,5', 'scan,,', 'patch,2,6'; Options = @{ Name = { } } }
        @{ Says = '-Repeat'; Lines = 'Name,Start,Duration', 'backup,23:00,3h', 'scan,01:00,30 min' }
        @{ Says = '-DurationUnit'; Lines = 'Name,Start,Duration', 'a,0945,30', 'b,1000,30', 'c,1030,30' }
        @{ Says = '-Closed'; Lines = 'Name,Start,End', 'web,443,443', 'wide,400,500' }
        @{ Says = '10:0000:15:00'; Lines = 'Start,End', '09:00,10:00'; Options = @{
            End = { $_.End + [timespan] '00:15' }
        } }
    ) {
        $given = $_.Options ?? @{}
        $said = $Lines | ConvertFrom-Csv | ConvertTo-IntervalGraph @given -ErrorAction Continue 2>&1 3>&1
        "$said" | Should -BeLike "*$Says*"
    }

    It 'finds the days that it needs: <Links>' -ForEach @(
        @{ Links = 'Plan-Review'; Lines = 'Name,Start Date,Start Time,End Date,End Time',
            'Plan,3/16/2026,9:00 AM,3/16/2026,9:30 AM', 'Review,3/16/2026,9:15 AM,3/16/2026,10:00 AM' }
        @{ Links = 'ann-bo'; Lines = 'Name,Date,Start,End', 'ann,2026-03-02,22:00,06:00', 'bo,2026-03-03,05:00,13:00' }
        @{ Links = '1-3'; Lines = 'ShiftDate,Start,End', '2026-03-02,09:00,10:00', '2026-03-03,09:00,10:00',
            '2026-03-02,09:30,10:00' }
        @{ Links = ''; Lines = 'Day,Start,End', '2026-03-02,1899-12-30 09:00,1899-12-30 10:00',
            '2026-03-03,1899-12-30 09:00,1899-12-30 10:00' }
        @{ Links = '1-3'; Lines = 'Start,End,TimeZone', '09:00,10:00,UTC', '09:00,10:00,Asia/Tokyo',
            '18:30,19:00,Asia/Tokyo' }
    ) {
        Get-Link ($Lines | ConvertFrom-Csv | ConvertTo-IntervalGraph) | Should -Be $Links
    }

    It 'takes lists as resources, and a TimeSpan as the gap' {
        $rows = @{ Name = 'a'; Start = '09:00'; End = '10:00'; Who = 'p', 'q' },
        @{ Name = 'b'; Start = '10:05'; End = '11:00'; Who = 'q' }, @{
            Name = 'c'; Start = '09:00'; End = '11:00'; Who = @()
        }
        Get-Link ($rows | ConvertTo-IntervalGraph -Resource Who -Gap (New-TimeSpan -Minutes 10)) | Should -Be 'a-b'
    }

    It 'takes 30s and 2d for lengths of time, though PowerShell makes numbers of them' {
        $rows = @{ Start = '2026-03-01 10:00:00' }, @{ Start = '2026-03-03 10:00:20' }
        ($rows | ConvertTo-IntervalGraph -Duration 2d -Gap 30s).EdgeCount | Should -Be 1
        ($rows | ConvertTo-IntervalGraph -Duration 2d -Gap 20s).EdgeCount | Should -Be 0
    }

    It 'finds times and zones in nested objects' {
        $rows = @{ Zone = 'UTC'; Hour = 1 }, @{ Zone = 'Asia/Tokyo'; Hour = 10 } | ForEach-Object {
            $at = [pscustomobject]@{ dateTime = ([datetime] '2026-03-16').AddHours($_.Hour); timeZone = $_.Zone }
            [pscustomobject]@{ start = $at; end = $at }
        }
        ($rows | ConvertTo-IntervalGraph -Closed).EdgeCount | Should -Be 1
    }

    It 'keeps the short forms of its parameters' {
        $rows = @{ a = 1; b = 3; c = 0 }, @{ a = 2; b = 4; c = 0 }
        ($rows | ConvertTo-IntervalGraph -S a -E b -G c).EdgeCount | Should -Be 1
        ($rows | ConvertTo-IntervalGraph -St a -Dur b).EdgeCount | Should -Be 1
    }
}
