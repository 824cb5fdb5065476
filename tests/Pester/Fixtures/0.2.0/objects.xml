<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>System.Management.Automation.PSCustomObject</T>
      <T>System.Object</T>
    </TN>
    <MS>
      <S N="Name">graph-edges</S>
      <S N="Command">Import-UndirectedGraph rota.csv</S>
      <Obj N="Saved" RefId="1">
        <TN RefId="1">
          <T>ChordalTools.Graph</T>
          <T>System.Object</T>
        </TN>
        <ToString>rota (10 vertices, 12 edges)</ToString>
        <Props>
          <S N="Name">rota</S>
          <I32 N="VertexCount">10</I32>
          <I64 N="EdgeCount">12</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="2">
            <TN RefId="2">
              <T>ChordalTools.StoredForm</T>
              <T>System.Management.Automation.PSCustomObject</T>
              <T>System.Object</T>
            </TN>
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">8+f3sbgQ7mr+zVhtsL4JRopl7kByFbF4lUV3QzW8iSeqVnIvSizIULKqVvJLzE1VslIqyi9JVNJRCkstKslMTi1WsopWckwBiTil5inpKDnnpOYr6Si5pJYp6Si55mQq6Si5JVYq6Si5lxYr6Sh5JOaB1HqWgRR55SvF6ih5puflF6UWOycWpypZlRSVpuoouaakg0yuVnIrys9Vsoo20DHSMdEx1DHQMdYx0zHVMdEx17HQMY3VUQrJV7KKNtQx1jHVMdIxBkuYgSUtdSxBZhf7ZBaXpKbADA5PzUzPKAE52ljHSMdQx0THSMdIx1THGMw21DGK1VHyTS1KT00JzUstLE3MgWtIS8wpTtVRcs7PyS8C6TfQAUFDHUOwCcZgu03ATgIrAQUWSJmSbz4oVEJKU5V0lMJTU5R0lEIySkGBUgQKmuDEEnAQ5BWUlvgnZaUmg9xWreSWWVQM5StZGego+ZfnpYJtjdVRCsovBxkMiQ8QCxJI4KCAug9sFcijILPheg3AbgWFkakOLIwMDXQMDWN1lJxTc3JAZqHGJcTtxkqxOtGo8QoYRMIILIEcxxBxQ7A4SnKA+N8ELAFJLZAEAhGHGAQRgRgHCSmIOErCgUiYgg1CTleQQIU4FWIENKVBJCBOggpBEp8bOAIgToKIeIHSJEQYoh5iAVgYFFE6SkZKsbG1sbW1tbUA</BA>
              <Obj N="InputObjects" RefId="3">
                <TN RefId="3">
                  <T>System.Object[]</T>
                  <T>System.Array</T>
                  <T>System.Object</T>
                </TN>
                <LST />
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_Ada,Ben,3,Mon,_x000A_Cleo,Dev,2,Mon,_x000A_Eli,Fay,1,Mon,_x000A_Ben,Cleo,4,Tue,_x000A_Ada,Dev,2,Tue,_x000A_Dev,Eli,2,Wed,_x000A_Gus,Hana,5,Wed,_x000A_Fay,Gus,3,Thu,_x000A_Eli,Hana,1,Thu,_x000A_Hana,Ivo,4,Fri,_x000A_Ivo,Jo,1,Fri,_x000A_Fay,Jo,2,Sat,</S>
    </MS>
  </Obj>
  <Obj RefId="4">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-vertex-table</S>
      <S N="Command">Import-UndirectedGraph network.csv -VertexPath devices.csv</S>
      <Obj N="Saved" RefId="5">
        <TNRef RefId="1" />
        <ToString>network (13 vertices, 18 edges)</ToString>
        <Props>
          <S N="Name">network</S>
          <I32 N="VertexCount">13</I32>
          <I64 N="EdgeCount">18</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="6">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">nCTRmbZZQz6kVvOXBG3yOnICsfek2kz/2hdq5MlbyNWqVnIvSizIULKqVvJLzE1VslLKSy0pzy/KVtJRCkstKslMTi1WsopWSs4vSjVU0gHTRko6Sqkp6WA+iIbxjZV0lNIyi1LLE3NylHSU8tPSMpPBiiAskDIIC6SwuCS/KDE9VUlHKSkxObu0QElHqSyxNKdESUepuCCxKFUpVkfJMz0vvyi12DmxOFXJqqSoNFVHKTw1Mz2jpBjk3tC8TBAj2lLHUscEDC10DMHQXMdYx0jHMFZHySU1OTM3MScgJxHsD4NaHSXPvILSEv+krNRkkO5qJbfMomIoX8nKQEfJvzwvtQjk51gdpaD8chALEjYgFiSQYM5Q0lEKziwBOxWuy0DHUMdIx1jHRMdUx0zHXMdCx1LH0EDH0FDH0ChWR8k5NScHZBAiRC2VdJR8UlNTipVidSCioIBCFQWFMij0TZR0lCJBkQNSChIEKQUJIgwAiYLCFyTqUZqTAzYVKVYsUKyDxAfIaBCGGw0RBhmORRhkOkgYbjoiKs1RDIdHLEgHXDUslkGmwwUhUa6jBDIX6pfY2thaHSXXlHRQAqxWcivKz1WyijbQAUFQNEMC2ggayMY6ID40qGN1lELylayiITEBiQtTHWOoUhMdUIqBKtUxBaWzYp/M4pLUFIxEFm1iAI48GGlkoANCeqbgZAZyhZGpDgQZGugY6JmCcKyOkm9qUXpqSmheamFpYg48yaYl5hSn6ig55+fkF4EyGygdgGynKEGCwwXsX3iqjEVKxKBQwZUcdQyNdQxNdAxNdQzNdAzNsaZOUL4HxZSJATghgbigOAKlMhBtiCkMUo0kDOKCVINoLMKgpIEkDDITKbEaIYwH6ceUAZkM0gOiQSqM9EzB7gQMxAeJQxIyiGUIFkfwISyQHmQZEB8iA3YYkh4QH2QqiIboAPFA6hHJ3whiOSyQsEpg1YFQCc8z0ECB82HZxgDqQxgfKUzAUqBsU1tbCwA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_core1,core2,40,,_x000A_core1,edge1,10,,_x000A_core1,edge2,10,,_x000A_core2,edge2,10,,_x000A_core2,edge3,10,,_x000A_core1,firewall,20,,_x000A_core2,firewall,20,,_x000A_edge1,edge2,2.5,,_x000A_edge1,office1,1,,_x000A_office1,office2,1,,_x000A_office2,office3,1,,_x000A_office3,edge3,1,,_x000A_edge2,storage,25,,_x000A_core1,storage,25,,_x000A_core2,storage,25,,_x000A_storage,backup,10,,_x000A_backup,vault,0.5,,_x000A_vault,firewall,0.5,,</S>
    </MS>
  </Obj>
  <Obj RefId="7">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-objects</S>
      <S N="Command">Import-Csv services.csv | ConvertTo-UndirectedGraph</S>
      <Obj N="Saved" RefId="8">
        <TNRef RefId="1" />
        <ToString>(12 vertices, 15 edges)</ToString>
        <Props>
          <S N="Name"></S>
          <I32 N="VertexCount">12</I32>
          <I64 N="EdgeCount">15</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="9">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">/iUegVmqp4DvGDdzvQ/qdhuF81/qjSZP5oJ+C2LaIzGqVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilYqT01S0lFKLMhU0lFKTkzOSAXxSksylHSU8otSUouKlXSUUjKLUpNL8osqlXSUSvKzU/NAgkmZOTmZeelKOkrFJfnJ2Uo6SjmpKempRUo6SkWpBflFJSBFiUXJGZllqUqxgOkoeabn5RelFjsnFqcqWZUUlabqKLmmpIMcUa3kVpSfq2QVbaBjoGMIhsY6xjqmOiY6JjrmOuY6ljqWOoYGsTpKIflKVtGGOkY6RjrGOiY6pjpmOmY65joWOhZgFTqGhjqGhiC7in0yi0tSU2AW+aYWpaemhOalFpYm5oSnZqZnlBQrWaUl5hSn6ig55+fkF4ECBxQeIM15BaUl/klZqckgRdVKbplFxVC+kpWBjpJ/eR4oWEDOBTkF5hCQM0DOBDvCSMfQWMfQJFZHKSi/HGxubW1tLQA=</BA>
              <Obj N="InputObjects" RefId="10">
                <TNRef RefId="3" />
                <LST>
                  <Obj RefId="11">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">web</S>
                      <S N="To">api</S>
                    </MS>
                  </Obj>
                  <Obj RefId="12">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">web</S>
                      <S N="To">cache</S>
                    </MS>
                  </Obj>
                  <Obj RefId="13">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">api</S>
                      <S N="To">cache</S>
                    </MS>
                  </Obj>
                  <Obj RefId="14">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">api</S>
                      <S N="To">auth</S>
                    </MS>
                  </Obj>
                  <Obj RefId="15">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">api</S>
                      <S N="To">orders</S>
                    </MS>
                  </Obj>
                  <Obj RefId="16">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">auth</S>
                      <S N="To">directory</S>
                    </MS>
                  </Obj>
                  <Obj RefId="17">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">auth</S>
                      <S N="To">tokens</S>
                    </MS>
                  </Obj>
                  <Obj RefId="18">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">directory</S>
                      <S N="To">tokens</S>
                    </MS>
                  </Obj>
                  <Obj RefId="19">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">orders</S>
                      <S N="To">billing</S>
                    </MS>
                  </Obj>
                  <Obj RefId="20">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">orders</S>
                      <S N="To">stock</S>
                    </MS>
                  </Obj>
                  <Obj RefId="21">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">billing</S>
                      <S N="To">stock</S>
                    </MS>
                  </Obj>
                  <Obj RefId="22">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">billing</S>
                      <S N="To">ledger</S>
                    </MS>
                  </Obj>
                  <Obj RefId="23">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">ledger</S>
                      <S N="To">reports</S>
                    </MS>
                  </Obj>
                  <Obj RefId="24">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">ledger</S>
                      <S N="To">archive</S>
                    </MS>
                  </Obj>
                  <Obj RefId="25">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="From">reports</S>
                      <S N="To">archive</S>
                    </MS>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_web,api,1,,_x000A_web,cache,1,,_x000A_api,cache,1,,_x000A_api,auth,1,,_x000A_api,orders,1,,_x000A_auth,directory,1,,_x000A_auth,tokens,1,,_x000A_directory,tokens,1,,_x000A_orders,billing,1,,_x000A_orders,stock,1,,_x000A_billing,stock,1,,_x000A_billing,ledger,1,,_x000A_ledger,reports,1,,_x000A_ledger,archive,1,,_x000A_reports,archive,1,,</S>
    </MS>
  </Obj>
  <Obj RefId="26">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-groups</S>
      <S N="Command">Import-IntervalGraph bookings.csv -Name Id -Start From -End To -GroupBy Room -Gap 15min -Closed</S>
      <Obj N="Saved" RefId="27">
        <TNRef RefId="1" />
        <ToString>bookings (18 vertices, 14 edges)</ToString>
        <Props>
          <S N="Name">bookings</S>
          <I32 N="VertexCount">18</I32>
          <I64 N="EdgeCount">14</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="28">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">Jiyq+6qi0XRAc20J1Xl3e2GD1wKaBr0mCNucA27tdUaqVnIvSizIULKqVvJLzE1VslJKys/PzsxLL1bSUQpLLSrJTE4tVrKKVnIyMFTSUXIyMAKTxmDSBEyagkkzMGkOJi3ApCWINDQAk2C9hmC9hmC9hmC9hmC9hmC9hmC9hhZKsTpKnul5+UWpxc6JxalKViVFpak6Sp55BaUl/klZqcklxSDXumUWFUP5SlYGOkr+5XmpRSCXxuooBeWXg1gQL4FYSp4pSiDh/FwlHSW3IjAVkq+koxRcklhSCvKqe2lqcQnIarg5BjqGOkY6xjomOqY6ZjrmOhY6ljqGBjqGhjqGRjqGxjqGJjqGpjqGZjqG5rE6Ss6pOTkgm2AB5VhSlFkKss3IwMhM18BU19BIwcDSygAUHEhChsYQIceCgqL8slSQK4MTc1KLFUqKEjPzMvPSlWJ1QEaCQg6bkYbGVsboRppiGBlQlJ9SmlyikJKamw81EBQJWA00g+hGdqM5RAjJjY45OQoZiXkpxVDTQJGJzTRsPjaAmBaUWggKcrCXA4pSi4sVkooyU9MQXgYlDWxmGkINQHahISQUkM30Sy1XKC5JLCoBpQpIIIKSGVYTodqRTYTGC7KJAYlFJXmpRQo5pXnJGVCPg9IsViNNIC5CNtIMIoRsZHBiWmpJpUJyfmlRcSrUSHDmyU8sSinKB6dTJCMMLCBGIAnBQgMpcpxAmhVyU1NLEIEJzosgcUxDDQ0hEYJsqAlECNnQ0pT01BKFotSyzNRyiEshWRuHodBEiGwolmRUmpIJynTRSk6G4BICu2EGlpjehjoaOTB9UtMTc6BOA+UXcDhg8a8BpmlGEP8im+aZV5JaBPIsNI1Dii3sDjQ0wjQSmgCQjQwuLSjIyUwtUijLLIb7G5R1gktKUzJBxRFScGHPOuDMjhQtAfkpyYngggsUhqAsg80sWCmDZLwhNDUim5WRX5KvUJyRnw+LE1CGwWoeNPSRzYMGAbJ/w1OTMvMSi6BRAsoqWA2DZjVkw7AEnktqcWZ6HmoCBGUVrEbiTn3I7gstTi1SKC4pTalUio2tja0FVTKgSE8EleTVSuAaRskq2gBcDRjoQCoEUHVgDq0ULEAVArRWiNVR8gHFhFU0pNoAqTYEVx+gysMUXIlYgGoPmPpaHaWQzNzUnMy8VFB95liRWaxkpeSSWJIKqZeKQPVctKG5uYWpuZmJgYEOmGlpZAZlmhkYwpjICiwMDKAKTC1MEdrMjGCi5iZwbRbGcKYlSB/ECnMLuFoLQwuYNgtLuLnIzjFAKEAyDCEKNjdWR8kVVFlYQbxjiSYNttbMwBRhLXY/wLWZGRjDfQZyNyxsTGCiKIYh3GVhDrfCEhEgCE+imIvwL0ItxNxYHSX3ovzSAlB9rwQv/cljIBdSlLDh2YAwI1ZHKSA/Mw+cvMyMLQ1NDM2NjUAhDsY6ECELczMwF0TAhCxNQDwwhgpZmoCDH0XIAl2VkQHCdAOoRiw2mpthmIVFyMIIYRjULGxCmK63NAa7EkxANBoZIDkMImRobojuekNsjjDAUGVpiOEuzMDBGhKmYCeBCagjLDCNN7fAjA6EG2ChamGKEYSY3sYW29iMBwwjCLGFFxanYnEElsSExV0EwgvUri/NAXVGqpWcc/KLU1NgXQP3xAIlK1B2BQeigY5SQGpRZn4KuFsAzqj+aeBiHFSEw7ChDgIa6UBhbG1tbS0A</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_B01,B04,1,,Overlap 2026-05-12 09:00 to 2026-05-12 10:00 in Atrium_x000A_B01,B05,1,,Overlap 2026-05-12 10:00 to 2026-05-12 11:30 in Atrium_x000A_B01,B06,1,,Overlap 2026-05-12 11:30 to 2026-05-12 13:00 in Atrium_x000A_B02,B07,1,,Overlap 2026-05-12 14:30 to 2026-05-12 15:00 in Atrium_x000A_B03,B07,1,,Overlap 2026-05-12 16:00 to 2026-05-12 16:30 in Atrium_x000A_B04,B05,1,,Overlap 2026-05-12 10:00 in Atrium_x000A_B05,B06,1,,Overlap 2026-05-12 11:30 in Atrium_x000A_B08,B11,1,,Overlap 2026-05-12 09:30 to 2026-05-12 10:00 in Boardroom_x000A_B09,B11,1,,Overlap 2026-05-12 11:00 in Boardroom_x000A_B09,B12,1,,Overlap 2026-05-12 11:00 to 2026-05-12 12:00 in Boardroom_x000A_B09,B13,1,,Overlap 2026-05-12 12:30 to 2026-05-12 14:00 in Boardroom_x000A_B11,B12,1,,Overlap 2026-05-12 10:30 to 2026-05-12 11:00 in Boardroom_x000A_B15,B17,1,,Overlap 2026-05-12 13:00 to 2026-05-12 14:30 in Studio_x000A_B15,B18,1,,Overlap 2026-05-12 15:00 to 2026-05-12 16:30 in Studio</S>
    </MS>
  </Obj>
  <Obj RefId="29">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-resources</S>
      <S N="Command">Import-IntervalGraph talks.csv -Name Title -Resource Room, Speakers -Separator ";"</S>
      <Obj N="Saved" RefId="30">
        <TNRef RefId="1" />
        <ToString>talks (10 vertices, 3 edges)</ToString>
        <Props>
          <S N="Name">talks</S>
          <I32 N="VertexCount">10</I32>
          <I64 N="EdgeCount">3</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="31">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">1y/sSbsXRtMsoEAXqfe1MgM2Hbcep8T8VNPUf2xf9dqqVnIvSizIULKqVvJLzE1VslIqSczJLlbSUQpLLSrJTE4tVrKKVvIvSM3LzEtX0lGKSi3K103JL88rycxNVShILEnOgEiEpBaXZOalK1TmlxYpFCcXZRaUgEwJTk0uSi0pVsjMUyjILEjNycxLBQkH5CTmgUxUSExJKUotLlYoLkhMTlXSUfLJTM8oAcvA3OGck5oIFkhUSMksSk0uyS+qVNJRCkjMS82xUsjJTEtVyM9TSE7MyVHSUXJKTM4uLShWKMlILFEoSi0uyS8Cmeqck18McmasjpJnel5+UWqxc2JxqpJVSVFpqo6SZ15BaYl/UlZqckkxKCDcMouKoXwlKwMdJf/yvNQiUDjE6igF5ZeDWJDQArGUQjJLckB2BJckFpUo6Si55qUogdTl5yrpKAUXpCZmgzTHIhljoGOoY6RjrGOiY6pjpmOuY6FjGauj5JyakwMyEDm0jQyMzHQNLHUNzRUMLK0MDJR0lFCFjEFCHhC/O6YkKsXqROOOIlStJqaophkaWIGFoKY5peZZKzjnpOaDzcQRuwRNBLvPMS8vtUJJR8kltQxsGI40gWSYoYEVWCeykKGVIcjFMMPgTsOZlFA1oweeoREkPKHedc3JBLsNM/2hGoPhLCOIS6HGuCVWWiu4lxaDzcKRcgkaiOJPp9Q8sGHY0zuyWcYQlyALmUCEoI5zTEm0VnBJLbNWcEusBBuKI7ugGoERcqaQkIPFBCxaYZkMJY0amkKiDdlIU5SEBk62sbWxtTpKIZm54BIClAkdKzKLlayUXBJL4JkLlDsMzS0szYxNzQwMdCBMC2MsTBNDA5ioiZEFnGkC12aCYJoawhWYGsMVmFoYGhjEgnMzwlpzE7hRhpYIJsIuY3O4qBlCrYURXNQc7lpTU7gCU3O4AlNLS7C1AfmZeaDCKNrM2NLI1MjYyMQABnSgQiZGMBEDmJApyNsQUZiQhTmED3IjVCMWVeYWGKowhUwMTDFUWZqhC5kYY7jLxBDD9SYIo2Cux6YKHI8QG6AeMrHAsNHUCMNGUwMMG0HBDTHJAGajqYklTAQuZIYIL1BpX5oDqgCrlUBpOzVFySotMac4VUfJPbEAXDMEpBZl5qeAmUGpxfmlReD6slrJOT+nNDcPlHCUgvIxKgJQRQuWQ+RLUNWVmqekowQu1nSUkPMWYDpKoMJJRwmUaXWUIIUL1Ab/NCWraFB1YqhjqAOjDWN1lMCVEcgOAx0jHVMdcx1LHUNDHUMTHUMzHSMDHSMjHSOTWB2lsMScUpAHwWaAlEIqJRMdYx0DHTMdA3DlZKJjBDYbZAyoyjLQMYytra3VUXJNSQdprlZyK8rPVbKKNtQx0TGP1VEKyVeyijbWMdWxANW3xT6ZxSVIYeebWpSemhKal1pYmpgTngqq74vhAeucn5NfBAsfkC0A</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_Zero-downtime patching,Secrets in pipelines,1,,Overlap 2026-09-17 10:30 to 2026-09-17 10:45; Speakers 'Cleo'_x000A_Planning address space,Lightning talks,1,,Overlap 2026-09-17 11:30 to 2026-09-17 12:00; Room 'Hall'_x000A_Panel: life on call,Backups that restore,1,,Overlap 2026-09-17 14:00 to 2026-09-17 14:30; Speakers 'Dev'</S>
    </MS>
  </Obj>
  <Obj RefId="32">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-across</S>
      <S N="Command">Import-IntervalGraph subnets.csv -Range Cidr -Across Vpc</S>
      <Obj N="Saved" RefId="33">
        <TNRef RefId="1" />
        <ToString>subnets (10 vertices, 5 edges)</ToString>
        <Props>
          <S N="Name">subnets</S>
          <I32 N="VertexCount">10</I32>
          <I64 N="EdgeCount">5</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="34">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">93heFgP7DpOQwb03+sQCZBmKvFlF8ZKB4tG60P2W876qVnIvSizIULKqVvJLzE1VslIqLk3KSy0pVtJRCkstKslMTi1WsopWKijKT9EtT01S0oEwEwsKYMyUxJJEGDspMTm7FCRTklpcopuYk6OkowRm5uQnpijpKOWnpWUmp+qWZxalInHTS1OLS0BGJBaV5KUW6ZYV5CHx0jJzUouVYnWUPNPz8otSi50Ti1OVrEqKSlN1lDzzCkpL/JOyUpNLikF+cMssKobylawMdJT8y/NSi0AeiNVRCsovB7EgHgWxID7WUQorSFbSUXLOTCkC2QLXYqBjqGOkY6xjomOqY6ZjrmOhYxmro+ScmpMD0owRJEo6SoYGemCob2SiFKsDVYEIKZgKQz0DFBVIAQhTYgRSYowwBB6uoHiAKLIA2aVvZABWBA5jRHBDVEDdYoRQAY0FkGqIEkOIIRDnYo0cZHWGZmCjoOpgsQbhgtRZGukZmkHdBbG1AFuMgpQa6BnqmYA8CbEapg4S1zpKUD5IpTnIULgzY2tja0HRXpJaVJYIiohqJXCcK1lFQ+LLVMdAx1jHWMdcx0THLFZHySexuARJEhKhEMlaHaWQzNzUnMy8VFDacazILFayUnJMSSlKLQal/+CSxCJQsoo2NDM3NzcyNDPQgbBMDM2gLDNzIx1DMwsjSzMTEwuoGFSdhbG5mSVYHZRlbGRsZGRsamoENsbC2MLcyEDHyMLCzNzI0tzIIlZHyTUvBZS0YJaYQg00MzeEsIwNLYxB1hkbGJiagFjm5uZQMXMLY3NLU7A6SwNjI2NDHYh1ZlCFFsYWluamMOssLYxjdZQC8jPzcPgPZjWyT8GGm5sbQfyMsBrhewtkhyHCCzAkJyJCBOpYaNgYmpmjOBscShg+AAWYoZk5ql/MjSxQvRVUCiovrKqVnHPyi1NTYEWFe2IBuEgISC3KzE8BMx2Ti/KLweWGc35OaW6ekhW0LAAVhaCYAJd10CIMXnohiiZQcRGWmFOa6p8GTmIGOiBoCC43QAnNOLYWBAA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_prod-web,test-all,1,,Overlap 10.0.0.0 to 10.0.0.255; Vpc 'prod' and 'test'_x000A_prod-app,test-all,1,,Overlap 10.0.1.0 to 10.0.1.255; Vpc 'prod' and 'test'_x000A_prod-data,test-all,1,,Overlap 10.0.2.0 to 10.0.3.255; Vpc 'prod' and 'test'_x000A_test-load,office-wired,1,,Overlap 10.1.0.0 to 10.1.0.255; Vpc 'test' and 'office'_x000A_office-wired,partner-vpn,1,,Overlap 10.1.4.0 to 10.1.4.255; Vpc 'office' and 'partner'</S>
    </MS>
  </Obj>
  <Obj RefId="35">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-calendar</S>
      <S N="Command">Import-IntervalGraph calendar.ics -After 2026-01-01 -Before 2027-01-01</S>
      <Obj N="Saved" RefId="36">
        <TNRef RefId="1" />
        <ToString>calendar (14 vertices, 17 edges)</ToString>
        <Props>
          <S N="Name">calendar</S>
          <I32 N="VertexCount">14</I32>
          <I64 N="EdgeCount">17</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="37">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">2BQ+1gj2v2exBZfaUF5yhlZz5nF8GuhkpRmG7nijg5mqVnIvSizIULKqVvJLzE1VslJKTsxJzUtJLFLSUQpLLSrJTE4tVrKKVgouScxL0S0tUNKBMxU0jDRB3MSc1GKFkqLEzLzMvHQlHSWn/MSiFIXc1NQSCN8zryS1qCwztbxYSUcpoCi1uFghqSgzNQ0i65JanJmep1CUClIB0l2akp5aoqNQnJqcn5eiUJRfmpcC0pdYVJKXWqSQU5qXnAHiF+WnlCaXKKSk5uaDHZGWWlKpkJxfWlScqqSj5FiaklmipKPkl1quUFySWFSSWgSyPbi0oCAnM7VIoSyzOLNEKVZHyTM9L78otdg5sThVyaqkqDRVR8kzr6C0xD8pKzW5pBgUMG6ZRcVQvpKVgY6Sf3keyDSr6FgdpaD8clDwQEIPxFIKLs3NTSyqBLkJZK+SjpIr2AOOOTkuiSDh0MwUkMVwUwx0DHWMdIx1THRMdcx0zHUsdCx1DA10DA11DI10DI1jdZScU3NyQGajxIKRgZGZroGprqGRgoGllYGBlYGBko4SqqihKUTULTEHHCrQONE1dEitSMwtyEnVS87PVYrVwW6wMVaDwaIkGIyeOlBdiMXdhkZWxlDfoLvbCMPd6GmNsOkGOE03xjAdJeWiGg1zIpKooSE8GtAdboJhNEY+QDYI5H1IzKGKmuCIT1MM49FzFbI5CGciixrhdLwZhulO2PMosnGGVrA0gixqjNMScwxLAtByPLI5CMciixrjjFoLTNNRyw/sxiCLmuA03BLD8OBE1NII1Rxsad4MZ8AYGmAYDyvc4MaC8ySGscYKhohwQk+RhphlAFpZiWo6Rno3VsCT3g0xcypa0YtUVKGYhGQrPtej5dVYHSXvzLwUUCFpoGOkY6RjomOgM8Cs2NrYWlBlAqr8EkHld7USuCZRsoo20DEFu88QXPRDCn9o8R+ro+STWFwCVWSsA1ICqR9ANYSJjjmojgAZHJKZm5qTmZcKqqEcKzKLlayUXBJLQHVfMKjeAQWFobm5ham5mYmBgQ6IaWZmZAFlIomiMC2MYAosDAzgTGMzONPEFM40h6u1NIIrsDTBYpuZmQlMgZk5yNxYcKWIcKK5MdRUMzNjcyjT1MIS4QJDuMMtkBxjhFCL5BgDuFpkd5nBXGtmYIhwDNwwiLsgwWQOEo3VUQrIz8wDtQCizYwtDU0MzY2NQG4HYx2okIkhmAsiIEJGppZmIB4YQ4XMDEzBXBABEcJmloUpOMhBigxwqzK3QDfe0BxhOkyjhYEJ2BwQATPLDNN4S4ROqCosGi0QRsGNNzQGmQzGMI3mGO7CphEwS4RhMI2YQpYI02E2WhpihL0lkvkQs7CFvTlGSBiZGaI7wsgMI3CwCSGbBWr6leaAmsbVSs45+cWpKUpWaaBWlo6Se2IBuJkYkFqUmZ+iZGVQW1tbCwA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_Stand-up,Sales training,1,,Overlap 2026-05-12 09:00 to 2026-05-12 09:15_x000A_Stand-up,Board meeting,1,,Overlap 2026-05-12 09:00 to 2026-05-12 09:15_x000A_Stand-up (2),Audit,1,,Overlap 2026-05-13 09:00 to 2026-05-13 09:15_x000A_Sales training,Board meeting,1,,Overlap 2026-05-12 09:00 to 2026-05-12 10:30_x000A_Sales training,Interviews,1,,Overlap 2026-05-12 09:30 to 2026-05-12 11:00_x000A_Sales training,Press briefing,1,,Overlap 2026-05-12 10:00 to 2026-05-12 10:45_x000A_Sales training,Design review,1,,Overlap 2026-05-12 11:00 to 2026-05-12 12:00_x000A_Sales training,"Budget, second round",1,,Overlap 2026-05-12 11:15 to 2026-05-12 12:30_x000A_Sales training,Partner lunch,1,,Overlap 2026-05-12 12:00 to 2026-05-12 12:30_x000A_Board meeting,Interviews,1,,Overlap 2026-05-12 09:30 to 2026-05-12 10:30_x000A_Board meeting,Press briefing,1,,Overlap 2026-05-12 10:00 to 2026-05-12 10:30_x000A_Interviews,Press briefing,1,,Overlap 2026-05-12 10:00 to 2026-05-12 10:45_x000A_Design review,"Budget, second round",1,,Overlap 2026-05-12 11:15 to 2026-05-12 12:00_x000A_"Budget, second round",Partner lunch,1,,Overlap 2026-05-12 12:00 to 2026-05-12 13:00_x000A_Product demo,Safety course,1,,Overlap 2026-05-12 14:00 to 2026-05-12 14:30_x000A_Audit,New starters,1,,Overlap 2026-05-13 09:30 to 2026-05-13 11:00_x000A_Audit,Supplier visit,1,,Overlap 2026-05-13 11:00 to 2026-05-13 12:00</S>
    </MS>
  </Obj>
  <Obj RefId="38">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-workbook</S>
      <S N="Command">Import-IntervalGraph jobs.xlsx -TimeZone Europe/Berlin</S>
      <Obj N="Saved" RefId="39">
        <TNRef RefId="1" />
        <ToString>jobs (14 vertices, 24 edges)</ToString>
        <Props>
          <S N="Name">jobs</S>
          <I32 N="VertexCount">14</I32>
          <I64 N="EdgeCount">24</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="40">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">UWDu/szNjKU72zbyLSwSKqd+DQN74PQp4+HN8AfD6Q6qVnIvSizIULKqVvJLzE1VslLKyk8qVtJRCkstKslMTi1WsopWckpMzlYoLVBISSxJTEosTgXJw8TSMnNSFYozEovAosF5iQXFGfklCmG+IEXByYl5Cmn5RQplmUWlEH0BiSXJGQrlqUkKxalFZalFIGUQsdzEzBwkwaDUvNRyhWSQM9IykxNLwOY7FiVnZJalKuTkp4M0hhakFyWmpCqkZRallifm5CjpKIUWpCSWpCoUl2eWJGeA9YSkFpcopCVm5uSXpRYp6SgFV+YlK2TmlaXmleQXVSrpKAWlJpVm5qQoZOalpFaAtQSlphWlFmcoFKUW5BeVFCvF6ih5puflF6UWOycWpypZlRSVpuooeeYVlJb4J2WlJpcUgwLQLbOoGMpXsjLQUfIvzwP5zyo6VkcpKL8cFJSQUAaxlLzyk5R0lJxS0zPzlHSU3DLzMoszlHSUnPOLS5R0lAIy8/JSU0AWw00x0DHUMdIx1jHRMdUx0zHXsdCx1DE00DE01DE00jE0jtVRck7NyQGZjT3GjAyMzHQNjHUNTRSMDKwMQEhJRwlZ1NDKGCpqoaSjlJevFKuDMAo1opG1GVgZmloZGGAYZgIVNUUYhpY+UE2BWY4samgFM8UMyRTMZIWqB5vnjBFeVtJRqkwFxWq0EiTpoSZHZLOMELqQgs8Y7mNzhKsgRqGlYlSzsIWTMTzQkXyINfGjmoUttIzhoWWCcBdankE2BeEPuKipgoEB3BRDhClYshpCD3LUmyoYINKRJVJQY+ZMhAEgSzECB2wSLPqRAho9QyMbY4gZX6YKBohYRE6L6OUAqjkY4WuqYICahqAZBLP4QDbICJ5UkEUREYUS6ailDlLmBPsBm4tM4P6FxXisjpJ3Zl4KqBww0DHSMdIx1DHQGWBWbG1sLai8LEktKksEFVHVSuDCUskqGuQ2EDbUAUFQ+QYr4cxidZR8EotL4IogCkBKQEUgqBA00zEDGRySmZuak5mXCiqEHSsyi5WslFwSS1JBZX1JIqj8too2NDc3NjW0MDEw0IEwLY1hTCMDIzjTyADONDWDM81M4UxzuAnGBoYwUWMjCzjT2BzONEOotYBbYWJgCVNgYmhhYBCro+QKiS2wu4yM4UYZmcCNQmZawo1CdoEh3OHGhnALjE3hDjdGuMDYEu5wEwO4NhNjuH9NzOBhY2JuBHZiQH5mHqiSizYztjSwNDQ0NAPpBGMdqJA5mAcmYEJGpmAuiIAJmVuCeGAMEzIGuwJFCIsqU1DUgBUZQDUaGWFqtLCAKAF5C+IuI2NjdCFDS4RbYWaZYBpvgOFHI1NQMEOMg2nENN7IAtN4hFEw1xsbYrjeyAwjcIyNMFxvZIkwDOoIY2MM1wOGxXhjM4zAMTbB8JCxJUakGSNEYK43MUC4PlZHyT8trTgVkj4MdMyojECtp9IcUEu0Wsk5J784NUXJKi0xpzhVR8k9sQDc0gpILcrMT1GyMqitra0FAA==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_Back up databases,Back up file shares,1,,Overlap 2026-03-14 20:15+01:00 to 2026-03-14 21:30+01:00_x000A_Back up databases,Snapshot VMs,1,,Overlap 2026-03-14 20:30+01:00 to 2026-03-14 21:30+01:00_x000A_Back up databases,Scan for viruses,1,,Overlap 2026-03-14 21:00+01:00 to 2026-03-14 21:30+01:00_x000A_Back up file shares,Snapshot VMs,1,,Overlap 2026-03-14 20:30+01:00 to 2026-03-14 21:45+01:00_x000A_Back up file shares,Scan for viruses,1,,Overlap 2026-03-14 21:00+01:00 to 2026-03-14 21:45+01:00_x000A_Snapshot VMs,Scan for viruses,1,,Overlap 2026-03-14 21:00+01:00 to 2026-03-14 21:45+01:00_x000A_Scan for viruses,Patch web servers,1,,Overlap 2026-03-14 22:00+01:00 to 2026-03-14 23:00+01:00_x000A_Scan for viruses,Patch mail servers,1,,Overlap 2026-03-14 22:15+01:00 to 2026-03-14 23:00+01:00_x000A_Scan for viruses,Renew certificates,1,,Overlap 2026-03-14 22:30+01:00 to 2026-03-14 23:00+01:00_x000A_Patch web servers,Patch mail servers,1,,Overlap 2026-03-14 22:15+01:00 to 2026-03-14 23:15+01:00_x000A_Patch web servers,Renew certificates,1,,Overlap 2026-03-14 22:30+01:00 to 2026-03-14 23:15+01:00_x000A_Patch mail servers,Renew certificates,1,,Overlap 2026-03-14 22:30+01:00 to 2026-03-14 23:30+01:00_x000A_Patch mail servers,Archive logs,1,,Overlap 2026-03-14 23:15+01:00 to 2026-03-14 23:30+01:00_x000A_Renew certificates,Archive logs,1,,Overlap 2026-03-14 23:15+01:00 to 2026-03-14 23:45+01:00_x000A_Archive logs,Upgrade firewall,1,,Overlap 2026-03-15 00:00+01:00 to 2026-03-15 00:45+01:00_x000A_Archive logs,Update switches,1,,Overlap 2026-03-15 00:15+01:00 to 2026-03-15 00:45+01:00_x000A_Upgrade firewall,Update switches,1,,Overlap 2026-03-15 00:15+01:00 to 2026-03-15 01:30+01:00_x000A_Upgrade firewall,Test failover,1,,Overlap 2026-03-15 01:00+01:00 to 2026-03-15 01:30+01:00_x000A_Update switches,Test failover,1,,Overlap 2026-03-15 01:00+01:00 to 2026-03-15 01:45+01:00_x000A_Update switches,Sync inventory,1,,Overlap 2026-03-15 01:30+01:00 to 2026-03-15 01:45+01:00_x000A_Test failover,Sync inventory,1,,Overlap 2026-03-15 01:30+01:00 to 2026-03-15 02:00+01:00_x000A_Sync inventory,Rebuild indexes,1,,Overlap 2026-03-15 02:15+01:00 to 2026-03-15 03:00+01:00_x000A_Sync inventory,Refresh reports,1,,Overlap 2026-03-15 02:30+01:00 to 2026-03-15 03:00+01:00_x000A_Rebuild indexes,Refresh reports,1,,Overlap 2026-03-15 02:30+01:00 to 2026-03-15 03:45+01:00</S>
    </MS>
  </Obj>
  <Obj RefId="41">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-daily</S>
      <S N="Command">'a,23:00,01:00', 'b,00:30,02:00', 'c,12:00,13:00' | ConvertFrom-Csv -Header Name, Start, End | ConvertTo-IntervalGraph -Repeat Daily</S>
      <Obj N="Saved" RefId="42">
        <TNRef RefId="1" />
        <ToString>(3 vertices, 1 edge)</ToString>
        <Props>
          <S N="Name"></S>
          <I32 N="VertexCount">3</I32>
          <I64 N="EdgeCount">1</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="43">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">a2MMedQcg2GjLjtYBIMNo2vrtPSzHfciZTkF08yjbm+qVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlLSUUpWitVR8kzPyy9KLXZOLE5VsiopKk3VUfLMKygt8U/KSk0uKQaZ4pZZVAzlK1kZ6Cj5l+elFoFMMtAx1DGK1VEKyi8HcWNrQXpLUovKEnMQGgFTsoo21DHUMYjVUfJJLC6Bc2t1lEIyc1NzMvNSQZY4VmQWK1kpuZQWJZZk5ucp6SgFlyQWgRwQbWFkYWCgYwgiTIyNDEAmuealgGy0NDAwMNAxNzIw0DExswDLBORn5iF0geRBSsAKYRyQSTA2SC+MDTYczgGZB+WAvFiaAwq8aiXnnPzi1BQlq7TEnOJUHSX3xAJwmASkFmXmpyhZWZiZQDUZGNTW1tYCAA==</BA>
              <Obj N="InputObjects" RefId="44">
                <TNRef RefId="3" />
                <LST>
                  <Obj RefId="45">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Name">a</S>
                      <S N="Start">23:00</S>
                      <S N="End">01:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="46">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Name">b</S>
                      <S N="Start">00:30</S>
                      <S N="End">02:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="47">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Name">c</S>
                      <S N="Start">12:00</S>
                      <S N="End">13:00</S>
                    </MS>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_a,b,1,,Overlap 00:30 to 01:00</S>
    </MS>
  </Obj>
  <Obj RefId="48">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-numbers</S>
      <S N="Command">1..4 | ForEach-Object { @{ Start = $_; End = $_ + 1.5 } } | ConvertTo-IntervalGraph</S>
      <Obj N="Saved" RefId="49">
        <TNRef RefId="1" />
        <ToString>(4 vertices, 3 edges)</ToString>
        <Props>
          <S N="Name"></S>
          <I32 N="VertexCount">4</I32>
          <I64 N="EdgeCount">3</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="50">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">sVBXJLb6dS31ABD6oDhaeB2T+boLx6CzWgp0wAQ4lDyqVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilYyVNJRMlLSUTJW0lEyUYrVUfJMz8svSi12TixOVbIqKSpN1VHyzCsoLfFPykpNLikGmeSWWVQMGJSvZGWgo+RfnpdaBDLNQMdQx0jHOFZHKSi/HCQQWwvSXZJaVJaYg9CqZBVtoANWG6uj5JNYXAIWAGk1AmkIycxNzcnMSwVZ5ViRWaxkpeRXmpuUWqSkoxRcklgEckQ0SLWxjkmsjpJrXgrIKiM9Ux1jPVMdEz1THVM901gdpYD8zDyIWgMdI1MdIwMdY1MdYwMdE1MdEwMdU5ASl9TkzNzEnICcRHBwGOooBZXmgAKmWsk5J784NUXJKi0xpzhVR8k9sQDs14DUosz8FCUrg9ra2loA</BA>
              <Obj N="InputObjects" RefId="51">
                <TNRef RefId="3" />
                <LST>
                  <Obj RefId="52">
                    <TN RefId="4">
                      <T>System.Collections.Hashtable</T>
                      <T>System.Object</T>
                    </TN>
                    <DCT>
                      <En>
                        <S N="Key">End</S>
                        <Db N="Value">2.5</Db>
                      </En>
                      <En>
                        <S N="Key">Start</S>
                        <Obj N="Value" RefId="53">
                          <I32>1</I32>
                        </Obj>
                      </En>
                    </DCT>
                  </Obj>
                  <Obj RefId="54">
                    <TNRef RefId="4" />
                    <DCT>
                      <En>
                        <S N="Key">End</S>
                        <Db N="Value">3.5</Db>
                      </En>
                      <En>
                        <S N="Key">Start</S>
                        <I32 N="Value">2</I32>
                      </En>
                    </DCT>
                  </Obj>
                  <Obj RefId="55">
                    <TNRef RefId="4" />
                    <DCT>
                      <En>
                        <S N="Key">End</S>
                        <Db N="Value">4.5</Db>
                      </En>
                      <En>
                        <S N="Key">Start</S>
                        <I32 N="Value">3</I32>
                      </En>
                    </DCT>
                  </Obj>
                  <Obj RefId="56">
                    <TNRef RefId="4" />
                    <DCT>
                      <En>
                        <S N="Key">End</S>
                        <Db N="Value">5.5</Db>
                      </En>
                      <En>
                        <S N="Key">Start</S>
                        <I32 N="Value">4</I32>
                      </En>
                    </DCT>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_1,2,1,,Overlap 2 to 2.5_x000A_2,3,1,,Overlap 3 to 3.5_x000A_3,4,1,,Overlap 4 to 4.5</S>
    </MS>
  </Obj>
  <Obj RefId="57">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-shared-values</S>
      <S N="Command">Import-IntersectionGraph accounts.csv -Key Phone, Mail</S>
      <Obj N="Saved" RefId="58">
        <TNRef RefId="1" />
        <ToString>accounts (12 vertices, 13 edges)</ToString>
        <Props>
          <S N="Name">accounts</S>
          <I32 N="VertexCount">12</I32>
          <I64 N="EdgeCount">13</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="59">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">7Iz9IFS5bXpdP+pX0xxYwVQtfdcL2xIJDy7uIzXM6LCqVnIvSizIULKqVvJLzE1VslJKTE7OL80rKVbSUQpLLSrJTE4tVrKKVkoszs0syVDSUUrMy0vUg3HAdKKSjlJaUX5eSUpqcbaSjlJSVn5eKkh/UmqeHowNppOUdJSS8/LLEkHKknMSixL1YDwwnayko5SSn52Yll+kpKOUmpOZpxSro+SZnpdflFrsnFicqmRVUlSaqqPkmVdQWuKflJWaXFIMcrtbZlExlK9kZaCj5F+el1oEcnesjlJQfjmIBfEgiAXxqY5SQEZ+XqqSjpJvYmYOyB64JgMdQx0jHWMdEx1THTMdcx0LHUsdQwMdQ8NYHSXn1JwckCFIIWJqaqprYGhgiBI4DqkVibkFOal6yfm5SrE60ajhRpwWeOgiK4eEPdz4/KJ0sPHIEYCkPD8tLTM5Fa4a5hh4FEGVGinpKOFSihSJSKrhcYthNjymiVINTw5Q1cagJAJJFRgmo6YYPArhiQlqqAketYj0BlVsCkqEepBUiOEEcJrUUQKlTr2czDxU+dja2FodpeBUSJoMLkksArGiDXRMdMxBSchQx9BYx9AMlKRLUnNBqQg1pYF4KKkOZJw3YKmV4CQOoaMxUq13aqV/mpJVtIEOSLuhjqEOKJmGJeaUQjIu1Feg1AllgiIbkYtRvIA1FegoYY9sHaVkrBGl5JGfkwLOftVKVAmE2tpaAA==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_asmith,anna.smith,1,,"Same Phone '555-0101', Mail 'anna.smith@example.com'"_x000A_asmith,smitha,1,,Same Phone '555-0101'_x000A_asmith,frontdesk,1,,Same Phone '555-0101'_x000A_anna.smith,smitha,1,,Same Phone '555-0101'_x000A_anna.smith,frontdesk,1,,Same Phone '555-0101'_x000A_smitha,frontdesk,1,,Same Phone '555-0101'_x000A_frontdesk,bjones,1,,Same Mail 'office@example.com'_x000A_bjones,ben.jones,1,,Same Phone '555-0102'_x000A_bjones,jonesb,1,,Same Phone '555-0102'_x000A_ben.jones,jonesb,1,,"Same Phone '555-0102', Mail 'ben.jones@example.com'"_x000A_cnovak,clara.novak,1,,Same Mail 'c.novak@example.com'_x000A_cnovak,novakc,1,,Same Mail 'c.novak@example.com'_x000A_clara.novak,novakc,1,,Same Mail 'c.novak@example.com'</S>
    </MS>
  </Obj>
  <Obj RefId="60">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-min-match</S>
      <S N="Command">Import-IntersectionGraph users.csv -Key Department, Mail, OfficePhone -MinMatch 2</S>
      <Obj N="Saved" RefId="61">
        <TNRef RefId="1" />
        <ToString>users (15 vertices, 15 edges)</ToString>
        <Props>
          <S N="Name">users</S>
          <I32 N="VertexCount">15</I32>
          <I64 N="EdgeCount">15</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="62">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">fEvyaWVkENBYLl2PrkTx3nLYawEaYanIz/vQZHbHuZmqVnIvSizIULKqVvJLzE1VslIqLU4tKlbSUQpLLSrJTE4tVrKKVkoszs0syVDSUUrMy0vUg3HAdKKSjlJaUX5eSUpqcbaSjlJSVn5eKkh/UmqeHowNppOUdJSS8/LLEkHKknMSixL1YLyU/OzEtPwiJR2l1JzMPJCJuflFqYmlSjpK6QWJJak5SjpKGUmpRelKOkrFZcm6SYnJ2aUFSrE6Sp7peflFqcXOicWpSlYlRaWpOkqeeQWlJf5JWanJJcUgf7llFhVD+UpWBjpK/uV5IB9aRcfqKAXll4M8WA32PIgFZijpKLmkFiQWleSm5pUo6Sj5JmaCXOCflpaZnBqQkZ+XCrIabo6BjqGOkY6xjomOqY6ZjrmOhY6ljqGBjqGhjqGRjqGxjqFJrI6Sc2pODsgCpMAMTswBhxQiUB1SKxJzC3JS9ZLzc5V0lExNTXUNDA0MlWJ1olGDnjSt8IiCa4PEIdy6fHDIoliHHKcQjyvpKOWDQwCuDYsr4dFPlB4jsM+QUwpcG1wQu20QnfB0RZo2eCp0y8xLzEtOBSVMSFrEbpkB2JmoSZZIrcZgrYj0jdCWogdJ9PishOaG4NKCgvwiUEpM1cvJzMOnIw2ecRCa0vQggvj0wbMZQlu6Hjjr4dMFy5MITRl6oGyKTw9S/tVR8gxR0lECodjY2thaHaXgVEieDS5JLAKxog10jHRMdMx0LMA5ykjH0ETH0EzH0ELHyEDHyEjHyETHyEzHyELH2ABUGJSk5oLyGCgbgjIlNBMagPMhJDcagDOkIZgEZ05QdjXXsQRnX1AGBlkGstRQxwjkIO/USnAhAqGjiSkXvFMr/dOUrKINdCDQUAcCjXSMdIxidZTCEnNKIcUqLDvCUy8idSBCFGfpABjWzIgr2yTjS9+GiLLGCMEEpXolj/ycFHBpWa2EFCfGOubg+ECLDDMdI0sdY1OkmADFAr6iESSPXHCC+MjqUQrS2Nra2loA</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_asmith,anna.smith,1,,"Same Department 'Sales', Mail 'anna.smith@example.com', OfficePhone '555-0101'"_x000A_asmith,smitha,1,,"Same Department 'Sales', OfficePhone '555-0101'"_x000A_anna.smith,smitha,1,,"Same Department 'Sales', OfficePhone '555-0101'"_x000A_frontdesk,bjones,1,,"Same Department 'Office', Mail 'office@example.com'"_x000A_bjones,ben.jones,1,,"Same Department 'Office', OfficePhone '555-0102'"_x000A_bjones,jonesb,1,,"Same Department 'Office', OfficePhone '555-0102'"_x000A_ben.jones,jonesb,1,,"Same Department 'Office', Mail 'ben.jones@example.com', OfficePhone '555-0102'"_x000A_cnovak,clara.novak,1,,"Same Department 'Finance', Mail 'c.novak@example.com'"_x000A_cnovak,dokafor,1,,"Same Department 'Finance', OfficePhone '555-0100'"_x000A_elin,fmoreau,1,,"Same Department 'Support', OfficePhone '555-0100'"_x000A_elin,gpatel,1,,"Same Department 'Support', OfficePhone '555-0100'"_x000A_elin,hberg,1,,"Same Department 'Support', OfficePhone '555-0100'"_x000A_fmoreau,gpatel,1,,"Same Department 'Support', OfficePhone '555-0100'"_x000A_fmoreau,hberg,1,,"Same Department 'Support', OfficePhone '555-0100'"_x000A_gpatel,hberg,1,,"Same Department 'Support', OfficePhone '555-0100'"</S>
    </MS>
  </Obj>
  <Obj RefId="63">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-conflicts</S>
      <S N="Command">Import-UndirectedGraph rota.csv | ConvertTo-ConflictGraph</S>
      <Obj N="Saved" RefId="64">
        <TNRef RefId="1" />
        <ToString>rota conflicts (12 vertices, 24 edges)</ToString>
        <Props>
          <S N="Name">rota conflicts</S>
          <I32 N="VertexCount">12</I32>
          <I64 N="EdgeCount">24</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="65">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">Rq31KCNxXV5Bzj9a7xPlEL7BksHQ6pAmcBO/bBGY1nSqVnIvSizIULKqVvJLzE1VslIqyi9JVEjOz0vLyUwuKVbSUQpLLSrJTE4tVrKKVnJMSVTQ1VVwSs1T0PDNz9NU0lFyzknNB4m5pJbBxVxzMkFCbomVcCGQFl1dBbBqjZDSVJBWqGlgnVAhEFtXVwFkgEZ4agpIlXtpMcgwj8S8RAWYGMhkXV0FkJRGSEYpSBlIi66uAkQZVAzM0dVV8CzLV9BwK8oEqQOxdXUVvBAiUMNAIoAFJ5ZoKsXqKHmm5+UXpRY7JxanKlmVFJWm6ih55hWUlvgnZaWCQsWqWskts6gYyleyMtBR8i/PSy0CBZKBjqGOkY6xjomOqY6ZjrmOhY6ljqGBjqFhrI5SUH45SElsrY5ScGpJMSjYg0sSi0CsaAMdYx1THXOQakMdQyMdQxMdQzMdQwsdI0MdIxMdI3MdI0sdYyMdYxMdYzOQG0tSc0GG4bRPx0DHRAdkqqGOsY4h2D1GOqY6FjpGOuY6hoZgx5mBnQdxINiNtbW1AA==</BA>
              <Obj N="InputObjects" RefId="66">
                <TNRef RefId="3" />
                <LST>
                  <Obj RefId="67">
                    <TN RefId="5">
                      <T>ChordalTools.Edge</T>
                      <T>ChordalTools.Json.InputObjectTwin</T>
                      <T>System.Object</T>
                    </TN>
                    <ToString>Ada -- Ben (Mon)</ToString>
                    <Props>
                      <S N="From">Ada</S>
                      <S N="To">Ben</S>
                      <D N="Weight">3</D>
                      <S N="Color">Mon</S>
                      <Obj N="InputObject" RefId="68">
                        <S>@{From=Ada; To=Ben; Color=Mon; Weight=3}</S>
                        <MS>
                          <S N="From">Ada</S>
                          <S N="To">Ben</S>
                          <S N="Color">Mon</S>
                          <S N="Weight">3</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                  <Obj RefId="69">
                    <TNRef RefId="5" />
                    <ToString>Cleo -- Dev (Mon)</ToString>
                    <Props>
                      <S N="From">Cleo</S>
                      <S N="To">Dev</S>
                      <D N="Weight">2</D>
                      <S N="Color">Mon</S>
                      <Obj N="InputObject" RefId="70">
                        <S>@{From=Cleo; To=Dev; Color=Mon; Weight=2}</S>
                        <MS>
                          <S N="From">Cleo</S>
                          <S N="To">Dev</S>
                          <S N="Color">Mon</S>
                          <S N="Weight">2</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                  <Obj RefId="71">
                    <TNRef RefId="5" />
                    <ToString>Eli -- Fay (Mon)</ToString>
                    <Props>
                      <S N="From">Eli</S>
                      <S N="To">Fay</S>
                      <D N="Weight">1</D>
                      <S N="Color">Mon</S>
                      <Obj N="InputObject" RefId="72">
                        <S>@{From=Eli; To=Fay; Color=Mon; Weight=1}</S>
                        <MS>
                          <S N="From">Eli</S>
                          <S N="To">Fay</S>
                          <S N="Color">Mon</S>
                          <S N="Weight">1</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                  <Obj RefId="73">
                    <TNRef RefId="5" />
                    <ToString>Ben -- Cleo (Tue)</ToString>
                    <Props>
                      <S N="From">Ben</S>
                      <S N="To">Cleo</S>
                      <D N="Weight">4</D>
                      <S N="Color">Tue</S>
                      <Obj N="InputObject" RefId="74">
                        <S>@{From=Ben; To=Cleo; Color=Tue; Weight=4}</S>
                        <MS>
                          <S N="From">Ben</S>
                          <S N="To">Cleo</S>
                          <S N="Color">Tue</S>
                          <S N="Weight">4</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                  <Obj RefId="75">
                    <TNRef RefId="5" />
                    <ToString>Ada -- Dev (Tue)</ToString>
                    <Props>
                      <S N="From">Ada</S>
                      <S N="To">Dev</S>
                      <D N="Weight">2</D>
                      <S N="Color">Tue</S>
                      <Obj N="InputObject" RefId="76">
                        <S>@{From=Ada; To=Dev; Color=Tue; Weight=2}</S>
                        <MS>
                          <S N="From">Ada</S>
                          <S N="To">Dev</S>
                          <S N="Color">Tue</S>
                          <S N="Weight">2</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                  <Obj RefId="77">
                    <TNRef RefId="5" />
                    <ToString>Dev -- Eli (Wed)</ToString>
                    <Props>
                      <S N="From">Dev</S>
                      <S N="To">Eli</S>
                      <D N="Weight">2</D>
                      <S N="Color">Wed</S>
                      <Obj N="InputObject" RefId="78">
                        <S>@{From=Dev; To=Eli; Color=Wed; Weight=2}</S>
                        <MS>
                          <S N="From">Dev</S>
                          <S N="To">Eli</S>
                          <S N="Color">Wed</S>
                          <S N="Weight">2</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                  <Obj RefId="79">
                    <TNRef RefId="5" />
                    <ToString>Gus -- Hana (Wed)</ToString>
                    <Props>
                      <S N="From">Gus</S>
                      <S N="To">Hana</S>
                      <D N="Weight">5</D>
                      <S N="Color">Wed</S>
                      <Obj N="InputObject" RefId="80">
                        <S>@{From=Gus; To=Hana; Color=Wed; Weight=5}</S>
                        <MS>
                          <S N="From">Gus</S>
                          <S N="To">Hana</S>
                          <S N="Color">Wed</S>
                          <S N="Weight">5</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                  <Obj RefId="81">
                    <TNRef RefId="5" />
                    <ToString>Fay -- Gus (Thu)</ToString>
                    <Props>
                      <S N="From">Fay</S>
                      <S N="To">Gus</S>
                      <D N="Weight">3</D>
                      <S N="Color">Thu</S>
                      <Obj N="InputObject" RefId="82">
                        <S>@{From=Fay; To=Gus; Color=Thu; Weight=3}</S>
                        <MS>
                          <S N="From">Fay</S>
                          <S N="To">Gus</S>
                          <S N="Color">Thu</S>
                          <S N="Weight">3</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                  <Obj RefId="83">
                    <TNRef RefId="5" />
                    <ToString>Eli -- Hana (Thu)</ToString>
                    <Props>
                      <S N="From">Eli</S>
                      <S N="To">Hana</S>
                      <D N="Weight">1</D>
                      <S N="Color">Thu</S>
                      <Obj N="InputObject" RefId="84">
                        <S>@{From=Eli; To=Hana; Color=Thu; Weight=1}</S>
                        <MS>
                          <S N="From">Eli</S>
                          <S N="To">Hana</S>
                          <S N="Color">Thu</S>
                          <S N="Weight">1</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                  <Obj RefId="85">
                    <TNRef RefId="5" />
                    <ToString>Hana -- Ivo (Fri)</ToString>
                    <Props>
                      <S N="From">Hana</S>
                      <S N="To">Ivo</S>
                      <D N="Weight">4</D>
                      <S N="Color">Fri</S>
                      <Obj N="InputObject" RefId="86">
                        <S>@{From=Hana; To=Ivo; Color=Fri; Weight=4}</S>
                        <MS>
                          <S N="From">Hana</S>
                          <S N="To">Ivo</S>
                          <S N="Color">Fri</S>
                          <S N="Weight">4</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                  <Obj RefId="87">
                    <TNRef RefId="5" />
                    <ToString>Ivo -- Jo (Fri)</ToString>
                    <Props>
                      <S N="From">Ivo</S>
                      <S N="To">Jo</S>
                      <D N="Weight">1</D>
                      <S N="Color">Fri</S>
                      <Obj N="InputObject" RefId="88">
                        <S>@{From=Ivo; To=Jo; Color=Fri; Weight=1}</S>
                        <MS>
                          <S N="From">Ivo</S>
                          <S N="To">Jo</S>
                          <S N="Color">Fri</S>
                          <S N="Weight">1</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                  <Obj RefId="89">
                    <TNRef RefId="5" />
                    <ToString>Fay -- Jo (Sat)</ToString>
                    <Props>
                      <S N="From">Fay</S>
                      <S N="To">Jo</S>
                      <D N="Weight">2</D>
                      <S N="Color">Sat</S>
                      <Obj N="InputObject" RefId="90">
                        <S>@{From=Fay; To=Jo; Color=Sat; Weight=2}</S>
                        <MS>
                          <S N="From">Fay</S>
                          <S N="To">Jo</S>
                          <S N="Color">Sat</S>
                          <S N="Weight">2</S>
                        </MS>
                      </Obj>
                      <B N="IsFill">false</B>
                    </Props>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_Ada -- Ben (Mon),Cleo -- Dev (Mon),1,,_x000A_Ada -- Ben (Mon),Eli -- Fay (Mon),1,,_x000A_Ada -- Ben (Mon),Ben -- Cleo (Tue),1,,_x000A_Ada -- Ben (Mon),Ada -- Dev (Tue),1,,_x000A_Cleo -- Dev (Mon),Eli -- Fay (Mon),1,,_x000A_Cleo -- Dev (Mon),Ben -- Cleo (Tue),1,,_x000A_Cleo -- Dev (Mon),Ada -- Dev (Tue),1,,_x000A_Cleo -- Dev (Mon),Dev -- Eli (Wed),1,,_x000A_Eli -- Fay (Mon),Dev -- Eli (Wed),1,,_x000A_Eli -- Fay (Mon),Fay -- Gus (Thu),1,,_x000A_Eli -- Fay (Mon),Eli -- Hana (Thu),1,,_x000A_Eli -- Fay (Mon),Fay -- Jo (Sat),1,,_x000A_Ben -- Cleo (Tue),Ada -- Dev (Tue),1,,_x000A_Ada -- Dev (Tue),Dev -- Eli (Wed),1,,_x000A_Dev -- Eli (Wed),Gus -- Hana (Wed),1,,_x000A_Dev -- Eli (Wed),Eli -- Hana (Thu),1,,_x000A_Gus -- Hana (Wed),Fay -- Gus (Thu),1,,_x000A_Gus -- Hana (Wed),Eli -- Hana (Thu),1,,_x000A_Gus -- Hana (Wed),Hana -- Ivo (Fri),1,,_x000A_Fay -- Gus (Thu),Eli -- Hana (Thu),1,,_x000A_Fay -- Gus (Thu),Fay -- Jo (Sat),1,,_x000A_Eli -- Hana (Thu),Hana -- Ivo (Fri),1,,_x000A_Hana -- Ivo (Fri),Ivo -- Jo (Fri),1,,_x000A_Ivo -- Jo (Fri),Fay -- Jo (Sat),1,,</S>
    </MS>
  </Obj>
  <Obj RefId="91">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-filled</S>
      <S N="Command">Import-UndirectedGraph network.csv | ConvertTo-ChordalGraph</S>
      <Obj N="Saved" RefId="92">
        <TNRef RefId="1" />
        <ToString>network (12 vertices, 24 edges)</ToString>
        <Props>
          <S N="Name">network</S>
          <I32 N="VertexCount">12</I32>
          <I64 N="EdgeCount">24</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="93">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">OXvGZppXFsU1q6rC2kkGYmc+009tnM7HWX5dgProzbmqVnIvSizIULKqVvJLzE1VslLKSy0pzy/KVtJRCkstKslMTi1WsopWSs4vSjVU0gHTRko6Sqkp6WA+iIbxjZV0lNIyi1LLE3NylHSU8tPSMpPBiiAskDIIC6SwuCS/KDE9VUlHKSkxObu0QElHqSyxNKdEKVZHyTM9L78otdg5sThVyaqkqDRVR8k1JR3kkGolt6L8XCWraAMdEDTUMdQx0DHUMdIx0jHTMdex0DEG8y11DA10DA11THUsdUBqjHSMYnWUQvKVrKJBio11jHVMdEx1THWModpMdCzBEEkbSKGFjoWOOchBxT6ZxSWpKTDXhKdmpmeUgALGxABsFYw0MtABIT1TsLVgq011jMDI0EDHQM8UjEHiUByro+SbWpSemhKal1pYmpgDNzktMac4VUfJOT8nvwgUMyDLwC5xy8zJUbKKhsjThwRHAS4C5Ki8gtIS/6Ss1GRQmFQruWUWFUP5SlYGOkr+5XmpRVAPBOWXg1iQ5AZiQWIUHDs6ShDvg9IAXA8kfiERBoljWOwaGukYGusYmugYmuoYmukYgmLKOTUnB2QqZoo1MVCK1UEIgxIuKEEbYgqDEiqSMIgLUg2isQiDEjOSMMhMpExghDAepB9TBmQySA+IBqkw0jMFuxMwEB8kDskxIJYhWBzBh7BAepBlQHyIDNhhSHpAfJCpIBqiA8QDqUfkRSOI5bDcjlUCqw6ESnh2hgYKnA/J3jpKBlAfwvhIYQKWiq2Nra2trQUA</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_core1,core2,40,,_x000A_core1,edge1,10,,_x000A_core1,edge2,10,,_x000A_core2,edge2,10,,_x000A_core2,edge3,10,,_x000A_core1,firewall,20,,_x000A_core2,firewall,20,,_x000A_edge1,edge2,2.5,,_x000A_edge1,office1,1,,_x000A_office1,office2,1,,_x000A_office2,office3,1,,_x000A_office3,edge3,1,,_x000A_edge2,storage,25,,_x000A_core1,storage,25,,_x000A_core2,storage,25,,_x000A_storage,backup,10,,_x000A_backup,vault,0.5,,_x000A_vault,firewall,0.5,,_x000A_firewall,storage,1,,_x000A_storage,vault,1,,_x000A_core2,edge1,1,,_x000A_core2,office3,1,,_x000A_edge1,office3,1,,_x000A_edge1,office2,1,,</S>
    </MS>
  </Obj>
  <Obj RefId="94">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">tree-chordal</S>
      <S N="Command">Import-IntervalGraph jobs.csv -Name Job -Start Begin -End Finish -Weight Cost | Get-CliqueTree</S>
      <Obj N="Saved" RefId="95">
        <TN RefId="6">
          <T>ChordalTools.CliqueTree</T>
          <T>ChordalTools.Json.NodesTwin</T>
          <T>System.Object</T>
        </TN>
        <ToString>Clique tree of jobs (14 vertices, 24 edges): 7 nodes, width 3</ToString>
        <Props>
          <I32 N="Width">3</I32>
          <B N="IsTriangulated">false</B>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="96">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">tCn1dutTN75oEZvUTBTjDAkZ/LLKymvveUApBHS7L1eqVnIvSizIULKqVvJLzE1VslLKyk8qVtJRCkstKslMTi1WsopWckpMzlYoLVBISSxJTEosTgXJw8TSMnNSFYozEovAosF5iQXFGfklCmG+IEXByYl5Cmn5RQplmUWlEH0BiSXJGQrlqUkKxalFZalFIGUQsdzEzBwkwaDUvNRyhWSQM9IykxNLwOY7FiVnZJalKuTkp4M0hhakFyWmpCqkZRallifm5CjpKIUWpCSWpCoUl2eWJGeA9YSkFpcopCVm5uSXpRYp6SgFV+YlK2TmlaXmleQXVSrpKAWlJpVm5qQoZOalpFaAtQSlphWlFmcoFKUW5BeVFCvF6ih5puflF6UWOycWpypZlRSVpuoohadmpmeUFIPCLjQvE8SIttAx1THTMdIx1zHTMdEx1LHUMdcx1TEC8WJ1lFxSkzNzE3MCchLBAWtQq6PkmVdQWuKflJWaDNJfreSWWVQM5StZGego+ZfngcLIKjpWRykovxwUHZCYArGUvPKTlHSUnFLTM/OUdJTcMvMyizOUdJSc84tLQG6GazbQMdQx0jHWMQE7z1zHQsdSx9BAx9BQx9BIx9A4VkfJOTUnB2Qk9sg2MjAy0zUw1jU0UTAysDIwUNJRQhYytDIGCVkoxeog9KMmDGTlBlaGphgmmICETMEmoCUiVK1gm5CFDK3AWs0gWjETHKpaDLcbQ70D1g5JiKiJE1m/EVQxUnAYQzxjjqQfLSGjGoDhdWNI4EHcjzXRoxqAEQDGkAAwAbsALYMga4W6FC5kqmBgANFqCNaKJTOhqkUNO1MFA2i8W0K1o2c8VN2oHgfrBkccJOTQMymyXkO0UDdVMIBGBDS9oGdoVM2oAWaqYIAS5ZiZH1m3ESR2kYWgwQ2LL9SCAilfgF2JYbcJxC8mSrGxtbHg/F+SWlSWCMp70MyvZBVtoAOBhjogCMq4sKxrFquj5JNYXAJXBFEAUgLK26DCx0zHDGRwSGZuak5mXiqodHKsyCxWslJySSxJBZV/JYmgMs0q2tDc3NjU0MLEwEAHwrQ0hjGNDIzgTCMDONPUDM40M4UzzeEmGBsYwkSNjSzgTGNzONMModYCboWJgSVMgYmhhYFBrI6Sa14KqDgCu8vIGG6UkQncKGSmJdwoZBcYwh1ubAi3wNgU7nBjhAuMLeEONzGAazMxhvvXxAweNibmRmAnBuRn5oEK7WgzY0sDS0NDU1BAgTQbGOhAhIwMzCB8kIkQIUMzkKsgojBVhqYQPpIqc7gI3Cwsqiws4MpgZiEshGs0AvsIrBKuyhLMBREwIWNjEA+MYULmmMabYPrRAuFWmEYzDOONjTCNt0S4FaoRMGNEQMBcb2yAEIOrwjTeGMNdxmYYrsdivIkBRuAYm2N4yMQYI9KMLTBcb4IwCpSCg0pzQK2naiXnnPzi1BQlq7TEnOJUHSX3xAJwzR6QWpSZn6JkZVBbW6ujFFKUCsqqtbUA</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Id,Vertices_x000A_0,Back up databases;Back up file shares;Snapshot VMs;Scan for viruses_x000A_1,Scan for viruses;Patch web servers;Patch mail servers;Renew certificates_x000A_2,Patch mail servers;Renew certificates;Archive logs_x000A_3,Archive logs;Upgrade firewall;Update switches_x000A_4,Upgrade firewall;Update switches;Test failover_x000A_5,Update switches;Test failover;Sync inventory_x000A_6,Sync inventory;Rebuild indexes;Refresh reports</S>
    </MS>
  </Obj>
  <Obj RefId="97">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">tree-triangulated</S>
      <S N="Command">Import-UndirectedGraph network.csv | Get-CliqueTree -Triangulate</S>
      <Obj N="Saved" RefId="98">
        <TNRef RefId="6" />
        <ToString>Clique tree of network (12 vertices, 18 edges): 9 nodes, width 3</ToString>
        <Props>
          <I32 N="Width">3</I32>
          <B N="IsTriangulated">true</B>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="99">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">T7GxZ7IsKo8VQQwVEwk3pluRWxGTIFmFp49rEjq8Nx2qVnIvSizIULKqVvJLzE1VslLKSy0pzy/KVtJRCkstKslMTi1WsopWSs4vSjVU0gHTRko6Sqkp6WA+iIbxjZV0lNIyi1LLE3NylHSU8tPSMpPBiiAskDIIC6SwuCS/KDE9VUlHKSkxObu0QElHqSyxNKdEKVZHyTM9L78otdg5sThVyaqkqDRVR8k1JR3kkGolt6L8XCWraAMdEDTUMdQx0DHUMdIx0jHTMdex0DEG8y11DA10DA1jdZRC8pWsokEKjHWMdUx0THVMdYyhSk10LMEQrFTHFGRvsU9mcUlqCszS8NTM9IwSkP9NDMAmwkgjAx0Q0jPVAbkAhI1MdSDI0EDHQM8UhGN1lHxTi9JTU0LzUgtLE3PgpqUl5hSn6ig55+fkF4ECHWQByPa8gtIS/6Ss1GSQldVKbplFxVC+kpWBjpJ/eV5qEVRtUH45iAWJNBALEi5g/+ooQWwChSRcDySUIEEACSloGOkYGukYGusYmugYmuoYmukYmsfqKDmn5uSATMWMdxMDpVgdhDAo+kHJwhBTGBTdSMIgLkg1iMYiDEoSSMIgM5GSkhHCeJB+TBmQySA9IBqkwkjPFOxOEB8kDkl3IJYhWBzBh7BAepBlQHyIDNhhSHpAfJCpIBqiA8QDqUekaCOI5bA8g1UCqw6ESnimgAYKnA/JJDpKBlAfwviAIYUJWCq2Nra2tlZHKaQoNRWUu0OKMhPz0ktzEsHpu1rJvygltQickQx1THUsdQwNQSncWMdIx0LHXMdMxyRWRykotTgzpTQxJ7gksQiUJqMNwFkIPf3E6igFJBal5oGV6EJypAE0u5mBM1ZwakFiUWJJflFQYl52Mcg5SEYa6BjpmOiYg6wHpUUTcCq0AGWIktRcUCo00oFkXlAahuRvMx1DHXNwfjcHOV3HAuTXWgA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Id,Vertices_x000A_0,core1;core2;firewall;storage_x000A_1,firewall;storage;vault_x000A_2,storage;backup;vault_x000A_3,core1;core2;edge2;storage_x000A_4,core1;core2;edge1;edge2_x000A_5,core2;edge1;office3_x000A_6,edge1;office2;office3_x000A_7,edge1;office1;office2_x000A_8,core2;edge3;office3</S>
    </MS>
  </Obj>
  <Obj RefId="100">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">cluster-intervals</S>
      <S N="Command">Import-IntervalGraph jobs.csv -Name Job -Start Begin -End Finish -Weight Cost | Invoke-ClusterVertexDeletion</S>
      <Obj N="Saved" RefId="101">
        <TN RefId="7">
          <T>ChordalTools.ClusterDeletionResult</T>
          <T>ChordalTools.GraphResult</T>
          <T>System.Object</T>
        </TN>
        <ToString>Remove 3 of 14 vertices (weight 5), and 4 clusters remain.</ToString>
        <Props>
          <D N="Value">5</D>
          <D N="Bound">5</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Interval</S>
          <TS N="Elapsed">PT0.0056244S</TS>
          <Obj N="Deleted" RefId="102">
            <TN RefId="8">
              <T>ChordalTools.Model.LazyList+Described`1[[ChordalTools.Vertex, ChordalTools.Core, Version=0.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
              <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[ChordalTools.Vertex, ChordalTools.Core, Version=0.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
              <T>System.Object</T>
            </TN>
            <LST>
              <S>Scan for viruses</S>
              <S>Archive logs</S>
              <S>Sync inventory</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="103">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">b4Ahp+CWr5i5sc8rks7lmZlBYHXcpU9AqLhwYW/DU/eqVnIvSizIULKqVvJLzE1VslLKyk8qVtJRCkstKslMTi1WsopWckpMzlYoLVBISSxJTEosTgXJw8TSMnNSFYozEovAosF5iQXFGfklCmG+IEXByYl5Cmn5RQplmUWlEH0BiSXJGQrlqUkKxalFZalFIGUQsdzEzBwkwaDUvNRyhWSQM9IykxNLwOY7FiVnZJalKuTkp4M0hhakFyWmpCqkZRallifm5CjpKIUWpCSWpCoUl2eWJGeA9YSkFpcopCVm5uSXpRYp6SgFV+YlK2TmlaXmleQXVSrpKAWlJpVm5qQoZOalpFaAtQSlphWlFmcoFKUW5BeVFCvF6ih5puflF6UWOycWpypZlRSVpuoohadmpmeUFIPCLjQvE8SIttAx1THTMdIx1zHTMdEx1LHUMdcx1TEC8WJ1lFxSkzNzE3MCchLBAWtQq6PkmVdQWuKflJWaDNJfreSWWVQM5StZGego+ZfngcLIKjpWRykovxwUHZCYArGUvPKTlHSUnFLTM/OUdJTcMvMyizOUdJSc84tLQG6GazbQMdQx0jHWMQE7z1zHQsdSx9BAx9BQx9BIx9A4VkfJOTUnB2Qk9sg2MjAy0zUw1jU0UTAysDIwUNJRQhYytDIGCVkoxeog9KMmDGTlBlaGphgmmICETMEmoCUiVK1gm5CFDK3AWs0gWjETHKpaDLcbQ70D1g5JiKiJE1m/EVQxUnAYQzxjjqQfLSGjGoDhdWNI4EHcjzXRoxqAEQDGkAAwAbsALYMga4W6FC5kqmBgANFqCNaKJTOhqkUNO1MFA2i8W0K1o2c8VN2oHgfrBkccJOTQMymyXkO0UDdVMIBGBDS9oGdoVM2oAWaqYIAS5ZiZH1m3ESR2kYWgwQ2LL9SCAilfgF2JYbcJxC8mSrGxtbHg/F+SWlSWCMp70MyvZBVtoAOBhjogCMq4sKxrFquj5JNYXAJXBFEAUgLK26DCx0zHDGRwSGZuak5mXiqodHKsyCxWslJySSxJBZV/JYmgMs0q2tDc3NjU0MLEwEAHwrQ0hjGNDIzgTCMDONPUDM40M4UzzeEmGBsYwkSNjSzgTGNzONMModYCboWJgSVMgYmhhYFBrI6Sa14KqDgCu8vIGG6UkQncKGSmJdwoZBcYwh1ubAi3wNgU7nBjhAuMLeEONzGAazMxhvvXxAweNibmRmAnBuRn5oEK7WgzY0sDS0NDU1BAgTQbGOhAhIwMzCB8kIkQIUMzkKsgojBVhqYQPpIqc7gI3Cwsqiws4MpgZiEshGs0AvsIrBKuyhLMBREwIWNjEA+MYULmmMabYPrRAuFWmEYzDOONjTCNt0S4FarRGBEQMNcbGyDE4KowjTfGcJexGYbrsRhvYoAROMbmGB4yMcaINGMLDNebIIwCpeCg0hxQ66layTknvzg1RckqLTGnOFVHyT2xAFyzB6QWZeanKFkZAFZbWwtqgxSX5pSAMmtIZQGoGeacU1pcklrkkpqTWpKZnxeUCpbXUQpLzClNVbIy1VFyyi/NSwGzHHPS84sySzJylayUPPMgBYqSjpJrTmIB2GYlA1ClbWVgoGdgYGpmZGKipKPkmFdcnloEshBsBciB0cY65jqGhrE6SgGJJeAmYUARtAloCGrIGIJKJUtwkwHkQXBTBV4QgZoYkMLIGN7QILa0qq2tBQA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Job,Begin,Finish,Cost,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Back up databases,2026-03-14 20:00,2026-03-14 21:30,8,Back up databases,Keep,1,_x000A_Back up file shares,2026-03-14 20:15,2026-03-14 21:45,5,Back up file shares,Keep,1,_x000A_Snapshot VMs,2026-03-14 20:30,2026-03-14 21:45,6,Snapshot VMs,Keep,1,_x000A_Scan for viruses,2026-03-14 21:00,2026-03-14 23:00,2,Scan for viruses,Remove,,Overlaps both Back up databases (wave 1) and Renew certificates (wave 2)_x000A_Patch web servers,2026-03-14 22:00,2026-03-14 23:15,7,Patch web servers,Keep,2,_x000A_Patch mail servers,2026-03-14 22:15,2026-03-14 23:30,6,Patch mail servers,Keep,2,_x000A_Renew certificates,2026-03-14 22:30,2026-03-14 23:45,4,Renew certificates,Keep,2,_x000A_Archive logs,2026-03-14 23:15,2026-03-15 00:45,1,Archive logs,Remove,,Overlaps both Patch mail servers (wave 2) and Update switches (wave 3)_x000A_Upgrade firewall,2026-03-15 00:00,2026-03-15 01:30,9,Upgrade firewall,Keep,3,_x000A_Update switches,2026-03-15 00:15,2026-03-15 01:45,7,Update switches,Keep,3,_x000A_Test failover,2026-03-15 01:00,2026-03-15 02:00,5,Test failover,Keep,3,_x000A_Sync inventory,2026-03-15 01:30,2026-03-15 03:00,2,Sync inventory,Remove,,Overlaps both Update switches (wave 3) and Refresh reports (wave 4)_x000A_Rebuild indexes,2026-03-15 02:15,2026-03-15 03:45,6,Rebuild indexes,Keep,4,_x000A_Refresh reports,2026-03-15 02:30,2026-03-15 04:00,4,Refresh reports,Keep,4,</S>
    </MS>
  </Obj>
  <Obj RefId="104">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">cluster-chordal</S>
      <S N="Command">Import-UndirectedGraph services.csv | Invoke-ClusterVertexDeletion</S>
      <Obj N="Saved" RefId="105">
        <TNRef RefId="7" />
        <ToString>Remove 2 of 12 vertices, and 4 clusters remain.</ToString>
        <Props>
          <D N="Value">2</D>
          <D N="Bound">2</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Chordal</S>
          <TS N="Elapsed">PT0.0026846S</TS>
          <Obj N="Deleted" RefId="106">
            <TNRef RefId="8" />
            <LST>
              <S>api</S>
              <S>billing</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="107">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">6qa+JtNYl/UubSjHuavCX7P0NP6pjSpDlsN+1YuplyOqVnIvSizIULKqVvJLzE1VslIqTi0qy0xOLVbSUQpLLSoBM62ilcpTk5R0lBILMpV0lJITkzNSQbzSkgwlHaX8opTUIpD6lMyi1OSS/KJKJR2lkvzs1DyQYFJmTk5mXrqSjlJxSX5ytpKOUk5qSnpqkZKOUlFqQX5RCUhRYlFyRmZZqlKsjpJnel5+UWqxc2JxqpJVSVFpqo6Sa0p6ajHIiW5F+blKVtEGOgY6hmBorGOsY6pjomOiY65jrmOpY6ljaBCroxSSr2QVbahjpGOkY6xjomOqY6ZjpmOuY6FjAVahY2ioY2gIsqvYJ7O4JDUFZpFvalF6akpoXmphaWJOeGpmekZJsZJVWmJOcaqOknN+Tn4RKJCKlayiQZrzCkpL/JOyUpNBiqqV3DKLiqF8JSsDHSX/8jxQsIDVBuWXg3RBAhnEUgJ7BezSWCSlIH8h3AxyMchHYPca6Rga6xiaxOooOafm5IDMQI6UWB0YDxI5ID5yZCH4iaBIQ3ChkQcWAMnoKCFiEUkQGp0gEYQ8PJZBwlCDdJRgEY4iCIl7kBBMGpYeUMWgaQMkCGUikgmKICLFRGNLR7G1sbW1tTpKQanFpTkloLQTUlkASt7OOaXFJalFLqk5qSWZ+XlQeR2lsMSc0lQlKyMdJaf80rwUMMsxJz2/KLMkI1fJSsk5I78oJTFHSUfJNSexoBiUZpQMDKzACDA9AwMjMwsTMyUdJce84vLUIpB9YBtAyqINdcxBabIoNRUkHlAEzVJG4BQMSqWGOkagRADKRuDUDZIx0bEAp2hQUjXQMdYx0zGNBXsnM6U0MSe4JBGUcUBZAZTAQYkbklBABgUkFqXmgdJktK4hOKeAUpQBWH9wakFiUWJJfhGSAShpLlZHCa4mKDEvG5TOQNpBWcgImsF0QPkPCYNCuhYA</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_web,Keep,1,_x000A_api,Remove,,Is linked to both web (group 1) and auth (group 2)_x000A_cache,Keep,1,_x000A_auth,Keep,2,_x000A_orders,Keep,3,_x000A_directory,Keep,2,_x000A_tokens,Keep,2,_x000A_billing,Remove,,Is linked to both orders (group 3) and ledger (group 4)_x000A_stock,Keep,3,_x000A_ledger,Keep,4,_x000A_reports,Keep,4,_x000A_archive,Keep,4,</S>
    </MS>
  </Obj>
  <Obj RefId="108">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">cluster-general</S>
      <S N="Command">Import-UndirectedGraph network.csv | Invoke-ClusterVertexDeletion</S>
      <Obj N="Saved" RefId="109">
        <TNRef RefId="7" />
        <ToString>Remove 5 of 12 vertices, and 3 clusters remain.</ToString>
        <Props>
          <D N="Value">5</D>
          <D N="Bound">5</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.0009094S</TS>
          <Obj N="Deleted" RefId="110">
            <TNRef RefId="8" />
            <LST>
              <S>core2</S>
              <S>edge3</S>
              <S>firewall</S>
              <S>office1</S>
              <S>storage</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="111">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">bfdehTLLMcwwWrauJdmUPSaW1dkKgym5/Oxe++y7r6+qVnIvSizIULKqVvJLzE1VslLKSy0pzy/KVtJRCkstKslMTi1WsopWSs4vSjVU0gHTRko6Sqkp6WA+iIbxjZV0lNIyi1LLE3NylHSU8tPSMpPBiiAskDIIC6SwuCS/KDE9VUlHKSkxObu0QElHqSyxNKdEKVZHyTM9L78otdg5sThVyaqkqDRVR8k1JR3kkGolt6L8XCWraAMdEDTUMdQx0DHUMdIx0jHTMdex0DEG8y11DA10DA1jdZRC8pWsokEKjHWMdUx0THVMdYyhSk10LMEQrFTHFGRvsU9mcUlqCszS8NTM9IwSkP9NDMAmwkgjAx0Q0jPVAbkAhI1MdSDI0EDHQM8UhGN1lHxTi9JTU0LzUgtLE3PgpqUl5hSn6ig55+fkF4ECHWQByPa8gtIS/6Ss1GSQldVKbplFxVC+kpWBjpJ/eV5qEVRtUH45iAWJNBALEi5g/+ooQWwChSRcDySUIEEACSloGOkYGukYGusYmugYmuoYmukYmsfqKDmn5uSATMWMdxMDpVgdhDAo+kHJwhBTGBTdSMIgLkg1iMYiDEoSSMIgM5GSkhHCeJB+TBmQySA9IBqkwkjPFOxOEB8kDkl3IJYhWBzBh7BAepBlQHyIDNhhSHpAfJCpIBqiA8QDqUekaCOI5bA8g1UCMKw6ECrhmQIaKHA+JJPoKBlAfQjjI4UJWCq2Nra2tlZHKSi1GJSrrKqVQioLQPnbOae0uCS1yCU1J7UkMz8PKq+jFJaYU5qqZGWqo+SUX5qXAmY55qTnF2WWZOQqWSkFpyYWJWco6Si55iQWFIMyiZKBgRUY6RkYGFgaWJoo6Sg55hWXpxaBihOwBSBl0YbgjGemYwlyEQA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_core1,Keep,1,_x000A_core2,Remove,,Is linked to core1 (group 1) but is not linked to edge1 (group 1)_x000A_edge1,Keep,1,_x000A_edge2,Keep,1,_x000A_edge3,Remove,,Is linked to office3 (group 2) but is not linked to office2 (group 2)_x000A_firewall,Remove,,Is linked to both core1 (group 1) and vault (group 3)_x000A_office1,Remove,,Is linked to both edge1 (group 1) and office2 (group 2)_x000A_office2,Keep,2,_x000A_office3,Keep,2,_x000A_storage,Remove,,Is linked to both core1 (group 1) and backup (group 3)_x000A_backup,Keep,3,_x000A_vault,Keep,3,</S>
    </MS>
  </Obj>
  <Obj RefId="112">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">cluster-shared-values</S>
      <S N="Command">Import-IntersectionGraph accounts.csv -Key Phone, Mail | Invoke-ClusterVertexDeletion</S>
      <Obj N="Saved" RefId="113">
        <TNRef RefId="7" />
        <ToString>Remove 1 of 12 vertices, and 5 clusters remain.</ToString>
        <Props>
          <D N="Value">1</D>
          <D N="Bound">1</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Chordal</S>
          <TS N="Elapsed">PT0.000343S</TS>
          <Obj N="Deleted" RefId="114">
            <TNRef RefId="8" />
            <LST>
              <S>frontdesk</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="115">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">8DiudqaOMFHBh5ZtJV0AndtXBbBCvPDjRh68KEoLInqqVnIvSizIULKqVvJLzE1VslJKTE7OL80rKVbSUQpLLSrJTE4tVrKKVkoszs0syVDSUUrMy0vUg3HAdKKSjlJaUX5eSUpqcbaSjlJSVn5eKkh/UmqeHowNppOUdJSS8/LLEkHKknMSixL1YDwwnayko5SSn52Yll+kpKOUmpOZpxSro+SZnpdflFrsnFicqmRVUlSaqqPkmVdQWuKflJWaXFIMcrtbZlExlK9kZaCj5F+el1oEcnesjlJQfjmIBfEgiAXxqY5SQEZ+XqqSjpJvYmYOyB64JgMdQx0jHWMdEx1THTMdcx0LHUsdQwMdQ8NYHSXn1JwckCFIIWJqaqprYGhgiBI4DqkVibkFOal6yfm5SrE60ajhRpwWeOgiK4eEPdz4/KJ0sPHIEYCkPD8tLTM5Fa4a5hh4FEGVGinpKOFSihSJSKrhcYthNjymiVINTw5Q1cagJAJJFRgmo6YYPArhiQlqqAketYj0BlVsCkqEepBUiOEEcJrUUQKlTr2czDxU+dja2FodpeBUSJoMLkksArGiDXRMdMxBSchQx9BYx9AMlKRLUnNBqQg1pYF4KKkOZJx3aiU4iUPoaIxU651a6Z+mZBVtoAPSbqhjqANKpmGJOaWQjAv1FSh1QpmgyEbkYhQvYE0FOkrYI1tHKRlrRCl55OekgLNftRJVAqG2VkcpKLW4NKcElNdDKgtA5ZRzTmlxSWqRS2pOaklmfh5UXkcJ7HMlK0MdJaf80rwUMMsxJz2/KLMkI1fJSsk5I78oJTFHSUfJNSexoDgVsBQlKyUDAysw0jMwMDA2MTZQ0lFyzCsuTy0C2Qe2AaQs2jhWRymkKDUVJBpQBC0ZjaGFBSTc/YtSQLqiDXSMdYx0DHVMdMx0TMGxbwEvQoJSizNTShNzUMIGpAhcxugYGsXqKAUkFqWCCmGraF1DcMTqGuqAUSwogRUkFiWW5BchGQCKeyMdMERWEZSYlw1KZyCHgMoxUCJBw7G1tbW1AA==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Name,Phone,Mail,PlanName,PlanAction,PlanGroup,PlanReason_x000A_asmith,555-0101,anna.smith@example.com,asmith,Keep,1,_x000A_anna.smith,555-0101,anna.smith@example.com,anna.smith,Keep,1,_x000A_smitha,555-0101,a.smith@example.org,smitha,Keep,1,_x000A_frontdesk,555-0101,office@example.com,frontdesk,Remove,,Shares Phone '555-0101' with asmith (group 1) and Mail 'office@example.com' with bjones (group 2)_x000A_bjones,555-0102,office@example.com,bjones,Keep,2,_x000A_ben.jones,555-0102,ben.jones@example.com,ben.jones,Keep,2,_x000A_jonesb,555-0102,ben.jones@example.com,jonesb,Keep,2,_x000A_cnovak,555-0103,c.novak@example.com,cnovak,Keep,3,_x000A_clara.novak,,c.novak@example.com,clara.novak,Keep,3,_x000A_novakc,555-0104,c.novak@example.com,novakc,Keep,3,_x000A_dokafor,555-0105,d.okafor@example.com,dokafor,Keep,4,_x000A_elin,,e.lin@example.com,elin,Keep,5,</S>
    </MS>
  </Obj>
  <Obj RefId="116">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">cluster-keep</S>
      <S N="Command">Import-IntervalGraph jobs.csv -Name Job -Start Begin -End Finish -Weight Cost | Invoke-ClusterVertexDeletion -Keep 'Scan for viruses'</S>
      <Obj N="Saved" RefId="117">
        <TNRef RefId="7" />
        <ToString>Remove 5 of 14 vertices (weight 20), and 3 clusters remain.</ToString>
        <Props>
          <D N="Value">20</D>
          <D N="Bound">20</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Interval</S>
          <TS N="Elapsed">PT0.0016525S</TS>
          <Obj N="Deleted" RefId="118">
            <TNRef RefId="8" />
            <LST>
              <S>Patch web servers</S>
              <S>Patch mail servers</S>
              <S>Renew certificates</S>
              <S>Archive logs</S>
              <S>Sync inventory</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="119">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">AvaVeIwU0Qb57hm7YTqeFWTzEgJcWBfTg1EaWHQWIwWqVnIvSizIULKqVvJLzE1VslLKyk8qVtJRCkstKslMTi1WsopWckpMzlYoLVBISSxJTEosTgXJw8TSMnNSFYozEovAosF5iQXFGfklCmG+IEXByYl5Cmn5RQplmUWlEH0BiSXJGQrlqUkKxalFZalFIGUQsdzEzBwkwaDUvNRyhWSQM9IykxNLwOY7FiVnZJalKuTkp4M0hhakFyWmpCqkZRallifm5CjpKIUWpCSWpCoUl2eWJGeA9YSkFpcopCVm5uSXpRYp6SgFV+YlK2TmlaXmleQXVSrpKAWlJpVm5qQoZOalpFaAtQSlphWlFmcoFKUW5BeVFCvF6ih5puflF6UWOycWpypZlRSVpuoohadmpmeUFIPCLjQvE8SIttAx1THTMdIx1zHTMdEx1LHUMdcx1TEC8WJ1lFxSkzNzE3MCchLBAWtQq6PkmVdQWuKflJWaDNJfreSWWVQM5StZGego+ZfngcLIKjpWRykovxwUHZCYArGUvPKTlHSUnFLTM/OUdJTcMvMyizOUdJSc84tLQG6GazbQMdQx0jHWMQE7z1zHQsdSx9BAx9BQx9BIx9A4VkfJOTUnB2Qk9sg2MjAy0zUw1jU0UTAysDIwUNJRQhYytDIGCVkoxeog9KMmDGTlBlaGphgmmICETMEmoCUiVK1gm5CFDK3AWs0gWjETHKpaDLcbQ70D1g5JiKiJE1m/EVQxUnAYQzxjjqQfLSGjGoDhdWNI4EHcjzXRoxqAEQDGkAAwAbsALYMga4W6FC5kqmBgANFqCNaKJTOhqkUNO1MFA2i8W0K1o2c8VN2oHgfrBkccJOTQMymyXkO0UDdVMIBGBDS9oGdoVM2oAWaqYIAS5ZiZH1m3ESR2kYWgwQ2LL9SCAilfgF2JYbcJxC8mSrGxtbHg/F+SWlSWCMp70MyvZBVtoAOBhjogCMq4sKxrFquj5JNYXAJXBFEAUgLK26DCx0zHDGRwSGZuak5mXiqodHKsyCxWslJySSxJBZV/JYmgMs0q2tDc3NjU0MLEwEAHwrQ0hjGNDIzgTCMDONPUDM40M4UzzeEmGBsYwkSNjSzgTGNzONMModYCboWJgSVMgYmhhYFBrI6Sa14KqDgCu8vIGG6UkQncKGSmJdwoZBcYwh1ubAi3wNgU7nBjhAuMLeEONzGAazMxhvvXxAweNibmRmAnBuRn5oEK7WgzY0sDS0NDU1BAgTQbGOhAhIwMzCB8kIkQIUMzkKsgojBVhqYQPpIqc7gI3Cwsqiws4MpgZiEshGs0AvsIrBKuyhLMBREwIWNjEA+MYULmmMabYPrRAuFWmEYzDOONjTCNt0S4FarRGBEQMNcbGyDE4KowjTfGcJexGYbrsRhvYoAROMbmGB4yMcaINGMLDNebIIwCpeCg0hxQ66layTknvzg1RckqLTGnOFVHyT2xAFyzB6QWZeanKFkZ1NbWgtogxaU5JaDMGlJZAGqGOeeUFpekFrmk5qSWZObnBaWC5XWUwhJzSlOVrIwMdJSc8gErzUuBMB1z0vOLMksycpWslDzzIEWKko6Sa05iAdhuJQNQtW1lYKBnYGBoZmoEqmwd84rLU4tAVoItATkxGlSImOmY6xgaxuooBSSWgBuGAUXQhqChpY6xuQ6oMWEJbjuAvAlusMCLI5AcpEgyhjc3iC+znPLzwK1Eq2hjU1AZ5pOZC25WVSt5p6YWKFlFg1oqTok5iXnJqdDwrK2tBQA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Job,Begin,Finish,Cost,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Back up databases,2026-03-14 20:00,2026-03-14 21:30,8,Back up databases,Keep,1,_x000A_Back up file shares,2026-03-14 20:15,2026-03-14 21:45,5,Back up file shares,Keep,1,_x000A_Snapshot VMs,2026-03-14 20:30,2026-03-14 21:45,6,Snapshot VMs,Keep,1,_x000A_Scan for viruses,2026-03-14 21:00,2026-03-14 23:00,2,Scan for viruses,Keep,1,Pinned by -Keep_x000A_Patch web servers,2026-03-14 22:00,2026-03-14 23:15,7,Patch web servers,Remove,,"Overlaps Scan for viruses (wave 1, pinned) but does not overlap Back up databases (wave 1)"_x000A_Patch mail servers,2026-03-14 22:15,2026-03-14 23:30,6,Patch mail servers,Remove,,"Overlaps Scan for viruses (wave 1, pinned) but does not overlap Back up databases (wave 1)"_x000A_Renew certificates,2026-03-14 22:30,2026-03-14 23:45,4,Renew certificates,Remove,,"Overlaps Scan for viruses (wave 1, pinned) but does not overlap Back up databases (wave 1)"_x000A_Archive logs,2026-03-14 23:15,2026-03-15 00:45,1,Archive logs,Remove,,Overlaps Upgrade firewall (wave 2) but does not overlap Test failover (wave 2)_x000A_Upgrade firewall,2026-03-15 00:00,2026-03-15 01:30,9,Upgrade firewall,Keep,2,_x000A_Update switches,2026-03-15 00:15,2026-03-15 01:45,7,Update switches,Keep,2,_x000A_Test failover,2026-03-15 01:00,2026-03-15 02:00,5,Test failover,Keep,2,_x000A_Sync inventory,2026-03-15 01:30,2026-03-15 03:00,2,Sync inventory,Remove,,Overlaps both Update switches (wave 2) and Refresh reports (wave 3)_x000A_Rebuild indexes,2026-03-15 02:15,2026-03-15 03:45,6,Rebuild indexes,Keep,3,_x000A_Refresh reports,2026-03-15 02:30,2026-03-15 04:00,4,Refresh reports,Keep,3,</S>
    </MS>
  </Obj>
  <Obj RefId="120">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">cluster-size</S>
      <S N="Command">Import-IntervalGraph jobs.csv -Name Job -Start Begin -End Finish -Weight Cost | Invoke-ClusterVertexDeletion -MaxGroupSize 2</S>
      <Obj N="Saved" RefId="121">
        <TNRef RefId="7" />
        <ToString>Remove 6 of 14 vertices (weight 19), and 4 clusters remain.</ToString>
        <Props>
          <D N="Value">19</D>
          <D N="Bound">19</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Interval</S>
          <TS N="Elapsed">PT0.0071119S</TS>
          <Obj N="Deleted" RefId="122">
            <TNRef RefId="8" />
            <LST>
              <S>Back up file shares</S>
              <S>Scan for viruses</S>
              <S>Renew certificates</S>
              <S>Archive logs</S>
              <S>Test failover</S>
              <S>Sync inventory</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="123">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">JzPzTQQEXR9OkfmVw2IDB79pX81Nh+7ULZgunSGhhjaqVnIvSizIULKqVvJLzE1VslLKyk8qVtJRCkstKslMTi1WsopWckpMzlYoLVBISSxJTEosTgXJw8TSMnNSFYozEovAosF5iQXFGfklCmG+IEXByYl5Cmn5RQplmUWlEH0BiSXJGQrlqUkKxalFZalFIGUQsdzEzBwkwaDUvNRyhWSQM9IykxNLwOY7FiVnZJalKuTkp4M0hhakFyWmpCqkZRallifm5CjpKIUWpCSWpCoUl2eWJGeA9YSkFpcopCVm5uSXpRYp6SgFV+YlK2TmlaXmleQXVSrpKAWlJpVm5qQoZOalpFaAtQSlphWlFmcoFKUW5BeVFCvF6ih5puflF6UWOycWpypZlRSVpuoohadmpmeUFIPCLjQvE8SIttAx1THTMdIx1zHTMdEx1LHUMdcx1TEC8WJ1lFxSkzNzE3MCchLBAWtQq6PkmVdQWuKflJWaDNJfreSWWVQM5StZGego+ZfngcLIKjpWRykovxwUHZCYArGUvPKTlHSUnFLTM/OUdJTcMvMyizOUdJSc84tLQG6GazbQMdQx0jHWMQE7z1zHQsdSx9BAx9BQx9BIx9A4VkfJOTUnB2Qk9sg2MjAy0zUw1jU0UTAysDIwUNJRQhYytDIGCVkoxeog9KMmDGTlBlaGphgmmICETMEmoCUiVK1gm5CFDK3AWs0gWjETHKpaDLcbQ70D1g5JiKiJE1m/EVQxUnAYQzxjjqQfLSGjGoDhdWNI4EHcjzXRoxqAEQDGkAAwAbsALYMga4W6FC5kqmBgANFqCNaKJTOhqkUNO1MFA2i8W0K1o2c8VN2oHgfrBkccJOTQMymyXkO0UDdVMIBGBDS9oGdoVM2oAWaqYIAS5ZiZH1m3ESR2kYWgwQ2LL9SCAilfgF2JYbcJxC8mSrGxtbHg/F+SWlSWCMp70MyvZBVtoAOBhjogCMq4sKxrFquj5JNYXAJXBFEAUgLK26DCx0zHDGRwSGZuak5mXiqodHKsyCxWslJySSxJBZV/JYmgMs0q2tDc3NjU0MLEwEAHwrQ0hjGNDIzgTCMDONPUDM40M4UzzeEmGBsYwkSNjSzgTGNzONMModYCboWJgSVMgYmhhYFBrI6Sa14KqDgCu8vIGG6UkQncKGSmJdwoZBcYwh1ubAi3wNgU7nBjhAuMLeEONzGAazMxhvvXxAweNibmRmAnBuRn5oEK7WgzY0sDS0NDU1BAgTQbGOhAhIwMzCB8kIkQIUMzkKsgojBVhqYQPpIqc7gI3Cwsqiws4MpgZiEshGs0AvsIrBKuyhLMBREwIWNjEA+MYULmmMabYPrRAuFWmEYzDOONjTCNt0S4FarRGBEQMNcbGyDE4KowjTfGcJexGYbrsRhvYoAROMbmGB4yMcaINGMLDNebIIwCpeCg0hxQ66layTknvzg1RckqLTGnOFVHyT2xAFyzB6QWZeanKFkZ1NbWgtogxaU5JaDMGlJZAGqGOeeUFpekFrmk5qSWZObnBaWC5XWUwhJzSlMBU7IytNRRcsovzUuBMB1z0vOLMksycpWslDzzIEWKko6Sa05iAdhuJQNQtW1lYKBnYGBuaGhoqaSj5JhXXJ5aBLISbAnIidGGOsY6ZjrmkMZBrI5SQGIJuG0YUARtCxqagNs2BuCWjSHIn+AWC7w8ArU0IGWSMby9QWyhVauj5JOZC25IVSv5Jla4F+WXFgRnVqUqWRnpKDkl5iTmJadCw7G2thYA</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Job,Begin,Finish,Cost,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Back up databases,2026-03-14 20:00,2026-03-14 21:30,8,Back up databases,Keep,1,_x000A_Back up file shares,2026-03-14 20:15,2026-03-14 21:45,5,Back up file shares,Remove,,"Overlaps Back up databases (wave 1), whose wave is full at 2"_x000A_Snapshot VMs,2026-03-14 20:30,2026-03-14 21:45,6,Snapshot VMs,Keep,1,_x000A_Scan for viruses,2026-03-14 21:00,2026-03-14 23:00,2,Scan for viruses,Remove,,Overlaps both Back up databases (wave 1) and Patch mail servers (wave 2)_x000A_Patch web servers,2026-03-14 22:00,2026-03-14 23:15,7,Patch web servers,Keep,2,_x000A_Patch mail servers,2026-03-14 22:15,2026-03-14 23:30,6,Patch mail servers,Keep,2,_x000A_Renew certificates,2026-03-14 22:30,2026-03-14 23:45,4,Renew certificates,Remove,,"Overlaps Patch web servers (wave 2), whose wave is full at 2"_x000A_Archive logs,2026-03-14 23:15,2026-03-15 00:45,1,Archive logs,Remove,,Overlaps both Patch mail servers (wave 2) and Update switches (wave 3)_x000A_Upgrade firewall,2026-03-15 00:00,2026-03-15 01:30,9,Upgrade firewall,Keep,3,_x000A_Update switches,2026-03-15 00:15,2026-03-15 01:45,7,Update switches,Keep,3,_x000A_Test failover,2026-03-15 01:00,2026-03-15 02:00,5,Test failover,Remove,,"Overlaps Upgrade firewall (wave 3), whose wave is full at 2"_x000A_Sync inventory,2026-03-15 01:30,2026-03-15 03:00,2,Sync inventory,Remove,,Overlaps both Update switches (wave 3) and Refresh reports (wave 4)_x000A_Rebuild indexes,2026-03-15 02:15,2026-03-15 03:45,6,Rebuild indexes,Keep,4,_x000A_Refresh reports,2026-03-15 02:30,2026-03-15 04:00,4,Refresh reports,Keep,4,</S>
    </MS>
  </Obj>
  <Obj RefId="124">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">cluster-prefer</S>
      <S N="Command">Import-UndirectedGraph services.csv | Invoke-ClusterVertexDeletion -Prefer (Import-UndirectedGraph services.csv | Find-VertexCover)</S>
      <Obj N="Saved" RefId="125">
        <TNRef RefId="7" />
        <ToString>Remove 2 of 12 vertices, and 4 clusters remain.</ToString>
        <Props>
          <D N="Value">2</D>
          <D N="Bound">2</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Chordal</S>
          <TS N="Elapsed">PT0.0002851S</TS>
          <Obj N="Deleted" RefId="126">
            <TNRef RefId="8" />
            <LST>
              <S>api</S>
              <S>billing</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="127">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">E98MdKVmDQketLMluQjE2wDeLONjEWP7EIYcrlXUkP+qVnIvSizIULKqVvJLzE1VslIqTi0qy0xOLVbSUQpLLSoBM62ilcpTk5R0lBILMpV0lJITkzNSQbzSkgwlHaX8opTUIpD6lMyi1OSS/KJKJR2lkvzs1DyQYFJmTk5mXrqSjlJxSX5ytpKOUk5qSnpqkZKOUlFqQX5RCUhRYlFyRmZZqlKsjpJnel5+UWqxc2JxqpJVSVFpqo6Sa0p6ajHIiW5F+blKVtEGOgY6hmBorGOsY6pjomOiY65jrmOpY6ljaBCroxSSr2QVbahjpGOkY6xjomOqY6ZjpmOuY6FjAVahY2ioY2gIsqvYJ7O4JDUFZpFvalF6akpoXmphaWJOeGpmekZJsZJVWmJOcaqOknN+Tn4RKJCKlayiQZrzCkpL/JOyUpNBiqqV3DKLiqF8JSsDHSX/8jxQsIDVBuWXg3RBAhnEUgJ7BezSWCSlIH8h3AxyMchHYPca6Rga6xiaxOooOafm5IDMQI6UWB0YDxI5ID5yZCH4iaBIQ3ChkQcWAMnoKCFiEUkQGp0gEYQ8PJZBwlCDdJRgEY4iCIl7kBBMGpYeUMWgaQMkCGUikgmKICLFRGNLR7G1sbW1tTpKQanFpTkloLQTUlkASt7OOaXFJalFLqk5qSWZ+XlQeR2lsMSc0lQlKyMdJaf80rwUMMsxJz2/KLMkI1fJSsk5I78oJTFHSUfJNSexoBiUZpQMDKzASM/AwMDIwtRQSUfJMa+4PLUIZB/YBpCyaEMdc1CaLEpNBYkHFEGzlJGZjqGRjqEJiISwATMyA6UFUG4CJ3IjHUMdEx0LcMIGpVgDHWMdMx3TWLCvMlNKE3OCSxJB+QeUI0DpHJTGIenFKFZHKSCxKDUPlDSjdQ3BGQaUsAzA+oNTCxKLEkvyi5AMQEl6sTpKcDVBiXnZoOQG0g7KSUbQfKYDyoZIOBYU3j6ZuZkgO6uVXBOLcjJBQRENsh2mDsQGYQMdUP5zSsxJzEtOhWax2tpaAA==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_web,Keep,1,_x000A_api,Remove,,Is linked to both web (group 1) and auth (group 2)_x000A_cache,Keep,1,_x000A_auth,Keep,2,_x000A_orders,Keep,3,_x000A_directory,Keep,2,_x000A_tokens,Keep,2,_x000A_billing,Remove,,Is linked to both orders (group 3) and ledger (group 4)_x000A_stock,Keep,3,_x000A_ledger,Keep,4,_x000A_reports,Keep,4,_x000A_archive,Keep,4,</S>
    </MS>
  </Obj>
  <Obj RefId="128">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">set-plain</S>
      <S N="Command">Import-IntervalGraph bookings.csv -Name Id -Start From -End To -GroupBy Room | Find-IndependentSet -Keep { $_.Status -eq 'Approved' }</S>
      <Obj N="Saved" RefId="129">
        <TN RefId="9">
          <T>ChordalTools.VertexSetResult</T>
          <T>ChordalTools.GraphResult</T>
          <T>System.Object</T>
        </TN>
        <ToString>Chose 9 vertices with no clash between them.</ToString>
        <Props>
          <D N="Value">9</D>
          <D N="Bound">9</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Interval</S>
          <TS N="Elapsed">PT0.0188363S</TS>
          <Obj N="Vertices" RefId="130">
            <TNRef RefId="8" />
            <LST>
              <S>B01</S>
              <S>B02</S>
              <S>B03</S>
              <S>B08</S>
              <S>B09</S>
              <S>B10</S>
              <S>B14</S>
              <S>B15</S>
              <S>B16</S>
            </LST>
          </Obj>
          <Obj N="Added" RefId="131">
            <TNRef RefId="8" />
            <LST>
              <S>B01</S>
              <S>B02</S>
              <S>B03</S>
              <S>B08</S>
              <S>B09</S>
              <S>B10</S>
              <S>B14</S>
              <S>B15</S>
              <S>B16</S>
            </LST>
          </Obj>
          <Obj N="Removed" RefId="132">
            <TNRef RefId="8" />
            <LST />
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="133">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">LWorRgHg4Y0JhVhT8gDp/akySQvuA0LHuNG1Fmv3q/aqVnIvSizIULKqVvJLzE1VslJKys/PzsxLL1bSUQpLLSrJTE4tVrKKVnIyMFTSUXIyMAKTxmDSBEyagkkzMGkOJi3ApCWINDQAk2C9hmC9hmC9hmC9hmC9hmC9hmC9hhZKsTpKnul5+UWpxc6JxalKViVFpak6Sp55BaUl/klZqcklxSDXumUWFUP5SlYGOkr+5XmpRSCXGugY6hjpGOuY6JjqmOmY61joWOoYGugYGuoYGukYGusYmugYmuoYmukYmsfqKAXll4M0xdaCbChJLSpLzEEYr2QVbQA2CWamqY65jiXYXAuwmUZwY2N1lHwSi0uUrKIhdkN0gNwAsh/iDpArjBE6anWUQjJzU3My81JBHnKsyCxWslJySSxJVdJRCi5JLAJ5NNrQ3NzC1NzMxMBAB8y0NDKDMs0MDGFMZAUWBgZQBaYWpghtZkYwUXMTuDYLYzjTEqQPYoW5BVythaEFTJuFJdxcZOcYIBQgGYYQBZsbq6PkmpcCCmiIH9CkwdaaGZgirMXuB7g2MwNjuM9A7oaFjQlMFMUwhLsszOFWWCICBOFJFHMR/kWohZgbq6PkXpRfWgDykJJjSVFmaa6SDpkMp/zEopSi/HyQCZSwg0tKUzLzwSmHECNWRykgPzMPnLzMjC0NTQzNjY1AIQ7GOhAhC3MzMBdEwIQsTUA8MIYKWZqAgx9FyAJdlZEBwnQDqEYsNpqbYZiFRcjCCGEY1CxsQpiutzQGuxJMQDQaGSA5DCJkaG6I7npDbI4wwFBlaYjhLszAwRoSpmAngQmoIywwjTe3wIwOhBtgoWphihGEmN7GFtvYjMcIQmzhhcWpWByBJTFhcReB8AKV1qU5oNqoWsk5J784NUXJKi0xpzhVR8k9sQBcCQSkFmXmp4CZ4AzqnwYuwg10ENBQBwGNdKAwtra2VkcpKLW4NKcEVBaHVBaAqkJQ/ZdaEZxaApUBTEcpLDGnNFXJylJHySm/NC8FzHLMSc8vyizJyFWyUvLMg9QhSjpKrjmJBWA3KhkYWIGRnoGhhYWxGaj+c8wrLk8tAlkVUJSflJMK0ZuSWpCal5KaVxKcWoJa/UKqE2hlBq3DYnWUwJWgU2lKemoJ2NMhRYkpqflpaWBngkqnWB0lmBjYwWCxWh0ln8zcTFD+r1byTk0tAAcSqNZEsiBWR8kpMScxLzkVGsq1tbUA</BA>
              <Obj N="InputObjects" RefId="134">
                <TNRef RefId="3" />
                <LST>
                  <Obj RefId="135">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B01</S>
                      <S N="Room">Atrium</S>
                      <S N="From">2026-05-12 09:00</S>
                      <S N="To">2026-05-12 13:00</S>
                      <S N="Status">Approved</S>
                      <S N="Guest">Sales training</S>
                    </MS>
                  </Obj>
                  <Obj RefId="136">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B02</S>
                      <S N="Room">Atrium</S>
                      <S N="From">2026-05-12 13:30</S>
                      <S N="To">2026-05-12 15:00</S>
                      <S N="Status">Approved</S>
                      <S N="Guest">Product demo</S>
                    </MS>
                  </Obj>
                  <Obj RefId="137">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B03</S>
                      <S N="Room">Atrium</S>
                      <S N="From">2026-05-12 16:00</S>
                      <S N="To">2026-05-12 17:00</S>
                      <S N="Status">Approved</S>
                      <S N="Guest">All hands</S>
                    </MS>
                  </Obj>
                  <Obj RefId="138">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B04</S>
                      <S N="Room">Atrium</S>
                      <S N="From">2026-05-12 09:00</S>
                      <S N="To">2026-05-12 10:00</S>
                      <S N="Status">Requested</S>
                      <S N="Guest">Press briefing</S>
                    </MS>
                  </Obj>
                  <Obj RefId="139">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B05</S>
                      <S N="Room">Atrium</S>
                      <S N="From">2026-05-12 10:00</S>
                      <S N="To">2026-05-12 11:30</S>
                      <S N="Status">Requested</S>
                      <S N="Guest">New starters</S>
                    </MS>
                  </Obj>
                  <Obj RefId="140">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B06</S>
                      <S N="Room">Atrium</S>
                      <S N="From">2026-05-12 11:30</S>
                      <S N="To">2026-05-12 13:00</S>
                      <S N="Status">Requested</S>
                      <S N="Guest">Partner lunch</S>
                    </MS>
                  </Obj>
                  <Obj RefId="141">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B07</S>
                      <S N="Room">Atrium</S>
                      <S N="From">2026-05-12 14:30</S>
                      <S N="To">2026-05-12 16:30</S>
                      <S N="Status">Requested</S>
                      <S N="Guest">Safety course</S>
                    </MS>
                  </Obj>
                  <Obj RefId="142">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B08</S>
                      <S N="Room">Boardroom</S>
                      <S N="From">2026-05-12 08:30</S>
                      <S N="To">2026-05-12 10:00</S>
                      <S N="Status">Approved</S>
                      <S N="Guest">Board meeting</S>
                    </MS>
                  </Obj>
                  <Obj RefId="143">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B09</S>
                      <S N="Room">Boardroom</S>
                      <S N="From">2026-05-12 11:00</S>
                      <S N="To">2026-05-12 14:00</S>
                      <S N="Status">Approved</S>
                      <S N="Guest">Budget review</S>
                    </MS>
                  </Obj>
                  <Obj RefId="144">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B10</S>
                      <S N="Room">Boardroom</S>
                      <S N="From">2026-05-12 15:00</S>
                      <S N="To">2026-05-12 17:00</S>
                      <S N="Status">Approved</S>
                      <S N="Guest">Audit</S>
                    </MS>
                  </Obj>
                  <Obj RefId="145">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B11</S>
                      <S N="Room">Boardroom</S>
                      <S N="From">2026-05-12 09:30</S>
                      <S N="To">2026-05-12 11:00</S>
                      <S N="Status">Requested</S>
                      <S N="Guest">Legal</S>
                    </MS>
                  </Obj>
                  <Obj RefId="146">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B12</S>
                      <S N="Room">Boardroom</S>
                      <S N="From">2026-05-12 10:30</S>
                      <S N="To">2026-05-12 12:00</S>
                      <S N="Status">Requested</S>
                      <S N="Guest">Interviews</S>
                    </MS>
                  </Obj>
                  <Obj RefId="147">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B13</S>
                      <S N="Room">Boardroom</S>
                      <S N="From">2026-05-12 12:30</S>
                      <S N="To">2026-05-12 14:30</S>
                      <S N="Status">Requested</S>
                      <S N="Guest">Supplier visit</S>
                    </MS>
                  </Obj>
                  <Obj RefId="148">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B14</S>
                      <S N="Room">Studio</S>
                      <S N="From">2026-05-12 09:00</S>
                      <S N="To">2026-05-12 10:30</S>
                      <S N="Status">Approved</S>
                      <S N="Guest">Podcast</S>
                    </MS>
                  </Obj>
                  <Obj RefId="149">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B15</S>
                      <S N="Room">Studio</S>
                      <S N="From">2026-05-12 13:00</S>
                      <S N="To">2026-05-12 16:30</S>
                      <S N="Status">Approved</S>
                      <S N="Guest">Photo shoot</S>
                    </MS>
                  </Obj>
                  <Obj RefId="150">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B16</S>
                      <S N="Room">Studio</S>
                      <S N="From">2026-05-12 11:00</S>
                      <S N="To">2026-05-12 12:30</S>
                      <S N="Status">Requested</S>
                      <S N="Guest">Webinar</S>
                    </MS>
                  </Obj>
                  <Obj RefId="151">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B17</S>
                      <S N="Room">Studio</S>
                      <S N="From">2026-05-12 13:00</S>
                      <S N="To">2026-05-12 14:30</S>
                      <S N="Status">Requested</S>
                      <S N="Guest">Design review</S>
                    </MS>
                  </Obj>
                  <Obj RefId="152">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">B18</S>
                      <S N="Room">Studio</S>
                      <S N="From">2026-05-12 15:00</S>
                      <S N="To">2026-05-12 17:00</S>
                      <S N="Status">Requested</S>
                      <S N="Guest">User study</S>
                    </MS>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Id,Room,From,To,Status,Guest,PlanName,PlanAction,PlanGroup,PlanReason_x000A_B01,Atrium,2026-05-12 09:00,2026-05-12 13:00,Approved,Sales training,B01,Keep,,Pinned by -Keep_x000A_B02,Atrium,2026-05-12 13:30,2026-05-12 15:00,Approved,Product demo,B02,Keep,,Pinned by -Keep_x000A_B03,Atrium,2026-05-12 16:00,2026-05-12 17:00,Approved,All hands,B03,Keep,,Pinned by -Keep_x000A_B04,Atrium,2026-05-12 09:00,2026-05-12 10:00,Requested,Press briefing,B04,Remove,,"Overlaps B01 (pinned), which stays"_x000A_B05,Atrium,2026-05-12 10:00,2026-05-12 11:30,Requested,New starters,B05,Remove,,"Overlaps B01 (pinned), which stays"_x000A_B06,Atrium,2026-05-12 11:30,2026-05-12 13:00,Requested,Partner lunch,B06,Remove,,"Overlaps B01 (pinned), which stays"_x000A_B07,Atrium,2026-05-12 14:30,2026-05-12 16:30,Requested,Safety course,B07,Remove,,"Overlaps B02 (pinned) and B03 (pinned), which stay"_x000A_B08,Boardroom,2026-05-12 08:30,2026-05-12 10:00,Approved,Board meeting,B08,Keep,,Pinned by -Keep_x000A_B09,Boardroom,2026-05-12 11:00,2026-05-12 14:00,Approved,Budget review,B09,Keep,,Pinned by -Keep_x000A_B10,Boardroom,2026-05-12 15:00,2026-05-12 17:00,Approved,Audit,B10,Keep,,Pinned by -Keep_x000A_B11,Boardroom,2026-05-12 09:30,2026-05-12 11:00,Requested,Legal,B11,Remove,,"Overlaps B08 (pinned), which stays"_x000A_B12,Boardroom,2026-05-12 10:30,2026-05-12 12:00,Requested,Interviews,B12,Remove,,"Overlaps B09 (pinned), which stays"_x000A_B13,Boardroom,2026-05-12 12:30,2026-05-12 14:30,Requested,Supplier visit,B13,Remove,,"Overlaps B09 (pinned), which stays"_x000A_B14,Studio,2026-05-12 09:00,2026-05-12 10:30,Approved,Podcast,B14,Keep,,Pinned by -Keep_x000A_B15,Studio,2026-05-12 13:00,2026-05-12 16:30,Approved,Photo shoot,B15,Keep,,Pinned by -Keep_x000A_B16,Studio,2026-05-12 11:00,2026-05-12 12:30,Requested,Webinar,B16,Keep,,_x000A_B17,Studio,2026-05-12 13:00,2026-05-12 14:30,Requested,Design review,B17,Remove,,"Overlaps B15 (pinned), which stays"_x000A_B18,Studio,2026-05-12 15:00,2026-05-12 17:00,Requested,User study,B18,Remove,,"Overlaps B15 (pinned), which stays"</S>
    </MS>
  </Obj>
  <Obj RefId="153">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">set-budget</S>
      <S N="Command">Import-IntervalGraph bookings.csv -Name Id -Start From -End To -GroupBy Room | Find-IndependentSet -InitialSet B01, B02, B03 -MaxDeletion 1</S>
      <Obj N="Saved" RefId="154">
        <TNRef RefId="9" />
        <ToString>Chose 13 vertices with no clash between them: 2 kept, 11 added, 1 removed.</ToString>
        <Props>
          <D N="Value">13</D>
          <D N="Bound">13</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Interval</S>
          <TS N="Elapsed">PT0.0026577S</TS>
          <Obj N="Vertices" RefId="155">
            <TNRef RefId="8" />
            <LST>
              <S>B02</S>
              <S>B03</S>
              <S>B04</S>
              <S>B05</S>
              <S>B06</S>
              <S>B08</S>
              <S>B10</S>
              <S>B12</S>
              <S>B13</S>
              <S>B14</S>
              <S>B16</S>
              <S>B17</S>
              <S>B18</S>
            </LST>
          </Obj>
          <Obj N="Added" RefId="156">
            <TNRef RefId="8" />
            <LST>
              <S>B04</S>
              <S>B05</S>
              <S>B06</S>
              <S>B08</S>
              <S>B10</S>
              <S>B12</S>
              <S>B13</S>
              <S>B14</S>
              <S>B16</S>
              <S>B17</S>
              <S>B18</S>
            </LST>
          </Obj>
          <Obj N="Removed" RefId="157">
            <TNRef RefId="8" />
            <LST>
              <S>B01</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="158">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">Vh7lBwakks3kk4N0Qa/Lp4xGRm2gomNmeAlQYCZsxMWqVnIvSizIULKqVvJLzE1VslJKys/PzsxLL1bSUQpLLSrJTE4tVrKKVnIyMFTSUXIyMAKTxmDSBEyagkkzMGkOJi3ApCWINDQAk2C9hmC9hmC9hmC9hmC9hmC9hmC9hhZKsTpKnul5+UWpxc6JxalKViVFpak6Sp55BaUl/klZqcklxSDXumUWFUP5SlYGOkr+5XmpRSCXxuooBeWXg1gQL4FYSp4pSiDh/FwlHSW3IjAVkq+koxRcklhSCvKqe2lqcQnIarg5BjqGOkY6xjomOqY6ZjrmOhY6ljqGBjqGhjqGRjqGxjqGJjqGpjqGZjqG5rE6Ss6pOTkgm2AB5VhSlFkKss3IwMhM18BU19BIwcDSygAUHEhChsYQIceCgqL8slSQK4MTc1KLFUqKEjPzMvPSlWJ1QEaCQg6bkYbGVsboRppiGBlQlJ9SmlyikJKamw81EBQJWA00g+hGdqM5RAjJjY45OQoZiXkpxVDTQJGJzTRsPjaAmBaUWggKcrCXA4pSi4sVkooyU9MQXgYlDWxmGkINQHahISQUkM30Sy1XKC5JLCoBpQpIIIKSGVYTodqRTYTGC7KJAYlFJXmpRQo5pXnJGVCPg9IsViNNIC5CNtIMIoRsZHBiWmpJpUJyfmlRcSrUSHDmyU8sSinKB6dTJCMMLCBGIAnBQgMpcpxAmhVyU1NLEIEJzosgcUxDDQ0hEYJsqAlECNnQ0pT01BKFotSyzNRyiEshWRuHodBEiGwolmRUmpIJynTRSk6G4BICu2EGlpjehjoaOTB9UtMTc6BOA+UXcDhg8a8BpmlGEP8im+aZV5JaBPIsNI1Dii3sDjQ0wjQSmgCQjQwuLSjIyUwtUijLLIb7G5R1gktKUzJBxRFScGHPOuDMjhQtAfkpyYngggsUhqAsg80sWCmDZLwhNDUim5WRX5KvUJyRnw+LE1CGwWoeNPSRzYMGAbJ/w1OTMvMSi6BRAsoqWA2DZjVkw7AEnktqcWZ6HmoCBGUVrEbiTn3I7gstTi1SKC4pTalUio2tja0FVTKgSE8EleTVSuAaRskq2gBcCcCqA1Mdcx1LcJVgAa4OjOA1QqyOkg8oLqyiIdUGRAeo+gBVHZAqBFSBGCN01OoohWTmpuZk5qWC6jTHisxiJSsll8SSVEjdVASq66INzc0tTM3NTAwMdMBMSyMzKNPMwBDGRFZgYWAAVWBqYYrQZmYEEzU3gWuzMIYzLUH6IFaYW8DVWhhawLRZWMLNRXaOAUIBkmEIUbC5sTpKrqAKwwriHUs0abC1ZgamCGux+wGuzczAGO4zkLthYWMCE0UxDOEuC3O4FZaIAEF4EsVchH8RaiHmxuoouRfllxaA6nwleA1AHgO5oKKEDc8KhBmxOkoB+Zl54ORlZmxpaGJobmwECnEw1oEIWZibgbkgAiZkaQLigTFUyNIEHPwoQhboqowMEKYbQDVisdHcDMMsLEIWRgjDoGZhE8J0vaUx2JVgAqLRyADJYRAhQ3NDdNcbYnOEAYYqS0MMd2EGDtaQMAU7CUxAHWGBaby5BWZ0INwAC1ULU4wgxPQ2ttjGZjxGEGILLyxOxeIILIkJi7sIhBeobV+aA+qQVCs55+QXp6YoWaUl5hSn6ii5JxaA+wEBqUWZ+SlgJjiD+qeBi3ADHQQ01EFAIx0ojK2trdVRCkotLs0pAZXFIZUFoN4QqAuUWhGcWgKV0QFMKSwxpzRVycrQWEfJKb80LwXCdMxJzy/KLMnIVbJSgjQdEnOUdJRccxILwK5UMgA1W60MDPQMDIzMTM1BtaFjXnF5ahHIsoCi/KScVIjelNSC1LyU1LyS4NQSJZQ+GKI/AqqCEB0RRC/EMy+zJDMxB6QTVG8Z6hjF6ij5Jla4pOaklmTm5ylZGepA6jUncHsOHEwhRYkpqflpaWCPgcozkMnGsTpKMAmwNxEStbW1AA==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Id,Room,From,To,Status,Guest,PlanName,PlanAction,PlanGroup,PlanReason_x000A_B01,Atrium,2026-05-12 09:00,2026-05-12 13:00,Approved,Sales training,B01,Remove,,"Overlaps B04, B05 and B06, which stay"_x000A_B02,Atrium,2026-05-12 13:30,2026-05-12 15:00,Approved,Product demo,B02,Keep,,_x000A_B03,Atrium,2026-05-12 16:00,2026-05-12 17:00,Approved,All hands,B03,Keep,,_x000A_B04,Atrium,2026-05-12 09:00,2026-05-12 10:00,Requested,Press briefing,B04,Add,,_x000A_B05,Atrium,2026-05-12 10:00,2026-05-12 11:30,Requested,New starters,B05,Add,,_x000A_B06,Atrium,2026-05-12 11:30,2026-05-12 13:00,Requested,Partner lunch,B06,Add,,_x000A_B07,Atrium,2026-05-12 14:30,2026-05-12 16:30,Requested,Safety course,B07,Skip,,"Overlaps B02 and B03, which stay"_x000A_B08,Boardroom,2026-05-12 08:30,2026-05-12 10:00,Approved,Board meeting,B08,Add,,_x000A_B09,Boardroom,2026-05-12 11:00,2026-05-12 14:00,Approved,Budget review,B09,Skip,,"Overlaps B12 and B13, which stay"_x000A_B10,Boardroom,2026-05-12 15:00,2026-05-12 17:00,Approved,Audit,B10,Add,,_x000A_B11,Boardroom,2026-05-12 09:30,2026-05-12 11:00,Requested,Legal,B11,Skip,,"Overlaps B08 and B12, which stay"_x000A_B12,Boardroom,2026-05-12 10:30,2026-05-12 12:00,Requested,Interviews,B12,Add,,_x000A_B13,Boardroom,2026-05-12 12:30,2026-05-12 14:30,Requested,Supplier visit,B13,Add,,_x000A_B14,Studio,2026-05-12 09:00,2026-05-12 10:30,Approved,Podcast,B14,Add,,_x000A_B15,Studio,2026-05-12 13:00,2026-05-12 16:30,Approved,Photo shoot,B15,Skip,,"Overlaps B17 and B18, which stay"_x000A_B16,Studio,2026-05-12 11:00,2026-05-12 12:30,Requested,Webinar,B16,Add,,_x000A_B17,Studio,2026-05-12 13:00,2026-05-12 14:30,Requested,Design review,B17,Add,,_x000A_B18,Studio,2026-05-12 15:00,2026-05-12 17:00,Requested,User study,B18,Add,,</S>
    </MS>
  </Obj>
  <Obj RefId="159">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">set-one-per</S>
      <S N="Command">Import-IntervalGraph windows.csv -Name Id | Find-IndependentSet -OnePer Job</S>
      <Obj N="Saved" RefId="160">
        <TNRef RefId="9" />
        <ToString>Chose 5 vertices with no clash between them.</ToString>
        <Props>
          <D N="Value">5</D>
          <D N="Bound">5</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.0021786S</TS>
          <Obj N="Vertices" RefId="161">
            <TNRef RefId="8" />
            <LST>
              <S>W02</S>
              <S>W03</S>
              <S>W05</S>
              <S>W08</S>
              <S>W11</S>
            </LST>
          </Obj>
          <Obj N="Added" RefId="162">
            <TNRef RefId="8" />
            <LST>
              <S>W02</S>
              <S>W03</S>
              <S>W05</S>
              <S>W08</S>
              <S>W11</S>
            </LST>
          </Obj>
          <Obj N="Removed" RefId="163">
            <TNRef RefId="8" />
            <LST />
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="164">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">0JQaUe5z3dDA2YiYZ2ZDFdP6FvVNyxWJRyjrdvBpqJyqVnIvSizIULKqVvJLzE1VslIqz8xLyS8vVtJRCkstKslMTi1WsopWCjcwVNJRCjcwApPGYNIETJqCSTMwaQ4mLcCkJYg0NACThkqxOkqe6Xn5RanFzonFqUpWJUWlqTpKnnkFpSX+SVmpySXFICe4ZRYVQ/lKVgY6Sv7lealFIPsNdAx1jHSMdUx0THXMdMx1LHQsdQwNYnWUgkBOtYqOrQUZVpJaVJaYgzBJySraQMdMx0AHpN1Yx1THSMcUZEisjpJPYnGJklW0IVjaSMdQByRtrGMGsgFkWEhmbmpOZl4qyFWOFZnFSlZKLoklqUo6SsEliUUg10YbmpubGhsbWRgY6ICZpiYmMCaSqLEZQtTCCKbAxNgMxjQ1gjNNDAzgogZwc5HUmpgbGYB87ZqXAgoVsLVImswM4UYZI9lliDAKYYGJKdxdSA4HWwD1jgU2x4DVxuooBeRn5oFDwczY0tDA0sjSDGQ0GOtAhIzNQAaARQygQqaGRhA+yGSIKlMLsPvBwlBV2MwyBSsAE1BVxsYYZhlbYDoCi0ZMd5kYYDjCxAjDeBNLDFVYPITF26B0AXY6wtsm5hhONTXBCC9s7sLUiMV4ZHeBMklpDigXVys55+QXp6YoWaUl5hSn6ii5JxaAs1lAalFmfoqSlUFtba2OUlBqcWlOCSjhh1QWgEoEUDmQWhGcWgKV0VEKS8wpTVUCzMpUR8kpvzQvBcxyzEnPL8osychVslIKTk0sSs5Q0lFyzUksANuoZGBgBUZ6BgZGhuYWoPLCMa+4PLUIZFFAUX5STipIp2deSmpBal5Kal5JcGoJaiEEKgJMdMwhGR9cVDiVpqSnloD9EFKUmJKan5YGdhooc8TqKMHEwI6EirkX5ZcWwPMwqGDALFd0DA1jdZTAKj1LUnNBOiFlCMgFRuCCCFQUmcTW1tYCAA==</BA>
              <Obj N="InputObjects" RefId="165">
                <TNRef RefId="3" />
                <LST>
                  <Obj RefId="166">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W01</S>
                      <S N="Job">Patch database</S>
                      <S N="Begin">2026-04-04 20:00</S>
                      <S N="Finish">2026-04-04 22:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="167">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W02</S>
                      <S N="Job">Patch database</S>
                      <S N="Begin">2026-04-05 02:00</S>
                      <S N="Finish">2026-04-05 04:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="168">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W03</S>
                      <S N="Job">Upgrade firewall</S>
                      <S N="Begin">2026-04-04 20:00</S>
                      <S N="Finish">2026-04-04 21:30</S>
                    </MS>
                  </Obj>
                  <Obj RefId="169">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W04</S>
                      <S N="Job">Upgrade firewall</S>
                      <S N="Begin">2026-04-04 21:00</S>
                      <S N="Finish">2026-04-04 22:30</S>
                    </MS>
                  </Obj>
                  <Obj RefId="170">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W05</S>
                      <S N="Job">Renew certificates</S>
                      <S N="Begin">2026-04-04 21:30</S>
                      <S N="Finish">2026-04-04 22:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="171">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W06</S>
                      <S N="Job">Renew certificates</S>
                      <S N="Begin">2026-04-04 23:00</S>
                      <S N="Finish">2026-04-04 23:30</S>
                    </MS>
                  </Obj>
                  <Obj RefId="172">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W07</S>
                      <S N="Job">Renew certificates</S>
                      <S N="Begin">2026-04-05 01:30</S>
                      <S N="Finish">2026-04-05 02:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="173">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W08</S>
                      <S N="Job">Test failover</S>
                      <S N="Begin">2026-04-04 22:00</S>
                      <S N="Finish">2026-04-05 00:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="174">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W09</S>
                      <S N="Job">Test failover</S>
                      <S N="Begin">2026-04-05 01:00</S>
                      <S N="Finish">2026-04-05 03:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="175">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W10</S>
                      <S N="Job">Move mailboxes</S>
                      <S N="Begin">2026-04-04 23:00</S>
                      <S N="Finish">2026-04-05 01:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="176">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W11</S>
                      <S N="Job">Move mailboxes</S>
                      <S N="Begin">2026-04-05 00:00</S>
                      <S N="Finish">2026-04-05 02:00</S>
                    </MS>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Id,Job,Begin,Finish,PlanName,PlanAction,PlanGroup,PlanReason_x000A_W01,Patch database,2026-04-04 20:00,2026-04-04 22:00,W01,Remove,,"Overlaps W03 and W05, which stay"_x000A_W02,Patch database,2026-04-05 02:00,2026-04-05 04:00,W02,Keep,,_x000A_W03,Upgrade firewall,2026-04-04 20:00,2026-04-04 21:30,W03,Keep,,_x000A_W04,Upgrade firewall,2026-04-04 21:00,2026-04-04 22:30,W04,Remove,,"Overlaps W03, W05 and W08, which stay"_x000A_W05,Renew certificates,2026-04-04 21:30,2026-04-04 22:00,W05,Keep,,_x000A_W06,Renew certificates,2026-04-04 23:00,2026-04-04 23:30,W06,Remove,,"Overlaps W08, which stays"_x000A_W07,Renew certificates,2026-04-05 01:30,2026-04-05 02:00,W07,Remove,,"Overlaps W11, which stays"_x000A_W08,Test failover,2026-04-04 22:00,2026-04-05 00:00,W08,Keep,,_x000A_W09,Test failover,2026-04-05 01:00,2026-04-05 03:00,W09,Remove,,"Overlaps W11 and W02, which stay"_x000A_W10,Move mailboxes,2026-04-04 23:00,2026-04-05 01:00,W10,Remove,,"Overlaps W08 and W11, which stay"_x000A_W11,Move mailboxes,2026-04-05 00:00,2026-04-05 02:00,W11,Keep,,</S>
    </MS>
  </Obj>
  <Obj RefId="177">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">set-capacity</S>
      <S N="Command">Import-IntervalGraph jobs.csv -Name Job -Start Begin -End Finish -Weight Cost | Find-IndependentSet -Capacity 2</S>
      <Obj N="Saved" RefId="178">
        <TNRef RefId="9" />
        <ToString>Chose 8 vertices (weight 53) in 2 groups with no clash inside a group.</ToString>
        <Props>
          <D N="Value">53</D>
          <D N="Bound">53</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Interval</S>
          <TS N="Elapsed">PT0.0320168S</TS>
          <Obj N="Vertices" RefId="179">
            <TNRef RefId="8" />
            <LST>
              <S>Back up databases</S>
              <S>Snapshot VMs</S>
              <S>Patch web servers</S>
              <S>Patch mail servers</S>
              <S>Upgrade firewall</S>
              <S>Update switches</S>
              <S>Rebuild indexes</S>
              <S>Refresh reports</S>
            </LST>
          </Obj>
          <Obj N="Added" RefId="180">
            <TNRef RefId="8" />
            <LST>
              <S>Back up databases</S>
              <S>Snapshot VMs</S>
              <S>Patch web servers</S>
              <S>Patch mail servers</S>
              <S>Upgrade firewall</S>
              <S>Update switches</S>
              <S>Rebuild indexes</S>
              <S>Refresh reports</S>
            </LST>
          </Obj>
          <Obj N="Removed" RefId="181">
            <TNRef RefId="8" />
            <LST />
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="182">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">gceiCW5bSzUZCXDpg2WXqJMiePtIppxLGlkfLnVvwLqqVnIvSizIULKqVvJLzE1VslLKyk8qVtJRCkstKslMTi1WsopWckpMzlYoLVBISSxJTEosTgXJw8TSMnNSFYozEovAosF5iQXFGfklCmG+IEXByYl5Cmn5RQplmUWlEH0BiSXJGQrlqUkKxalFZalFIGUQsdzEzBwkwaDUvNRyhWSQM9IykxNLwOY7FiVnZJalKuTkp4M0hhakFyWmpCqkZRallifm5CjpKIUWpCSWpCoUl2eWJGeA9YSkFpcopCVm5uSXpRYp6SgFV+YlK2TmlaXmleQXVSrpKAWlJpVm5qQoZOalpFaAtQSlphWlFmcoFKUW5BeVFCvF6ih5puflF6UWOycWpypZlRSVpuoohadmpmeUFIPCLjQvE8SIttAx1THTMdIx1zHTMdEx1LHUMdcx1TEC8WJ1lFxSkzNzE3MCchLBAWtQq6PkmVdQWuKflJWaDNJfreSWWVQM5StZGego+ZfngcLIKjpWRykovxwUHZCYArGUvPKTlHSUnFLTM/OUdJTcMvMyizOUdJSc84tLQG6GazbQMdQx0jHWMQE7z1zHQsdSx9BAx9BQx9BIx9A4VkfJOTUnB2Qk9sg2MjAy0zUw1jU0UTAysDIwUNJRQhYytDIGCVkoxeog9KMmDGTlBlaGphgmmICETMEmoCUiVK1gm5CFDK3AWs0gWjETHKpaDLcbQ70D1g5JiKiJE1m/EVQxUnAYQzxjjqQfLSGjGoDhdWNI4EHcjzXRoxqAEQDGkAAwAbsALYMga4W6FC5kqmBgANFqCNaKJTOhqkUNO1MFA2i8W0K1o2c8VN2oHgfrBkccJOTQMymyXkO0UDdVMIBGBDS9oGdoVM2oAWaqYIAS5ZiZH1m3ESR2kYWgwQ2LL9SCAilfgF2JYbcJxC8mSrGxtbHg/F+SWlSWCMp70MyvZBVtoAOBhjogCMq4sKxrFquj5JNYXAJXBFEAUgLK26DCx0zHDGRwSGZuak5mXiqodHKsyCxWslJySSxJBZV/JYmgMs0q2tDc3NjU0MLEwEAHwrQ0hjGNDIzgTCMDONPUDM40M4UzzeEmGBsYwkSNjSzgTGNzONMModYCboWJgSVMgYmhhYFBrI6Sa14KqDgCu8vIGG6UkQncKGSmJdwoZBcYwh1ubAi3wNgU7nBjhAuMLeEONzGAazMxhvvXxAweNibmRmAnBuRn5oEK7WgzY0sDS0NDU1BAgTQbGOhAhIwMzCB8kIkQIUMzkKsgojBVhqYQPpIqc7gI3Cwsqiws4MpgZiEshGs0AvsIrBKuyhLMBREwIWNjEA+MYULmmMabYPrRAuFWmEYzDOONjTCNt0S4FarRGBEQMNcbGyDE4KowjTfGcJexGYbrsRhvYoAROMbmGB4yMcaINGMLDNebIIwCpeCg0hxQ66layTknvzg1RckqLTGnOFVHyT2xAFyzB6QWZeanKFkZ1NbWgtogxaU5JaDMGlJZAGqGgdpfqRXBqSVBqWAZHaWwxJzSVMCUrEyNdZSc8kvzUiBMx5z0/KLMkoxcJSslzzxIYaKko+Sak1gAtlXJAFRhWxkY6BkYGxkYmlko6Sg55hWXpxaBLAsoyk/KSYXoTUktSM1LSc0rCU4tQW0AGugYgZsO4GYDtMEAbqg4laakp5aAvRMCaojlp6WBXQnKurE6SjAxsHOhYrDGTzSoTYKEQWWWT2YuuBlVreScWJCYnFlSqWRlpKPklJiTmJecCg3B2tpaAA==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Job,Begin,Finish,Cost,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Back up databases,2026-03-14 20:00,2026-03-14 21:30,8,Back up databases,Keep,1,_x000A_Back up file shares,2026-03-14 20:15,2026-03-14 21:45,5,Back up file shares,Remove,,"Overlaps Back up databases (group 1) and Snapshot VMs (group 2), so both groups are taken"_x000A_Snapshot VMs,2026-03-14 20:30,2026-03-14 21:45,6,Snapshot VMs,Keep,2,_x000A_Scan for viruses,2026-03-14 21:00,2026-03-14 23:00,2,Scan for viruses,Remove,,"Overlaps Back up databases (group 1) and Snapshot VMs (group 2), so both groups are taken"_x000A_Patch web servers,2026-03-14 22:00,2026-03-14 23:15,7,Patch web servers,Keep,1,_x000A_Patch mail servers,2026-03-14 22:15,2026-03-14 23:30,6,Patch mail servers,Keep,2,_x000A_Renew certificates,2026-03-14 22:30,2026-03-14 23:45,4,Renew certificates,Remove,,"Overlaps Patch web servers (group 1) and Patch mail servers (group 2), so both groups are taken"_x000A_Archive logs,2026-03-14 23:15,2026-03-15 00:45,1,Archive logs,Remove,,"Overlaps Upgrade firewall (group 1) and Update switches (group 2), so both groups are taken"_x000A_Upgrade firewall,2026-03-15 00:00,2026-03-15 01:30,9,Upgrade firewall,Keep,1,_x000A_Update switches,2026-03-15 00:15,2026-03-15 01:45,7,Update switches,Keep,2,_x000A_Test failover,2026-03-15 01:00,2026-03-15 02:00,5,Test failover,Remove,,"Overlaps Upgrade firewall (group 1) and Update switches (group 2), so both groups are taken"_x000A_Sync inventory,2026-03-15 01:30,2026-03-15 03:00,2,Sync inventory,Remove,,"Overlaps Rebuild indexes (group 1) and Refresh reports (group 2), so both groups are taken"_x000A_Rebuild indexes,2026-03-15 02:15,2026-03-15 03:45,6,Rebuild indexes,Keep,1,_x000A_Refresh reports,2026-03-15 02:30,2026-03-15 04:00,4,Refresh reports,Keep,2,</S>
    </MS>
  </Obj>
  <Obj RefId="183">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">set-capacity-general</S>
      <S N="Command">Import-IntersectionGraph servers.csv -Key Cluster, Rack | Find-IndependentSet -Capacity 2 -Prefer (Import-IntersectionGraph servers.csv -Key Cluster, Rack | Find-IndependentSet)</S>
      <Obj N="Saved" RefId="184">
        <TNRef RefId="9" />
        <ToString>Chose 10 vertices in 2 groups with no clash inside a group.</ToString>
        <Props>
          <D N="Value">10</D>
          <D N="Bound">10</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.0189862S</TS>
          <Obj N="Vertices" RefId="185">
            <TNRef RefId="8" />
            <LST>
              <S>web1</S>
              <S>web4</S>
              <S>sql3</S>
              <S>mail1</S>
              <S>mail2</S>
              <S>dc1</S>
              <S>file1</S>
              <S>file2</S>
              <S>cache1</S>
              <S>build1</S>
            </LST>
          </Obj>
          <Obj N="Added" RefId="186">
            <TNRef RefId="8" />
            <LST>
              <S>web1</S>
              <S>web4</S>
              <S>sql3</S>
              <S>mail1</S>
              <S>mail2</S>
              <S>dc1</S>
              <S>file1</S>
              <S>file2</S>
              <S>cache1</S>
              <S>build1</S>
            </LST>
          </Obj>
          <Obj N="Removed" RefId="187">
            <TNRef RefId="8" />
            <LST />
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="188">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">fdBCux9hF/dV1YCTt36drLbaBBfSi5vlFlSpx3tjv2KqVnIvSizIULKqVvJLzE1VslIqTi0qSy0qVtJRCkstKslMTi1WsopWKk9NMlTSAVFGEMoYQpko6SgVF+aA5IoLc0ByxYU5ILncxEywKIgGCackg9SkJIPYaZk5qSAeiAbxkxOTM8ACYAZIJKk0MyfFUClWR8kzPS+/KLXYObE4VcmqpKg0VUfJM6+gtMQ/KSs1uaQY5HC3zKJiKF/JykBHyb88D+QBq+hYHaWg/HKQ+yG+A7Eg3tRRcs4pLS5JLVLSUQpKTM4G2QTXZqBjqGOkY6xjomOqY6ZjrmOhY6ljaKBjaKhjaKRjaKxjaKJjaBqro+ScmpMDMhI5dJR0lByVYnXAQiCPlKcmKekoOcGEQCEDEXKGCYFCECLkAhZChCbcLETIws2ChnJxYY6SjpIrWCMopEGhCqKVdJQgFoA4IHeAaCUdJYgV0LjILEpNLskvqoTbA4mdFCRxiMmgeAKZDKJBCQPiHRAPZDSIBolC1IKjEKQYzIC7A8wDqQYz4C6BxrOOEpgB8V1sbWytjlJwKiRyg0sSi0CsaAMdEx1zUEwYguPAVMfQQsfISMfIVMfIQsfYEJRUSlJzQfFBRPyBDLPUMdQxBceqqY6RjjnIVGMdC1DsmoGj2wjkDO/USnAag9DRWJKNd2qlf5qSVbSBDgIa6kBhrI5SWGJOKTwPQXKLko4SND6QwxoWjrAQcgQHBygiQfEGiWUlj/ycFHDirlYa0JCprdVRCkotLs0pAeXAkMoCUNEBKjBSK4JTS6AyUM8rWRka6Cg55ZfmpUCYjjnp+UWZJRm5SlZKwamJRckZoESck1hQnJqiZKVkYGAFRoDpGRhaWFqYgVKNY15xeWoRyKqAovyknFSQTs+8lNSC1LyU1LyS4NQS1PLKQMcYkXXh+RaUacGFhVNpSnpqCbiwCClKTEnNT0uDR1OsjhJMDOxkUIqK1VEKyEmEFIWg1AWKXQgNjnNQQvHJzM0EpdNqJdfEopxMkGOhScIQnDBgWsAaICKgIiSxIDE5s6RSycpIR8kpMScxLzlVySotMac4tba2FgA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Name,Cluster,Rack,PlanName,PlanAction,PlanGroup,PlanReason_x000A_web1,web,A,web1,Keep,1,_x000A_web2,web,B,web2,Remove,,"Shares Cluster 'web' with web1 (group 1) and Cluster 'web' with web4 (group 2), so both groups are taken"_x000A_web3,web,C,web3,Remove,,"Shares Cluster 'web' with web1 (group 1) and Cluster 'web' with web4 (group 2), so both groups are taken"_x000A_web4,web,D,web4,Keep,2,_x000A_sql1,sql,A,sql1,Remove,,"Shares Rack 'A' with web1 (group 1) and Cluster 'sql' with sql3 (group 2), so both groups are taken"_x000A_sql2,sql,B,sql2,Remove,,"Shares Rack 'B' with build1 (group 1) and Cluster 'sql' with sql3 (group 2), so both groups are taken"_x000A_sql3,sql,E,sql3,Keep,2,_x000A_mail1,mail,C,mail1,Keep,2,_x000A_mail2,mail,D,mail2,Keep,1,_x000A_dc1,directory,A,dc1,Keep,2,_x000A_dc2,directory,E,dc2,Remove,,"Shares Rack 'E' with file2 (group 1) and Cluster 'directory' with dc1 (group 2), so both groups are taken"_x000A_file1,files,B,file1,Keep,2,_x000A_file2,files,E,file2,Keep,1,_x000A_cache1,cache,C,cache1,Keep,1,_x000A_cache2,cache,D,cache2,Remove,,"Shares Cluster 'cache' with cache1 (group 1) and Rack 'D' with web4 (group 2), so both groups are taken"_x000A_build1,build,B,build1,Keep,1,</S>
    </MS>
  </Obj>
  <Obj RefId="189">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">cover-plain</S>
      <S N="Command">Import-UndirectedGraph network.csv | Find-VertexCover</S>
      <Obj N="Saved" RefId="190">
        <TNRef RefId="9" />
        <ToString>Remove 7 of 12 vertices to cover every link.</ToString>
        <Props>
          <D N="Value">7</D>
          <D N="Bound">7</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.0002783S</TS>
          <Obj N="Vertices" RefId="191">
            <TNRef RefId="8" />
            <LST>
              <S>core1</S>
              <S>core2</S>
              <S>edge1</S>
              <S>edge3</S>
              <S>office2</S>
              <S>storage</S>
              <S>vault</S>
            </LST>
          </Obj>
          <Obj N="Added" RefId="192">
            <TNRef RefId="8" />
            <LST>
              <S>core1</S>
              <S>core2</S>
              <S>edge1</S>
              <S>edge3</S>
              <S>office2</S>
              <S>storage</S>
              <S>vault</S>
            </LST>
          </Obj>
          <Obj N="Removed" RefId="193">
            <TNRef RefId="8" />
            <LST />
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="194">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">2MkJikmF6WX1lPwCCem3ncJs3D3bhZnHe70yueld57SqVnIvSizIULKqVvJLzE1VslLKSy0pzy/KVtJRCkstKslMTi1WsopWSs4vSjVU0gHTRko6Sqkp6WA+iIbxjZV0lNIyi1LLE3NylHSU8tPSMpPBiiAskDIIC6SwuCS/KDE9VUlHKSkxObu0QElHqSyxNKdEKVZHyTM9L78otdg5sThVyaqkqDRVR8k1JR3kkGolt6L8XCWraAMdEDTUMdQx0DHUMdIx0jHTMdex0DEG8y11DA10DA1jdZRC8pWsokEKjHWMdUx0THVMdYyhSk10LMEQrFTHFGRvsU9mcUlqCszS8NTM9IwSkP9NDMAmwkgjAx0Q0jPVAbkAhI1MdSDI0EDHQM8UhGN1lHxTi9JTU0LzUgtLE3PgpqUl5hSn6ig55+fkF4ECHWQByPa8gtIS/6Ss1GSQldVKbplFxVC+kpWBjpJ/eV5qEVRtUH45iAWJNBALEi5g/+ooQWwChSRcDySUIEEACSloGOkYGukYGusYmugYmuoYmukYmsfqKDmn5uSATMWMdxMDpVgdhDAo+kHJwhBTGBTdSMIgLkg1iMYiDEoSSMIgM5GSkhHCeJB+TBmQySA9IBqkwkjPFOxOEB8kDkl3IJYhWBzBh7BAepBlQHyIDNhhSHpAfJCpIBqiA8QDqUekaCOI5bA8g1UCqw6ESnimgAYKnA/JJDpKBlAfAgbjI4UJWCq2Nra2tlZHKSi1GJSrrKqVQioLQPkblKtTK4JTS6AyOkphiTmlqUpW5jpKTvmleSlglmNOen5RZklGrpKVUnBqYlFyhpKOkmtOYkExKHsoGRhYgZGegYGBkbkFKDAc84rLU4tABUlAUX5STipIJ8Qu5/yy1CLU8gSSHE10zHUsIfkUnNidSlPSU0vAiT2kKDElNT8tDew2UFIE5WWoGNiVYLHa2loA</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_core1,Remove,,"Is linked to edge2 and firewall, which stay"_x000A_core2,Remove,,"Is linked to edge2 and firewall, which stay"_x000A_edge1,Remove,,"Is linked to edge2 and office1, which stay"_x000A_edge2,Keep,,_x000A_edge3,Remove,,"Is linked to office3, which stays"_x000A_firewall,Keep,,_x000A_office1,Keep,,_x000A_office2,Remove,,"Is linked to office1 and office3, which stay"_x000A_office3,Keep,,_x000A_storage,Remove,,"Is linked to edge2 and backup, which stay"_x000A_backup,Keep,,_x000A_vault,Remove,,"Is linked to firewall and backup, which stay"</S>
    </MS>
  </Obj>
  <Obj RefId="195">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">cover-budget</S>
      <S N="Command">Import-UndirectedGraph network.csv | Find-VertexCover -InitialSet (Import-UndirectedGraph network.csv).Vertices -MaxDeletion 3 -Keep edge1</S>
      <Obj N="Saved" RefId="196">
        <TNRef RefId="9" />
        <ToString>Chose 9 vertices to cover every link: 9 kept, 0 added, 3 removed.</ToString>
        <Props>
          <D N="Value">9</D>
          <D N="Bound">9</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.0041077S</TS>
          <Obj N="Vertices" RefId="197">
            <TNRef RefId="8" />
            <LST>
              <S>core1</S>
              <S>edge2</S>
              <S>edge3</S>
              <S>firewall</S>
              <S>office1</S>
              <S>office2</S>
              <S>office3</S>
              <S>storage</S>
              <S>backup</S>
            </LST>
          </Obj>
          <Obj N="Added" RefId="198">
            <TNRef RefId="8" />
            <LST />
          </Obj>
          <Obj N="Removed" RefId="199">
            <TNRef RefId="8" />
            <LST>
              <S>core2</S>
              <S>edge1</S>
              <S>vault</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="200">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">n7oYYBHsRTxerA9kj4mjGUUl7ucFliig0ik+SqAkPpyqVnIvSizIULKqVvJLzE1VslLKSy0pzy/KVtJRCkstKslMTi1WsopWSs4vSjVU0gHTRko6Sqkp6WA+iIbxjZV0lNIyi1LLE3NylHSU8tPSMpPBiiAskDIIC6SwuCS/KDE9VUlHKSkxObu0QElHqSyxNKdEKVZHyTM9L78otdg5sThVyaqkqDRVR8k1JR3kkGolt6L8XCWraAMdEDTUMdQx0DHUMdIx0jHTMdex0DEG8y11DA10DA1jdZRC8pWsokEKjHWMdUx0THVMdYyhSk10LMEQrFTHFGRvsU9mcUlqCszS8NTM9IwSkP9NDMAmwkgjAx0Q0jPVAbkAhI1MdSDI0EDHQM8UhGN1lHxTi9JTU0LzUgtLE3PgpqUl5hSn6ig55+fkF4ECHWQByPa8gtIS/6Ss1GSQldVKbplFxVC+kpWBjpJ/eV5qEVRtUH45iAWJNBALEi5g/+ooQWwChSRcDySUIEEACSloGOkYGukYGusYmugYmuoYmukYmsfqKDmn5uSATMWMdxMDpVgdhDAo+kHJwhBTGBTdSMIgLkg1iMYiDEoSSMIgM5GSkhHCeJB+TBmQySA9IBqkwkjPFOxOEB8kDkl3IJYhWBzBh7BAepBlQHyIDNhhSHpAfJCpIBqiA8QDqUekaCOI5bA8g1UCqw6ESnimgAYKnA/JJDpKBlAfwvhIYQKWiq2Nra2t1VEKSi0G5SqraqWQygJQ/gbl6tSK4NQSqIyOUlhiTmmqkpWljpJTfmleCpjlmJOeX5RZkpGrZKUUnJpYlJyhpKMEmGtOYkExKHsoGRhYgZGegYGJoYG5uZKOkmNecXlqEaggCSjKT8pJBemE2OWcX5ZahFqeGEBzIyIpgjNAZklmYk5wagk4g0NyLSjPIlRBMrVvYoVLak5qSWZ+npKVsQ4kpziVpqSDdBrqKIUUJaak5qelgT0GSseGhqDsawkqD6BSYJ8iS9XqKPlk5mZCsp53amqBklW0UayOklNiTmJecqqSFTjX1tbWAgA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_core1,Remove,,"Is linked to core2 and edge1 (pinned), which stay"_x000A_core2,Keep,,"Leaves the cover, which holds all that it is linked to"_x000A_edge1,Keep,,Pinned by -Keep_x000A_edge2,Remove,,"Is linked to core2 and edge1 (pinned), which stay"_x000A_edge3,Remove,,"Is linked to core2, which stays"_x000A_firewall,Remove,,"Is linked to core2 and vault, which stay"_x000A_office1,Remove,,"Is linked to edge1 (pinned), which stays"_x000A_office2,Remove,,"Stays in the cover, since -MaxDeletion lets only 3 leave it"_x000A_office3,Remove,,"Stays in the cover, since -MaxDeletion lets only 3 leave it"_x000A_storage,Remove,,"Is linked to core2, which stays"_x000A_backup,Remove,,"Is linked to vault, which stays"_x000A_vault,Keep,,"Leaves the cover, which holds all that it is linked to"</S>
    </MS>
  </Obj>
  <Obj RefId="201">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">clique-plain</S>
      <S N="Command">Import-IntervalGraph jobs.csv -Name Job -Start Begin -End Finish -Weight Cost | Find-Clique</S>
      <Obj N="Saved" RefId="202">
        <TNRef RefId="9" />
        <ToString>Chose 4 vertices (weight 21) all linked to each other.</ToString>
        <Props>
          <D N="Value">21</D>
          <D N="Bound">21</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Interval</S>
          <TS N="Elapsed">PT0.0015165S</TS>
          <Obj N="Vertices" RefId="203">
            <TNRef RefId="8" />
            <LST>
              <S>Back up databases</S>
              <S>Back up file shares</S>
              <S>Snapshot VMs</S>
              <S>Scan for viruses</S>
            </LST>
          </Obj>
          <Obj N="Added" RefId="204">
            <TNRef RefId="8" />
            <LST>
              <S>Back up databases</S>
              <S>Back up file shares</S>
              <S>Snapshot VMs</S>
              <S>Scan for viruses</S>
            </LST>
          </Obj>
          <Obj N="Removed" RefId="205">
            <TNRef RefId="8" />
            <LST />
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="206">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">RIBX3Wg2ZcDXx4y7/7Yry9YIfdRsX5/JpaX5Hei7ytGqVnIvSizIULKqVvJLzE1VslLKyk8qVtJRCkstKslMTi1WsopWckpMzlYoLVBISSxJTEosTgXJw8TSMnNSFYozEovAosF5iQXFGfklCmG+IEXByYl5Cmn5RQplmUWlEH0BiSXJGQrlqUkKxalFZalFIGUQsdzEzBwkwaDUvNRyhWSQM9IykxNLwOY7FiVnZJalKuTkp4M0hhakFyWmpCqkZRallifm5CjpKIUWpCSWpCoUl2eWJGeA9YSkFpcopCVm5uSXpRYp6SgFV+YlK2TmlaXmleQXVSrpKAWlJpVm5qQoZOalpFaAtQSlphWlFmcoFKUW5BeVFCvF6ih5puflF6UWOycWpypZlRSVpuoohadmpmeUFIPCLjQvE8SIttAx1THTMdIx1zHTMdEx1LHUMdcx1TEC8WJ1lFxSkzNzE3MCchLBAWtQq6PkmVdQWuKflJWaDNJfreSWWVQM5StZGego+ZfngcLIKjpWRykovxwUHZCYArGUvPKTlHSUnFLTM/OUdJTcMvMyizOUdJSc84tLQG6GazbQMdQx0jHWMQE7z1zHQsdSx9BAx9BQx9BIx9A4VkfJOTUnB2Qk9sg2MjAy0zUw1jU0UTAysDIwUNJRQhYytDIGCVkoxeog9KMmDGTlBlaGphgmmICETMEmoCUiVK1gm5CFDK3AWs0gWjETHKpaDLcbQ70D1g5JiKiJE1m/EVQxUnAYQzxjjqQfLSGjGoDhdWNI4EHcjzXRoxqAEQDGkAAwAbsALYMga4W6FC5kqmBgANFqCNaKJTOhqkUNO1MFA2i8W0K1o2c8VN2oHgfrBkccJOTQMymyXkO0UDdVMIBGBDS9oGdoVM2oAWaqYIAS5ZiZH1m3ESR2kYWgwQ2LL9SCAilfgF2JYbcJxC8mSrGxtbHg/F+SWlSWCMp70MyvZBVtoAOBhjogCMq4sKxrFquj5JNYXAJXBFEAUgLK26DCx0zHDGRwSGZuak5mXiqodHKsyCxWslJySSxJBZV/JYmgMs0q2tDc3NjU0MLEwEAHwrQ0hjGNDIzgTCMDONPUDM40M4UzzeEmGBsYwkSNjSzgTGNzONMModYCboWJgSVMgYmhhYFBrI6Sa14KqDgCu8vIGG6UkQncKGSmJdwoZBcYwh1ubAi3wNgU7nBjhAuMLeEONzGAazMxhvvXxAweNibmRmAnBuRn5oEK7WgzY0sDS0NDU1BAgTQbGOhAhIwMzCB8kIkQIUMzkKsgojBVhqYQPpIqc7gI3Cwsqiws4MpgZiEshGs0AvsIrBKuyhLMBREwIWNjEA+MYULmmMabYPrRAuFWmEYzDOONjTCNt0S4FarRGBEQMNcbGyDE4KowjTfGcJexGYbrsRhvYoAROMbmGB4yMcaINGMLDNebIIwCpeAgwEpzQK2naiXnnPzi1BQlq7TEnOJUHSX3xAJwzR6QWpSZn6JkZVBbWwtqgxSX5pSAMmtIZQGoGQZqf6VWBKeWBKWCZXSUwhJzSlOVrIwMdZSc8kvzUiBMx5z0/KLMkoxcJSslzzxIYaKko+Sak1gAtlXJAFRhWxkY6BkYGJoamoGqWce84vLUIpBlAUX5STmpIL3OOZmFpaDiAWQxtOEHbTbEgpoWRcUlTqUp6aklYMeHgJpd+WlpYDeBMmqsjhJMDOw4sFhtbS0A</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Job,Begin,Finish,Cost,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Back up databases,2026-03-14 20:00,2026-03-14 21:30,8,Back up databases,Choose,,_x000A_Back up file shares,2026-03-14 20:15,2026-03-14 21:45,5,Back up file shares,Choose,,_x000A_Snapshot VMs,2026-03-14 20:30,2026-03-14 21:45,6,Snapshot VMs,Choose,,_x000A_Scan for viruses,2026-03-14 21:00,2026-03-14 23:00,2,Scan for viruses,Choose,,_x000A_Patch web servers,2026-03-14 22:00,2026-03-14 23:15,7,Patch web servers,Skip,,"Does not overlap Back up databases, which is chosen"_x000A_Patch mail servers,2026-03-14 22:15,2026-03-14 23:30,6,Patch mail servers,Skip,,"Does not overlap Back up databases, which is chosen"_x000A_Renew certificates,2026-03-14 22:30,2026-03-14 23:45,4,Renew certificates,Skip,,"Does not overlap Back up databases, which is chosen"_x000A_Archive logs,2026-03-14 23:15,2026-03-15 00:45,1,Archive logs,Skip,,"Does not overlap Back up databases, which is chosen"_x000A_Upgrade firewall,2026-03-15 00:00,2026-03-15 01:30,9,Upgrade firewall,Skip,,"Does not overlap Back up databases, which is chosen"_x000A_Update switches,2026-03-15 00:15,2026-03-15 01:45,7,Update switches,Skip,,"Does not overlap Back up databases, which is chosen"_x000A_Test failover,2026-03-15 01:00,2026-03-15 02:00,5,Test failover,Skip,,"Does not overlap Back up databases, which is chosen"_x000A_Sync inventory,2026-03-15 01:30,2026-03-15 03:00,2,Sync inventory,Skip,,"Does not overlap Back up databases, which is chosen"_x000A_Rebuild indexes,2026-03-15 02:15,2026-03-15 03:45,6,Rebuild indexes,Skip,,"Does not overlap Back up databases, which is chosen"_x000A_Refresh reports,2026-03-15 02:30,2026-03-15 04:00,4,Refresh reports,Skip,,"Does not overlap Back up databases, which is chosen"</S>
    </MS>
  </Obj>
  <Obj RefId="207">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">clique-budget</S>
      <S N="Command">Import-UndirectedGraph network.csv | Find-Clique -InitialSet core1, edge1 -MaxDeletion 1</S>
      <Obj N="Saved" RefId="208">
        <TNRef RefId="9" />
        <ToString>Chose 4 vertices all linked to each other: 1 kept, 3 added, 1 removed.</ToString>
        <Props>
          <D N="Value">4</D>
          <D N="Bound">4</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.0003513S</TS>
          <Obj N="Vertices" RefId="209">
            <TNRef RefId="8" />
            <LST>
              <S>core1</S>
              <S>core2</S>
              <S>edge2</S>
              <S>storage</S>
            </LST>
          </Obj>
          <Obj N="Added" RefId="210">
            <TNRef RefId="8" />
            <LST>
              <S>core2</S>
              <S>edge2</S>
              <S>storage</S>
            </LST>
          </Obj>
          <Obj N="Removed" RefId="211">
            <TNRef RefId="8" />
            <LST>
              <S>edge1</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="212">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">8r/sTcRenCEXW9Lc9n/cKiDYBGPhiiBjCgQjY4wiuNCqVnIvSizIULKqVvJLzE1VslLKSy0pzy/KVtJRCkstKslMTi1WsopWSs4vSjVU0gHTRko6Sqkp6WA+iIbxjZV0lNIyi1LLE3NylHSU8tPSMpPBiiAskDIIC6SwuCS/KDE9VUlHKSkxObu0QElHqSyxNKdEKVZHyTM9L78otdg5sThVyaqkqDRVR8k1JR3kkGolt6L8XCWraAMdEDTUMdQx0DHUMdIx0jHTMdex0DEG8y11DA10DA1jdZRC8pWsokEKjHWMdUx0THVMdYyhSk10LMEQrFTHFGRvsU9mcUlqCszS8NTM9IwSkP9NDMAmwkgjAx0Q0jPVAbkAhI1MdSDI0EDHQM8UhGN1lHxTi9JTU0LzUgtLE3PgpqUl5hSn6ig55+fkF4ECHWQByPa8gtIS/6Ss1GSQldVKbplFxVC+kpWBjpJ/eV5qEVRtUH45iAWJNBALEi5g/+ooQWwChSRcDySUIEEACSloGOkYGukYGusYmugYmuoYmukYmsfqKDmn5uSATMWMdxMDpVgdhDAo+kHJwhBTGBTdSMIgLkg1iMYiDEoSSMIgM5GSkhHCeJB+TBmQySA9IBqkwkjPFOxOEB8kDkl3IJYhWBzBh7BAepBlQHyIDNhhSHpAfJCpIBqiA8QDqUekaCOI5bA8g1UCqw6ESnimgAYKnA/JJDpKBlAfwvhIYQKWAiy2Nra2tlZHKSi1GJSrrKqVQioLQPkblKtTK4JTS6AyOkphiTmlqUpWJjpKTvmleSlglmNOen5RZklGrpKVUnBqYlFyhpKOkmtOYkExKHsoGRhYgZGegYGBsakhKDAc84rLU4tABUlAUX5STipIp3NOZmEpKI+DLIUWJaCUaKxjCU7wmSWZiTnBqSXgDG0EyjCJFS6pOaklmfl5SlaGOpA84FSakg5SY6CjFFKUmJKan5YGdjIohRrrmIByOVQY7H6YcG1tLQA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_core1,Keep,,_x000A_core2,Add,,_x000A_edge1,Remove,,"Is not linked to core2, which is chosen"_x000A_edge2,Add,,_x000A_edge3,Skip,,"Is not linked to core1, which is chosen"_x000A_firewall,Skip,,"Is not linked to edge2, which is chosen"_x000A_office1,Skip,,"Is not linked to edge2, which is chosen"_x000A_office2,Skip,,"Is not linked to edge2, which is chosen"_x000A_office3,Skip,,"Is not linked to edge2, which is chosen"_x000A_storage,Add,,_x000A_backup,Skip,,"Is not linked to edge2, which is chosen"_x000A_vault,Skip,,"Is not linked to edge2, which is chosen"</S>
    </MS>
  </Obj>
  <Obj RefId="213">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">densest-keep</S>
      <S N="Command">Import-UndirectedGraph services.csv | Find-DensestKSubgraph 4 -Keep web</S>
      <Obj N="Saved" RefId="214">
        <TN RefId="10">
          <T>ChordalTools.DensestSubgraphResult</T>
          <T>ChordalTools.GraphResult</T>
          <T>System.Object</T>
        </TN>
        <ToString>The chosen 4 items have 4 links among them; no other choice with those kept has more.</ToString>
        <Props>
          <D N="Value">4</D>
          <D N="Bound">4</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">CliqueTree</S>
          <TS N="Elapsed">PT0.0045446S</TS>
          <Obj N="Vertices" RefId="215">
            <TNRef RefId="8" />
            <LST>
              <S>web</S>
              <S>api</S>
              <S>cache</S>
              <S>auth</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="216">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">DPR6ebp2m7izVqCo1CKL8vDVPZ8TKNlmnQzRqCB8ffqqVnIvSizIULKqVvJLzE1VslIqTi0qy0xOLVbSUQpLLSoBM62ilcpTk5R0lBILMpV0lJITkzNSQbzSkgwlHaX8opTUIpD6lMyi1OSS/KJKJR2lkvzs1DyQYFJmTk5mXrqSjlJxSX5ytpKOUk5qSnpqkZKOUlFqQX5RCUhRYlFyRmZZqlKsjpJnel5+UWqxc2JxqpJVSVFpqo6Sa0p6ajHIiW5F+blKVtEGOgY6hmBorGOsY6pjomOiY65jrmOpY6ljaBCroxSSr2QVbahjpGOkY6xjomOqY6ZjpmOuY6FjAVahY2ioY2gIsqvYJ7O4JDUFZpFvalF6akpoXmphaWJOeGpmekZJsZJVWmJOcaqOknN+Tn4RKJCKlayiQZrzCkpL/JOyUpNBiqqV3DKLiqF8JSsDHSX/8jxQsIDVBuWXg3RBAhnEUgJ7BezSWCSlIH8h3AxyMchHYPca6Rga6xiaxOooOafm5IDMQI6UWB0YDxI5ID5yZCH4iaBIQ3ChkQcWAMnoKCFiEUkQGp0gEYQ8PJZBwlCDdJRgEY4iCIl7kBBMGpYeUMWgaQMkCGUikglgKIKIFBONLR3F1sbW1tbqKAWlFpfmlIDSTkhlASh5u6TmFacWlwSXJqWDEj5UXkcpLDGnNFXJykRHySm/NC8FzHLMSc8vyizJyFWyUnLOySwsTQ0pSgUlfNecxIJiULJRMjCwAiM9AwMTUxMTMyUdJce84vLUIpCVSPkHGrGxOkqhxanFoAQNSV7Q1FWro+STmZsJSUjeqakFoFQeq6PklJiTmJecClNVWwsA</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_web,Choose,,Pinned by -Keep_x000A_api,Choose,,Is linked to 3 of the others chosen_x000A_cache,Choose,,Is linked to 2 of the others chosen_x000A_auth,Choose,,Is linked to 1 of the others chosen_x000A_orders,Skip,,Is linked to 1 of the 4 chosen_x000A_directory,Skip,,Is linked to 1 of the 4 chosen_x000A_tokens,Skip,,Is linked to 1 of the 4 chosen_x000A_billing,Skip,,Is linked to none of the 4 chosen_x000A_stock,Skip,,Is linked to none of the 4 chosen_x000A_ledger,Skip,,Is linked to none of the 4 chosen_x000A_reports,Skip,,Is linked to none of the 4 chosen_x000A_archive,Skip,,Is linked to none of the 4 chosen</S>
    </MS>
  </Obj>
  <Obj RefId="217">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">densest-weights</S>
      <S N="Command">Import-UndirectedGraph network.csv | Find-DensestKSubgraph 4 -UseEdgeWeight -Prefer (Import-UndirectedGraph network.csv | Find-Clique)</S>
      <Obj N="Saved" RefId="218">
        <TNRef RefId="10" />
        <ToString>The chosen 4 items have links of total weight 135 among them; no other choice has more.</ToString>
        <Props>
          <D N="Value">135</D>
          <D N="Bound">135</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Heuristic</S>
          <TS N="Elapsed">PT0.000974S</TS>
          <Obj N="Vertices" RefId="219">
            <TNRef RefId="8" />
            <LST>
              <S>core1</S>
              <S>core2</S>
              <S>edge2</S>
              <S>storage</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="220">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">MmxOP+K01d4eoVaKuACyPsmprpjSezzouMO7KnRWdZ6qVnIvSizIULKqVvJLzE1VslLKSy0pzy/KVtJRCkstKslMTi1WsopWSs4vSjVU0gHTRko6Sqkp6WA+iIbxjZV0lNIyi1LLE3NylHSU8tPSMpPBiiAskDIIC6SwuCS/KDE9VUlHKSkxObu0QElHqSyxNKdEKVZHyTM9L78otdg5sThVyaqkqDRVR8k1JR3kkGolt6L8XCWraAMdEDTUMdQx0DHUMdIx0jHTMdex0DEG8y11DA10DA1jdZRC8pWsokEKjHWMdUx0THVMdYyhSk10LMEQrFTHFGRvsU9mcUlqCszS8NTM9IwSkP9NDMAmwkgjAx0Q0jPVAbkAhI1MdSDI0EDHQM8UhGN1lHxTi9JTU0LzUgtLE3PgpqUl5hSn6ig55+fkF4ECHWQByPa8gtIS/6Ss1GSQldVKbplFxVC+kpWBjpJ/eV5qEVRtUH45iAWJNBALEi5g/+ooQWwChSRcDySUIEEACSloGOkYGukYGusYmugYmuoYmukYmsfqKDmn5uSATMWMdxMDpVgdhDAo+kHJwhBTGBTdSMIgLkg1iMYiDEoSSMIgM5GSkhHCeJB+TBmQySA9IBqkwkjPFOxOEB8kDkl3IJYhWBzBh7BAepBlQHyIDNhhSHpAfJCpIBqiA8QDqUekaCOI5bA8g1UCqw6ESnimgAYKnA/JJDpKBlAfwviAIYUJWCq2Nra2tlZHKSi1GJSrrKqVQioLQPnbJTWvOLW4JLg0KR2U86HyOkphiTmlqUpWhsamOkpO+aV5KVC2Y056flFmSUaukpWSR2ppUWZxSWayko6Sa05iQTEorygZGFiBkZ6BgYGluYmBko6SY15xeWoRqFRBKkRAadBYxzJWRym0OLUYlKOhCRWcx2t1lHwyczMhad81sSgnE2RANChzgTSCsjsEg7K8QayOklNiTmJecqqSFTg/1dbWAgA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_core1,Choose,,Is linked to 3 of the others chosen_x000A_core2,Choose,,Is linked to 3 of the others chosen_x000A_edge1,Skip,,Is linked to 2 of the 4 chosen_x000A_edge2,Choose,,Is linked to 3 of the others chosen_x000A_edge3,Skip,,Is linked to 1 of the 4 chosen_x000A_firewall,Skip,,Is linked to 2 of the 4 chosen_x000A_office1,Skip,,Is linked to none of the 4 chosen_x000A_office2,Skip,,Is linked to none of the 4 chosen_x000A_office3,Skip,,Is linked to none of the 4 chosen_x000A_storage,Choose,,Is linked to 3 of the others chosen_x000A_backup,Skip,,Is linked to 1 of the 4 chosen_x000A_vault,Skip,,Is linked to none of the 4 chosen</S>
    </MS>
  </Obj>
  <Obj RefId="221">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">coloring-plain</S>
      <S N="Command">Import-IntervalGraph jobs.csv -Name Job -Start Begin -End Finish -Weight Cost | Get-GraphColoring</S>
      <Obj N="Saved" RefId="222">
        <TN RefId="11">
          <T>ChordalTools.ColoringResult</T>
          <T>ChordalTools.GraphResult</T>
          <T>System.Object</T>
        </TN>
        <ToString>14 vertices fit into 4 groups with no link inside.</ToString>
        <Props>
          <D N="Value">4</D>
          <D N="Bound">4</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Interval</S>
          <TS N="Elapsed">PT0.0024492S</TS>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="223">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">5zi75U1xpAZNIiVgSXhebqQu6MzlwGfcKmFPL4lC9pqqVnIvSizIULKqVvJLzE1VslLKyk8qVtJRCkstKslMTi1WsopWckpMzlYoLVBISSxJTEosTgXJw8TSMnNSFYozEovAosF5iQXFGfklCmG+IEXByYl5Cmn5RQplmUWlEH0BiSXJGQrlqUkKxalFZalFIGUQsdzEzBwkwaDUvNRyhWSQM9IykxNLwOY7FiVnZJalKuTkp4M0hhakFyWmpCqkZRallifm5CjpKIUWpCSWpCoUl2eWJGeA9YSkFpcopCVm5uSXpRYp6SgFV+YlK2TmlaXmleQXVSrpKAWlJpVm5qQoZOalpFaAtQSlphWlFmcoFKUW5BeVFCvF6ih5puflF6UWOycWpypZlRSVpuoohadmpmeUFIPCLjQvE8SIttAx1THTMdIx1zHTMdEx1LHUMdcx1TEC8WJ1lFxSkzNzE3MCchLBAWtQq6PkmVdQWuKflJWaDNJfreSWWVQM5StZGego+ZfngcLIKjpWRykovxwUHZCYArGUvPKTlHSUnFLTM/OUdJTcMvMyizOUdJSc84tLQG6GazbQMdQx0jHWMQE7z1zHQsdSx9BAx9BQx9BIx9A4VkfJOTUnB2Qk9sg2MjAy0zUw1jU0UTAysDIwUNJRQhYytDIGCVkoxeog9KMmDGTlBlaGphgmmICETMEmoCUiVK1gm5CFDK3AWs0gWjETHKpaDLcbQ70D1g5JiKiJE1m/EVQxUnAYQzxjjqQfLSGjGoDhdWNI4EHcjzXRoxqAEQDGkAAwAbsALYMga4W6FC5kqmBgANFqCNaKJTOhqkUNO1MFA2i8W0K1o2c8VN2oHgfrBkccJOTQMymyXkO0UDdVMIBGBDS9oGdoVM2oAWaqYIAS5ZiZH1m3ESR2kYWgwQ2LL9SCAilfgF2JYbcJxC8mSrGxtbHg/F+SWlSWCMp70MyvZBVtoAOBhjogCMq4sKxrFquj5JNYXAJXBFEAUgLK26DCx0zHDGRwSGZuak5mXiqodHKsyCxWslJySSxJBZV/JYmgMs0q2tDc3NjU0MLEwEAHwrQ0hjGNDIzgTCMDONPUDM40M4UzzeEmGBsYwkSNjSzgTGNzONMModYCboWJgSVMgYmhhYFBrI6Sa14KqDgCu8vIGG6UkQncKGSmJdwoZBcYwh1ubAi3wNgU7nBjhAuMLeEONzGAazMxhvvXxAweNibmRmAnBuRn5oEK7WgzY0sDS0NDU1BAgTQbGOhAhIwMzCB8kIkQIUMzkKsgojBVhqYQPpIqc7gI3Cwsqiws4MpgZiEshGs0AvsIrBKuyhLMBREwIWNjEA+MYULmmMabYPrRAuFWmEYzDOONjTCNt0S4FarRGBEQMNcbGyDE4KowjTfGcJexGYbrsRhvYoAROMbmGB4yMcaINMCMLTBcb4IwCpSCg0pzQK2naiXnnPzi1BQlq7TEnOJUHSX3xAJwzR6QWpSZn6JkZVBbWwtqgxSX5pSAMmtIZQGoGeacn5NflJmXHpQKltBRCkvMKU1VsjLRUXLKL81LAbMcc9LzizJLMnKVrJQ88yAliZKOkmtOYgHYSiUDUG1tZWCgZ2BgZGJiaaSko+SYV1yeWgSyyb0ov7TAPw1clkDaB0Y6hjoGOkY6kPYCiGUIandkQgqoaIiwcWxtbS0A</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Job,Begin,Finish,Cost,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Back up databases,2026-03-14 20:00,2026-03-14 21:30,8,Back up databases,Keep,1,_x000A_Back up file shares,2026-03-14 20:15,2026-03-14 21:45,5,Back up file shares,Keep,2,_x000A_Snapshot VMs,2026-03-14 20:30,2026-03-14 21:45,6,Snapshot VMs,Keep,3,_x000A_Scan for viruses,2026-03-14 21:00,2026-03-14 23:00,2,Scan for viruses,Keep,4,_x000A_Patch web servers,2026-03-14 22:00,2026-03-14 23:15,7,Patch web servers,Keep,3,_x000A_Patch mail servers,2026-03-14 22:15,2026-03-14 23:30,6,Patch mail servers,Keep,2,_x000A_Renew certificates,2026-03-14 22:30,2026-03-14 23:45,4,Renew certificates,Keep,1,_x000A_Archive logs,2026-03-14 23:15,2026-03-15 00:45,1,Archive logs,Keep,3,_x000A_Upgrade firewall,2026-03-15 00:00,2026-03-15 01:30,9,Upgrade firewall,Keep,1,_x000A_Update switches,2026-03-15 00:15,2026-03-15 01:45,7,Update switches,Keep,2,_x000A_Test failover,2026-03-15 01:00,2026-03-15 02:00,5,Test failover,Keep,3,_x000A_Sync inventory,2026-03-15 01:30,2026-03-15 03:00,2,Sync inventory,Keep,1,_x000A_Rebuild indexes,2026-03-15 02:15,2026-03-15 03:45,6,Rebuild indexes,Keep,3,_x000A_Refresh reports,2026-03-15 02:30,2026-03-15 04:00,4,Refresh reports,Keep,2,</S>
    </MS>
  </Obj>
  <Obj RefId="224">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">coloring-balance</S>
      <S N="Command">Import-UndirectedGraph network.csv | Get-GraphColoring -GroupCount 5 -Balance</S>
      <Obj N="Saved" RefId="225">
        <TNRef RefId="11" />
        <ToString>12 vertices fit into 5 groups with no link inside. Each holds 2 to 3.</ToString>
        <Props>
          <D N="Value">5</D>
          <D N="Bound">5</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.021947S</TS>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="226">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">I8N5wRh8jH6qjtzoKi4+QuN2ZHzca93WGtqJEDyVD5SqVnIvSizIULKqVvJLzE1VslLKSy0pzy/KVtJRCkstKslMTi1WsopWSs4vSjVU0gHTRko6Sqkp6WA+iIbxjZV0lNIyi1LLE3NylHSU8tPSMpPBiiAskDIIC6SwuCS/KDE9VUlHKSkxObu0QElHqSyxNKdEKVZHyTM9L78otdg5sThVyaqkqDRVR8k1JR3kkGolt6L8XCWraAMdEDTUMdQx0DHUMdIx0jHTMdex0DEG8y11DA10DA1jdZRC8pWsokEKjHWMdUx0THVMdYyhSk10LMEQrFTHFGRvsU9mcUlqCszS8NTM9IwSkP9NDMAmwkgjAx0Q0jPVAbkAhI1MdSDI0EDHQM8UhGN1lHxTi9JTU0LzUgtLE3PgpqUl5hSn6ig55+fkF4ECHWQByPa8gtIS/6Ss1GSQldVKbplFxVC+kpWBjpJ/eV5qEVRtUH45iAWJNBALEi5g/+ooQWwChSRcDySUIEEACSloGOkYGukYGusYmugYmuoYmukYmsfqKDmn5uSATMWMdxMDpVgdhDAo+kHJwhBTGBTdSMIgLkg1iMYiDEoSSMIgM5GSkhHCeJB+TBmQySA9IBqkwkjPFOxOEB8kDkl3IJYhWBzBh7BAepBlQHyIDNhhSHpAfJCpIBqiA8QDqUekaCOI5bA8g1UCqw6ESnimgAYKnA8YJJPoKBlAfQjjI4UJWCq2Nra2tlZHKSi1GJSrrKqVQioLQPkbnOwy89KhEjpKYYk5palKVqY6Sk75pXkpYJZjTnp+UWZJRq6SlVJwamJRcoaSjpJrTmJBMSh3KBkYWIGRnoGRoaWJuYGSjpJjXnF5ahGoHHEvyi8t8E8DZ1Jw1tAx1jHSMYGSBjrGsTpKQZllieAUBkqXxjqWsbU6Sj6ZuZmQlA82wTm/NK8E7BinxJzEvGRoUVBbWwsA</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_core1,Keep,1,_x000A_core2,Keep,2,_x000A_edge1,Keep,2,_x000A_edge2,Keep,3,_x000A_edge3,Keep,4,_x000A_firewall,Keep,3,_x000A_office1,Keep,5,_x000A_office2,Keep,4,_x000A_office3,Keep,3,_x000A_storage,Keep,5,_x000A_backup,Keep,1,_x000A_vault,Keep,4,</S>
    </MS>
  </Obj>
  <Obj RefId="227">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">coloring-fixed</S>
      <S N="Command">Import-IntersectionGraph servers.csv -Key Cluster, Rack | Get-GraphColoring -MaxGroupSize 4 -Fixed @{ web1 = 'Saturday' }</S>
      <Obj N="Saved" RefId="228">
        <TNRef RefId="11" />
        <ToString>16 vertices fit into 4 groups with no link inside.</ToString>
        <Props>
          <D N="Value">4</D>
          <D N="Bound">4</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.0093907S</TS>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="229">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">GBWWkTbv86zs7VR+i0j6c+AQK1vAeX862bKDbTvbdruqVnIvSizIULKqVvJLzE1VslIqTi0qSy0qVtJRCkstKslMTi1WsopWKk9NMlTSAVFGEMoYQpko6SgVF+aA5IoLc0ByxYU5ILncxEywKIgGCackg9SkJIPYaZk5qSAeiAbxkxOTM8ACYAZIJKk0MyfFUClWR8kzPS+/KLXYObE4VcmqpKg0VUfJM6+gtMQ/KSs1uaQY5HC3zKJiKF/JykBHyb88D+QBq+hYHaWg/HKQ+yG+A7Eg3tRRcs4pLS5JLVLSUQpKTM4G2QTXZqBjqGOkY6xjomOqY6ZjrmOhY6ljaKBjaKhjaKRjaKxjaKJjaBqro+ScmpMDMhI5dJR0lByVYnXAQiCPlKcmKekoOcGEQCEDEXKGCYFCECLkAhZChCbcLETIws2ChnJxYY6SjpIrWCMopEGhCqKVdJQgFoA4IHeAaCUdJYgV0LjILEpNLskvqoTbA4mdFCRxiMmgeAKZDKJBCQPiHRAPZDSIBolC1IKjEKQYzIC7A8wDqQYz4C6BxrOOEpgB8V1sbWytjlJwKiRyg0sSi0CsaAMdEx1zUEwYguPAVMfQQsfISMfIVMfIQsfYEJRUSlJzQfFBRPyBDLPUMdQxBceqqY6RjjnIVGMdC1DsmoGj2wjkDO/USnAag9DRWJKNd2qlf5qSVbSBDgIa6kBhrI5SWGJOKTwPQXKLko4SND6QwxoWjrAQcgQHBygiQfEGiWUlj/ycFHDirlYa0JCprdVRCkotLs0pAeXAkMoCUNHhnJ+TX5SZlw6VgPpdycpER8kpvzQvBcxyzEnPL8osychVslIKTk0sSs4ApeCcxILiVMBSlKyUDAyswEjPwMDS2NLAHJQ484rLU4tA9rgX5ZcWQEMbkkcNdQx0jHRgMW6kY6hjrGOgYwzK+ZllieDsCZWM1QFnfVACUQpOLCktSkmsVNLJK83JQRCgGPfJzM0EJbhqJd/ECrCFwZlVqWCnOyXmJOYlpypZpSXmFKfqKLllVoDcHG2go2tIPIqFagSbjeqc2NraWgA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Name,Cluster,Rack,PlanName,PlanAction,PlanGroup,PlanReason_x000A_web1,web,A,web1,Keep,Saturday,Placed by -Fixed_x000A_web2,web,B,web2,Keep,2,_x000A_web3,web,C,web3,Keep,3,_x000A_web4,web,D,web4,Keep,4,_x000A_sql1,sql,A,sql1,Keep,2,_x000A_sql2,sql,B,sql2,Keep,Saturday,_x000A_sql3,sql,E,sql3,Keep,3,_x000A_mail1,mail,C,mail1,Keep,Saturday,_x000A_mail2,mail,D,mail2,Keep,2,_x000A_dc1,directory,A,dc1,Keep,3,_x000A_dc2,directory,E,dc2,Keep,4,_x000A_file1,files,B,file1,Keep,3,_x000A_file2,files,E,file2,Keep,2,_x000A_cache1,cache,C,cache1,Keep,4,_x000A_cache2,cache,D,cache2,Keep,Saturday,_x000A_build1,build,B,build1,Keep,4,</S>
    </MS>
  </Obj>
  <Obj RefId="230">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">coloring-prefer</S>
      <S N="Command">Import-IntersectionGraph servers.csv -Key Cluster, Rack | Get-GraphColoring -MaxGroupSize 3 -Prefer last.csv</S>
      <Obj N="Saved" RefId="231">
        <TNRef RefId="11" />
        <ToString>16 vertices fit into 6 groups with no link inside. 2 vertices change group.</ToString>
        <Props>
          <D N="Value">6</D>
          <D N="Bound">6</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.0124125S</TS>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="232">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">ltSzXTB3rOS2HjEU9E4T6brmHdVXG+2txcrh/IIjeriqVnIvSizIULKqVvJLzE1VslIqTi0qSy0qVtJRCkstKslMTi1WsopWKk9NMlTSAVFGEMoYQpko6SgVF+aA5IoLc0ByxYU5ILncxEywKIgGCackg9SkJIPYaZk5qSAeiAbxkxOTM8ACYAZIJKk0MyfFUClWR8kzPS+/KLXYObE4VcmqpKg0VUfJM6+gtMQ/KSs1uaQY5HC3zKJiKF/JykBHyb88D+QBq+hYHaWg/HKQ+yG+A7Eg3tRRcs4pLS5JLVLSUQpKTM4G2QTXZqBjqGOkY6xjomOqY6ZjrmOhY6ljaKBjaKhjaKRjaKxjaKJjaBqro+ScmpMDMhI5dJR0lByVYnXAQiCPlKcmKekoOcGEQCEDEXKGCYFCECLkAhZChCbcLETIws2ChnJxYY6SjpIrWCMopEGhCqKVdJQgFoA4IHeAaCUdJYgV0LjILEpNLskvqoTbA4mdFCRxiMmgeAKZDKJBCQPiHRAPZDSIBolC1IKjEKQYzIC7A8wDqQYz4C6BxrOOEpgB8V1sbWytjlJwKiRyg0sSi0CsaAMdEx1zUEwYguPAVMfQQsfISMfIVMfIQsfYEJRUSlJzQfFBRPyBDLPUMdQxBceqqY6RjjnIVGMdC1DsmoGj2wjkDO/USnAag9DRWJKNd2qlf5qSVbSBDgIa6kBhrI5SWGJOKTwPQXKLko4SND6QwxoWjrAQcgQHBygiQfEGiWUlj/ycFHDirlYa0JCprdVRCkotLs0pAeXAkMoCUNHhnJ+TX5SZlw6VgPpdyQowMx0lp/zSvBQwyzEnPb8osyQjV8lKKTg1sSg5A5SCcxILilNTlKyUDAyswEjPwNDIxNDIFJQ484rLU4tA9rgX5ZcWQEMbkkcNdUBRCYtxIx1TSL4F5fzMskRw9oRKgmLTJzM3E5SYqpVcE4tyMkGGRkOldUAm6YIIiMFGOgY6xjpGOrqglAVVDbYelMKUQAkclJpB+dkEVHj4JlaAZYMzq1KVrIx1lJwScxLzklOVrNISc4pTa2trAQ==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Name,Cluster,Rack,PlanName,PlanAction,PlanGroup,PlanReason_x000A_web1,web,A,web1,Keep,1,_x000A_web2,web,B,web2,Keep,2,_x000A_web3,web,C,web3,Keep,3,_x000A_web4,web,D,web4,Keep,4,_x000A_sql1,sql,A,sql1,Keep,2,_x000A_sql2,sql,B,sql2,Keep,1,_x000A_sql3,sql,E,sql3,Keep,5,_x000A_mail1,mail,C,mail1,Keep,1,_x000A_mail2,mail,D,mail2,Keep,2,_x000A_dc1,directory,A,dc1,Keep,3,_x000A_dc2,directory,E,dc2,Keep,4,_x000A_file1,files,B,file1,Keep,3,_x000A_file2,files,E,file2,Keep,6,Moved from group 1_x000A_cache1,cache,C,cache1,Keep,4,_x000A_cache2,cache,D,cache2,Keep,5,Moved from group 3_x000A_build1,build,B,build1,Keep,6,</S>
    </MS>
  </Obj>
  <Obj RefId="233">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">coloring-unproved</S>
      <S N="Command">Import-IntersectionGraph servers.csv -Key Cluster, Rack | Get-GraphColoring -MaxGroupSize 3 -Balance -Prefer last.csv -TimeoutSec 0.00001</S>
      <Obj N="Saved" RefId="234">
        <TNRef RefId="11" />
        <ToString>16 vertices fit into 7 groups with no link inside. Each holds 1 to 3. 5 vertices change group.</ToString>
        <Props>
          <D N="Value">7</D>
          <D N="Bound">6</D>
          <B N="IsOptimal">false</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.0008151S</TS>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="235">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">P/2pQGlhXLo9b5i+P1BsOFRKkyqXVss560+lCEZQinqqVnIvSizIULKqVvJLzE1VslIqTi0qSy0qVtJRCkstKslMTi1WsopWKk9NMlTSAVFGEMoYQpko6SgVF+aA5IoLc0ByxYU5ILncxEywKIgGCackg9SkJIPYaZk5qSAeiAbxkxOTM8ACYAZIJKk0MyfFUClWR8kzPS+/KLXYObE4VcmqpKg0VUfJM6+gtMQ/KSs1uaQY5HC3zKJiKF/JykBHyb88D+QBq+hYHaWg/HKQ+yG+A7Eg3tRRcs4pLS5JLVLSUQpKTM4G2QTXZqBjqGOkY6xjomOqY6ZjrmOhY6ljaKBjaKhjaKRjaKxjaKJjaBqro+ScmpMDMhI5dJR0lByVYnXAQiCPlKcmKekoOcGEQCEDEXKGCYFCECLkAhZChCbcLETIws2ChnJxYY6SjpIrWCMopEGhCqKVdJQgFoA4IHeAaCUdJYgV0LjILEpNLskvqoTbA4mdFCRxiMmgeAKZDKJBCQPiHRAPZDSIBolC1IKjEKQYzIC7A8wDqQYz4C6BxrOOEpgB8V1sbWytjlJwKiRyg0sSi0CsaAMdEx1zUEwYguPAVMfQQsfISMfIVMfIQsfYEJRUSlJzQfFBRPyBDLPUMdQxBceqqY6RjjnIVGMdC1DsmoGj2wjkDO/USnAag9DRWJKNd2qlf5qSVbSBDgIa6kBhrI5SWGJOKTwPQXKLko4SND6QwxoWjrAQcgQHBygiQfEGiWUlj/ycFHDirlYa0JCprdVRCkotLs0pAeXAkMoCUNHhnJ+TX5SZlw6VgPpdycpcR8kpvzQvRcnKTEfJMSc9vyizJCMXMCUrpeDUxKLkDFAKzkksKE5NUbJSMjCwAiM9AwMDC0NTUEpyzCsuTy0C2eNelF9aAA1tSB411DHQMdKBxDgkv5rpmOgYg3J+ZlkiOHtCJI1BsemTmZsJSkzVSq6JRTmZIEOjodI6IJN0QQTEYJChxjpGOrqglAVVDbYelMKUQM4CpWZQfjYBFR6+iRVg2eDMqlQlK2MdJafEnMS8ZGiZBU7Pyfl5KY6ZuZ7F/gWpeZCyrLYWAA==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Name,Cluster,Rack,PlanName,PlanAction,PlanGroup,PlanReason_x000A_web1,web,A,web1,Keep,1,_x000A_web2,web,B,web2,Keep,2,_x000A_web3,web,C,web3,Keep,3,_x000A_web4,web,D,web4,Keep,4,_x000A_sql1,sql,A,sql1,Keep,2,_x000A_sql2,sql,B,sql2,Keep,1,_x000A_sql3,sql,E,sql3,Keep,3,_x000A_mail1,mail,C,mail1,Keep,1,_x000A_mail2,mail,D,mail2,Keep,2,_x000A_dc1,directory,A,dc1,Keep,3,_x000A_dc2,directory,E,dc2,Keep,5,Moved from group 4_x000A_file1,files,B,file1,Keep,6,Moved from group 3_x000A_file2,files,E,file2,Keep,7,Moved from group 1_x000A_cache1,cache,C,cache1,Keep,7,Moved from group 4_x000A_cache2,cache,D,cache2,Keep,5,Moved from group 3_x000A_build1,build,B,build1,Keep,4,</S>
    </MS>
  </Obj>
  <Obj RefId="236">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-open-ended</S>
      <S N="Command">'a,2026-03-01,2026-03-04', 'b,2026-03-03,inf' | ConvertFrom-Csv -Header Name, Start, End | ConvertTo-IntervalGraph</S>
      <Obj N="Saved" RefId="237">
        <TNRef RefId="1" />
        <ToString>(2 vertices, 1 edge)</ToString>
        <Props>
          <S N="Name"></S>
          <I32 N="VertexCount">2</I32>
          <I64 N="EdgeCount">1</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="238">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">NJQAFP/eFFfvsYansXmUAQB72KPHSbclY8vbVlP4GXOqVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlKK1VHyTM/LL0otdk4sTlWyKikqTdVR8swrKC3xT8pKTS4pBpnglllUDOUrWRnoKPmX56UWgUwx0DGM1VEKyi8HcWJrQTpLUovKEnMQ2pSsog10DGJ1lHwSi0ugnFodpZDM3NScTMDyUkHGO1ZkFitZKbkklqQq6SgFlyQWgayNNjQ3NzI2MjYyMNABMU0szQwMQAa55qWArAOJmVoYmUClTS1Njc1A0gH5mXlg/WbGlgbmlkYGCKADErIwRBaECBlYGlnAlWERitVR8i9IzYPanJaYU5yqAwqqWB0lx5wcl8RKJatoEB8mGFSaAwrlaiXnnPzi1BQlK4gWJffEAnAABqQWZeanKFkZ1NbW1gIA</BA>
              <Obj N="InputObjects" RefId="239">
                <TNRef RefId="3" />
                <LST>
                  <Obj RefId="240">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Name">a</S>
                      <S N="Start">2026-03-01</S>
                      <S N="End">2026-03-04</S>
                    </MS>
                  </Obj>
                  <Obj RefId="241">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Name">b</S>
                      <S N="Start">2026-03-03</S>
                      <S N="End">inf</S>
                    </MS>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_a,b,1,,Overlap 2026-03-03 to 2026-03-04</S>
    </MS>
  </Obj>
  <Obj RefId="242">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-all-day</S>
      <S N="Command">Import-IntervalGraph leave.ics</S>
      <Obj N="Saved" RefId="243">
        <TNRef RefId="1" />
        <ToString>leave (2 vertices, 1 edge)</ToString>
        <Props>
          <S N="Name">leave</S>
          <I32 N="VertexCount">2</I32>
          <I64 N="EdgeCount">1</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="244">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">OI7dWdCvgoTNyj74BMgz/mgpZj2NeCIN4EzRv13XUGuqVnIvSizIULKqVvJLzE1VslLKSU0sS1XSUQpLLSrJTE4tVrKKVvKBigWllmWmlivF6ih5puflF6UWOycWpypZlRSVpuooeeYVlJb4J2WlJpcUg8xzyywqhvKVrAx0lPzL81KLQMbF6igF5ZeDWBBLQSyl4NLc3MSiSiUdpeCSxKISJR0l17wUJR0lx5wcl0SQcGhmCshiuCkGOoaxOkrOqTk5IP0INxoZGJnpGhjrGhgp6SjBOSZKOkohRaUgjxkqxepEK0G9gqTEWMHA0srAwMrAAFmjsYIhSAgi6paYUwwywkgpNlZHyTszLwVkt4GOkY6RjomOgQ6UFVsbWwsKj5LUorJEkPOqlcCBoWQVbaBjAFisjpJPYnEJlFOroxSSmZuak5mXCgo0x4rMYiUrJZfEEpA94KAAWWFobm5kYmBpZmCgA2KaGlmYGIAMcoW4ACxmYWQCkzY2MgBLB+Rn5oEiI9rM2NLAwsDAzMQABnTAQobmliClEEGokJEpppCFBUQJxFhonFhFgyM+DRQooDgtzQGllmol55z84tQUJSuwhI6Se2IBOP4DUosy81OUrAxqa2trAQ==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_Leave,Review,1,,Overlap 2026-03-03 09:00 to 2026-03-03 10:00</S>
    </MS>
  </Obj>
  <Obj RefId="245">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-ipv6</S>
      <S N="Command">'a,2001:db8::/32', 'b,2001:db8:1::/48' | ConvertFrom-Csv -Header Name, Cidr | ConvertTo-IntervalGraph -Range Cidr</S>
      <Obj N="Saved" RefId="246">
        <TNRef RefId="1" />
        <ToString>(2 vertices, 1 edge)</ToString>
        <Props>
          <S N="Name"></S>
          <I32 N="VertexCount">2</I32>
          <I64 N="EdgeCount">1</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="247">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">Pu1riTL171r46OjsHu7K5CSNni1F94oN6qZ2MXhWGoiqVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlKK1VHyTM/LL0otdk4sTlWyKikqTdVR8swrKC3xT8pKTS4pBpnglllUDOUrWRnoKPmX56UWgUwx0DGM1VEKyi8HcWJrQTpLUovKEnMQ2pSsog10DGJ1lHwSi0ugnFodpZDM3NSczLxUkPGOFZnFSlZKjikpRanFxUo6SsEliUUgm6NN9IxMTQzMzcxMDA2NLIxMLV21jc11UEWNLUCCsTpKrnkpgIGcgZC1NDA1NDA3A0mj6TE1MASJxuooBeRn5kGsQrPJyMLUzNLA2NLCxNLU1NLEwtzS2MLUXMcEpgxiuKmpsbmhoZmFsZGRqYmliaWRuYmJoaURQhnI3cYWBobmFkbmRsamlpamFqaGRsamBgYGxsaoykwNDA3MDSxMTYyNDE1AyNLCyMDMyMACFMSlOaBoq1ZyzskvTk2BRZR7YgE4QgJSizLzU5SsDGpra2sB</BA>
              <Obj N="InputObjects" RefId="248">
                <TNRef RefId="3" />
                <LST>
                  <Obj RefId="249">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Name">a</S>
                      <S N="Cidr">2001:db8::/32</S>
                    </MS>
                  </Obj>
                  <Obj RefId="250">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Name">b</S>
                      <S N="Cidr">2001:db8:1::/48</S>
                    </MS>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_a,b,1,,Overlap 2001:db8:1:: to 2001:db8:1:ffff:ffff:ffff:ffff:ffff</S>
    </MS>
  </Obj>
  <Obj RefId="251">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">graph-weekly</S>
      <S N="Command">'a,Sun 23:00,Mon 01:00', 'b,Mon 00:30,Mon 02:00' | ConvertFrom-Csv -Header Name, Start, End | ConvertTo-IntervalGraph -Repeat Weekly</S>
      <Obj N="Saved" RefId="252">
        <TNRef RefId="1" />
        <ToString>(2 vertices, 1 edge)</ToString>
        <Props>
          <S N="Name"></S>
          <I32 N="VertexCount">2</I32>
          <I64 N="EdgeCount">1</I64>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="253">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">SPjKl8K2rnoI52VEjaLGUctZynpsxYBQwI8Dtgf1NR+qVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlKK1VHyTM/LL0otdk4sTlWyKikqTdVR8swrKC3xT8pKTS4pBpnglllUDOUrWRnoKPmX56UWgUwx0DGM1VEKyi8HcQCLrQXpLEktKkvMQWhTsoo20DGI1VHySSwugXJqdZRCMnNTczLzUkHGO1ZkFitZKbmUFiWWZObnKekoBZckFoGsjjYzMDQyMNAxtDAAGeGalwKyyMzAwsTAQMfcCCwYkJ+Zh6TWAAJ0IIogHIgBMDZIH5Qdq6PkkVgcnpqanZJYWQzzflBpDiiMqpWcc/KLU1OUrNISc4pTdZTcEwvA3g9ILcrMT1GyMjMwsYAaZGBQW1tbCwA=</BA>
              <Obj N="InputObjects" RefId="254">
                <TNRef RefId="3" />
                <LST>
                  <Obj RefId="255">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Name">a</S>
                      <S N="Start">Sun 23:00</S>
                      <S N="End">Mon 01:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="256">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Name">b</S>
                      <S N="Start">Mon 00:30</S>
                      <S N="End">Mon 02:00</S>
                    </MS>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Weight,Color,Reason_x000A_a,b,1,,Overlap Mon 00:30 to Mon 01:00</S>
    </MS>
  </Obj>
  <Obj RefId="257">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">cluster-resources</S>
      <S N="Command">Import-IntervalGraph changes.csv -Resource Server, Engineer | Invoke-ClusterVertexDeletion</S>
      <Obj N="Saved" RefId="258">
        <TNRef RefId="7" />
        <ToString>Remove 0 of 8 vertices, and 8 clusters remain.</ToString>
        <Props>
          <D N="Value">0</D>
          <D N="Bound">0</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Interval</S>
          <TS N="Elapsed">PT0.0002328S</TS>
          <Obj N="Deleted" RefId="259">
            <TNRef RefId="8" />
            <LST />
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="260">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">D9IncTVoL2iroENYybw8j5nwDIGoeLcET+OCueVMKmaqVnIvSizIULKqVvJLzE1VslJKzkjMS08tVtJRCkstKslMTi1WsopWcvZwNzQwVNKBMIxgDGMYwwTGMIUxzGAMcxjDQilWR8kzPS+/KLXYObE4VcmqpKg0VUfJM6+gtMQ/KSs1uaQY5BC3zKJiKF/JykBHyb88L7UI5IpYHaWg/HIQC+JaEAvibB2l4NSistQiJR0l17z0zLxUMDO4JLGoBCyUoqSjFFyam5tYVAlyBNxEAx1DHSMdYx0THVMdMx3zWB0l59ScHJC5SF4uT00C+dwxJVFJR8nIwMhM18BE19BQwcjAysAATcgQIhSQWJKcoVCSkapQXFlckpqrFKsDNRAUdOWpSSAK00CobmQ7jAgZCIqC4sIckAudUvPQnIPFhUZWxiBHhxakFyWmpILdmJJYkpgEihC4K0HRmZuYCTbVOSc1H8NYsBnI7jSEGBuUmpdarpAMSjlpmcmJJanFCK+DkgY0LLGYCTUA2Uyo3/GZCUplUN+7pJahORPqVbiRRgoGBjBnJpVm5qQoZOalpFYguxGUWIsLc0DRgxmaxpC4QDYP6mr8oWmhpKMEC020SAc7CTUVGSkYQNMBZiqKrY2tBWWYktSiskRQOq1WAucWJatozKTsk1hcgkWiVkcpJDM3NSczLxWU2xwrMouVrJRcEktSQZkElGVA6d/Q3NzU0tjczMBAB8w0MTSCMZFEjS1NYKImxgZwphlCmwVcgamRgYFBLCiDpsAtQDLVxMQCm34kUxEKTI3hak3NERaYmoEtCMjPzAOVJNFmxpaGhqbGJiYGMKADFbKACRgY4BYyMTSDK4OpwjTLxBjTeDOQVyF6YRotEVbiFsJiIxbjTQ0w3GUCDlwUG01NMBxhYoHhCFMjhOtBxWtpDqi8r1ZyzskvTk1RskpLzClO1VFyTywAF8UBqUWZ+SlgZlBqcX5pEbh6qFZyzs8pzc0DRSuWgjhWB1xIg2Wh+R+SC6DlIDT/QvIbLJ9ASwhIpgbnSFDhDLbGPw2aqg10QIkehA11QCkLXN6DrDHQMdIx0THTsdAxNNAxNNIxNNExNIvVUQpLzCkF+Q+aWQAzhJf8BjpmOsY65joW4JrAMLa2trZWRykotbg0pwSUSUIqC0B1o3NOaXFJapFLak5qSWZ+HlQeai44VJzyS/Mg4eOYk55flFmSkatkpeSZB8mwoLooJ7EAHLJKBqDC2crAQM/AwMDI2AhUSDjmFZenFoEsBFsBioDoWB2lgMQScA0dUAStjg11UGCsDhmlQG1tLQA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Name,Server,Engineer,Start,End,Summary,PlanName,PlanAction,PlanGroup,PlanReason_x000A_CHG101,web1,Ada,2026-04-11 20:00,2026-04-11 21:00,Patch the system,CHG101,Keep,1,_x000A_CHG102,web2,Ada,2026-04-11 21:00,2026-04-11 22:00,Patch the system,CHG102,Keep,4,_x000A_CHG103,sql1,Ben,2026-04-11 20:00,2026-04-11 22:30,Upgrade the database,CHG103,Keep,2,_x000A_CHG104,mail1,Cleo,2026-04-11 20:30,2026-04-11 21:30,Renew certificates,CHG104,Keep,3,_x000A_CHG105,web1,Cleo,2026-04-11 21:30,2026-04-11 22:00,Renew certificates,CHG105,Keep,5,_x000A_CHG106,sql1,Dev,2026-04-11 22:30,2026-04-12 00:30,Rebuild indexes,CHG106,Keep,6,_x000A_CHG107,sql2,Ben,2026-04-11 23:00,2026-04-12 01:30,Upgrade the database,CHG107,Keep,7,_x000A_CHG108,mail1,Ada,2026-04-12 00:00,2026-04-12 01:00,Patch the system,CHG108,Keep,8,</S>
    </MS>
  </Obj>
  <Obj RefId="261">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">cluster-tree-keep</S>
      <S N="Command">Import-UndirectedGraph services.csv | Invoke-ClusterVertexDeletion -Keep web</S>
      <Obj N="Saved" RefId="262">
        <TNRef RefId="7" />
        <ToString>Remove 2 of 12 vertices, and 4 clusters remain.</ToString>
        <Props>
          <D N="Value">2</D>
          <D N="Bound">2</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Chordal</S>
          <TS N="Elapsed">PT0.0002712S</TS>
          <Obj N="Deleted" RefId="263">
            <TNRef RefId="8" />
            <LST>
              <S>api</S>
              <S>billing</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="264">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">MVTgA9YXU9oI25kn6GRl9QH1VuFYU39CcX0D3kesXe6qVnIvSizIULKqVvJLzE1VslIqTi0qy0xOLVbSUQpLLSoBM62ilcpTk5R0lBILMpV0lJITkzNSQbzSkgwlHaX8opTUIpD6lMyi1OSS/KJKJR2lkvzs1DyQYFJmTk5mXrqSjlJxSX5ytpKOUk5qSnpqkZKOUlFqQX5RCUhRYlFyRmZZqlKsjpJnel5+UWqxc2JxqpJVSVFpqo6Sa0p6ajHIiW5F+blKVtEGOgY6hmBorGOsY6pjomOiY65jrmOpY6ljaBCroxSSr2QVbahjpGOkY6xjomOqY6ZjpmOuY6FjAVahY2ioY2gIsqvYJ7O4JDUFZpFvalF6akpoXmphaWJOeGpmekZJsZJVWmJOcaqOknN+Tn4RKJCKlayiQZrzCkpL/JOyUpNBiqqV3DKLiqF8JSsDHSX/8jxQsIDVBuWXg3RBAhnEUgJ7BezSWCSlIH8h3AxyMchHYPca6Rga6xiaxOooOafm5IDMQI6UWB0YDxI5ID5yZCH4iaBIQ3ChkQcWAMnoKCFiEUkQGp0gEYQ8PJZBwlCDdJRgEY4iCIl7kBBMGpYeUMWgaQMkCGUikgmKICLFRGNLR7G1sbW1tTpKQanFpTkloLQTUlkASt7OOaXFJalFLqk5qSWZ+XlQeR2lsMSc0lQlKyMdJaf80rwUMMsxJz2/KLMkI1fJSsk5I78oJTFHSUfJNSexoBiUZpQMDKzASM/AwMDI3NBISUfJMa+4PLUIZB/YBpCyaEMdc1CaLEpNBYkHFEGzFGAm4BQMSqWGOkagRADKRuDUbaRjqGOiYwFO0aCkaqBjrGOmYxoL9k5mSmliTnBJIijjgLICKIGDEjckoYAMCkgsSs0DpcloXUNwTgGlKAOw/uDUgsSixJL8IiQDUNJcrI4SXE1QYl42KJ2BtIOykBE0g+mA8h8Sjq0FBVpeaTEok0Ybgbg+mbmZIBdUK3mnphaAPBWro+SUmJOYl5wKzVC1tbUA</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_web,Keep,1,Pinned by -Keep_x000A_api,Remove,,"Is linked to both web (group 1, pinned) and auth (group 2)"_x000A_cache,Keep,1,_x000A_auth,Keep,2,_x000A_orders,Keep,3,_x000A_directory,Keep,2,_x000A_tokens,Keep,2,_x000A_billing,Remove,,Is linked to both orders (group 3) and ledger (group 4)_x000A_stock,Keep,3,_x000A_ledger,Keep,4,_x000A_reports,Keep,4,_x000A_archive,Keep,4,</S>
    </MS>
  </Obj>
  <Obj RefId="265">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">set-budget-keep</S>
      <S N="Command">Import-IntervalGraph bookings.csv -Name Id -Start From -End To -GroupBy Room | Find-IndependentSet -InitialSet B01, B02, B03 -MaxDeletion 2 -Keep B04</S>
      <Obj N="Saved" RefId="266">
        <TNRef RefId="9" />
        <ToString>Chose 13 vertices with no clash between them: 2 kept, 11 added, 1 removed.</ToString>
        <Props>
          <D N="Value">13</D>
          <D N="Bound">13</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Interval</S>
          <TS N="Elapsed">PT0.000567S</TS>
          <Obj N="Vertices" RefId="267">
            <TNRef RefId="8" />
            <LST>
              <S>B02</S>
              <S>B03</S>
              <S>B04</S>
              <S>B05</S>
              <S>B06</S>
              <S>B08</S>
              <S>B10</S>
              <S>B12</S>
              <S>B13</S>
              <S>B14</S>
              <S>B16</S>
              <S>B17</S>
              <S>B18</S>
            </LST>
          </Obj>
          <Obj N="Added" RefId="268">
            <TNRef RefId="8" />
            <LST>
              <S>B04</S>
              <S>B05</S>
              <S>B06</S>
              <S>B08</S>
              <S>B10</S>
              <S>B12</S>
              <S>B13</S>
              <S>B14</S>
              <S>B16</S>
              <S>B17</S>
              <S>B18</S>
            </LST>
          </Obj>
          <Obj N="Removed" RefId="269">
            <TNRef RefId="8" />
            <LST>
              <S>B01</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="270">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">4f8C+MUQ7mMhdWHFwiepNZ3ulyVh+29HmTrTtlNPPTKqVnIvSizIULKqVvJLzE1VslJKys/PzsxLL1bSUQpLLSrJTE4tVrKKVnIyMFTSUXIyMAKTxmDSBEyagkkzMGkOJi3ApCWINDQAk2C9hmC9hmC9hmC9hmC9hmC9hmC9hhZKsTpKnul5+UWpxc6JxalKViVFpak6Sp55BaUl/klZqcklxSDXumUWFUP5SlYGOkr+5XmpRSCXxuooBeWXg1gQL4FYSp4pSiDh/FwlHSW3IjAVkq+koxRcklhSCvKqe2lqcQnIarg5BjqGOkY6xjomOqY6ZjrmOhY6ljqGBjqGhjqGRjqGxjqGJjqGpjqGZjqG5rE6Ss6pOTkgm2AB5VhSlFkKss3IwMhM18BU19BIwcDSygAUHEhChsYQIceCgqL8slSQK4MTc1KLFUqKEjPzMvPSlWJ1QEaCQg6bkYbGVsboRppiGBlQlJ9SmlyikJKamw81EBQJWA00g+hGdqM5RAjJjY45OQoZiXkpxVDTQJGJzTRsPjaAmBaUWggKcrCXA4pSi4sVkooyU9MQXgYlDWxmGkINQHahISQUkM30Sy1XKC5JLCoBpQpIIIKSGVYTodqRTYTGC7KJAYlFJXmpRQo5pXnJGVCPg9IsViNNIC5CNtIMIoRsZHBiWmpJpUJyfmlRcSrUSHDmyU8sSinKB6dTJCMMLCBGIAnBQgMpcpxAmhVyU1NLEIEJzosgcUxDDQ0hEYJsqAlECNnQ0pT01BKFotSyzNRyiEshWRuHodBEiGwolmRUmpIJynTRSk6G4BICu2EGlpjehjoaOTB9UtMTc6BOA+UXcDhg8a8BpmlGEP8im+aZV5JaBPIsNI1Dii3sDjQ0wjQSmgCQjQwuLSjIyUwtUijLLIb7G5R1gktKUzJBxRFScGHPOuDMjhQtAfkpyYngggsUhqAsg80sWCmDZLwhNDUim5WRX5KvUJyRnw+LE1CGwWoeNPSRzYMGAbJ/w1OTMvMSi6BRAsoqWA2DZjVkw7AEnktqcWZ6HmoCBGUVrEbiTn3I7gstTi1SKC4pTalUio2tja0FVTKgSE8EleTVSuAaRskq2gBcCcCqA1Mdcx1LcJVgAa4OjOA1QqyOkg8oLqyiIdUGRAeo+gBVHZAqBFSBGCN01OoohWTmpuZk5qWC6jTHisxiJSsll8SSVEjdVASq66INzc0tTM3NTAwMdMBMSyMzKNPMwBDGRFZgYWAAVWBqYYrQZmYEEzU3gWuzMIYzLUH6IFaYW8DVWhhawLRZWMLNRXaOAUIBkmEIUbC5sTpKrqAKwwriHUs0abC1ZgamCGux+wGuzczAGO4zkLthYWMCE0UxDOEuC3O4FZaIAEF4EsVchH8RaiHmxuoouRfllxaA6nwleA1AHgO5oKKEDc8KhBmxOkoB+Zl54ORlZmxpaGJobmwECnEw1oEIWZibgbkgAiZkaQLigTFUyNIEHPwoQhboqowMEKYbQDVisdHcDMMsLEIWRgjDoGZhE8J0vaUx2JVgAqLRyADJYRAhQ3NDdNcbYnOEAYYqS0MMd2EGDtaQMAU7CUxAHWGBaby5BWZ0INwAC1ULU4wgxPQ2ttjGZjxGEGILLyxOxeIILIkJi7sIhBeobV+aA+qQVCs55+QXp6YoWaUl5hSn6ii5JxaA+wEBqUWZ+SlgJjiD+qeBi3ADHQQ01EFAIx0ojK2trdVRCkotLs0pAZXFIZUFoN4QqAuUWhGcWgKV0VEKS8wpTVWyMjTWUXLKL81LgTAdc9LzizJLMnKVrJQgTQfAEnOUdJRccxILwK5UMgA1W60MDPQMDAxMzcxBjXbHvOLy1CKQZQFF+Uk5qRC9KakFqXkpqXklwaklqH0wRH8EVAUhOiKIXohnXmZJZmIOSCeo3jLUMYrVUfJNrHBJzUktyczPU7Iy0oHUa07g9pySlaGOUkhRYkpqfloa2GOg8gzUuTGORUiAvYmQqNVR8snMzQSVHdVK3qmpBUpW0SDlTok5iXnJqdAYqa2tBQA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Id,Room,From,To,Status,Guest,PlanName,PlanAction,PlanGroup,PlanReason_x000A_B01,Atrium,2026-05-12 09:00,2026-05-12 13:00,Approved,Sales training,B01,Remove,,"Overlaps B04 (pinned), B05 and B06, which stay"_x000A_B02,Atrium,2026-05-12 13:30,2026-05-12 15:00,Approved,Product demo,B02,Keep,,_x000A_B03,Atrium,2026-05-12 16:00,2026-05-12 17:00,Approved,All hands,B03,Keep,,_x000A_B04,Atrium,2026-05-12 09:00,2026-05-12 10:00,Requested,Press briefing,B04,Add,,Pinned by -Keep_x000A_B05,Atrium,2026-05-12 10:00,2026-05-12 11:30,Requested,New starters,B05,Add,,_x000A_B06,Atrium,2026-05-12 11:30,2026-05-12 13:00,Requested,Partner lunch,B06,Add,,_x000A_B07,Atrium,2026-05-12 14:30,2026-05-12 16:30,Requested,Safety course,B07,Skip,,"Overlaps B02 and B03, which stay"_x000A_B08,Boardroom,2026-05-12 08:30,2026-05-12 10:00,Approved,Board meeting,B08,Add,,_x000A_B09,Boardroom,2026-05-12 11:00,2026-05-12 14:00,Approved,Budget review,B09,Skip,,"Overlaps B12 and B13, which stay"_x000A_B10,Boardroom,2026-05-12 15:00,2026-05-12 17:00,Approved,Audit,B10,Add,,_x000A_B11,Boardroom,2026-05-12 09:30,2026-05-12 11:00,Requested,Legal,B11,Skip,,"Overlaps B08 and B12, which stay"_x000A_B12,Boardroom,2026-05-12 10:30,2026-05-12 12:00,Requested,Interviews,B12,Add,,_x000A_B13,Boardroom,2026-05-12 12:30,2026-05-12 14:30,Requested,Supplier visit,B13,Add,,_x000A_B14,Studio,2026-05-12 09:00,2026-05-12 10:30,Approved,Podcast,B14,Add,,_x000A_B15,Studio,2026-05-12 13:00,2026-05-12 16:30,Approved,Photo shoot,B15,Skip,,"Overlaps B17 and B18, which stay"_x000A_B16,Studio,2026-05-12 11:00,2026-05-12 12:30,Requested,Webinar,B16,Add,,_x000A_B17,Studio,2026-05-12 13:00,2026-05-12 14:30,Requested,Design review,B17,Add,,_x000A_B18,Studio,2026-05-12 15:00,2026-05-12 17:00,Requested,User study,B18,Add,,</S>
    </MS>
  </Obj>
  <Obj RefId="271">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">clique-cover</S>
      <S N="Command">Import-UndirectedGraph network.csv | Get-CliqueCover</S>
      <Obj N="Saved" RefId="272">
        <TN RefId="12">
          <T>ChordalTools.CliqueCoverResult</T>
          <T>ChordalTools.GraphResult</T>
          <T>System.Object</T>
        </TN>
        <ToString>12 vertices fit into 6 fully linked groups.</ToString>
        <Props>
          <D N="Value">6</D>
          <D N="Bound">6</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.0518525S</TS>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="273">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">E24NKTEP62r7ttx9NDIouqjXQzwj7AErblbWZgwrJRqqVnIvSizIULKqVvJLzE1VslLKSy0pzy/KVtJRCkstKslMTi1WsopWSs4vSjVU0gHTRko6Sqkp6WA+iIbxjZV0lNIyi1LLE3NylHSU8tPSMpPBiiAskDIIC6SwuCS/KDE9VUlHKSkxObu0QElHqSyxNKdEKVZHyTM9L78otdg5sThVyaqkqDRVR8k1JR3kkGolt6L8XCWraAMdEDTUMdQx0DHUMdIx0jHTMdex0DEG8y11DA10DA1jdZRC8pWsokEKjHWMdUx0THVMdYyhSk10LMEQrFTHFGRvsU9mcUlqCszS8NTM9IwSkP9NDMAmwkgjAx0Q0jPVAbkAhI1MdSDI0EDHQM8UhGN1lHxTi9JTU0LzUgtLE3PgpqUl5hSn6ig55+fkF4ECHWQByPa8gtIS/6Ss1GSQldVKbplFxVC+kpWBjpJ/eV5qEVRtUH45iAWJNBALEi5g/+ooQWwChSRcDySUIEEACSloGOkYGukYGusYmugYmuoYmukYmsfqKDmn5uSATMWMdxMDpVgdhDAo+kHJwhBTGBTdSMIgLkg1iMYiDEoSSMIgM5GSkhHCeJB+TBmQySA9IBqkwkjPFOxOEB8kDkl3IJYhWBzBh7BAepBlQHyIDNhhSHpAfJCpIBqiA8QDqUekaCOI5bA8g1UCqw7AECrhmQIaKHA+JJPoKBlAfQjjI4UJWCq2Nra2tlZHKSi1GJSrrKqVQioLQPnbOSezsDTVOb8stQgqp6MUlphTmqpkZaaj5JRfmpcCZjnmpOcXZZZk5CpZKQWnJhYlZyjpKLnmJBYUgzKIkoGBFRjpGZgaWpgamSrpKDnmFZenFoGKEvei/NIC/zRoPoVkP1AKNNEx0TECZcJYHaWgzLJEcCID5UcLUG6tra0FAA==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_core1,Keep,1,_x000A_core2,Keep,1,_x000A_edge1,Keep,2,_x000A_edge2,Keep,3,_x000A_edge3,Keep,4,_x000A_firewall,Keep,1,_x000A_office1,Keep,2,_x000A_office2,Keep,5,_x000A_office3,Keep,5,_x000A_storage,Keep,3,_x000A_backup,Keep,6,_x000A_vault,Keep,6,</S>
    </MS>
  </Obj>
  <Obj RefId="274">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">matching-weights</S>
      <S N="Command">Import-UndirectedGraph rota.csv | Find-RainbowMatching -UseEdgeWeight</S>
      <Obj N="Saved" RefId="275">
        <TN RefId="13">
          <T>ChordalTools.RainbowMatchingResult</T>
          <T>ChordalTools.GraphResult</T>
          <T>System.Object</T>
        </TN>
        <ToString>4 pairs of total weight 13, with no vertex and no colour used twice.</ToString>
        <Props>
          <D N="Value">13</D>
          <D N="Bound">13</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Branching</S>
          <TS N="Elapsed">PT0.0116457S</TS>
          <Obj N="Edges" RefId="276">
            <TN RefId="14">
              <T>ChordalTools.Model.LazyList+Described`1[[ChordalTools.Edge, ChordalTools.Core, Version=0.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
              <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[ChordalTools.Edge, ChordalTools.Core, Version=0.2.0.0, Culture=neutral, PublicKeyToken=null]]</T>
              <T>System.Object</T>
            </TN>
            <LST>
              <S>Ben -- Cleo (Tue)</S>
              <S>Dev -- Eli (Wed)</S>
              <S>Fay -- Gus (Thu)</S>
              <S>Hana -- Ivo (Fri)</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="277">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">aID1lirDdcQThVFmr53YnBJEEpN9jKA62S2z9Gw4O2qqVnIvSizIULKqVvJLzE1VslIqyi9JVNJRCkstKslMTi1WsopWckwBiTil5inpKDnnpOYr6Si5pJYp6Si55mQq6Si5JVYq6Si5lxYr6Sh5JOaB1HqWgRR55SvF6ih5puflF6UWOycWpypZlRSVpuoouaakg0yuVnIrys9Vsoo20DHSMdEx1DHQMdYx0zHVMdEx17HQMY3VUQrJV7KKNtQx1jHVMdIxBkuYgSUtdSxBZhf7ZBaXpKbADA5PzUzPKAE52ljHSMdQx0THSMdIx1THGMw21DGK1VHyTS1KT00JzUstLE3MgWtIS8wpTtVRcs7PyS8C6TfQAUFDHUOwCcZgu03ATgIrAQUWSJmSbz4oVEJKU5V0lMJTU5R0lEIySkGBUgQKmuDEEnAQ5BWUlvgnZaUmg9xWreSWWVQM5StZGego+ZfnpYJtjdVRCsovBxkMiQ8QCxJI4KCAug9sFcijILPheg3AbgWFkakOLIwMDXQMDWN1lJxTc3JAZqHGJcTtxkqxOtGo8QqRMAJLIMcxRNwQLI6SHCD+NwFLQFILJIFAxCEGQUQgxkFCCiKOknAgEqZgg5DTFSRQIU6FGAFNaRAJiJOgQpDE5waOAIiTICJeoDQJEYaoh1gAFgZFlI6SkVJsbG1sbW2tjlJQanFpTgkoX4RUFoDyRVBiZl5SfrlvYklyRmZeOlReRyksMac0VcnK0FhHySm/NC8FwnTMSc8vyizJyFWyUgLMqSgxD6wHnGMSC4pB6VXJwMAKjPQMDA3NTEzNlXSUHPOKy1OLQHZCM0g0KN2bg1N6aHFqMUgUnmAhOSmgKD8/DaQjoAiaWw1AucjY1NTExBiUA4xMTSwMTMyNwckZJAfCxuaGRmaGFmY6hsZGBqYmZoY6JoZmRhbGlqAsaABKLxmJReAsGg1SjgeD1OZkFpaCsnN0NCjxGegYxsbqKDnm5pfmgVJ7tAkoQGsB</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Color,Weight,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Ada,Ben,Mon,3,Ada -- Ben (Mon),Skip,,Ben is taken by Ben -- Cleo (Tue)_x000A_Cleo,Dev,Mon,2,Cleo -- Dev (Mon),Skip,,Cleo is taken by Ben -- Cleo (Tue)_x000A_Eli,Fay,Mon,1,Eli -- Fay (Mon),Skip,,Eli is taken by Dev -- Eli (Wed)_x000A_Ben,Cleo,Tue,4,Ben -- Cleo (Tue),Choose,,_x000A_Ada,Dev,Tue,2,Ada -- Dev (Tue),Skip,,Tue goes to Ben and Cleo_x000A_Dev,Eli,Wed,2,Dev -- Eli (Wed),Choose,,_x000A_Gus,Hana,Wed,5,Gus -- Hana (Wed),Skip,,Wed goes to Dev and Eli_x000A_Fay,Gus,Thu,3,Fay -- Gus (Thu),Choose,,_x000A_Eli,Hana,Thu,1,Eli -- Hana (Thu),Skip,,Thu goes to Fay and Gus_x000A_Hana,Ivo,Fri,4,Hana -- Ivo (Fri),Choose,,_x000A_Ivo,Jo,Fri,1,Ivo -- Jo (Fri),Skip,,Fri goes to Hana and Ivo_x000A_Fay,Jo,Sat,2,Fay -- Jo (Sat),Skip,,Fay is taken by Fay -- Gus (Thu)</S>
    </MS>
  </Obj>
  <Obj RefId="278">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">matching-rota</S>
      <S N="Command">Import-UndirectedGraph rota.csv | Find-RainbowMatching -MaxPerVertex 3 -MinGap 1 -Balance</S>
      <Obj N="Saved" RefId="279">
        <TNRef RefId="13" />
        <ToString>6 pairs, with no colour used twice and each vertex in 0 to 3 of them.</ToString>
        <Props>
          <D N="Value">6</D>
          <D N="Bound">6</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">LocalSearch+CpSat</S>
          <TS N="Elapsed">PT0.0217105S</TS>
          <Obj N="Edges" RefId="280">
            <TNRef RefId="14" />
            <LST>
              <S>Eli -- Fay (Mon)</S>
              <S>Ben -- Cleo (Tue)</S>
              <S>Dev -- Eli (Wed)</S>
              <S>Fay -- Gus (Thu)</S>
              <S>Hana -- Ivo (Fri)</S>
              <S>Fay -- Jo (Sat)</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="281">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">tved2KKhAEpOtX3tOEbycE6Yxfv49Favy9IugfjkVtaqVnIvSizIULKqVvJLzE1VslIqyi9JVNJRCkstKslMTi1WsopWckwBiTil5inpKDnnpOYr6Si5pJYp6Si55mQq6Si5JVYq6Si5lxYr6Sh5JOaB1HqWgRR55SvF6ih5puflF6UWOycWpypZlRSVpuoouaakg0yuVnIrys9Vsoo20DHSMdEx1DHQMdYx0zHVMdEx17HQMY3VUQrJV7KKNtQx1jHVMdIxBkuYgSUtdSxBZhf7ZBaXpKbADA5PzUzPKAE52ljHSMdQx0THSMdIx1THGMw21DGK1VHyTS1KT00JzUstLE3MgWtIS8wpTtVRcs7PyS8C6TfQAUFDHUOwCcZgu03ATgIrAQUWSJmSbz4oVEJKU5V0lMJTU5R0lEIySkGBUgQKmuDEEnAQ5BWUlvgnZaUmg9xWreSWWVQM5StZGego+ZfnpYJtjdVRCsovBxkMiQ8QCxJI4KCAug9sFcijILPheg3AbgWFkakOLIwMDXQMDWN1lJxTc3JAZqHGJcTtxkqxOtGo8QqRMAJLIMcxRNwQLI6SHCD+NwFLQFILJIFAxCEGQUQgxkFCCiKOknAgEqZgg5DTFSRQIU6FGAFNaRAJiJOgQpDE5waOAIiTICJeoDQJEYaoh1gAFgZFlI6SkVJsbG1sbW2tjlJQanFpTgkoX4RUFoDyRVBiZl5SfrlvYklyRmZeOlReRyksMac0VcnKTEfJKb80LwXMcsxJzy/KLMnIVbJS8slPTswJTk0sSs6IKTUwMHJyLoBY5pqTWFAMSrpKBgZWYASYnoGRobmhgamSjpJjXnF5ahHIemheiQYlf1Mdcx1LSIyGFqcWg6TQE3BAUX5+GkhfQBE0+xqamZubGxma6ZDEMACnfxQSlI4yEovAWTcaxMnJLCwF5WMQxzE3vzQPlLqjY0HB55OZmwniVSs5JeYk5iXDs75vYkVAahGodEmtULIy1lHyzcxzTyxQsjKsra0FAA==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Color,Weight,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Ada,Ben,Mon,3,Ada -- Ben (Mon),Skip,,Mon goes to Eli and Fay_x000A_Cleo,Dev,Mon,2,Cleo -- Dev (Mon),Skip,,Mon goes to Eli and Fay_x000A_Eli,Fay,Mon,1,Eli -- Fay (Mon),Choose,,_x000A_Ben,Cleo,Tue,4,Ben -- Cleo (Tue),Choose,,_x000A_Ada,Dev,Tue,2,Ada -- Dev (Tue),Skip,,Tue goes to Ben and Cleo_x000A_Dev,Eli,Wed,2,Dev -- Eli (Wed),Choose,,_x000A_Gus,Hana,Wed,5,Gus -- Hana (Wed),Skip,,Wed goes to Dev and Eli_x000A_Fay,Gus,Thu,3,Fay -- Gus (Thu),Choose,,_x000A_Eli,Hana,Thu,1,Eli -- Hana (Thu),Skip,,Thu goes to Fay and Gus_x000A_Hana,Ivo,Fri,4,Hana -- Ivo (Fri),Choose,,_x000A_Ivo,Jo,Fri,1,Ivo -- Jo (Fri),Skip,,Fri goes to Hana and Ivo_x000A_Fay,Jo,Sat,2,Fay -- Jo (Sat),Choose,,</S>
    </MS>
  </Obj>
  <Obj RefId="282">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">matching-prefer</S>
      <S N="Command">Import-UndirectedGraph rota.csv | Find-RainbowMatching -Keep (Import-UndirectedGraph rota.csv).Edges[1] -Prefer (Import-UndirectedGraph rota.csv | Find-RainbowMatching)</S>
      <Obj N="Saved" RefId="283">
        <TNRef RefId="13" />
        <ToString>3 pairs, with no vertex and no colour used twice. 3 edges change.</ToString>
        <Props>
          <D N="Value">3</D>
          <D N="Bound">3</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Branching</S>
          <TS N="Elapsed">PT0.0008547S</TS>
          <Obj N="Edges" RefId="284">
            <TNRef RefId="14" />
            <LST>
              <S>Cleo -- Dev (Mon)</S>
              <S>Fay -- Gus (Thu)</S>
              <S>Ivo -- Jo (Fri)</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="285">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">sRY4yrgkRb36EJqZMTqgl07zJXlu6a5Ne5RYwCwARiaqVnIvSizIULKqVvJLzE1VslIqyi9JVNJRCkstKslMTi1WsopWckwBiTil5inpKDnnpOYr6Si5pJYp6Si55mQq6Si5JVYq6Si5lxYr6Sh5JOaB1HqWgRR55SvF6ih5puflF6UWOycWpypZlRSVpuoouaakg0yuVnIrys9Vsoo20DHSMdEx1DHQMdYx0zHVMdEx17HQMY3VUQrJV7KKNtQx1jHVMdIxBkuYgSUtdSxBZhf7ZBaXpKbADA5PzUzPKAE52ljHSMdQx0THSMdIx1THGMw21DGK1VHyTS1KT00JzUstLE3MgWtIS8wpTtVRcs7PyS8C6TfQAUFDHUOwCcZgu03ATgIrAQUWSJmSbz4oVEJKU5V0lMJTU5R0lEIySkGBUgQKmuDEEnAQ5BWUlvgnZaUmg9xWreSWWVQM5StZGego+ZfnpYJtjdVRCsovBxkMiQ8QCxJI4KCAug9sFcijILPheg3AbgWFkakOLIwMDXQMDWN1lJxTc3JAZqHGJcTtxkqxOtGo8QqRMAJLIMcxRNwQLI6SHCD+NwFLQFILJIFAxCEGQUQgxkFCCiKOknAgEqZgg5DTFSRQIU6FGAFNaRAJiJOgQpDE5waOAIiTICJeoDQJEYaoh1gAFgYMFFE6SkZKsbG1sbW1tTpKQanFpTkloHwRUlkAyhdBiZl5SfnlvoklyRmZeelQeR2lsMSc0lQlK2MdJaf80rwUMMsxJz2/KLMkI1fJSsmpKDEPrAOcXxILikGpVcnAwAqM9AwMDCxMTcyVdJQc84rLU4tANkKzR7ShjrmOoUGsjlJocWoxSBA1tdbqKPlk5mZCkpR3amoBKKvE6ii5JhblZIJMijaAJmJQ0oBgMBmro+SUmJOYl5yqZAVO97W1tQA=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Color,Weight,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Ada,Ben,Mon,3,Ada -- Ben (Mon),Skip,,Mon goes to Cleo and Dev_x000A_Cleo,Dev,Mon,2,Cleo -- Dev (Mon),Choose,,Pinned by -Keep_x000A_Eli,Fay,Mon,1,Eli -- Fay (Mon),Skip,,Mon goes to Cleo and Dev_x000A_Ben,Cleo,Tue,4,Ben -- Cleo (Tue),Skip,,Cleo is taken by Cleo -- Dev (Mon)_x000A_Ada,Dev,Tue,2,Ada -- Dev (Tue),Skip,,Dev is taken by Cleo -- Dev (Mon)_x000A_Dev,Eli,Wed,2,Dev -- Eli (Wed),Skip,,Dev is taken by Cleo -- Dev (Mon)_x000A_Gus,Hana,Wed,5,Gus -- Hana (Wed),Skip,,Gus is taken by Fay -- Gus (Thu)_x000A_Fay,Gus,Thu,3,Fay -- Gus (Thu),Choose,,_x000A_Eli,Hana,Thu,1,Eli -- Hana (Thu),Skip,,Thu goes to Fay and Gus_x000A_Hana,Ivo,Fri,4,Hana -- Ivo (Fri),Skip,,Fri goes to Ivo and Jo_x000A_Ivo,Jo,Fri,1,Ivo -- Jo (Fri),Choose,,_x000A_Fay,Jo,Sat,2,Fay -- Jo (Sat),Skip,,Fay is taken by Fay -- Gus (Thu)</S>
    </MS>
  </Obj>
  <Obj RefId="286">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">colors-edges</S>
      <S N="Command">Import-UndirectedGraph rota.csv | Find-ColorDeletionSet -Target Cluster</S>
      <Obj N="Saved" RefId="287">
        <TN RefId="15">
          <T>ChordalTools.ColorDeletionResult</T>
          <T>ChordalTools.GraphResult</T>
          <T>System.Object</T>
        </TN>
        <ToString>Without 4 colours (Mon, Tue, Thu, Fri), the conflicts form a cluster graph.</ToString>
        <Props>
          <D N="Value">4</D>
          <D N="Bound">4</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">HittingSet</S>
          <TS N="Elapsed">PT0.003317S</TS>
          <Obj N="Colors" RefId="288">
            <TN RefId="16">
              <T>ChordalTools.Model.LazyList+Described`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
              <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
              <T>System.Object</T>
            </TN>
            <LST>
              <S>Mon</S>
              <S>Tue</S>
              <S>Thu</S>
              <S>Fri</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="289">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">L5lIXnU7Iiz3X/eKqhJ3jYHSPCONzhdZcqXP+Jo1gzCqVnIvSizIULKqVvJLzE1VslIqyi9JVNJRCkstKslMTi1WsopWckwBiTil5inpKDnnpOYr6Si5pJYp6Si55mQq6Si5JVYq6Si5lxYr6Sh5JOaB1HqWgRR55SvF6ih5puflF6UWOycWpypZlRSVpuoouaakg0yuVnIrys9Vsoo20DHSMdEx1DHQMdYx0zHVMdEx17HQMY3VUQrJV7KKNtQx1jHVMdIxBkuYgSUtdSxBZhf7ZBaXpKbADA5PzUzPKAE52ljHSMdQx0THSMdIx1THGMw21DGK1VHyTS1KT00JzUstLE3MgWtIS8wpTtVRcs7PyS8C6TfQAUFDHUOwCcZgu03ATgIrAQUWSJmSbz4oVEJKU5V0lMJTU5R0lEIySkGBUgQKmuDEEnAQ5BWUlvgnZaUmg9xWreSWWVQM5StZGego+ZfnpYJtjdVRCsovBxkMiQ8QCxJI4KCAug9sFcijILPheg3AbgWFkakOLIwMDXQMDWN1lJxTc3JAZqHGJcTtxkqxOtGo8QqRMAJLIMcxRNwQLI6SHCD+NwFLQFILJIFAxCEGQUQgxkFCCiKOknAgEqZgg5DTFSRQIU6FGAEYNKVBJCBOggpBEp8bOAIgToKIeIHSJEQYoh5iAVgYFFE6SkZKsbG1sbW1tTpKQanFpTkloHwRUlkAyhfgaHdJzUktyczPg8rqKIUl5pSmKlmZ6Cg55ZfmpYBZjjnp+UWZJRm5SlZKHpklJZl56cGpJeDsklhQDEqsSgYGVmCkZ2BgbGxobqCko+SYV1yeWgSyEGwTKLZAMWqsYwLKBolF6aklSlZKzjmlxSWpRUq1tbUA</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Color,Weight,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Ada,Ben,Mon,3,Ada -- Ben (Mon),Remove,,"Its colour, Mon, goes so that the conflicts form a cluster graph"_x000A_Cleo,Dev,Mon,2,Cleo -- Dev (Mon),Remove,,"Its colour, Mon, goes so that the conflicts form a cluster graph"_x000A_Eli,Fay,Mon,1,Eli -- Fay (Mon),Remove,,"Its colour, Mon, goes so that the conflicts form a cluster graph"_x000A_Ben,Cleo,Tue,4,Ben -- Cleo (Tue),Remove,,"Its colour, Tue, goes so that the conflicts form a cluster graph"_x000A_Ada,Dev,Tue,2,Ada -- Dev (Tue),Remove,,"Its colour, Tue, goes so that the conflicts form a cluster graph"_x000A_Dev,Eli,Wed,2,Dev -- Eli (Wed),Keep,,_x000A_Gus,Hana,Wed,5,Gus -- Hana (Wed),Keep,,_x000A_Fay,Gus,Thu,3,Fay -- Gus (Thu),Remove,,"Its colour, Thu, goes so that the conflicts form a cluster graph"_x000A_Eli,Hana,Thu,1,Eli -- Hana (Thu),Remove,,"Its colour, Thu, goes so that the conflicts form a cluster graph"_x000A_Hana,Ivo,Fri,4,Hana -- Ivo (Fri),Remove,,"Its colour, Fri, goes so that the conflicts form a cluster graph"_x000A_Ivo,Jo,Fri,1,Ivo -- Jo (Fri),Remove,,"Its colour, Fri, goes so that the conflicts form a cluster graph"_x000A_Fay,Jo,Sat,2,Fay -- Jo (Sat),Keep,,</S>
    </MS>
  </Obj>
  <Obj RefId="290">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">colors-one-per</S>
      <S N="Command">Import-IntervalGraph windows.csv -Name Id | Find-ColorDeletionSet -OnePer Job</S>
      <Obj N="Saved" RefId="291">
        <TNRef RefId="15" />
        <ToString>Without 2 groups (Renew certificates, Test failover), the conflicts form a chordal graph.</ToString>
        <Props>
          <D N="Value">2</D>
          <D N="Bound">2</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">BlockTree</S>
          <TS N="Elapsed">PT0.0007738S</TS>
          <Obj N="Colors" RefId="292">
            <TNRef RefId="16" />
            <LST>
              <S>Renew certificates</S>
              <S>Test failover</S>
            </LST>
          </Obj>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="293">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">Pt+CLVN0Y+A/0nUD5x0ruotFd+oq/QlDEkH85paQKNuqVnIvSizIULKqVvJLzE1VslIqz8xLyS8vVtJRCkstKslMTi1WsopWCjcwVNJRCjcwApPGYNIETJqCSTMwaQ4mLcCkJYg0NACThkqxOkqe6Xn5RanFzonFqUpWJUWlqTpKnnkFpSX+SVmpySXFICe4ZRYVQ/lKVgY6Sv7lealFIPsNdAx1jHSMdUx0THXMdMx1LHQsdQwNYnWUgkBOtYqOrQUZVpJaVJaYgzBJySraQMdMx0AHpN1Yx1THSMcUZEisjpJPYnGJklW0IVjaSMdQByRtrGMGsgFkWEhmbmpOZl4qyFWOFZnFSlZKLoklqUo6SsEliUUg10YbmpubGhsbWRgY6ICZpiYmMCaSqLEZQtTCCKbAxNgMxjQ1gjNNDAzgogZwc5HUmpgbGYB87ZqXAgoVsLVImswM4UYZI9lliDAKYYGJKdxdSA4HWwD1jgU2x4DVxuooBeRn5oFDwczY0tDA0sjSDGQ0GOtAhIzNQAaARQygQqaGRhA+yGSIKlMLsPvBwlBV2MwyBSsAE1BVxsYYZhlbYDoCi0ZMd5kYYDjCxAjDeBNLDFVYPITF26B0AXY6wtsm5hhONTXBCC9s7sLUiMV4ZHeBMklpDigXVys55+QXp6YoWaUl5hSn6ii5JxaAs1lAalFmfoqSlUFtba2OUlBqcWlOCSjhh1QWgEoE5/yc/CKX1JzUksz8PKisjlJYYk5pqpKVkY6SU35pXgqY5ZiTnl+UWZKRq2Sl5JSTn5wNWEhRKijPuOYkFoAtVjIwsAIjPQMDA3NzY1BR4ZhXXJ5aBLIPbBEoYRvpGMfqKIUkFqWnlihZKTln5BelJOYo6Si5F+WXFoAzOKi0AilVCkgsSc5QSEksSUwClSw6SqEF6UWJKakKaZlFqeWJOSBtQal5qeUKyaDyLC0zObEkFVS8haQWlyikJWbm5JelFinpKPnml6Uq5CZm5iTlV6QWg0oseFYHlR+YxY+OoSGoWCtJzQU5BFLKgIopI3BRBSqsTGJra2trAQ==</BA>
              <Obj N="InputObjects" RefId="294">
                <TNRef RefId="3" />
                <LST>
                  <Obj RefId="295">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W01</S>
                      <S N="Job">Patch database</S>
                      <S N="Begin">2026-04-04 20:00</S>
                      <S N="Finish">2026-04-04 22:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="296">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W02</S>
                      <S N="Job">Patch database</S>
                      <S N="Begin">2026-04-05 02:00</S>
                      <S N="Finish">2026-04-05 04:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="297">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W03</S>
                      <S N="Job">Upgrade firewall</S>
                      <S N="Begin">2026-04-04 20:00</S>
                      <S N="Finish">2026-04-04 21:30</S>
                    </MS>
                  </Obj>
                  <Obj RefId="298">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W04</S>
                      <S N="Job">Upgrade firewall</S>
                      <S N="Begin">2026-04-04 21:00</S>
                      <S N="Finish">2026-04-04 22:30</S>
                    </MS>
                  </Obj>
                  <Obj RefId="299">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W05</S>
                      <S N="Job">Renew certificates</S>
                      <S N="Begin">2026-04-04 21:30</S>
                      <S N="Finish">2026-04-04 22:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="300">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W06</S>
                      <S N="Job">Renew certificates</S>
                      <S N="Begin">2026-04-04 23:00</S>
                      <S N="Finish">2026-04-04 23:30</S>
                    </MS>
                  </Obj>
                  <Obj RefId="301">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W07</S>
                      <S N="Job">Renew certificates</S>
                      <S N="Begin">2026-04-05 01:30</S>
                      <S N="Finish">2026-04-05 02:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="302">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W08</S>
                      <S N="Job">Test failover</S>
                      <S N="Begin">2026-04-04 22:00</S>
                      <S N="Finish">2026-04-05 00:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="303">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W09</S>
                      <S N="Job">Test failover</S>
                      <S N="Begin">2026-04-05 01:00</S>
                      <S N="Finish">2026-04-05 03:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="304">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W10</S>
                      <S N="Job">Move mailboxes</S>
                      <S N="Begin">2026-04-04 23:00</S>
                      <S N="Finish">2026-04-05 01:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="305">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W11</S>
                      <S N="Job">Move mailboxes</S>
                      <S N="Begin">2026-04-05 00:00</S>
                      <S N="Finish">2026-04-05 02:00</S>
                    </MS>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Id,Job,Begin,Finish,PlanName,PlanAction,PlanGroup,PlanReason_x000A_W01,Patch database,2026-04-04 20:00,2026-04-04 22:00,W01,Keep,,_x000A_W02,Patch database,2026-04-05 02:00,2026-04-05 04:00,W02,Keep,,_x000A_W03,Upgrade firewall,2026-04-04 20:00,2026-04-04 21:30,W03,Keep,,_x000A_W04,Upgrade firewall,2026-04-04 21:00,2026-04-04 22:30,W04,Keep,,_x000A_W05,Renew certificates,2026-04-04 21:30,2026-04-04 22:00,W05,Remove,,"Its group, Renew certificates, goes so that the conflicts form a chordal graph"_x000A_W06,Renew certificates,2026-04-04 23:00,2026-04-04 23:30,W06,Remove,,"Its group, Renew certificates, goes so that the conflicts form a chordal graph"_x000A_W07,Renew certificates,2026-04-05 01:30,2026-04-05 02:00,W07,Remove,,"Its group, Renew certificates, goes so that the conflicts form a chordal graph"_x000A_W08,Test failover,2026-04-04 22:00,2026-04-05 00:00,W08,Remove,,"Its group, Test failover, goes so that the conflicts form a chordal graph"_x000A_W09,Test failover,2026-04-05 01:00,2026-04-05 03:00,W09,Remove,,"Its group, Test failover, goes so that the conflicts form a chordal graph"_x000A_W10,Move mailboxes,2026-04-04 23:00,2026-04-05 01:00,W10,Keep,,_x000A_W11,Move mailboxes,2026-04-05 00:00,2026-04-05 02:00,W11,Keep,,</S>
    </MS>
  </Obj>
  <Obj RefId="306">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">lasserre-edges</S>
      <S N="Command">Import-UndirectedGraph rota.csv | Measure-LasserreBound -Level 1 -UseEdgeWeight -DeletedColor (Import-UndirectedGraph rota.csv | Find-ColorDeletionSet -Target Perfect).Colors</S>
      <Obj N="Saved" RefId="307">
        <TN RefId="17">
          <T>ChordalTools.LasserreResult</T>
          <T>ChordalTools.GraphResult</T>
          <T>System.Object</T>
        </TN>
        <ToString>Level 1 shows that no rainbow matching weighs more than 13. Level 2 is exact.</ToString>
        <Props>
          <D N="Value">13</D>
          <D N="Bound">13</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">InteriorPoint</S>
          <TS N="Elapsed">PT0.0334806S</TS>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="308">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">qbv3HkIkvSWhCRqNULO/ENpdgLmIlWHfmZPgtpRZrCqqVnIvSizIULKqVvJLzE1VslIqyi9JVNJRCkstKslMTi1WsopWckwBiTil5inpKDnnpOYr6Si5pJYp6Si55mQq6Si5JVYq6Si5lxYr6Sh5JOaB1HqWgRR55SvF6ih5puflF6UWOycWpypZlRSVpuoouaakg0yuVnIrys9Vsoo20DHSMdEx1DHQMdYx0zHVMdEx17HQMY3VUQrJV7KKNtQx1jHVMdIxBkuYgSUtdSxBZhf7ZBaXpKbADA5PzUzPKAE52ljHSMdQx0THSMdIx1THGMw21DGK1VHyTS1KT00JzUstLE3MgWtIS8wpTtVRcs7PyS8C6TfQAUFDHUOwCcZgu03ATgIrAQUWSJmSbz4oVEJKU5V0lMJTU5R0lEIySkGBUgQKmuDEEnAQ5BWUlvgnZaUmg9xWreSWWVQM5StZGego+ZfnpYJtjdVRCsovBxkMiQ8QCxJI4KCAug9sFcijILPheg3AbgWFkakOLIwMDXQMDWN1lJxTc3JAZqHGJcTtxkqxOtGo8QqRMAJLIMcxRNwQLI6SHCD+NwFLQFILJIFAxCEGQUQgxkFCCiKOknAgEqZgg5DTFSRQIU6FGAFNaRAJiJOgQpDE5waOAIiTICJeoDQJEYaoh1gAFgZFlI6SkVJsbG1sbW2tjlJQanFpTgkoX4RUFoDyhU9icXFqUVEqVEJHKSwxpzRVycrQWEfJKb80LwXCdMxJzy/KLMnIVbJS8swrSS3KzC8KyM/MKwFnl8SCYlBiVTIwsAIjPQNjYxMLAzMlHSXHvOLy1CKQhT6pZak5SlaGOkqhxanFoLwCT6WI7AO2HRSlhnrGhqamZoZGhqZmJkbGFkYmrrqGBjqmekbmloYmFoaGliamFmaWrrqGhjrmegZGFgaWhmbGhgYGRuaWEFEDPUsYMDcwNjI2tdQx0zO2MDA2sTQyMDAzMzXGUGdmbmxgYmaqY6hnYm5qbmRubmRobGpqbGIKGMRyJBPNTIyMTHWM9UwtLS2MzSzMTSwszExNwa5BUmVubGJoZmmiY6hnaGxhAXKfhbmhgaGZhTHYM4Z65mZGxubmpmaGBoaGRsZmYOFYHSWX0sSczJJK98QCJSszPSMTYxNjU0tLAxMjc2NDU1ddA0sdJc9i5/y8MnCeh5USniWpRYklmfl5xUpWhkagoiuxKDGvJDUVFPquFYnJJdAoAMklFqByMnMzS8CR41hcXJqbWuwRkFqUlppcomQFLkJqa2trAQ==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Color,Weight,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Ada,Ben,Mon,3,Ada -- Ben (Mon),Skip,,The relaxation takes none of it_x000A_Cleo,Dev,Mon,2,Cleo -- Dev (Mon),Skip,,The relaxation takes none of it_x000A_Eli,Fay,Mon,1,Eli -- Fay (Mon),Skip,,The relaxation takes none of it_x000A_Ben,Cleo,Tue,4,Ben -- Cleo (Tue),Choose,,The relaxation takes all of it_x000A_Ada,Dev,Tue,2,Ada -- Dev (Tue),Skip,,The relaxation takes none of it_x000A_Dev,Eli,Wed,2,Dev -- Eli (Wed),Choose,,The relaxation takes all of it_x000A_Gus,Hana,Wed,5,Gus -- Hana (Wed),Skip,,The relaxation takes none of it_x000A_Fay,Gus,Thu,3,Fay -- Gus (Thu),Choose,,The relaxation takes all of it_x000A_Eli,Hana,Thu,1,Eli -- Hana (Thu),Skip,,The relaxation takes none of it_x000A_Hana,Ivo,Fri,4,Hana -- Ivo (Fri),Choose,,The relaxation takes all of it_x000A_Ivo,Jo,Fri,1,Ivo -- Jo (Fri),Skip,,The relaxation takes none of it_x000A_Fay,Jo,Sat,2,Fay -- Jo (Sat),Skip,,The relaxation takes none of it</S>
    </MS>
  </Obj>
  <Obj RefId="309">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">lasserre-h-perfect</S>
      <S N="Command">Import-UndirectedGraph rota.csv | Measure-LasserreBound -Level 0 -AssumeHPerfect</S>
      <Obj N="Saved" RefId="310">
        <TNRef RefId="17" />
        <ToString>Level 0 shows that no rainbow matching has more than 4 edges. Level 2 is exact, assuming that the rest is h-perfect.</ToString>
        <Props>
          <D N="Value">4.857143</D>
          <D N="Bound">4.857143</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">InteriorPoint</S>
          <TS N="Elapsed">PT0.0009737S</TS>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="311">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">n+3yloL8n2uc/GLu/UgBfhEFfhjP2vizPSY/qrgeGW6qVnIvSizIULKqVvJLzE1VslIqyi9JVNJRCkstKslMTi1WsopWckwBiTil5inpKDnnpOYr6Si5pJYp6Si55mQq6Si5JVYq6Si5lxYr6Sh5JOaB1HqWgRR55SvF6ih5puflF6UWOycWpypZlRSVpuoouaakg0yuVnIrys9Vsoo20DHSMdEx1DHQMdYx0zHVMdEx17HQMY3VUQrJV7KKNtQx1jHVMdIxBkuYgSUtdSxBZhf7ZBaXpKbADA5PzUzPKAE52ljHSMdQx0THSMdIx1THGMw21DGK1VHyTS1KT00JzUstLE3MgWtIS8wpTtVRcs7PyS8C6TfQAUFDHUOwCcZgu03ATgIrAQUWSJmSbz4oVEJKU5V0lMJTU5R0lEIySkGBUgQKmuDEEnAQ5BWUlvgnZaUmg9xWreSWWVQM5StZGego+ZfnpYJtjdVRCsovBxkMiQ8QCxJI4KCAug9sFcijILPheg3AbgWFkakOLIwMDXQMDWN1lJxTc3JAZqHGJcTtxkqxOtGo8QqRMAJLIMcxRNwQLI6SHCD+NwFLQFILJIFAxCEGQUQgxkFCCiKOknAgEqZgg5DTFSRQIU6FGAFNaRAJiJOgQpDE5waOAIiTICJeoDQJEYaoh1gAFgZFlI6SkVJsbG1sbW2tjlJQanFpTgkoX4RUFoDyhU9icXFqUVEqVEJHKSwxpzRVycpEz8LU3NDEWEfJKb80LwVZwDEnPb8osyQjV8lKyTOvJLUoM78oID8zrwScdRILikEJV8nAwAqM9AwMDCzNjc2VdJQc84rLU4tAlvuklqXmgNNIaHFqMSjfoKdYkBjYKaD4NdAzMTY2NDE2tLA0NzU1NrM00THQM7IwNDQxMjUyMTWyMDI2NwMLgdxsZGFqbmBmaWppqGOgZ2pmZmFqZmFoYGRkYW5qaKqDbJaZobmRiaE5sk4zS1MTCxOQ+SYgcwxBpJmliamhEcgwczDf3NDE0MjcxBSkESQPGFTUyMTc0gCkE6bIyMLExNDI1FjHABKYYAONzM0tTUBCCFVmhiam5magcsGlNDEns6TSPbFAycpQz9jY2MzAwtzcwtLM2NLY1FXX0EBHybPYOT+vDJzZYcWDZ0lqUWJJZn5esZIVSIl7aWJRYl5JaiooqF0rEpNLoOFtpKPknlgA5RhCOJm5mSUgy4xMdZQ88nMgBVhwRn5RSWpxiZKVqY6ST35eOoRdq6PkWFxcmpta7BGQWpSWmlwCcUJtbW0tAA==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">From,To,Color,Weight,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Ada,Ben,Mon,3,Ada -- Ben (Mon),Skip,,The relaxation takes 0.4331 of it_x000A_Cleo,Dev,Mon,2,Cleo -- Dev (Mon),Skip,,The relaxation takes 0.2811 of it_x000A_Eli,Fay,Mon,1,Eli -- Fay (Mon),Skip,,The relaxation takes 0.2857 of it_x000A_Ben,Cleo,Tue,4,Ben -- Cleo (Tue),Skip,,The relaxation takes 0.5669 of it_x000A_Ada,Dev,Tue,2,Ada -- Dev (Tue),Skip,,The relaxation takes 0.4331 of it_x000A_Dev,Eli,Wed,2,Dev -- Eli (Wed),Skip,,The relaxation takes 0.2857 of it_x000A_Gus,Hana,Wed,5,Gus -- Hana (Wed),Skip,,The relaxation takes 0.4286 of it_x000A_Fay,Gus,Thu,3,Fay -- Gus (Thu),Skip,,The relaxation takes 0.5714 of it_x000A_Eli,Hana,Thu,1,Eli -- Hana (Thu),Skip,,The relaxation takes 0.4286 of it_x000A_Hana,Ivo,Fri,4,Hana -- Ivo (Fri),Skip,,The relaxation takes 0.1429 of it_x000A_Ivo,Jo,Fri,1,Ivo -- Jo (Fri),Skip,,The relaxation takes 0.8571 of it_x000A_Fay,Jo,Sat,2,Fay -- Jo (Sat),Skip,,The relaxation takes 0.1429 of it</S>
    </MS>
  </Obj>
  <Obj RefId="312">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">lasserre-one-per</S>
      <S N="Command">Import-IntervalGraph windows.csv -Name Id | Measure-LasserreBound -Level 1 -OnePer Job</S>
      <Obj N="Saved" RefId="313">
        <TNRef RefId="17" />
        <ToString>Level 1 shows that no clash-free choice of one from each group has more than 5 vertices.</ToString>
        <Props>
          <D N="Value">5</D>
          <D N="Bound">5</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">InteriorPoint</S>
          <TS N="Elapsed">PT0.0044284S</TS>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="314">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">+N9Uwl32868BlGfdWFp23g9OcBoHYYwGcco+czDtCN6qVnIvSizIULKqVvJLzE1VslIqz8xLyS8vVtJRCkstKslMTi1WsopWCjcwVNJRCjcwApPGYNIETJqCSTMwaQ4mLcCkJYg0NACThkqxOkqe6Xn5RanFzonFqUpWJUWlqTpKnnkFpSX+SVmpySXFICe4ZRYVQ/lKVgY6Sv7lealFIPsNdAx1jHSMdUx0THXMdMx1LHQsdQwNYnWUgkBOtYqOrQUZVpJaVJaYgzBJySraQMdMx0AHpN1Yx1THSMcUZEisjpJPYnGJklW0IVjaSMdQByRtrGMGsgFkWEhmbmpOZl4qyFWOFZnFSlZKLoklqUo6SsEliUUg10YbmpubGhsbWRgY6ICZpiYmMCaSqLEZQtTCCKbAxNgMxjQ1gjNNDAzgogZwc5HUmpgbGYB87ZqXAgoVsLVImswM4UYZI9lliDAKYYGJKdxdSA4HWwD1jgU2x4DVxuooBeRn5oFDwczY0tDA0sjSDGQ0GOtAhIzNQAaARQygQqaGRhA+yGSIKlMLsPvBwlBV2MwyBSsAE1BVxsYYZhlbYDoCi0ZMd5kYYDjCxAjDeBNLDFVYPITF26B0AXY6wtsm5hhONTXBCC9s7sLUiMV4ZHeBMklpDigXVys55+QXp6YoWaUl5hSn6ii5JxaAs1lAalFmfoqSlUFtba2OUlBqcWlOCSjhh1QWgEoEn8Ti4tSiolSohI5SWGJOaaqSlamOklN+aV4KmOWYk55flFmSkatkpeSZVwIysQicSJR0lFxzEgvA9ioZGFiBkZ6BgYmJkQWoBHHMKy5PLQJZ55NalpqjZGWooxRanFrsmpKeGp6amZ4BSmZQB4PEwJaDUr+lHiiNmxmYGJtaGFuaWpi66hoa6RjoWcKBmZmhoYExqpCxqbGBkY6hnqG5gYGJgYWBsbmZgaGBiYmrrqEhikpTQ0tTI0sdQz1TAwMjQyNLQwsjQxNLS0OwQkM9MzMLA1Njc1NLI0MzY3NLM7AwsuUmlsYmZsY6hnpG5iaGlpZmhpamBoZGFsbGYJWGepaWRiYWhhYWlsZGhkbG5mBRZP2mhpaW5iaxOkoupYk5mSWV4Mgy1DM2NLQ0sjA2MTY3tjQwBQzkZwMdJc9i5/y8stSidFDkQovWktSixJLM/LxiJStDIx0l99LEosS8klRIiVZcXJqbWuwRkFqUlppcAk0QtTpK7kX5pQXgAhRUG4BCWSkgsSQ5QyElsSQxCVRy6yiFFqQXJaakKqRlFqWWJ+bkKIGSTF5quUIyqL5Iy0xOLEkFVR8hqcUlCmmJmTn5ZalFSjpKvvllqQq5iZk5SfkVqcWgGgFelILKZ8ziXcfQEFRtlKTmghwCKcVB1YARuCoAVQYmsbW1tbUA</BA>
              <Obj N="InputObjects" RefId="315">
                <TNRef RefId="3" />
                <LST>
                  <Obj RefId="316">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W01</S>
                      <S N="Job">Patch database</S>
                      <S N="Begin">2026-04-04 20:00</S>
                      <S N="Finish">2026-04-04 22:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="317">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W02</S>
                      <S N="Job">Patch database</S>
                      <S N="Begin">2026-04-05 02:00</S>
                      <S N="Finish">2026-04-05 04:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="318">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W03</S>
                      <S N="Job">Upgrade firewall</S>
                      <S N="Begin">2026-04-04 20:00</S>
                      <S N="Finish">2026-04-04 21:30</S>
                    </MS>
                  </Obj>
                  <Obj RefId="319">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W04</S>
                      <S N="Job">Upgrade firewall</S>
                      <S N="Begin">2026-04-04 21:00</S>
                      <S N="Finish">2026-04-04 22:30</S>
                    </MS>
                  </Obj>
                  <Obj RefId="320">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W05</S>
                      <S N="Job">Renew certificates</S>
                      <S N="Begin">2026-04-04 21:30</S>
                      <S N="Finish">2026-04-04 22:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="321">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W06</S>
                      <S N="Job">Renew certificates</S>
                      <S N="Begin">2026-04-04 23:00</S>
                      <S N="Finish">2026-04-04 23:30</S>
                    </MS>
                  </Obj>
                  <Obj RefId="322">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W07</S>
                      <S N="Job">Renew certificates</S>
                      <S N="Begin">2026-04-05 01:30</S>
                      <S N="Finish">2026-04-05 02:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="323">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W08</S>
                      <S N="Job">Test failover</S>
                      <S N="Begin">2026-04-04 22:00</S>
                      <S N="Finish">2026-04-05 00:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="324">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W09</S>
                      <S N="Job">Test failover</S>
                      <S N="Begin">2026-04-05 01:00</S>
                      <S N="Finish">2026-04-05 03:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="325">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W10</S>
                      <S N="Job">Move mailboxes</S>
                      <S N="Begin">2026-04-04 23:00</S>
                      <S N="Finish">2026-04-05 01:00</S>
                    </MS>
                  </Obj>
                  <Obj RefId="326">
                    <TNRef RefId="0" />
                    <MS>
                      <S N="Id">W11</S>
                      <S N="Job">Move mailboxes</S>
                      <S N="Begin">2026-04-05 00:00</S>
                      <S N="Finish">2026-04-05 02:00</S>
                    </MS>
                  </Obj>
                </LST>
              </Obj>
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Id,Job,Begin,Finish,PlanName,PlanAction,PlanGroup,PlanReason_x000A_W01,Patch database,2026-04-04 20:00,2026-04-04 22:00,W01,Skip,,The relaxation takes none of it_x000A_W02,Patch database,2026-04-05 02:00,2026-04-05 04:00,W02,Choose,,The relaxation takes all of it_x000A_W03,Upgrade firewall,2026-04-04 20:00,2026-04-04 21:30,W03,Choose,,The relaxation takes all of it_x000A_W04,Upgrade firewall,2026-04-04 21:00,2026-04-04 22:30,W04,Skip,,The relaxation takes none of it_x000A_W05,Renew certificates,2026-04-04 21:30,2026-04-04 22:00,W05,Choose,,The relaxation takes all of it_x000A_W06,Renew certificates,2026-04-04 23:00,2026-04-04 23:30,W06,Skip,,The relaxation takes none of it_x000A_W07,Renew certificates,2026-04-05 01:30,2026-04-05 02:00,W07,Skip,,The relaxation takes none of it_x000A_W08,Test failover,2026-04-04 22:00,2026-04-05 00:00,W08,Choose,,The relaxation takes all of it_x000A_W09,Test failover,2026-04-05 01:00,2026-04-05 03:00,W09,Skip,,The relaxation takes none of it_x000A_W10,Move mailboxes,2026-04-04 23:00,2026-04-05 01:00,W10,Skip,,The relaxation takes none of it_x000A_W11,Move mailboxes,2026-04-05 00:00,2026-04-05 02:00,W11,Choose,,The relaxation takes all of it</S>
    </MS>
  </Obj>
  <Obj RefId="327">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">treewidth-general</S>
      <S N="Command">Import-UndirectedGraph network.csv | Get-TreeDecomposition</S>
      <Obj N="Saved" RefId="328">
        <TN RefId="18">
          <T>ChordalTools.TreeDecompositionResult</T>
          <T>ChordalTools.GraphResult</T>
          <T>System.Object</T>
        </TN>
        <ToString>The items fit in a tree of 9 groups of at most 4 (width 3); no such tree is narrower.</ToString>
        <Props>
          <D N="Value">3</D>
          <D N="Bound">3</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Search</S>
          <TS N="Elapsed">PT0.0118211S</TS>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="329">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">DtqSNHZ2DbBhkWfDBGb0PY3ZyqB6dEWGwMqKQ8smoRuqVnIvSizIULKqVvJLzE1VslLKSy0pzy/KVtJRCkstKslMTi1WsopWSs4vSjVU0gHTRko6Sqkp6WA+iIbxjZV0lNIyi1LLE3NylHSU8tPSMpPBiiAskDIIC6SwuCS/KDE9VUlHKSkxObu0QElHqSyxNKdEKVZHyTM9L78otdg5sThVyaqkqDRVR8k1JR3kkGolt6L8XCWraAMdEDTUMdQx0DHUMdIx0jHTMdex0DEG8y11DA10DA1jdZRC8pWsokEKjHWMdUx0THVMdYyhSk10LMEQrFTHFGRvsU9mcUlqCszS8NTM9IwSkP9NDMAmwkgjAx0Q0jPVAbkAhI1MdSDI0EDHQM8UhGN1lHxTi9JTU0LzUgtLE3PgpqUl5hSn6ig55+fkF4ECHWQByPa8gtIS/6Ss1GSQldVKbplFxVC+kpWBjpJ/eV5qEVRtUH45iAWJNBALEi5g/+ooQWwChSRcDySUIEEACSloGOkYGukYGusYmugYmuoYmukYmsfqKDmn5uSATMWMdxMDpVgdhDAo+kHJwhBTGBTdSMIgLkg1iMYiDEoSSMIgM5GSkhHCeJB+TBmQySA9IBqkwkjPFOxOEB8kDkl3IJYhWBzBh7BAepBlQHyIDNhhSHpAfJCpIBqiA8QDqUekaCOI5bA8g1UCqw6ESnimgAYKnA/JJDpKBlAfwvhIYQKWiq2Nra2t1VEKSi0G5SqraqWQygJQ/g4pSk11SU3Ozy3IL84syczPg6rQUQpLzClNVbIy1lFyyi/NSwGzHHPS84sySzJyAVOyUgpOTSxKzlDSUXLNSSwoBmUTJQMDKzDSMzA0tDAyBAWwY15xeWoRqEDxL0oBMaJBac9Ux1LH0BCUiYx1jHQsdMx1zHRMYsHOy0wpTcwJLkksAiX7aANwLkVPorE6SgGJRal5YCW6kExvAM3RZuC8G5xakFiUWJJfhGSSgY6RjomOOchWUCo3Aadvi1gdJbjioMS8bFBCN9KBlA8gp0KKEDMdQx1zcJFiDnK6jgUoOAE=</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">PlanName,PlanAction,PlanGroup,PlanReason_x000A_core1,Keep,1,_x000A_core2,Keep,1,_x000A_edge1,Keep,5,_x000A_edge2,Keep,4,_x000A_edge3,Keep,9,_x000A_firewall,Keep,1,_x000A_office1,Keep,8,_x000A_office2,Keep,7,_x000A_office3,Keep,6,_x000A_storage,Keep,1,_x000A_backup,Keep,3,_x000A_vault,Keep,2,</S>
    </MS>
  </Obj>
  <Obj RefId="330">
    <TNRef RefId="0" />
    <MS>
      <S N="Name">treewidth-chordal</S>
      <S N="Command">Import-IntervalGraph jobs.csv -Name Job -Start Begin -End Finish -Weight Cost | Get-TreeDecomposition</S>
      <Obj N="Saved" RefId="331">
        <TNRef RefId="18" />
        <ToString>The items fit in a tree of 7 groups of at most 4 (width 3); no such tree is narrower.</ToString>
        <Props>
          <D N="Value">3</D>
          <D N="Bound">3</D>
          <B N="IsOptimal">true</B>
          <S N="Algorithm">Chordal</S>
          <TS N="Elapsed">PT0.0042621S</TS>
        </Props>
        <MS>
          <Obj N="StoredForm" RefId="332">
            <TNRef RefId="2" />
            <MS>
              <I32 N="Version">1</I32>
              <BA N="Data">D5ScFlY1nGcVzlPuvGCmdPMpPq4EhV/FjMvqjtCONM6qVnIvSizIULKqVvJLzE1VslLKyk8qVtJRCkstKslMTi1WsopWckpMzlYoLVBISSxJTEosTgXJw8TSMnNSFYozEovAosF5iQXFGfklCmG+IEXByYl5Cmn5RQplmUWlEH0BiSXJGQrlqUkKxalFZalFIGUQsdzEzBwkwaDUvNRyhWSQM9IykxNLwOY7FiVnZJalKuTkp4M0hhakFyWmpCqkZRallifm5CjpKIUWpCSWpCoUl2eWJGeA9YSkFpcopCVm5uSXpRYp6SgFV+YlK2TmlaXmleQXVSrpKAWlJpVm5qQoZOalpFaAtQSlphWlFmcoFKUW5BeVFCvF6ih5puflF6UWOycWpypZlRSVpuoohadmpmeUFIPCLjQvE8SIttAx1THTMdIx1zHTMdEx1LHUMdcx1TEC8WJ1lFxSkzNzE3MCchLBAWtQq6PkmVdQWuKflJWaDNJfreSWWVQM5StZGego+ZfngcLIKjpWRykovxwUHZCYArGUvPKTlHSUnFLTM/OUdJTcMvMyizOUdJSc84tLQG6GazbQMdQx0jHWMQE7z1zHQsdSx9BAx9BQx9BIx9A4VkfJOTUnB2Qk9sg2MjAy0zUw1jU0UTAysDIwUNJRQhYytDIGCVkoxeog9KMmDGTlBlaGphgmmICETMEmoCUiVK1gm5CFDK3AWs0gWjETHKpaDLcbQ70D1g5JiKiJE1m/EVQxUnAYQzxjjqQfLSGjGoDhdWNI4EHcjzXRoxqAEQDGkAAwAbsALYMga4W6FC5kqmBgANFqCNaKJTOhqkUNO1MFA2i8W0K1o2c8VN2oHgfrBkccJOTQMymyXkO0UDdVMIBGBDS9oGdoVM2oAWaqYIAS5ZiZH1m3ESR2kYWgwQ2LL9SCAilfgF2JYbcJxC8mSrGxtbHg/F+SWlSWCMp70MyvZBVtoAOBhjogCMq4sKxrFquj5JNYXAJXBFEAUgLK26DCx0zHDGRwSGZuak5mXiqodHKsyCxWslJySSxJBZV/JYmgMs0q2tDc3NjU0MLEwEAHwrQ0hjGNDIzgTCMDONPUDM40M4UzzeEmGBsYwkSNjSzgTGNzONMModYCboWJgSVMgYmhhYFBrI6Sa14KqDgCu8vIGG6UkQncKGSmJdwoZBcYwh1ubAi3wNgU7nBjhAuMLeEONzGAazMxhvvXxAweNibmRmAnBuRn5oEK7WgzY0sDS0NDU1BAgTQbGOhAhIwMzCB8kIkQIUMzkKsgojBVhqYQPpIqc7gI3Cwsqiws4MpgZiEshGs0AvsIrBKuyhLMBREwIWNjEA+MYULmmMabYPrRAuFWmEYzDOONjTCNt0S4FarRGBEQMNcbGyDE4KowjTfGcJexGYbrsRhvYgAYRuAYm2N4yMQYI9KMLTBcb4IwCpSCg0pzQK2naiXnnPzi1BQlq7TEnOJUHSX3xAJwzR6QWpSZn6JkZVBbWwtqgxSX5pSAMmtIZQGoGRZSlJrqkpqcn1uQX5xZkpmfF5QKVqGjFJaYU5qqZGWso+SUX5qXAmY55qTnF2WWZOQqWSk5Z+QXpSSC2kKuOYkFYKuVDEC1tpWBgZ6BgYmRmZGhko6SY15xeWqRklV1bW0tAA==</BA>
              <Ref N="InputObjects" RefId="3" />
            </MS>
          </Obj>
        </MS>
      </Obj>
      <S N="Rows">Job,Begin,Finish,Cost,PlanName,PlanAction,PlanGroup,PlanReason_x000A_Back up databases,2026-03-14 20:00,2026-03-14 21:30,8,Back up databases,Keep,1,_x000A_Back up file shares,2026-03-14 20:15,2026-03-14 21:45,5,Back up file shares,Keep,1,_x000A_Snapshot VMs,2026-03-14 20:30,2026-03-14 21:45,6,Snapshot VMs,Keep,1,_x000A_Scan for viruses,2026-03-14 21:00,2026-03-14 23:00,2,Scan for viruses,Keep,1,_x000A_Patch web servers,2026-03-14 22:00,2026-03-14 23:15,7,Patch web servers,Keep,2,_x000A_Patch mail servers,2026-03-14 22:15,2026-03-14 23:30,6,Patch mail servers,Keep,2,_x000A_Renew certificates,2026-03-14 22:30,2026-03-14 23:45,4,Renew certificates,Keep,2,_x000A_Archive logs,2026-03-14 23:15,2026-03-15 00:45,1,Archive logs,Keep,3,_x000A_Upgrade firewall,2026-03-15 00:00,2026-03-15 01:30,9,Upgrade firewall,Keep,4,_x000A_Update switches,2026-03-15 00:15,2026-03-15 01:45,7,Update switches,Keep,4,_x000A_Test failover,2026-03-15 01:00,2026-03-15 02:00,5,Test failover,Keep,5,_x000A_Sync inventory,2026-03-15 01:30,2026-03-15 03:00,2,Sync inventory,Keep,6,_x000A_Rebuild indexes,2026-03-15 02:15,2026-03-15 03:45,6,Rebuild indexes,Keep,7,_x000A_Refresh reports,2026-03-15 02:30,2026-03-15 04:00,4,Refresh reports,Keep,7,</S>
    </MS>
  </Obj>
</Objs>