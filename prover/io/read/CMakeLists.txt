atcert_module(read atcert_model atcert_uses::expat atcert_uses::gmp atcert_uses::iconv
              atcert_uses::yaml atcert_uses::zlib m)
