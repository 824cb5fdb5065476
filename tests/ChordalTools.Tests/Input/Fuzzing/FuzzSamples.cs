using ChordalTools.Tests.Input.Documents;

namespace ChordalTools.Tests.Input.Fuzzing;

/// <summary>Sound files that between them use every parser, by file name.</summary>
internal static class FuzzSamples
{
    public const string Edges =
        "sep=;\n# note\nFrom;To;Weight;Color;FromWeight\n\"a \"\"x\"\"\";b;1,5;red;2\nb;'=c;1.234,5;;3\nd;;;;\n";

    public static readonly string Sheet = Workbooks.Sheet(
        "From,To,Weight,Phone,Start,End\na,~7,=2,!1+1,%0.5,+1.25\n,@45292,,#N/A,%0.25,%0.75", merged: "A2:A3");

    public static readonly Dictionary<string, string> Graphs = new(DocumentSamples.All.Select(sample =>
        KeyValuePair.Create($"{sample.Key}.{ExtensionOf(sample.Value.Format)}", sample.Value.Text)))
    {
        ["edges.csv"] = Edges,
        ["titled.csv"] = "Title\n\nnode1,node2,time\n1,2,3\n2,3,4\n",
        ["bare.tsv"] = "a\tb\t1\nb\tc\t2\n",
        ["list.txt"] = "# note\n\"a b\" c 1.5 # x\nc #d 2\nc e {'weight': 2, 'color': 'red'}\ne -> f;\n",
        ["path.clq"] = "c a path\np edge 4 2\nn 1 5\nn 2 -0.25\nv 3 0\ne 1 2\ne 2 3 7\n",
        ["path.gr"] = "p tw 3 2\n1 2\n2 3\n",
        ["metis.graph"] = "% note\n4 3 011\n2 2 5\n1 1 5 3 6 4 7\n3 2 6\n4 2 7\n",
        ["entries.mtx"] = "%%MatrixMarket matrix coordinate real symmetric\n4 4 3\n2 1 1.5\n3 2 -2\n4 4 1e3\n",
        ["array.mtx"] = "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n2\n",
        ["nauty.g6"] = ">>graph6<<DQc\n&DI?AO?\n:Fa@x^\n;b\n",
        ["named matrix.csv"] = "Links\n,a,b,c\na,0,1,\nb,x,-,2.5\nc,0,2.5,0\n",
        ["bare matrix.txt"] = "0 1 0 0\n1 0 2 0\n0 2 0 0\n0 0 0 0\n",
        ["lists.txt"] = "array([[0, 1, 0, 0],\n [1, 0, 2, 0],\n [0, 2, 0, 0], [0, 0, 0, 0]])\n",
        ["genes.sif"] = "a pp b c\nd\nb pd a\n",
        ["chart.mmd"] = FurtherFormatTests.Flowchart,
        ["page.md"] = "# Plan\n\n```mermaid\ngraph LR\n a[A] -->|x| b & c\n```\n> ~~~mermaid\n> pie\n> ~~~\n",
        ["tree.td"] = FurtherFormatTests.Decomposition,
        ["neo4j.csv"] = FurtherFormatTests.Neo4j,
        ["records.json"] = """[{"Parent": "a", "Child": ["b", "c"], "EdgeWeight": 5, "x": {"y": [1, {"z": null}]}}]""",
        ["multi.json"] = """{"a": {"b": {"0": {"weight": 2}, "1": {"weight": 4}}}, "b": {}}""",
    };

    public static readonly Dictionary<string, string> Accounts = new()
    {
        ["users.csv"] =
            "Users;\n\nName;Phone;Weight\na;1;2,5\nName;Phone;Weight\nb;\"1|n/a\";3\nTotal;;5,5\n\nMade today\n",
        ["users.txt"] = "\nName    Note Phone\n----    ---- -----\nAnn Lee          1\nbo      a b      1\ncy\n",
        ["users.md"] = "| Name | Phone |\n|---|--:|\n| a | System.Object[] |\n| b | 000-0000 |\n(2 rows)\n",
        ["users.json"] =
            """{"value": [{"name": "a", "phone": [3, 1], "boss": {"id": 1}}, {"name": "b", "phone": 1}]}""",
        ["printed.txt"] = "\nName  : a\n        b\nPhone : {1, 2...}\n\nName  : c\nPhone :\n",
        ["users.ldif"] = "version: 1\n# note\ndn: a\ncn:: QW5u\nphone: 1\n 2\n\ndn: b\nphone: 12\nphone: 3\n",
        ["rows.json"] = """{"columns": ["Name", "Phone"], "data": [["a", 1], ["b", [1, 2]]]}""",
        ["columns.json"] = """{"Name": {"0": "a", "1": "b"}, "Phone": {"0": 1, "1": null}}""",
        ["users.yaml"] = "users:\n  a: &x {phone: 1, groups: [{name: g}]}\n  b:\n    <<: *x\n    weight: 2\n",
    };

