format: ChordalTools
formatVersion: 1
directed: false
multigraph: false
graph: {name: "bookings"}
nodes:
- {id: "B01"}
- {id: "B02"}
- {id: "B03"}
- {id: "B04"}
- {id: "B05"}
- {id: "B06"}
- {id: "B07"}
- {id: "B08"}
- {id: "B09"}
- {id: "B10"}
- {id: "B11"}
- {id: "B12"}
- {id: "B13"}
- {id: "B14"}
- {id: "B15"}
- {id: "B16"}
- {id: "B17"}
- {id: "B18"}
edges:
- {source: "B01", target: "B04"}
- {source: "B01", target: "B05"}
- {source: "B01", target: "B06"}
- {source: "B02", target: "B07"}
- {source: "B03", target: "B07"}
- {source: "B04", target: "B05"}
- {source: "B05", target: "B06"}
- {source: "B08", target: "B11"}
- {source: "B09", target: "B11"}
- {source: "B09", target: "B12"}
- {source: "B09", target: "B13"}
- {source: "B11", target: "B12"}
- {source: "B15", target: "B17"}
- {source: "B15", target: "B18"}
