# Within quotes, indentation does not matter.
format: atcert/2
claim: complete-list
instance: {vertices: 2}
lists:
- [""]
- - "1
0"
