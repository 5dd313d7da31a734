"""Where the compiled parts are, relative to this folder. `cmake --install` writes its own version."""
LIBRARY = "libatcert.so"
VERIFIER = "atcert-verify"
