atcert_module(drawn atcert_model atcert_uses::gmp)