    public static readonly Dictionary<string, string> Intervals = new()
    {
        ["numbers.csv"] = "Name;Start;End;Weight\na;1,5;1.234,5;2\nb;-3;2e1;\nc;4;inf;1\n",
        ["shifts.csv"] = "Name,Date,Start,End\na,2026-03-02,22:00,06:00\nb,2026-03-03,5:00 AM,24:00\n",
        ["weekly.csv"] = "Name,Day,Start,Duration\na,Mon,23:00,3h\nb,Tuesday,01:00,PT30M\nc,Sun,9:15,1 day 2 min\n",
        ["outlook.csv"] = "Subject,Start Date,Start Time,End Date,End Time,All day event\n"
            + "a,3/13/2026,9:00:00 AM,3/13/2026,9:30:00 AM,False\nb,3/16/2026,12:00:00 AM,3/17/2026,12:00:00 AM,True\n",
        ["zones.csv"] = "Name,Start,End,TimeZone\na,2026-03-08 01:30,2026-03-08 03:30,America/New_York\n"
            + "b,2026-01-12 15:30 CET,2026-01-12T16:30:00.5+01:00,\nc,14 Mar 2026 20:00,15 March 2026,UTC\n",
        ["agent.csv"] = "Name,run_date,run_time,run_duration\nfull,20260302,235000,2000\nlog,20260303,500,130\n",
        ["services.csv"] = "Name,Ports\na,tcp/443\nb,\"80,400-500/tcp\"\nc,udp *\n",
        ["weeks.csv"] = "Name,Start,End\na,2026-W01-1,2026-W53-7T09:00\nb,2026-W10-3,2026-12-31\n",
        ["access.csv"] = "Date,Start,End\n2026-03-16,1899-12-30 22:00,1899-12-31 06:00\n2026-03-17,1899-12-30 05:00,\n",
        ["slurm.txt"] = "JobID|Start|Elapsed\n11|2026-01-15T10:00:00|1-02:00:00\n12|2026-01-16T11:30:00|12:30.250\n",
        ["serial.csv"] = "Name,Start,Duration (min)\na,46083.375,30\nb,46083.385417,30\n",
        ["unix.csv"] = "Name,Start,Duration (s)\na,1773518400,30\nb,1773518410,30\n",
        ["nets.csv"] = "Name,Cidr\na,10.0.0.0/16\nb,10.0.0.1 - 10.0.0.9\nc,2001:db8::/32\nd,10.1.0.0/255.255.0.0\n",
        ["ports.csv"] = "Name,Range\na,443\nb,400-443\n",
        ["talks.csv"] = "Name,Range\na,09:00-10:00\nb,10:10 - 11:00\n",
        ["events.json"] = """
            [{"subject": "a", "start": {"dateTime": "2026-01-12T09:00:00", "timeZone": "Pacific Standard Time"},
              "end": {"dateTime": "2026-01-12T18:30:00.0000000", "timeZone": "UTC"}}]
            """,
        ["jobs.crontab"] =
            "A=b\n# note\n*/20 2-4 1,15 * mon root a --x\nCRON_TZ=UTC\n@weekly root b\n0 3 L jan-jun * root c\n",
        ["cron.csv"] =
            "Name,Schedule,Duration\na,0 2 * * 1#2,1h\nb,cron(5 4 ? * 2-6 *),1h\nc,TZ=UTC 0 0 9 * * MON,1h\n",
        ["rules.csv"] = "Name,Start,End,Recurrence,Until,Status\n"
            + "a,2026-03-02 09:00,2026-03-02 10:00,RRULE:FREQ=WEEKLY;COUNT=3 EXDATE:20260309T090000,,ok\n"
            + "b,2026-03-02T09:00Z,2026-03-02T11:00Z,every 2 days,2026-03-20,Denied\n",
        ["tasks.csv"] = """
            "TaskName","NextRunTime","ScheduleType","StartTime","StartDate","Days","Months","Repeat: Every","Duration"
            "a "x"","3/16/2026 2:00 AM","Monthly","2:00 AM","1/13/2026","Second TUE","JAN, MAR","Disabled","1h"
            "b","3/16/2026 2:00 AM","Weekly","2:00 AM","1/13/2026","MON","Every 2 week(s)","8 Hour(s)","1h"
            """,
        ["triggers.json"] = """
            [{"StartBoundary": "2026-01-05T02:00:00", "DaysOfWeek": 6, "WeeksInterval": 9, "Duration": "1h",
              "EndBoundary": "2026-03-01T00:00:00", "Repetition": {"Interval": "PT1H", "Duration": "PT2H"}}]
            """,
        ["schedules.csv"] = "name,freq_type,freq_interval,freq_subday_type,freq_subday_interval,freq_relative_interval,"
            + "active_start_date,active_start_time,active_end_time,Duration\n"
            + "a,32,9,8,2,16,20250101,220000,40000,1h\nb,8,65,1,0,0,20260302,500,235959,1h\n",
        ["graph.json"] = """
            {"value": [{"id": "1", "isAllDay": false, "cancelledOccurrences": ["OID.1.2026-04-06"], "recurrence": {
              "pattern": {"type": "relativeMonthly", "interval": 1, "daysOfWeek": ["monday"], "index": "first"},
              "range": {"type": "numbered", "numberOfOccurrences": 3, "recurrenceTimeZone": "Europe/Berlin"}},
              "start": {"dateTime": "2026-03-02T09:00:00", "timeZone": "UTC"},
              "end": {"dateTime": "2026-03-02T10:00:00", "timeZone": "UTC"}}], "@odata.nextLink": "x"}
            """,
        ["terms.csv"] = "Name,Days,Time,Start Date,End Date,Weeks\n"
            + "a,\"MW\nF\",\"9:00-9:50\n2-3pm\",2026-03-02,2026-03-20,1-3\n"
            + "b,Tue,MW 9:00-10:00; F 11-12,2026-03-09,2026-04-01,2\n",
        ["grid.csv"] = "Name,2026-03-02,2026-03-03\nann,22:00-06:00,OFF\nbo,Leave,\"9-12, 14-18\"\n",
        ["people.csv"] = "Day,ann,bo\nMon,09:00-17:00,\nTue,OFF,9am-5pm\n",
        ["ticks.csv"] = "Name,Start,End,Mon,Tue,Wed\na,09:00,10:00,x,,x\nb,23:00,01:00,0,1,1\n",
        ["compose.yaml"] =
            "services:\n  a: {ports: ['80:8080', '127.0.0.1:53:53/udp']}\n  b: {ports: ['80-90:80-90']}\n",
        ["genes.bed"] = "track name=x\nchr1\t10\t20\ta\t5\t+\nchr1\t15\t30\tb\t7\t-\n",
        ["team.ics"] = """
            BEGIN:VCALENDAR
            VERSION:2.0
            BEGIN:VEVENT
            UID:1
            SUMMARY:Week
             ly
            DTSTART;TZID=Europe/Berlin:20260316T100000
            DURATION:PT1H
            RRULE:FREQ=WEEKLY;INTERVAL=1;BYDAY=MO,TU;COUNT=4
            EXDATE;TZID=Europe/Berlin:20260323T100000
            END:VEVENT
            BEGIN:VEVENT
            UID:1
            RECURRENCE-ID;TZID=Europe/Berlin:20260317T100000
            DTSTART:20260330T083000Z
            DTEND:20260330T084500Z
            END:VEVENT
            BEGIN:VEVENT
            UID:2
            DTSTART;VALUE=DATE:20260331
            RRULE:FREQ=MONTHLY;BYMONTHDAY=31;UNTIL=20261231
            END:VEVENT
            END:VCALENDAR
            """,
    };

    private static string ExtensionOf(GraphFormat format) =>
        format == GraphFormat.Pajek ? "paj" : format.ToString().ToLowerInvariant();
}
