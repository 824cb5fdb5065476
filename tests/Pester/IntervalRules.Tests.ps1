BeforeDiscovery {
    . $PSScriptRoot/Setup.ps1
    $task = 'TaskName,Next Run Time,Scheduled Task State,Schedule Type,Start Time,Start Date,End Date,Days,Months,' +
        'Repeat: Every,Repeat: Until: Time,Repeat: Until: Duration'
    $agent = 'name,enabled,freq_type,freq_interval,freq_subday_type,freq_subday_interval,freq_relative_interval,' +
        'freq_recurrence_factor,active_start_date,active_end_date,active_start_time,active_end_time'
    $march = @{ After = '2026-03-01'; Before = '2026-04-01' }

    # Each is read from a file and from the pipeline. Without Says, there must be no warning.
    $cases = @(
        @{ Title = 'cron in a column'; Options = @{ Repeat = 'Weekly' }; Count = 8; Links = 'a (Wed)-b'
            Lines = 'Name,Cron,Duration', 'a,0 2 * * 1-5,1h', 'b,30 2 * * WED,10min', 'c,"0 3 * * 0,6",1h' }
        @{ Title = 'cron without a clock'; Options = @{ Duration = '30min' }; Count = 5; Links = 'a (12:00)-b'
            Lines = 'Name,Schedule', 'a,0 */6 * * *', 'b,15 12 * * *' }
        @{ Title = 'cron as the start, beside a date'; Options = $march; Count = 6; Links = 'a (2026-03-09)-b'
            Lines = 'Name,Start,Duration', 'a,0 2 * * 1,1h', 'b,2026-03-09 02:30,1h' }
        @{ Title = 'a day of the month or a weekday'; Options = $march + @{ Duration = '1h' }; Count = 6
            Links = 'a (2026-03-11)-b'; Lines = 'Name,Cron', 'a,0 2 11 * 5', 'b,0 2 11 3 *' }
        @{ Title = 'a monthly job on a weekly clock'; Options = @{ Repeat = 'Weekly'; Duration = '1h' }; Count = 8
            Links = 'a (Thu)-b'; Says = "cannot hold*('a')"; Lines = 'Name,Cron', 'a,@monthly', 'b,0 0 * * 4' }
        @{ Title = 'a weekly job on a daily clock'; Options = @{ Repeat = 'Daily'; Duration = '1h' }; Count = 2
            Links = 'a-b'; Says = "cannot hold*('b')"; Lines = 'Name,Cron', 'a,@daily', 'b,0 0 * * 4' }
        @{ Title = 'the cron of AWS, Quartz and Spring'; Options = @{ Repeat = 'Weekly'; Duration = '1h' }; Count = 3
            Links = 'a-b a-c b-c'; Lines = 'Name,Cron', 'a,cron(0 2 ? * 2 *)', 'b,0 0 2 ? * 2 *', 'c,0 0 2 * * 1' }
        @{ Title = 'a run that began before the window'; Count = 2; Links = 'a-b'
            Options = @{ After = '2026-03-03'; Before = '2026-03-04' }
            Lines = 'Name,Cron,Duration', 'a,0 23 * * 1,3h', 'b,0 1 * * 2,1h' }
        @{ Title = 'an hourly job when the clocks go forward'; Count = 23; Links = ''
            Options = @{ After = '2026-03-29'; Before = '2026-03-30'; TimeZone = 'Europe/Berlin' }
            Lines = 'Name,Cron,Duration', 'a,0 * * * *,20min' }
        @{ Title = 'a job that never runs'; Options = @{ Duration = '1h' }; Count = 7; Says = "never*('a')"
            Lines = 'Name,Cron', 'a,0 0 30 2 *', 'b,0 0 * * *' }
        @{ Title = 'RRULEs'; Count = 5; Links = 'a (2026-03-16)-b'
            Lines = 'Name,Start,End,RRule', 'a,2026-03-02 09:00,2026-03-02 10:00,FREQ=WEEKLY;COUNT=4',
            'b,2026-03-16 09:30,2026-03-16 11:00,' }
        @{ Title = 'words, with a last day'; Count = 7; Links = 'a (2026-03-06)-b (2026-03-06)'
            Lines = 'Name,Start,End,Repeats,Repeat Until', 'a,2026-03-02 09:00,2026-03-02 10:00,Daily,2026-03-06',
            'b,2026-03-06 09:30,2026-03-06 11:00,every 2 weeks,2026-03-31' }
        @{ Title = 'a word that is not known'; Count = 2; Says = "just once*('b')"; Options = @{ Repeat = 'Daily' }
            Lines = 'Name,Start,End,Recurrence', 'a,09:00,10:00,FREQ=DAILY', 'b,11:00,12:00,Payday' }
        @{ Title = 'a column that says yes'; Count = 1; Says = 'IsRecurring*-Recurrence'
            Lines = 'Name,Start,End,IsRecurring', 'a,2026-03-02 09:00,2026-03-02 10:00,Yes' }
        @{ Title = 'a log of runs with their schedule'; Count = 3; Says = "-Recurrence 'Cron'"
            Lines = @('Name,Start,Duration,Cron') + (2..4 | ForEach-Object { "a,2026-03-0$_ 02:00,1h,0 2 * * *" }) }
        @{ Title = 'a last run beside its schedule'; Count = 1; Says = "-Recurrence 'Schedule'"
            Lines = 'Name,Start,Duration,Schedule', 'a,2026-03-02 02:00,1min,* * * * *' }
        @{ Title = 'rules under any name'; Count = 2; Links = 'a-b'
            Lines = 'Name,Trigger,Duration', 'a,0 2 * * *,1h', 'b,30 2 * * *,1h' }
        @{ Title = 'rows that are all daily'; Count = 2; Links = 'a-b'
            Lines = 'Name,Start,End,Frequency', 'a,23:00,03:00,Daily', 'b,02:30,04:00,Daily' }
        @{ Title = 'a daily row among weekly ones'; Count = 8; Links = 'a-b (Mon)'
            Lines = 'Name,Day,Start,End,Frequency', 'a,Mon,02:00,03:00,Weekly', 'b,,02:00,02:10,Daily' }
        @{ Title = 'a schedule in words'; Count = 1; Says = 'Patch Tuesday*-Recurrence'
            Lines = 'Name,Start,End,Schedule', 'a,2026-03-10 02:00,2026-03-10 03:00,Patch Tuesday' }
        @{ Title = 'one start for all rows'; Options = @{ Start = '22:00' }; Count = 2; Links = 'a-b'
            Lines = 'Name,Duration', 'a,1h', 'b,30min' }
        @{ Title = 'terms that share a week'; Count = 8; Links = 'a (2026-03-11)-b (2026-03-11)'
            Lines = 'Name,Days,Time,Start Date,End Date', 'a,MW,9:00-9:50,2026-03-02,2026-03-11',
            'b,W,9:30-10:30,2026-03-09,2026-04-01' }
        @{ Title = 'terms under other names'; Count = 4; Links = ''
            Lines = 'Name,Meets,Term Start,Term End', 'a,MW 9:00-9:50,2026-03-02,2026-03-06',
            'b,MW 9:00-9:50,2026-03-09,2026-03-13' }
        @{ Title = 'terms on a weekly clock'; Options = @{ Repeat = 'Weekly' }; Count = 2; Links = 'a-b'
            Says = 'Start Date*-Repeat'; Lines = 'Name,Day,Start Time,End Time,Start Date,End Date',
            'a,Mon,09:00,10:00,2026-01-05,2026-03-01', 'b,Mon,09:00,10:00,2026-04-06,2026-06-01' }
        @{ Title = 'a weekday that only names its date'; Count = 2; Links = 'a-b'
            Lines = 'Name,Day,Start Date,Start Time,End Date,End Time', 'a,Fri,2026-03-06,18:00,2026-03-08,12:00',
            'b,Sat,2026-03-07,09:00,2026-03-07,10:00' }
        @{ Title = 'a class whose days are unknown'; Count = 2; Says = "Left out*('b')"
            Lines = 'Name,Days,Start Time,End Time,Start Date,End Date', 'a,T R,09:00,10:00,2026-03-02,2026-03-06',
            'b,TBA,,,2026-03-02,2026-03-06' }
        @{ Title = 'several meetings in a cell'; Count = 4; Links = 'a (Fri)-b (Fri)'
            Lines = 'Name,When', 'a,MW 9:00-9:50; F 2-3pm', 'b,14:30-15:00 Fri' }
        @{ Title = 'days before a start'; Count = 6; Links = 'a (Tue)-b'
            Lines = 'Name,Start,Duration', 'a,Mon-Fri 22:00,4h', 'b,Wed 01:00,1h' }

        @{ Title = 'tasks on a weekly clock'; Options = @{ Repeat = 'Weekly'; Duration = '20min' }; Count = 11
            Links = 'a (Tue 10:00)-b'; Says = "fixed time*('c')"; Lines = $task,
            ('a,3/2/2026 8:00:00 AM,Enabled,Weekly,8:00:00 AM,1/2/2026,N/A,"MON, TUE",Every 1 week(s),' +
                '"1 Hour(s), 0 Minute(s)",None,"4 Hour(s), 0 Minute(s)"'),
            'b,3/3/2026 10:10:00 AM,Enabled,Weekly,10:10:00 AM,1/3/2026,N/A,TUE,Every 1 week(s),Disabled,Disabled,N/A',
            'c,N/A,Enabled,At logon time,N/A,N/A,N/A,N/A,N/A,N/A,N/A,N/A' }
        @{ Title = 'tasks in a window'; Options = $march + @{ Duration = '1h' }; Count = 8
            Links = 'a-b (2026-03-10) c (2026-03-31)-d'; Lines = $task,
            'a,N/A,Enabled,Monthly,2:00:00 AM,1/13/2026,N/A,Second TUE,Every month,Disabled,Disabled,Disabled',
            'b,N/A,Enabled,Weekly,2:30:00 AM,1/13/2026,N/A,TUE,Every 2 week(s),Disabled,Disabled,Disabled',
            'c,N/A,Enabled,Monthly,5:00:00 AM,1/13/2026,N/A,"01, 32","MAR, JUN",Disabled,Disabled,Disabled',
            'd,N/A,Enabled,One Time Only,5:00:00 AM,3/31/2026,N/A,N/A,N/A,Disabled,Disabled,Disabled',
            'e,N/A,Enabled,Daily,9:00:00 AM,1/13/2026,3/2/2026,Every 1 day(s),N/A,Disabled,Disabled,Disabled' }
        @{ Title = 'a task that starts once and never stops'; Options = @{ Repeat = 'Daily'; Duration = '5min' }
            Count = 4; Lines = $task, ('a,3/2/2026 8:00:00 AM,Enabled,"One Time Only, Hourly",8:00:00 AM,1/2/2026,' +
                'N/A,N/A,N/A,"6 Hour(s), 0 Minute(s)",None,Disabled') }
        @{ Title = 'the next run of a task that repeats'; Options = @{ Duration = '5min' }; Count = 1
            Says = 'next run*-Repeat'; Lines = $task,
            'a,3/16/2026 8:00:00 AM,Enabled,Weekly,8:00:00 AM,1/2/2026,N/A,MON,Every 1 week(s),Disabled,N/A,N/A' }
        @{ Title = "SQL Server Agent's schedules"; Options = $march + @{ Duration = '20min' }; Count = 8
            Links = 'a-b (2026-03-31 23:00)'; Says = "disabled*('d')"; Lines = $agent,
            'a,1,32,9,1,0,16,1,20250101,99991231,231000,235959', 'b,1,16,31,8,1,0,1,20250101,99991231,210000,230000',
            'c,1,8,2,1,0,0,2,20260302,99991231,500,235959', 'd,0,4,1,1,0,0,0,20250101,99991231,0,235959',
            'e,1,1,0,1,0,0,0,20260305,99991231,120000,235959' }
        @{ Title = "SQL Server Agent's runs through the night"; Options = @{ Repeat = 'Daily'; Duration = '20min' }
            Count = 5; Links = 'a (02:00)-b'; Lines = $agent, 'a,1,4,1,8,2,0,0,20250101,99991231,220000,40000',
            'b,1,4,1,1,0,0,0,20250101,99991231,20500,235959' }
        @{ Title = 'steps without their job'; Count = 2; Links = 'a-b'
            Lines = 'name,step_id,run_date,run_time,run_duration', 'a,1,20260316,20000,3000', 'b,2,20260316,21000,500' }
        @{ Title = 'a list of CronJobs'; Options = @{ Duration = '1h' }; Count = 2; Links = 'a-b'
            Says = "suspended*('c')"; Lines = 'NAME,SCHEDULE,TIMEZONE,SUSPEND', 'a,0 2 * * *,Etc/UTC,False',
            'b,0 11 * * *,Asia/Tokyo,False', 'c,0 2 * * *,<none>,True' }
        @{ Title = 'a CronJob on odd days and on Mondays'; Options = $march + @{ Duration = '1h' }; Count = 20
            Links = 'a (2026-03-02)-b'; Lines = 'NAME,SCHEDULE,SUSPEND', 'a,0 2 */2 * 1,False', 'b,0 2 2 3 *,False' }
        @{ Title = 'a security rule for all protocols'; Count = 3; Links = 'a-b a-c'
            Lines = 'Name,IpProtocol,FromPort,ToPort', 'a,-1,0,0', 'b,tcp,22,22', 'c,6,443,443' }
        @{ Title = 'a Slurm job without a limit of its own'; Options = @{ Duration = 'Timelimit' }; Count = 2
            Links = 'a-b'; Says = "no length*('a')"; Lines = 'Name,JobID,Start,Timelimit',
            'a,7,2026-03-02T10:00:00,Partition_Limit', 'b,8,2026-03-03T10:00:00,30:00' }
        @{ Title = 'a trigger with a random delay'; Options = @{ Duration = '1h' }; Count = 1
            Says = "RandomDelay*('a')"; Lines = 'TaskName,StartBoundary,RandomDelay', 'a,2026-03-02T02:00:00,PT2H' }
        @{ Title = 'a trigger that waits for a logon'; Options = @{ Duration = '1h' }; Count = 1
            Says = "fixed time*('a')"; Lines = 'TaskName,StartBoundary,CimClass',
            'a,2026-03-02T02:00:00,MSFT_TaskLogonTrigger', 'b,2026-03-02T02:00:00,MSFT_TaskTimeTrigger' }
        @{ Title = 'Unix times with a 0'; Count = 2; Links = 'a-b'; Says = "no start*('c')"
            Options = @{ TimeZone = 'UTC' }
            Lines = 'Name,Start,End', 'a,1773518400,0', 'b,1773518500,1773518600', 'c,0,1773518600' }
        @{ Title = 'published ports'; Count = 3; Links = 'a (tcp/80)-b'; Says = '80:8080'
            Lines = 'Name,Ports', 'a,"80:8080, 443:443"', 'b,127.0.0.1:80:80' }

        @{ Title = 'a grid with a row for each day'; Count = 3; Links = 'ann (2026-03-02)-bo (2026-03-03)'
            Lines = 'Date,Day,ann,bo', '2026-03-02,Mon,22:00-06:00,', '2026-03-03,Tue,OFF,05:00-13:00',
            '2026-03-04,Wed,9-17,off' }
        @{ Title = 'a grid without years'; Count = 3; Links = 'ann (Sun 1 Mar)-bo (Mon 2 Mar)'; Says = 'word*bo'
            Lines = 'Staff,Sun 1 Mar,Mon 2 Mar,Hours', 'ann,22:00-06:00,,8', 'bo,Leave,05:00-09:00,4', 'cy,9am-5pm,,8' }
        @{ Title = 'a grid of ticks for whole days'; Count = 4; Links = 'ann (2026-03-03)-bo (2026-03-03)'
            Lines = 'Name,2026-03-02,2026-03-03,2026-03-04', 'ann,x,x,', 'bo,,x,x' }
        @{ Title = 'a grid of hours with points, and split shifts'; Count = 4
            Links = 'a (02.03.2026)-b (02.03.2026) (14-18)'
            Lines = 'Name,02.03.2026,13.03.2026', 'a,12.30-17.00,9.00-17.00', 'b,"9-12, 14-18",' }
        @{ Title = 'a grid under serial dates'; Count = 2; Links = 'a (46083)-b (46084)'
            Lines = 'Name,46083,46084', 'a,22:00-06:00,', 'b,,05:00-09:00' }
        @{ Title = 'a grid of codes'; Count = 3; Links = 'ann (Mon)-bo (Mon)'; Says = 'whole days'
            Lines = 'Name,Mon,Tue', 'ann,E,L', 'bo,N,OFF' }
        @{ Title = 'a grid of starts'; Options = @{ Duration = '8h' }; Count = 3; Links = 'ann (Mon)-bo (Tue)'
            Lines = 'Name,Mon,Tue', 'ann,22:00,', 'bo,06:00,05:00' }
        @{ Title = 'a grid within terms'; Count = 5; Links = 'a (Mon) (2026-03-09)-b (Mon)'
            Lines = 'Name,From,To,Mon,Tue', 'a,2026-03-02,2026-03-13,09:00-12:00,',
            'b,2026-03-09,2026-03-15,09:00-12:00,10:00-11:00', 'c,2026-03-16,2026-03-22,09:00-12:00,' }
        @{ Title = 'a grid of several weeks'; Count = 2; Links = 'a (Mon)-b (Mon)'; Says = "-GroupBy 'Week of'"
            Lines = 'Name,Week of,Mon,Tue', 'a,2026-03-02,09:00-12:00,', 'b,2026-03-09,09:00-12:00,' }
        @{ Title = 'a tick for each weekday'; Count = 4; Links = 'a (Wed)-b (Wed)'
            Lines = 'Name,Start,End,M,T,W,R,F', 'a,09:00,10:00,Y,N,Y,N,N', 'b,09:30,11:00,,,W,,F' }
        @{ Title = 'ticks within a term'; Count = 4; Links = 'a (2026-03-09)-b (2026-03-09)'
            Lines = 'Name,Time,monday,tuesday,start_date,end_date', 'a,09:00-10:00,1,0,20260302,20260310',
            'b,09:30-11:00,1,1,20260309,20260315' }

        @{ Title = 'a last day beside times'; Options = @{ Closed = $true }; Count = 3; Links = 'a-b'
            Lines = 'Name,From,To', 'a,13/02/2026 14:00,13/02/2026', 'b,13/02/2026 23:00,13/02/2026 23:30',
            'c,14/02/2026,14/02/2026' }
        @{ Title = 'midnight as a time'; Options = @{ Closed = $true }; Count = 2; Links = ''
            Lines = 'Name,Start,End', 'a,2026-02-12 16:00,2026-02-13 00:00', 'b,2026-02-13 08:00,2026-02-13 09:00' }
        @{ Title = 'a day between last days'; Options = @{ Closed = $true; Gap = '1d' }; Count = 3; Links = 'a-b'
            Lines = 'Name,Start,End', 'a,2026-02-09,2026-02-13', 'b,2026-02-14,2026-02-15', 'c,2026-02-17,2026-02-18' }
        @{ Title = 'a window within a last day'; Options = @{ Closed = $true; After = '2026-02-13 12:00' }; Count = 1
            Lines = 'Name,Start,End', 'a,2026-02-09,2026-02-13', 'b,2026-02-09,2026-02-12' }
        @{ Title = 'a time on a last day'; Count = 2; Links = ''; Says = '1 pair*-Closed'
            Lines = 'Name,Start,End', 'a,2026-02-09,2026-02-13', 'b,2026-02-13 14:00,2026-02-13 17:00' }
        @{ Title = 'dates that touch in other teams'; Options = @{ GroupBy = 'Team' }; Count = 2; Links = ''
            Lines = 'Name,Start,End,Team', 'a,2026-02-09,2026-02-13,x', 'b,2026-02-13,2026-02-17,y' }
        @{ Title = 'dates that are meant to touch'; Options = @{ Closed = $false }; Count = 2; Links = ''
            Lines = 'Name,Start,End', 'a,2026-02-09,2026-02-13', 'b,2026-02-13,2026-02-17' }
        @{ Title = 'nights in a hotel'; Count = 2; Links = ''
            Lines = 'Name,Check-in,Check-out', 'a,2026-02-09,2026-02-13', 'b,2026-02-13,2026-02-17' }

        @{ Title = 'a status that is all well'; Count = 2; Links = 'a-b'
            Lines = 'Name,Start,End,Status,Protocol', 'a,1,3,Approved,tcp', 'b,2,4,Pending,TCP' }
        @{ Title = 'protocols that never meet'; Count = 2; Links = ''
            Lines = 'Name,Protocol,Port', 'a,tcp,22', 'b,udp,53' }
        @{ Title = 'a mask before its network'; Count = 2; Links = 'a-b'
            Lines = 'Name,Subnet,Address', 'a,255.255.0.0,10.1.0.0', 'b,255.255.255.0,10.1.2.0' }
        @{ Title = 'a length for the rows without an end'; Count = 3; Links = 'a-b'
            Lines = 'Name,Start,End,Length', 'a,1,,2.5', 'b,3,4,', 'c,4,5,9' }
        @{ Title = 'one row that ends before it starts'; Count = 2; Links = 'a-b'; Says = "before they start*('c')"
            Lines = 'Name,Start,End', 'a,2026-03-02,2026-03-05', 'b,2026-03-03,2026-03-07', 'c,2026-03-04,2025-03-06' }
        @{ Title = 'an end that stands for none'; Count = 2; Links = 'a-b'; Says = "still running*('a')"
            Lines = 'Name,Start,End', 'a,2026-03-02 10:00,1900-01-01 00:00', 'b,2026-03-03 10:00,2026-03-03 11:00' }
        @{ Title = 'more than an hour of minutes'; Count = 3; Links = 'a-b'
            Lines = 'Name,Start,Length (m:ss)', 'a,19:00:00,75:25', 'b,20:15:00,5:00', 'c,20:20:00,0:30' }
        @{ Title = 'an account with a date and a file time'; Count = 2; Links = ''
            Options = @{ Start = 'Created'; End = 'accountExpires' }; Lines = 'Name,Created,accountExpires',
            'a,2026-06-01T10:00:00Z,0', 'b,2026-01-01T10:00:00Z,134200000000000000' }
        @{ Title = 'real rows of 1970'; Count = 2; Links = 'a-b'
            Lines = 'Name,Start,End', 'a,1970-01-01 00:00,1970-01-01 09:00', 'b,1970-01-01 08:00,1970-01-01 10:00' }
        @{ Title = 'values that are nobody'; Options = @{ Resource = 'Truck'; IgnoreValue = 0, 'tb?' }; Count = 4
            Links = ''; Lines = 'Name,Start,End,Truck', 'a,1,3,0', 'b,1,3,0', 'c,1,3,TBD', 'd,1,3,TBD' }
    )
}
BeforeAll {
    . $PSScriptRoot/Setup.ps1

    function Save-Line([string[]] $Line, [string] $File = 'rows.csv') {
        Set-Content (Join-Path $TestDrive $File) $Line
        Join-Path $TestDrive $File
    }

    function Get-Link($Graph) {
        ($Graph.Edges | ForEach-Object { ($_.From, $_.To | Sort-Object) -join '-' } | Sort-Object) -join ' '
    }
}

