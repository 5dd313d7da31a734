# The second edge of an atom is not in the graph.
format: atcert/2
claim: not-realizable
instance:
  vertices: 6
  edges: [0-3, 0-4, 0-5, 1-3, 1-4, 1-5, 2-3, 2-4, 2-5]
  crossings: {}
refutation:
  atoms:
  - [0-3, 1-2]
  steps:
  - clause: []
    by: kuratowski
    crossings: []
    paths:
    - [0, 3]
    - [0, 4]
    - [0, 5]
    - [1, 3]
    - [1, 4]
    - [1, 5]
    - [2, 3]
    - [2, 4]
    - [2, 5]
