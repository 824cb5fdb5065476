format: ChordalTools
formatVersion: 1
directed: false
multigraph: false
graph: {name: "rota"}
nodes:
- {id: "Ada"}
- {id: "Ben"}
- {id: "Cleo"}
- {id: "Dev"}
- {id: "Eli"}
- {id: "Fay"}
- {id: "Gus"}
- {id: "Hana"}
- {id: "Ivo"}
- {id: "Jo"}
edges:
- {source: "Ada", target: "Ben", weight: 3, color: "Mon"}
- {source: "Cleo", target: "Dev", weight: 2, color: "Mon"}
- {source: "Eli", target: "Fay", weight: 1, color: "Mon"}
- {source: "Ben", target: "Cleo", weight: 4, color: "Tue"}
- {source: "Ada", target: "Dev", weight: 2, color: "Tue"}
- {source: "Dev", target: "Eli", weight: 2, color: "Wed"}
- {source: "Gus", target: "Hana", weight: 5, color: "Wed"}
- {source: "Fay", target: "Gus", weight: 3, color: "Thu"}
- {source: "Eli", target: "Hana", weight: 1, color: "Thu"}
- {source: "Hana", target: "Ivo", weight: 4, color: "Fri"}
- {source: "Ivo", target: "Jo", weight: 1, color: "Fri"}
- {source: "Fay", target: "Jo", weight: 2, color: "Sat"}
