# The input ends within the last line, so the value has no line feed.
format: atcert/1
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
claim: |
  realizable