Describe 'A file and its piped rows' {
    It 'both give <Title>' -ForEach $cases {
        $case, $given, $path = $_, ($_.Options ?? @{}), (Save-Line $Lines)
        foreach ($read in { Import-IntervalGraph $path @given },
            { Import-Csv $path | ConvertTo-IntervalGraph @given }) {
            $graph, $said = @(& $read 3>&1).Where({ $_ -is [ChordalTools.Graph] }, 'Split')
            "$said" | Should -BeLike ($case.Says ? "*$($case.Says)*" : '')
            Get-Link $graph[0] | Should -Be "$($case.Links)"
            $graph[0].VertexCount | Should -Be $case['Count']
        }
    }

    It 'both give the series of <Title>' -ForEach @(
        @{ Title = 'Microsoft Graph'; Says = 'nextLink'; Count = 4; Links = 'a (2026-03-16)-b'; Json = @'
{"value": [
 {"id": "1", "name": "a", "isAllDay": false, "recurrence": {
    "pattern": {"type": "weekly", "interval": 1, "daysOfWeek": ["monday"]},
    "range": {"type": "endDate", "endDate": "2026-03-16", "recurrenceTimeZone": "Eastern Standard Time"}},
  "start": {"dateTime": "2026-03-02T14:00:00.0000000", "timeZone": "UTC"},
  "end": {"dateTime": "2026-03-02T15:00:00.0000000", "timeZone": "UTC"}},
 {"id": "2", "name": "moved", "seriesMasterId": "1", "originalStart": "2026-03-09T13:00:00Z", "recurrence": null,
  "start": {"dateTime": "2026-03-10T13:00:00.0000000", "timeZone": "UTC"},
  "end": {"dateTime": "2026-03-10T14:00:00.0000000", "timeZone": "UTC"}},
 {"id": "3", "name": "b", "recurrence": null,
  "start": {"dateTime": "2026-03-16T13:00:00.0000000", "timeZone": "UTC"},
  "end": {"dateTime": "2026-03-16T13:30:00.0000000", "timeZone": "UTC"}}], "@odata.nextLink": "more"}
'@
        }
        @{ Title = 'Graph, every other month on the clock of its maker'; Says = 'calendarView'; Count = 3
            Links = 'a (2026-04-07)-b'; Json = @'
[{"id": "1", "name": "a", "type": "seriesMaster", "isAllDay": false, "originalStartTimeZone": "Europe/Berlin",
  "recurrence": {"pattern": {"type": "relativeMonthly", "interval": 2, "daysOfWeek": ["tuesday"], "index": "first"},
    "range": {"type": "numbered", "numberOfOccurrences": 2}},
  "start": {"dateTime": "2026-01-20T09:00:00.0000000", "timeZone": "UTC"},
  "end": {"dateTime": "2026-01-20T10:00:00.0000000", "timeZone": "UTC"}},
 {"id": "2", "name": "b", "type": "singleInstance", "recurrence": null,
  "start": {"dateTime": "2026-04-07T08:00:00.0000000", "timeZone": "UTC"},
  "end": {"dateTime": "2026-04-07T08:30:00.0000000", "timeZone": "UTC"}}]
'@
        }
        @{ Title = 'Google Calendar'; Says = 'cancelled'; Count = 4; Links = 'a (2026-03-30)-b a (2026-03-30)-off b-off'
            Json = @'
{"items": [
 {"id": "0", "name": "off", "status": "confirmed", "start": {"date": "2026-03-30"}, "end": {"date": "2026-03-31"}},
 {"id": "1_x", "status": "cancelled", "recurringEventId": "1",
  "originalStartTime": {"dateTime": "2026-03-23T09:00:00+01:00"}},
 {"id": "1", "name": "a", "status": "confirmed",
  "recurrence": ["EXDATE;TZID=Europe/Berlin:20260316T090000", "RRULE:FREQ=WEEKLY;UNTIL=20260330T070000Z"],
  "start": {"dateTime": "2026-03-09T09:00:00+01:00", "timeZone": "Europe/Berlin"},
  "end": {"dateTime": "2026-03-09T10:00:00+01:00", "timeZone": "Europe/Berlin"}},
 {"id": "2", "name": "b", "status": "confirmed", "start": {"dateTime": "2026-03-30T07:00:00Z"},
  "end": {"dateTime": "2026-03-30T07:30:00Z"}}]}
'@
        }
        @{ Title = 'Kubernetes'; Says = 'continue'; Count = 2; Links = 'a-b'; Options = @{ Duration = '1h' }; Json = @'
{"kind": "List", "metadata": {"continue": "x"}, "items": [
 {"metadata": {"name": "a"}, "spec": {"schedule": "0 2 * * 1", "suspend": false}},
 {"metadata": {"name": "b"}, "spec": {"schedule": "30 2 * * 1"}},
 {"metadata": {"name": "c"}, "spec": {"schedule": "0 2 * * 1", "suspend": true}}]}
'@
        }
        @{ Title = 'task triggers'; Says = 'disabled'; Count = 4; Links = 'a (Mon 03:00)-b'
            Options = @{ Duration = '10min'; Repeat = 'Weekly' }; Json = @'
[{"TaskName": "a", "StartBoundary": "2026-01-05T02:00:00", "Enabled": true, "DaysOfWeek": 2, "WeeksInterval": 1,
  "Repetition": {"Interval": "PT1H", "Duration": "PT2H"}},
 {"TaskName": "b", "StartBoundary": "2026-01-07T03:05:00", "Enabled": true, "DaysOfWeek": 2, "WeeksInterval": 1},
 {"TaskName": "c", "StartBoundary": "2026-01-05T02:00:00", "Enabled": false, "DaysInterval": 1}]
'@
        }
    ) {
        $given, $path = ($_.Options ?? @{}), (Save-Line $Json reply.json)
        foreach ($read in { Import-IntervalGraph $path @given },
            { Get-Content $path -Raw | ConvertFrom-Json | ConvertTo-IntervalGraph @given }) {
            $graph, $said = @(& $read 3>&1).Where({ $_ -is [ChordalTools.Graph] }, 'Split')
            "$said" | Should -BeLike "*$Says*"
            Get-Link $graph[0] | Should -Be $Links
            $graph[0].VertexCount | Should -Be $Count
        }
    }
}

