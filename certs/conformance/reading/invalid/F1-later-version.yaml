# The version is 1.1 or 1.2.
%YAML 1.3
---
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
