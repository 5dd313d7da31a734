# The scalar null is a string, and no item.
format: atcert/2
claim: complete-list
instance: {vertices: 2}
lists:
- [""]
- [null]
