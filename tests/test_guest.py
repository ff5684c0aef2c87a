"""The library inside other programs, and the command on a machine that is short of something."""

import json
import os
import resource
import signal
import subprocess
import sys
import textwrap
from pathlib import Path

import networkx as nx
import pytest

import cliquekit as ck
from cliquekit.formats.drafts import draft_file
from cliquekit.models.solvers import pulp_adapter, solver_process
from support.samples import random_matrix

COMMAND = [sys.executable, "-m", "cliquekit"]
PRELUDE = """
import os, sys, threading, time
import numpy as np
import cliquekit as ck
HARD = np.triu(np.random.default_rng(1).random((400, 400)) < 0.9, 1)
HARD = ck.as_graph(HARD | HARD.T)
"""


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def script(folder, source):
    (folder / "script.py").write_text(PRELUDE + textwrap.dedent(source))
    return subprocess.run(
        [sys.executable, "script.py"], cwd=folder, capture_output=True, text=True, timeout=90
    )


@pytest.fixture
def folder(tmp_path):
    ck.write_graph(nx.wheel_graph(6), tmp_path / "g.clq")
    (tmp_path / "many.g6").write_text("Dhc\n" * 50)
    result = ck.max_clique(ck.read_graph(tmp_path / "g.clq")).to_dict()
    (tmp_path / "right.json").write_text(json.dumps(result))
    (tmp_path / "wrong.json").write_text(json.dumps(result | {"value": 9}))
    return tmp_path


def call(words, folder, **streams):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run([*COMMAND, *words.split()], cwd=folder, text=True, timeout=90, **streams)


@pytest.fixture
def closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


@pytest.fixture
def full_disk():
    with Path("/dev/full").open("w") as file:
        yield file


PRINTING = ["list g.clq", "convert g.clq - --to dimacs", "verify g.clq right.json", "--help"]


@pytest.mark.parametrize("words", PRINTING)
def test_a_reader_that_has_left_is_no_error(words, folder, closed_pipe):
    done = call(words, folder, stdout=closed_pipe)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("words", PRINTING[:2])
def test_a_full_disk_is_an_error_in_words(words, folder, full_disk):
    done = call(words, folder, stdout=full_disk)
    assert done.returncode == 2
    assert done.stderr.endswith("error: cannot write to standard output: No space left on device\n")


def test_a_result_that_cannot_be_written_goes_to_standard_error(folder, full_disk):
    done = call("solve clique g.clq --json", folder, stdout=full_disk)
    assert (done.returncode, json.loads(done.stderr.splitlines()[0])["value"]) == (2, 3)


def test_the_result_file_is_whole_without_either_stream(folder, closed_pipe, full_disk):
    done = call("solve clique many.g6 -o all.json", folder, stdout=closed_pipe, stderr=full_disk)
    assert (done.returncode, (folder / "all.json").read_text().count('"optimal"')) == (0, 50)


def test_the_exit_status_outlives_the_streams(folder, closed_pipe, full_disk):
    assert call("verify g.clq wrong.json", folder, stdout=closed_pipe).returncode == 1
    assert call("solve clique missing", folder, stderr=full_disk).returncode == 2
    assert call("solve --nonsense", folder, stderr=closed_pipe).returncode == 2
    assert call("info g.clq", folder, preexec_fn=lambda: os.close(1)).returncode == 0


def test_daemon_threads_neither_abort_nor_hold_up_the_exit(tmp_path):
    done = script(
        tmp_path,
        """
        class Lingering:  # the threads must wake while the interpreter is torn down
            def __del__(self, sleep=time.sleep):
                sleep(0.3)

        def repeat(work):
            while True:
                work()

        sys.modules["lingering"] = Lingering()
        ck.max_clique([(0, 1), (1, 2)], backend="cpsat", presolve=False)
        for work in (
            lambda: ck.max_clique(HARD, time_limit=0.05, threads=2),
            lambda: ck.max_clique(HARD, backend="cpsat", threads=1),
            lambda: ck.max_clique(HARD, backend="pulp", threads=1),
            lambda: sum(1 for _ in ck.maximal_cliques(HARD, threads=1)),
        ):
            threading.Thread(target=repeat, args=[work], daemon=True).start()
        time.sleep(1.5)
        """,
    )
    assert (done.returncode, done.stderr) == (0, "")


def test_sigterm_ends_a_worker_once_it_has_saved_and_only_stops_a_main_program(tmp_path):
    done = script(
        tmp_path,
        """
        import multiprocessing, signal

        def solve(path):
            def terminate():
                while not os.path.exists(path):
                    time.sleep(0.01)
                os.remove(path)
                os.kill(os.getpid(), signal.SIGTERM)

            threading.Thread(target=terminate).start()
            return ck.max_clique(HARD, checkpoint=path, threads=1).stopped_by

        if __name__ == "__main__":
            worker = multiprocessing.Process(target=solve, args=["worker"])
            worker.start()
            print(solve("main"))
            worker.join()
            print(worker.exitcode, *sorted(os.listdir()))
        """,
    )
    assert done.stdout.split() == ["interrupt", str(-signal.SIGTERM), "main", "script.py", "worker"]


