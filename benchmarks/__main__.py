"""Run every benchmark, or those named: python -m benchmarks starting formulas."""

import compileall
import os
import platform
import sys
from importlib import import_module

import quizbank

NAMES = ("starting", "formulas", "exporting", "classes", "online_test")

if __name__ == "__main__":
    wanted = sys.argv[1:] or NAMES
    if not set(wanted) <= set(NAMES):
        sys.exit(f"The benchmarks are {', '.join(NAMES)}.")
    # An installed package has its bytecode, as the baselines' libraries do; a checkout may not.
    compileall.compile_dir(quizbank.__path__[0], quiet=1)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    for name in wanted:
        for figure in import_module(f"benchmarks.{name}").figures():
            print(figure, flush=True)
