# Only YAML and TAG are directives.
%OTHER 1
---
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
