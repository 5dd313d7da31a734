atcert_tests(scripts)
