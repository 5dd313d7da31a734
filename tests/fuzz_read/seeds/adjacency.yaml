vertices: [a, b, c]
adjacency: {a: [b], b: [a, c], c: [b]}
---
adjacency: [[0, 1], [1, 0]]
