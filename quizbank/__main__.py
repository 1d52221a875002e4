"""`python -m quizbank` is the `quizbank` command."""

from quizbank.cli import main

if __name__ == "__main__":
    main(prog_name="quizbank")
