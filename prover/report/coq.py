"""Which of a verdict's statements `wangcert-formal` has rules for. Coq is not run here."""

from prover.checking import Verdict


def covering_theorems(verdict: Verdict) -> dict[str, str]:
    """For each such statement of the page, the name that its theorem would have."""
    # Behind a comparison of lines, which Coq lacks, the one finding is `lines`.
    rules = {finding["rule"] for finding in verdict.get("findings", ())}
    onto = all(link["rule"] != "embed" for link in verdict.get("links", ()))
    candidates = [
        ("empty", "no_tiling", "empty" in rules),
        ("periodic", "periodic_tiling", "periodic" in rules),
        ("aperiodic", "aperiodic", "strips" in rules or ("self-similar" in rules and onto)),
        ("minimal", "minimal", "minimal" in rules and onto),
        ("subshift", "aperiodic_tiling", "self-similar" in rules and not onto),
        ("subshift", "minimal_aperiodic_tiling", "minimal" in rules and not onto),
        ("halves", "one_fault_line", {"marked-strips", "minimal"} <= rules),
    ]
    return {statement: name for statement, name, covered in candidates if covered}
