import shutil
import subprocess
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pysat.solvers import Glucose4

from checker import drat
from checker.core import limits
from checker.core.rejection import Rejected
from checker.refutations.clauses import Clauses
from checker.refutations.dimacs import ProofStep, formula_text, read_formula, read_proof
from tests.checker.forge import rejected
from tests.support import CERTIFICATE, SHARED, cases, needs_shared, run

ALL_FOUR = "1 2 0 1 -2 0 -1 2 0 -1 -2 0"
ALL_EIGHT = " ".join(f"{a} {b} {c} 0" for a, b, c in product((1, -1), (2, -2), (3, -3)))
NEITHER = "the clause does not follow (neither RUP nor RAT)"


def check(clauses, proof):
    header = f"p cnf 9 {clauses.split().count('0')}\n"
    drat.check_proof(*read_formula((header + clauses).encode()), read_proof(proof.encode()))
    return True


@cases(
    ("clauses", "proof"),
    by_rup=(ALL_FOUR, "1 0\n0\n"),
    by_propagation_alone=("1 0 -1 2 0 -2 0", "0\n"),
    formula_with_the_empty_clause=("0", "0\n"),
    repeated_literals=("1 1 0 -1 2 2 0 -2 -2 -1 0", "0\n"),
    tautologies=(ALL_FOUR + " 3 -3 0", "4 -4 0\n1 0\n0\n"),
    rat_on_a_fresh_variable=(ALL_FOUR, "20 0\n-20 1 0\n0\n"),
    rat_that_defines_a_variable=(ALL_EIGHT, "-20 1 0\n-20 2 0\n20 -1 -2 0\n-20 0\n-1 0\n2 0\n0\n"),
    rat_after_a_binary_clause_is_deleted=(ALL_FOUR + " -5 6 0", "d 6 -5 0\n5 0\n1 0\n0\n"),
    rat_after_a_long_clause_is_deleted=(ALL_FOUR + " -5 6 7 0", "d 7 6 -5 0\n5 0\n1 0\n0\n"),
    one_of_two_copies_deleted=(ALL_FOUR + " 1 2 0", "d 1 2 0\n1 0\n0\n"),
    one_of_two_long_copies_deleted=(ALL_EIGHT + " 1 2 3 0", "d 1 2 3 0\n1 2 0\n1 0\n2 0\n0\n"),
    absent_clauses_deleted=(ALL_EIGHT, "d 1 2 0 d 1 2 4 0 d 1 2 3 4 0 d 0\n1 2 0\n1 0\n2 0\n0\n"),
    unit_deleted=(ALL_FOUR, "1 0\nd 1 0\n0\n"),
    lemma_with_a_false_literal=(ALL_EIGHT + " -4 0", "4 1 2 0\n4 1 0\n2 0\n0\n"),
    comments_and_crlf=(ALL_FOUR, "c a proof\r\n1\r\n0\r\nc\r\n0"),
    steps_after_the_end=(ALL_FOUR, "1 0\n0\nd 1 2 0\n"),
)
def test_accepts(clauses, proof):
    assert check(clauses, proof)


