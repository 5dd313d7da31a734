# The next comment holds U+007F.
# 
format: atcert/1
claim: realizable
instance: {vertices: 2, crossings: {}}
drawing: {rotations: [[1], [0]], orders: {}}
