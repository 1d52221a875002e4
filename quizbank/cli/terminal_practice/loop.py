"""The prompt loop. The round is reloaded for each prompt, as a browser may change it too."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from quizbank.cli.output import say, wrapped
from quizbank.cli.terminal_practice import messages
from quizbank.cli.terminal_practice.figures import show_figures
from quizbank.cli.terminal_practice.prompts import (
    ask,
    command_in,
    prepare_input,
    printable,
    say_help,
)
from quizbank.cli.variant_text import part_label, part_lines, typeset
from quizbank.notation.numbers import counted, format_marks
from quizbank.practice import PartState, PartStatus, Practice, Round, wording

Said = TypeVar("Said")


def practise(practice: Practice, topics: Sequence[str], first: str | None) -> None:
    prepare_input()
    try:
        number = practice.begin(first) if first else practice.go_on(topics)
        say("Type an answer, or :hint, :figure, :solution, :skip, :progress, :help or :quit.")
        while True:
            again = _Dialogue(practice, number).run()
            number = practice.begin(again) if again else practice.go_on(topics)
    except (EOFError, KeyboardInterrupt):
        say("\nYour answers are saved. `quizbank practice` goes on from here.")


class _Dialogue:
    def __init__(self, practice: Practice, number: int) -> None:
        self._practice = practice
        self._number = number
        self._skipped = False
        self._written: set[int] = set()

    @property
    def _round(self) -> Round:
        return self._practice.round(self._number)

    def _act(self, action: Callable[[Round], Said]) -> Said:
        return self._practice.act(self._number, action)

    def _label(self, state: PartState) -> str:
        return part_label(state.at, self._round.work)

    def run(self) -> str | None:
        """Run one round to its end. Returns its problem's id if that is wanted again."""
        messages.say_question(self._round)
        for state in self._round.parts:
            if state.result and not state.open:
                say("\n".join(part_lines(state.part, self._label(state))))
                messages.say_verdict(state, self._label(state))
        at = -1
        while not (current := self._round).outcome:
            waiting = [s for s in current.parts if s.open and s.at not in self._written]
            if current.is_marking:
                self._mark(next(s for s in current.parts if s.standing is PartStatus.TO_MARK))
            elif waiting:
                state = next((s for s in waiting if s.at > at), waiting[0])
                self._introduce(state)
                if state.is_written:
                    self._write(state)
                else:
                    self._answer(state, alone=len(waiting) == 1)
                at = state.at
            else:
                self._hand_in()
        return None if self._skipped else self._end()

    def _introduce(self, state: PartState) -> None:
        label = self._label(state)
        say("\n".join(part_lines(state.part, label)))
        for hint in state.hints:
            say(typeset(hint, "Hint: "))
        messages.say_verdict(state, label)

    def _answer(self, state: PartState, *, alone: bool) -> None:
        label, at = self._label(state), state.at
        while self._round.parts[at].open:
            line = ask(f"{label}> ")
            if command := command_in(line):
                self._run_command(command, at)
            elif line:
                self._check(at, line, label)
                if self._round.parts[at].standing is PartStatus.FOLLOWS:
                    return
            elif not alone:
                return

    def _check(self, at: int, line: str, label: str) -> None:
        repeats = self._act(lambda current: current.check({at: line}))
        state = self._round.parts[at]
        if unreadable := state.unreadable:
            say(typeset(f"{unreadable.feedback} {wording.UNREAD}", "Could not be read: "))
        elif repeats and state.standing is PartStatus.WRONG:
            say(wording.REPEATED)
        else:
            messages.say_verdict(state, label)

    def _hand_in(self) -> None:
        self._act(Round.hand_in)
        for state in self._round.parts:
            if state.unreadable:
                say(typeset(state.unreadable.feedback))
                self._written.discard(state.at)

    def _write(self, state: PartState) -> None:
        say(wrapped("Write here or on paper. End with a line that has only a full stop."))
        self._written.add(state.at)
        text = state.work.draft
        if text:
            say(f"So far (:clear starts again):\n{printable(text)}")
        while not self._round.outcome and (line := ask("> ")) != ".":
            if line != ":clear" and (command := command_in(line, bare=False)):
                self._run_command(command, state.at)
            else:
                text = "" if line == ":clear" else f"{text}\n{line}"
                self._keep(state.at, text)

    def _keep(self, at: int, text: str) -> None:
        self._act(lambda current: current.keep({at: text}))

    def _mark(self, state: PartState) -> None:
        say(f"\n{self._label(state)}Model answer")
        say(typeset(state.model or "There is none; go by the points below."))
        say("\nDoes your own answer make each of these points?")
        ticks = []
        for at, line in enumerate(state.rubric):
            say(typeset(line.text, f"[{format_marks(line.marks)}] "))
            reply = self._choose("y or n > ", ("yes", "no"), state.at)
            if reply is None:
                return
            ticks += [at] * (reply == "yes")
        self._act(lambda current: current.mark({state.at: ticks}))
        given = format_marks(self._round.parts[state.at].own_marks)
        say(f"You gave yourself {given} of {counted(state.part.marks, 'mark')}.")

    def _choose(self, prompt: str, words: Sequence[str], at: int = 0) -> str | None:
        """The first word that begins with what is typed. None if a command ends the round."""
        over = self._round.outcome
        while self._round.outcome == over:
            line = ask(prompt).lower()
            if command := command_in(":q" if line == "q" else line):
                self._run_command(command, at)
            elif (line or over) and (meant := [word for word in words if word.startswith(line)]):
                return meant[0]
            else:
                say(f"Type {' or '.join(words)}.")
        return None

    def _end(self) -> str | None:
        current = self._practice.shown(self._number)
        messages.say_ending(current, self._practice.progress())
        say(f"\nEnter: next problem.  a: {wording.again(current).lower()}.  q: quit.")
        return current.variant.problem if self._choose("> ", ("next", "again")) == "again" else None

    def _run_command(self, command: str, at: int) -> None:
        if command == "quit":
            raise EOFError
        if command == "hint":
            self._hint(self._round.parts[at])
        elif command == "figure":
            show_figures(self._round)
        elif command == "solution":
            self._act(Round.give_up)
        elif command == "skip":
            self._act(Round.skip)
            self._skipped = True
        elif command == "progress":
            messages.say_progress(self._practice.progress())
        else:
            say_help()

    def _hint(self, state: PartState) -> None:
        if not state.hints_left:
            say(f"This part has no {'more ' * bool(state.hints)}hints.")
            return
        self._act(lambda current: current.hint(state.at, state.work.hints + 1))
        say(typeset(state.part.hints[state.work.hints], "Hint: "))
