"""A plan and a seed to a Variant."""

from quizbank.variants.assembly import VariantGenerator
from quizbank.variants.batches import Batch

__all__ = ["Batch", "VariantGenerator"]
