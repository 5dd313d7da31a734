atcert_module(crossing atcert_planarity atcert_z2 atcert_uses::clp atcert_uses::nauty m)