@cases(
    ("clauses", "proof", "message"),
    bare_empty_clause=(ALL_FOUR, "0\n", f"line 1: {NEITHER}"),
    no_proof=("1 0 -1 0", "", "never adds the empty clause"),
    unfinished=(ALL_FOUR, "1 0\n", "never adds the empty clause"),
    empty_clause_only_deleted=(ALL_FOUR, "1 0\nd 0\n", "never adds the empty clause"),
    empty_clause_in_a_comment=(ALL_FOUR, "1 0\nc 0\n", "never adds the empty clause"),
    last_line_truncated=(ALL_FOUR, "1 0\n0\n-2", "the proof is cut off"),
    deletion_truncated=(ALL_FOUR, "1 0\n0\nd", "the proof is cut off"),
    unit_deleted_then_denied=("1 0", "d 1 0\n-1 0\n0\n", f"line 2: {NEITHER}"),
    reason_deleted_then_denied=("1 0 -1 2 0", "d -1 2 0\n-2 0\n0\n", f"line 2: {NEITHER}"),
    deleted_binary_clause_used=(ALL_FOUR, "d 1 2 0\n1 0\n0\n", f"line 2: {NEITHER}"),
    deleted_binary_clause_used_backwards=(ALL_FOUR, "d 1 2 0\n2 0\n0\n", f"line 2: {NEITHER}"),
    deleted_long_clause_used=(ALL_EIGHT, "d 3 2 1 0\n1 2 0\n", f"line 2: {NEITHER}"),
    deleted_clause_with_repeats_used=("1 1 2 0 1 -2 0 -1 3 0", "d 1 2 0\n1 0\n", NEITHER),
    rat_against_a_binary_clause=("-1 2 0", "1 0\n", f"line 1: {NEITHER}"),
    rat_against_a_long_clause=("2 3 -1 0", "1 0\n", f"line 1: {NEITHER}"),
    rat_against_only_one_of_two=("-1 2 0 -1 3 0 2 0", "1 0\n", f"line 1: {NEITHER}"),
    rat_on_the_second_literal=("-1 2 0", "1 5 0\n", f"line 1: {NEITHER}"),
    fresh_variable_both_ways=("1 0", "20 0\n-20 0\n0\n", f"line 2: {NEITHER}"),
    tautology_taken_for_a_unit=("1 0", "-1 1 0\n0\n", f"line 2: {NEITHER}"),
    repeated_literal_taken_for_two=("1 1 2 0 -1 0", "0\n", f"line 1: {NEITHER}"),
    minus_zero=(ALL_FOUR, "1 0\n-0\n", "line 2: -0 is not a literal"),
    underscore=(ALL_FOUR, "1_0 0\n", "line 1: 1_0 is not a literal"),
    garbage_after_the_end=(ALL_FOUR, "1 0\n0\n\x1b[2J", 'line 3: "\\u001b[2J" is not a literal'),
    variable_too_large=(ALL_FOUR, "1000000 0\n", "1000000 is not a literal of at most 6 digits"),
    too_many_steps=(ALL_FOUR, "0\n" * 200_001, "over 200000 steps"),
    deletion_inside_a_clause=(ALL_FOUR, "1 d 0\n", "line 1: 'd' inside a clause"),
    deletion_twice=(ALL_FOUR, "d d 1 0\n", "line 1: 'd' inside a clause"),
    binary_proof=(ALL_FOUR, "a\x02\x00a\x00", "binary proof; ask the solver for text"),
)
def test_rejects_a_proof(clauses, proof, message):
    with rejected(message):
        check(clauses, proof)


@cases(
    ("text", "message"),
    no_header=("1 0\n", "must be 'p cnf VARIABLES CLAUSES'"),
    too_many_variables=("p cnf 1000000 0\n", "over 999999 variables"),
    variable_past_the_header=("p cnf 1 1\n-2 0\n", "variable 2 is past the header's 1"),
    clause_missing=("p cnf 1 2\n1 0\n", "1 clause, but the header says 2"),
    extra_empty_clause=("p cnf 1 1\n1 0\n0\n", "2 clauses, but the header says 1"),
    last_clause_open=("p cnf 1 1\n1 0 -1\n", "the last clause does not end with 0"),
    cut_before_the_last_clause=("p cnf 1 3\n1 0 -1", "the header counts other clauses"),
    minus_zero=("p cnf 1 1\n1 -0\n", "line 2: -0 is not a literal"),
    underscore=("p cnf 99 1\n1_0 0\n", "line 2: 1_0 is not a literal"),
    double_zero=("p cnf 1 1\n1 00\n", "line 2: 00 is not a literal"),
    leading_zero=("p cnf 1 1\n01 0\n", "line 2: 01 is not a literal"),
    deletion_in_a_formula=("c\np cnf 1 1\n\nd 1 0\n", "line 4: d is not a literal"),
)
def test_rejects_a_formula(text, message):
    with rejected(message):
        read_formula(text.encode())


@cases(
    "text",
    comment_without_a_space="c-----\np cnf 2 2\ncomment 1 0\n1 0\n-1 2 0\n",
    last_zero_left_out="p cnf 2 2\n1 0\n-1 2\n",
)
def test_reads_a_formula_as_people_write_it(text):
    assert read_formula(text.encode()) == (2, [[1], [-1, 2]])


def literals(variables):
    return st.integers(-variables, variables).filter(bool)


def satisfiable(clauses, variables):
    return any(
        all(any(signs[abs(literal) - 1] * literal > 0 for literal in clause) for clause in clauses)
        for signs in product((1, -1), repeat=variables)
    )


def accepts(clauses, steps):
    try:
        drat.check_proof(6, clauses, [ProofStep(0, *step) for step in steps])
    except Rejected as rejection:
        return "never adds" in str(rejection) and "so far"
    return True


formulas = st.lists(st.lists(literals(4), min_size=1, max_size=4), max_size=14)


@settings(max_examples=300)
@given(formulas, st.randoms(use_true_random=True))
def test_no_proof_is_accepted_for_a_satisfiable_formula(clauses, chance):
    """An opponent keeps each step that the checker lets pass, and tries to end after each."""
    while not satisfiable(clauses, 4):
        clauses = clauses[:-1]
    steps = []
    for _ in range(40):
        clause = [
            chance.choice((1, -1)) * chance.randint(1, 6) for _ in range(chance.randint(1, 3))
        ]
        known = clauses + [added for _, added in steps]
        step = (True, chance.choice(known)) if known and chance.random() < 0.3 else (False, clause)
        if accepts(clauses, [*steps, step]):
            steps.append(step)
            assert not accepts(clauses, [*steps, (False, [])])


