atcert_module(picture atcert_decide atcert_drawn atcert_explain atcert_uses::gmp
              atcert_uses::cxsparse m)
