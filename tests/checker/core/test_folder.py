import os

import pytest

from checker.core.folder import Folder
from tests.checker.forge import check, rejected


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "inside" / "proofs").mkdir(parents=True)
    (tmp_path / "inside" / "proofs" / "p.drat").write_text("0\n")
    (tmp_path / "secret.drat").write_text("0\n")
    return Folder(tmp_path / "inside")


def test_reads_a_proof(folder):
    assert folder.read("proofs/p.drat", 2) == b"0\n"


def test_the_folder_itself_may_be_a_link(folder, tmp_path):
    (tmp_path / "link").symlink_to(folder.path)
    assert Folder(tmp_path / "link").read("proofs/p.drat", 2) == b"0\n"


@pytest.mark.parametrize(
    "name",
    [
        "../secret.drat",
        "proofs/../../secret.drat",
        "/secret.drat",
        "..\\a.drat",
        "p.drat\n",
        "p\0.drat",
    ],
)
def test_rejects_a_name_that_is_a_path(folder, name):
    with rejected("is not a plain file name"):
        folder.read(name, 100)


def test_rejects_a_link_to_a_file_outside(folder, tmp_path):
    (folder.path / "p.drat").symlink_to(tmp_path / "secret.drat")
    with rejected("p.drat is behind a link"):
        folder.read("p.drat", 100)


def test_rejects_a_linked_proofs_folder(tmp_path, folder):
    (tmp_path / "other").mkdir()
    (tmp_path / "other" / "proofs").symlink_to(folder.path / "proofs")
    with rejected("proofs/p.drat is behind a link"):
        Folder(tmp_path / "other").read("proofs/p.drat", 100)


def test_rejects_a_loop_of_links(folder):
    (folder.path / "p.drat").symlink_to("p.drat")
    with rejected("cannot read p.drat"):
        folder.read("p.drat", 100)


@pytest.mark.parametrize("make", [os.mkdir, os.mkfifo])
def test_rejects_what_is_not_a_file(folder, make):
    make(folder.path / "p.drat")
    with rejected("p.drat is not a regular file"):
        folder.read("p.drat", 100)


def test_rejects_a_file_that_is_too_large(folder):
    with rejected("proofs/p.drat is larger than 1 bytes"):
        folder.read("proofs/p.drat", 1)


def test_rejects_an_empty_folder(tmp_path):
    with rejected("cannot read certificate.json: No such file"):
        check(Folder(tmp_path))
