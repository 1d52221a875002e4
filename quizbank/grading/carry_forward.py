"""Credit for a part that follows from the student's own earlier answers, and shows knowledge."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import cached_property
from itertools import islice

from quizbank.grading.carry_routes import EarlierAnswer, Route, wrong_answer_subsets
from quizbank.grading.comparing import Comparison
from quizbank.grading.equivalence import Target, within
from quizbank.grading.printed_numbers import printed_numbers
from quizbank.grading.reasons import Finding, Reason
from quizbank.model.variant import NumericKey, Variant
from quizbank.notation.arithmetic import ONE, settle
from quizbank.notation.evaluation import Values
from quizbank.notation.expressions import names_in
from quizbank.notation.quantities import Quantity
from quizbank.notation.units import convertible
from quizbank.plans.running import nearly_equal

_MOST_ROUTES = 16
_VERY_DIFFERENT = Decimal(10)
_FAR = Decimal(1000)
_COPY = Decimal("0.0005")  # two numbers this near are the same, to four figures
_SLIPS = tuple(map(Decimal, ("2", "0.5", "1000", "0.001")))
_SLIP_SHARE = Decimal("0.005")
_SAFE_ROUNDING = {"up": ROUND_CEILING, "down": ROUND_FLOOR, None: ROUND_HALF_UP}

_CARRIED = Finding(
    Reason.CARRIED_FORWARD,
    "This follows rightly from your own earlier answer, so it earns its marks.",
)
_NOT_CARRIED = Finding(
    Reason.NOT_CARRIED,
    "That is not right. It agrees with your earlier answer, but it could be written down without "
    "the working, so no marks are carried forward. Check the earlier part first.",
)


class LaterAnswer(ABC):
    """An answer that misses its key, to be compared with the answers before it."""

    def __init__(self, answer: EarlierAnswer, variant: Variant) -> None:
        assert variant.working is not None
        self.answer = answer
        self.variant = variant
        self.plan, self.points = variant.working.plan, variant.working.points

    @abstractmethod
    def is_reached(self, route: Route) -> bool:
        """Whether the route leads to this answer."""

    @abstractmethod
    def widens_range(self, route: Route) -> bool:
        """Whether to credit the route would in effect widen the key's printed range."""

    @abstractmethod
    def is_obvious(self) -> bool:
        """Whether anybody might write it: zero, 100%, or a printed value of its own kind."""

    def carried(self, earlier: Sequence[EarlierAnswer]) -> Finding | None:
        """None if it does not follow from them."""
        needed = self.plan.narrowed(self.answer.name).targets - {self.answer.name}
        used = [answer for answer in earlier if answer.name in needed]
        finding = None
        for route in self._routes(used):
            if self.is_obvious():
                return _NOT_CARRIED
            # After real work on the earlier parts, to have the digits of another number is chance.
            worked = all(map(self._shows_work, route.answers))
            copied = self._has_printed_digits(self.answer) or self._merely_repeats(route, used)
            if (worked or not copied) and self._depends_on(route):
                return _CARRIED
            finding = _NOT_CARRIED
        return finding

    def _routes(self, used: Sequence[EarlierAnswer]) -> Iterator[Route]:
        """Those that lead to this answer."""
        name = self.answer.name
        yield from filter(
            self.is_reached, islice(wrong_answer_subsets(self.plan, name, used), _MOST_ROUTES)
        )
        # An accepted answer may be off by its tolerance, which a power or a difference magnifies.
        if any(answer.is_right for answer in used):
            route = Route(self.plan, name, tuple(used))
            is_stock = any(answer.is_stock for answer in used)
            if self.is_reached(route) and (is_stock or not self.widens_range(route)):
                yield route

    def _depends_on(self, route: Route) -> bool:
        """Whether some wrong answer, if it were very different, would have led elsewhere."""
        wrong = [answer for answer in route.answers if not answer.is_right]
        return any(
            not self.is_reached(route.with_scaled(answer, _VERY_DIFFERENT))
            and not self.is_reached(route.with_scaled(answer, 1 / _VERY_DIFFERENT))
            for answer in wrong or route.answers
        )

    @cached_property
    def printed(self) -> list[Quantity]:
        return printed_numbers(self.variant)

    def _has_printed_digits(self, answer: EarlierAnswer) -> bool:
        """Whether it is 1, 100 or a printed number, whatever the units."""
        numbers = (ONE, Decimal(100), *(abs(each.value) for each in self.printed))
        number = answer.number
        return number is not None and any(within(abs(number), each, _COPY) for each in numbers)

    def _shows_work(self, earlier: EarlierAnswer) -> bool:
        """Whether it is right, or wrong in a way that takes working, and is no copy."""
        ratio = earlier.values[0] / (self.points[0][earlier.name] or ONE)
        slipped = any(within(ratio, slip, _SLIP_SHARE) for slip in _SLIPS)
        known = earlier.reason in (Reason.MISTAKE, Reason.CARRIED_FORWARD)
        return earlier.is_right or ((known or slipped) and not self._has_printed_digits(earlier))

    def _merely_repeats(self, route: Route, used: Sequence[EarlierAnswer]) -> bool:
        repeated = [answer for answer in used if _is_same(self.answer, answer)]
        return bool(repeated) and not any(self._must_repeat(route, each) for each in repeated)

    def _must_repeat(self, route: Route, earlier: EarlierAnswer) -> bool:
        """Whether the equations make it the earlier answer again.

        They do if that holds whatever the earlier one is; or if it holds exactly for this one,
        as it does for half of a whole, and this one is not absurd.
        """
        truth, value = self.points[0], self.answer.values[0]
        true, stated = truth[earlier.name], earlier.values[0]
        if not stated:
            return False
        plausible = 1 / _VERY_DIFFERENT < true / stated < _VERY_DIFFERENT
        if plausible and any(nearly_equal(end, value) for end in route.ends_at(self.points, 0)):
            return True
        alone = Route(self.plan, self.answer.name, (earlier,))
        return all(
            any(within(end, other * value / stated, _COPY) for end in alone.ends(truth, [other]))
            for other in (true / _FAR, true * _FAR)
        )


