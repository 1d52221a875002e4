"""Printing a round's question, verdicts and ending, and the learner's progress."""

import click

from quizbank.cli.output import command_line, say, wrapped
from quizbank.cli.terminal_practice.figures import figures_of
from quizbank.cli.variant_text import COLOURS, key_lines, stem_lines, typeset
from quizbank.markup import to_terminal
from quizbank.practice import PartState, PartStatus, Round, wording
from quizbank.practice.progress import Progress

_BAR = 20


def say_question(current: Round) -> None:
    variant = current.variant
    say(f"\n{'─' * 40}\n{click.style(variant.title, bold=True)}\n{variant.topic}\n")
    say("\n".join(stem_lines(variant)))
    if figures_of(current):
        say("Type :figure to see it drawn.")


def say_verdict(state: PartState, label: str) -> None:
    if not (result := state.result):
        return
    word, provisional = (
        wording.verdict(state),
        state.standing in (PartStatus.FOLLOWS, PartStatus.REWORK),
    )
    colour = "yellow" if provisional else COLOURS.get(result.verdict, "yellow")
    say(f"{label}{click.style(word, fg=colour, bold=True)}: read as {result.read_as}")
    feedback = "" if provisional else to_terminal(result.feedback).removeprefix(f"{word}.")
    if said := f"{feedback} {wording.remark(state)}".strip():
        say(wrapped(said, " " * len(label)))


def say_ending(current: Round, progress: Progress) -> None:
    assert current.outcome
    if current.shows_solution:
        marked = [state.at for state in current.parts if state.work.handed_in]
        say("\n".join(key_lines(current.variant, omit=marked)))
        if drawn := current.variant.solution_figure:
            say("\n" + wrapped(f"{drawn.alt} Type :figure to see it drawn.", "Figure: "))
    say("\n" + click.style(wording.NAMES[current.outcome], bold=True))
    say(wrapped(wording.closing(current, progress)))


def say_progress(progress: Progress) -> None:
    topics = [each for top in progress.topics() for each in (top, *progress.topics(top.path))]
    widest = max((len(topic.path) for topic in topics), default=0)
    for topic in topics:
        bar = ("█" * round(topic.mastery * _BAR / 100)).ljust(_BAR, "·")
        known = f"{topic.known} of {len(topic.entries)} known"
        due = f", {topic.due} due" if topic.due else ""
        say(f"{topic.path:<{widest}}  {bar} {topic.mastery:>3}%  {known}{due}")
    if slips := progress.slips():
        say("\n" + click.style("Your most frequent mistakes", bold=True))
    for slip in slips:
        say(f"{slip.name} ({wording.times(slip.rounds)})")
        say(typeset(slip.feedback, "  "))
        say(f"  {command_line('practice', '--problem', slip.problem.id)}")
