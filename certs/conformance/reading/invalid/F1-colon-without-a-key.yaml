# YAML 1.2 would give it an empty key.
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
meta:
  : 1