Describe 'The advice of a warning' {
    It 'works for <Title>' -ForEach @(
        @{ Title = 'a status'; Links = 'a-c'
            Lines = 'Name,Start,End,Booking Status', 'a,1,3,OK', 'b,2,4,Canceled', 'c,2,4,OK', 'd,1,4,Denied' }
        @{ Title = 'a switch'; Links = ''; Lines = 'Name,Port,Enabled', 'a,22,True', 'b,22,False' }
        @{ Title = 'a routing table'; Links = 'a-c'
            Lines = 'Name,Prefix,VRF', 'a,10.0.0.0/8,red', 'b,10.0.0.0/8,blue', 'c,10.1.0.0/16,red' }
        @{ Title = 'protocols with Any'; Links = 'a-c b-c'
            Lines = 'Name,Protocol,Port', 'a,TCP,53', 'b,UDP,53', 'c,Any,53' }
        @{ Title = 'weeks'; Links = 'a-c'; Lines = 'Name,Day,Time,Weeks', 'a,Mon,9:00-10:00,1-5',
            'b,Mon,9:00-10:00,"6,8-9"', 'c,Mon,9:00-10:00,"3,7"' }
        @{ Title = 'a date under another name'; Links = 'a-c'; Lines = 'Name,Visit Date,Time',
            'a,2026-03-02,9:00-10:00', 'b,2026-03-03,9:00-10:00', 'c,2026-03-02,9:30-10:00' }
        @{ Title = 'ports that may be published'; Links = ''; Lines = 'Name,Ports', 'a,3000:8080', 'b,5432:5433' }
    ) {
        $path = Save-Line $Lines
        $null = Import-IntervalGraph $path -WarningVariable said 3>$null
        $said.Count | Should -Be 1
        $advice = [regex]::Match("$said", '(use|with) (-.*)\.$').Groups[2].Value
        Get-Link (& ([scriptblock]::Create("Import-IntervalGraph '$path' $advice -WarningAction Stop"))) |
            Should -Be $Links
    }
}

