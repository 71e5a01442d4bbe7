"""The package as pip installs it, run outside the checkout."""

import os
import shutil
import subprocess
import sys

import pytest

from support import ROOT, pdf_text


def from_wheel(folder):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True)
    return next(folder.glob("*.whl"))


def from_git(folder):
    if not shutil.which("git"):
        pytest.skip("needs git")
    for name in ("pipeline", "templates", "specs"):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for arguments in (["init", "-q"], ["add", "."], ["commit", "-qm", "Test"]):
        subprocess.run([*git, *arguments], cwd=folder, check=True)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [from_wheel, from_git])
def test_an_installed_copy_builds_with_its_own_templates(tmp_path, source):
    site = tmp_path / "site"
    pip = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "-q",
        "--no-index",
        "--no-deps",
        "--no-build-isolation",
        "--no-compile",
    ]
    subprocess.run([*pip, "--target", site, source(tmp_path / "source")], check=True)
    edited = site / "workings/shipped/templates/latex/single.tex.j2"
    edited.write_text("Installed copy. " + edited.read_text())
    (tmp_path / "key.yaml").write_text("use: key.design\ngiven: {d: 48 mm, tau: 40 MPa, sigma_c: 80 MPa}")
    command = [sys.executable, site / "bin/workings", "build", "key.yaml"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(site)}, check=True)
    text = pdf_text(tmp_path / "output/key.pdf")
    assert "Installed copy" in text
    assert "Length for crushing" in text
