"""How often a model that knows no physics picks the key among generated options."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from sklearn.ensemble import HistGradientBoostingClassifier
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression
from threadpoolctl import threadpool_limits

import quizbank
from benchmarks.measuring import Figure
from benchmarks.option_features import Features, against_givens, among_options, usual_sizes
from quizbank import shipped
from quizbank.model.variant import Variant
from quizbank.problem import Problem

SEEDS = 40
SPLITS = 2
# Each guesser has the cues of those before it too.
CUES = {"the options": among_options, "the givens": against_givens, "usual sizes": usual_sizes}


class Item(NamedTuple):
    """One part of one variant. `cues` has, for each kind of cue, the features of each option."""

    problem: str
    is_formula: bool
    cues: list[list[Features]]
    key: int
    has_mistake: bool


def figures() -> Iterator[Figure]:
    problems = [quizbank.load(name) for name in shipped.templates()]
    for new, old in zip(measured(problems, 2), measured(problems, 1), strict=True):
        yield new._replace(detail=f"{new.detail}\n  In format 1: {old.ratio:.3g}%. {old.detail}")


def measured(problems: Sequence[Problem], number: int) -> Iterator[Figure]:
    """The figures of these problems, with the options of template format `number`."""
    items, variants = [], []
    for problem in problems:
        template = replace(problem.template, format=number)
        generator = Problem(template, problem.plan)
        for variant in (generator.draw(seed, style="mcq") for seed in range(SEEDS)):
            variants.append(variant)
            for at, part in enumerate(variant.parts):
                if part.typed_key:
                    cues = [cue(variant, at, template) for cue in CUES.values()]
                    key = [option.letter for option in part.options].index(part.key.letters[0])
                    named = any(option.mistake for option in part.options)
                    items.append(Item(problem.id, bool(part.options[0].formula), cues, key, named))
    formulas = np.array([item.is_formula for item in items])

    def figure(what: str, hits: np.ndarray, target: int, more: str, least: bool = False) -> Figure:
        apart = f"Numbers {hits[~formulas].mean():.1%}, formulas {hits[formulas].mean():.1%}"
        return Figure(what, 100 * hits.mean(), target, f"{apart}; {more}.", least, "%")

    for count, name in enumerate(CUES, 1):
        hits = np.zeros(len(items))
        for kind in (formulas, ~formulas):
            hits[kind] = _guessed([items[at] for at in np.flatnonzero(kind)], count)
        marks = f"{(4 * hits.mean() - 1) / 3:.1%} of the marks by GATE's rule"
        yield figure(f"Key picked from {'also ' * (count > 1)}{name}", hits, 30, marks)
    named = np.array([item.has_mistake for item in items])
    counts = f"{(~formulas).sum()} and {formulas.sum()} items"
    yield figure("A named mistake is offered", named, 60, counts, least=True)
    yield _carried(variants)


def _guessed(items: Sequence[Item], kinds: int) -> np.ndarray:
    """How often each item's key is picked, by the better of two models new to its problem."""
    rows = [
        {name: float(x) for features in option for name, x in features.items()}
        for item in items
        for option in zip(*item.cues[:kinds], strict=True)
    ]
    table = DictVectorizer(sparse=False).fit_transform(rows).reshape(len(items), 4, -1)
    keys = np.array([item.key for item in items])
    names = sorted({item.problem for item in items})
    hits = np.zeros((2, len(items)))
    for split in range(SPLITS):
        half = set(random.Random(split).sample(names, len(names) // 2))
        first = np.array([item.problem in half for item in items])
        for train in (first, ~first):
            for model, scored in enumerate((_logit, _trees)):
                with threadpool_limits(1):
                    scores = scored(table[train], keys[train], table[~train])
                hits[model, ~train] += (scores.argmax(axis=1) == keys[~train]) / SPLITS
    return max(hits, key=np.mean)


def _logit(train: np.ndarray, keys: np.ndarray, test: np.ndarray) -> np.ndarray:
    """A conditional logit, fitted to the key against each wrong option."""
    is_key = np.eye(4, dtype=bool)[keys]
    gaps = (train[is_key][:, None] - train)[~is_key]
    scale = gaps.std(axis=0) + 0.1
    signs = np.resize([1, -1], len(gaps))
    model = LogisticRegression(fit_intercept=False, C=0.1, max_iter=1000)
    return test / scale @ model.fit(gaps / scale * signs[:, None], signs).coef_[0]


def _trees(train: np.ndarray, keys: np.ndarray, test: np.ndarray) -> np.ndarray:
    """Boosted trees, on each feature and on how far it lies from the mean of the four."""

    def rows(table: np.ndarray) -> np.ndarray:
        both = np.concatenate([table, table - table.mean(axis=1, keepdims=True)], axis=2)
        return both.reshape(4 * len(table), -1)

    model = HistGradientBoostingClassifier(
        max_iter=80, max_depth=4, min_samples_leaf=40, early_stopping=False, random_state=0
    )
    model.fit(rows(train), np.eye(4)[keys].ravel())
    return model.decision_function(rows(test)).reshape(-1, 4)


def _carried(variants: Sequence[Variant]) -> Figure:
    """Marks for picking the same rank in every part, where errors are carried forward."""
    earned = []
    for variant in variants:
        generated = [part for part in variant.parts if part.typed_key]
        if len(generated) > 1 and not any(part.options[0].formula for part in generated):
            for rank in range(4):
                answers = [
                    sorted(part.options, key=lambda o: o.value)[rank].letter
                    if part.typed_key
                    else None
                    for part in variant.parts
                ]
                marked = zip(variant.parts, quizbank.grade(variant, answers).parts, strict=True)
                earned += [result.score > 0 for part, result in marked if part.typed_key][1:]
    what = "Later parts earned by picking the same rank throughout"
    return Figure(what, 100 * np.mean(earned), 33, "Chance alone gives 25%.", unit="%")
