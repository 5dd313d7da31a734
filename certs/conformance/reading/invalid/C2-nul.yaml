# A NUL in an item breaks its spelling.
format: atcert/2
claim: complete-list
instance: {vertices: 2}
lists:
- [""]
- ["1\00"]
