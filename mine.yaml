{vertices: 5, crossings: {0-2: [1-3]}}
