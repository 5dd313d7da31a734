vertices: 1