Describe 'A file of Compose services' {
    It 'gives the ports in <Title>' -ForEach @(
        @{ Title = 'both forms'; Count = 4; Links = 'a (tcp/8080)-b'; Json = @'
[{"name": "a", "image": "x", "ports": ["81:80", {"target": 80, "published": "8080"}]},
 {"name": "b", "image": "x", "ports": ["8080:80"]},
 {"name": "c", "image": "x", "ports": [{"target": 80, "published": 8080, "protocol": "udp"}]}]
'@
        }
        @{ Title = 'the long form'; Count = 2; Links = 'a-b'; Json = @'
[{"name": "a", "ports": [{"target": 80, "published": "8080-8090"}]},
 {"name": "b", "ports": [{"target": 90, "published": "8085", "protocol": "tcp"}]}]
'@
        }
    ) {
        $graph = Import-IntervalGraph (Save-Line $Json services.json) 3>$null
        Get-Link $graph | Should -Be $Links
        $graph.VertexCount | Should -Be $_['Count']
    }
}

Describe 'A crontab' {
    It 'is told by its content, and gives each job its line, user and zone' {
        $path = Save-Line -File jobs -Line 'SHELL=/bin/sh', '# nightly', '', "0 2 * * *`troot  backup --all",
            '@reboot root up', 'CRON_TZ=Asia/Tokyo', '30 11 * * mon-sun www-data scan'
        $graph = Import-IntervalGraph $path -Duration 1h -TimeZone UTC -WarningVariable said 3>$null
        Get-Link $graph | Should -Be 'backup --all-scan'
        $graph.Vertices.InputObject.Line | Should -Be 4, 7
        $graph.Vertices.InputObject.User | Should -Be root, www-data
        "$said" | Should -BeLike '*fixed time: line 5*'
    }

    It 'warns of a random delay' {
        $path = Save-Line -File crontab -Line 'RANDOM_DELAY=0', 'RANDOM_DELAY = 40', '0 2 * * * a'
        $null = Import-IntervalGraph $path -Duration 1h -WarningVariable said 3>$null
        $said.Count | Should -Be 1
        "$said" | Should -BeLike '*RANDOM_DELAY*40*-Duration*'
    }

    It 'gives <Id> with <Words>' -ForEach @(
        @{ Id = 'InvalidValue'; Words = '*Line 2*61 2*between 0 and 59*'; Lines = '0 2 * * * a', '61 2 * * * b' }
        @{ Id = 'InvalidValue'; Words = '*scheduler picks*'; Lines = 'H 2 * * * a' }
        @{ Id = 'MalformedFile'; Words = '*line 2*five fields*'; Lines = '0 2 * * * a', '0 2 * *' }
        @{ Id = 'MissingValue'; Words = '*-After*'; Lines = '0 2 * * * a'; Options = @{ Before = '2026-03-01' } }
        @{ Id = 'GraphTooLarge'; Words = '*line 1*100,000*-Before*'; Lines = '* * * * * a'
            Options = @{ After = '2026-03-01' } }
    ) {
        $given = $_.Options ?? @{}
        $failure = Get-Failure { Import-IntervalGraph (Save-Line $Lines) -Format Crontab -Duration 1min @given }
        $failure.FullyQualifiedErrorId | Should -BeLike "$Id,*"
        $failure.Exception.Message | Should -BeLike $Words
    }
}

