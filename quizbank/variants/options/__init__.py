"""The options that are generated for parts which ask for a number or a formula."""

from quizbank.variants.options.attaching import with_options

__all__ = ["with_options"]
