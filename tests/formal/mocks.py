"""Shell scripts that stand in for Coq. Each gives the folder that it is written to."""

_NEEDS = 'for f; do case $f in *.v) echo "${f}o: $f";; esac; done'


def _scripts(folder, **scripts):
    folder.mkdir()
    for name, text in scripts.items():
        (folder / name).write_text(f"#!/bin/sh\n{text}\n")
        (folder / name).chmod(0o755)
    return folder


def _before_compiling(version, probe):
    return f'case "$*" in -print-version) echo "{version} 4.13.1"; exit;; *Probe.v) {probe};; esac'


def coqc(folder, compiling="exit 3", version="8.16.1", probe="exit"):
    return _scripts(folder, coqc=f"{_before_compiling(version, probe)}\n{compiling}", coqdep=_NEEDS)


def rocq(folder, compiling="exit 3", version="9.0.1", probe="exit"):
    commands = f"case $1 in dep) {_NEEDS};; compile) {compiling};; *) exit 1;; esac"
    return _scripts(folder, rocq=f"{_before_compiling(version, probe)}\n{commands}")
