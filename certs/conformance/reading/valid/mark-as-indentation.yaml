# A byte-order mark in the first column counts as a space.
format: atcert/1
claim: realizable
instance:
﻿ vertices: 2
  crossings: {}
drawing: {rotations: [[1], [0]], orders: {}}
