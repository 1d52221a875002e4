"""Run every benchmark, or those named: python -m benchmarks starting formulas."""

import compileall
import platform
import sys
from multiprocessing import get_context

import quizbank
from benchmarks.measuring import report
from quizbank.parallel import core_count

NAMES = ("starting", "formulas", "options", "exporting", "printing", "classes", "online_test")

if __name__ == "__main__":
    wanted = sys.argv[1:] or NAMES
    if not set(wanted) <= set(NAMES):
        sys.exit(f"The benchmarks are {', '.join(NAMES)}.")
    # An installed package has its bytecode, as the baselines' libraries do; a checkout may not.
    compileall.compile_dir(quizbank.__path__[0], quiet=1)
    print(
        f"Python {platform.python_version()}, {platform.machine()}, {core_count()} cores",
        flush=True,
    )
    for name in wanted:
        # A command's peak memory starts from its parent's, so each benchmark has a fresh process.
        process = get_context("spawn").Process(target=report, args=[name])
        process.start()
        process.join()
        if process.exitcode:
            sys.exit(f"The benchmark {name} failed.")
