atcert_benchmark(scans atcert_catalogue atcert_generate atcert_write atcert_uses::yaml)
