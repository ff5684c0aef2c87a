import pytest

from cliquekit import InputError, read_graph


@pytest.fixture
def read(tmp_path):
    """Read a graph from the content of a file."""

    def read_content(content, name="input", format=None, **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_graph(path, format, **options)

    return read_content


@pytest.fixture
def refused(read, tmp_path):
    """Check that a file is refused, with its name, this line or none, and this cause."""

    def check(content, line, cause, name="input", format=None, **options):
        with pytest.raises(InputError) as caught:
            read(content, name, format, **options)
        message = str(caught.value)
        assert message.startswith(f"{tmp_path / name}{f', line {line}' if line else ''}: ")
        assert cause in message
        assert "\n" not in message

    return check
