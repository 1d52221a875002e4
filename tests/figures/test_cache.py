import pytest

from quizbank import figures, shipped
from quizbank.variants import VariantGenerator
from tests.samples import loaded

DRAWN = [name for name, path in shipped.templates().items() if b"\nfigure:" in path.read_bytes()]


@pytest.mark.parametrize("name", DRAWN[::3])
@pytest.mark.sweep
def test_a_recalled_figure_is_the_one_that_would_be_drawn(name):
    problem = loaded(name)
    spec, sampler = (
        problem.template.figure,
        VariantGenerator(problem.template, problem.plan).sampler,
    )
    for seed in range(12):
        for solution in (False, True):
            scene = sampler.draw(seed).context.scene(solution=solution)
            assert figures.drawn(spec.data, scene) == figures.draw(spec.data, scene)
