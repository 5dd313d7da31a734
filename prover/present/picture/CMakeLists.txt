atcert_module(picture atcert_decide atcert_explain atcert_uses::gmp atcert_uses::cxsparse m)