@given(st.randoms(use_true_random=True))
def test_a_solvers_proof_passes_until_the_formula_is_made_satisfiable(chance):
    clauses = [
        [chance.choice((1, -1)) * variable for variable in chance.sample(range(1, 7), 3)]
        for _ in range(70)
    ] + [list(clause) for clause in product((1, -1), (2, -2), (3, -3))]
    with Glucose4(bootstrap_with=clauses, with_proof=True) as solver:
        solver.solve()
        text = "\n".join([*solver.get_proof(), "0"])
    steps = [step[1:] for step in read_proof(text.encode())]
    assert accepts(clauses, steps) is True
    while not satisfiable(clauses, 6):
        del clauses[-4:]
    assert not accepts(clauses, steps)


@settings(max_examples=300)
@given(formulas, st.lists(st.lists(literals(4), max_size=3), max_size=6))
def test_propagation_agrees_with_the_definition(clauses, questions):
    def conflicts(assumed):
        true = set(assumed)
        for _ in range(9):
            rests = [{lit for lit in clause if -lit not in true} for clause in clauses]
            if set() in rests or any(-literal in true for literal in true):
                return True
            true |= {literal for rest in rests if len(rest) == 1 for literal in rest}
        return False

    formula = Clauses(4)
    for clause in clauses:
        formula.add([clause])
    assert formula.contradictory == conflicts([])
    for clause in [] if formula.contradictory else questions:
        assert formula.implies(clause) == conflicts(-literal for literal in clause)


@given(formulas)
def test_a_written_formula_reads_back(clauses):
    assert read_formula(formula_text(4, clauses).encode()) == (4, clauses)


@pytest.fixture
def files(tmp_path):
    (tmp_path / "f.cnf").write_text(f"p cnf 2 4\n{ALL_FOUR}\n")
    (tmp_path / "p.drat").write_text("1 0\n0\n")
    return [str(tmp_path / "f.cnf"), str(tmp_path / "p.drat")]


def test_the_command_verifies(files):
    result = run("checker.drat", *files)
    assert (result.returncode, result.stdout) == (0, "s VERIFIED\n")


def test_the_command_rejects_with_file_and_line(files, tmp_path, capsys):
    (tmp_path / "p.drat").write_text("0\n")
    assert drat.main(files) == 1
    assert capsys.readouterr().out.endswith(f"p.drat: line 1: {NEITHER}\ns NOT VERIFIED\n")


def test_the_command_rejects_a_file_that_is_too_large(files, monkeypatch, capsys):
    assert drat.main(files) == 0
    monkeypatch.setattr(limits, "PROOF_BYTES", 5)
    assert drat.main(files) == 1
    assert "larger than 5 bytes" in capsys.readouterr().out


def test_the_command_names_a_missing_file(files, capsys):
    with pytest.raises(SystemExit, match="2"):
        drat.main([files[0], "absent.drat"])
    assert "cannot read absent.drat" in capsys.readouterr().err


def test_an_interrupted_command_verifies_nothing(files, monkeypatch, capsys):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(drat, "check_proof", interrupt)
    assert (drat.main(files), capsys.readouterr().out) == (130, "")


def test_the_command_does_not_blame_the_proof_for_lack_of_memory(files, monkeypatch, capsys):
    def fail(*_):
        raise MemoryError

    monkeypatch.setattr(drat, "check_proof", fail)
    assert drat.main(files) == 1
    assert capsys.readouterr().out.startswith("c the check could not be finished: there was not")


@needs_shared
@pytest.mark.parametrize(
    "name", ["example-4-vars", "example-5-vars", "example-Schur", "uuf-30-1", "uuf-50-2"]
)
def test_accepts_the_examples_of_drat_trim(name):
    assert drat.main([str(SHARED / "drat" / f"{name}.{kind}") for kind in ("cnf", "drat")]) == 0


@pytest.mark.skipif(not shutil.which("cadical"), reason="cadical is not installed")
def test_accepts_cadicals_text_proofs_and_explains_its_binary_ones(tmp_path, capsys):
    assert run("checker", CERTIFICATE, "--step", 3, "--export", tmp_path).returncode == 0
    formulas, proof = sorted(tmp_path.glob("*.cnf")), tmp_path / "cadical.proof"
    assert len(formulas) == 2
    for formula, (flag, code) in product(formulas, (("--no-binary", 0), ("--binary", 1))):
        command = ["cadical", flag, formula, proof]
        assert (
            b"s UNSATISFIABLE" in subprocess.run(command, capture_output=True, check=False).stdout
        )
        assert drat.main([str(formula), str(proof)]) == code
    assert "cadical --no-binary" in capsys.readouterr().out
