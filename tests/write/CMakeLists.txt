atcert_tests(write atcert_generate atcert_write atcert_uses::yaml)
