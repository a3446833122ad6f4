"""How TESTed judges the tests that do more than compare two texts."""
import re

from evaluation_utils import ConvertedOracleContext, EvaluationResult  # type: ignore[import-not-found]


def layout(context: ConvertedOracleContext) -> EvaluationResult:
    """A wrong verdict passes here, so that the first test to fail has a hint about it."""
    return EvaluationResult(without_verdicts(context.actual) == without_verdicts(context.expected))


def without_verdicts(output: str) -> list[str]:
    return re.split("JA|NEEN", output)
