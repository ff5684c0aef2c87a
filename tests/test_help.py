"""`help` is enough to use each public function."""

import inspect
import pydoc
import re

import pytest

import cliquekit as ck

PUBLIC = {
    name: getattr(module, name)
    for module in (ck, ck.problems, ck.models, ck.reductions)
    for name in module.__all__
}
FUNCTIONS = {name: thing for name, thing in PUBLIC.items() if inspect.isfunction(thing)}
PROBLEMS = {name: PUBLIC[name] for name in ck.problems.__all__ if name != "Problem"}
SOLVING = [name for name in FUNCTIONS if name.startswith(("max_", "min_", "densest_"))]


@pytest.mark.parametrize("name", [*FUNCTIONS, *PROBLEMS])
def test_every_option_is_named_and_explained(name):
    words = inspect.getdoc(PUBLIC[name])
    for parameter in inspect.signature(PUBLIC[name]).parameters.values():
        assert parameter.kind is not parameter.VAR_KEYWORD
        assert re.search(rf"^ +{parameter.name}: |`{parameter.name}`", words, re.M), parameter.name
    assert "Examples:\n    >>>" in words


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_says_what_it_returns(name):
    function = FUNCTIONS[name]
    gives = inspect.signature(function).return_annotation != "None"
    assert bool(re.search("Returns:|Yields:", function.__doc__)) == gives


@pytest.mark.parametrize("name", SOLVING)
def test_a_solving_function_shows_the_options_of_solve_and_its_paper(name):
    shown = pydoc.render_doc(FUNCTIONS[name], renderer=pydoc.plaintext)
    for option in list(inspect.signature(ck.solve).parameters.values())[1:]:
        assert str(option) in shown
    assert "References:" in shown
