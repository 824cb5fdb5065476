format: ChordalTools
formatVersion: 1
directed: false
multigraph: false
graph: {name: "network"}
nodes:
- {id: "core1"}
- {id: "core2"}
- {id: "edge1"}
- {id: "edge2"}
- {id: "edge3"}
- {id: "firewall"}
- {id: "office1"}
- {id: "office2"}
- {id: "office3"}
- {id: "storage"}
- {id: "backup"}
- {id: "vault"}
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
- {source: "firewall", target: "storage", weight: 1}
- {source: "storage", target: "vault", weight: 1}
- {source: "core2", target: "edge1", weight: 1}
- {source: "core2", target: "office3", weight: 1}
- {source: "edge1", target: "office3", weight: 1}
- {source: "edge1", target: "office2", weight: 1}
