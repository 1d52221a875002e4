import os
import subprocess
import sys
import zipfile

from quizbank import shipped
from tests.samples import ROOT


def test_the_wheel_works_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)  # the wheel is built from the sdist
    (wheel,) = tmp_path.glob("*.whl")
    site, home = tmp_path / "site", tmp_path / "home"
    home.mkdir()
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(site)
        assert not [name for name in archive.namelist() if not name.startswith("quizbank")]

    def run(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        done = subprocess.run(
            [sys.executable, *arguments], cwd=home, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    where = run(
        "-c", "from quizbank import shipped; print(shipped.PROBLEMS, len(shipped.templates()))"
    )
    assert where == f"{site / 'quizbank' / 'data' / 'problems'} {len(shipped.templates())}\n"
    run("-m", "quizbank", "demo")
    run("-m", "quizbank", "new", "mine")
    assert (home / "exports" / "demo.pdf").read_bytes().startswith(b"%PDF")
    assert (home / "exports" / "demo-moodle.xml").read_bytes().startswith(b"<?xml")
