# U+2028 does not become a space.
format: atcert/2
claim: complete-list
instance: {vertices: 2}
lists:
- [""]
- - "1     0"
