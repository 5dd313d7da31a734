atcert_module(planarity atcert_model atcert_uses::planarity)
