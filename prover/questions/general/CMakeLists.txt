atcert_module(general atcert_decide atcert_planarity atcert_z2 atcert_uses::cadical m)