def _is_same(later: EarlierAnswer, earlier: EarlierAnswer) -> bool:
    if later.number and earlier.number and within(later.number, earlier.number, _COPY):
        return True
    return all(within(a, b, _COPY) for a, b in zip(later.values, earlier.values, strict=True))


class LaterNumber(LaterAnswer):
    def __init__(self, answer: EarlierAnswer, key: NumericKey, variant: Variant) -> None:
        super().__init__(answer, variant)
        assert answer.number is not None
        self.number = answer.number
        self.key = key

    def is_reached(self, route: Route) -> bool:
        return all(self._ranges(route, at) for at in range(len(self.points)))

    def widens_range(self, route: Route) -> bool:
        key = self.key
        return all(low <= key.high and key.low <= high for low, high in self._ranges(route, 0))

    def is_obvious(self) -> bool:
        unit = self.key.unit
        low, high = self.key.tolerance.range_around(self.number)
        alike = (each for each in (Quantity(ONE), *self.printed) if convertible(each.unit, unit))
        numbers = [each.to(unit).value for each in alike]
        return low <= 0 <= high or any(within(abs(self.number), abs(n), _COPY) for n in numbers)

    def _ranges(self, route: Route, at: int) -> list[tuple[Decimal, Decimal]]:
        """The ranges that hold this answer, of those round where the route leads at a point."""
        ranges = []
        for end in map(self.key.unit.from_si, route.ends_at(self.points, at)):
            if self.key.whole:
                whole = settle(end).to_integral_value(_SAFE_ROUNDING[self.key.tolerance.safe])
                ranges.append((whole, whole))
            if not self.key.whole or self.number != self.number.to_integral_value():
                ranges.append(self.key.tolerance.range_around(end))
        return [(low, high) for low, high in ranges if low <= self.number <= high]


class LaterFormula(LaterAnswer):
    def __init__(self, answer: EarlierAnswer, comparison: Comparison, variant: Variant) -> None:
        super().__init__(answer, variant)
        self.comparison = comparison

    def is_reached(self, route: Route) -> bool:
        def ends(point: Values, values: Sequence[Decimal]) -> Sequence[Decimal]:
            truth = self.comparison.domain.solution(point)
            return route.ends(truth, values) if truth else []

        target = Target(tuple(answer.formula for answer in route.answers), ends)
        return self.comparison.agrees(self.answer.formula, target)

    def widens_range(self, route: Route) -> bool:
        return False

    def is_obvious(self) -> bool:
        return not names_in(self.answer.formula.written) or not any(self.answer.values)