def test_no_solver_process_outlives_its_call(monkeypatch):
    started, start = [], solver_process.SolverProcess.__init__

    def note(self, budget):
        start(self, budget)
        started.append(self._process)

    monkeypatch.setattr(solver_process.SolverProcess, "__init__", note)
    monkeypatch.setattr(pulp_adapter, "_FIRST_TRY_SECONDS", 0.0)
    graph = nx.gnp_random_graph(25, 0.5, 1)
    weights = {v: 2**40 + v for v in graph}  # which take several models
    result = ck.max_clique(graph, weights, backend="pulp", presolve=False, threads=1)
    assert (result.status, result.value) == ("optimal", ck.max_clique(graph, weights).value)
    assert len(started) == 1
    ck.max_clique(random_matrix(200, 0.9, 1), backend="pulp", presolve=False, target=12, threads=1)
    assert [process.returncode for process in started] == [-signal.SIGKILL] * 2


def test_cp_sat_takes_an_open_model_to_its_own_process(monkeypatch):
    monkeypatch.setattr("cliquekit.models.solvers.cpsat_adapter._SLOW_TO_STOP", 0)
    model = ck.models.build(ck.problems.Clique(nx.wheel_graph(6)))
    model.add_bool_or([~model.x[0], ~model.x[1]])
    model.add(model.x[1] == 1)
    assert model.solve(threads=1).value == 2


@pytest.mark.parametrize(
    ("backend", "param"),
    [
        ("cpsat", {"log_search_progress": True, "log_to_stdout": True}),
        ("pulp", {"output_flag": True, "log_to_console": True}),
    ],
)
def test_no_parameter_puts_a_log_on_standard_output(backend, param, capfd):
    ck.max_clique(nx.cycle_graph(5), backend=backend, param=param, presolve=False)
    out, err = capfd.readouterr()
    assert (out, bool(err)) == ("", True)


def test_a_limit_on_addresses_means_fewer_threads_and_earlier_refusals(tmp_path):
    done = script(
        tmp_path,
        """
        import resource
        used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (used + 400 * 10**6,) * 2)
        result = ck.max_clique(HARD, threads=500, time_limit=0.3)
        print(result.value > 30, result.warnings[0])
        try:
            ck.write_graph([(v, v + 1) for v in range(30_000)], "g.g6")
        except ck.InputError as error:
            print(error)
        """,
    )
    first, second = done.stdout.splitlines()
    assert first.startswith("True the limit on memory leaves room for")
    assert "MB of memory that this process may use" in second


def test_native_threads_that_the_system_refuses(tmp_path):
    """Each thread asks for a stack of the size of this limit, and none that large can be had."""
    huge = 2**46
    if resource.getrlimit(resource.RLIMIT_STACK)[1] != resource.RLIM_INFINITY:
        pytest.skip("the stack cannot be raised")
    ck.write_graph(random_matrix(150, 0.8, 1), tmp_path / "g.clq")
    given = {
        "preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_STACK, (huge, huge)),
        "env": os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    }
    done = call("solve clique g.clq --threads 4 --json", tmp_path, **given)
    result = json.loads(done.stdout)
    assert (result["status"], "cannot start 4 threads" in done.stderr) == ("optimal", True)
    done = call("list g.clq", tmp_path, **given)
    assert (done.returncode, "cannot start that many threads" in done.stderr) == (2, True)


def test_a_checkpoint_serves_one_run_at_a_time(tmp_path, own_table):
    path, refused = tmp_path / "c", []

    def second_run(problem, context):
        (tmp_path / "link").symlink_to(path)
        for call, name in (ck.max_clique, "c"), (ck.count_cliques, "link"):
            with pytest.raises(ck.InputError, match="another run is using") as error:
                call(nx.path_graph(3), checkpoint=tmp_path / name)
            refused.append(error)
        return [0, 1]

    ck.register("clique", "second")(second_run)
    ck.max_clique(nx.path_graph(3), algorithm="second", checkpoint=path)
    assert len(refused) == 2
    assert ck.max_clique(nx.path_graph(3), checkpoint=path).status == "optimal"
    assert names(tmp_path) == ["c", "link"]


def test_without_locks_a_run_does_not_replace_what_another_has_saved(
    tmp_path, own_table, monkeypatch
):
    def no_locks(*arguments):
        raise OSError(37, "No locks available")

    def second_run(problem, context):
        ck.max_clique(graph, checkpoint=path)
        return [0]

    monkeypatch.setattr("fcntl.flock", no_locks)
    graph, path = nx.wheel_graph(6), tmp_path / "c"
    ck.register("clique", "second")(second_run)
    assert "another run" in ck.max_clique(graph, algorithm="second", checkpoint=path).warnings[0]
    assert ck.max_clique(graph, checkpoint=path, time_limit=0).status == "optimal"


def test_the_drafts_of_a_killed_run_are_cleared_and_no_others(tmp_path):
    script(
        tmp_path,
        """
        from pathlib import Path
        from cliquekit.formats.drafts import draft_file, scratch_folder
        with scratch_folder(Path()) as folder, draft_file(Path()), open(".cliquekit-mine", "w"):
            (folder / "model").touch()
            os.kill(os.getpid(), 9)
        """,
    )
    assert len(names(tmp_path)) == 4
    with draft_file(tmp_path) as alive:
        ck.max_clique([(0, 1)], checkpoint=tmp_path / "c")
        assert names(tmp_path) == [alive.name, ".cliquekit-mine", "c", "script.py"]
