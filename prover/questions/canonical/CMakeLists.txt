atcert_module(canonical atcert_decide atcert_uses::nauty)
