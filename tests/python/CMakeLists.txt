atcert_tests(python)
