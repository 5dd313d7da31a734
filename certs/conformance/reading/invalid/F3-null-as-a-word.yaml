# The plain scalar null is no string.
format: atcert/2
claim: complete-list
instance: {vertices: 2}
lists:
- [""]
- [null]