Describe 'A plan of occurrences' {
    It 'reads back as the same graph: <Title>' -ForEach @(
        @{ Title = 'cron'; Lines = 'Name,Cron,Duration', 'a,0 */8 * * 1-2,1h', 'b,30 8 * * *,1h' }
        @{ Title = 'a grid'; Lines = 'Name,Mon,Tue', 'ann,09:00-17:00,09:00-17:00', 'bo,12:00-20:00,' }
        @{ Title = 'ports'; Lines = 'Name,Ports', 'a,"80,443"', 'a,"22,443"' }
    ) {
        $graph = Import-IntervalGraph (Save-Line $Lines)
        $graph | Get-GraphColoring | Export-GraphSolution $TestDrive/plan.csv -Force
        $again = Import-IntervalGraph $TestDrive/plan.csv
        $again.VertexCount, $again.EdgeCount | Should -Be $graph.VertexCount, $graph.EdgeCount
    }
}

Describe 'A last day that is included' {
    It 'is still shown as its date' {
        $path = Save-Line 'Name,Start,End', 'a,2026-02-09,2026-02-13', 'b,2026-02-12,2026-02-17'
        (Import-IntervalGraph $path -Closed | Get-GraphEdge).Reason | Should -Be 'Overlap 2026-02-12 to 2026-02-13'
    }
}
