<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>ChordalTools.ClusterDeletionResult</T>
      <T>ChordalTools.GraphResult</T>
      <T>System.Object</T>
    </TN>
    <ToString>Remove 2 of 6 vertices, and 3 clusters remain.</ToString>
    <Props>
      <D N="Value">2</D>
      <D N="Bound">2</D>
      <B N="IsOptimal">true</B>
      <S N="Algorithm">Interval</S>
      <TS N="Elapsed">PT0.0212724S</TS>
      <Obj N="Deleted" RefId="1">
        <TN RefId="1">
          <T>ChordalTools.Model.LazyList+Described`1[[ChordalTools.Vertex, ChordalTools.Core, Version=0.1.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[ChordalTools.Vertex, ChordalTools.Core, Version=0.1.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>job3</S>
          <S>job5</S>
        </LST>
      </Obj>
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
          <BA N="Data">vX0IfllR5nVreDFTJ7YS7InbbbnjRzMDbu0X0cvGZXqqVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilbKyk8yVNIBUUYQyhhCmUAoUwhlphSro+SZnpdflFrsnFicqmRVUlSaqqPkmVdQWuKflJWaXFIMssMts6gYyleyMtBR8i/PSy0C2WOgY6hjpGOsY6JjGqujFJRfDhKMrQWZUJJaVJaYg9CuZBVtoANXH6uj5JNYXAIWhBlhAtIYkpmbmpOZlwqy1rEis1jJSsmvNDcptUgJMB2l4JLEIpCDomE6THXMYnWUXPNSQNaCXaFjpmOuYxFbW6ujFJRaXJpTAjInpLIAFETOOaXFJalFLqk5qSWZ+XlQeR2lsMSc0lQlKyMdJaf80rwUMMsxJz2/KLMkI1fJSskzD+IXJR0l15zEguLUFCUrJQMDKzDSMzAyNDI3AoWrY15xeWoRyEKwFSBl0UY6JrE6SgGJJeC4CiiCxo+hjiE4LAxjdZTAgQsOCEKhU1tbCwA=</BA>
          <Obj N="InputObjects" RefId="3">
            <TN RefId="3">
              <T>System.Object[]</T>
              <T>System.Array</T>
              <T>System.Object</T>
            </TN>
            <LST>
              <Obj RefId="4">
                <TN RefId="4">
                  <T>System.Management.Automation.PSCustomObject</T>
                  <T>System.Object</T>
                </TN>
                <MS>
                  <S N="Job">job1</S>
                  <I32 N="Start">1</I32>
                  <I32 N="End">3</I32>
                </MS>
              </Obj>
              <Obj RefId="5">
                <TNRef RefId="4" />
                <MS>
                  <S N="Job">job2</S>
                  <I32 N="Start">2</I32>
                  <I32 N="End">4</I32>
                </MS>
              </Obj>
              <Obj RefId="6">
                <TNRef RefId="4" />
                <MS>
                  <S N="Job">job3</S>
                  <I32 N="Start">3</I32>
                  <I32 N="End">5</I32>
                </MS>
              </Obj>
              <Obj RefId="7">
                <TNRef RefId="4" />
                <MS>
                  <S N="Job">job4</S>
                  <I32 N="Start">4</I32>
                  <I32 N="End">6</I32>
                </MS>
              </Obj>
              <Obj RefId="8">
                <TNRef RefId="4" />
                <MS>
                  <S N="Job">job5</S>
                  <I32 N="Start">5</I32>
                  <I32 N="End">7</I32>
                </MS>
              </Obj>
              <Obj RefId="9">
                <TNRef RefId="4" />
                <MS>
                  <S N="Job">job6</S>
                  <I32 N="Start">6</I32>
                  <I32 N="End">8</I32>
                </MS>
              </Obj>
            </LST>
          </Obj>
        </MS>
      </Obj>
    </MS>
  </Obj>
</Objs>