"""Calls an oracle in the way of TESTed, and prints its result as JSON: call_oracle.py FOLDER LANGUAGE <TEST"""
import json
import sys
from pathlib import Path
from types import SimpleNamespace


def result(result, readable_expected=None, readable_actual=None, messages=()):
    return {"result": result, "shown": [readable_expected, readable_actual], "messages": messages}


folder = Path(sys.argv[1]).absolute()
test = json.load(sys.stdin)
sys.modules["evaluation_utils"] = SimpleNamespace(EvaluationResult=result, Message=dict, ConvertedOracleContext=object)
context = SimpleNamespace(
    expected=test["data"], actual=test["actual"], evaluation_directory=str(folder), natural_language=sys.argv[2])
oracles = {}
exec((folder / test["file"]).read_text(encoding="utf-8"), oracles)
json.dump(oracles[test["name"]](context), sys.stdout)
