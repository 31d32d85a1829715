import shutil

import pytest

from formal import theorems
from formal.build import Options, built
from tests.support import ROOT, run

COMPILED = ROOT / "build" / "formal"  # By `make formal`. What is missing there is compiled anew.


@pytest.fixture(scope="session")
def build(tmp_path_factory):
    """A build folder for this process alone, so that tests neither wait nor spoil COMPILED."""
    folder = tmp_path_factory.mktemp("build")
    if (COMPILED / "Wangcert").is_dir():
        shutil.copytree(COMPILED / "Wangcert", folder / "Wangcert")
    return folder


@pytest.fixture
def formal(build, tmp_path_factory):
    """Runs the command on a folder, or on a `Memory`. The Python checker has no part in it."""

    def call(certificate, *arguments, **options):
        if isinstance(certificate, dict):
            certificate = certificate.write(tmp_path_factory.mktemp("given") / "jeandel-rao")
        data = f"Data-{certificate.name}"
        if (COMPILED / data).is_dir():
            shutil.copytree(COMPILED / data, build / data, dirs_exist_ok=True)
        return run("formal", certificate, "--build", build, "--jobs", 1, *arguments, **options)

    return call


@pytest.fixture
def compiled(build):
    """Gives Coq an `Export` that the test has made or changed, and reads the theorems."""

    def call(exported):
        modules = exported.modules | {theorems.MODULE: theorems.theorems_module(exported)}
        options = Options(build, 1, 600, whole_library=False, progress=lambda line: None)
        with built("exported", modules, options) as data:
            return theorems.read_theorems(exported, data)

    return call
