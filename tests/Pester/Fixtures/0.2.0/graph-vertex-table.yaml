format: ChordalTools
formatVersion: 1
directed: false
multigraph: false
graph: {name: "network"}
nodes:
- {id: "core1", weight: 9}
- {id: "core2", weight: 9}
- {id: "edge1", weight: 4}
- {id: "edge2", weight: 4}
- {id: "edge3", weight: 4}
- {id: "firewall", weight: 8}
- {id: "office1", weight: 1}
- {id: "office2", weight: 1}
- {id: "office3", weight: 1}
- {id: "storage", weight: 7}
- {id: "backup", weight: 3}
- {id: "vault", weight: 2}
- {id: "spare", weight: 1}
edges:
- {source: "core1", target: "core2", weight: 40}
- {source: "core1", target: "edge1", weight: 10}
- {source: "core1", target: "edge2", weight: 10}
- {source: "core2", target: "edge2", weight: 10}
- {source: "core2", target: "edge3", weight: 10}
- {source: "core1", target: "firewall", weight: 20}
- {source: "core2", target: "firewall", weight: 20}
- {source: "edge1", target: "edge2", weight: 2.5}
- {source: "edge1", target: "office1", weight: 1}
- {source: "office1", target: "office2", weight: 1}
- {source: "office2", target: "office3", weight: 1}
- {source: "office3", target: "edge3", weight: 1}
- {source: "edge2", target: "storage", weight: 25}
- {source: "core1", target: "storage", weight: 25}
- {source: "core2", target: "storage", weight: 25}
- {source: "storage", target: "backup", weight: 10}
- {source: "backup", target: "vault", weight: 0.5}
- {source: "vault", target: "firewall", weight: 0.5}
