---
format: atcert/2
claim: straight-line
instance:
  vertices: 4
  points: [["0", "0"], ["4", "0"], ["4", "3"], ["0", "1/3"]]
count: 1
