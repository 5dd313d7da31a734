lists: [[""], ["1 0"], ["12 02 01"]]
instance: {vertices: 3, class: convex}
claim: complete-list
format: atcert/2
