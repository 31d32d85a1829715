"""Which of a verdict's statements `wangcert-formal` has rules for. Coq is not run here."""

from prover.checking import Verdict


def covering_theorems(verdict: Verdict) -> dict[str, str]:
    """For each such statement of the page, the name that its theorem would have."""
    rules = {finding["rule"] for finding in verdict.get("findings", ())}
    of_all, of_x0 = (
        {c["claim"] for c in verdict["conclusions"] if c["scope"] == scope}
        for scope in ("all", "subshift")
    )
    candidates = [
        ("empty", "no_tiling", "empty" in of_all),
        ("periodic", "periodic_tiling", "periodic" in of_all),
        ("aperiodic", "aperiodic", "aperiodic" in of_all),
        ("no-period", "no_periodic_tiling", "no-period" in of_all),
        ("nonempty", "some_tiling", of_all == {"nonempty"} and not of_x0),
        ("minimal", "minimal", "minimal" in of_all),
        ("subshift", "aperiodic_tiling", "aperiodic" in of_x0),
        ("subshift", "minimal_aperiodic_tiling", "minimal" in of_x0),
        ("halves", "one_fault_line", {"marked-strips", "minimal"} <= rules),
    ]
    return {statement: name for statement, name, covered in candidates if covered}
