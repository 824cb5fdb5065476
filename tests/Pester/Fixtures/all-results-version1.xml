<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>ChordalTools.ClusterDeletionResult</T>
      <T>ChordalTools.GraphResult</T>
      <T>System.Object</T>
    </TN>
    <ToString>Remove 1 of 5 vertices, and 2 clusters remain.</ToString>
    <Props>
      <D N="Value">1</D>
      <D N="Bound">1</D>
      <B N="IsOptimal">true</B>
      <S N="Algorithm">Chordal</S>
      <TS N="Elapsed">PT0.0382786S</TS>
      <Obj N="Deleted" RefId="1">
        <TN RefId="1">
          <T>ChordalTools.Model.LazyList+Described`1[[ChordalTools.Vertex, ChordalTools.Core, Version=0.1.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[ChordalTools.Vertex, ChordalTools.Core, Version=0.1.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>b</S>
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
          <BA N="Data">bCy1w4qfwPEceLuNFrdsg/ODQ0fslMpD45Z6mG+nGS6qVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlLSUUpW0lFKUdJRSlWK1VHyTM/LL0otdk4sTlWyKikqTdVRck1JB2moVnIrys9Vsoo20DHUMdIx1jGK1VEKyVeyioZwTXRMQPqLfTKLS1JTYJp9U4vSU1NC81ILSxNzwlMz0zNKipWs0hJzilN1lJzzc/KLQG4BGWmgY6RjGAsVBLkYJKFUlApyWlJOaaqSjlJ6UWpqHtiVeQWlJf5JWanJINOqldwyi4qhfCUrAx0l//K8VLjBILeCnBaUXw4yMra2tlZHKSi1uDSnBBQ4IZUFoMBxziktLkktcknNASy1JDM/DyqvoxSWCLLbylBHySm/NC9FCcRyzEnPL8osychVslJyzsgvSknMUdJRcs1JLCgG+VzJwMAKjPQMjC2MzC3MlHSUHPOKy1OLQPaBbQApiwb5NqQoNRUkGlAEjRZDUOjG6ij5F6WA1END20THOBbs6MyU0sSc4JLEIpDHo0FhZqxjGqujFJBYlJoHFtM11DEAB2RwakFiUWJJfhGSclBAg+INLheUmJcNChVQHIICykDHABRAtQA=</BA>
          <Obj N="InputObjects" RefId="3">
            <TN RefId="3">
              <T>System.Object[]</T>
              <T>System.Array</T>
              <T>System.Object</T>
            </TN>
            <LST>
              <Obj RefId="4">
                <TN RefId="4">
                  <T>Selected.ChordalTools.Edge</T>
                  <T>System.Management.Automation.PSCustomObject</T>
                  <T>System.Object</T>
                </TN>
                <MS>
                  <S N="From">a</S>
                  <S N="To">b</S>
                  <S N="Color">red</S>
                </MS>
              </Obj>
              <Obj RefId="5">
                <TNRef RefId="4" />
                <MS>
                  <S N="From">b</S>
                  <S N="To">c</S>
                  <S N="Color">blue</S>
                </MS>
              </Obj>
              <Obj RefId="6">
                <TNRef RefId="4" />
                <MS>
                  <S N="From">c</S>
                  <S N="To">d</S>
                  <S N="Color">red</S>
                </MS>
              </Obj>
              <Obj RefId="7">
                <TNRef RefId="4" />
                <MS>
                  <S N="From">d</S>
                  <S N="To">e</S>
                  <S N="Color">green</S>
                </MS>
              </Obj>
              <Obj RefId="8">
                <TNRef RefId="4" />
                <MS>
                  <S N="From">c</S>
                  <S N="To">e</S>
                  <S N="Color">blue</S>
                </MS>
              </Obj>
            </LST>
          </Obj>
        </MS>
      </Obj>
    </MS>
  </Obj>
  <Obj RefId="9">
    <TN RefId="5">
      <T>ChordalTools.DensestSubgraphResult</T>
      <T>ChordalTools.GraphResult</T>
      <T>System.Object</T>
    </TN>
    <ToString>The chosen 3 items have 3 links among them; no other choice has more.</ToString>
    <Props>
      <D N="Value">3</D>
      <D N="Bound">3</D>
      <B N="IsOptimal">true</B>
      <S N="Algorithm">Trivial</S>
      <TS N="Elapsed">PT0.0264389S</TS>
      <Obj N="Vertices" RefId="10">
        <TNRef RefId="1" />
        <LST>
          <S>c</S>
          <S>d</S>
          <S>e</S>
        </LST>
      </Obj>
    </Props>
    <MS>
      <Obj N="StoredForm" RefId="11">
        <TNRef RefId="2" />
        <MS>
          <I32 N="Version">1</I32>
          <BA N="Data">bUbyZoblHd5m8ynLr6Ay8GD4g5MEVjT0tmx7JVhLNtiqVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlLSUUpW0lFKUdJRSlWK1VHyTM/LL0otdk4sTlWyKikqTdVRck1JB2moVnIrys9Vsoo20DHUMdIx1jGK1VEKyVeyioZwTXRMQPqLfTKLS1JTYJp9U4vSU1NC81ILSxNzwlMz0zNKipWs0hJzilN1lJzzc/KLQG4BGWmgY6RjGAsVBLkYMJCEUlEqyGlJOaWpSjpK6UWpqXlgV+YVlJb4J2WlJoNMq1ZyyywqhvKVrAx0lPzL81LhBoPcCnJaUH45yMjY2tpaHaWg1OLSnBJQ4IRUFoACxyU1rzi1uCS4NCkdFGxQeR2lsESQ3VbGOkpO+aV5KUoglmNOen5RZklGrpKVUkhRZllmYo6SjpJrTmJBMcjnSgYGVmCkZ2BkZmJsYamko+SYV1yeWgSyDykKYC4LLU4tBoUyJHygwVNbWwsA</BA>
          <Obj N="InputObjects" RefId="12">
            <TNRef RefId="3" />
            <LST>
              <Ref RefId="4" />
              <Ref RefId="5" />
              <Ref RefId="6" />
              <Ref RefId="7" />
              <Ref RefId="8" />
            </LST>
          </Obj>
        </MS>
      </Obj>
    </MS>
  </Obj>
  <Obj RefId="13">
    <TN RefId="6">
      <T>ChordalTools.VertexSetResult</T>
      <T>ChordalTools.GraphResult</T>
      <T>System.Object</T>
    </TN>
    <ToString>Chose 2 vertices with no clash between them: 1 kept, 1 added, 0 removed.</ToString>
    <Props>
      <D N="Value">2</D>
      <D N="Bound">2</D>
      <B N="IsOptimal">true</B>
      <S N="Algorithm">Interval</S>
      <TS N="Elapsed">PT0.065754S</TS>
      <Obj N="Vertices" RefId="14">
        <TNRef RefId="1" />
        <LST>
          <S>b</S>
          <S>d</S>
        </LST>
      </Obj>
      <Obj N="Added" RefId="15">
        <TNRef RefId="1" />
        <LST>
          <S>d</S>
        </LST>
      </Obj>
      <Obj N="Removed" RefId="16">
        <TNRef RefId="1" />
        <LST />
      </Obj>
    </Props>
    <MS>
      <Obj N="StoredForm" RefId="17">
        <TNRef RefId="2" />
        <MS>
          <I32 N="Version">1</I32>
          <BA N="Data">JR8O5v+gOu3ps1res7ihlU8SlSLqdKoKtgAXekf0fviqVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlLSUUpW0lFKUdJRSlWK1VHyTM/LL0otdk4sTlWyKikqTdVRck1JB2moVnIrys9Vsoo20DHUMdIx1jGK1VEKyVeyioZwTXRMQPqLfTKLS1JTYJp9U4vSU1NC81ILSxNzwlMz0zNKipWs0hJzilN1lJzzc/KLQG4BGWmgY6RjGAsVBLkYJKFUlApyWlJOaaqSjlJ6UWpqHtiVeQWlJf5JWanJINOqldwyi4qhfCUrAx0l//K8VLjBILcCBnJaUH45yMjY2tpaHaWg1OLSnBJQ4IRUFoACBxQyqRXBqSVQGR2lsESQrVZGOkpO+aV5KUoglmNOen5RZklGrpKVkmdeSWpRWWKOko6Sa05iQTHI00oGBlZgpGdgZmpuamKgpKPkmFdcnloEsiqgKD8pJxWiNyW1IDUvJTWvJDi1BDViDHWMQQGZl1mSmZgDkrWKBoWLb2KFS2pOaklmfp6SlaGOUkhRYkpqfloa2JkgjxlBYgQqDHYzTLi2thYA</BA>
          <Obj N="InputObjects" RefId="18">
            <TNRef RefId="3" />
            <LST>
              <Ref RefId="4" />
              <Ref RefId="5" />
              <Ref RefId="6" />
              <Ref RefId="7" />
              <Ref RefId="8" />
            </LST>
          </Obj>
        </MS>
      </Obj>
    </MS>
  </Obj>
  <Obj RefId="19">
    <TN RefId="7">
      <T>ChordalTools.ColoringResult</T>
      <T>ChordalTools.GraphResult</T>
      <T>System.Object</T>
    </TN>
    <ToString>5 vertices fit into 3 groups with no link inside.</ToString>
    <Props>
      <D N="Value">3</D>
      <D N="Bound">3</D>
      <B N="IsOptimal">true</B>
      <S N="Algorithm">Chordal</S>
      <TS N="Elapsed">PT0.0081753S</TS>
    </Props>
    <MS>
      <Obj N="StoredForm" RefId="20">
        <TNRef RefId="2" />
        <MS>
          <I32 N="Version">1</I32>
          <BA N="Data">uY35AutoFUNLhLDT8G5EH4BjFeK7inuSfEosBkJZg/eqVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlLSUUpW0lFKUdJRSlWK1VHyTM/LL0otdk4sTlWyKikqTdVRck1JB2moVnIrys9Vsoo20DHUMdIx1jGK1VEKyVeyioZwTXRMQPqLfTKLS1JTYJp9U4vSU1NC81ILSxNzwlMz0zNKipWs0hJzilN1lJzzc/KLQG4BGWmgY6QDmGEsVBDkYpCEUlEqyGlJOaWpSjpK6UWpqXlgV+YVlJb4J2WlJoNMq1ZyyywqhvKVrAx0lPzL81LhBoPcCnJaUH45yMjY2tpaHaWg1OLSnBJQ4IRUFoACB+yWzLx0qISOUlgiyFIrYx0lp/zSvBQlEMsxJz2/KLMkI1fJSsk5I78oJTFHSUfJNSexoBjkZSUDAysw0jMwsDA0NzVW0lFyzCsuTy0CWeRelF9a4J8GDUGYd4MyyxJzQO6COLO2thYA</BA>
          <Obj N="InputObjects" RefId="21">
            <TNRef RefId="3" />
            <LST>
              <Ref RefId="4" />
              <Ref RefId="5" />
              <Ref RefId="6" />
              <Ref RefId="7" />
              <Ref RefId="8" />
            </LST>
          </Obj>
        </MS>
      </Obj>
    </MS>
  </Obj>
  <Obj RefId="22">
    <TN RefId="8">
      <T>ChordalTools.CliqueCoverResult</T>
      <T>ChordalTools.GraphResult</T>
      <T>System.Object</T>
    </TN>
    <ToString>5 vertices fit into 2 fully linked groups.</ToString>
    <Props>
      <D N="Value">2</D>
      <D N="Bound">2</D>
      <B N="IsOptimal">true</B>
      <S N="Algorithm">Chordal</S>
      <TS N="Elapsed">PT0.0056291S</TS>
    </Props>
    <MS>
      <Obj N="StoredForm" RefId="23">
        <TNRef RefId="2" />
        <MS>
          <I32 N="Version">1</I32>
          <BA N="Data">BE8cjpPx84V8YTOtJgNn/dCEklxAlvau8H30kjI9HQ6qVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlLSUUpW0lFKUdJRSlWK1VHyTM/LL0otdk4sTlWyKikqTdVRck1JB2moVnIrys9Vsoo20DHUMdIx1jGK1VEKyVeyioZwTXRMQPqLfTKLS1JTYJp9U4vSU1NC81ILSxNzwlMz0zNKipWs0hJzilN1lJzzc/KLQG4BGWmgY6RjCFgsVBDkYpCEUlEqyGlJOaWpSjpK6UWpqXlgV+YVlJb4J2WlJoNMq1ZyyywqhvKVrAx0lPzL81LhBoPcCnJaUH45yMjY2tpaHaWg1OLSnBJQ4IRUFoACxzkns7A01Tm/LLUIKqejFJYIstfKSEfJKb80L0UJxHLMSc8vyizJyFWyUnLOyC9KScxR0lFyzUksKAb5WsnAwAqM9AwMTM2MLA2VdJQc84rLU4tAdrkX5ZcW+KeBAxHkZ0Owj4MyyxJzQE4z0DEBuQ4A</BA>
          <Obj N="InputObjects" RefId="24">
            <TNRef RefId="3" />
            <LST>
              <Ref RefId="4" />
              <Ref RefId="5" />
              <Ref RefId="6" />
              <Ref RefId="7" />
              <Ref RefId="8" />
            </LST>
          </Obj>
        </MS>
      </Obj>
    </MS>
  </Obj>
  <Obj RefId="25">
    <TN RefId="9">
      <T>ChordalTools.RainbowMatchingResult</T>
      <T>ChordalTools.GraphResult</T>
      <T>System.Object</T>
    </TN>
    <ToString>2 pairs, with no vertex and no colour used twice.</ToString>
    <Props>
      <D N="Value">2</D>
      <D N="Bound">2</D>
      <B N="IsOptimal">true</B>
      <S N="Algorithm">Chordal</S>
      <TS N="Elapsed">PT0.0876652S</TS>
      <Obj N="Edges" RefId="26">
        <TN RefId="10">
          <T>ChordalTools.Model.LazyList+Described`1[[ChordalTools.Edge, ChordalTools.Core, Version=0.1.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[ChordalTools.Edge, ChordalTools.Core, Version=0.1.0.0, Culture=neutral, PublicKeyToken=null]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>a -- b (red)</S>
          <S>d -- e (green)</S>
        </LST>
      </Obj>
    </Props>
    <MS>
      <Obj N="StoredForm" RefId="27">
        <TNRef RefId="2" />
        <MS>
          <I32 N="Version">1</I32>
          <BA N="Data">wEaLD1xl8QkHlYL/tBWezkU2rIHAvqP+SPh9fSx4eLeqVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlLSUUpW0lFKUdJRSlWK1VHyTM/LL0otdk4sTlWyKikqTdVRck1JB2moVnIrys9Vsoo20DHUMdIx1jGK1VEKyVeyioZwTXRMQPqLfTKLS1JTYJp9U4vSU1NC81ILSxNzwlMz0zNKipWs0hJzilN1lJzzc/KLQG4BGWmgY6RjGAsVBAzkYpCEUlEqyGlJOaWpSjpK6UWpqXlgV+YVlJb4J2WlJoNMq1ZyyywqhvKVrAx0lPzL81LhBoPcCnJaUH45yMjY2tpaHaWg1OLSnBJQ4IRUFoACJygxMy8pv9w3sSQ5IzMvHSqvoxSWCLLbykhHySm/NC9FCcRyzEnPL8osychVslJyzsgvSknMUdJRcs1JLCgG+VzJwMAKjPQMLMzNzEyNlHSUHPOKy1OLQPZBgzPaQMc4VkcptDi1GCSCGjS1tbUA</BA>
          <Obj N="InputObjects" RefId="28">
            <TNRef RefId="3" />
            <LST>
              <Ref RefId="4" />
              <Ref RefId="5" />
              <Ref RefId="6" />
              <Ref RefId="7" />
              <Ref RefId="8" />
            </LST>
          </Obj>
        </MS>
      </Obj>
    </MS>
  </Obj>
  <Obj RefId="29">
    <TN RefId="11">
      <T>ChordalTools.ColorDeletionResult</T>
      <T>ChordalTools.GraphResult</T>
      <T>System.Object</T>
    </TN>
    <ToString>Without 2 colours (red, blue), the conflicts form a cluster graph.</ToString>
    <Props>
      <D N="Value">2</D>
      <D N="Bound">2</D>
      <B N="IsOptimal">true</B>
      <S N="Algorithm">HittingSet</S>
      <TS N="Elapsed">PT0.0378241S</TS>
      <Obj N="Colors" RefId="30">
        <TN RefId="12">
          <T>System.Collections.ObjectModel.ReadOnlyCollection`1[[System.String, System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e]]</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>red</S>
          <S>blue</S>
        </LST>
      </Obj>
    </Props>
    <MS>
      <Obj N="StoredForm" RefId="31">
        <TNRef RefId="2" />
        <MS>
          <I32 N="Version">1</I32>
          <BA N="Data">j/a2mY/vPunB1VipqxqxgWDmbaAEXye3jz+agOMEp5+qVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlLSUUpW0lFKUdJRSlWK1VHyTM/LL0otdk4sTlWyKikqTdVRck1JB2moVnIrys9Vsoo20DHUMdIx1jGK1VEKyVeyioZwTXRMQPqLfTKLS1JTYJp9U4vSU1NC81ILSxNzwlMz0zNKipWs0hJzilN1lJzzc/KLQG4BGWmgY6RjGAsVBAzkYpCEUlEqyGlJOaWpSjpK6UWpqXlgV+YVlJb4J2WlJoNMq1ZyyywqhvKVrAx0lPzL81LhBoPcCnJaUH45yMjY2tpaHaWg1OLSnBJQ4IRUFoACB+wWl9Sc1JLM/DyorI5SWCLIZisjHSWn/NK8FCUQyzEnPb8osyQjV8lKySOzpCQzLz04tURJR8k1J7GgGOR1JQMDKzDSMzA2tzAyMVTSUXLMKy5PLQJZCLYJ5BIDsH9DEovSU0uUrJScc0qLS1KLlGprawE=</BA>
          <Obj N="InputObjects" RefId="32">
            <TNRef RefId="3" />
            <LST>
              <Ref RefId="4" />
              <Ref RefId="5" />
              <Ref RefId="6" />
              <Ref RefId="7" />
              <Ref RefId="8" />
            </LST>
          </Obj>
        </MS>
      </Obj>
    </MS>
  </Obj>
  <Obj RefId="33">
    <TN RefId="13">
      <T>ChordalTools.LasserreResult</T>
      <T>ChordalTools.GraphResult</T>
      <T>System.Object</T>
    </TN>
    <ToString>Level 1 shows that no rainbow matching has more than 2 edges.</ToString>
    <Props>
      <D N="Value">2</D>
      <D N="Bound">2</D>
      <B N="IsOptimal">true</B>
      <S N="Algorithm">InteriorPoint</S>
      <TS N="Elapsed">PT0.081686S</TS>
    </Props>
    <MS>
      <Obj N="StoredForm" RefId="34">
        <TNRef RefId="2" />
        <MS>
          <I32 N="Version">1</I32>
          <BA N="Data">Frss/DUAdE5i0M5H9Yiw6sAdWyx9TrKZ7qKb49dB0mOqVnIvSizIULKqVvJLzE1VslJS0lEKSy0qyUxOLVayilZKVNJRSlLSUUpW0lFKUdJRSlWK1VHyTM/LL0otdk4sTlWyKikqTdVRck1JB2moVnIrys9Vsoo20DHUMdIx1jGK1VEKyVeyioZwTXRMQPqLfTKLS1JTYJp9U4vSU1NC81ILSxNzwlMz0zNKipWs0hJzilN1lJzzc/KLQG4BGWmgY6RjGAsVBLkYJKFUlApyWlJOaaqSjlJ6UWpqHtiVeQWlJf5JWanJINOqldwyi4qhfCUrAx0l//K8VLjBILeCnBaUXw4yMra2tlZHKSi1uDSnBBQ4IZUFoMDxSSwuTi0qSoVK6CiFJYIstTLSUXLKL81LUQKxHHPS84sySzJylayUPPNKUosy84sC8jPzSpR0lFxzEguKQR5XMjCwAiM9AwtDMwszAyUdJcc8wIrLU4tA1vmklqXmKFkZ6iiFFqcWg8IWPVRAYmDLQa410DMzMzOztDQ3NzYzMbA0NDbVMdAzNjY2NjAwMjIzMjY3MTY3N9cx0rO0sDQzMzU1NjczNjI0MnbVNTTUgWs2NTI3NLS0MDRCaDYxNzQzMzaP1VFyKU3MySypdE8sULKy0DO2sDQ0MjA1sASZa+mqa2igo+RZ7JyfVwaOSVi8epakFiWWZObnFStZWegouZcmFiXmlaSmgrzoWFxcmpta7BGQWpSWmlwCje7a2tpaAA==</BA>
          <Obj N="InputObjects" RefId="35">
            <TNRef RefId="3" />
            <LST>
              <Ref RefId="4" />
              <Ref RefId="5" />
              <Ref RefId="6" />
              <Ref RefId="7" />
              <Ref RefId="8" />
            </LST>
          </Obj>
        </MS>
      </Obj>
    </MS>
  </Obj>
</Objs>