# Directives have no effect, and ... may be repeated.
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
...
...
%YAML 1.2
%TAG !x! tag:example
---
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
